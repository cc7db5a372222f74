title: "Uêda (2005): gamma-process regression"
description: >-
  Chapter 6 of the dissertation fits exponential and Weibull regressions to two data sets, with and without a gamma
  distribution for each patient's failure rate. Chapter 9 does the same for an accelerated life test. The analyses marked
  as additions are ours: most apply methods that the text derives but does not fit. Where the text is unclear, we take λ for
  exp(−x′β), as in (4.2), though (6.3) and (6.12) have the other sign; its vague normal priors to have variance 1000; and
  the life test's X for −log V, as in section 9.2. Our figures show four chains, where the text has two.

sampler: {draws: 5000, min_ess_bulk: 4000}
require_reliable: true

standalone_figures: false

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
    labels: {stress_psi: pressure}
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
  leukemia_weibull_bayes:
    <<: *leukemia
    model: weibull
    method: bayes
    description: The text gives no prior for the shape here, so we take the one that it gives for Table 6.7.
    priors: &weibull_priors
      Intercept: normal(4, sqrt(1000))
      center(log10_wbc): normal(-2, sqrt(1000))
      shape: gamma(1, 1)
  leukemia_weibull_bayes_reconstructed:
    <<: *leukemia
    model: weibull
    method: bayes
    form: bugs
    priors: *weibull_priors
  leukemia_weibull_gamma:
    <<: *leukemia
    model: gamma_process
    family: weibull
    sampler: {adapt_delta: 0.98}
    priors: &weibull_gamma_priors
      Intercept: normal(4, 1)
      center(log10_wbc): normal(-2, 1)
      shape: gamma(1, 1)
      sigma2: inv_gamma(1, 1)
  leukemia_weibull_gamma_reconstructed:
    <<: *leukemia
    model: gamma_process
    family: weibull
    form: bugs
    priors: *weibull_gamma_priors

  hiv_exponential_mle: &hiv
    dataset: hiv
    model: exponential
    formula: center(age) + drug
  hiv_exponential_bayes:
    <<: *hiv
    method: bayes
    priors: &hiv_priors
      coefficients: normal(1, sqrt(1000))
  hiv_exponential_bayes_reconstructed:
    <<: *hiv
    dataset: hiv_all_deaths
    method: bayes
    priors: *hiv_priors
  hiv_exponential_gamma:
    <<: *hiv
    model: gamma_process
    priors: &hiv_gamma_priors
      coefficients: normal(1, sqrt(1000))
      sigma2: inv_gamma(10, 0.1)
  hiv_exponential_gamma_reconstructed:
    <<: *hiv
    dataset: hiv_all_deaths
    model: gamma_process
    priors: *hiv_gamma_priors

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
  kevlar_exponential: {<<: *sound, family: exponential, description: "An addition, to set beside the Weibull."}
  kevlar_lognormal: {<<: *sound, family: lognormal, description: "An addition, to set beside the Weibull."}

  hiv_cox:
    dataset: hiv
    model: cox
    formula: center(age) + drug
    description: An addition, to set beside the two gamma-process Cox models.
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
  shifts:
    recipe: sobrevida.papers.ueda2005_claims:shifts_from_likelihood
    analyses:
      - leukemia_exponential_mle
      - leukemia_exponential_bayes
      - leukemia_exponential_gamma
      - hiv_exponential_mle
      - hiv_exponential_bayes
      - hiv_exponential_gamma
    description: >-
      How far the coefficients' posterior means lie from the maximum-likelihood estimates, in standard errors of those
      estimates. Lifetimes are exponential throughout.
  contests:
    recipe: sobrevida.papers.ueda2005_claims:ordinate_contests
    analyses:
      - leukemia_exponential_bayes
      - leukemia_exponential_gamma
      - leukemia_weibull_bayes
      - leukemia_weibull_gamma
      - hiv_exponential_bayes
      - hiv_exponential_gamma
    description: >-
      Chapter 6 sets the gamma process against the plain regression three times. These are the wins of each by the text's
      sum of ordinates, and by the sum of their logs, where a win needs a lead of two standard errors.
  sampler_error:
    recipe: sobrevida.papers.ueda2005_sampler:sampler_error
    analyses: kevlar_exponential_bayes
    from_print: true
    description: >-
      The text draws each coefficient of Table 9.2 given the other, and keeps two chains of 50,000. We simulate 2,000 such
      runs on the normal approximation to the reconstructed posterior, and measure how far each printed summary lies from
      their average, in SDs between runs.
  rate_precision:
    recipe: sobrevida.papers.ueda2005_claims:rate_precision
    analyses: [kevlar_exponential_bayes, kevlar_exponential_gamma]
    description: The posterior SD of the log failure rate in the models of Tables 9.2 and 9.3, averaged over the two pressures.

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
  leukemia_exponential_mle: the classical exponential regression for leukemia
  leukemia_exponential_bayes: the Bayesian exponential regression for leukemia
  leukemia_exponential_gamma: the exponential gamma-process model for leukemia
  leukemia_exponential_gamma_reconstructed: the exponential gamma process for leukemia with other priors
  leukemia_weibull_mle: the classical Weibull regression for leukemia
  leukemia_weibull_bayes: the Bayesian Weibull regression for leukemia
  leukemia_weibull_bayes_reconstructed: the Weibull regression for leukemia in the form of BUGS
  leukemia_weibull_gamma: the Weibull gamma-process model for leukemia
  leukemia_weibull_gamma_reconstructed: the Weibull gamma process for leukemia in the form of BUGS
  hiv_exponential_mle: the classical exponential regression for HIV
  hiv_exponential_bayes: the Bayesian exponential regression for HIV
  hiv_exponential_bayes_reconstructed: the exponential regression for HIV without censoring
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
  retinopathy_frailty: the classical shared frailty model for retinopathy
  retinopathy_frailty_bayes: the Bayesian shared frailty model for retinopathy
  confidence_limits: the two limits of the gamma-process Cox model
  shifts: the comparison with maximum likelihood
  contests: the tally of the three comparisons
  sampler_error: the simulation of a one-at-a-time sampler for Table 9.2
  rate_precision: the precision of the Kevlar failure rates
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
  "margin[T.2]": untreated eye
  "margin[T.2]:adult": untreated eye × adult onset
  adult: adult onset
  frailty_variance: variance of the frailty
  kendall_tau: Kendall's τ
  "hazard_ratio[center(age)]": hazard ratio for a year of age
  "hazard_ratio[drug]": hazard ratio for drug use
  "log_increment[*]": log increment at month *
  "cumulative_hazard[*]": cumulative hazard at month *
  "reliability[*, *]": survival at month *, *
  "reliability[*]": reliability at * hours
  "acceleration_factor[*]": acceleration at * psi
  mean_life: mean life
  "quantile[0.1]": B10 life
  "quantile[0.5]": median life
  sum_c: Sum of the ordinates
  cox: Cox's estimate
  exponential: the exponential regression's estimate
  least_confidence: posterior mean at the least confidence
  most_confidence: posterior mean at the most confidence
  leukemia_plain_largest: leukemia, plain regression, largest shift
  leukemia_gamma_smallest: leukemia, gamma process, smallest shift
  hiv_plain_largest: HIV, plain regression, largest shift
  hiv_gamma_intercept: HIV, gamma process, shift of β₀
  hiv_gamma_largest_slope: HIV, gamma process, larger shift of β₁ and β₂
  gamma_wins_by_sum: wins of the gamma process by the sum
  plain_wins_by_sum: wins of the plain regression by the sum
  gamma_wins_by_elpd: wins of the gamma process by the logs
  plain_wins_by_elpd: wins of the plain regression by the logs
  earliest_deaths: leukemia, deaths at the earliest time
  "share_of_earliest[*]": their share of the * gamma process's sum
  lag_one: lag-one correlation
  effective_draws: effective number of draws
  largest_distance: largest distance of the print
  "run_sd[Intercept, *]": β₀, *, SD between runs
  "run_sd[power, *]": β₁, *, SD between runs
  "distance[Intercept, *]": β₀, *, distance of the print
  "distance[power, *]": β₁, *, distance of the print
  "sd_of_log_rate[*]": SD of the log rate, * model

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
    headings: {id: Patient, time: Weeks, wbc: Count, log10_wbc: "Log count, x"}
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
    headings: {id: Patient, time: Months, age: Age, drug: Drug, event: δ}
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
    headings: {stress_level: Level, stress_psi: "V, psi", time: Hours, event: δ}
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
      changed: The second derivatives are taken by forward differences, with the steps of R's nlm.
      reason: The print matches the forward-difference Hessian that R's nlm returns, rather than the exact derivatives.

    - rows: {table: 6.4, quantity: sigma2}
      analysis: leukemia_exponential_gamma_reconstructed
      quantity: sigma
      fitted: true
      changed: The row of σ² is read as σ, in the run with other priors.
      reason: The row labelled as the variance matches the standard deviation σ, from a second run with other priors.
    - rows: {table: 6.4, quantity: "lambda[*]", statistic: upper}
      analysis: leukemia_exponential_gamma_reconstructed
      statistic: median
      fitted: true
      changed: The upper limits of λ are read as medians, in the run with other priors.
      reason: The printed upper limit matches the median, from a second run with other priors.
    - rows: {table: 6.4, quantity: ["alpha[*]", "lambda[*]"]}
      analysis: leukemia_exponential_gamma_reconstructed
      fitted: true
      changed: >-
        The priors are normal(4, 1) for β₀, normal(−1.1, 1) for β₁ and inverse gamma(4, 3) for σ², which we fitted to this
        table.
      reason: The patients' rows match a second run, with other priors than those stated.

    - rows: {analysis: leukemia_weibull_bayes, table: 6.6}
      analysis: leukemia_weibull_bayes_reconstructed
      changed: &bugs_change The survival function is exp(−λ tᵖ), as BUGS writes it, in place of the text's exp(−(λ t)ᵖ).
      reason: &bugs_form The print matches the Weibull as BUGS writes it, exp(−λ tᵖ), where the text has exp(−(λ t)ᵖ).
    - rows: {analysis: leukemia_weibull_gamma, table: 6.7}
      analysis: leukemia_weibull_gamma_reconstructed
      changed: *bugs_change
      reason: *bugs_form

    - rows: {table: 6.10, quantity: center(age), statistic: lower}
      analysis: hiv_exponential_bayes_reconstructed
      statistic: median
      changed: The lower limit of β₁ is read as its median, in the fit without censoring.
      reason: The printed lower limit matches the median, in a fit that takes the censored times for deaths.
    - rows: {table: 6.10}
      analysis: hiv_exponential_bayes_reconstructed
      changed: &all_deaths Every censored time is taken for a death.
      reason: &uncensored The print matches a fit that takes the censored times for deaths.
    - rows: {table: 6.11, quantity: sigma2}
      analysis: hiv_exponential_gamma_reconstructed
      quantity: sigma
      changed: The row of σ² is read as σ, in the fit without censoring.
      reason: >-
        The row labelled as the variance matches the standard deviation σ, in a fit that takes the censored times for
        deaths.
    - rows: {table: 6.11}
      analysis: hiv_exponential_gamma_reconstructed
      changed: *all_deaths
      reason: *uncensored

    - rows: {table: sec6.1.2, analysis: leukemia_exponential_gamma}
      recipe: sobrevida.papers.ueda2005:densities_at_printed_means
      arguments: {table: "6.4"}
      from_print: true
      changed: >-
        For the exponential gamma process, each ordinate is the plain exponential density at the coefficients that
        Table 6.4 prints.
      reason: >-
        The print matches the sum of plain exponential densities at the coefficients of Table 6.4, with no patient left
        out and no gamma process.
    - rows: {table: sec6.1.3, analysis: leukemia_weibull_bayes}
      recipe: sobrevida.papers.ueda2005:densities_at_printed_means
      arguments: {table: "6.7"}
      from_print: true
      changed: >-
        For the plain Weibull regression, each ordinate is the plain exponential density at the coefficients that Table 6.7
        prints.
      reason: >-
        The print matches the sum of exponential densities, with no patient left out, at the coefficients of Table 6.7,
        which belong to the gamma process.

    - rows: {table: 9.2}
      recipe: sobrevida.papers.ueda2005:reversed_sign
      fitted: true
      changed: The sign of log λ is reversed, the priors' variances are 100 in place of 1000, and the censored units are left out.
      reason: The print matches a fit with the sign of log λ reversed, prior variances of 100, and the censored units left out.
    - rows: {table: 9.3}
      recipe: sobrevida.papers.ueda2005:fixed_gamma_shape
      arguments: {shape: 2}
      fitted: true
      changed: >-
        Each λ is gamma with shape 2 and both coefficients in its rate, the priors' variances are 100 in place of 1000, and
        the censored units are left out.
      reason: >-
        The print matches a gamma of fixed shape, with both coefficients in its rate, prior variances of 100, and the
        censored units left out.

  misprints:
    - rows: {table: eq6.6, statistic: "covariance[center(log10_wbc)]", quantity: Intercept}
      <<: &wrong_sign
        meant: 0.000003
        values:
          entry: {analysis: leukemia_exponential_mle, quantity: center(log10_wbc), statistic: "information[Intercept]", printed_in: eq6.5}
        when: {value: entry, below: 0}
        reason: Matrix (6.5) prints {entry} here, so its inverse has a positive entry, and the sign is a slip.
    - rows: {table: eq6.6, statistic: "covariance[Intercept]", quantity: center(log10_wbc)}
      <<: *wrong_sign
    - rows: {table: 6.4, quantity: "lambda[2]", statistic: lower}
      meant: 0.4033e-3
      <<: &lost_exponent
        values:
          mean: {analysis: "{analysis}", quantity: "{quantity}", statistic: mean, printed_in: 6.4}
        when: {value: printed, above: mean}
        reason: This lower limit lies above the printed mean, {mean}. An exponent, E-3, seems to have been lost.
    - rows: {table: 6.4, quantity: "lambda[4]", statistic: lower}
      meant: 0.7275e-3
      <<: *lost_exponent
    - rows: {table: 6.4, quantity: "lambda[7]", statistic: lower}
      meant: 0.9749e-3
      <<: *lost_exponent
    - rows: {table: 6.5, quantity: Intercept, statistic: upper}
      meant: 4.4336
      values:
        estimate: {analysis: "{analysis}", quantity: Intercept, statistic: estimate, printed_in: 6.5}
        lower: {analysis: "{analysis}", quantity: Intercept, statistic: lower, printed_in: 6.5}
      reason: An interval that is symmetric about the printed {estimate}, and starts at the printed {lower}, ends at 4.4336.
    - rows: {table: 6.7, quantity: sigma, statistic: upper}
      values:
        other: {analysis: "{analysis}", quantity: Intercept, statistic: upper, printed_in: 6.7}
      when: {value: printed, equals: other}
      reason: It repeats the upper limit of β₀, {other}, two rows above. The reconstruction gives {reconstructed}.

  differences:
    - rows: {table: 9.2}
      values:
        lag_one: {analysis: sampler_error, quantity: lag_one}
        draws: {analysis: sampler_error, quantity: effective_draws}
        spread: {analysis: sampler_error, quantity: "run_sd[{quantity}, {statistic}]"}
        distance: {analysis: sampler_error, quantity: "distance[{quantity}, {statistic}]"}
      when: {value: distance, below: 3}
      reason: >-
        The sampler's own error may account for the gap from the reconstruction. There, drawing one coefficient at a time
        has a lag-one correlation of {lag_one:.5f}, so the text's 100,000 draws are worth about {draws:.0f}. This summary
        then has an SD of {spread} between runs, and the print lies {distance:.1f} such SDs from their average.
    - rows: {table: sec6.1.2, analysis: leukemia_exponential_bayes}
      values:
        in_sample: {analysis: "{analysis}", quantity: sum_c_in_sample}
      reason: >-
        We could not trace this sum. Leaving each patient out, as (4.26) says, gives {computed}; the average below (4.28),
        over draws that have seen the patient, gives {in_sample}.
    - rows: {table: [sec6.1.3, sec6.2.2], analysis: [leukemia_weibull_gamma, "hiv_*"]}
      values:
        in_sample: {analysis: "{analysis}", quantity: sum_c_in_sample}
        rebuilt: {analysis: "{analysis}_reconstructed", quantity: sum_c}
        rebuilt_in_sample: {analysis: "{analysis}_reconstructed", quantity: sum_c_in_sample}
      reason: >-
        We could not trace this sum. Leaving each patient out, as (4.26) says, gives {computed}; the average below (4.28),
        over draws that have seen the patient, gives {in_sample}. The fit that reconstructs this model's table gives
        {rebuilt} and {rebuilt_in_sample}.

  account:
    - where: Section 3.1.3
      values:
        least: {analysis: confidence_limits, quantity: least_confidence}
        cox: {analysis: confidence_limits, quantity: cox}
        most: {analysis: confidence_limits, quantity: most_confidence}
        exponential: {analysis: confidence_limits, quantity: exponential}
      text: >-
        The text derives two limits of the gamma-process Cox model, which we try on simulated data. With almost no
        confidence in its guess, its coefficient is {least}, where Cox's is {cox}. With very much it is {most}, where the
        exponential regression's is {exponential}.
    - where: Tables 6.2, 6.3, 6.5 and 6.9
      rows: {table: [6.2, 6.3, 6.5, 6.9]}
      when: [{value: reproduced, above: differs}, {value: misprint, equals: 1}]
      text: >-
        The maximum-likelihood fits and the first Bayesian fit give {reproduced} of their {total} numbers as stated.
        One limit is misprinted.
    - where: Matrices (6.5), (6.6), (6.14) and (6.15)
      rows: {table: "eq*"}
      when: {value: predicted, above: 0}
      text: >-
        Of the {total} entries, {reproduced} agree with the exact derivatives, and {predicted} more with the forward
        differences that R's nlm returns. In {misprint} the sign is misprinted.
    - where: Table 6.4
      rows: {table: 6.4}
      values:
        print: {analysis: leukemia_exponential_gamma, quantity: Intercept, statistic: mean, printed_in: 6.4}
        stated: {analysis: leukemia_exponential_gamma, quantity: Intercept, statistic: mean}
        other: {analysis: leukemia_exponential_gamma_reconstructed, quantity: Intercept, statistic: mean}
      when: [{value: fitted, above: reproduced}, {value: reproduced, above: 0}, {value: misprint, above: 1}]
      text: >-
        The table seems to join two runs. The stated priors give {reproduced} of its {total} numbers. Another {fitted} match a
        run with priors that we fitted to this table, if the upper limits of λ are read as medians and the row of σ² as σ.
        Yet β₀ is printed as {print}, and is {stated} under the stated priors and {other} in that run. There are {misprint} misprints.
    - where: Tables 6.6 and 6.7
      rows: {table: [6.6, 6.7]}
      when: [{value: predicted, above: reproduced}, {value: misprint, equals: 1}]
      text: >-
        These follow the Weibull as BUGS writes it, exp(−λ tᵖ), and not as the text does. The text's form gives
        {reproduced} of the {total} numbers, and that of BUGS {predicted} more, with no constant fitted. One limit is
        misprinted.
    - where: Tables 6.10 and 6.11
      rows: {table: [6.10, 6.11]}
      values:
        kept: {analysis: hiv_exponential_bayes, quantity: Intercept, statistic: mean}
        ignored: {analysis: hiv_exponential_bayes_reconstructed, quantity: Intercept, statistic: mean}
        print: {analysis: hiv_exponential_bayes, quantity: Intercept, statistic: mean, printed_in: 6.10}
      when: {value: predicted, above: reproduced}
      text: >-
        These follow fits that take the censored HIV times for deaths. The stated models give {reproduced} of the {total}
        numbers, and those fits {predicted} more, if one lower limit is read as a median and the row of σ² as σ. In
        Table 6.10, β₀ is printed as {print}; it is {kept} with the censoring, and {ignored} without.
    - where: The sums of the predictive ordinates
      rows: {quantity: sum_c}
      when: [{value: reproduced, equals: 0}, {value: predicted, above: 0}]
      text: >-
        None of the {total} sums is the leave-one-out sum that (4.26) defines. By trial we found that {predicted} match plain
        exponential densities at the coefficients printed for the gamma process; the other {differs} we could not trace.
    - where: Table 9.2
      rows: {table: 9.2}
      values:
        draws: {analysis: sampler_error, quantity: effective_draws}
        distance: {analysis: sampler_error, quantity: largest_distance}
      when: [{value: reproduced, equals: 0}, {value: fitted, above: 0}, {value: distance, below: 3}]
      text: >-
        The stated model gives none of the {total} numbers. A fit with the sign of log λ reversed, the censored
        units left out, and narrower priors that we chose to suit the table gives {fitted}, and {differs} still differ.
        Under that fit the text's 100,000 draws would be worth about {draws:.0f}, and no printed number is more than
        {distance:.1f} SDs from what such a run gives.
    - where: Table 9.3
      rows: {table: 9.3}
      values:
        lower: {analysis: kevlar_exponential_gamma, quantity: power, statistic: lower}
        upper: {analysis: kevlar_exponential_gamma, quantity: power, statistic: upper}
      when: [{value: fitted, above: reproduced}, {value: lower, below: 0}, {value: upper, above: 0}]
      text: >-
        Model (9.5) as stated gives {reproduced} of the {total} numbers, and its interval for β₁, {lower} to {upper},
        includes zero. Another {fitted} match a different gamma model, without the censored units, whose shape and priors
        we chose to suit the table.
    - where: The Kevlar data
      values:
        power: {analysis: kevlar_weibull, quantity: power, statistic: estimate}
        lower: {analysis: kevlar_weibull, quantity: power, statistic: lower}
        upper: {analysis: kevlar_weibull, quantity: power, statistic: upper}
      when: {value: lower, above: 0}
      text: >-
        A higher pressure does shorten the vessels' life. With the censored units kept, our Weibull fit puts the power at
        {power:.0f}, with a 95% interval of {lower:.0f} to {upper:.0f}.

  conclusions:
    - claim: The white cell count matters for leukemia, a higher count shortening survival.
      where: Sections 6.1.1 and 6.1.3
      check: excludes_zero
      analyses: [leukemia_exponential_mle, leukemia_weibull_gamma]
      quantities: center(log10_wbc)
      about: the coefficient of the log count
      sign: negative
    - claim: For leukemia, the plain Bayesian regression gives much the same estimates as maximum likelihood.
      where: Section 6.1.2
      check: bounded
      analyses: shifts
      quantity: leukemia_plain_largest
      statistic: value
      about: the larger gap between a posterior mean and its estimate, in standard errors,
      below: 1
      threshold: ours
    - claim: For leukemia, the exponential gamma process has non-informative priors on its coefficients.
      where: Section 6.1.2
      check: vague_prior
      analyses: leukemia_exponential_gamma
      quantities: [Intercept, center(log10_wbc)]
    - claim: For leukemia, the exponential gamma process has a non-informative prior on the variance of the patients' effects.
      where: Section 6.1.2
      check: vague_prior
      analyses: leukemia_exponential_gamma
      quantities: sigma2
      context: The text quotes a mean of 100 and a variance of 1000, which belong to gamma(10, 0.1), the prior of 1/σ².
    - claim: For leukemia, the gamma process moves both coefficients away from their maximum-likelihood estimates.
      where: Section 6.1.2
      check: bounded
      analyses: shifts
      quantity: leukemia_gamma_smallest
      statistic: value
      about: the smaller gap between a posterior mean and its estimate, in standard errors,
      above: 1
      threshold: ours
    - claim: For leukemia with exponential lifetimes, there are signs that the gamma process fits better than the plain regression.
      where: Section 6.1.2
      check: all_of
      parts:
        - check: ordered
          about: the text's own criterion, the sum of the ordinates,
          numbers:
            for the plain regression: {analysis: leukemia_exponential_bayes, quantity: sum_c}
            for the gamma process: {analysis: leukemia_exponential_gamma, quantity: sum_c}
        - {check: better_fit, comparison: leukemia_exponential, analysis: leukemia_exponential_gamma}
      context: >-
        A sum of densities gives most weight to short lives: the {deaths} earliest deaths make up {share:.0%} of the gamma
        process's sum.
      values:
        deaths: {analysis: contests, quantity: earliest_deaths}
        share: {analysis: contests, quantity: "share_of_earliest[exponential]"}
    - claim: For leukemia with Weibull lifetimes, the gamma process fits better than the plain regression.
      where: Section 6.1.3
      check: all_of
      parts:
        - check: ordered
          about: the text's own criterion, the sum of the ordinates,
          numbers:
            for the plain regression: {analysis: leukemia_weibull_bayes, quantity: sum_c}
            for the gamma process: {analysis: leukemia_weibull_gamma, quantity: sum_c}
        - {check: better_fit, comparison: leukemia_weibull, analysis: leukemia_weibull_gamma}
      context: >-
        A sum of densities gives most weight to short lives: the {deaths} earliest deaths make up {share:.0%} of the gamma
        process's sum.
      values:
        deaths: {analysis: contests, quantity: earliest_deaths}
        share: {analysis: contests, quantity: "share_of_earliest[Weibull]"}
    - claim: Age and drug history matter for HIV, greater age and drug use both shortening survival.
      where: Section 6.2.1
      check: excludes_zero
      analyses: hiv_exponential_mle
      quantities: [center(age), drug]
      about: [the coefficient of age, the coefficient of drug use]
      sign: [negative, negative]
    - claim: For HIV, the posterior means of the three coefficients are close to the maximum-likelihood estimates.
      where: Section 6.2.2
      check: all_of
      parts:
        - <<: &close {check: bounded, analyses: shifts, statistic: value, below: 1, threshold: ours}
          quantity: hiv_plain_largest
          about: the plain regression's largest gap, in standard errors,
        - <<: *close
          quantity: hiv_gamma_largest_slope
          about: the gamma process's larger gap in β₁ and β₂
        - <<: *close
          quantity: hiv_gamma_intercept
          about: the gamma process's gap in β₀
    - claim: For HIV, there are signs that the gamma process fits better than the plain regression.
      where: Section 6.2.2
      check: all_of
      parts:
        - check: ordered
          about: the text's own criterion, the sum of the ordinates,
          numbers:
            for the plain regression: {analysis: hiv_exponential_bayes, quantity: sum_c}
            for the gamma process: {analysis: hiv_exponential_gamma, quantity: sum_c}
        - {check: better_fit, comparison: hiv, analysis: hiv_exponential_gamma}
    - claim: The priors of the Kevlar life test are non-informative.
      where: Section 9.6
      check: vague_prior
      analyses: kevlar_exponential_bayes
      quantities: [Intercept, power]
      context: The posterior mean of β₁ is {posterior}, where maximum likelihood gives {likelihood}.
      values:
        posterior: {analysis: kevlar_exponential_bayes, quantity: power, statistic: mean}
        likelihood: {analysis: kevlar_exponential, quantity: power, statistic: estimate}
    - claim: For Kevlar, the gamma process gives more precise results than the plain Bayesian model.
      where: Section 9.6
      check: all_of
      parts:
        - check: ordered
          about: the posterior SD of β₀
          margin: 0.05
          numbers:
            with the gamma process: {analysis: kevlar_exponential_gamma, quantity: Intercept, statistic: sd}
            without it: {analysis: kevlar_exponential_bayes, quantity: Intercept, statistic: sd}
        - check: ordered
          about: the posterior SD of β₁
          margin: 0.05
          numbers:
            with the gamma process: {analysis: kevlar_exponential_gamma, quantity: power, statistic: sd}
            without it: {analysis: kevlar_exponential_bayes, quantity: power, statistic: sd}
        - check: ordered
          about: the average posterior SD of the two log failure rates
          margin: 0.05
          numbers:
            with the gamma process: {analysis: rate_precision, quantity: "sd_of_log_rate[gamma]"}
            without it: {analysis: rate_precision, quantity: "sd_of_log_rate[plain]"}
      context: >-
        Only the rates mean the same in both models, since in (9.5) β₀ sets the shape of the gamma. The printed SDs of β₁
        are {gamma} and {plain}; under the reconstruction of Table 9.2, the second would vary by {spread:.2f} between runs
        of the sampler.
      values:
        gamma: {analysis: kevlar_exponential_gamma, quantity: power, statistic: sd, printed_in: 9.3}
        plain: {analysis: kevlar_exponential_bayes, quantity: power, statistic: sd, printed_in: 9.2}
        spread: {analysis: sampler_error, quantity: "run_sd[power, sd]"}
    - claim: In all, a gamma process gives better inferences than the plain Bayesian exponential or Weibull regression.
      where: Chapter 10
      check: all_of
      parts:
        - check: ordered
          about: the number of wins in the three comparisons, by the text's sum of ordinates,
          numbers:
            for the plain regression: {analysis: contests, quantity: plain_wins_by_sum}
            for the gamma process: {analysis: contests, quantity: gamma_wins_by_sum}
        - check: ordered
          about: the number of clear wins by leave-one-out cross-validation
          numbers:
            for the plain regression: {analysis: contests, quantity: plain_wins_by_elpd}
            for the gamma process: {analysis: contests, quantity: gamma_wins_by_elpd}
      context: We call a win clear beyond two standard errors; that threshold is ours.
