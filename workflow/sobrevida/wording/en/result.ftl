# Stored results.

result-later-format = { $folder } was written by a later sobrevida (format { $format }). Upgrade to read it.
result-data-not-available = The data are not available. { $advice }
result-cases-doubtful =
    An earlier release made this fit. It worked out a summary in a formula, such as a mean, from each case
    alone, so its predictions for the cases are probably wrong. Its coefficients are right. Run the study again.
