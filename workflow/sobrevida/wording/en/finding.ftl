# What a sound fit shows.

finding-number = { ROUND($centre, digits: 3) }
finding-at-least = { ROUND($centre, digits: 3) } (at least { ROUND($lower, digits: 3) })
finding-interval = { ROUND($centre, digits: 3) } ({ ROUND($lower, digits: 3) } to { ROUND($upper, digits: 3) })
finding-beyond-the-times = beyond the times observed
finding-more = The table has { $count } more like these.
finding-value = { $name } is { $value }.
finding-effect-on-life =
    { $is_level ->
        [true] { $name }, against the base level,
       *[false] One unit more of { $name }
    } multiplies life by { $ratio }: { $side ->
        [above] longer lives
        [below] shorter lives
       *[across] no clear effect
    }.
finding-effect-on-hazard =
    { $is_level ->
        [true] { $name }, against the base level,
       *[false] One unit more of { $name }
    } multiplies the hazard by { $ratio }: { $side ->
        [above] shorter lives
        [below] longer lives
       *[across] no clear effect
    }.
finding-not-effects-alone = { COUNT($names) ->
    [one] The coefficient of { $names } is not the effect of one covariate with all else fixed.
   *[other] The coefficients of { $names } are not each the effect of one covariate with all else fixed.
  } To see the effects, compare predictions for chosen units.
finding-shape =
    { $labelled ->
        [true] For { $labels }, the
       *[false] The
    } shape is { $value }: { $side ->
        [above] the hazard rises with age, as in wear-out
        [below] the hazard falls with age, as in early failures
       *[across] the hazard may be constant
    }.
finding-median = { $labelled ->
    [true] For { $labels }, the median life is { $value }.
   *[false] The median life is { $value }.
  }
finding-quantile = { $labelled ->
    [true] For { $labels }, the time by which { $percent }% fail is { $value }.
   *[false] The time by which { $percent }% fail is { $value }.
  }
finding-reliability = { $labelled ->
    [true] For { $labels }, the share that survives time { FORMAT($time, spec: ".12g") } is { $value }.
   *[false] The share that survives time { FORMAT($time, spec: ".12g") } is { $value }.
  }
finding-kendall-tau = Kendall's tau between lifetimes that belong together is { $value }.
