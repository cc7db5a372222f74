"""What `sobrevida run` shows while it works: one progress bar, in place of Snakemake's log."""
