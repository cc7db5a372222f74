# Reading whether each unit failed, and of what cause.

## data/lifetimes.py

outcomes-failed-but-censored = the unit failed, but its time is marked as censored.

## data/outcomes.py

outcomes-event-value-needed =
    the values are { QUOTED($found) }.
    Say which one means a failure, with 'event_value'.
outcomes-event-value-absent =
    { $source }, column '{ $column }': the event_value '{ $value }' never occurs among { QUOTED($found) }.
outcomes-others-censored =
    Column '{ $column }' holds { QUOTED($found) }.
    All but '{ $value }' count as censored.
outcomes-censored-value-needed =
    the values are { QUOTED($found) }.
    If '{ $value }' marks a unit that did not fail, add censored_value: "{ $value }" to the data set; if not,
    set that key to what does, or would.
outcomes-censored-value-absent =
    No row of '{ $column }' has the censored_value '{ $value }', so each of { QUOTED($found) } counts as a
    cause.
outcomes-failure-without-cause = the unit failed, but has no cause. Name one, such as 'unknown'.
