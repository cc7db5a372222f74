# Faults in the settings of a run.

## study/settings.py

settings-results-name = The results folder needs a name with no '{"{"}' or '{"}"}', which Snakemake reserves.
settings-github-flag = SOBREVIDA_GITHUB should be 0 or 1.
settings-fault-at-key = The settings (config.yaml or --config), at { $key }: { $fault }
settings-fault = The settings (config.yaml or --config): { $fault }

## planning/entry.py

settings-of-outer-workflow = sobrevida has no use for these settings, and leaves them to your workflow: { $keys }.
settings-modules-share-results =
    Two uses of sobrevida, with different settings, would both write to { $folder }. Give each its own results, or list
    all their studies in one.
