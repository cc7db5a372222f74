# Reading whether each unit failed, and of what cause.

## data/lifetimes.py

outcomes-failed-but-censored = the unit failed, but its time is marked as censored.
outcomes-censored-but-failed = the time is marked with <, as that of a failure, but the unit did not fail.
outcomes-failed-with-no-upper = the unit failed, but there is no time by which it had.
outcomes-survivors-lack-times =
    { VOCABULARY() ->
        [survival]
            { $every ->
                [true] Every censored subject lacks a time, so only events are left, and survival will seem too short.
               *[false] { $count } of the { $total } censored subjects lack a time, so survival will seem too short.
            } Enter the time at which each was last seen free of the event.
       *[reliability]
            { $every ->
                [true] Every censored unit lacks its time, so only failures are left, and lives will seem too short.
               *[false] { $count } of the { $total } censored units lack their time, so lives will seem too short.
            } Enter the time at which each was last seen running.
    }

## data/outcomes.py

outcomes-one-value-absent = No row of '{ COLUMN($column) }' has the value '{ $value }', which the data set names.
outcomes-only-failures-marked =
    this cell has no outcome, and the others have only { QUOTED($found) }.
    If such units did not fail, add censored_value: "{ $value }" to the data set.
    If their outcome is unknown, add missing: ["{ $value }"], and they are dropped.
outcomes-only-survivors-marked =
    this cell has no outcome, and every unit that has one is censored.
    If such units failed, add event_value: "{ $value }" to the data set.
    If their outcome is unknown, add missing: ["{ $value }"], and they are dropped.
outcomes-gaps-may-be-survivors =
    { VOCABULARY() ->
        [survival] Every subject with an outcome in '{ COLUMN($column) }' had the event
       *[reliability] Every unit with an outcome in '{ COLUMN($column) }' failed
    }, and those with '{ $value }' are dropped.
    If they did not, add censored_value: "{ $value }" to the data set.
outcomes-event-value-needed =
    the values are { QUOTED($found) }.
    Say which one means a failure, with 'event_value'.
outcomes-event-value-absent =
    { $source }, column '{ $column }': the event_value '{ $value }' never occurs among { QUOTED($found) }.
outcomes-others-censored =
    Column '{ COLUMN($column) }' holds { QUOTED(LEVEL($column, $found)) }.
    All but '{ LEVEL($column, $value) }' count as censored.
outcomes-censored-value-needed =
    the values are { QUOTED($found) }.
    If '{ $value }' marks a unit that did not fail, add censored_value: "{ $value }" to the data set; if not,
    set that key to what does, or would.
outcomes-censored-value-absent =
    No row of '{ COLUMN($column) }' has the censored_value '{ $value }', so each of
    { QUOTED(LEVEL($column, $found)) } counts as a cause.
outcomes-failure-without-cause = the unit failed, but has no cause. Name one, such as 'unknown'.
