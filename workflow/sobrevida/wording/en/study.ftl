# Faults in a study file.

## study/base.py

study-unknown-key = '{ $key }' is not a known key. { $suggestion }
study-name-unusable =
    '{ $name }' cannot name a file.
    Use up to 100 letters, digits, '_' and '-', and start with a letter or a digit.
study-missing-choice = The key '{ $key }' is missing. { $suggestion }
study-unknown-choice = '{ $value }' is not a known { $key }. { $suggestion }
study-not-one-or-pair = This should be one text, or for paired lifetimes a list of two.

## study/dataset.py

study-not-a-separator = A separator is one sign, other than a quote, or one of { LIST($names) }.
study-key-not-beside = '{ $key }' cannot be given beside '{ $other }'.
study-order-needs-labels = Only labels have an order, and this column's type is '{ $kind }'.
study-correction-incomplete = A correction has either 'drop: true', or all of 'column', 'was' and 'now'.
study-unknown-encoding = '{ $name }' is not a known encoding. One example is 'windows-1250'.
study-times-needed = A data set needs either 'time', or both 'start' and 'end', or both 'lower' and 'upper'.
study-key-needs = '{ $key }' needs '{ $needed }'.
study-pairs-mismatched = 'time' and 'event' should both name one column, or both two.
study-pairs-cannot-take = Paired lifetimes cannot take '{ $key }'.
study-same-column = '{ $first }' and '{ $second }' name the same column.

## study/exhibits.py

study-table-source = A table needs exactly one of 'dataset', 'printed' and 'cells'.

## study/replication.py, study/claims.py and study/statements.py

study-bound-needed = Give 'above', 'below' or both; or else 'equals'.
study-reversal-misplaced = This needs '{ $bound }', and must not lie on the side of it that is claimed.
study-one-for-each-quantity = Give one of these for each of the 'quantities'.
study-comparison-needed = Give 'above', 'below' or 'equals'.
study-unknown-value = '{ $name }' is not among the 'values'. { $suggestion }
study-from-print-needs-recipe = Only a 'recipe' can start from the printed numbers.
study-impossible-needs-proof = Say under 'when' what this run must show for a number to be called impossible.

## study/loading.py

study-missing-key = The key '{ $key }' is missing.
study-not-a-mapping = This should be a set of 'key: value' pairs.
study-should-be-integer =
    { $unparsed ->
        [true] This should be a valid integer, unable to parse string as an integer
       *[false] This should be a valid integer
    }
study-should-be-number =
    { $unparsed ->
        [true] This should be a valid number, unable to parse string as a number
       *[false] This should be a valid number
    }
study-should-be-finite = This should be a finite number
study-should-be-flag =
    { $unparsed ->
        [true] This should be a valid boolean, unable to interpret input
       *[false] This should be a valid boolean
    }
study-should-be-text = This should be a valid string
study-should-be-list = This should be a valid list
study-should-be-choice = This should be { $choices }
study-these-or-that = { $others } or { $last }
study-should-be-within =
    { $relation ->
       *[greater_than] This should be greater than { $bound }
        [greater_than_equal] This should be greater than or equal to { $bound }
        [less_than] This should be less than { $bound }
        [less_than_equal] This should be less than or equal to { $bound }
    }
study-too-few-items =
    { $least ->
        [one] List should have at least 1 item, not { $count }
       *[other] List should have at least { $least } items, not { $count }
    }
study-should-match = String should match pattern '{ $pattern }'
study-invalid-value = { $detail }, not '{ $value }'.
study-invalid = { $detail }.
study-fault-of-key = { $key }: { $fault }
study-fault-at-key = { $path }, line { FORMAT($line, spec: "d") }, at { $key }: { $fault }
study-fault-at-line = { $path }, line { FORMAT($line, spec: "d") }: { $fault }
study-open-question =
    { $path }, line { FORMAT($line, spec: "d") }: { $question } Write the answer in place of { $placeholder }.
study-open-questions = { JOIN($questions, with: "\u000A") }
study-empty = { $path }: the study file is empty.
study-unreadable = { $path }: the study file cannot be read ({ $detail }).
study-repeated-key =
    { $path }, line { FORMAT($line, spec: "d") }: this is not valid YAML: '{ $key }' is given twice.
study-fault-in-file = { $path }: { $fault }
study-invalid-yaml = this is not valid YAML: { $detail }.
study-hint-tabs = Indent with spaces, not tabs.
study-hint-backslashes = In a path, write / for each backslash.
study-not-text = { $path }: the study file holds characters that are not text. Save it as UTF-8.

## study/study.py

study-name-taken-by-prior = An alternative prior of '{ $analysis }' takes this name.
study-name-taken-by-priors = The alternative priors of '{ $analysis }' take this name.
study-unknown-reference =
    { $kind ->
        [dataset] '{ $name }' is not a data set.
       *[analysis] '{ $name }' is not an analysis.
        [bayesian-analysis] '{ $name }' is not a Bayesian analysis.
        [bayesian-comparison] '{ $name }' is not a Bayesian comparison.
        [exhibit] '{ $name }' is neither a table nor a figure.
        [titled] '{ $name }' is not an analysis, a comparison or a data set.
        [member] '{ $name }' is not in that comparison.
        [with-alternatives] '{ $name }' is not an analysis with alternative priors.
    } { $suggestion }
study-names-alike = '{ $name }' and '{ $other }' differ at most in case.
study-name-reserved = The results use the name '{ $name }'. Choose another.
study-compared-twice = An analysis is listed twice.
study-compared-differ = Compared analyses must have the same '{ $key }'.
study-has-likelihood = { $analysis } has one of { $likelihood }
study-has-no-likelihood = { $analysis } has none
study-likelihoods-differ = These likelihoods cannot be compared: { JOIN($analyses, with: "; ") }.
study-nothing-to-do = A study needs at least one entry under 'analyses' or 'simulations'.
study-printed-needs-replication = Printed numbers need a 'replication' section.
