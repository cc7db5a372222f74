# Reading a data file: what was detected in it, and what is wrong with it.

## data/heading.py, data/tabulating.py

data-header-row-blank = { $source }: the header_row, { FORMAT($row, spec: "d") }, is blank or beyond the end.
data-no-rows = { $source }: the file needs a row of column names, and at least one row of data.
data-repeated-column = { $source }, row { FORMAT($row, spec: "d") }: two columns are named '{ $column }'.
data-ragged-row =
    { $source }, row { FORMAT($row, spec: "d") }: { $values ->
        [one] there is one value
       *[other] there are { FORMAT($values, spec: "d") } values
    }, but row { FORMAT($header_row, spec: "d") } names { FORMAT($columns, spec: "d") } columns.
    Every row needs a value for each.
    If the names are in another row, say which with 'header_row'; if the table ends sooner, with 'last_row'.
data-rows-skipped = The names are in row { FORMAT($row, spec: "d") }, and what stands above it is skipped.

data-units-row = Row { FORMAT($row, spec: "d") } gives the columns' units.
data-names-row = The names take two rows, down to row { FORMAT($row, spec: "d") }.
data-column-named = Column { $place } has no name, so it is called '{ $name }'.
data-rule-row = Row { FORMAT($row, spec: "d") } is a ruled line, and is skipped.
data-titles-skipped = The data begin in row { FORMAT($row, spec: "d") }, and what stands above it is skipped.
data-descriptions-row = Row { FORMAT($row, spec: "d") } describes the columns, and is skipped.
data-commas-may-be-decimal =
    Each row is read as two numbers, but may be one with a decimal comma.
    If it is one, add decimal: "," to the data set; if two, 'separator: comma'.
data-no-header =
    { $source }, row { FORMAT($row, spec: "d") }: this row looks like data, so the columns have no names.
    To call them column_1, column_2 and so on, give 'header_row: 0' in the study, or '--header-row 0' to init.
    If these are the names, give { FORMAT($row, spec: "d") } instead.
data-header-looks-like-data =
    The names are taken from row { FORMAT($row, spec: "d") }, which looks like data.
    If it is, give 'header_row: 0', and call the columns column_1, column_2 and so on.
    If not, give 'header_row: { FORMAT($row, spec: "d") }'.
data-notes-skipped =
    { $count ->
        [one] The note under the table is skipped: row { $rows }.
       *[other] The notes under the table are skipped: rows { $rows }.
    }
data-summaries-skipped =
    { $count ->
        [one] Row { $rows } is a total or another summary of the rows above it, and is left out.
       *[other] Rows { $rows } are totals or other summaries of the rows above them, and are left out.
    } To count every row as a unit, give 'last_row'.
data-summaries-suspected =
    { $count ->
        [one] Row { $rows } is named like a total or another summary, but is not shown to be one, and counts as a unit.
       *[other] Rows { $rows } are named like totals or other summaries, but are not shown to be, and count as units.
    } Say where the units end, with 'last_row'.

## data/inference.py, data/labels.py, data/reader.py

data-spellings = '{ JOIN($spellings, with: "' and '") }'
data-labels-merged =
    { LIST($groups, most: 3) } are read as one label.
    If case matters, add 'case_sensitive: true' to the data set.
data-label-read-as-gap =
    '{ $text }' is read as a gap.
    If it is a label, add not_missing: ["{ $text }"] to the data set.
data-same-number-labels =
    '{ $first }' and '{ $second }' are the same number in a slope, but different levels in a group or a factor.
    Say which is meant under 'types', with 'number' or 'label'.
data-no-such-level = { $place }: '{ $level }' never occurs. { $suggestion }
data-stray-unit = '{ $text }' is not a number in the unit of the others in the column.
data-date-for-a-number = this is a date, not a number. Give a pair of dates as 'start' and 'end'.
data-marked-as-censored = only a 'time' can be marked as censored, with +, > or <.
data-clock-times = In '{ COLUMN($column) }', a time such as 1:30 is read as { $unit ->
        [minutes] minutes and seconds
       *[hours] hours and minutes
    }.
# A unit of time comes by its English name, which other languages translate.
data-unit = { $unit }
data-units-converted = The times in '{ COLUMN($column) }' are converted to { data-unit }.
data-stray-text = '{ $text }' is not a number, though others in the column are.
data-spreadsheet-error =
    '{ $text }' is what a spreadsheet shows for a formula that failed.
    Mend the formula, or add missing: ["{ $text }"] to the data set to drop such rows.
data-how-to-mark-running = The time of a unit that did not fail is marked as in 1500+ or >1500, or by an 'event' column.
data-ambiguous-mark =
    in '{ $text }', the '{ $mark }' may mark decimals or thousands.
    Add decimal: "{ $mark }" to the data set if decimals, or decimal: "{ $other }" if thousands.
data-points-read-as-decimal =
    the points are read as decimal marks.
    If they group thousands, add decimal: "," to the data set.
data-takes-decimal-comma =
    Column '{ COLUMN($column) }' could be read in two ways, and takes the decimal comma of the others.
data-decimal-comma = The decimal mark is a comma in { QUOTED(COLUMN($columns)) }.
data-thousands-grouped = Thousands are grouped in { QUOTED(COLUMN($columns)) }.

## data/frames.py

data-frame-unusable = { $source }: the data frame needs some rows, and a different name for each column.
data-no-such-frame = { $path }: there is no data frame '{ $name }'. { $suggestion }
data-not-one-frame =
    { COUNT($frames) ->
        [0] { $path }: the file holds 0 data frames.
       *[other] { $path }: the file holds { COUNT($frames) } data frames. Say which of { $frames } with 'sheet'.
    }
data-read-from-r = Read from the R data frame '{ $name }'.

## data/limits.py

data-over-limit =
    { $place }: { FORMAT($amount, spec: ",.0f") } { $unit ->
       *[rows] rows
        [columns] columns
        [cells] cells
        [levels] levels
        [causes] causes
        [megabytes] megabytes
        [megabytes-when-unpacked] megabytes when unpacked
        [rows-times-terms] rows times terms
    } are over the limit of { $limit }.

## data/opening.py

data-text-has-no-sheets = { $path }: a text file has no sheets. Remove 'sheet'.

## data/revisions.py

data-correction-row-empty =
    { $source }: a correction names row { FORMAT($row, spec: "d") }, which holds no data.
data-row-dropped = Row { FORMAT($row, spec: "d") } is dropped. { $reason }
data-correction-mismatch = a correction expects '{ $expected }', but finds '{ $found }'.
data-row-corrected = In row { FORMAT($row, spec: "d") }, { COLUMN($column) } { $was } is read as { $now }. { $reason }
data-kept-value-absent = { $source }, column '{ $column }': '{ $value }' is not among { LIST($found) }.
data-rows-kept = Only the rows with { COLUMN($column) } = { LIST(LEVEL($column, $values)) } are used.
data-no-rows-kept = { $source }: 'keep' and 'corrections' leave no rows.

## data/times.py, data/lifetimes.py

data-times-multiplied = Times are multiplied by { $multiplier }.
data-times-divided = Times are divided by { $divisor }.
data-times-multiplied-and-divided = Times are multiplied by { $multiplier } and divided by { $divisor }.
data-plus-marks-censoring =
    { $count ->
        [one] In '{ COLUMN($column) }', a plus sign or > marks one time as right-censored.
       *[other] In '{ COLUMN($column) }', a plus sign or > marks { $count } times as right-censored.
    }
data-marked-left-censored =
    { $count ->
        [one] In '{ COLUMN($column) }', < marks one time as left-censored.
       *[other] In '{ COLUMN($column) }', < marks { $count } times as left-censored.
    }
data-duration-unit =
    '{ COLUMN($column) }' holds durations, which are read in { data-unit }.
    To choose the unit, give 'time_unit'.
data-leading-plus =
    In '{ COLUMN($column) }', only some times begin with a plus sign, and it is taken for the sign of the number.
    To mark a time as censored, put the plus after it, as in 1500+.
data-time-unit = Times are in { data-unit }.
data-unit-contradicted =
    '{ COLUMN($column) }' seems to be in { $own }, but the time_unit is { data-unit }, and the times are used as they are.
    To convert them, give 'multiply_by' or 'divide_by'.
data-negative-weight = a weight cannot be negative.
data-in-column = In column '{ COLUMN($column) }', { $warning }
data-lower-above-upper = it is above '{ $upper }'.
data-negative-entry = a time cannot be negative.
data-entry-after-time = a unit cannot enter after its time.
data-never-at-risk =
    { VOCABULARY() ->
        [survival] Subjects
       *[reliability] Units
    } that leave as they enter were never at risk, and are dropped: row { $rows }.
data-count-not-whole = a count is a whole number, zero or more.

## data/outcomes.py

data-column-of = { $source }, column '{ $column }'

## data/selection.py

data-labels-alike = '{ JOIN($labels, with: "' and '") }' look alike, but count as different levels.
data-pairs-refused =
    { $source }: this model takes one lifetime for each row, but the data set has pairs.
    Use 'bivariate_weibull' or 'shared_frailty', or declare a data set for each lifetime.
data-this-model = this model
data-none-at-risk = { $source }: no unit was under observation for any length of time.
data-the-lifetime = the lifetime
data-every-row-has-gap = { $source }: every row has a gap in { $columns }.
data-every-count-zero = { $source }: every row has a count of zero.
data-quoted-column = '{ COLUMN($column) }'
data-rows-dropped =
    Dropped { $count } of { $total } rows for a gap in { $columns }: { $count ->
        [one] row { $rows }.
       *[other] rows { $rows }.
    }
data-negative-times = a time cannot be negative ({ $times }).
data-zero-time = this model works on log time, so a time cannot be zero.
data-role-refused = { $source }, column '{ $column }': { $model } cannot take the key '{ $key }'.
data-right-censoring-only =
    { $model } takes exact and right-censored times only.
    Fit a family such as 'weibull' to these data.

## data/table.py

data-cell-fault =
    { $count ->
        [one] { $source }, row { $rows }, column '{ $column }': { $fault }
       *[other] { $source }, rows { $rows }, column '{ $column }': { $fault }
    }
data-not-a-number = '{ $text }' is not a number.
data-no-such-column = { $source }: there is no column '{ $column }'. { $suggestion }

## data/text_file.py

data-row-unreadable =
    { $path }, row { FORMAT($row, spec: "d") }: the row cannot be read.
    Check its quotes.
data-read-as-text =
    { $separator ->
        [comma] Read as { $encoding } text, separated by commas.
        [semicolon] Read as { $encoding } text, separated by semicolons.
        [tab] Read as { $encoding } text, separated by tabs.
        [bar] Read as { $encoding } text, separated by vertical bars.
        [space] Read as { $encoding } text, separated by spaces.
       *[none] Read as { $encoding } text.
    }

## data/workbook.py

data-no-such-sheet = { $path }: there is no sheet '{ $name }'. { $suggestion }
data-several-sheets = { $path }: the sheets { QUOTED($sheets) } all hold tables. Say which with 'sheet'.
data-read-from-sheet = Read from the sheet '{ $sheet }' of a workbook.
