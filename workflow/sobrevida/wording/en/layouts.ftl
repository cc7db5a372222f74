# Tables whose rows are not single units.

## study/dataset.py

layouts-tally-needs-layout = '{ $key }' needs 'layout: life_table' or 'layout: readouts'.
layouts-failed-alone =
    'failed' needs 'inspected', if each row's units were looked at once; or 'layout: life_table' or
    'layout: readouts', if the same units are followed down the rows.

## data/layouts.py

layouts-inspections =
    Each row's '{ COLUMN($inspected) }' units were looked at once: the '{ COLUMN($failed) }' ones are left-censored at that
    age, and the others right-censored.
layouts-more-failed = it is more than '{ $inspected }'.
layouts-side-by-side = The times in '{ COLUMN($failures) }' are { VOCABULARY() ->
        [survival] events
       *[reliability] failures
    }, and those in '{ COLUMN($suspensions) }' are censored.
layouts-which-columns =
    { $source }: the names { QUOTED($columns) } do not show which column holds which times.
    Say so with 'failures' and 'suspensions'.
layouts-stacked-name-taken = { $source }: the layout makes a column '{ $column }' of its own. Give 'stacked' another name.
layouts-tallies =
    The '{ COLUMN($failed) }' { VOCABULARY() ->
        [survival] subjects of each row had the event
       *[reliability] units of each row failed
    } { $since_previous ->
        [true] between the previous row's time and its own.
       *[false] at that row's time.
    }
layouts-tally-needs-time = a row of counts needs its time.
layouts-tally-out-of-order = the times should rise down the rows.
layouts-too-few-at-risk = it should cover this row's failures, and the units at risk in the next row.
layouts-readout-repeated = this time is the previous row's. Give each group its own run of rising times.
layouts-no-survivors =
    { VOCABULARY() ->
        [survival] The table counts no subject who survived, so every subject is taken to have had the event.
       *[reliability] The table counts no unit that survived, so every unit is taken to have failed.
    }
    If some did not, count them in a column, and name it with 'suspended'.
layouts-nevada =
    Read as a Nevada chart, with the shipments in '{ COLUMN($shipments) }', and returns from '{ $first }' to
    '{ $last }'.
    Times are whole periods, and a shipment's first period of returns is its age 1.

## data/times.py

layouts-last-seen =
    { VOCABULARY() ->
        [survival]
            { $count ->
                [one] 1 subject has no time of the event, and is censored at their
               *[other] { $count } subjects have no time of the event, and are censored at their
            }
       *[reliability]
            { $count ->
                [one] 1 unit has no time of failure, and is censored at its
               *[other] { $count } units have no time of failure, and are censored at their
            }
    } '{ COLUMN($column) }'.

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
    Only the first { VOCABULARY() ->
        [survival] event
       *[reliability] failure
    } of each '{ COLUMN($column) }' is used, or its last row if it has none: { $count } of
    { $total } rows.
layouts-intervals-overlap = this interval begins before the subject's previous one ends.
layouts-recurrent-events =
    The { $rows } rows are intervals of { $subjects } subjects ('{ COLUMN($column) }'), some of which { VOCABULARY() ->
        [survival] have the event
       *[reliability] fail
    } more than once.
    The intervals are taken to be independent, so standard errors may be too small.
layouts-repeated-rows =
    '{ COLUMN($column) }' repeats: the { $rows } rows have only { $subjects } different values of it, yet each row
    counts as a separate { VOCABULARY() ->
        [survival] subject
       *[reliability] unit
    }.
    If a subject has several rows, choose one with 'keep', give each row's 'entry', or fit 'shared_frailty'
    with that column as its cluster.
