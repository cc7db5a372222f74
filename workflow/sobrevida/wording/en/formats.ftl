# The kinds of data file: what was found in one, and why one cannot be read.

## data/opening.py

formats-unsupported = { $path }: { $suffix } files cannot be read. Save the table as xlsx or CSV.
formats-unpack-first = { $path }: this kind of archive cannot be read. Unpack it, and name the file of data.
formats-markup =
    { $path }: this is a web page or an XML document, whatever its name says.
    Open it in a spreadsheet program, and save it as xlsx or CSV.
formats-read-from-zip = Read from '{ $member }' in a zip archive.

## data/packed.py

formats-archive-damaged =
    { $path }: this file cannot be unpacked.
    If another program can unpack it, name the unpacked file. Otherwise it is damaged, so copy it again.
formats-password = { $path }: this file is protected by a password. Save a copy that has none, and name that.
formats-no-such-member = { $path }: the archive holds no file '{ $name }'. { $suggestion }
formats-not-one-member =
    { COUNT($members) ->
        [0] { $path }: the archive holds no file that is named as a table, such as data.csv. If one is a table, name it with 'sheet'.
       *[other] { $path }: the archive holds the tables { QUOTED($members) }. Say which with 'sheet'.
    }

## data/workbook.py and data/sheets/

formats-workbook-damaged =
    { $path }: this workbook cannot be read.
    If a spreadsheet program opens it, save it again as xlsx or CSV. Otherwise it is damaged, so copy it again.
formats-formula-unsaved =
    the cell { $cell } holds a formula whose value was not saved, as happens when a script writes a workbook.
    Open the workbook, calculate it (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice) and save it,
    or put values in place of the formulas.
formats-sheet-scattered =
    { $path }: the sheet '{ $sheet }' reaches as far as { JOIN($cells, with: " and ") }, and is too large to read
    though most of it is empty. Delete the cells that lie far from the table.
formats-merged-down = Each cell that is merged down rows gives its value to all of them: { LIST($areas) }.
formats-rows-hidden =
    { COUNT($rows) ->
        [one] Row { $rows } of the sheet '{ $sheet }' is hidden or filtered out, and is read like the others.
       *[other] Rows { $rows } of the sheet '{ $sheet }' are hidden or filtered out, and are read like the others.
    }
    To leave rows out, use 'keep' or 'corrections'.

## data/r_file.py

formats-r-file-damaged =
    { $path }: this R data file cannot be read.
    If R loads it, save the data frame alone with saveRDS(). Otherwise it is damaged, so copy it again.
formats-surv-split = The Surv column '{ $column }' is read as the columns { QUOTED($parts) }.

## data/variables.py, data/parquet.py and data/statistical_files.py

formats-read-from = Read as a file of { $program } data.
formats-no-sheets = { $path }: this kind of file holds one table, and has no sheets. Remove 'sheet'.
formats-table-unusable = { $path }: the table needs some rows, and a different name for each column.
formats-column-left-out = The column '{ $column }' is left out, since it does not hold one plain value for each row.
formats-labels-unused =
    Only some values of '{ COLUMN($column) }' have labels ({ LIST($meanings) }), so all are read as they are stored.
    If one stands for a gap, list it under 'missing'.
formats-column-damaged =
    { $path }, column '{ $column }': the values cannot be read as numbers, dates or text.
    Export the table again, as Parquet or CSV.
formats-file-damaged =
    { $path }: this cannot be read as { $program } data. It may be damaged or incomplete, so copy or export it again.
formats-file-damaged-or-encoded =
    { formats-file-damaged }
    If it is an old file with accents in its text, give their 'encoding', such as windows-1252.
formats-several-transported =
    { $path }: this SAS transport file holds { $count } tables. Export the one that you need to a file of its own.
formats-needs-extra =
    { $path }: { $program } files are read by the package pyreadstat, which is sobrevida's optional extra 'stats'.
    Install it with: "{ $python }" -m pip install pyreadstat
