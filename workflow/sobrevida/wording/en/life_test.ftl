# Accelerated life tests.

life_test-relation = { $relation ->
    [arrhenius] Arrhenius relation, scale = exp(intercept + E / kT). T is in kelvin, and E is the activation
        energy in eV.
    [eyring] Eyring relation, scale = exp(intercept + E / kT) / T. T is in kelvin, and E is the activation
        energy in eV.
   *[inverse_power] inverse power relation, scale = exp(intercept) / stress^exponent.
  }
life_test-description =
    Accelerated life test in { COLUMN($stress) }. { $family } lifetimes, S(t) = { $survival }, follow
    the { $relation }
life_test-use-description =
    The scale, mean life, quantiles and reliability are at the use stress of { $stress }. An acceleration factor
    is the life there over the life at a tested stress.
life_test-gamma-rates-description =
    Model (9.5) of Uêda (2005). Lifetimes are exponential, and the rate λ of each level of { COLUMN($stress) }
    is drawn from a gamma distribution with shape exp(−intercept), whose mean follows the { $relation }
life_test-random-effect-description =
    Model (9.12) of Uêda (2005). Lifetimes are exponential, and the rate λ of each level of { COLUMN($stress) }
    is drawn from a gamma distribution with shape exp(w − intercept), whose mean follows the { $relation } The
    levels' effects w are normal, with standard deviation σ.

## Faults in the keys and the data

life_test-needs-unit =
    The { $relation } relation needs the temperature's unit: set 'stress_unit' to celsius, fahrenheit or kelvin.
life_test-takes-no-cases = A life test predicts at its 'use_stress', and takes no cases.
life_test-at-needs-use-stress = Reliability is reported at the use stress. Add 'use_stress'.
life_test-gamma-rates = a model with gamma rates
life_test-gamma-rates-not-here = Gamma rates need 'family: exponential' and 'method: bayes'.
life_test-gamma-rates-cannot-extrapolate =
    With gamma rates the coefficients do not measure the effect of stress, so they cannot be extrapolated. Remove
    '{ $key }' or 'level_rates'.
life_test-stress-too-low = { $thermal ->
    [true] a stress must be above absolute zero.
   *[false] a stress must be above zero.
  }
life_test-use-stress-too-low = { $thermal ->
    [true] The use stress must be above absolute zero.
   *[false] The use stress must be above zero.
  }
life_test-one-stress = { $source }, column '{ $column }': it is constant, and a relation needs two stresses.

## Warnings and tests

life_test-power-of-temperature =
    The inverse power takes the stress as it stands. That suits a range of temperature, not a temperature.
life_test-unit-contradicted =
    '{ COLUMN($column) }' seems to be in { $own }, but the 'stress_unit' is { $unit }, and the fit takes it so.
    If the data are right, set 'stress_unit: { $own }', and give any 'use_stress' in that unit.
life_test-not-a-temperature =
    '{ COLUMN($column) }' does not seem to be a temperature, but the { $relation } relation takes it for one.
    For a voltage, a load or a pressure, use 'relation: inverse_power'.
life_test-two-levels =
    Any relation fits two stress levels, so the data cannot check this one. The extrapolation rests on it.
life_test-gamma-rates-warning =
    In this model '{ QUANTITY($name) }' does not measure the effect of stress, since it also sets the rates' level, and the
    answer depends on the units of time and stress. Do not extrapolate from it.
life_test-common-shape = { $every_level ->
    [true] { life_test-parameter } is the same at every level
   *[false] { life_test-parameter } is the same at { PART($levels) }
  }
life_test-relation-holds = the levels' scales follow the relation
life_test-parameter = { $parameter ->
    [sigma] σ
   *[shape] the shape
  }
life_test-assumption-doubted =
    The data speak against the assumption that { $hypothesis } ({ P($p_value) }). The
    stresses may cause different kinds of failure, which would make an extrapolation unsafe.
life_test-stress-lengthens-life = In this fit a higher stress lengthens life. Check the stress column and its unit.

## Findings

life_test-stress = { $has_unit ->
    [true] { STATED($value) } { $unit }
   *[false] { AMOUNT($column, STATED($value)) }
  }
life_test-at-use-stress = at the use stress of { $stress }
life_test-slope =
    { $relation ->
        [inverse_power] The exponent of the power law
       *[other] The activation energy, in eV,
    } is { $value }{ $side ->
        [above] : a higher stress shortens life.
        [unjudged] .
        [below] { $relation ->
            [eyring] .
           *[other] : a higher stress lengthens life.
          }
       *[across] { $relation ->
            [eyring] .
           *[other] , which does not show that a higher stress shortens life.
          }
    }
life_test-factor-at = { $factor } at { $stress }
life_test-acceleration = Against use at { $stress }, the acceleration factor is { $factors }.
life_test-doubt-extrapolated =
    Extrapolated from the nearest tested stress, { $nearest }, by a factor of { TOLD($factor) } in life.
life_test-doubt-two-levels = Two stress levels cannot check the relation.
life_test-doubt-assumption = { $kind ->
    [relation] The stress levels do not follow the relation
   *[common_shape] The scatter of lives differs between the stress levels
  } ({ P($p_value) }).

## Plots

life_test-life-against-stress = Life against stress
life_test-probability-by-level = { $family } probability plot, by level
life_test-failed = failed
life_test-censored = censored
life_test-median = median
life_test-b10 = B10
life_test-extrapolated = extrapolated
life_test-use-tick = { $stress } (use)
life_test-test-common_shape = common shape
life_test-test-relation = life-stress relation
