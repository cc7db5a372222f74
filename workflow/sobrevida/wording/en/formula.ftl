# Formulas, and the cases that are made with them.

formula-has-tilde = '{ $formula }' should hold the covariates only, with no '~'.
formula-invalid = '{ $formula }' is not a valid formula: { $detail }
formula-not-a-sum = '{ $formula }' should be a sum of terms, such as 'load + C(site)'.
formula-cannot-be-evaluated = { $source }: the formula cannot be evaluated: { $detail }
formula-write-as-labels = { $fault } For labels, write C({ $column }).
formula-constant-column = { $source }, column '{ $column }': it is constant, so it has no effect to estimate.
formula-not-finite = the formula gives no finite number here.
formula-collinear = { COUNT($terms) ->
    [one] { $source }: { QUOTED($terms) } is constant. Remove '{ $last }' from the formula.
   *[other] { $source }: { QUOTED($terms) } are collinear. Remove '{ $last }' from the formula.
  }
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
formula-case-outside = Case '{ $case }' lies outside the data in { $terms }.
