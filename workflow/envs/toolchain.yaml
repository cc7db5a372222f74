# With --software-deployment-method conda, jobs take make and a C++ compiler from here, not from the machine.
# Their Python is always the one that runs Snakemake.
channels:
  - conda-forge
dependencies:
  - cxx-compiler
  - make
