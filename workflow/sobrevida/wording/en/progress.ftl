# What a run says as each job starts, by its rule. A value is one of the job's wildcards.

progress-all = Done
progress-calibrate = Calibrating { $case }
progress-calibration = Judging the calibration
progress-leave-one-out = Cross-validating { $study }/{ $analysis }
progress-compare-models = Comparing the models of { $study }
progress-check-print = Checking the printed numbers of { $study }
progress-gather-ledger = Gathering the ledger
progress-check-study = Checking { $study } against its data
progress-prepare-data = Reading the data { $study }/{ $dataset }
progress-diagnose = Plotting the chains of { $study }/{ $analysis }
progress-fit-mle = Fitting { $study }/{ $analysis }
progress-fit-bayes = Sampling { $study }/{ $analysis }
progress-calculate = Calculating { $study }/{ $analysis }
progress-predict = Predicting from { $study }/{ $analysis }
progress-make-tables = Writing the tables of { $study }
progress-make-figures = Drawing the figures of { $study }
progress-write-exhibits = Writing the LaTeX document of { $study }
progress-study-page = Writing the report of { $study }
progress-index-page = Writing the index
progress-write-manifest = Writing the manifest
progress-announce = Summing up
progress-simulate = Simulating { $study }/{ $analysis }, batch { $batch }
progress-assess-simulation = Assessing { $study }/{ $analysis }
progress-provide-cmdstan = Providing CmdStan
progress-compile-program = Preparing stan/{ $program }.stan

## How far a job is. Each follows the job's own words, after a colon.

progress-with-status = { $job }: { JOIN($status, with: ", ") }
progress-submitted = submitted
progress-waiting = waiting for another job
progress-downloading = downloading, { $megabytes } MB
progress-unpacking = unpacking
progress-building = building, source file { $files }
progress-compiling = compiling
progress-refit = refit { $number } of { $total }
progress-second-attempt = second attempt
progress-iterations = { $percent }%
progress-samples = { $done } of { $total } samples

## terminal/

progress-planning = Checking the study and its data
progress-stopping = Stopping
progress-activities = { LIST($activities, most: 3) }
progress-begun = Running { $total } { $total ->
        [one] step
       *[other] steps
    }.
progress-finished = Finished { $total } { $total ->
        [one] step
       *[other] steps
    } in { $time }.
progress-nothing-to-do = Nothing to be done: the results are up to date.
progress-failed = This step failed: { $job }
progress-log = Its log is { $path }
progress-trying-again = Trying again: { $job }
progress-unfinished =
    The run stopped after { $done } of { $total } steps. The same command resumes it, and --verbose shows the full log.
progress-interrupted = Interrupted. The same command resumes the run.
