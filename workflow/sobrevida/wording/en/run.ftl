# What a run and its jobs say.

## planning/plan.py

run-locked =
    Another run is writing to { $folder }. Wait for it or stop it, or choose another results folder. A run that was
    killed leaves no lock.
run-folder-not-ours = { $folder } holds files that sobrevida did not write. Choose another results folder.
run-input-inside-results = { $path } is inside { $folder }, which a run overwrites. Move it.

## jobs/fit_bayes.py and jobs/predict.py

run-attempt-failed = { $analysis }: run { $number } failed its diagnostics: { JOIN($failures, with: "; ") }
run-warning-of = { $analysis }: { $warning }

## jobs/prepare_data.py

run-data-changed = { $path } changed after the run began. Run again.

## jobs/launching.py

run-job-killed = Error: the job was killed, perhaps for want of memory. Run the same command again.

## jobs/running.py

run-error = Error: { $error }
run-system-error = Error: { $detail }. Put that right, and run the same command again.
run-system-error-at = Error: { $detail } ({ $path }). Put that right, and run the same command again.

## layout.py

run-open = Open { $page }
