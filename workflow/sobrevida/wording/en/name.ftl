# What readers see in place of a name in code. wording/vocabulary.py chooses among these.

name-event = { VOCABULARY() ->
    [survival] the event
   *[reliability] failure
  }
name-evident-event = { $event }
name-unit = { $singular ->
    [true] { $unit ->
        [seconds] second
        [minutes] minute
        [hours] hour
        [days] day
        [weeks] week
        [months] month
        [years] year
        [cycles] cycle
        [kilocycles] kilocycle
        [revolutions] revolution
       *[miles] mile
      }
   *[false] { $unit }
  }
name-measure = { $number } { $unit }
name-multiple = { $number } × { $unit }
name-case = { $case ->
    [average] at the mean of each term
   *[other] { $case }
  }
# For what has no title. These are the names that `init` gives.
name-title = { $name ->
    [data] data
    [curves] curves
    [effects] effects
    [families] families
    [causes] causes
    [frailty] frailty
    [exponential] exponential
    [lognormal] log-normal
    [loglogistic] log-logistic
   *[other] { $words }
  }

## Terms of a formula

name-intercept = intercept
name-term = { TERM($term) }
name-own-term = { $term ->
    [activation_energy] activation energy (eV)
    [power] exponent of the power law
   *[other] { $words }
  }
name-notation = { JOIN($parts, with: "") }
name-connective = { $word }
name-level = { $column }: { $level }
name-against = { $level } against { $base }
name-product = { JOIN($factors, with: " × ") }
name-basis =
    { $basis ->
        [spline] spline in { $name }
        [polynomial] polynomial in { $name }
       *[contrast] contrast of { $name }
    }{ $whole ->
        [true] {""}
       *[false] , part { $place }
    }

## Quantities

name-role =
    { $role ->
        [sigma] σ
        [sigma2] σ²
        [lambda] λ
        [alpha] α
        [tau] τ
        [w] level effect
        [kendall_tau] Kendall's τ
        [hazard_ratio] hazard ratio
        [excess] log odds of an excess zero
        [shape] shape
        [shape_at] shape
        [inner] inner shape
        [outer] outer shape
        [scale] scale
        [shape_scale] shape and scale
        [baseline] baseline
        [baseline_hazard] baseline hazard
        [coefficients] each coefficient
        [rate] rate
        [power] power
        [median] median
        [correlation] correlation
        [frailty_variance] frailty variance
        [acceleration_factor] acceleration factor
        [loglik] log-likelihood
        [loglik_of_logs] log-likelihood of the log times
        [log_increment] log increment of the baseline
        [cumulative_hazard] cumulative hazard
        [log_cumulative_hazard] log cumulative hazard
        [incidence] cumulative incidence
        [probability_first] chance of striking first
        [mean_life] { VOCABULARY() ->
            [survival] mean survival time
           *[reliability] mean life
          }
        [reliability] { -curve }
        [implied_reliability] implied { -curve }
        [system_reliability] { VOCABULARY() ->
            [survival] survival from all causes
           *[reliability] system reliability
          }
        [series_reliability] { VOCABULARY() ->
            [survival] survival of both
           *[reliability] reliability in series
          }
        [parallel_reliability] { VOCABULARY() ->
            [survival] survival of at least one
           *[reliability] reliability in parallel
          }
        [series_median] median time to the first of the two
        [parallel_median] median time to the last of the two
       *[other] { $words }
    }
-curve = { VOCABULARY() ->
    [survival] survival
   *[reliability] reliability
  }
name-role-of-term = { $role }, { $term }
name-quantile = { $is_median ->
    [true] { VOCABULARY() ->
        [survival] median survival time
       *[reliability] median life
      }
   *[false] { VOCABULARY() ->
        [survival] { $percent }% quantile
       *[reliability] B{ $percent } life
      }
  }
name-at = { $role ->
    [acceleration_factor] { $quantity } at { AMOUNT($column, STATED($at)) }
   *[other] { $quantity } at { TIME(STATED($at)) }
  }
name-of-unit = { VOCABULARY() ->
    [survival] subject { FORMAT($unit, spec: "d") }
   *[reliability] unit { FORMAT($unit, spec: "d") }
  }
name-at-level = at the { $percent }% level
name-of-size = n = { $size }
name-with-details = { $quantity } ({ JOIN($details, with: ", ") })

name-interval = { $bound ->
    [lower] one-sided lower { $percent }% bound
    [upper] one-sided upper { $percent }% bound
   *[both] { $percent }% interval
  }
