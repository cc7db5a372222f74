# What readers see in place of a name in code. wording/vocabulary.py chooses among these.

name-event = { VOCABULARY() ->
    [survival] the event
   *[reliability] failure
  }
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
       *[miles] mile
      }
   *[false] { $unit }
  }
name-measure = { $number } { $unit }

name-intercept = intercept
name-term = { TERM($term) }
name-level-against = { COLUMN($column) }: { LEVEL($column, $level) } against { LEVEL($column, $base) }

name-role =
    { $role ->
        [sigma] σ
        [sigma2] σ²
        [lambda] λ
        [alpha] α
        [tau] τ
        [kendall_tau] Kendall's τ
        [shape_at] shape
        [loglik] log-likelihood
        [loglik_of_logs] log-likelihood of the log times
        [probability_first] chance of striking first
        [reliability] { VOCABULARY() }
       *[other] { $words }
    }
name-role-of-term = { $role }, { $term }
name-quantile = { $is_median ->
    [true] median
   *[false] { $percent }% quantile
  }
name-at = { $role ->
    [acceleration_factor] { $quantity } at { STATED($at) }
   *[other] { $quantity } at { TIME(STATED($at)) }
  }
name-of-unit = unit { FORMAT($unit, spec: "d") }
name-at-level = { $percent }% interval
name-of-size = n = { $size }
name-with-details = { $quantity } ({ JOIN($details, with: ", ") })

name-interval = { $bound ->
    [lower] one-sided lower { $percent }% bound
    [upper] one-sided upper { $percent }% bound
   *[both] { $percent }% interval
  }
