# Jobs that fail.

## jobs/prepare_data.py

run-data-changed = { $path } changed after the run began. Run again.

## jobs/launching.py

run-job-killed = Error: the job was killed, perhaps for want of memory. Run the same command again.

## jobs/running.py

run-error = Error: { $error }
run-system-error = Error: { $detail }. Put that right, and run the same command again.
run-system-error-at = Error: { $detail } ({ $path }). Put that right, and run the same command again.
