# Reading dates, and the times between them.

## data/dates.py

dates-ambiguous =
    in '{ $text }', the day or the month may come first.
    Add date_format: "{ $day_first }" or "{ $month_first }" to the data set.
dates-not-in-format = '{ $text }' does not follow the date_format '{ $format }'.
dates-unreadable =
    '{ $text }' is not a date like the others, with a year of four digits.
    If it is one, add its date_format, such as "%d/%m/%y".
dates-times-in-days =
    { $first ->
        [day] Times are in days, from '{ $start }' to '{ $end }', with the day first.
        [month] Times are in days, from '{ $start }' to '{ $end }', with the month first.
       *[either] Times are in days, from '{ $start }' to '{ $end }'.
    }

## data/lifetimes.py

dates-times-by-subtraction = Times are '{ $end }' less '{ $start }'.
dates-no-end =
    there is no end.
    If these units were still running, give the date on which they were last seen so, as in 'observed_until:
    2024-12-31'.
dates-censored-on = The { $count } units with no end are censored on { $date }.
dates-end-before-start = it is before '{ $start }'.
