title: "Eudes, Tomazella and Feitosa (2014): the Kumaraswamy-exponential"
description: >-
  The report fits the survival function (1 − (1 − exp(−αt))^λ)^φ to two data sets, and studies its estimator by
  simulation. We call α the rate, λ the inner exponent and φ the outer one. In Tables 1 and 2 the letters λ and φ are
  exchanged. Figures are drawn from their captions.

sampler: {draws: 5000, adapt_delta: 0.95, min_ess_bulk: 4000}
require_reliable: true

datasets:
  aluminium:
    path: reduction_cells.rda
    time: days
    event: status
    multiply_by: 1000
    divide_by: 365
    time_unit: years
    description: Lifetimes of 20 aluminium reduction cells, from Whitmore (1983). The file has thousands of days, and the fits years.
    origin:
      url: https://raw.githubusercontent.com/Jaimemosg/EstimationTools/6312ae47149ae3bc568c0de9758a0a8fffd1d47e/data/reduction_cells.rda
      sha256: d647c9b1e0bf4e666ad76ac6cbc9beeda31f9ef90d033ed06b3713569e7c68c6
    if_absent: >-
      Allow GitHub, or copy data/reduction_cells.rda from the R package EstimationTools (GPL-3) into the folder that
      external_data names.
  rats:
    path: ../../data/eudes2014/rats.csv
    time: time_days
    event: event
    divide_by: 365
    time_unit: years
    description: Time until death from cancer in the first group of rats of Pike (1966). The fits are in years.

analyses:
  aluminium_mle: &as_stated {dataset: aluminium, model: kumaraswamy_exponential, intervals: wald_natural}
  aluminium_log_scale: &log_scale {<<: *as_stated, intervals: wald, description: Not in the report.}
  aluminium_profile: &profile {<<: *log_scale, intervals: profile}
  aluminium_weibull: {<<: *log_scale, model: weibull}
  aluminium_bayes:
    dataset: aluminium
    model: kumaraswamy_exponential
    method: bayes
    description: &twice The priors are centred on the maximum-likelihood estimates, so they use the data twice.
    priors: {inner: "gamma(2.2373, 0.473)", outer: "gamma(0.4452, 0.211)", rate: "gamma(0.013, 0.036)"}

  rats_mle: {<<: *as_stated, dataset: rats}
  rats_log_scale: {<<: *log_scale, dataset: rats}
  rats_profile: {<<: *profile, dataset: rats}
  rats_weibull: {<<: *log_scale, dataset: rats, model: weibull}
  rats_bayes:
    dataset: rats
    model: kumaraswamy_exponential
    method: bayes
    description: *twice
    priors: {inner: "gamma(4, 0.1)", outer: "gamma(2.1911, 0.4681)", rate: "gamma(2.6150, 0.5114)"}

comparisons:
  aluminium: [aluminium_mle, aluminium_weibull]
  rats: [rats_mle, rats_weibull]

simulations:
  complete: &complete
    lifetimes: {family: kumaraswamy_exponential, inner: 10, outer: 3, rate: 1.8}
    sizes: [100, 200, 500]
    replicates: 1000
    batch_size: 1500
    analysis: {model: kumaraswamy_exponential, intervals: wald_natural}
    quantities: [inner, outer, rate]
  censored:
    <<: *complete
    censoring: {family: kumaraswamy_exponential, inner: 14, outer: 1, rate: 1.6}

calculations:
  formulas:
    recipe: sobrevida.papers.eudes2014:formulas
    description: >-
      The hazard is always monotone: this counts those that both rise and fall, for inner exponents from 0.01 to 500; the outer one and the rate only
      rescale it. And the mean and the median at inner 3, outer 10 and rate 1.8, beside what formulas (9) and (10) give.

titles:
  aluminium: the aluminium cells
  aluminium_mle: the maximum-likelihood fit to the aluminium cells
  aluminium_log_scale: the fit to the aluminium cells with intervals on the log scale
  aluminium_profile: the fit to the aluminium cells with profile-likelihood intervals
  aluminium_weibull: the Weibull fit to the aluminium cells
  aluminium_bayes: the aluminium cells' posterior
  rats: the rats
  rats_mle: the maximum-likelihood fit to the rats
  rats_log_scale: the fit to the rats with intervals on the log scale
  rats_profile: the fit to the rats with profile-likelihood intervals
  rats_weibull: the Weibull fit to the rats
  rats_bayes: the rats' posterior
  complete: the simulation with complete data
  censored: the simulation with censoring
  formulas: the check of the report's formulas

symbols:
  inner: λ
  outer: φ
  rate: α
  scale: 1/α
  Intercept: −log α
  mean_life: mean life
  "quantile[0.5]": median life
  "inner[n = *]": inner exponent, n = *
  "outer[n = *]": outer exponent, n = *
  "rate[n = *]": rate, n = *
  hazards_tried: hazards tried
  hazards_that_turn: hazards that both rise and fall
  mean_by_formula_9: mean by formula (9)
  median_by_formula_10: median by formula (10)
  share_failed_by_that: share that has failed by that time

contents:
  "2 The distribution": [figure_1]
  "3.1 The simulation": [table_1, table_2, figure_2, figure_3]
  "3.2 Two examples by maximum likelihood": [table_3, figure_4, table_4, figure_5]
  "4.1.1 The aluminium cells' posterior": [table_5, figure_6, figure_7, figure_8]
  "4.1.2 The rats' posterior": [table_6, figure_9, figure_10, figure_11]

tables:
  table_1: &simulated
    title: Table 1
    caption: >-
      Estimates from 1,000 censored samples of each size. Here φ is the inner exponent, 10; λ is the outer one, 3; and α
      is 1.8.
    printed: 1
    stub: Parameter
    symbols: {"inner[*]": φ, "outer[*]": λ, "rate[*]": α}
    blocks:
      - {label: n = 100, quantity: "*[n = 100]"}
      - {label: n = 200, quantity: "*[n = 200]"}
      - {label: n = 500, quantity: "*[n = 500]"}
    columns:
      - {label: Mean estimate, statistic: mean}
      - {label: Mean squared error, statistic: mse}
      - {label: Width of interval, statistic: width}
  table_2:
    <<: *simulated
    title: Table 2
    caption: >-
      Estimates from 1,000 complete samples of each size. Here φ is the inner exponent, 10; λ is the outer one, 3; and α
      is 1.8.
    printed: 2
  table_3: &estimates
    title: Table 3
    caption: Maximum-likelihood estimates for the aluminium cells, with times in years.
    printed: 3
    stub: Parameter
    columns:
      - {label: Estimate, statistic: estimate}
      - &lower {label: Lower, group: 95% interval, statistic: lower}
      - &upper {label: Upper, group: 95% interval, statistic: upper}
  table_4:
    <<: *estimates
    title: Table 4
    caption: Maximum-likelihood estimates for the rats, with times in years.
    printed: 4
  table_5: &posterior
    title: Table 5
    caption: The posterior for the aluminium cells, with times in years.
    printed: 5
    stub: Parameter
    columns:
      - {label: Mean, statistic: mean}
      - {label: Median, statistic: median}
      - {label: SD, statistic: sd}
      - *lower
      - *upper
      - {label: R-hat, statistic: rhat}
  table_6:
    <<: *posterior
    title: Table 6
    caption: The posterior for the rats, with times in years.
    printed: 6

figures:
  figure_1:
    title: Figure 1
    caption: >-
      The density, survival function and hazard of the Kumaraswamy-exponential. The text does not give its values of the
      parameters, so these are ours.
    kind: recipe
    recipe: sobrevida.papers.eudes2014:curves
  figure_2: &errors
    title: Figure 2
    caption: >-
      The squared error of the converged estimates and the width of their intervals, in censored samples of each size.
      These are medians, where the report plots means.
    kind: panels
    analysis: censored
    titles: ["*squared error", Median width*]
    symbols: {inner: φ (inner exponent), outer: λ (outer exponent), rate: α (rate)}
  figure_3:
    <<: *errors
    title: Figure 3
    caption: >-
      The squared error of the converged estimates and the width of their intervals, in complete samples of each size.
      These are medians, where the report plots means.
    analysis: complete
  figure_4: &curve
    title: Figure 4
    caption: The aluminium cells' Kaplan-Meier curve, and the survival function fitted by maximum likelihood.
    kind: panels
    analysis: aluminium_mle
    titles: Fitted curve
  figure_5:
    <<: *curve
    title: Figure 5
    caption: The rats' Kaplan-Meier curve, and the survival function fitted by maximum likelihood.
    analysis: rats_mle
  figure_6: &thirds
    title: Figure 6
    caption: Histograms of the first and the last third of the posterior draws for the aluminium cells.
    kind: chains
    analysis: aluminium_bayes
    quantities: [inner, outer, rate]
    show: histogram
    split: thirds
  figure_7:
    <<: *thirds
    title: Figure 7
    caption: Densities of the first and the last third of the posterior draws for the aluminium cells.
    analysis: aluminium_bayes
    show: density
  figure_8:
    <<: *thirds
    title: Figure 8
    caption: Traces of the first and the last third of the posterior draws for the aluminium cells.
    analysis: aluminium_bayes
    show: trace
  figure_9:
    <<: *thirds
    title: Figure 9
    caption: Histograms of the first and the last third of the posterior draws for the rats.
    analysis: rats_bayes
    show: histogram
  figure_10:
    <<: *thirds
    title: Figure 10
    caption: Densities of the first and the last third of the posterior draws for the rats.
    analysis: rats_bayes
    show: density
  figure_11:
    <<: *thirds
    title: Figure 11
    caption: Traces of the first and the last third of the posterior draws for the rats.
    analysis: rats_bayes
    show: trace

replication:
  citation: >-
    Eudes, A. M., Tomazella, V. L. D. and Feitosa, C. C. (2014). Distribuição Kumaraswamy-Exponencial para análise de
    dados de sobrevivência. Technical report, Universidade Federal de São Carlos and Universidade de São Paulo.
  printed: ../../data/eudes2014/printed.csv

  not_comparable:
    - {rows: {statistic: rhat}, reason: It describes the authors' own chain.}

  reconstructions:
    - rows: {table: [3, 4], statistic: [lower, upper]}
      recipe: sobrevida.papers.eudes2014:errors_of_logs
      reason: The print matches the estimate plus and minus 1.96 standard errors of its log, which mixes two scales.
    - rows: {table: [5, 6]}
      recipe: sobrevida.papers.eudes2014:two_slips
      reason: >-
        The print matches a posterior in which the prior enters once for each unit, and one power in the density is
        bracketed wrongly. No constant was fitted.

  differences:
    - rows: {table: [1, 2], statistic: width}
      reason: >-
        The printed widths match 3.92 standard errors of the parameter's log, at points where R's conjugate-gradient
        optimiser reached its limit of 100 iterations. Ours are of the parameter itself, at the maximum.
    - rows: {table: [1, 2]}
      reason: >-
        The print matches R's conjugate-gradient optimiser, started at the truth and stopped at its limit of 100
        iterations, which over 99% of such fits reach. We do not imitate it: converged estimates vary far more.
    - rows: {table: [5, 6]}
      reason: >-
        The stated posterior is far from the print. One in which the prior enters once for each unit, and one power is
        bracketed wrongly, comes within a few per cent, but not within the tolerance.

  conclusions:
    - claim: The family offers unimodal and bathtub-shaped hazards, and not only monotone ones.
      where: Sections 1 and 2
      check: bounded
      analyses: formulas
      quantity: hazards_that_turn
      statistic: value
      above: 0
    - claim: With 100 units, the estimates are on average close to the true values, such as the outer exponent of 3.
      where: Section 3.1
      check: bounded
      analyses: [censored, complete]
      quantity: outer[n = 100]
      statistic: mean
      below: 4
    - claim: The rats' inner exponent lies between about 37 and 43.
      where: Table 4
      check: bounded
      analyses: rats_profile
      quantity: inner
      statistic: upper
      below: 50
