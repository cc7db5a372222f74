# Reading dates, and the times between them.

## data/dates.py

dates-ambiguous =
    in '{ $text }', the day or the month may come first.
    Add date_format: "{ $day_first }" or "{ $month_first }" to the data set.
dates-not-in-format = '{ $text }' does not follow the date_format '{ $format }'.
dates-no-date =
    '{ $text }' is not a date.
    If it stands for none, as for a unit that is still running, add missing: ["{ $text }"] to the data set.
dates-unreadable =
    '{ $text }' is not a date like the others, with a year of four digits.
    If it is one, add its date_format, such as "%d/%m/%y".
dates-times-in-days =
    { $first ->
        [day] Times are in days, from '{ COLUMN($start) }' to '{ COLUMN($end) }', with the day first.
        [month] Times are in days, from '{ COLUMN($start) }' to '{ COLUMN($end) }', with the month first.
       *[either] Times are in days, from '{ COLUMN($start) }' to '{ COLUMN($end) }'.
    }

## data/times.py

dates-times-by-subtraction = Times are '{ COLUMN($end) }' less '{ COLUMN($start) }'.
dates-no-end =
    there is no end.
    If these units were still running, give the date on which they were last seen so, as in 'observed_until:
    2024-12-31'.
dates-censored-on =
    { VOCABULARY() ->
        [survival]
            { $count ->
                [one] The one subject with no end is
               *[other] The { $count } subjects with no end are
            }
       *[reliability]
            { $count ->
                [one] The one unit with no end is
               *[other] The { $count } units with no end are
            }
    } censored on { $date }.
dates-end-before-start = it is before '{ $start }'.
dates-are-plain-numbers =
    '{ COLUMN($start) }' and '{ COLUMN($end) }' are plain numbers, so each time is their difference, and every row is at risk
    from time 0.
    If they are ages or times since one origin, give them as 'entry' and 'time'; if they bound a failure, as
    'lower' and 'upper'.
    If the difference is meant, give both the type 'number' under 'types'.
dates-cut-off-unreadable =
    { $source }: the observed_until, '{ $text }', is not a date with one reading.
    Write it as 2024-12-31.
dates-cut-off-not-a-number =
    { $source }: '{ $start }' and '{ $end }' are plain numbers, but the observed_until, '{ $text }', is not.
    Give it as a number on their scale, or format the columns as dates.
dates-end-is-a-placeholder =
    this date is too far ahead to be a real end.
    If these units were still running, give the date on which they were last seen so, as in 'observed_until:
    2024-12-31'.
dates-ended-later =
    { $count ->
        [one] One lifetime ends after { $date }, the 'observed_until', and is censored on that date: row { $rows }.
       *[other]
            { $count } lifetimes end after { $date }, the 'observed_until', and are censored on that date: rows
            { $rows }.
    }
dates-began-later = Lifetimes that start after { $date }, the 'observed_until', are dropped: row { $rows }.
