"""The gamma-process regression of Uêda (2005), chapters 4 and 5: every unit has its own failure rate."""
