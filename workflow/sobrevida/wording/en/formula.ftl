# Formulas, and the cases that are made with them.

## How a formula is written

formula-has-tilde =
    '{ $formula }' should hold the covariates only, with no '~' and nothing before it. The data set's keys, such
    as `time` and `event`, name the outcome.
formula-invalid = '{ $formula }' is not a valid formula. Write a sum of terms, such as 'load + C(site)'.
formula-not-a-sum = '{ $formula }' should be a sum of terms, such as 'load + C(site)'.
formula-not-closed = '{ $formula }' is not a valid formula: a { $sign } is opened and never closed.
formula-not-opened = '{ $formula }' is not a valid formula: a { $sign } closes nothing.
formula-needs-plus = '{ $formula }' is not a valid formula. Put a + between one term and the next.
formula-needs-backticks = A formula needs backticks around the name '{ $column }'. Write { $written }.
formula-text-as-term = { $text } is a text, and not a term. For a column, write `{ $column }`, in backticks.
formula-sign-outside =
    '{ $formula }' is not a valid formula: { $sign } cannot stand between terms. A calculation goes inside I(),
    as in I(age > 50).
formula-number-outside =
    '{ $formula }' is not a valid formula: the number { $number } is not a term. A calculation goes inside I(),
    as in I(age / 10).
formula-power-outside =
    In a formula, '{ $written }' asks for interactions, and is no power. For the power, write
    I({ $base }^{ $power }).
formula-superscript = A formula cannot read '{ $written }' as a power. Write I({ $base }^{ $power }).
formula-nesting-unlike-r =
    Between terms, 'age %in% site' means 'site/age', which includes the effect of site. R leaves that effect out.
    For R's model, write : in place of %in%.
formula-subtracts-nothing =
    '{ $term }' is not in the model: between terms, a minus only removes a term. A difference goes inside I(),
    as in I(weight - ideal).
formula-term-invalid =
    '{ $term }' is not a valid term. Look in it for a comma or an operator that is missing or out of place.
formula-unknown-function = Formulas have no function '{ $function }'. The nearest is '{ $nearest }'.
formula-no-such-function =
    Formulas have no function '{ $function }'. Work the term out beforehand, and make it a column of the data.
formula-no-inner-quoting = Q() must be a whole term. Inside another, put backticks around the column's name.

## What R's formulas have, and these do not

formula-no-dot = A formula cannot use '.' for all the other columns. Name each covariate, as in 'load + site'.
formula-no-outcome =
    A formula holds the covariates only, so leave Surv() out. The data set's keys, such as `time` and `event`,
    name the outcome.
formula-no-gaps =
    is.na() is not available: a row with a gap in a column of the formula is dropped first. To keep such rows,
    add a column to the data that marks them, and fill the gaps.
formula-no-strata =
    strata() is not available. Fit each stratum as a data set of its own. Or make each of its columns a term,
    as in factor(site), which is another model: it gives each level a coefficient, and not a baseline of its own.
formula-no-interaction-function =
    interaction() is not available. For the same model, multiply the factors, as in factor(site) * factor(sex).
formula-no-cluster =
    cluster() is not available, nor are robust errors. To allow for rows that belong together, leave it out, and
    use `model: shared_frailty` with that column as its `cluster`.
formula-no-frailty =
    frailty() is not available in a formula. Leave it out, and use `model: shared_frailty`, which is parametric,
    with that column as its `cluster`.
formula-no-offset =
    offset() is not available. Write I() in its place to have the term's coefficient estimated, and not fixed
    at 1.
formula-no-time-transform =
    tt() is not available. Split each subject's time into rows, from `entry` to `time`, and give the term's
    value in each row as a column of the data.
formula-no-penalised-spline =
    pspline() is not available. For a smooth effect with no penalty, write a natural spline, as in
    ns(age, df=4).

## A term that cannot be worked out

formula-term-fault = { $source }, term '{ $term }': { $fault }
formula-cannot-be-evaluated = It cannot be evaluated. Check the number and the kind of its arguments.
formula-terms-do-not-combine =
    { $source }: the formula cannot be evaluated, though each factor in it can. Check its interactions.
formula-unknown-argument = The argument '{ $argument }' is not known here.
formula-single-equals = To test whether two values are equal, write == and not =.
formula-basis-arguments = { $function ->
    [poly] It cannot be evaluated. Give it one column and a whole degree, as in poly(age, 2).
   *[other] It cannot be evaluated. Give it one column and a whole df of 3 or more, as in { $function }(age, df=4).
  }
formula-needs-numbers =
    It needs numbers, and '{ $column }' holds labels. Use the column as a term by itself, or compare it with one
    of its labels, in quotes.
formula-number-compared-with-text = It compares numbers with '{ $text }', which is not a number.
formula-not-one-for-each-row = It should give a value for each row, and does not.
formula-one-level = It has the same level in every row, so it has no effect to estimate.
formula-too-many-levels = It has { $levels } levels, and the limit is { $limit }.
formula-no-level = It leaves some rows with no level.
formula-levels-left-out = Its `levels` leave out { QUOTED($levels) }. List every value that occurs.
formula-labels-do-not-match = Give one label for each level, in this order: { QUOTED($levels) }.
formula-level-unclear = The labels { QUOTED($levels) } are the same number. Write the one that you mean in quotes.
formula-reference-unclear =
    ref={ $number } could be the label '{ $number }', or the level in that place, which is '{ $level }'. Write
    the label that you mean in quotes.
formula-places-or-numbers =
    The labels are numbers, and R would give each level's place instead. For the numbers, write as.character()
    around the factor, inside as.numeric().
formula-labels-have-no-order =
    The labels are not numbers, and have no order. To number them from 1, give the order, as in
    as.numeric(factor(grade, levels=c('low', 'high'))).
formula-breaks-repeat = Its breaks should all differ, and are { $breaks }.
formula-outside-breaks = { $at_end ->
    [true] The value { $value } lies on an end that no interval includes. Add include.lowest=TRUE.
   *[false] The value { $value } lies in none of its intervals. Give breaks that go beyond it, such as -Inf and Inf.
  }
formula-knots-at-ends =
    Its knots, { $knots }, should lie strictly between { $low } and { $high }. Give it a smaller df, or such
    knots in place of df.
formula-outside-spline =
    The value { $value } lies outside the spline's range, from { $low } to { $high }. Use ns(), which goes on
    in a straight line.

## The design

formula-write-as-labels = { $fault } For labels, write C({ $column }).
formula-constant-column = { $source }, column '{ $column }': it is constant, so it has no effect to estimate.
formula-not-finite = the formula gives no finite number here.
formula-collinear = { COUNT($terms) ->
    [one] { $source }: { QUOTED($terms) } is constant. { $advice }
   *[other] { $source }: { QUOTED($terms) } are collinear. { $advice }
  }
formula-remove-term = Remove '{ $term }' from the formula.
formula-subtract-term = Leave that interaction out, by ending the formula with '- { $term }'.
formula-fewer-columns = The data have too few different values for '{ $term }'. Give it a smaller degree or df.
formula-centre-spline = The columns of '{ $term }' add up to 1. Give it the argument constraints='center'.
formula-spline-has-intercept = '{ $term }' has an intercept of its own. Leave out its argument `intercept`.
formula-knots-unlike-r =
    The knots of '{ TERM($term) }' are set by the rows that are fitted. R also counts the rows that are dropped, so its
    fit differs. For R's knots, write knots=c({ $knots }) in place of the df.
formula-condition-unlike-r =
    In '{ $term }', the condition { $condition } counts as 0 or 1. R would also give a coefficient to the rows in
    which it is false. For R's model, put the condition inside factor().
formula-uses-outcome =
    The formula uses '{ COLUMN($column) }', which is the data set's `{ $key }` and so part of the outcome. An outcome
    cannot explain itself, so no estimate here is an effect on { VOCABULARY() }. Remove it from the formula.
formula-group-is-outcome =
    The groups are made by '{ COLUMN($column) }', which is the data set's `{ $key }` and so part of the outcome. They
    differ by construction, so their curves and tests say nothing about { VOCABULARY() }.
formula-compares-with-absent-label =
    The formula compares '{ COLUMN($column) }' with '{ $label }', which never occurs in it. { $suggestion }

## Cases and new rows

formula-not-row-by-row =
    A term of the formula depends on the other rows, as a rank or a mean within groups does, so it has no
    value for a unit that is not in the data. Make that term a column of the data, and give it for each new
    unit.
formula-not-row-by-row-with-counts =
    A term of the formula depends on the order of the rows, as a running total does, so the units that one
    row counts would differ in it. Make that term a column of the data.
formula-unknown-label = '{ $label }' never occurs. { $suggestion }
formula-case-not-a-number = '{ $text }' is not a number.
formula-case-unknown-column = The formula has no '{ $column }'. { $suggestion }
formula-case-lacks-value = Give '{ $column }' a value.
formula-case-not-finite = The formula gives no finite number for these values.
formula-case-outside = Case '{ CASE($case) }' lies outside the data in { TERM($terms) }.
