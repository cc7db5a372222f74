# What `sobrevida init` asks, prints, and writes in a study's comments.
#
# A remark follows a key, and says why it has its value. A question must read well both on a terminal and in
# the study. So must a choice, which stands alone after its number, or before the edit that gives it.

## Remarks

init-answered = your answer
init-from-name = guessed from its name
init-from-values = guessed from its values
init-from-unit = its values have a unit of time
init-from-marks = it has times such as 16+, which are censored
init-only-candidate = the only column that can be
init-types-remark = a label has no slope, and a number has one
init-unit-remark = as the file shows it
init-nevada-remark = each row is a shipment, and the returns form a triangle
init-shipments-remark = the number shipped
init-side-by-side-remark = two lists of times, side by side
init-stacked-remark = each list has its own column of these
init-counts-remark = it counts units
init-failed-remark = a count, which never exceeds '{ $total }'
init-readouts-remark = each row's failures happened since the previous row's time
init-at-risk-remark = the units that were still being watched
init-inspected-remark = each row's units are others, and were looked at once
init-start-remark = the earlier of the two columns of dates
init-end-remark = the later; times are the days between
init-intervals-remark = each row is an interval of one of these
init-interval-start-remark = a subject's interval begins where its previous one ended, or later
init-interval-stop-remark = where the interval ends
init-lower-remark = the last time seen working
init-upper-remark = the first time seen failed
init-entry-remark = the age when first observed; it never exceeds the time
init-event-value-remark = what means a failure; any other value is censored
init-cause-remark = it names more than one way to fail: { QUOTED($found) }
init-censored-value-remark = guessed from the word: these units did not fail
init-id-remark = it repeats: { FORMAT($rows, spec: ",d") } rows have { FORMAT($subjects, spec: ",d") } different values
init-count-remark = each row stands for this many identical units
init-stress-remark = the units were run at { $levels } levels of it
init-arrhenius-remark = the usual one for a temperature
init-power-remark = the usual one for a stress that is not a temperature
init-stresses-remark = Arrhenius for a temperature, with its energy in eV, and the inverse power for others
init-language-remark = of the report; en gives it in English
init-event-label-remark = what the report calls the event, as the file shows it
init-any-of-events = { JOIN($events, with: " or ") }
init-no-censoring =
    No column marks censored units, so every unit is taken to have failed.
    If some did not, write their times as 1500+.

## Questions on what a row is

init-ask-nevada = Is this a Nevada chart, with shipments in '{ $column }' and each period's returns to its right?
init-choice-yes = Yes
init-choice-not-nevada = No, the columns need roles of their own
init-ask-failures = These look like separate lists of times. Which holds the failures?
init-choice-not-side-by-side = They are not lists of failures and suspensions, and need other keys
init-ask-suspensions = And which holds the times of the units that did not fail?
init-ask-tally =
    { $lacks_survivors ->
        [true]
            '{ $column }' counts failures, but no column counts the units that survived.
            If there were any, add such a column, and name it with 'suspended'.
       *[false] '{ $column }' counts failures.
    } When did a row's failures happen?
init-choice-readouts = Since the previous row's time, as when units are inspected
init-choice-life-table = At exactly that row's time
init-choice-inspected-once = At any earlier age, since each row's units are others, and were looked at once
init-ask-inspected-once =
    Were each row's '{ $total }' units looked at once, when '{ $failed }' of them had failed?
    If the same units are followed down the rows, count each row's new failures, and use 'layout: readouts'.
init-ask-failed = Does a column count the failures, beside another that counts more units?
init-choice-no-such-column = No
init-ask-inspected =
    { $followed ->
        [true]
            And what does the other count?
            If the same units are followed down the rows, use 'suspended' or 'at_risk' in place of this key,
            with 'layout: readouts' or 'layout: life_table'.
       *[false] And what does the other count?
    }
init-choice-inspected = '{ $column }' units were looked at once, at that age
init-choice-at-risk = '{ $column }' units were still being watched
init-choice-suspended = '{ $column }' units were taken off, still working
init-ask-count = Does a column give the number of identical units that each row stands for?
init-choice-one-unit = No, each row is one unit
init-ask-recurrent = The rows are intervals of each '{ $column }', and some fail more than once. Which failures count?
init-ask-repairs =
    The rows look like successive failures of each '{ $column }', by its age.
    Those after the first are not lifetimes.
    What should be analysed?
init-ask-repeated =
    { $visits ->
        [true] Each '{ $column }' has several rows with the same time, as for visits.
       *[false] Some values of '{ $column }' have several rows, which are then not independent units.
    } What should be analysed?
init-ask-part =
    The { FORMAT($rows, spec: ",d") } rows are those of { FORMAT($subjects, spec: ",d") } subjects ('{ $column }'),
    which have at most one for each '{ $part }'.
    Which rows should be analysed?
init-choice-part = Those whose '{ $column }' is { $value }
init-choice-first-failure = The time to the first failure of each '{ $column }'
init-choice-every-row = Every row, though one subject's rows are related
init-choice-separate-units = The rows are separate units after all

## Questions on the times

init-no-times = { $source }: no column holds times, or a pair of dates. The columns are { QUOTED($columns) }.
init-ask-time = Which column holds the time to failure, or to censoring?
init-choice-dates = The days from '{ $start }' to '{ $end }'
init-ask-negative-times = '{ $column }' has negative values, which no lifetime has. Is it the time to failure even so?
init-ask-counts-by-period =
    '{ $column }' may count the units in each '{ $periods }'.
    If so, put the start and the end of each period in two columns of numbers, and run init again.
    Answer only if each row is one unit: which column holds its time?
init-ask-one-system =
    '{ $column }' rises from row to row, as the age of one system does at its successive failures.
    Those would not be lifetimes.
    Answer only if each row is a separate unit: which column holds its time?
init-ask-last-seen = Some units have no '{ $column }'. If those did not fail, which column says how long they ran?
init-choice-unknown-times = None, since their times are not known
init-ask-start = Which column holds the date on which each life began?
init-ask-end = And which holds the date on which it ended, or was censored?
init-ask-date-format = '{ $text }' can be read in more than one way. How are the dates written? %d is the day.
init-ask-observed-until =
    Some units have no real date in '{ $column }'.
    On what date were they last seen running?
    Write it as 2024-12-31.
init-ask-any-cut-off = If some units have no end date, on what date were they last seen running? Write it as 2024-12-31.
init-choice-last-seen = Each on its own date, in '{ $column }'
init-choice-every-end = Every unit has an end date, and a column of events says which failed, or all did
init-ask-earlier-time = '{ $early }' seems to come before '{ $late }', on the same scale. What is it?
init-choice-entry = The age at which the unit was first observed
init-choice-bounds = The last time that it was seen working, before it was found failed
init-choice-difference = When its life began, so that the lifetime is the difference
init-choice-something-else = Something else
init-ask-decimal = In '{ $column }', '{ $example }' can be read in two ways. What is the file's decimal mark?
init-choice-point = A point
init-choice-comma = A comma

## Questions on the outcome

init-ask-event = Which column says whether a unit failed?
init-ask-sparse =
    Only some rows have a value in { QUOTED($columns) }, and those may be the units that failed.
    If so, the file needs a column of times and one of events.
    Which column says whether a unit failed?
init-ask-which-event = More than one column tells of an outcome. Which is the event that the time runs to?
init-choice-all-failed = None, since every unit failed
init-choice-timed-event = The units that have a value in '{ $column }' failed at that time, and the others did not
init-ask-its-event-value = And which of its values means a failure?
init-ask-event-value =
    '{ $column }' holds { QUOTED($found) }. { $several ->
        [true] Which outcome is the event? The others will count as censored.
       *[false] Which of them means that the unit failed?
    }
init-needs-bounds =
    A left- or interval-censored unit did fail, at a time that is not known.
    Write such times as <500, or give every unit a 'lower' and an 'upper'.
init-choice-causes = All but '{ $survived }', as competing causes of failure
init-ask-blank = '{ $column }' holds only '{ $mark }' and empty cells. Which marks a unit that did not fail?
init-choice-marked-failed = An empty cell did not fail, and '{ $mark }' did
init-choice-marked-survived = '{ $mark }' did not fail, and an empty cell did
init-ask-blanks = What does an empty cell in '{ $column }' mean?
init-choice-did-not-fail = The unit did not fail
init-choice-unknown = It is not known, so the row is left out
init-ask-censored-value = Which value of '{ $column }' marks a unit that did not fail? "" is an empty cell.

## Questions on a life test

init-ask-stress = Is a column the stress of an accelerated life test?
init-choice-no-stress = No (in the study, put other analyses in place of the life tests)
init-ask-relation = What kind of stress is '{ $column }'?
init-choice-temperature = A temperature
init-choice-other-stress = A voltage, a load, or another that is not a temperature
init-ask-temperature-unit = In what unit of temperature is '{ $column }'?
init-choice-temperature-unit =
    { $unit ->
        [celsius] Degrees Celsius
        [fahrenheit] Degrees Fahrenheit
       *[kelvin] Kelvin
    }
init-ask-use-stress =
    The test ran at '{ $column }' from { TYPED($low, spec: "g") } to { TYPED($high, spec: "g") }.
    What is its level in normal use, in the same unit?

## Why a column is left out

init-unused-unreadable = some of its cells cannot be read
init-unused-candidate = it may be the answer for '{ $key }'
init-unused-interval-start = it gives the start of each row's interval
init-unused-shipment = it describes the shipments
init-unused-two-lists = a row holds two units, and it may describe only one
init-unused-identifier = it seems to name the rows
init-unused-row-number = it numbers each subject's rows
init-unused-part = it tells a subject's rows apart
init-unused-changes = it changes between a subject's rows, so it is not known at time zero
init-unused-other-time = it is the time of another outcome, '{ $outcome }'
init-unused-other-outcome = it is another outcome, whose time is '{ $time }'
init-unused-outcome = it may tell of an outcome
init-unused-time = it is another time, which may not be known at time zero
init-unused-later = its name suggests that it is not known at time zero
init-unused-betrays-outcome = it differs between failures and survivors as an outcome would
init-unused-follows-time = it follows from the time, so it is not known at time zero
init-unused-grows = it grows with the time observed, so it may not be known at time zero
init-unused-life-test = a life test has only its stress
init-unused-dates = it holds dates
init-unused-mixed = it mixes numbers with other text, or its numbers can be read in two ways
init-unused-empty = it is empty
init-unused-constant = it is constant
init-unused-many-labels = it has { $levels } different labels
init-unused-codes = its { $levels } whole numbers may be codes, which have no slope
init-unused-gaps = { FORMAT($share, spec: ".0%") } of it is missing
init-unused-loses-rows = with the earlier covariates, too many rows would have a gap
init-unused-name = a formula cannot name it
init-unused-too-many-terms = there are too few failures for more terms, or too many terms for a first look
init-unused-collinear = the earlier covariates determine it
init-unused-level-without-failure = one of its levels has no failure

## On a terminal

init-numbered = { $number }) { $choice }
init-prompt =
    { $kind ->
        [typed] Your answer (Enter to decide later):
        [several] Numbers, one or more (Enter to decide later):
       *[one] Number (Enter to decide later):
    }
init-not-an-answer = '{ $reply }' is not an answer to this question.

## In the study

init-answer-with =
    { $several ->
        [true] Answer with one of these, or a list in brackets: { JOIN($values, with: ", ") }.
       *[false]
            { $count ->
                [1] Answer { JOIN($values, with: "") }.
                [2] Answer { JOIN($values, with: " or ") }.
               *[other] Answer with one of: { JOIN($values, with: ", ") }.
            }
    }
init-edit = { $meaning }: { JOIN($steps, with: ", and ") }.
init-edit-answer = answer { $value }
init-edit-write = write { QUOTED($lines) }
init-edit-delete = delete { QUOTED($keys) }
init-about-curves =
    { $grouped ->
        [true]
            The share surviving, with no model assumed.
            Each group has a curve, and the log-rank test compares them.
       *[false] The share surviving, with no model assumed.
    }
init-about-effects =
    The effect of each covariate. Take out any that was not known at time zero.
    A column of numbers has one slope, unless 'types' calls it a label.
init-about-families =
    Families of lifetimes, with their B10 and median lives.
    Add at: [100] for the reliability at that time.
init-about-zero-times =
    Some times are zero, which these families cannot take.
    Correct those rows, and switch these on.
init-about-causes = A Weibull for each cause. The other analyses count a failure of any cause.
init-about-frailty = Units with the same '{ $column }' may be alike. If every row is used, only this analysis allows for that.
init-about-life-test = A life test, in three families, with the B10 and median lives in normal use.
init-about-bayes =
    A Bayesian fit: remove the # to switch it on.
    It builds CmdStan once, unless you run with --engine stanli.
init-heading =
    Proposed by 'sobrevida init'.
    Check the guesses, answer any question, and run: sobrevida run { $study }
init-column-not-used = '{ $column }' is not used: { $reason }.

## For the report's readers

init-about-offers = For the report. To use one of these, remove its # and put in your own words.
init-offer-unit = the file does not give the unit of time
init-offer-event = what the event is called
init-offer-labels = a unit goes in brackets, as in Age (years)
init-offer-level = of every interval; a requirement often asks for 0.90
init-offer-bound = lower or upper gives one-sided limits
init-example-unit =
    { $field ->
        [survival] days
       *[reliability] hours
    }
init-example-event =
    { $field ->
        [survival] death
       *[reliability] breakdown
    }

## What the command prints

init-rows = { FORMAT($rows, spec: ",d") } rows.
init-study-exists = { $path } exists already, and is left as it is. Name another file with --output.
init-listed-guess = { $key }: { $value } ({ $remark })
init-listed-covariates = covariates: { JOIN($terms, with: ", ") }
init-listed-group = curves by: { $column }
init-listed-cluster = cluster: { $column }
init-listed-unused = not used: { $column } ({ $reason })
init-listed-question = { $key }: { $question }
init-answer-first = Before it can run, open the study and replace each { $placeholder } with your answer:
init-units =
    { $units ->
        [one] 1 unit
       *[other] { FORMAT($units, spec: ",d") } units
    }
init-subjects = { FORMAT($subjects, spec: ",d") } subjects in { FORMAT($rows, spec: ",d") } rows
init-understood =
    Understood: { $units }, { $failures ->
        [one] 1 failure
       *[other] { FORMAT($failures, spec: ",d") } failures
    }{ $has_unit ->
        [true] , in { $unit }.
       *[false] . The file does not give the unit of time.
    }{ $gaps ->
        [0] {""}
        [one] {" "}1 row gives no lifetime, and is left out.
       *[other] {" "}{ FORMAT($gaps, spec: ",d") } rows give no lifetime, and are left out.
    }
init-cannot-read = The study cannot run until this is mended: { $fault }
