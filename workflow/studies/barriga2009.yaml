title: "Barriga, Louzada Neto and Cancho (2009): a bivariate Weibull"
description: >-
  The paper joins two Weibull lifetimes by Morgenstern's copula, whose parameter τ measures their dependence, and fits
  three data sets. Its α is a shape, λ a rate, and σ the inverse of a shape. The last subscript says which lifetime of
  the pair is meant. Figures are drawn from their captions.

sampler: {draws: 5000, min_ess_bulk: 4000}
require_reliable: true

datasets:
  cables: &cables
    path: ../../data/barriga2009/cables.csv
    time: [t1_minutes, t2_minutes]
    divide_by: 60
    time_unit: hours
    description: The time until a defect starts in a cable's insulation, and from then until it fails, after Lawless (2003).
  cables_228:
    <<: *cables
    description: The cables, with the first time that the printed results suggest.
    corrections:
      - {row: 2, column: t1_minutes, was: 288, now: 228, reason: Tables 2 and 4 agree better with this value.}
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
    dataset: cables
    model: bivariate_weibull
    method: bayes
    priors: {shape: "gamma(0.001, 0.001)", rate: "gamma(0.001, 0.001)", tau: "beta(1, 1)"}
    alternative_priors:
      a: {shape: "gamma(0.1, 0.1)", rate: "gamma(0.1, 0.1)", tau: "beta(0.5, 0.5)"}
      b: {shape: "gamma(0.01, 0.01)", rate: "gamma(0.01, 0.01)", tau: "beta(2, 2)"}
      c: {shape: "gamma(0.00001, 0.00001)", rate: "gamma(0.00001, 0.00001)", tau: "beta(3, 3)"}
    levels: [0.5, 0.75, 0.8, 0.85, 0.9]
    at: [0, 0.01, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 3, 3.5, 4, 5]
  cables_228: {<<: *cables_fit, dataset: cables_228}
  cables_mle: {dataset: cables, model: bivariate_weibull, description: Not in the paper.}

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
  huster_counts: the counts of Huster's patients
  achcar_dependent: the regression for Achcar's patients
  achcar_independent: the regression for Achcar's patients with independent times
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
  "series_reliability[*]": reliability in series at * h
  "parallel_reliability[*]": reliability in parallel at * h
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
    dataset: cables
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
      reason: &first_time The print matches a first time of 228 minutes, where Table 1 has 288.
    - {rows: {analysis: cables-a}, analysis: cables_228-a, reason: *first_time}
    - {rows: {analysis: cables-b}, analysis: cables_228-b, reason: *first_time}
    - {rows: {analysis: cables-c}, analysis: cables_228-c, reason: *first_time}

  misprints:
    - rows: {table: 6, quantity: "sigma[2]"}
      reason: The mean and SD repeat those of Table 7, and the negative interval repeats the row above.

  differences:
    - rows: {table: 2, quantity: "mean_life[*]", statistic: [mean, sd]}
      reason: >-
        A mean life has no posterior mean or SD: it grows faster than the likelihood falls as the shape nears zero. A
        sample of draws gives a number, but not one that converges.
    - rows: {table: 5, quantity: tau}
      reason: The printed means stay at the uniform prior's value, as though the prior of tau had not changed.
    - rows: {table: 5}
      reason: These priors move this summary by about 1%. The print moves it more, and we know of no explanation.
    - rows: {table: 6, quantity: "adult[1]"}
      reason: The printed limits are near those of the 90% interval. The 95% interval includes zero.

  conclusions:
    - claim: The cables' results do not depend on the priors.
      where: Section 5.1
      check: insensitive
      analyses: cables
      quantities: tau
    - claim: Their shapes and rates, at least, do not.
      where: Section 5.1
      check: insensitive
      analyses: cables
      quantities: ["shape[1]", "shape[2]", "rate[1]", "rate[2]"]
    - claim: The cables' two times are dependent.
      where: Section 5.1
      check: bounded
      analyses: cables
      quantity: two_log_bayes_factor
      statistic: value
      above: 2
    - claim: The age at diagnosis has a significant effect in both eyes.
      where: Section 5.2.1
      check: excludes_zero
      analyses: huster
      quantities: ["adult[1]", "adult[2]"]
    - claim: A patient's two eyes are dependent.
      where: Section 5.2.1
      check: excludes_zero
      analyses: huster
      quantities: tau
    - claim: The 71 patients' data favour the dependent model.
      where: Section 5.2.2
      check: bounded
      analyses: achcar_dependent
      quantity: two_log_bayes_factor
      statistic: value
      above: 2
