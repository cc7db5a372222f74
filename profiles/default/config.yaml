# Snakemake reads this by itself. A job's reason for running lists hundreds of files; `--quiet host` shows it.
quiet: [reason, host]
