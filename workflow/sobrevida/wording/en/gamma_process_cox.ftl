# Cox regression with a gamma-process prior on its baseline.

gamma_process_cox-name = the gamma-process Cox model
gamma_process_cox-description =
    Cox regression on grouped times: h(t) = h₀(t) exp(x′β), so a positive coefficient shortens { -life }. The baseline
    is that of a { -unit } at the covariates' means. { $prior_on ->
        [hazard] The baseline hazard is constant within each interval, and can only rise: its increments have
       *[cumulative_hazard] The cumulative baseline hazard has
    } a gamma-process prior, with confidence { $confidence }.
gamma_process_cox-beyond-the-baseline = The baseline ends at the largest time, which is { TIME(STATED($last)) }.
gamma_process_cox-guess-must-rise = A prior on the hazard needs a guess that rises: give a shape above 1.
gamma_process_cox-hazard-falls =
    The data's hazard falls with time, which this prior cannot express. Put it on the cumulative hazard.
gamma_process_cox-baseline-prior =
    a gamma process about the Weibull with shape { TOLD($shape) } and scale
    { TIME(TOLD($scale)) }, on { $intervals } intervals
gamma_process_cox-cases = The cases
gamma_process_cox-at-the-means = At the covariates' means

## Words that follow the vocabulary

-life = { VOCABULARY() ->
    [survival] survival
   *[reliability] life
  }
-unit = { VOCABULARY() ->
    [survival] subject
   *[reliability] unit
  }
