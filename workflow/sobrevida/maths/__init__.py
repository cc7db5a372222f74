"""Pure functions on arrays, which know nothing of files, Snakemake or plots."""
