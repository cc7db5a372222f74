# Files that cannot be found, fetched or read.

## data/opening.py

file-unreadable = { $path }: the file cannot be read ({ $detail }).

## files.py

file-mixed-encodings =
    { $source }, row { FORMAT($row, spec: "d") }: the file is { $encoding }, but this row is not.
    Retype its accents.
file-not-text = { $source }: this is not a text file that can be read. Save it as UTF-8.

## planning/fetching.py

file-fetched-wrong-checksum = { $url } could not be fetched: its checksum is not the declared one
file-not-fetched = { $url } could not be fetched: { $detail }
file-wrong-checksum = { $path } is not the file that the study declares: its SHA-256 is not { $sha256 }.

## planning/locating.py

file-no-study = There is no study file '{ $name }'. Give a path, or a paper's name: { LIST($papers) }.
file-study-name-unusable =
    { $path }: the file's name becomes its results folder, which cannot be '{ $name }'.
    Rename it, with no leading '_' or '.' and no braces.
file-studies-share-folder = { $first } and { $second } would share one results folder. Rename one.
file-absent = There is no file { $path }.
