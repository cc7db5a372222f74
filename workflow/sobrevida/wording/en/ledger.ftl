# The replication ledger: a verdict on each number that a publication prints.

## What each verdict means

ledger-means-reproduced = the model as stated gives the printed number
ledger-means-explained = it does not, but a reconstruction that we inferred from the numbers does
ledger-means-misprint = a typographical slip, with its evidence
ledger-means-differs = nothing that we tried gives the printed number
ledger-means-no-data = the data are not available
ledger-means-not-comparable = the number describes the authors' own run

## Reasons. $reason is the study's own.

ledger-fitted = { $reason } The reconstruction's constants were fitted to these very numbers.
ledger-unreliable = Our own fit failed its diagnostics, so this number cannot be judged.
ledger-misprint-disagrees = A misprint for { $meant } was suspected, but that does not agree either.
ledger-no-such-value = The model as stated gives no such value.
ledger-neither-agrees = Neither the model as stated nor our reconstruction gives this number.
ledger-unexplained = The model as stated gives another number, and we know of no explanation.
ledger-borderline =
    The gap is within Monte Carlo error of the tolerance, so another seed may change this verdict.

## The lines of a table that sets the print beside our values

ledger-version-printed = printed
ledger-version-computed = as stated
ledger-version-reconstructed = reconstructed

## Faults in the printed numbers, or in what a study declares about them

ledger-not-a-number = '{ $text }' is not a number.
ledger-listed-twice = the same number is listed twice.
ledger-recipe-not-loaded = The recipe cannot be loaded: { $error }.
ledger-unknown-analysis = '{ $analysis }' is not an analysis. { $suggestion }
ledger-unknown-quantity = { $analysis } has no '{ $quantity }'. { $suggestion }
ledger-unknown-statistic = '{ $quantity }' has no '{ $statistic }'. { $suggestion }
ledger-unknown-table = { $file } has no table '{ $table }'. { $suggestion }
ledger-not-cross-validated = { $analysis } has '{ $quantity }' only if it is Bayesian and in a comparison.
ledger-selects-nothing = This selects no printed number that an earlier entry leaves.
ledger-no-stated-prior = { $analysis } states no prior for '{ $quantity }'. { $suggestion }
