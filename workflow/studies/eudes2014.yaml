title: "Eudes, Tomazella and Feitosa (2014): the Kumaraswamy-exponential"
description: >-
  The report fits the survival function (1 − (1 − exp(−αt))^λ)^φ to two data sets, and studies its estimator by
  simulation. We call α the rate, λ the inner exponent and φ the outer one. In Tables 1 and 2 the letters λ and φ are
  exchanged. Figures are drawn from their captions.

sampler: {draws: 5000, adapt_delta: 0.95, min_ess_bulk: 4000}
require_reliable: true

standalone_figures: false

datasets:
  aluminium:
    path: reduction_cells.rda
    vocabulary: reliability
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
  aluminium_log_scale: &log_scale
    {dataset: aluminium, model: kumaraswamy_exponential, intervals: wald, description: Not in the report.}
  aluminium_profile: &profile {<<: *log_scale, intervals: profile}
  aluminium_weibull: {<<: *log_scale, model: weibull}
  aluminium_exponential: {<<: *log_scale, model: exponential}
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
  rats_exponential: {<<: *log_scale, dataset: rats, model: exponential}
  rats_bayes:
    dataset: rats
    model: kumaraswamy_exponential
    method: bayes
    description: *twice
    priors: {inner: "gamma(4, 0.1)", outer: "gamma(2.1911, 0.4681)", rate: "gamma(2.6150, 0.5114)"}

comparisons:
  aluminium: [aluminium_mle, aluminium_weibull, aluminium_exponential]
  rats: [rats_mle, rats_weibull, rats_exponential]

simulations:
  complete: &complete
    description: Tables 1 and 2 and Figures 2 and 3 call the inner exponent φ and the outer one λ. Here it is the reverse.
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
      This counts the hazards that both rise and fall, for λ from 0.01 to 500; φ and α only rescale a hazard. It also
      sets the mean and the median at λ = 3, φ = 10 and α = 1.8 beside what formulas (9) and (10) give.
  capped_optimiser:
    recipe: sobrevida.papers.eudes2014_optimiser:capped_fits
    description: >-
      The report's two simulations, with 1,000 new samples of each size. Each fit is Fletcher and Reeves's conjugate
      gradient on the logs of the parameters, started at the truth and stopped after 100 iterations, as R's optimiser
      does when it is asked for that method. A width is 3.92 standard errors of a parameter's log, and is averaged over
      the fits that have standard errors. A mean that a few samples rule has no Monte Carlo error.
  aluminium_check: &check
    recipe: sobrevida.papers.eudes2014:check_aluminium
    analyses: aluminium_mle
    from_print: true
    description: >-
      How far the log-likelihood at the printed estimates falls short of its maximum, and the largest distance between
      our fitted survival function and the Kaplan-Meier curve.
  rats_check: {<<: *check, recipe: "sobrevida.papers.eudes2014:check_rats", analyses: rats_mle}

titles:
  aluminium: the aluminium cells
  aluminium_mle: the Kumaraswamy-exponential fit to the aluminium cells
  aluminium_log_scale: the fit to the aluminium cells with intervals on the log scale
  aluminium_profile: the fit to the aluminium cells with profile-likelihood intervals
  aluminium_weibull: the Weibull fit to the aluminium cells
  aluminium_exponential: the exponential fit to the aluminium cells
  aluminium_check: the check of the aluminium cells' fit
  aluminium_bayes: the aluminium cells' posterior
  rats: the rats
  rats_mle: the Kumaraswamy-exponential fit to the rats
  rats_log_scale: the fit to the rats with intervals on the log scale
  rats_profile: the fit to the rats with profile-likelihood intervals
  rats_weibull: the Weibull fit to the rats
  rats_exponential: the exponential fit to the rats
  rats_check: the check of the rats' fit
  rats_bayes: the rats' posterior
  complete: the simulation with complete data
  censored: the simulation with censoring
  formulas: the check of the report's formulas
  capped_optimiser: the simulations with an optimiser that stops early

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
  "mean[*]": mean estimate (*)
  "mse[*]": mean squared error (*)
  "width[*]": mean width (*)
  share_at_cap: share of fits that use all 100 iterations
  fits_at_cap: fits that use all 100 iterations
  fits_without_errors: fits with no standard errors
  shortfall: shortfall in log-likelihood
  largest_gap: largest distance from the Kaplan-Meier curve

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
      These are medians, where the report plots means. Its caption says "without censoring", but we take it to go with
      Table 1, since Figure 3 has the complete data.
    kind: panels
    analysis: censored
    titles: [Median squared error, Median width*]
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
    - &capped
      rows: {table: 1}
      analysis: capped_optimiser
      recipe: sobrevida.papers.eudes2014_optimiser:as_simulation
      arguments: {design: censored}
      changed: >-
        Each fit is a conjugate gradient that starts at the truth and is stopped after 100 iterations, and a width is
        that of the interval for the parameter's log.
      values: &at_cap
        fits: {analysis: capped_optimiser, quantity: fits}
        at_cap: {analysis: capped_optimiser, quantity: fits_at_cap}
      reason: >-
        The print matches a conjugate gradient that starts at the truth and is stopped after 100 iterations, with widths
        on the log scale. Of our {fits} fits by that method, {at_cap} reach the limit without converging.
    - {<<: *capped, rows: {table: 2}, arguments: {design: complete}}
    - rows: {table: [3, 4], statistic: [lower, upper]}
      recipe: sobrevida.papers.eudes2014:errors_of_logs
      changed: Each limit takes the standard error of the parameter's log for that of the parameter.
      reason: The print matches the estimate plus or minus 1.96 standard errors of its log, which mixes two scales.
    - rows: {table: [5, 6]}
      recipe: sobrevida.papers.eudes2014:two_slips
      changed: >-
        The prior enters once for each unit, and the density's (1 − exp(−αt))^(λ − 1) is bracketed as
        1 − exp(−αt)^(λ − 1).
      reason: >-
        The print matches a posterior in which the prior enters once for each unit, and one power in the density is
        bracketed differently.

  differences:
    - rows: {table: [1, 2]}
      values: *at_cap
      when: {value: at_cap, above: 0}
      reason: >-
        We suspect the optimiser that is stopped after 100 iterations, as elsewhere in this table, but our run of it
        does not confirm this number.
    - rows: {table: [5, 6]}
      reason: The two slips that we infer for this table do not account for this number, and no further cause is known.

  account:
    - where: Section 2
      values:
        tried: {analysis: formulas, quantity: hazards_tried}
        turning: {analysis: formulas, quantity: hazards_that_turn}
      when: {value: turning, equals: 0}
      text: >-
        The report is motivated by the unimodal and bathtub hazards of the general Kumaraswamy family, and does not claim
        them for this member. Its hazard is monotone for all the {tried} values of λ that we tried, from 0.01 to 500,
        and φ and α only rescale it.
    - where: Formula (9)
      values:
        by_formula: {analysis: formulas, quantity: mean_by_formula_9}
        mean: {analysis: formulas, quantity: mean}
      when: {value: by_formula, below: 0}
      text: >-
        As printed, the series for the moments has no α in it, and does not give the mean. At λ = 3, φ = 10 and α = 1.8,
        summed over all its terms, it gives {by_formula}, where the mean is {mean}.
    - where: Formula (10)
      values:
        by_formula: {analysis: formulas, quantity: median_by_formula_10}
        share: {analysis: formulas, quantity: share_failed_by_that}
        median: {analysis: formulas, quantity: median}
      when: {value: by_formula, above: median}
      text: >-
        The quantile function lacks a "1 −" inside its logarithm, which the simulation's algorithm has. At λ = 3, φ = 10
        and α = 1.8 it gives a median of {by_formula}, by which time {share:.0%} have failed. The median is
        {median}.
    - where: Tables 1 and 2
      rows: {table: [1, 2]}
      values: *at_cap
      when: {value: predicted, above: differs}
      text: >-
        The tables match an optimiser that starts at the truth and is stopped after 100 iterations. Of our {fits} fits
        by that method, {at_cap} reach the limit. Converged fits give {reproduced} of the {total} numbers, and that
        optimiser gives {predicted} more, with no constant taken from the print. The report does not name its method.
    - where: Tables 1 and 2
      values:
        at_200: {printed_in: 1, analysis: censored, quantity: "rate[n = 200]", statistic: mse}
        at_500: {printed_in: 1, analysis: censored, quantity: "rate[n = 500]", statistic: mse}
        capped_200: {analysis: capped_optimiser, quantity: "mse[rate, censored, n = 200]"}
        capped_500: {analysis: capped_optimiser, quantity: "mse[rate, censored, n = 500]"}
        ours_200: {analysis: censored, quantity: "rate[n = 200]", statistic: mse}
        ours_500: {analysis: censored, quantity: "rate[n = 500]", statistic: mse}
      when:
        - {value: at_200, below: at_500}
        - {value: capped_200, below: capped_500}
        - {value: ours_200, above: ours_500}
        - {value: ours_500, above: at_500}
      text: >-
        Some printed errors rise from 200 units to 500: for α with censoring, from {at_200} to {at_500}. That one does so with
        the stopped optimiser too, from {capped_200:.3f} to {capped_500:.3f}. With converged fits it is larger, and
        falls, from {ours_200:.2f} to {ours_500:.2f}.
    - where: Tables 3 and 4
      rows: {table: [3, 4], statistic: estimate}
      when: {value: reproduced, equals: total}
      text: All {total} maximum-likelihood estimates are reproduced.
    - where: Tables 3 and 4
      rows: {table: [3, 4], statistic: [lower, upper]}
      values:
        lower: {printed_in: 4, analysis: rats_mle, quantity: inner, statistic: lower}
        upper: {printed_in: 4, analysis: rats_mle, quantity: inner, statistic: upper}
        our_lower: {analysis: rats_profile, quantity: inner, statistic: lower}
        our_upper: {analysis: rats_profile, quantity: inner, statistic: upper}
      when: {value: predicted, equals: total}
      text: >-
        All {total} limits match the estimate plus or minus 1.96 standard errors of its log, which mixes
        two scales. For the rats' λ that gives {lower:.0f} to {upper:.0f}, where the profile likelihood allows
        {our_lower:.1f} to {our_upper:.0f}.
    - where: Table 5
      rows: {table: 5, statistic: &summaries [mean, median, sd, lower, upper]}
      values:
        in_print: {printed_in: 5, analysis: aluminium_bayes, quantity: rate, statistic: median}
        ours: {analysis: aluminium_bayes, quantity: rate, statistic: median}
      when: {value: predicted, above: reproduced}
      text: >-
        The cells' printed posterior is not the stated one, whose median of α is {ours}, where the print has
        {in_print}. Of its {total} summaries, {predicted} match instead a posterior in which the prior enters once for
        each unit, and one power in the density is bracketed differently. We cannot account for {differs}.
    - where: Table 6
      rows: {table: 6, statistic: *summaries}
      values:
        in_print: {printed_in: 6, analysis: rats_bayes, quantity: rate, statistic: median}
        ours: {analysis: rats_bayes, quantity: rate, statistic: median}
      when: {value: predicted, above: reproduced}
      text: >-
        The rats' printed posterior is not the stated one, whose median of α is {ours}, where the print has {in_print}. Of its
        {total} summaries, {reproduced} agree with it all the same, and {predicted} match the reconstruction of Table 5.

  conclusions:
    - claim: Even with 100 units, the estimates are centred close to the true values.
      where: Section 3.1
      check: all_of
      parts:
        - check: bounded
          analyses: [censored, complete]
          quantity: "inner[n = 100]"
          statistic: median
          about: the median estimate of an inner exponent of 10
          above: 8
          below: 12
          threshold: ours
        - check: bounded
          analyses: [censored, complete]
          quantity: "outer[n = 100]"
          statistic: median
          about: the median estimate of an outer exponent of 3
          above: 2.4
          below: 3.6
          threshold: ours
        - check: bounded
          analyses: [censored, complete]
          quantity: "rate[n = 100]"
          statistic: median
          about: the median estimate of a rate of 1.8
          above: 1.44
          below: 2.16
          threshold: ours
      context: >-
        Our ranges reach a fifth to each side of the truth. The report speaks of means; we use medians, since a few
        samples can rule the means of converged estimates.
    - claim: With censored data, the estimates' error and the width of their intervals fall as the sample grows.
      where: Section 3.1 and the final remarks
      check: all_of
      parts:
        - check: ordered
          about: the mean squared error of the rate
          numbers:
            with 500 units: {analysis: censored, quantity: "rate[n = 500]", statistic: mse}
            with 200: {analysis: censored, quantity: "rate[n = 200]", statistic: mse}
            with 100: {analysis: censored, quantity: "rate[n = 100]", statistic: mse}
        - check: ordered
          about: the median width for the inner exponent
          numbers:
            with 500 units: {analysis: censored, quantity: "inner[n = 500]", statistic: median_width}
            with 200: {analysis: censored, quantity: "inner[n = 200]", statistic: median_width}
            with 100: {analysis: censored, quantity: "inner[n = 100]", statistic: median_width}
        - check: ordered
          about: the median width for the outer exponent
          numbers:
            with 500 units: {analysis: censored, quantity: "outer[n = 500]", statistic: median_width}
            with 200: {analysis: censored, quantity: "outer[n = 200]", statistic: median_width}
            with 100: {analysis: censored, quantity: "outer[n = 100]", statistic: median_width}
      context: &by_widths We judge the exponents by median widths, since a few samples can rule their means.
    - claim: With complete data, the estimates' error and the width of their intervals fall as the sample grows.
      where: Section 3.1 and the final remarks
      check: all_of
      parts:
        - check: ordered
          about: the mean squared error of the rate
          numbers:
            with 500 units: {analysis: complete, quantity: "rate[n = 500]", statistic: mse}
            with 200: {analysis: complete, quantity: "rate[n = 200]", statistic: mse}
            with 100: {analysis: complete, quantity: "rate[n = 100]", statistic: mse}
        - check: ordered
          about: the median width for the inner exponent
          numbers:
            with 500 units: {analysis: complete, quantity: "inner[n = 500]", statistic: median_width}
            with 200: {analysis: complete, quantity: "inner[n = 200]", statistic: median_width}
            with 100: {analysis: complete, quantity: "inner[n = 100]", statistic: median_width}
        - check: ordered
          about: the median width for the outer exponent
          numbers:
            with 500 units: {analysis: complete, quantity: "outer[n = 500]", statistic: median_width}
            with 200: {analysis: complete, quantity: "outer[n = 200]", statistic: median_width}
            with 100: {analysis: complete, quantity: "outer[n = 100]", statistic: median_width}
      context: *by_widths
    - claim: The estimates in Tables 3 and 4 are those of maximum likelihood.
      where: Section 3.2
      check: bounded
      analyses: [aluminium_check, rats_check]
      quantity: shortfall
      statistic: value
      about: the shortfall of their log-likelihood from its maximum
      below: 0.01
      threshold: ours
    - claim: For the aluminium cells, the fitted survival function lies close to the Kaplan-Meier curve.
      <<: &close_fit
        check: bounded
        quantity: largest_gap
        statistic: value
        about: the largest distance between the two curves
        below: 0.2
        threshold: ours
      where: Section 3.2.1
      analyses: aluminium_check
    - claim: For the rats, the fitted survival function lies close to the Kaplan-Meier curve.
      <<: *close_fit
      where: Section 3.2.2
      analyses: rats_check
    - claim: The rats' inner exponent λ lies between about 37 and 43, with 95% confidence.
      where: Table 4
      check: all_of
      parts:
        - check: bounded
          analyses: rats_profile
          quantity: inner
          statistic: lower
          about: the lower limit of λ
          above: 30
          threshold: ours
        - check: bounded
          analyses: rats_profile
          quantity: inner
          statistic: upper
          about: the upper limit of λ
          below: 50
          threshold: ours
    - claim: This extension of the exponential is of practical use, as the two data sets show.
      where: The final remarks
      check: all_of
      parts:
        - check: ordered
          about: the aluminium cells' AIC
          numbers:
            with the new model: {analysis: aluminium_mle, quantity: aic}
            with the exponential: {analysis: aluminium_exponential, quantity: aic}
        - check: ordered
          about: the rats' AIC
          numbers:
            with the new model: {analysis: rats_mle, quantity: aic}
            with the exponential: {analysis: rats_exponential, quantity: aic}
      values:
        aluminium: {analysis: aluminium_weibull, quantity: aic}
        rats: {analysis: rats_weibull, quantity: aic}
      context: A lower AIC is better. The Weibull, which has one parameter fewer, gives {aluminium:.1f} and {rats:.1f}.
