# Prior distributions: their faults, and their descriptions.

## maths/priors.py

prior-mean = mean
prior-standard-deviation = standard deviation
prior-degrees-of-freedom = degrees of freedom
prior-location = location
prior-scale = scale
prior-shape = shape
prior-rate = rate
prior-log-mean = log mean
prior-log-standard-deviation = log standard deviation
prior-first-shape = first shape
prior-second-shape = second shape
prior-not-a-number = '{ $text }' is not a finite number.
prior-malformed = '{ $text }' is not a prior. Write one as in Stan, in quotes: "normal(0, 10)".
prior-unknown = '{ $name }' is not a known prior. { $suggestion }
prior-wrong-arguments = '{ $text }' should have the form { $name }({ LIST($arguments) }).
prior-argument-not-positive = The { $argument } in '{ $text }' must be positive.
prior-argument = { $name } { FORMAT($value, spec: ".4g") }
prior-in-words = { $distribution ->
    [inv_gamma] inverse gamma
    [student_t] Student's t
   *[other] { $distribution }
  } with { JOIN($arguments, with: " and ") }
