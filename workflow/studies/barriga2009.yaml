title: "Barriga, Louzada Neto and Cancho (2009): a bivariate Weibull"
description: >-
  The paper joins two Weibull lifetimes by Morgenstern's copula, and fits three data sets. Its α is our shape, λ our
  rate, σ our sigma, and β0 our Intercept; the number in brackets is the lifetime. Figures are drawn from their captions.

sampler: {draws: 5000, min_ess_bulk: 4000}
require_reliable: true

datasets:
  cables: &cables
    path: ../../data/barriga2009/cables.csv
    time: [t1_minutes, t2_minutes]
    divide_by: 60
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
    description: Months until loss of sight in the treated and the untreated eye, from Huster et al. (1989).
  achcar:
    path: ../../data/barriga2009/achcar.csv
    time: [years_to_mild, years_to_severe]
    event: [mild, severe]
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

tables:
  table_1: {title: Table 1, dataset: cables, caption: "The cables, in minutes."}
  table_2: {title: Table 2, printed: 2, caption: The cables' posterior.}
  table_3: {title: Table 3, printed: 3, caption: Intervals for the cables' tau.}
  table_4: {title: Table 4, printed: 4, caption: "Reliability of two such parts in series and in parallel, by hours."}
  table_5: {title: Table 5, printed: 5, caption: The cables under three other priors.}
  table_6: {title: Table 6, printed: 6, caption: The retinopathy regression.}
  text_5_2_1: {title: Section 5.2.1, printed: text 5.2.1, caption: Counts in the text.}
  table_7: {title: Table 7, printed: 7, caption: The 71 patients' regression.}
  table_8: {title: Table 8, printed: 8, caption: Intervals for their tau.}
  table_9: {title: Table 9, printed: 9, caption: The same regression with tau held at zero.}
  table_10:
    title: Table 10
    printed: [10, text 5.2.2]
    caption: >-
      The paper calls these marginal likelihoods. They have SDs, so we read them as the posterior of the log-likelihood;
      its 7.12 is twice the difference of the means. The other fits give that statistic beside the true Bayes factor.

figures:
  figure_1:
    title: Figure 1
    caption: The cables' marginal posteriors.
    kind: chains
    analysis: cables
    reconstructed: cables_228
    quantities: ["shape[*]", "rate[*]", tau, "mean_life[*]"]
    show: histogram
    split: none
  figure_2:
    title: Figure 2
    caption: Kaplan-Meier curves of each eye, by the age at which diabetes was diagnosed.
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
