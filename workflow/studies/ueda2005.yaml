title: "Uêda (2005): gamma-process regression"
description: >-
  Chapter 6 of the dissertation fits exponential and Weibull regressions to two data sets, with and without a gamma
  distribution for each patient's failure rate. Its β0 is our Intercept, β1 and β2 are the covariates' coefficients
  in order, and p is the shape. Chapter 9 fits an accelerated life test, whose β1 is our power. The analyses marked as
  additions apply methods that the text derives but does not fit.

sampler: {draws: 5000, min_ess_bulk: 4000}
require_reliable: true

datasets:
  leukemia:
    path: ../../data/ueda2005/leukemia.csv
    time: time
    event: event
    description: Weeks from diagnosis to death, and white cell counts, from Feigl and Zelen (1965).
  hiv:
    path: ../../data/ueda2005/hiv.csv
    time: time
    event: event
    description: Months from a diagnosis of HIV to death, with age and drug history, from Hosmer and Lemeshow (1999).
  hiv_all_deaths:
    path: ../../data/ueda2005/hiv.csv
    time: time
    description: The HIV data with every censored time taken for a death. Only the reconstructions use it.
  kevlar:
    path: ../../data/ueda2005/kevlar.csv
    time: time
    event: event
    description: >-
      Hours until Kevlar/epoxy vessels burst, at two pressures, after Achcar and Dias (2003). The test at 3700 psi
      stopped at its 18th failure, so six units are censored there.
  retinopathy:
    path: ../../data/barriga2009/retinopathy.csv
    time: [time_treated_months, time_control_months]
    event: [event_treated, event_control]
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

tables:
  table_6_1:
    title: Table 6.1
    caption: The leukemia data. Patient 6 has a count of 10000 but a log of 4.02; the fits use the printed logs.
    dataset: leukemia
  table_6_2: {title: Table 6.2, printed: 6.2, caption: "Leukemia: exponential regression by maximum likelihood."}
  matrix_6_5: {title: Matrix (6.5), printed: eq6.5, caption: The observed information behind Table 6.2.}
  matrix_6_6: {title: Matrix (6.6), printed: eq6.6, caption: The covariance of the estimates in Table 6.2.}
  table_6_3: {title: Table 6.3, printed: 6.3, caption: "Leukemia: posterior of the exponential regression."}
  table_6_4: {title: Table 6.4, printed: 6.4, caption: "Leukemia: posterior of the exponential gamma-process model."}
  table_6_5: {title: Table 6.5, printed: 6.5, caption: "Leukemia: Weibull regression by maximum likelihood."}
  table_6_6: {title: Table 6.6, printed: 6.6, caption: "Leukemia: posterior of the Weibull regression."}
  table_6_7: {title: Table 6.7, printed: 6.7, caption: "Leukemia: posterior of the Weibull gamma-process model."}
  table_6_8: {title: Table 6.8, dataset: hiv, caption: The HIV data.}
  table_6_9: {title: Table 6.9, printed: 6.9, caption: "HIV: exponential regression by maximum likelihood."}
  matrix_6_14: {title: Matrix (6.14), printed: eq6.14, caption: The observed information behind Table 6.9.}
  matrix_6_15: {title: Matrix (6.15), printed: eq6.15, caption: The covariance of the estimates in Table 6.9.}
  table_6_10: {title: Table 6.10, printed: 6.10, caption: "HIV: posterior of the exponential regression."}
  table_6_11: {title: Table 6.11, printed: 6.11, caption: "HIV: posterior of the exponential gamma-process model."}
  sums_of_c:
    title: Sums of the predictive ordinates
    caption: Leave-one-out densities (4.26), summed over the deaths, as quoted in sections 6.1.2, 6.1.3 and 6.2.2.
    printed: [sec6.1.2, sec6.1.3, sec6.2.2]
  table_9_1: {title: Table 9.1, dataset: kevlar, caption: "The Kevlar data, with the six censored units written out."}
  table_9_2: {title: Table 9.2, printed: 9.2, caption: "Kevlar: posterior of the exponential inverse power model."}
  table_9_3: {title: Table 9.3, printed: 9.3, caption: "Kevlar: posterior of model (9.5)."}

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
    caption: Chains of that model's coefficients.
    quantities: [Intercept, center(log10_wbc)]
  figure_6_3:
    <<: *leukemia_chains
    title: Figure 6.3
    caption: Chains of the patients' failure rates λ, per week, in that model.
    quantities: lambda[*]
  figure_6_4:
    <<: *leukemia_chains
    title: Figure 6.4
    caption: Chains of the variance of the effects in that model.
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
    caption: Chains of the variance of the effects in that model.
    quantities: sigma2
  figure_6_10:
    title: Figure 6.10
    caption: "Predictive ordinates for HIV: dots are the plain model, stars the gamma process."
    kind: ordinates
    comparison: hiv
    reconstructed: hiv_reconstructed
  figure_7_1:
    title: Figure 7.1
    caption: Constant stress, at three levels.
    kind: recipe
    recipe: sobrevida.papers.ueda2005:stress_loading
    arguments: {kind: constant}
  figure_7_2:
    title: Figure 7.2
    caption: Step stress.
    kind: recipe
    recipe: sobrevida.papers.ueda2005:stress_loading
    arguments: {kind: step}
  figure_7_3:
    title: Figure 7.3
    caption: Progressive stress, at two rates.
    kind: recipe
    recipe: sobrevida.papers.ueda2005:stress_loading
    arguments: {kind: progressive}
  figure_7_4:
    title: Figure 7.4
    caption: Cyclic stress.
    kind: recipe
    recipe: sobrevida.papers.ueda2005:stress_loading
    arguments: {kind: cyclic}
  figure_8_1:
    title: Figure 8.1
    caption: The parts of an accelerated life model.
    kind: recipe
    recipe: sobrevida.papers.ueda2005:life_test_parts
  confidence_limits:
    title: Section 3.1.3
    caption: >-
      An addition. With little confidence in its guess, the gamma-process Cox model gives Cox's estimate; with much, it
      gives the parametric one.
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
