# sobrevida run --slurm, or snakemake --workflow-profile workflow/profiles/slurm. Each rule states its own needs.
executor: slurm
jobs: 100
# Without this, a job's threads would be cut to the cores of the node that runs Snakemake.
cores: 400
local-cores: 2
# Each new attempt gets more memory and time.
retries: 2
latency-wait: 60

# A workflow profile replaces the default one whole, so these repeat profiles/default/config.yaml.
quiet: [reason, host]
scheduler: greedy
nolock: true
rerun-incomplete: true
rerun-triggers: [mtime]
ignore-incomplete: true
max-checksum-file-size: 0
