# Faults in the settings of a run.

## study/settings.py

settings-results-name = The results folder needs a name with no '{"{"}' or '{"}"}', which Snakemake reserves.
settings-github-flag = SOBREVIDA_GITHUB should be 0 or 1.
settings-fault-at-key = The settings (config.yaml or --config), at { $key }: { $fault }
settings-fault = The settings (config.yaml or --config): { $fault }
