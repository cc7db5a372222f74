title: "Barriga, Louzada Neto and Cancho (2009): a bivariate Weibull"
description: >-
  The paper joins two Weibull lifetimes by Morgenstern's copula, whose parameter τ measures their dependence, and fits
  three data sets. Its α is a shape, λ a rate, and σ the inverse of a shape. The last subscript says which lifetime of
  the pair is meant. Figures are drawn from their captions.

sampler: {draws: 5000, min_ess_bulk: 4000}
require_reliable: true

standalone_figures: false

datasets:
  cable_times: &cables
    path: ../../data/barriga2009/cables.csv
    time: [t1_minutes, t2_minutes]
    divide_by: 60
    time_unit: hours
    description: The time until a defect starts in a cable's insulation, and from then until it fails, after Lawless (2003).
  cable_times_228:
    <<: *cables
    description: The cables, with the first time that the printed results suggest.
    corrections:
      - {row: 2, column: t1_minutes, was: 288, now: 228, reason: We inferred this value from Tables 2 and 4.}
  retinopathy:
    path: ../../data/barriga2009/retinopathy.csv
    time: [time_treated_months, time_control_months]
    event: [event_treated, event_control]
    time_unit: months
    description: Months until loss of sight in the treated and the untreated eye, from Huster et al. (1989).
  achcar:
    path: ../../data/barriga2009/achcar.csv
    time: [years_to_mild, years_to_severe]
    event: [mild, severe]
    time_unit: years
    description: Years until mild and until severe retinopathy in 71 patients, from Achcar et al. (2005).
    if_absent: >-
      They are not public. If you have them, save them as achcar.csv in the folder that external_data names, with the
      columns that data/barriga2009/README.md lists.

analyses:
  cables: &cables_fit
    dataset: cable_times
    model: bivariate_weibull
    method: bayes
    priors: {shape: "gamma(0.001, 0.001)", rate: "gamma(0.001, 0.001)", tau: "beta(1, 1)"}
    alternative_priors:
      a: {shape: "gamma(0.1, 0.1)", rate: "gamma(0.1, 0.1)", tau: "beta(0.5, 0.5)"}
      b: {shape: "gamma(0.01, 0.01)", rate: "gamma(0.01, 0.01)", tau: "beta(2, 2)"}
      c: {shape: "gamma(0.00001, 0.00001)", rate: "gamma(0.00001, 0.00001)", tau: "beta(3, 3)"}
    levels: [0.5, 0.75, 0.8, 0.85, 0.9]
    at: [0, 0.01, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 3, 3.5, 4, 5]
  cables_228: {<<: *cables_fit, dataset: cable_times_228, alternative_priors: {}}
  cables_mle: {dataset: cable_times, model: bivariate_weibull, description: Not in the paper.}

  huster:
    dataset: retinopathy
    model: bivariate_weibull
    method: bayes
    formula: adult
    priors: &regression_priors {coefficients: "normal(0, 10)", sigma: "inv_gamma(0.001, 0.001)", tau: "beta(2, 2)"}
  huster_mle: {dataset: retinopathy, model: bivariate_weibull, formula: adult, description: Not in the paper.}

  achcar_dependent: &achcar
    dataset: achcar
    model: bivariate_weibull
    method: bayes
    formula: female + non_white + hypertension + nephropathy + neuropathy + control_good + control_fair
    priors: {<<: *regression_priors, tau: "beta(1, 1)"}
    levels: [0.5, 0.75, 0.8, 0.85, 0.9, 0.92]
    sampler: {adapt_delta: 0.99}
  achcar_independent: {<<: *achcar, independent: true}

calculations:
  first_time:
    recipe: sobrevida.papers.barriga2009:first_time
    analyses: [cables, cables_228]
    from_print: true
    description: How far the means of Tables 2 and 4 lie from ours on average, in posterior SDs, with each first time.
  table_5_bounds:
    recipe: sobrevida.papers.barriga2009_priors:bounds
    analyses: [cables, cables_228, cables-a, cables-b, cables-c]
    from_print: true
    description: >-
      Two limits on what Table 5 could hold. First, each pair multiplies the likelihood by 1 + τk, with k between −1
      and 1. So for any 17 pairs, a beta(r, r) prior leaves (1 + τ)/2 stochastically below beta(17 + r, r). Second, any
      prior on τ gives a mixture of the posteriors at fixed τ, which we find by quadrature, with each block's gamma
      priors and with either first time. A mixture's mean and quantiles lie among theirs, and its SD is no less than
      the least of theirs. Listed are the printed shapes and rates that agree with no such mixture, even with the
      usual allowance for rounding and for Monte Carlo error.
  age_effects:
    recipe: sobrevida.papers.barriga2009:age_effects
    analyses: huster
    description: >-
      More on the posterior of β₁₁ and β₁₂, the effects of adult onset on log time in the treated and the untreated
      eye. Their difference is positive if the treatment does more for patients who were diagnosed as adults.
  huster_counts:
    recipe: sobrevida.papers.barriga2009:huster_counts
    analyses: huster_mle
    description: The counts that the text gives for the retinopathy data.

titles:
  cables: the cables' posterior
  cables-a: the cables' posterior under the first priors of Table 5
  cables-b: the cables' posterior under the second priors of Table 5
  cables-c: the cables' posterior under the third priors of Table 5
  cables_228: the cables' posterior with a first time of 228 minutes
  cables_mle: the maximum-likelihood fit to the cables
  huster: the Bayesian regression for Huster's patients
  huster_mle: the maximum-likelihood regression for Huster's patients
  first_time: the comparison of the two first times
  table_5_bounds: the bounds on Table 5
  age_effects: the posterior of the age effects
  huster_counts: the counts of Huster's patients
  achcar_dependent: the regression for Achcar's patients
  achcar_independent: the regression for Achcar's patients with independent times
  cable_times: the 17 cables
  cable_times_228: the cables with a first time of 228 minutes
  retinopathy: Huster's 197 patients
  achcar: Achcar's 71 patients

symbols:
  "shape[*]": α_*
  "rate[*]": λ_*
  "scale[*]": 1/λ_*
  "sigma[*]": σ_*
  tau: τ
  "tau[*]": τ, * interval
  kendall_tau: Kendall's coefficient
  correlation: ρ
  "mean_life[*]": E(T_*)
  "series_reliability[*]": R(*), in series
  "parallel_reliability[*]": R(*), in parallel
  "reliability[*, 1]": R₁(*)
  "reliability[*, 2]": R₂(*)
  "Intercept[*]": β₀_*
  "adult[*]": β₁_* (adult onset)
  "female[*]": β₁_* (sex)
  "non_white[*]": β₂_* (skin colour)
  "hypertension[*]": β₃_* (hypertension)
  "nephropathy[*]": β₄_* (nephropathy)
  "neuropathy[*]": β₅_* (neuropathy)
  "control_good[*]": β₆_* (good glycaemic control)
  "control_fair[*]": β₇_* (fair glycaemic control)
  loglik: log-likelihood
  loglik_of_logs: log-likelihood of the log times
  two_log_bayes_factor: twice the log Bayes factor
  two_mean_loglik_difference: twice the difference in mean log-likelihood
  "distance[*]": average distance with * minutes
  greatest_upper_limit: greatest upper 95% limit of τ for r = 3
  greatest_that_agrees: greatest printed limit that could agree with it
  "nearest[cables-c, shape[*], *]": third block, α_*, *, bound over all priors on τ
  "nearest[cables-c, rate[*], *]": third block, λ_*, *, bound over all priors on τ
  "beyond[cables-c, shape[*], *]": third block, α_*, *, excess over the allowance
  "beyond[cables-c, rate[*], *]": third block, λ_*, *, excess over the allowance
  out_of_reach: printed numbers out of reach
  "lower_90[adult[*]]": β₁_*, lower 90% limit
  "upper_90[adult[*]]": β₁_*, upper 90% limit
  "difference[median]": β₁₁ − β₁₂, median
  "difference[*]": β₁₁ − β₁₂, * 95% limit
  treated_positive: P(β₁₁ > 0)
  control_negative: P(β₁₂ < 0)
  difference_positive: P(β₁₁ > β₁₂)
  n_patients: Patients
  percent_censored_treated: Treated eyes censored (%)
  percent_censored_control: Untreated eyes censored (%)
  percent_juvenile: Diagnosed before the age of 20 (%)

contents:
  "5.1 The cables": [table_1, table_2, table_3, figure_1, table_4, table_5]
  "5.2.1 Huster's patients": [text_5_2_1, figure_2, table_6]
  "5.2.2 Achcar's patients": [table_7, table_8, table_9, table_10, text_5_2_2]

tables:
  table_1:
    title: Table 1
    caption: Minutes until a defect starts in each of 17 cables (t₁), and from then until the cable fails (t₂).
    dataset: cable_times
    headings: {specimen: Cable, t1_minutes: t₁, t2_minutes: t₂}
  table_2:
    title: Table 2
    caption: The posterior of the bivariate Weibull model for the cables, with times in hours.
    printed: 2
    stub: Parameter
    columns:
      - &mean {label: Mean, statistic: mean}
      - {label: Median, statistic: median}
      - &sd {label: SD, statistic: sd}
      - &lower {label: Lower, group: 95% interval, statistic: lower}
      - &upper {label: Upper, group: 95% interval, statistic: upper}
      - &rhat {label: R-hat, statistic: rhat}
  table_3:
    title: Table 3
    caption: Credible intervals for the cables' dependence parameter τ.
    printed: 3
    stub: Level
    symbols: &levels {"tau[*]": "*"}
    columns: &limits
      - {label: Lower, statistic: lower}
      - {label: Upper, statistic: upper}
  table_4:
    title: Table 4
    caption: The reliability at t₀ hours of two parts with the cables' lifetimes, joined in series and in parallel.
    printed: 4
    stub: t₀
    symbols: {"series_reliability[*]": "*", "parallel_reliability[*]": "*"}
    columns:
      - {label: Mean, group: In series, quantity: "series_reliability[*]", statistic: mean}
      - {label: SD, group: In series, quantity: "series_reliability[*]", statistic: sd}
      - {label: Mean, group: In parallel, quantity: "parallel_reliability[*]", statistic: mean}
      - {label: SD, group: In parallel, quantity: "parallel_reliability[*]", statistic: sd}
  table_5:
    title: Table 5
    caption: >-
      The cables' posterior under three other priors. Each shape is gamma(a, b), each rate gamma(p, q), and (1 − τ)/2 is
      beta(r, r).
    printed: 5
    stub: Parameter
    blocks:
      - {label: "a = b = p = q = 0.1, r = 0.5", analysis: cables-a}
      - {label: "a = b = p = q = 0.01, r = 2", analysis: cables-b}
      - {label: "a = b = p = q = 0.00001, r = 3", analysis: cables-c}
    columns: [*mean, *sd, *lower, *upper]
  text_5_2_1:
    title: Section 5.2.1
    caption: What the text says of Huster's patients.
    printed: text 5.2.1
    columns: &value [{label: Value, statistic: value}]
  table_6:
    title: Table 6
    caption: The posterior of the regression of log time until loss of sight on the age at diagnosis, for Huster's patients.
    printed: 6
    stub: Parameter
    blocks:
      - {label: Treated eye (T₁), quantity: "*[1]"}
      - {label: Untreated eye (T₂), quantity: "*[2]"}
      - &dependence {label: Dependence, quantity: tau}
    columns: &summaries [*mean, *sd, *lower, *upper, *rhat]
  table_7:
    title: Table 7
    caption: The posterior of the regression of log time until retinopathy, for Achcar's patients.
    printed: 7
    stub: Parameter
    blocks:
      - &mild {label: Mild retinopathy, quantity: "*[1]"}
      - &severe {label: Severe retinopathy, quantity: "*[2]"}
      - *dependence
    columns: *summaries
  table_8:
    title: Table 8
    caption: Credible intervals for the dependence parameter τ of Achcar's patients.
    printed: 8
    stub: Level
    symbols: *levels
    columns: *limits
  table_9:
    title: Table 9
    caption: The posterior of the regression for Achcar's patients, with τ held at zero.
    printed: 9
    stub: Parameter
    blocks: [*mild, *severe]
    columns: *summaries
  table_10:
    title: Table 10
    caption: >-
      The two regressions for Achcar's patients, compared. The paper calls these log marginal likelihoods. As they have
      SDs, we read them as the posterior of the log-likelihood.
    printed: 10
    blocks: [*mean, *sd]
    columns:
      - {label: Dependent, analysis: achcar_dependent}
      - {label: Independent, analysis: achcar_independent}
  text_5_2_2:
    title: Section 5.2.2
    caption: The text's measure of the evidence for dependence in Achcar's patients.
    printed: text 5.2.2
    columns: *value

figures:
  figure_1:
    title: Figure 1
    caption: Histograms of the cables' marginal posteriors, with times in hours.
    kind: chains
    analysis: cables
    reconstructed: cables_228
    quantities: ["shape[1]", "shape[2]", "rate[1]", "rate[2]", tau, "mean_life[1]", "mean_life[2]"]
    show: histogram
    split: none
  figure_2:
    title: Figure 2
    caption: Kaplan-Meier curves for each eye of Huster's patients, by the age at which diabetes was diagnosed.
    kind: recipe
    recipe: sobrevida.papers.barriga2009:curves_by_onset
    analyses: huster_mle

replication:
  citation: >-
    Barriga, G. D. C., Louzada Neto, F. and Cancho, V. G. (2009). Um modelo de regressão Weibull bivariado para dados de
    sobrevivência. Revista Brasileira de Biometria 27(1), 51-69.
  printed: ../../data/barriga2009/printed.csv

  not_comparable:
    - {rows: {statistic: rhat}, reason: It describes the authors' own chains.}

  reconstructions:
    - rows: {analysis: cables}
      analysis: cables_228
      fitted_to: [2, 4]
      changed: The first cable's first time is 228 minutes, where Table 1 has 288.
      reason: The print matches a first time of 228 minutes, where Table 1 has 288.
    - &uniform_tau
      rows: {analysis: cables-a}
      analysis: cables_228
      recipe: sobrevida.papers.barriga2009_priors:uniform_tau
      arguments: {prior: "gamma(0.1, 0.1)"}
      fitted_to: [2, 4]
      changed: The prior of τ stays uniform in every block, and the first cable's first time is 228 minutes, not 288.
      reason: The print matches a fit in which the prior of τ stays uniform, and the first time is 228 minutes.
    - {<<: *uniform_tau, rows: {analysis: cables-b}, arguments: {prior: "gamma(0.01, 0.01)"}}
    - <<: *uniform_tau
      rows: {analysis: cables-c, quantity: tau, statistic: upper}
      arguments: &last_block {prior: "gamma(0.00001, 0.00001)"}
      values:
        bound: &bound {analysis: table_5_bounds, quantity: greatest_upper_limit}
        with_error: &with_error {analysis: table_5_bounds, quantity: greatest_that_agrees}
      when: {value: printed, above: with_error}
      reason: >-
        Under the stated prior, no 17 pairs could give a limit above {bound}. The print matches a fit in which the prior
        of τ stays uniform, and the first time is 228 minutes.
    - {<<: *uniform_tau, rows: {analysis: cables-c}, arguments: *last_block}

  misprints:
    - rows: {table: 6, quantity: "sigma[2]", statistic: [mean, sd]}
      values:
        other: {printed_in: 7, analysis: achcar_dependent, quantity: "sigma[2]", statistic: "{statistic}"}
      when: {value: printed, equals: other}
      reason: It repeats the {other} that Table 7 has for σ₂, from other data. Ours is {computed}.
    - rows: {table: 6, quantity: "sigma[2]", statistic: lower}
      values:
        other: {printed_in: 6, analysis: huster, quantity: "adult[2]", statistic: lower}
      when: [{value: printed, equals: -0.944}, {value: other, above: -0.9445, below: -0.9435}]
      reason: σ₂ cannot be negative. This is the {other} of the line above, rounded. Ours is {computed}.
    - rows: {table: 6, quantity: "sigma[2]", statistic: upper}
      values:
        other: {printed_in: 6, analysis: huster, quantity: "adult[2]", statistic: upper}
      when: {value: printed, equals: other}
      reason: It repeats the {other} of the line above. Ours is {computed}.
    - rows: {table: 7, quantity: "sigma[2]", statistic: [lower, upper]}
      values:
        other: {printed_in: 7, analysis: achcar_dependent, quantity: "sigma[1]", statistic: "{statistic}"}
        mean: &mean_in_7 {printed_in: 7, analysis: achcar_dependent, quantity: "sigma[2]", statistic: mean}
        upper: &upper_in_7 {printed_in: 7, analysis: achcar_dependent, quantity: "sigma[2]", statistic: upper}
      when: [{value: printed, equals: other}, {value: upper, below: mean}]
      reason: The interval repeats that of σ₁, and ends at {upper}, below its own mean of {mean}.

  differences:
    - rows: {table: 2, quantity: "mean_life[*]", statistic: [mean, sd]}
      reason: >-
        A mean life has no posterior mean or SD: it grows faster than the likelihood falls as the shape nears zero. A
        sample of draws gives a number, but not one that converges.
    - rows: {table: 5, quantity: ["shape[*]", "rate[*]"]}
      impossible: true
      values:
        nearest: {analysis: table_5_bounds, quantity: "nearest[{analysis}, {quantity}, {statistic}]"}
        beyond: {analysis: table_5_bounds, quantity: "beyond[{analysis}, {quantity}, {statistic}]"}
      when: {value: beyond, above: 0}
      reason: >-
        With these cables and this block's gamma priors, no prior on τ comes nearer than {nearest}, whether the first
        time is 288 or 228 minutes. The print lies outside what would agree by a further {beyond:.4f}.
    - rows: {table: 6, quantity: "adult[1]", statistic: [lower, upper]}
      values:
        at_90: {analysis: age_effects, quantity: "{statistic}_90[adult[1]]"}
      reason: No cause is known. The same limit of our 90% interval is {at_90:.3f}.

  account:
    - where: Table 1
      values:
        as_printed: {analysis: first_time, quantity: "distance[288]"}
        corrected: {analysis: first_time, quantity: "distance[228]"}
      when: {value: corrected, below: as_printed}
      text: >-
        The first time, printed as 288 minutes, may have been 228 in the analysis. The means of Tables 2 and 4 lie on
        average {as_printed:.3f} posterior SD from ours with 288, and {corrected:.3f} with 228. We took that value from
        those tables, and have not seen the data's source.
    - where: Tables 2 to 4
      rows: {table: [2, 3, 4], statistic: [mean, median, sd, lower, upper]}
      when: {value: reproduced, above: differs}
      text: >-
        The model as stated gives {reproduced} of the {total} summaries of the cables' posterior. The mean lives E(T₁)
        and E(T₂) have no posterior mean or SD, though four are printed.
    - where: Table 3
      values:
        at_90: {printed_in: 3, analysis: cables, quantity: "tau[90%]", statistic: upper}
        at_85: {printed_in: 3, analysis: cables, quantity: "tau[85%]", statistic: upper}
        ours: {analysis: cables, quantity: "tau[90%]", statistic: upper}
      when: {value: at_90, below: at_85}
      text: >-
        The upper 90% limit of τ, {at_90}, is below the 85% one, {at_85}, so one of them is likely a slip. Our upper
        90% limit is {ours:.3f}.
    - where: Table 5
      rows: {table: 5, quantity: tau, statistic: mean}
      values:
        first: {printed_in: 5, analysis: cables-a, quantity: tau, statistic: mean}
        last: {printed_in: 5, analysis: cables-c, quantity: tau, statistic: mean}
        our_first: {analysis: cables-a, quantity: tau, statistic: mean}
        our_last: {analysis: cables-c, quantity: tau, statistic: mean}
      when: {value: predicted, equals: total}
      text: >-
        The prior of τ seems to have stayed uniform in all three blocks. The printed mean is {first} in the first and
        {last} in the last, where the stated priors give {our_first:.2f} and {our_last:.2f}. All {total} printed means
        match the uniform prior, and none matches its stated one.
    - where: Table 5
      values:
        limit: {printed_in: 5, analysis: cables-c, quantity: tau, statistic: upper}
        bound: *bound
        with_error: *with_error
      when: {value: limit, above: with_error}
      text: >-
        Under the stated prior with r = 3, the upper limit of τ, {limit}, is impossible for any 17 pairs. It can be at
        most {bound}, or {with_error} with the allowance for Monte Carlo error.
    - where: Table 5
      rows: {table: 5, quantity: ["shape[*]", "rate[*]"]}
      when: {value: impossible, above: 0}
      text: >-
        Of the {total} numbers for the shapes and rates, {reproduced} are reproduced, {explained} more match the
        reconstruction, and {differs} differ. No prior on τ could give {impossible} of those, with these cables and the
        stated gamma priors.
    - where: Table 6
      rows: {table: 6, statistic: [mean, sd, lower, upper]}
      when: [{value: misprint, equals: 4}, {value: reproduced, above: differs}]
      text: >-
        The regression for Huster's patients gives {reproduced} of the {total} summaries. The line for σ₂ is misprinted:
        its mean and SD are those of Table 7, and its interval is that of the line above.
    - where: Table 6
      values:
        lower: {printed_in: 6, analysis: huster, quantity: "adult[1]", statistic: lower}
        upper: {printed_in: 6, analysis: huster, quantity: "adult[1]", statistic: upper}
        lower_95: {analysis: huster, quantity: "adult[1]", statistic: lower}
        upper_95: {analysis: huster, quantity: "adult[1]", statistic: upper}
        lower_90: {analysis: age_effects, quantity: "lower_90[adult[1]]"}
        upper_90: {analysis: age_effects, quantity: "upper_90[adult[1]]"}
      when: [{value: lower_95, below: 0}, {value: lower_90, above: 0}, {value: lower, above: 0}]
      text: >-
        The 95% interval for the effect of age in the treated eye is printed as {lower} to {upper}. Ours is
        {lower_95:.2f} to {upper_95:.2f}, which includes zero. Our 90% interval, {lower_90:.2f} to {upper_90:.2f},
        excludes zero as the print does.
    - where: Table 6
      rows: {table: 6, quantity: "adult[2]", statistic: [lower, upper]}
      values:
        lower: {printed_in: 6, analysis: huster, quantity: "adult[2]", statistic: lower}
        upper: {printed_in: 6, analysis: huster, quantity: "adult[2]", statistic: upper}
      when: [{value: reproduced, equals: total}, {value: lower, below: 0}, {value: upper, above: 0}]
      text: In the untreated eye the printed interval, {lower} to {upper}, agrees with our 95% one, and itself includes zero.
    - where: Table 7
      rows: {table: 7, quantity: "sigma[2]", statistic: [lower, upper]}
      values: {mean: *mean_in_7, upper: *upper_in_7}
      when: {value: misprint, equals: total}
      text: >-
        The interval of σ₂ is misprinted, as can be seen without the data. It repeats that of σ₁, and ends at {upper},
        below its own mean of {mean}.
    - where: Tables 7 to 10
      rows: {analysis: "achcar_*"}
      text: >-
        The data of Achcar's patients are not public, and the analyses run once the file is supplied. In this run
        {no_data} of their {total} numbers go unchecked for want of it.
    - where: Table 10
      values:
        measure: {analysis: huster, quantity: two_mean_loglik_difference}
        bayes_factor: {analysis: huster, quantity: two_log_bayes_factor}
      when: {value: measure, above: bayes_factor}
      text: >-
        A marginal likelihood is one number, but these have means and SDs. If they summarise the posterior of the
        log-likelihood, as we read them, twice their difference is no Bayes factor. For Huster's patients that measure
        is {measure:.1f}, where twice the log Bayes factor is {bayes_factor:.1f}.

  conclusions:
    - claim: The cables' two times show a moderate dependence, so that τ is not zero.
      where: Section 5.1
      check: all_of
      parts:
        - check: bounded
          analyses: cables_mle
          quantity: "test[independence]"
          statistic: p_value
          about: the p-value of the likelihood-ratio test of independence
          below: 0.05
          threshold: convention
        - check: bounded
          analyses: cables
          quantity: two_log_bayes_factor
          statistic: value
          about: twice the log Bayes factor for dependence
          above: 2
          reversed_below: -2
          threshold: convention
      values:
        tau: {analysis: cables, quantity: tau, statistic: median}
        correlation: {analysis: cables, quantity: correlation, statistic: median}
      context: The posterior median of τ is {tau:.2f}, and that of the times' correlation is {correlation:.2f}.
    - claim: The 90% interval for the cables' τ nonetheless includes zero.
      where: Section 5.1
      check: covers
      analyses: cables
      quantities: "tau[90%]"
      about: τ
      targets: 0
    - claim: Other priors leave the cables' estimate of every parameter much as it was.
      where: Section 5.1
      check: all_of
      parts:
        - {check: insensitive, analyses: cables, quantities: ["shape[1]", "shape[2]", "rate[1]", "rate[2]"]}
        - {check: insensitive, analyses: cables, quantities: tau}
    - claim: The laser treatment appears to do more for patients whose diabetes was diagnosed when they were adults.
      where: Section 5.2.1
      check: bounded
      analyses: age_effects
      quantity: difference_positive
      statistic: value
      about: the probability that treatment multiplies the time with sight by more after an adult onset
      above: 0.975
      reversed_below: 0.025
      threshold: ours
      values:
        median: {analysis: age_effects, quantity: "difference[median]"}
        lower: {analysis: age_effects, quantity: "difference[lower]"}
        upper: {analysis: age_effects, quantity: "difference[upper]"}
      context: On the scale of log time, the further gain is {median:.2f} (95% interval {lower:.2f} to {upper:.2f}).
    - claim: >-
        The age at diagnosis has a significant effect in both eyes: an adult onset lengthens the time with sight in the
        treated eye, and shortens it in the other.
      where: Section 5.2.1
      check: excludes_zero
      analyses: huster
      quantities: ["adult[1]", "adult[2]"]
      sign: [positive, negative]
      about:
        - the effect of adult onset on log time in the treated eye
        - that in the untreated eye
      values:
        treated: {analysis: age_effects, quantity: treated_positive}
        control: {analysis: age_effects, quantity: control_negative}
      context: The posterior probabilities that the effects have those signs are {treated:.1%} and {control:.1%}.
    - claim: The times until loss of sight in a patient's two eyes are significantly dependent.
      where: Section 5.2.1
      check: excludes_zero
      analyses: huster
      quantities: tau
      sign: positive
      about: the dependence parameter τ
    - claim: In Achcar's patients, fair glycaemic control significantly delays mild retinopathy.
      where: Section 5.2.2
      check: excludes_zero
      analyses: achcar_dependent
      quantities: "control_fair[1]"
      sign: positive
      about: the effect of fair control on log time until mild retinopathy
    - claim: The data of Achcar's patients favour the model in which the two times are dependent.
      where: Section 5.2.2
      check: bounded
      analyses: achcar_dependent
      quantity: two_log_bayes_factor
      statistic: value
      about: twice the log Bayes factor for dependence
      above: 2
      reversed_below: -2
      threshold: convention
