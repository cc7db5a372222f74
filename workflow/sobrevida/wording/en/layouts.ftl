# Tables whose rows are not single units.

## data/layouts.py

layouts-inspections =
    Each row's '{ $inspected }' units were looked at once: the '{ $failed }' ones are left-censored at that
    age, and the others right-censored.
layouts-more-failed = it is more than '{ $inspected }'.
layouts-side-by-side = The times in '{ $failures }' are failures, and those in '{ $suspensions }' are censored.
layouts-which-columns =
    { $source }: the names { QUOTED($columns) } do not show which column holds which times.
    Say so with 'failures' and 'suspensions'.
layouts-nevada =
    Read as a Nevada chart, with the shipments in '{ $shipments }', and returns from '{ $first }' to
    '{ $last }'.
    Times are whole periods, and a shipment's first period of returns is its age 1.

## data/nevada.py

layouts-no-shipments =
    { $source }: no column of shipments covers the returns to its right.
    Name the column of shipments with 'count'.
layouts-no-returns = { $source }: no columns of returns stand to the right of '{ $column }'.
layouts-shipments-missing = a row of a Nevada chart needs its number shipped.
layouts-returned-before-shipped = these returns come before the row's first period, as the chart's steps show it.
layouts-more-returned-than-shipped = more units were returned than were shipped.

## data/subjects.py

layouts-first-failures =
    Only the first failure of each '{ $column }' is used, or its last row if it has none: { $count } of
    { $total } rows.
layouts-intervals-overlap = this interval begins before the subject's previous one ends.
layouts-recurrent-events =
    The { $rows } rows are intervals of { $subjects } subjects ('{ $column }'), some of which fail more than
    once.
    The intervals are taken to be independent, so standard errors may be too small.
layouts-repeated-rows =
    '{ $column }' repeats: the { $rows } rows have only { $subjects } different values of it, yet each row
    counts as a separate unit.
    If a subject has several rows, choose one with 'keep', give each row's 'entry', or fit 'shared_frailty'
    with that column as its cluster.
