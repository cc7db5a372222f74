title: "Eudes, Tomazella and Feitosa (2014): the Kumaraswamy-exponential"
description: >-
  The report fits a three-parameter family to two data sets, and studies its estimator by simulation. Its α is our rate.
  In Tables 3 to 6 its λ is our inner exponent and φ our outer; in Tables 1 and 2 the two letters are exchanged. Figures
  are drawn from their captions.

sampler: {draws: 5000, adapt_delta: 0.95, min_ess_bulk: 4000}
require_reliable: true

datasets:
  aluminium:
    path: reduction_cells.rda
    time: days
    event: status
    multiply_by: 1000
    divide_by: 365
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

tables:
  table_1: {title: Table 1, printed: 1, caption: The simulation with censoring.}
  table_2: {title: Table 2, printed: 2, caption: The simulation with complete data.}
  table_3: {title: Table 3, printed: 3, caption: The aluminium cells by maximum likelihood.}
  table_4: {title: Table 4, printed: 4, caption: The rats by maximum likelihood.}
  table_5: {title: Table 5, printed: 5, caption: The aluminium cells' posterior.}
  table_6: {title: Table 6, printed: 6, caption: The rats' posterior.}

figures:
  figure_1:
    title: Figure 1
    caption: The family, for values of the inner exponent, the outer one and the rate that we chose.
    kind: recipe
    recipe: sobrevida.papers.eudes2014:curves
  figure_2: &errors
    title: Figure 2
    caption: The estimator's error and its intervals' width, with censoring.
    kind: panels
    analysis: censored
    titles: [Mean squared error, Median width*]
  figure_3: {<<: *errors, title: Figure 3, caption: The same with complete data., analysis: complete}
  figure_4: &curve
    title: Figure 4
    caption: The aluminium cells' fitted curve, by years.
    kind: panels
    analysis: aluminium_mle
    titles: Fitted curve
  figure_5: {<<: *curve, title: Figure 5, caption: "The rats' fitted curve, by years.", analysis: rats_mle}
  figure_6:
    title: Figure 6
    caption: "The aluminium cells: histograms of the first and the last third of the draws."
    kind: chains
    analysis: aluminium_bayes
    quantities: [inner, outer, rate]
    show: histogram
    split: thirds
  figure_7:
    title: Figure 7
    caption: "The aluminium cells: densities of the first and the last third of the draws."
    kind: chains
    analysis: aluminium_bayes
    quantities: [inner, outer, rate]
    show: density
    split: thirds
  figure_8:
    title: Figure 8
    caption: "The aluminium cells: traces of the first and the last third of the draws."
    kind: chains
    analysis: aluminium_bayes
    quantities: [inner, outer, rate]
    show: trace
    split: thirds
  figure_9:
    title: Figure 9
    caption: "The rats: histograms of the first and the last third of the draws."
    kind: chains
    analysis: rats_bayes
    quantities: [inner, outer, rate]
    show: histogram
    split: thirds
  figure_10:
    title: Figure 10
    caption: "The rats: densities of the first and the last third of the draws."
    kind: chains
    analysis: rats_bayes
    quantities: [inner, outer, rate]
    show: density
    split: thirds
  figure_11:
    title: Figure 11
    caption: "The rats: traces of the first and the last third of the draws."
    kind: chains
    analysis: rats_bayes
    quantities: [inner, outer, rate]
    show: trace
    split: thirds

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
