# The Python interface.

## api.py

python-data-frame = the data frame
python-new-rows = the new rows
python-not-a-frame = The data should be a pandas DataFrame. For a file, use 'sobrevida init'.
python-new-rows-not-a-frame = The new rows should be a pandas DataFrame.
python-no-alternative-priors = alternative_priors: here, call fit once for each of the priors.
python-predict-is-a-method = predict: here, fit without it, and then call Result.predict(frame, at=...).
python-not-an-analysis = { $folder } is not the folder of a finished analysis.
python-no-such-table = This result has no '{ $name }'. { $suggestion }
python-no-figure = There is no figure. The status is { $status }.
python-status = The status is { $status }.

## notebook.py

python-event = Event: { EVENT() }.
python-status-line = status: { $status }
python-trouble =
    { $status ->
        [unreliable] The sampling failed its diagnostics. Do not use these numbers.
        [no_data] There were no data to fit.
       *[no_estimate] The data determine no estimate.
    }
python-warning-line = Warning: { $warning }
python-doubt-line = Caution: { $doubt }

## results/fitted_sample.py

python-not-a-fit = This result is of a { $method }, which does not predict for new rows.
python-data-gone =
    For that, a result needs the data that it was fitted to, and { $path } is not there. Run the study again.
python-data-changed =
    For that, a result needs the data that it was fitted to, and { $path } has changed since. Run the study
    again.
python-data-not-recorded =
    { $folder } was written by an earlier sobrevida, which did not record enough of its data for that.
    Run the study again.
