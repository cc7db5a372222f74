# Study files, or the names of the papers in workflow/studies/.
studies: [ueda2005, martins2009, barriga2009, eudes2014, lecture_notes]

# cmdstan compiles the Stan programs; stanli runs them with no compiler.
engine: cmdstan

# Each analysis derives its own seed from this one and its name.
seed: 1

results: results

# en or pt, for pages, tables, figures and findings. Unset: each study's own, or else en.
language:

# A study, or one analysis, may override any of these.
sampler:
  chains: 4
  warmup: 1000
  draws: 1000
  adapt_delta: 0.9
  max_treedepth: 10

# Where CmdStan and compiled programs are kept. Unset: SOBREVIDA_CACHE, or else ~/.cache/sobrevida.
cache:

# An existing CmdStan installation. Unset: CMDSTAN, or else one is downloaded and built.
cmdstan:

# false, like SOBREVIDA_GITHUB=0, means that nothing contacts GitHub.
github: true

# A folder to search for data files that a study marks with `if_absent`. Unset: SOBREVIDA_EXTERNAL_DATA.
external_data:

# The replicates of each Stan program's calibration, as in `make calibration`. Unset: there is none.
calibration:
