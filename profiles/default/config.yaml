# Snakemake reads this by itself. A job's reason for running lists hundreds of files; `--quiet host` shows it.
quiet: [reason, host]
# The default scheduler solves an integer programme before each job, which takes longer than most jobs.
scheduler: greedy
# The workflow has a lock of its own, and writes files whole, so a killed run resumes with the same command.
nolock: true
rerun-incomplete: true
# The receipts in the results folder say what is due. Snakemake's records know only the runs from this folder.
rerun-triggers: [mtime]
ignore-incomplete: true
max-checksum-file-size: 0
