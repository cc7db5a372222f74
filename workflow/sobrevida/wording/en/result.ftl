# Stored results.

result-later-format = { $folder } was written by a later sobrevida (format { $format }). Upgrade to read it.
result-data-not-available = The data are not available. { $advice }
