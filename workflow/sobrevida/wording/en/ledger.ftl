# The replication ledger: a verdict on each number that a publication prints.

## What each verdict means

ledger-means-reproduced = the model as stated gives the printed number
ledger-means-predicted = explained by a reconstruction that takes no constant or datum from that table's numbers
ledger-means-fitted =
    explained by a reconstruction with a constant or a datum taken from that table's numbers, which is weaker evidence
ledger-means-impossible = it differs, and a calculation in this run shows that no such analysis could give it
ledger-means-misprint = a typographical slip, with its evidence
ledger-means-differs = neither the model as stated nor a reconstruction gives the printed number
ledger-means-no-data = the data are not available
ledger-means-not-comparable = the number describes the authors' own run

## Reasons, some of which follow the study's own

ledger-fitted = A constant or a datum of the reconstruction was taken from this table's own numbers.
ledger-from-print = The reconstruction starts from printed values.
ledger-unreliable = Our own fit failed its diagnostics, so this number cannot be judged.
ledger-misprint-disagrees = A misprint for { $meant } was suspected, but that does not agree either.
ledger-misprint-unchecked = Nothing in this run checks that.
ledger-not-borne-out = A reconstruction gives this number, but this run does not bear out the evidence for it.
ledger-unexplained = No cause is known.
ledger-borderline =
    The gap is within Monte Carlo error of the tolerance, so another seed may change this verdict.

## The gap. The print lies $gap from $value, and $allowed is the most that agrees on that side.

ledger-source =
    { $version ->
        [reconstructed] The reconstruction
       *[computed] The model as stated
    }
ledger-gap =
    { $source } gives { ROUND($value, $value_digits) }: the print is { ROUND($gap, $gap_digits) } { $is_above ->
        [true] higher
       *[false] lower
    }, where { ROUND($allowed, $gap_digits) } is allowed.
ledger-gives = { $source } gives { ROUND($value, digits: 4) }.
ledger-gives-none = { $source } has no such value.
ledger-gives-unsteady =
    { $source } gives { ROUND($value, digits: 3) }, but { $simulated ->
        [true] that is ruled by a few samples and has no Monte Carlo error
       *[false] the posterior has no SD
    }, so no printed number can be said to agree.

## In place of a finding of the study's account

ledger-account-without-data = This could not be checked, since the data are not available.
ledger-account-fails = This run does not bear out the finding that the study has here.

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
ledger-not-printed = Table '{ $table }' prints no '{ $statistic }' of '{ $quantity }' for { $analysis }.
ledger-selects-no-row = This selects no printed number.
ledger-no-stated-prior = { $analysis } states no prior for '{ $quantity }'. { $suggestion }
