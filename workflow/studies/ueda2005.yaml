title: "Uêda (2005): gamma-process regression"
description: >-
  Chapter 6 of the dissertation fits exponential and Weibull regressions to two data sets, with and without a gamma
  distribution for each patient's failure rate. Chapter 9 does the same for an accelerated life test. The analyses marked
  as additions are ours: most apply methods that the text derives but does not fit.

sampler: {draws: 5000, min_ess_bulk: 4000}
require_reliable: true

datasets:
  leukemia:
    path: ../../data/ueda2005/leukemia.csv
    time: time
    event: event
    time_unit: weeks
    description: Weeks from diagnosis to death, and white cell counts, from Feigl and Zelen (1965).
  hiv:
    path: ../../data/ueda2005/hiv.csv
    time: time
    event: event
    time_unit: months
    description: Months from a diagnosis of HIV to death, with age and drug history, from Hosmer and Lemeshow (1999).
  hiv_all_deaths:
    path: ../../data/ueda2005/hiv.csv
    time: time
    time_unit: months
    description: The HIV data with every censored time taken for a death. Only the reconstructions use it.
  kevlar:
    path: ../../data/ueda2005/kevlar.csv
    time: time
    event: event
    time_unit: hours
    description: >-
      Hours until Kevlar/epoxy vessels burst, at two pressures, after Achcar and Dias (2003). The test at 3700 psi
      stopped at its 18th failure, so six units are censored there.
  retinopathy:
    path: ../../data/barriga2009/retinopathy.csv
    time: [time_treated_months, time_control_months]
    event: [event_treated, event_control]
    time_unit: months
    description: Months until loss of sight in a treated eye (margin 1) and the other, from Huster et al. (1989).

analyses:
  leukemia_exponential_mle: &leukemia
    dataset: leukemia
    model: exponential
    formula: center(log10_wbc)
  leukemia_exponential_bayes:
    <<: *leukemia
    method: bayes
    priors: &first_priors
      Intercept: normal(1, sqrt(1000))
      center(log10_wbc): normal(1.5, sqrt(1000))
  leukemia_exponential_gamma:
    <<: *leukemia
    model: gamma_process
    priors:
      <<: *first_priors
      sigma2: inv_gamma(10, 0.1)
  leukemia_exponential_gamma_reconstructed:
    <<: *leukemia
    model: gamma_process
    description: These priors are not in the text; they were fitted to the printed means and SDs, and then rounded.
    priors:
      Intercept: normal(4, 1)
      center(log10_wbc): normal(-1.1, 1)
      sigma2: inv_gamma(4, 3)

  leukemia_weibull_mle:
    <<: *leukemia
    model: weibull
    intervals: wald_natural
  leukemia_weibull_bayes: &weibull
    <<: *leukemia
    model: weibull
    method: bayes
    description: The text gives no prior for the shape here, so we take the one that it gives for Table 6.7.
    priors:
      Intercept: normal(4, sqrt(1000))
      center(log10_wbc): normal(-2, sqrt(1000))
      shape: gamma(1, 1)
  leukemia_weibull_bayes_reconstructed:
    <<: *weibull
    form: bugs
  leukemia_weibull_gamma: &weibull_gamma
    <<: *leukemia
    model: gamma_process
    family: weibull
    sampler: {adapt_delta: 0.98}
    priors:
      Intercept: normal(4, 1)
      center(log10_wbc): normal(-2, 1)
      shape: gamma(1, 1)
      sigma2: inv_gamma(1, 1)
  leukemia_weibull_gamma_reconstructed:
    <<: *weibull_gamma
    sampler: {}
    form: bugs

  hiv_exponential_mle: &hiv
    dataset: hiv
    model: exponential
    formula: center(age) + drug
  hiv_exponential_bayes: &hiv_bayes
    <<: *hiv
    method: bayes
    priors:
      coefficients: normal(1, sqrt(1000))
  hiv_exponential_bayes_reconstructed:
    <<: *hiv_bayes
    dataset: hiv_all_deaths
    description: Every censored time is taken for a death.
  hiv_exponential_gamma: &hiv_gamma
    <<: *hiv
    model: gamma_process
    priors:
      coefficients: normal(1, sqrt(1000))
      sigma2: inv_gamma(10, 0.1)
  hiv_exponential_gamma_reconstructed:
    <<: *hiv_gamma
    dataset: hiv_all_deaths
    description: Every censored time is taken for a death.

  kevlar_exponential_bayes: &kevlar
    dataset: kevlar
    model: accelerated_life
    family: exponential
    relation: inverse_power
    stress: stress_psi
    stress_unit: psi
    method: bayes
    priors: {Intercept: "normal(174, sqrt(1000))", power: "normal(20, sqrt(1000))"}
  kevlar_exponential_gamma:
    <<: *kevlar
    level_rates: gamma
    sampler: {adapt_delta: 0.98}
  kevlar_exponential_random_effect:
    <<: *kevlar
    level_rates: gamma_random_effect
    sampler: {adapt_delta: 0.995, draws: 10000}
    description: An addition. The text gives no values for the prior of sigma, so it has our default.
  kevlar_weibull: &sound
    dataset: kevlar
    model: accelerated_life
    relation: inverse_power
    stress: stress_psi
    stress_unit: psi
    use_stress: 3500
    at: 1000
    intervals: profile
    description: >-
      An addition: the analysis that we would make, with the six censored units kept. The text names no use stress; 3500
      psi is our illustration.
  kevlar_exponential: {<<: *sound, family: exponential}
  kevlar_lognormal: {<<: *sound, family: lognormal}

  hiv_cox:
    dataset: hiv
    model: cox
    formula: center(age) + drug
    description: An addition, to set beside the next two.
  hiv_gamma_cox: &gamma_cox
    dataset: hiv
    model: gamma_process_cox
    formula: center(age) + drug
    at: [6, 12]
    cases:
      no drugs: {age: 36, drug: 0}
      drugs: {age: 36, drug: 1}
    description: An addition, with the model of section 3.1.2.
  hiv_gamma_cox_hazard:
    <<: *gamma_cox
    prior_on: hazard
    sampler: {adapt_delta: 0.99}
    description: An addition, with the model of section 3.1.4.
  retinopathy_frailty: &frailty
    dataset: retinopathy
    model: shared_frailty
    formula: margin * adult
    description: An addition, with the frailty that section 3.2 describes.
  retinopathy_frailty_bayes: {<<: *frailty, method: bayes}

calculations:
  confidence_limits:
    recipe: sobrevida.papers.ueda2005:confidence_limits
    description: >-
      An addition. The coefficient of the gamma-process Cox model at the two ends of its confidence, on 300 simulated
      lifetimes with no ties, beside Cox's estimate and the exponential regression's.

comparisons:
  kevlar: [kevlar_weibull, kevlar_exponential, kevlar_lognormal]
  leukemia_exponential: [leukemia_exponential_bayes, leukemia_exponential_gamma]
  leukemia_exponential_reconstructed: [leukemia_exponential_bayes, leukemia_exponential_gamma_reconstructed]
  leukemia_weibull: [leukemia_weibull_bayes, leukemia_weibull_gamma]
  leukemia_weibull_reconstructed: [leukemia_weibull_bayes_reconstructed, leukemia_weibull_gamma_reconstructed]
  hiv: [hiv_exponential_bayes, hiv_exponential_gamma]
  hiv_reconstructed: [hiv_exponential_bayes_reconstructed, hiv_exponential_gamma_reconstructed]

titles:
  leukemia: the leukemia data
  hiv: the HIV data
  hiv_all_deaths: the HIV data with every time taken for a death
  kevlar: the Kevlar data
  retinopathy: the retinopathy data
  leukemia_exponential_mle: the exponential regression for leukemia by maximum likelihood
  leukemia_exponential_bayes: the Bayesian exponential regression for leukemia
  leukemia_exponential_gamma: the exponential gamma-process model for leukemia
  leukemia_exponential_gamma_reconstructed: the exponential gamma-process model for leukemia with other priors
  leukemia_weibull_mle: the Weibull regression for leukemia by maximum likelihood
  leukemia_weibull_bayes: the Bayesian Weibull regression for leukemia
  leukemia_weibull_bayes_reconstructed: the Bayesian Weibull regression for leukemia in the form of BUGS
  leukemia_weibull_gamma: the Weibull gamma-process model for leukemia
  leukemia_weibull_gamma_reconstructed: the Weibull gamma-process model for leukemia in the form of BUGS
  hiv_exponential_mle: the exponential regression for HIV by maximum likelihood
  hiv_exponential_bayes: the Bayesian exponential regression for HIV
  hiv_exponential_bayes_reconstructed: the Bayesian exponential regression for HIV without censoring
  hiv_exponential_gamma: the gamma-process model for HIV
  hiv_exponential_gamma_reconstructed: the gamma-process model for HIV without censoring
  kevlar_exponential_bayes: the Bayesian inverse power model for Kevlar
  kevlar_exponential_gamma: the gamma-process model (9.5) for Kevlar
  kevlar_exponential_random_effect: the random-effect model (9.12) for Kevlar
  kevlar_weibull: the Weibull life test for Kevlar
  kevlar_exponential: the exponential life test for Kevlar
  kevlar_lognormal: the log-normal life test for Kevlar
  hiv_cox: the Cox regression for HIV
  hiv_gamma_cox: the Cox model for HIV with a gamma process on the cumulative hazard
  hiv_gamma_cox_hazard: the Cox model for HIV with a gamma process on the hazard
  retinopathy_frailty: the shared frailty model for retinopathy by maximum likelihood
  retinopathy_frailty_bayes: the Bayesian shared frailty model for retinopathy
  confidence_limits: the two limits of the gamma-process Cox model
  leukemia_exponential: the exponential models for leukemia
  leukemia_exponential_reconstructed: the exponential models for leukemia, as reconstructed
  leukemia_weibull: the Weibull models for leukemia
  leukemia_weibull_reconstructed: the Weibull models for leukemia, as reconstructed
  hiv_reconstructed: the HIV data without censoring

symbols:
  Intercept: β₀
  center(log10_wbc): β₁
  center(age): β₁
  drug: β₂
  power: β₁
  shape: p
  sigma: σ
  sigma2: σ²
  "alpha[*]": α_*
  "lambda[3700]": λ₁
  "lambda[4000]": λ₂
  "lambda[*]": λ_*
  "w[3700]": w₁
  "w[4000]": w₂
  sum_c: sum of the ordinates

contents:
  "3.1.3 The gamma process and the partial likelihood": confidence_limits
  "6.1 Leukemia, with no censoring": table_6_1
  "6.1.1 Exponential lifetimes, by maximum likelihood": [matrix_6_5, matrix_6_6, table_6_2]
  "6.1.2 Exponential lifetimes, by Bayesian methods":
    [table_6_3, table_6_4, figure_6_1, figure_6_2, figure_6_3, figure_6_4, figure_6_5]
  "6.1.3 Weibull lifetimes": [table_6_5, table_6_6, table_6_7, figure_6_6, figure_6_7]
  "6.2 HIV, with censoring": table_6_8
  "6.2.1 Exponential lifetimes, by maximum likelihood": [matrix_6_14, matrix_6_15, table_6_9]
  "6.2.2 Exponential lifetimes, by Bayesian methods":
    [table_6_10, table_6_11, figure_6_8, figure_6_9, figure_6_10, sums_of_c]
  "7 Accelerated tests": [table_7_1, table_7_2, figure_7_1, figure_7_2, figure_7_3, figure_7_4]
  "8 Relations between stress and life": figure_8_1
  "9.6 The Kevlar life test": [table_9_1, table_9_2, table_9_3]

tables:
  table_6_1:
    title: Table 6.1
    caption: >-
      Survival and white cell counts of 17 patients with leukemia. Patient 6 has a count of 10000 but a log of 4.02; the
      fits use the printed logs.
    dataset: leukemia
    headings: {id: Patient, time: t (weeks), wbc: White cell count, log10_wbc: "x, its log to base 10"}
  matrix_6_5:
    title: Matrix (6.5)
    caption: "Leukemia: the observed information of the exponential regression."
    printed: eq6.5
    columns: &leukemia_matrix
      - {label: β₀, statistic: "*[Intercept]"}
      - {label: β₁, statistic: "*[center(log10_wbc)]"}
  matrix_6_6:
    title: Matrix (6.6)
    caption: "Leukemia: the covariance of the exponential regression's estimates."
    printed: eq6.6
    columns: *leukemia_matrix
  table_6_2:
    <<: &estimates
      stub: Parameter
      columns:
        - {label: Estimate, statistic: estimate}
        - {label: Standard error, statistic: se}
        - {label: Lower, group: 95% interval, statistic: lower}
        - {label: Upper, group: 95% interval, statistic: upper}
    title: Table 6.2
    caption: "Leukemia: the exponential regression by maximum likelihood. β₁ is the coefficient of the log white cell count."
    printed: 6.2
  table_6_3:
    <<: &posterior
      stub: Parameter
      columns:
        - {label: Posterior mean, statistic: mean}
        - {label: SD, statistic: sd}
        - {label: Lower, group: 95% interval, statistic: lower}
        - {label: Upper, group: 95% interval, statistic: upper}
    title: Table 6.3
    caption: "Leukemia: the posterior of the exponential regression. β₁ is the coefficient of the log white cell count."
    printed: 6.3
  table_6_4:
    <<: *posterior
    title: Table 6.4
    caption: >-
      Leukemia: the posterior of the exponential gamma-process model. Each patient has an effect α and a failure rate λ,
      per week; σ² is the variance of the effects.
    printed: 6.4
  table_6_5:
    <<: *estimates
    title: Table 6.5
    caption: "Leukemia: the Weibull regression by maximum likelihood. p is the shape."
    printed: 6.5
  table_6_6:
    <<: *posterior
    title: Table 6.6
    caption: "Leukemia: the posterior of the Weibull regression. p is the shape."
    printed: 6.6
  table_6_7:
    <<: *posterior
    title: Table 6.7
    caption: >-
      Leukemia: the posterior of the Weibull gamma-process model. Each patient has an effect α and a rate λ; σ is the
      standard deviation of the effects, and p the shape.
    printed: 6.7
  table_6_8:
    title: Table 6.8
    caption: Survival of 100 patients with HIV. Drug is 1 for a history of drug use; δ is 1 for a death, and 0 for a censored time.
    dataset: hiv
    headings: {id: Patient, time: t (months), age: Age, drug: Drug, event: δ}
  matrix_6_14:
    title: Matrix (6.14)
    caption: "HIV: the observed information of the exponential regression."
    printed: eq6.14
    columns: &hiv_matrix
      - {label: β₀, statistic: "*[Intercept]"}
      - {label: β₁, statistic: "*[center(age)]"}
      - {label: β₂, statistic: "*[drug]"}
  matrix_6_15:
    title: Matrix (6.15)
    caption: "HIV: the covariance of the exponential regression's estimates."
    printed: eq6.15
    columns: *hiv_matrix
  table_6_9:
    <<: *estimates
    title: Table 6.9
    caption: "HIV: the exponential regression by maximum likelihood. β₁ is the coefficient of age, and β₂ that of drug use."
    printed: 6.9
  table_6_10:
    <<: *posterior
    title: Table 6.10
    caption: "HIV: the posterior of the exponential regression. β₁ is the coefficient of age, and β₂ that of drug use."
    printed: 6.10
  table_6_11:
    <<: *posterior
    title: Table 6.11
    caption: >-
      HIV: the posterior of the exponential gamma-process model. β₁ is the coefficient of age, β₂ that of drug use, and σ²
      the variance of the patients' effects.
    printed: 6.11
  sums_of_c:
    title: Sums of the predictive ordinates
    caption: >-
      Each death's density given all the other patients (4.26), summed over the deaths. The text gives these sums in its
      prose, and prefers the model with the larger.
    printed: [sec6.1.2, sec6.1.3, sec6.2.2]
    blocks:
      - {label: "Leukemia, exponential (section 6.1.2)", table: sec6.1.2}
      - {label: "Leukemia, Weibull (section 6.1.3)", table: sec6.1.3}
      - {label: "HIV, exponential (section 6.2.2)", table: sec6.2.2}
    columns:
      - {label: Plain regression, analysis: "*_bayes"}
      - {label: Gamma process, analysis: "*_gamma"}
  table_7_1:
    title: Table 7.1
    caption: Some materials, what is measured on them in an accelerated test, and the stresses applied. The English is ours.
    cells:
      - [Material, What is measured, Stresses]
      - [1. Metals, "Cracks, corrosion, oxidation", "Temperature, humidity, salt"]
      - [2. Dielectrics and insulation, "Time to failure, stretching", "Temperature, voltage, vibration"]
      - [3. Food and medicines, "Shelf life, pH, particular chemical reactions", "Temperature, humidity, sunlight"]
      - [4. Plastics, "Mechanical properties, colour fastness", "Temperature, vibration, shock"]
  table_7_2:
    title: Table 7.2
    caption: >-
      Some products, what is measured on them in an accelerated test, and the stresses applied. The English is ours. In our
      copy, rows 1 to 4 repeat the measures of Table 7.1, and rows 2 to 4 its stresses too; they are kept as they stand.
    cells:
      - [Product, What is measured, Stresses]
      - - 1. Semiconductors and microelectronics
        - Cracks, corrosion, oxidation
        - Temperature, current, voltage, humidity, pressure
      - [2. Capacitors, "Time to failure, stretching", "Temperature, voltage, vibration"]
      - [3. Resistors, "Shelf life, pH, particular chemical reactions", "Temperature, humidity, sunlight"]
      - [4. Electrical contacts, "Mechanical properties, colour fastness", "Temperature, vibration, shock"]
      - [5. Lamps, "Time to failure, efficiency, brightness", "Voltage, temperature, electrical or mechanical shock"]
  table_9_1:
    title: Table 9.1
    caption: >-
      Lives of 48 Kevlar/epoxy vessels at two pressures. δ is 1 for a burst, and 0 for the six censored units, which the
      text counts but does not list.
    dataset: kevlar
    headings: {stress_level: Level, stress_psi: V (psi), time: t (hours), event: δ}
  table_9_2:
    <<: *posterior
    title: Table 9.2
    caption: "Kevlar: the posterior of the exponential inverse power model. β₁ is the power of the pressure."
    printed: 9.2
  table_9_3:
    <<: *posterior
    title: Table 9.3
    caption: >-
      Kevlar: the posterior of the gamma-process model (9.5). λ₁ and λ₂ are the failure rates, per hour, at 3700 and
      4000 psi.
    printed: 9.3

figures:
  figure_6_1: &leukemia_chains
    title: Figure 6.1
    caption: Chains of the patients' effects α in the exponential gamma-process model for leukemia.
    kind: chains
    analysis: leukemia_exponential_gamma
    reconstructed: leukemia_exponential_gamma_reconstructed
    quantities: alpha[*]
  figure_6_2:
    <<: *leukemia_chains
    title: Figure 6.2
    caption: Chains of the coefficients in the exponential gamma-process model for leukemia.
    quantities: [Intercept, center(log10_wbc)]
  figure_6_3:
    <<: *leukemia_chains
    title: Figure 6.3
    caption: Chains of the patients' failure rates λ, per week, in the exponential gamma-process model for leukemia.
    quantities: lambda[*]
  figure_6_4:
    <<: *leukemia_chains
    title: Figure 6.4
    caption: Chains of σ², the variance of the patients' effects, in the exponential gamma-process model for leukemia.
    quantities: sigma2
  figure_6_5:
    title: Figure 6.5
    caption: "Predictive ordinates for leukemia with exponential lifetimes: dots are the plain model, stars the gamma process."
    kind: ordinates
    comparison: leukemia_exponential
    reconstructed: leukemia_exponential_reconstructed
  figure_6_6:
    title: Figure 6.6
    caption: Chains of the coefficients and of σ in the Weibull gamma-process model for leukemia.
    kind: chains
    analysis: leukemia_weibull_gamma
    reconstructed: leukemia_weibull_gamma_reconstructed
    quantities: [Intercept, center(log10_wbc), sigma]
  figure_6_7:
    title: Figure 6.7
    caption: "Predictive ordinates for leukemia with Weibull lifetimes: dots are the plain model, stars the gamma process."
    kind: ordinates
    comparison: leukemia_weibull
    reconstructed: leukemia_weibull_reconstructed
  figure_6_8: &hiv_chains
    title: Figure 6.8
    caption: Chains of the coefficients in the gamma-process model for HIV.
    kind: chains
    analysis: hiv_exponential_gamma
    reconstructed: hiv_exponential_gamma_reconstructed
    quantities: [Intercept, center(age), drug]
  figure_6_9:
    <<: *hiv_chains
    title: Figure 6.9
    caption: Chains of σ², the variance of the patients' effects, in the gamma-process model for HIV.
    quantities: sigma2
  figure_6_10:
    title: Figure 6.10
    caption: "Predictive ordinates for HIV: dots are the plain model, stars the gamma process."
    kind: ordinates
    comparison: hiv
    reconstructed: hiv_reconstructed
  figure_7_1:
    title: Figure 7.1
    caption: A sketch of constant stress, at three levels.
    kind: recipe
    recipe: sobrevida.papers.ueda2005:stress_loading
    arguments: {kind: constant}
  figure_7_2:
    title: Figure 7.2
    caption: A sketch of stress that rises in steps.
    kind: recipe
    recipe: sobrevida.papers.ueda2005:stress_loading
    arguments: {kind: step}
  figure_7_3:
    title: Figure 7.3
    caption: A sketch of stress that rises steadily, at two rates.
    kind: recipe
    recipe: sobrevida.papers.ueda2005:stress_loading
    arguments: {kind: progressive}
  figure_7_4:
    title: Figure 7.4
    caption: A sketch of stress that rises and falls in cycles.
    kind: recipe
    recipe: sobrevida.papers.ueda2005:stress_loading
    arguments: {kind: cyclic}
  figure_8_1:
    title: Figure 8.1
    caption: The parts of an accelerated life model.
    kind: recipe
    recipe: sobrevida.papers.ueda2005:life_test_parts
  confidence_limits:
    title: The two limits of section 3.1.3
    caption: >-
      An addition, drawn from simulated data: 300 Weibull lifetimes with no ties. The coefficient of the gamma-process Cox
      model as its confidence in an exponential guess grows, between the two limits that the text derives: Cox's estimate
      and the exponential regression's.
    kind: panels
    analysis: confidence_limits

replication:
  citation: >-
    Uêda, S. T. (2005). Uso do processo gama para dados de sobrevivência. Master's dissertation, Universidade Federal
    de São Carlos.
  printed: ../../data/ueda2005/printed.csv

  reconstructions:
    - rows: {table: "eq*"}
      recipe: sobrevida.papers.ueda2005:forward_difference_matrices
      reason: The print matches the forward-difference Hessian that R's nlm returns, rather than the exact derivatives.

    - rows: {table: 6.4, quantity: sigma2}
      analysis: leukemia_exponential_gamma_reconstructed
      quantity: sigma
      fitted: true
      reason: The row labelled as the variance matches the standard deviation sigma, from a second run with other priors.
    - rows: {table: 6.4, quantity: "lambda[*]", statistic: upper}
      analysis: leukemia_exponential_gamma_reconstructed
      statistic: median
      fitted: true
      reason: The printed upper limit matches the median, from a second run with other priors.
    - rows: {table: 6.4, quantity: ["alpha[*]", "lambda[*]"]}
      analysis: leukemia_exponential_gamma_reconstructed
      fitted: true
      reason: >-
        The table seems to join two runs. Its coefficients follow the stated priors, but the patients' rows match a
        second run with other priors.

    - rows: {analysis: leukemia_weibull_bayes}
      analysis: leukemia_weibull_bayes_reconstructed
      reason: &bugs_form >-
        The print matches the Weibull as BUGS writes it, S = exp(−λ t^p), where the text has S = exp(−(λ t)^p).
    - rows: {analysis: leukemia_weibull_gamma}
      analysis: leukemia_weibull_gamma_reconstructed
      reason: *bugs_form

    - rows: {table: 6.10, quantity: center(age), statistic: lower}
      analysis: hiv_exponential_bayes_reconstructed
      statistic: median
      reason: The printed lower limit matches the median, in a fit that takes the censored times for deaths.
    - rows: {analysis: hiv_exponential_bayes}
      analysis: hiv_exponential_bayes_reconstructed
      reason: &uncensored The print matches a fit that takes the 20 censored times for deaths.
    - rows: {table: 6.11, quantity: sigma2}
      analysis: hiv_exponential_gamma_reconstructed
      quantity: sigma
      reason: >-
        The row labelled as the variance matches the standard deviation sigma, in a fit that takes the censored times
        for deaths.
    - rows: {analysis: hiv_exponential_gamma}
      analysis: hiv_exponential_gamma_reconstructed
      reason: *uncensored

    - rows: {analysis: leukemia_exponential_gamma, quantity: sum_c}
      analysis: leukemia_exponential_gamma_reconstructed
      fitted: true
      reason: The print matches the run behind the patients' rows of Table 6.4.

    - rows: {table: 9.2}
      recipe: sobrevida.papers.ueda2005:reversed_sign
      arguments: {prior: [174, 20, 100]}
      fitted: true
      reason: >-
        The print matches a fit with the sign of log λ reversed, prior variances of 100, and the six censored units left
        out. In that fit a higher stress lengthens life.
    - rows: {table: 9.3}
      recipe: sobrevida.papers.ueda2005:fixed_gamma_shape
      arguments: {prior: [174, 20, 100], shape: 2}
      fitted: true
      reason: >-
        The print matches a gamma of fixed shape, with both coefficients in its rate, prior variances of 100, and the
        censored units left out. Shapes other than 2 do about as well.

  misprints:
    - rows: {table: eq6.6, quantity: Intercept, statistic: "covariance[center(log10_wbc)]"}
      meant: 0.000003
      reason: &sign The inverse of the printed matrix (6.5) has a positive entry here, so the sign is a slip.
    - rows: {table: eq6.6, quantity: center(log10_wbc), statistic: "covariance[Intercept]"}
      meant: 0.000003
      reason: *sign
    - rows: {table: 6.4, quantity: "lambda[2]", statistic: lower}
      meant: 0.4033e-3
      reason: &exponent This lower limit lies above the printed mean. An exponent, E-3, seems to have been lost.
    - rows: {table: 6.4, quantity: "lambda[4]", statistic: lower}
      meant: 0.7275e-3
      reason: *exponent
    - rows: {table: 6.4, quantity: "lambda[7]", statistic: lower}
      meant: 0.9749e-3
      reason: *exponent
    - rows: {table: 6.5, quantity: Intercept, statistic: upper}
      meant: 4.4336
      reason: The printed estimate and lower limit put the upper limit at 4.4336.
    - rows: {table: 6.7, quantity: sigma, statistic: upper}
      reason: It repeats the upper limit of the intercept, two rows above.

  differences:
    - rows: {table: [9.2, 9.3]}
      reason: >-
        The stated model is far from the print. The reconstruction of the rest of this table comes much nearer, but not
        within the tolerance.
    - rows: {quantity: sum_c}
      reason: >-
        This is neither the leave-one-out sum of (4.26) nor the in-sample average given below (4.28), for the model as
        stated or as reconstructed. We could not trace it.

  conclusions:
    - claim: For leukemia with exponential lifetimes, the gamma process fits better than the plain regression.
      where: Section 6.1.2
      check: better_fit
      comparison: leukemia_exponential
      analysis: leukemia_exponential_gamma
    - claim: For leukemia with Weibull lifetimes, the gamma process fits better than the plain regression.
      where: Section 6.1.3
      check: better_fit
      comparison: leukemia_weibull
      analysis: leukemia_weibull_gamma
    - claim: For HIV, the gamma process fits better than the plain regression.
      where: Section 6.2.2
      check: better_fit
      comparison: hiv
      analysis: hiv_exponential_gamma
    - claim: The prior on the variance of the patients' effects is non-informative.
      where: Section 6.1.2
      check: vague_prior
      analyses: leukemia_exponential_gamma
      quantities: sigma2
    - claim: The white cell count affects the survival of leukemia patients.
      where: Sections 6.1.1 and 6.1.3
      check: excludes_zero
      analyses: [leukemia_exponential_mle, leukemia_weibull_gamma]
      quantities: center(log10_wbc)
    - claim: Age and drug history affect the survival of HIV patients.
      where: Section 6.2.1
      check: excludes_zero
      analyses: hiv_exponential_mle
      quantities: [center(age), drug]
    - claim: Model (9.5) estimates the Kevlar vessels' stress exponent, at about 20.
      where: Section 9.6
      check: bounded
      analyses: kevlar_exponential_gamma
      quantity: power
      statistic: upper
      above: 17
    - claim: A higher pressure shortens the vessels' life.
      where: Section 9.6
      check: excludes_zero
      analyses: [kevlar_exponential_bayes, kevlar_weibull]
      quantities: power
