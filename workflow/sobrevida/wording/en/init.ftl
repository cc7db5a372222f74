# What `sobrevida init` asks, prints, and writes in a study's comments.

## proposal/guesser.py

init-unused-candidate = it may be the { $key }

## proposal/covariates.py

init-unused-identifier = it seems to name the rows
init-unused-dates = it holds dates
init-unused-mixed = it mixes numbers with other text, or its numbers can be read in two ways
init-unused-constant = it is constant
init-unused-many-labels = it has { $levels } different labels
init-unused-gaps = { FORMAT($share, spec: ".0%") } of it is missing
init-unused-outcome = it may tell the outcome, or the time
init-unused-name = a formula cannot name it
init-unused-too-many-terms = there are too few failures for more terms, or too many terms for a first look
init-unused-collinear = the earlier covariates determine it

## proposal/outcome_columns.py

init-cause-remark = it names more than one way to fail: { QUOTED($found) }
init-censored-value-remark = guessed from the word: these units did not fail
init-ask-censored-value =
    { $blanks ->
        [true] '{ $column }' holds { QUOTED($found) } and empty cells.
       *[false] '{ $column }' holds { QUOTED($found) }.
    } Which marks a unit that did not fail? Answer "" for an empty cell, or if every unit failed.
init-guessed-from-name = guessed from its name
init-guessed-from-values = guessed from its values
init-event-value-remark = the value that means a failure; any other is censored
init-ask-event-value = '{ $column }' holds { QUOTED($found) }. Which of them means that the unit failed?
init-ask-event =
    Which column says whether a unit failed: { QUOTED($columns) }?
    If every unit failed, delete this key and the next.
init-ask-its-event-value = And which of its values means a failure?
init-no-censoring = No column seems to mark censored units, so every unit is taken to have failed.

## proposal/roles.py

init-ask-count =
    Is '{ $column }' the number of identical units in a row?
    If so, answer with its name; if not, delete this key.
init-ask-entry =
    Is '{ $column }' the age at which a unit was first observed?
    If so, answer with its name; if not, delete this key.

## proposal/time_columns.py

init-ask-date-format =
    How are the dates written? { $ambiguous ->
        [true] In '{ $text }', the day or the month may come first.
       *[false] '{ $text }' is not a date like the others, with a year of four digits.
    } Answer as "%d/%m/%Y", "%m/%d/%Y" or "%d/%m/%y", in quotes.
init-start-remark = the earlier of the two columns of dates
init-end-remark = the later; times are the days between
init-ask-observed-until =
    Some units have no '{ $column }'.
    On what date were they last seen running?
    Answer as 2024-12-31.
init-lower-remark = guessed from its name: the last time seen working
init-upper-remark = guessed from its name: the first time seen failed
init-guessed-from-plus = it has times such as 16+, which are censored
init-ask-start = Which column holds the date on which each life began: { QUOTED($columns) }?
init-ask-end = And which holds the date on which it ended, or was censored?
init-only-candidate = the only column that can be
init-no-times = { $source }: no column holds times, or a pair of dates. The columns are { QUOTED($columns) }.
init-ask-time = Which column holds the lifetimes: { QUOTED($columns) }?
init-ask-decimal =
    In '{ $column }', '{ $example }' can be read in two ways.
    Is the file's decimal mark "." or ","?
    Answer in quotes.

## proposal/writing.py

init-about-curves =
    { $grouped ->
        [true]
            The share surviving, with no model assumed.
            Each group has a curve, and the log-rank test compares them.
       *[false] The share surviving, with no model assumed.
    }
init-about-effects =
    The effect of each covariate.
    A column of numbers has one slope; write C(name) to treat it as labels.
init-about-families =
    Families of lifetimes, with their B10 and median lives.
    Add at: [100] for the reliability at that time.
init-about-zero-times =
    Some times are zero, which these families cannot take.
    Correct those rows, and switch these on.
init-about-causes = A Weibull for each cause. The other analyses count a failure of any cause.
init-about-bayes =
    A Bayesian fit: remove the # to switch it on.
    It builds CmdStan once, unless you run with --engine stanli.
init-rows = { $rows } rows.
init-heading =
    Proposed by 'sobrevida init'.
    Check the guesses, answer any question, and run: sobrevida run { $study }
init-column-not-used = '{ $column }' is not used: { $reason }.
init-study-exists = { $path } exists already, and is left as it is. Name another file with --output.
init-listed-guess = { $key }: { $value } ({ $remark })
init-listed-covariates = covariates: { JOIN($terms, with: ", ") }
init-listed-unused = not used: { $column } ({ $reason })
init-listed-question = { $key }: { $question }
init-answer-first = Before it can run, open the study and replace each { $placeholder } with your answer:
