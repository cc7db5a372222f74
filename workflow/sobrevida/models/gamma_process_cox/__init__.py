"""Cox regression with a gamma-process prior on its baseline, as in section 3.1 of Uêda (2005)."""
