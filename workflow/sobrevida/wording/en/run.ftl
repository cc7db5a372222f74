# What a run and its jobs say.

## planning/plan.py

run-locked = Another run is writing to { $folder }. Wait for it or stop it, or choose another results folder.

## planning/answers.py

run-report-of-part = Some results have not been made yet, so this report leaves them out.

## planning/ownership.py and planning/first_release.py

run-results-not-a-folder = { $path } is not a folder. Choose another results folder, with --results or the setting results.
run-folder-not-ours =
    { $folder } holds files that sobrevida did not write. Choose another results folder, with --results or the setting
    results, or rename the study file.
run-files-not-ours =
    { $count ->
        [one] A run would replace { $paths }, which sobrevida did not write. Move it, or choose another results folder,
            with --results or the setting results.
       *[other] A run would replace these files, which sobrevida did not write: { $paths }. Move them, or choose another
            results folder, with --results or the setting results.
    }
run-folder-of-another-study =
    { $folder } holds the results of { $owner }, which those of { $study } would replace. Rename one of the study files,
    or choose another results folder, with --results or the setting results. If they are one study, delete { $record }
    and run again.
run-folder-of-other-data =
    { $folder } holds the results of another study of this name, whose data are { $data }. Rename the study file, move
    that folder, or choose another results folder, with --results or the setting results.
run-input-inside-results = { $path } is inside { $folder }, which a run overwrites. Move it.

## planning/survey.py

run-set-aside =
    { $done ->
        [true] These results are no longer asked for, and have been moved to { $folder }: { $names }.
       *[false] These results are no longer asked for, and a run would move them to { $folder }: { $names }.
    }
run-set-aside-strange =
    { $done ->
        [true] These files are not as sobrevida wrote them, and have been moved to { $folder }: { $names }.
       *[false] These files are not as sobrevida wrote them, and a run would move them to { $folder }: { $names }.
    }
run-brought-back =
    { $done ->
        [true] These results hold again, and have been brought back from { $folder }: { $names }.
       *[false] These results hold again, and a run would bring them back from { $folder }: { $names }.
    }

## jobs/fit_bayes.py and jobs/predict.py

run-attempt-failed = { $analysis }: run { $number } failed its diagnostics: { JOIN($failures, with: "; ") }
run-warning-of = { $analysis }: { $warning }

## jobs/prepare_data.py

run-data-changed = { $path } changed after the run began. Run again.

## jobs/launching.py

run-job-killed = Error: the job was killed, perhaps for want of memory. Run the same command again.

## jobs/running.py

run-error = Error: { $error }
run-unexpected-error = Error: { $kind }: { $detail }
run-system-error = Error: { $detail }. Put that right, and run the same command again.
run-system-error-at = Error: { $detail } ({ $path }). Put that right, and run the same command again.

## layout.py

run-not-on-windows =
    A run needs Linux or macOS. On Windows, install sobrevida in WSL ("wsl --install") and run it there. "sobrevida init",
    and sobrevida.fit in Python, work here as they are.
run-open = Open { $page }
