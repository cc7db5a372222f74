title: "Martins (2009): reference analysis of Weibull competing risks"
description: >-
  The dissertation derives reference priors for the Weibull, for its parameters and for its reliability at a given time,
  and applies them to one and to two causes of failure. β and W are the shape, η is the scale, and R is the reliability.
  Under its prior the scale has no posterior mean or SD, so we give none. Figures are drawn from their captions.

sampler: {draws: 4000, adapt_delta: 0.95, min_ess_bulk: 4000}
require_reliable: true

standalone_figures: false

datasets:
  one_weibull_50:
    path: ../../data/martins2009/weibull_50.csv
    vocabulary: reliability
    time: time
    description: Table A.1, simulated from the Weibull with shape 2 and scale 4.
  pump_failures:
    path: ../../data/martins2009/pump.csv
    vocabulary: reliability
    time: time
    time_unit: days
    cause: cause
    description: Failures of a pump's rotor seal (A) and of its lubrication (B), after Coque (2004).
  two_weibull_10:
    path: ../../data/martins2009/competing_weibull_10.csv
    vocabulary: reliability
    time: time
    cause: cause
    description: Table A.2, simulated with two Weibull causes.
  two_weibull_25:
    path: ../../data/martins2009/competing_weibull_25.csv
    vocabulary: reliability
    time: time
    cause: cause
    description: Table A.3, simulated with two Weibull causes.
  two_weibull_50:
    path: ../../data/martins2009/competing_weibull_50.csv
    vocabulary: reliability
    time: time
    cause: cause
    description: Table A.4, simulated with two Weibull causes.
  two_weibull_100:
    path: ../../data/martins2009/competing_weibull_100.csv
    vocabulary: reliability
    time: time
    cause: cause
    description: Table A.5, simulated with two Weibull causes.
  two_gamma_10:
    path: ../../data/martins2009/competing_gamma_10.csv
    vocabulary: reliability
    time: time
    cause: cause
    description: Table A.6, simulated with two gamma causes.
  two_gamma_25:
    path: ../../data/martins2009/competing_gamma_25.csv
    vocabulary: reliability
    time: time
    cause: cause
    description: Table A.7, simulated with two gamma causes.
  two_gamma_50:
    path: ../../data/martins2009/competing_gamma_50.csv
    vocabulary: reliability
    time: time
    cause: cause
    description: Table A.8, simulated with two gamma causes.
  two_gamma_100:
    path: ../../data/martins2009/competing_gamma_100.csv
    vocabulary: reliability
    time: time
    cause: cause
    censored_value: 0
    description: Table A.9, simulated with two gamma causes. One unit has cause 0, which we take for censoring.
  two_gamma_100_recoded:
    path: ../../data/martins2009/competing_gamma_100.csv
    vocabulary: reliability
    time: time
    cause: cause
    corrections:
      - {row: 25, column: cause, was: 0, now: 2, reason: We chose this cause by the scales of Tables 4.4 and 4.5.}
  two_weibull_third:
    path: ../../data/martins2009/competing_reliability_100.csv
    vocabulary: reliability
    time: time
    cause: cause
    description: Table A.10, simulated with two Weibull causes.

analyses:
  weibull_50:
    dataset: one_weibull_50
    model: weibull
    method: bayes
    priors: reference
    criterion: [intrinsic, printed]
    at: [0.25, 0.5, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
    description: Examples 2.1 and 2.2.
  pump_mle: {dataset: pump_failures, model: competing_risks, intervals: wald_natural}
  pump:
    dataset: pump_failures
    model: competing_risks
    method: bayes
    priors: reference
    criterion: [intrinsic, printed]
    description: Example 3.1 asks which cause is the critical one, so we add the chance that each strikes first.

  competing_weibull_10: &first
    dataset: two_weibull_10
    model: competing_risks
    method: bayes
    priors: reference
    criterion: [intrinsic, printed]
    test_shape: []
  competing_weibull_25: {<<: *first, dataset: two_weibull_25}
  competing_weibull_50: {<<: *first, dataset: two_weibull_50}
  competing_weibull_100: {<<: *first, dataset: two_weibull_100}

  competing_gamma_25: &second
    dataset: two_gamma_25
    model: competing_risks
    method: bayes
    priors: reference
    criterion: intrinsic
    test_shape: []
  competing_gamma_10:
    <<: *second
    dataset: two_gamma_10
    alternative_priors: {jeffreys: jeffreys}
  competing_gamma_50: {<<: *second, dataset: two_gamma_50}
  competing_gamma_100: {<<: *second, dataset: two_gamma_100}
  competing_gamma_100_recoded: {<<: *second, dataset: two_gamma_100_recoded}

  competing_reliability_100:
    <<: *second
    dataset: two_weibull_third
    at: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
    description: Each cause's reliability has prior (2.29), since (3.23) is not always a real number.

simulations:
  coverage:
    description: Not in the dissertation. How often the reference intervals hold the first study's true values.
    causes:
      1: {family: weibull, shape: 2, scale: 200}
      2: {family: weibull, shape: 1, scale: 400}
    sizes: [10, 25, 50, 100]
    replicates: 2000
    batch_size: 2000
    analysis: {model: competing_risks, method: bayes, priors: reference, at: 150}
    quantities: ["shape[*]", "scale[*]", "*reliability[*]"]

calculations:
  true_curves:
    recipe: sobrevida.papers.martins2009:true_curves
    description: The reliability of the laws that generated Example 2.1 and the third study.
  example:
    recipe: sobrevida.papers.martins2009_truth:example
    analyses: weibull_50
    description: >-
      The posterior medians of Example 2.1 and the intervals of Figure 2.12 against the true values, and the true law's
      mean by the formula of Section 1.2.
  implied_criterion:
    recipe: sobrevida.papers.martins2009_print:implied_criterion
    analyses: weibull_50
    from_print: true
    description: >-
      The evidence against the exponential by the rule of Section 2.3.1, for a normal posterior of β with the mean and
      the SD that Table 2.1 prints, however they were rounded. Also both divergences at that mean.
  pump_maximum:
    recipe: sobrevida.papers.martins2009_print:pump_maximum
    analyses: pump_mle
    from_print: true
    description: >-
      At a maximum of the likelihood, the sum of (t/η)^β over all units equals the cause's number of failures. This is
      that sum at the estimates of Table 3.2, each moved by up to a unit of its last digit; the standard errors that
      the observed information gives at those estimates; and how closely the printed limits follow from the printed errors.
  prior_3_23:
    recipe: sobrevida.papers.martins2009:prior_3_23
    analyses: competing_reliability_100
    description: >-
      The share of the reliabilities from 0 to 1 at which prior (3.23) is the root of a negative number: as printed, and
      with the sign that the printed information matrix gives.
  first_study:
    recipe: sobrevida.papers.martins2009_truth:first_study
    analyses: [competing_weibull_10, competing_weibull_25, competing_weibull_50, competing_weibull_100]
    description: >-
      The first study's posterior medians and intervals against the true values, and the chance that a shape is too
      small for its scale to have a mean.
  second_study:
    recipe: sobrevida.papers.martins2009_truth:second_study
    analyses: [competing_gamma_10-jeffreys, competing_gamma_25, competing_gamma_50, competing_gamma_100]
    description: >-
      The largest gap between each sample's Kaplan-Meier curve and the system's reliability: for the Weibulls at their
      posterior medians, and for the true gammas. Also the mean time that each reading of the gammas' θ implies.
  pump_precision:
    recipe: sobrevida.papers.martins2009:pump_precision
    analyses: [pump, pump_mle]
    description: The pump's posterior medians, SDs and intervals, relative to those of maximum likelihood.
  seed_check:
    recipe: sobrevida.papers.martins2009_seed:seed_check
    analyses:
      [competing_weibull_10, competing_weibull_25, competing_weibull_50, competing_weibull_100, competing_reliability_100]
    description: >-
      Samples drawn as R draws them from seed 24, against the first study's Tables A.2 to A.5 and the third study's
      Table A.10. Times are compared in order of size. The other seeds up to 1,000 are tried on Table A.5.
  third_intervals:
    recipe: sobrevida.papers.martins2009_seed:third_intervals
    analyses: competing_reliability_100
    description: >-
      The 95% reference intervals of Tables 4.7 to 4.9 against the true values, for the sample of Table A.10 and for
      that of seed 24.
  curve_errors:
    recipe: sobrevida.papers.martins2009:curve_errors
    analyses: competing_reliability_100
    description: >-
      Mean squared errors of the third study's curves, over the times 0 to 10. The scale has no mean, so the curve of
      the shape and scale is taken at their medians.
  curve_errors_from_print:
    recipe: sobrevida.papers.martins2009:curve_errors_from_print
    from_print: true
    description: The third study's mean squared errors, from the means printed in Tables 4.7 to 4.9.
  slips:
    recipe: sobrevida.papers.martins2009_print:slips
    from_print: true
    description: The mean of β₂ for 50 units in Table 4.2, and the SD at time 2 in Table 4.7, against their own intervals.

titles:
  one_weibull_50: the sample of Example 2.1
  pump_failures: the pump's failures
  two_weibull_10: the first study's sample of 10
  two_weibull_25: the first study's sample of 25
  two_weibull_50: the first study's sample of 50
  two_weibull_100: the first study's sample of 100
  two_gamma_10: the second study's sample of 10
  two_gamma_25: the second study's sample of 25
  two_gamma_50: the second study's sample of 50
  two_gamma_100: the second study's sample of 100
  two_gamma_100_recoded: the second study's sample of 100, with one cause recoded
  two_weibull_third: the third study's printed sample
  weibull_50: the Weibull fit of Examples 2.1 and 2.2
  pump_mle: the maximum-likelihood fit to the pump
  pump: the Bayesian fit to the pump
  competing_weibull_10: the first study's fit to 10 units
  competing_weibull_25: the first study's fit to 25 units
  competing_weibull_50: the first study's fit to 50 units
  competing_weibull_100: the first study's fit to 100 units
  competing_gamma_10: the second study's fit to 10 units
  competing_gamma_25: the second study's fit to 25 units
  competing_gamma_50: the second study's fit to 50 units
  competing_gamma_100: the second study's fit to 100 units
  competing_gamma_10-jeffreys: the second study's fit to 10 units under Jeffreys's prior
  competing_gamma_100_recoded: the second study's fit to 100 units with one cause recoded
  competing_reliability_100: the third study's fit to Table A.10
  coverage: our study of coverage
  true_curves: the true reliability curves
  example: the check of Examples 2.1 and 2.2
  implied_criterion: the evidence that Table 2.1 implies
  pump_maximum: the check of Table 3.2 as a maximum
  first_study: the check of the first study
  second_study: the check of the second study
  seed_check: the check of seed 24
  third_intervals: the check of the third study's intervals
  curve_errors: the check of the third study's curves
  curve_errors_from_print: the errors of the third study's printed curves
  slips: the evidence for two misprints
  pump_precision: the comparison of the pump's two fits
  prior_3_23: the evaluation of prior (3.23)

symbols:
  shape: β
  scale: η
  "shape[*, n = *]": β_*, n = *
  "scale[*, n = *]": η_*, n = *
  "shape[*]": β_*
  "scale[*]": η_*
  Intercept: log η
  "Intercept[*]": log η_*
  "log_cumulative_hazard[*, 1]": log(−log R₁(*))
  "log_cumulative_hazard[*, 2]": log(−log R₂(*))
  "log_cumulative_hazard[*]": log(−log R(*))
  "shape_at[*, 1]": W₁ at t = *
  "shape_at[*, 2]": W₂ at t = *
  "shape_at[*]": W at t = *
  "reliability[*, 1, n = *]": R₁(*), n = *
  "reliability[*, 2, n = *]": R₂(*), n = *
  "reliability[*, 1]": R₁(*)
  "reliability[*, 2]": R₂(*)
  "reliability[*]": R(*)
  "implied_reliability[*, 1, n = *]": R₁(*) from β₁ and η₁, n = *
  "implied_reliability[*, 2, n = *]": R₂(*) from β₂ and η₂, n = *
  "implied_reliability[*, 1]": R₁(*) from β₁ and η₁
  "implied_reliability[*, 2]": R₂(*) from β₂ and η₂
  "implied_reliability[*]": R(*) from β and η
  mean_life: mean life
  "mean_life[*]": mean life for cause *
  "quantile[0.5]": median life
  "quantile[0.5, *]": median life for cause *
  "incidence[*, 1]": share failed of cause 1 by time *
  "incidence[*, 2]": share failed of cause 2 by time *
  "system_reliability[*]": R(*) of the system
  "probability_first[*]": chance that cause * strikes first
  "brc_printed[shape = 1]": evidence against β = 1
  "brc_printed[equal causes]": evidence against equal causes
  "mse_shape_scale[system]": error for the system, model (3.6)
  "mse_reliability[system]": error for the system, model (3.24)
  "mse_shape_scale[*]": error for cause *, model (3.6)
  "mse_reliability[*]": error for cause *, model (3.24)
  # The calculations' other numbers.
  largest_error: largest relative error of a median
  "largest_error[*]": largest relative error of a median, n = *
  intervals: intervals checked
  missed: intervals that miss the true value
  true_mean: mean of the true law
  mean_by_formula: the same by the formula of Section 1.2
  least_criterion: least evidence implied
  greatest_criterion: greatest evidence implied
  divergence_taken: divergence that the rule takes
  divergence_left: the other divergence
  "failures[*]": failures of cause *
  "least_sum[*]": least sum for cause *
  "greatest_sum[*]": greatest sum for cause *
  "whole_numbers_between[*]": whole numbers in that range, cause *
  "se_there[shape[*]]": SE of β_* at the printed estimates
  "se_there[scale[*]]": SE of η_* at the printed estimates
  largest_gap_in_limits: largest gap between a limit and what the printed estimate and SE give
  "share_not_real[*]": share not real for R_*, as printed
  "share_not_real_with_the_sign_mended[*]": share not real for R_*, with the other sign
  second_scale_from_ten: median of η₂ by quadrature, n = 10
  missed_by_the_others: intervals of η₁, β₂ and η₂ that miss the true value
  chance_of_infinite_mean: chance of a β₂ at which η₂ has no mean, n = 10
  "distance_of_fit[*]": gap of the fit, n = *
  "distance_of_truth[*]": gap of the true laws, n = *
  failures_of_first_cause: failures of cause 1, n = 10
  mean_time: mean time, n = 100
  mean_with_rates: mean time if θ is a rate
  mean_with_scales: mean time if θ is a scale
  gap_with_scales_over_rates: error of that mean with scales, over that with rates
  "sd_over_se[*]": SD over SE of β_*
  smallest_ratio: the smaller of those
  smallest_width_ratio: smallest ratio of the intervals' widths
  largest_width_ratio: largest ratio of the intervals' widths
  largest_relative_gap: largest relative gap between the estimates
  times_compared: times compared in the first study
  largest_gap: largest gap in a time
  wrong_causes: causes that differ
  other_seeds: other seeds tried
  gap_of_next_best_seed: largest gap for the best of those
  largest_gap_in_third: largest gap from Table A.10
  wrong_causes_in_third: causes that differ from Table A.10
  "missed_*[printed]": intervals of * that miss, Table A.10
  "missed_*[seed]": intervals of * that miss, seed 24
  ratio_for_the_system: error of model (3.24) over that of (3.6), for the system
  largest_mse: largest of the six errors
  mean_off_centre: SDs from that mean to the middle of its interval
  others_off_centre: the most for any other mean of Tables 4.1 and 4.2
  greatest_sd: greatest SD that the interval at time 2 allows
  sd_from_interval: SD of a normal with that interval

contents:
  1.2 The Weibull model:
    [figure_1_1, figure_1_2, figure_1_3]
  2.3 Reference analysis of the shape and the scale:
    [figure_2_1, figure_2_2, table_2_1, figure_2_3, figure_2_4, figure_2_5, figure_2_6, text_2_3]
  2.3.2 Reference analysis of the reliability:
    [figure_2_7, figure_2_8, table_2_2, figure_2_9, figure_2_10, figure_2_11, figure_2_12]
  3 Competing risks:
    [figure_3_1, table_3_1, table_3_2, prior_3_23]
  4.1 The first study, with Weibull causes:
    [table_4_1, table_4_2, figure_4_1, figure_4_2, figure_4_3, figure_4_4, figure_4_5, figure_4_6, table_4_3,
     coverage]
  4.2 The second study, with gamma causes:
    [table_4_4, table_4_5, figure_4_7, figure_4_8, figure_4_9, figure_4_10, figure_4_11, figure_4_12]
  4.3 The pump:
    [table_4_6, figure_4_13, figure_4_14, figure_4_15, figure_4_16, figure_4_17, figure_4_18]
  4.4 The third study, in both parameterisations:
    [table_4_7, table_4_8, table_4_9, figure_4_19, figure_4_20, figure_4_21, figure_4_22, figure_4_23, figure_4_24,
     table_4_10, figure_4_25, figure_4_26, figure_4_27]
  Appendix A. The simulated samples:
    [table_a_1, table_a_2, table_a_3, table_a_4, table_a_5, table_a_6, table_a_7, table_a_8, table_a_9, table_a_10]

tables:
  table_2_1:
    title: Table 2.1
    caption: >-
      Posterior of the Weibull's shape β and scale η in Example 2.1, from each of the dissertation's two chains. Under
      the stated prior η has no mean or SD.
    printed: [2.1 chain 1, 2.1 chain 2]
    stub: Parameter
    blocks: &chains
      - {label: Chain 1, table: "* chain 1"}
      - {label: Chain 2, table: "* chain 2"}
    columns: &posterior
      - &mean {label: Mean, statistic: mean}
      - &sd {label: SD, statistic: sd}
      - &lower {label: 2.5%, statistic: lower}
      - &upper {label: 97.5%, statistic: upper}
  text_2_3:
    title: Section 2.3
    caption: Numbers that the text gives for the sample of Examples 2.1 and 2.2.
    printed: [text 2.3, text 2.3.1, text 2.3.2]
    stub: Quantity
    symbols: {shape: β for Figure 2.6, scale: η for Figure 2.6, "reliability[2]": true R(2)}
    blocks: &undivided [{label: ""}]
    columns: [{label: Value}]
  table_2_2:
    title: Table 2.2
    caption: >-
      Posterior of the reliability R at time 2 and the shape W in Example 2.2, from each of the dissertation's two
      chains.
    printed: [2.2 chain 1, 2.2 chain 2]
    stub: Parameter
    symbols: {"reliability[2]": R, "shape_at[2]": W}
    blocks: *chains
    columns: *posterior
  table_3_1:
    title: Table 3.1
    caption: Days to each failure of the pump, from its rotor seal (A) or its lubrication (B).
    dataset: pump_failures
    headings: {time: Days, cause: Cause}
  table_3_2:
    title: Table 3.2
    caption: Maximum-likelihood estimates of the shape β and the scale η, in days, of each of the pump's two causes.
    printed: 3.2
    stub: Parameter
    columns:
      - {label: Estimate, statistic: estimate}
      - {label: SE, statistic: se}
      - {label: Lower, group: 95% interval, statistic: lower}
      - {label: Upper, group: 95% interval, statistic: upper}
  table_4_1:
    title: Table 4.1
    caption: >-
      Posterior of cause 1 in the first study, for n units. The true shape β₁ is 2, and the true scale η₁ is 200. Under
      the stated prior a scale has no mean or SD.
    printed: 4.1
    stub: n
    symbols: {"*": ""}
    blocks: &sizes
      - {label: 10, analysis: "*_10"}
      - {label: 25, analysis: "*_25"}
      - {label: 50, analysis: "*_50"}
      - {label: 100, analysis: "*_100"}
    columns: &cause_1
      - {<<: *mean, group: β₁, quantity: "shape[1]"}
      - {<<: *sd, group: β₁, quantity: "shape[1]"}
      - {<<: *lower, group: β₁, quantity: "shape[1]"}
      - {<<: *upper, group: β₁, quantity: "shape[1]"}
      - {<<: *mean, group: η₁, quantity: "scale[1]"}
      - {<<: *sd, group: η₁, quantity: "scale[1]"}
      - {<<: *lower, group: η₁, quantity: "scale[1]"}
      - {<<: *upper, group: η₁, quantity: "scale[1]"}
  table_4_2:
    title: Table 4.2
    caption: >-
      Posterior of cause 2 in the first study, for n units. The true shape β₂ is 1, and the true scale η₂ is 400. Under
      the stated prior a scale has no mean or SD.
    printed: 4.2
    stub: n
    symbols: {"*": ""}
    blocks: *sizes
    columns: &cause_2
      - {<<: *mean, group: β₂, quantity: "shape[2]"}
      - {<<: *sd, group: β₂, quantity: "shape[2]"}
      - {<<: *lower, group: β₂, quantity: "shape[2]"}
      - {<<: *upper, group: β₂, quantity: "shape[2]"}
      - {<<: *mean, group: η₂, quantity: "scale[2]"}
      - {<<: *sd, group: η₂, quantity: "scale[2]"}
      - {<<: *lower, group: η₂, quantity: "scale[2]"}
      - {<<: *upper, group: η₂, quantity: "scale[2]"}
  table_4_3:
    title: Table 4.3
    caption: >-
      Evidence that the first study's two causes differ, for n units, by the recipe of Section 3.5. The dissertation
      calls the first of its values mild, and the other three significant.
    printed: 4.3
    stub: n
    symbols: {"*": ""}
    blocks: *sizes
    columns: [{label: Measure of evidence}]
  table_4_4:
    title: Table 4.4
    caption: >-
      Posterior of the Weibull shape β₁ and scale η₁ of cause 1 in the second study, for n units with gamma lifetimes.
      Under the stated prior a scale has no mean or SD, and with 10 units this cause has no posterior.
    printed: 4.4
    stub: n
    symbols: {"*": ""}
    blocks: *sizes
    columns: *cause_1
  table_4_5:
    title: Table 4.5
    caption: >-
      Posterior of the Weibull shape β₂ and scale η₂ of cause 2 in the second study, for n units with gamma lifetimes.
      Under the stated prior a scale has no mean or SD.
    printed: 4.5
    stub: n
    symbols: {"*": ""}
    blocks: *sizes
    columns: *cause_2
  table_4_6:
    title: Table 4.6
    caption: >-
      Posterior of the shape β and the scale η, in days, of each of the pump's two causes. The last line, from the text,
      is the evidence that the causes differ, by the recipe of Section 3.5. Under the stated prior a scale has no mean
      or SD.
    printed: [4.6, text 4.3]
    stub: Parameter
    symbols: {"brc_printed[*]": Evidence}
    blocks: *undivided
    columns: [{label: Mean, statistic: [mean, value]}, *sd, *lower, *upper]
  table_4_7:
    title: Table 4.7
    caption: >-
      Posterior of the reliability of cause 1 at each time in the third study. Ours is for the sample of Table A.10,
      with prior (2.29) in place of (3.23).
    printed: 4.7
    stub: t₁
    symbols: {"reliability[*, 1]": "*"}
    blocks: *undivided
    columns: [*mean, {label: True R, statistic: value}, *sd, *lower, *upper]
  table_4_8:
    title: Table 4.8
    caption: >-
      Posterior of the reliability of cause 2 at each time in the third study. Ours is for the sample of Table A.10,
      with prior (2.29) in place of (3.23).
    printed: 4.8
    stub: t₂
    symbols: {"reliability[*, 2]": "*"}
    blocks: *undivided
    columns: [*mean, {label: True R, statistic: value}, *sd, *lower, *upper]
  table_4_9:
    title: Table 4.9
    caption: >-
      Posterior of the shapes β and the scales η in the third study, whose true values are β₁ = 2, η₁ = 4, β₂ = 3 and η₂
      = 5. Ours is for the sample of Table A.10. Under the stated prior a scale has no mean or SD.
    printed: 4.9
    stub: Parameter
    columns: *posterior
  table_4_10:
    title: Table 4.10
    caption: >-
      Mean squared error of the third study's reliability curves over the times 0 to 10, with the shapes and scales as
      parameters (3.6) and with the reliabilities (3.24). Ours is for the sample of Table A.10, with each
      β and η at its posterior median.
    printed: 4.10
    stub: Curve
    symbols: {"*[1]": Cause 1, "*[2]": Cause 2, "*[system]": System}
    columns:
      - {label: Model (3.6), quantity: "mse_shape_scale[*]"}
      - {label: Model (3.24), quantity: "mse_reliability[*]"}
  table_a_1:
    title: Table A.1
    caption: The 50 lifetimes of Example 2.1, simulated from the Weibull with shape 2 and scale 4.
    dataset: one_weibull_50
    headings: {time: Time}
  table_a_2:
    title: Table A.2
    caption: The first study's sample of 10, simulated with two Weibull causes.
    dataset: two_weibull_10
    headings: &time_and_cause {time: Time, cause: Cause}
  table_a_3:
    title: Table A.3
    caption: The first study's sample of 25, simulated with two Weibull causes.
    dataset: two_weibull_25
    headings: *time_and_cause
  table_a_4:
    title: Table A.4
    caption: The first study's sample of 50, simulated with two Weibull causes.
    dataset: two_weibull_50
    headings: *time_and_cause
  table_a_5:
    title: Table A.5
    caption: The first study's sample of 100, simulated with two Weibull causes.
    dataset: two_weibull_100
    headings: *time_and_cause
  table_a_6:
    title: Table A.6
    caption: The second study's sample of 10, simulated with two gamma causes.
    dataset: two_gamma_10
    headings: *time_and_cause
  table_a_7:
    title: Table A.7
    caption: The second study's sample of 25, simulated with two gamma causes.
    dataset: two_gamma_25
    headings: *time_and_cause
  table_a_8:
    title: Table A.8
    caption: The second study's sample of 50, simulated with two gamma causes.
    dataset: two_gamma_50
    headings: *time_and_cause
  table_a_9:
    title: Table A.9
    caption: The second study's sample of 100, simulated with two gamma causes. One unit is printed with cause 0.
    dataset: two_gamma_100
    headings: *time_and_cause
  table_a_10:
    title: Table A.10
    caption: The sample of 100 that is printed for the third study, simulated with two Weibull causes.
    dataset: two_weibull_third
    headings: *time_and_cause

figures:
  figure_1_1:
    title: Figure 1.1
    caption: Weibull densities, with scale 1.
    kind: recipe
    recipe: sobrevida.papers.martins2009_figures:weibull_curves
    arguments: {of: density}
  figure_1_2:
    title: Figure 1.2
    caption: Weibull reliability, with scale 1.
    kind: recipe
    recipe: sobrevida.papers.martins2009_figures:weibull_curves
    arguments: {of: reliability}
  figure_1_3:
    title: Figure 1.3
    caption: Weibull hazards, with scale 1.
    kind: recipe
    recipe: sobrevida.papers.martins2009_figures:weibull_curves
    arguments: {of: hazard}
  figure_2_1:
    title: Figure 2.1
    caption: The reference prior (2.17) of the Weibull's scale, and of its scale and shape together.
    kind: recipe
    recipe: sobrevida.papers.martins2009_figures:parameter_priors
  figure_2_2:
    title: Figure 2.2
    caption: The joint reference posterior of the scale and the shape in Example 2.1.
    kind: recipe
    recipe: sobrevida.papers.martins2009_figures:joint_posterior
    analyses: weibull_50
  figure_2_3: &chains_2_3
    title: Figure 2.3
    caption: Traces of the shape β and the scale η in Example 2.1.
    kind: chains
    analysis: weibull_50
    quantities: [shape, scale]
    show: trace
  figure_2_4:
    <<: *chains_2_3
    title: Figure 2.4
    caption: Posterior densities of the shape β and the scale η in Example 2.1.
    show: density
  figure_2_5:
    <<: *chains_2_3
    title: Figure 2.5
    caption: Running means, or medians where there is no mean, of the shape β and the scale η in Example 2.1.
    show: running_mean
  figure_2_6:
    title: Figure 2.6
    caption: The fitted reliability in Example 2.1.
    kind: recipe
    recipe: sobrevida.papers.martins2009_figures:example_curve
    analyses: weibull_50
    arguments: {at_each_time: false}
  figure_2_7:
    title: Figure 2.7
    caption: The likelihood of the reliability at time 2 and the shape, for the sample of Example 2.1.
    kind: recipe
    recipe: sobrevida.papers.martins2009_figures:reliability_likelihood
    analyses: weibull_50
  figure_2_8:
    title: Figure 2.8
    caption: The reference prior (2.27) of a reliability.
    kind: recipe
    recipe: sobrevida.papers.martins2009_figures:reliability_prior
  figure_2_9: &chains_2_9
    title: Figure 2.9
    caption: Traces of the reliability R at time 2 and the shape W in Example 2.2.
    kind: chains
    analysis: weibull_50
    quantities: ["reliability[2]", "shape_at[2]"]
    show: trace
  figure_2_10:
    <<: *chains_2_9
    title: Figure 2.10
    caption: Posterior densities of the reliability R at time 2 and the shape W in Example 2.2.
    show: density
  figure_2_11:
    <<: *chains_2_9
    title: Figure 2.11
    caption: Running means of the reliability R at time 2 and the shape W in Example 2.2.
    show: running_mean
  figure_2_12:
    title: Figure 2.12
    caption: Reliability at twelve times in Example 2.2, each under its own reference prior, and the true curve.
    kind: recipe
    recipe: sobrevida.papers.martins2009_figures:example_curve
    analyses: weibull_50
    arguments: {at_each_time: true}
  figure_3_1:
    title: Figure 3.1
    caption: A unit that is exposed to two competing causes of failure.
    kind: recipe
    recipe: sobrevida.papers.martins2009_figures:two_causes
  prior_3_23:
    title: Prior (3.23)
    caption: >-
      Not in the dissertation. The bracket of which prior (3.23) takes the square root, for the sample of Table A.10.
      Where it is negative, the prior is not a real number.
    kind: panels
    analysis: prior_3_23
  figure_4_1: &chains_4_1
    title: Figure 4.1
    caption: Traces of the shapes and scales in the first study, with 10 units.
    kind: chains
    analysis: competing_weibull_10
    quantities: ["shape[*]", "scale[*]"]
    show: trace
  figure_4_2:
    <<: *chains_4_1
    title: Figure 4.2
    caption: >-
      Running means, or medians where there is no mean, of the shapes and scales in the first study, with 10 units.
    show: running_mean
  figure_4_3:
    <<: *chains_4_1
    title: Figure 4.3
    caption: Posterior densities of the shapes and scales in the first study, with 10 units.
    show: density
  figure_4_4:
    title: Figure 4.4
    caption: Fitted and true reliability of cause 1 in the first study, with 10 units.
    kind: recipe
    recipe: sobrevida.papers.martins2009_figures:against_truth
    analyses: competing_weibull_10
    arguments: {study: 1, analysis: competing_weibull_10, causes: 1}
  figure_4_5:
    title: Figure 4.5
    caption: Fitted and true reliability of cause 2 in the first study, with 10 units.
    kind: recipe
    recipe: sobrevida.papers.martins2009_figures:against_truth
    analyses: competing_weibull_10
    arguments: {study: 1, analysis: competing_weibull_10, causes: 2}
  figure_4_6:
    title: Figure 4.6
    caption: Fitted and true reliability of the system in the first study, with 10 units.
    kind: recipe
    recipe: sobrevida.papers.martins2009_figures:against_truth
    analyses: competing_weibull_10
    arguments: {study: 1, analysis: competing_weibull_10, causes: [1, 2]}
  figure_4_7: &chains_4_7
    title: Figure 4.7
    caption: >-
      Traces of the shapes and scales in the second study, with 10 units, under Jeffreys's prior, since cause 1 has no
      reference posterior.
    kind: chains
    analysis: competing_gamma_10-jeffreys
    quantities: ["shape[*]", "scale[*]"]
    show: trace
  figure_4_8:
    <<: *chains_4_7
    title: Figure 4.8
    caption: >-
      Running means, or medians where there is no mean, of the shapes and scales in the second study, with 10 units,
      under Jeffreys's prior.
    show: running_mean
  figure_4_9:
    <<: *chains_4_7
    title: Figure 4.9
    caption: Posterior densities of the shapes and scales in the second study, with 10 units, under Jeffreys's prior.
    show: density
  figure_4_10:
    title: Figure 4.10
    caption: >-
      Fitted and true reliability of cause 1 in the second study, with 10 units, under Jeffreys's prior. The true curve
      takes each gamma's θ as a rate.
    kind: recipe
    recipe: sobrevida.papers.martins2009_figures:against_truth
    analyses: competing_gamma_10-jeffreys
    arguments: {study: 2, analysis: competing_gamma_10-jeffreys, causes: 1}
  figure_4_11:
    title: Figure 4.11
    caption: >-
      Fitted and true reliability of cause 2 in the second study, with 10 units, under Jeffreys's prior. The true curve
      takes each gamma's θ as a rate.
    kind: recipe
    recipe: sobrevida.papers.martins2009_figures:against_truth
    analyses: competing_gamma_10-jeffreys
    arguments: {study: 2, analysis: competing_gamma_10-jeffreys, causes: 2}
  figure_4_12:
    title: Figure 4.12
    caption: >-
      Fitted and true reliability of the system in the second study, with 10 units, under Jeffreys's prior. The true
      curve takes each gamma's θ as a rate.
    kind: recipe
    recipe: sobrevida.papers.martins2009_figures:against_truth
    analyses: competing_gamma_10-jeffreys
    arguments: {study: 2, analysis: competing_gamma_10-jeffreys, causes: [1, 2]}
  figure_4_13: &chains_4_13
    title: Figure 4.13
    caption: Traces of the shapes and scales of the pump's two causes.
    kind: chains
    analysis: pump
    quantities: ["shape[*]", "scale[*]"]
    show: trace
  figure_4_14:
    <<: *chains_4_13
    title: Figure 4.14
    caption: Running means, or medians where there is no mean, of the shapes and scales of the pump's two causes.
    show: running_mean
  figure_4_15:
    <<: *chains_4_13
    title: Figure 4.15
    caption: Posterior densities of the shapes and scales of the pump's two causes.
    show: density
  figure_4_16:
    title: Figure 4.16
    caption: Reliability of the pump's cause A, over the Kaplan-Meier estimate and its dotted limits.
    kind: panels
    analysis: pump
    titles: Cause A
  figure_4_17:
    title: Figure 4.17
    caption: Reliability of the pump's cause B, over the Kaplan-Meier estimate and its dotted limits.
    kind: panels
    analysis: pump
    titles: Cause B
  figure_4_18:
    title: Figure 4.18
    caption: Reliability of the whole pump, over the Kaplan-Meier estimate and its dotted limits.
    kind: panels
    analysis: pump
    titles: System
  figure_4_19: &chains_4_19
    title: Figure 4.19
    caption: Traces of each cause's reliability R at time 10 and its shape W, in the third study.
    kind: chains
    analysis: competing_reliability_100
    quantities: ["reliability[10, *]", "shape_at[10, *]"]
    show: trace
  figure_4_20:
    <<: *chains_4_19
    title: Figure 4.20
    caption: Running means of each cause's reliability R at time 10 and its shape W, in the third study.
    show: running_mean
  figure_4_21:
    <<: *chains_4_19
    title: Figure 4.21
    caption: Posterior densities of each cause's reliability R at time 10 and its shape W, in the third study.
    show: density
  figure_4_22: &chains_4_22
    title: Figure 4.22
    caption: Traces of the shapes and scales in the third study.
    kind: chains
    analysis: competing_reliability_100
    quantities: ["shape[*]", "scale[*]"]
    show: trace
  figure_4_23:
    <<: *chains_4_22
    title: Figure 4.23
    caption: Running means, or medians where there is no mean, of the shapes and scales in the third study.
    show: running_mean
  figure_4_24:
    <<: *chains_4_22
    title: Figure 4.24
    caption: Posterior densities of the shapes and scales in the third study.
    show: density
  figure_4_25:
    title: Figure 4.25
    caption: >-
      Reliability of cause 1 in the third study, fitted to Table A.10 in both parameterisations, and the true curve.
    kind: recipe
    recipe: sobrevida.papers.martins2009_figures:against_truth
    analyses: competing_reliability_100
    arguments: {study: 3, analysis: competing_reliability_100, causes: 1}
  figure_4_26:
    title: Figure 4.26
    caption: >-
      Reliability of cause 2 in the third study, fitted to Table A.10 in both parameterisations, and the true curve.
    kind: recipe
    recipe: sobrevida.papers.martins2009_figures:against_truth
    analyses: competing_reliability_100
    arguments: {study: 3, analysis: competing_reliability_100, causes: 2}
  figure_4_27:
    title: Figure 4.27
    caption: >-
      Reliability of the system in the third study, fitted to Table A.10 in both parameterisations, and the true curve.
    kind: recipe
    recipe: sobrevida.papers.martins2009_figures:against_truth
    analyses: competing_reliability_100
    arguments: {study: 3, analysis: competing_reliability_100, causes: [1, 2]}
  coverage:
    title: Coverage
    caption: >-
      Not in the dissertation. How often the 95% reference interval holds the true value, in 2,000 samples of each size
      from the first study's laws. Samples with no posterior are left out.
    kind: panels
    analysis: coverage
    titles: Coverage*

replication:
  citation: >-
    Martins, C. B. (2009). Análise de referência Bayesiana para o modelo Weibull na aplicação de riscos competitivos.
    Master's dissertation, Universidade Federal de São Carlos.
  printed: ../../data/martins2009/printed.csv

  # A gamma density is written with its shape and its rate.
  reconstructions:
    - rows: {table: "2.1*"}
      recipe: &times_densities sobrevida.papers.martins2009:times_densities
      arguments:
        shape: gamma(354.99, 181.44)
        scale: gamma(2.2145, 2.748e-08)
      fitted: true
      changed: &gamma_on_each The posterior is multiplied by a gamma density on each shape and each scale.
      reason: &times_a_density >-
        The print matches the posterior times a density on each parameter. A Metropolis-Hastings sampler converges to
        that if it leaves out its proposal's ratio, and an unstated prior would give the same.
    - rows: {table: "2.2*"}
      recipe: sobrevida.papers.martins2009:reliability_times_densities
      arguments:
        time: 2
        reliability: beta(124.2, 36.57)
        shape: gamma(144.2, 70.42)
      fitted: true
      changed: The posterior is multiplied by a beta density on R and a gamma density on W.
      reason: *times_a_density
    - rows: {table: [4.1, 4.2]}
      recipe: *times_densities
      arguments: &first_densities
        shape[1]: gamma(595.99, 298.5)
        scale[1]: gamma(628.87, 3.15)
        shape[2]: gamma(586.75, 588.48)
        scale[2]: gamma(3071.3, 7.732)
      fitted: true
      changed: &same_for_all_sizes >-
        The posterior is multiplied by a gamma density on each shape and each scale, the same for all four samples.
      reason: &from_ten_units >-
        The print matches the posterior times a density on each parameter, as when a Metropolis-Hastings sampler leaves
        out its proposal's ratio. The densities were fitted to the line for the sample of 10 alone.
    - rows: {table: 4.3}
      recipe: *times_densities
      arguments: *first_densities
      changed: The posterior is multiplied by the gamma densities of our reconstruction of Tables 4.1 and 4.2.
      reason: The densities that were fitted to the sample of 10 in Tables 4.1 and 4.2 predict this number.
    - rows: {table: [4.4, 4.5], analysis: [competing_gamma_10, competing_gamma_25, competing_gamma_50]}
      recipe: *times_densities
      arguments: &second_densities
        shape[1]: gamma(42.177, 9.4076)
        scale[1]: gamma(1451.7, 55.61)
        shape[2]: gamma(81.477, 14.658)
        scale[2]: gamma(1439, 64.77)
      fitted: true
      changed: *same_for_all_sizes
      reason: *from_ten_units
    - rows: {table: [4.4, 4.5], analysis: competing_gamma_100}
      analysis: competing_gamma_100_recoded
      recipe: *times_densities
      arguments: *second_densities
      fitted: true
      changed: In the sample of 100, the unit that Table A.9 prints with cause 0 is also given to cause 2.
      reason: >-
        The print matches the posterior times a density on each parameter, with the unit of cause 0 given to cause 2.
        The densities were fitted to the line for the sample of 10 alone, and that cause was chosen by the printed scales.
    - rows: {table: 4.6}
      recipe: *times_densities
      arguments: &pump_densities
        shape[A]: gamma(38.333, 16.559)
        scale[A]: gamma(260.26, 0.1867)
        shape[B]: gamma(37.724, 16.485)
        scale[B]: gamma(252.09, 0.1673)
      fitted: true
      changed: *gamma_on_each
      reason: *times_a_density
    - rows: {table: text 4.3}
      recipe: *times_densities
      arguments: *pump_densities
      changed: *gamma_on_each
      reason: The densities that were fitted to Table 4.6 predict this number.
    - rows: {table: [4.7, 4.8], analysis: competing_reliability_100}
      recipe: sobrevida.papers.martins2009_seed:reliabilities
      arguments: # the sum of each beta's two shapes
        reliability[1, 1]: 510
        reliability[2, 1]: 69
        reliability[3, 1]: 63
        reliability[4, 1]: 61
        reliability[5, 1]: 900
        reliability[6, 1]: 550
        reliability[7, 1]: 330
        reliability[8, 1]: 870
        reliability[9, 1]: 810
        reliability[10, 1]: 680
        reliability[1, 2]: 1500
        reliability[2, 2]: 39
        reliability[3, 2]: 48
        reliability[4, 2]: 26
        reliability[5, 2]: 580
        reliability[6, 2]: 630
        reliability[7, 2]: 350
        reliability[8, 2]: 860
        reliability[9, 2]: 690
        reliability[10, 2]: 5500
      fitted: true
      changed: >-
        The sample is drawn from seed 24, in place of Table A.10. The posterior under (2.29) is multiplied by the square
        of a beta density whose mean is the true reliability, with one fitted constant for each line.
      values: &seed
        times: {analysis: seed_check, quantity: times_compared}
        gap: {analysis: seed_check, quantity: largest_gap}
        wrong: {analysis: seed_check, quantity: wrong_causes}
        rival: {analysis: seed_check, quantity: gap_of_next_best_seed}
      when:
        - &to_the_digit {value: gap, below: 0.005}
        - &every_cause {value: wrong, equals: 0}
        - &no_other_seed {value: rival, above: 0.01}
      reason: &from_the_seed >-
        The print matches the posterior for the sample of seed 24, times a density that is centred on the true value.
        That seed gives the first study's {times} printed times to within {gap:.3f}, with every cause right.
    - rows: {table: 4.9}
      recipe: sobrevida.papers.martins2009_seed:parameters
      arguments: # each gamma's shape
        shape[1]: 40
        scale[1]: 70
        shape[2]: 90
        scale[2]: 100
      fitted: true
      changed: >-
        The sample is drawn from seed 24, in place of Table A.10. The posterior is multiplied by the square of a gamma
        density whose mean is the true value, with one fitted constant for each line.
      values: *seed
      when: [*to_the_digit, *every_cause, *no_other_seed]
      reason: *from_the_seed
    - rows: {table: 4.10}
      analysis: curve_errors_from_print
      changed: The curves are taken from the means that Tables 4.7 to 4.9 print, in place of ours.
      reason: This number follows from the means of Tables 4.7 to 4.9.

  misprints:
    - rows: {table: 4.2, analysis: competing_weibull_50, quantity: "shape[2]", statistic: mean}
      values:
        offset: {analysis: slips, quantity: mean_off_centre}
        others: {analysis: slips, quantity: others_off_centre}
      when: {value: offset, above: others}
      reason: >-
        This mean lies {offset:.2f} SD from the middle of its own interval, and no other in Tables 4.1 and 4.2 lies more
        than {others:.2f} SD from its own. The reconstruction gives {reconstructed}.
    - rows: {table: 4.7, analysis: competing_reliability_100, quantity: "reliability[2, 1]", statistic: sd}
      values:
        most: {analysis: slips, quantity: greatest_sd}
        implied: {analysis: slips, quantity: sd_from_interval}
      when: {value: printed, above: most}
      reason: >-
        No probability with the printed interval can have an SD above {most}. For a normal posterior, that interval
        implies {implied:.3f}.

  differences:
    - rows: {table: text 2.3}
      values:
        first: {analysis: weibull_50, quantity: "{quantity}", statistic: mean, printed_in: 2.1 chain 1}
        second: {analysis: weibull_50, quantity: "{quantity}", statistic: mean, printed_in: 2.1 chain 2}
      reason: >-
        The text draws Figure 2.6 with {printed}, where the two chains of Table 2.1 have means of {first} and {second}.
        No cause is known.
    - rows: {table: text 2.3.1}
      values:
        least: {analysis: implied_criterion, quantity: least_criterion}
        most: {analysis: implied_criterion, quantity: greatest_criterion}
      when: {value: printed, above: most}
      reason: >-
        This is at odds with Table 2.1. By the printed rule, a normal posterior with that table's mean and SD gives
        {least} to {most}. The cause is not known.
    - rows: {table: 3.2, statistic: estimate}
      impossible: true
      values: &sums
        least_a: {analysis: pump_maximum, quantity: "least_sum[A]"}
        most_a: {analysis: pump_maximum, quantity: "greatest_sum[A]"}
        least_b: {analysis: pump_maximum, quantity: "least_sum[B]"}
        most_b: {analysis: pump_maximum, quantity: "greatest_sum[B]"}
        whole_a: {analysis: pump_maximum, quantity: "whole_numbers_between[A]"}
        whole_b: {analysis: pump_maximum, quantity: "whole_numbers_between[B]"}
      when: &not_whole [{value: whole_a, equals: 0}, {value: whole_b, equals: 0}]
      reason: >-
        At a maximum, the sum of (t/η)^β equals the cause's number of failures. However the estimates were rounded, it
        is {least_a:.2f} to {most_a:.2f} for cause A and {least_b:.2f} to {most_b:.2f} for cause B. Neither is a whole
        number, so neither printed pair is a maximum for these times, whatever their causes.
    - rows: {table: 3.2, statistic: se}
      values:
        <<: *sums
        shape_a: {analysis: pump_maximum, quantity: "se_there[shape[A]]"}
        scale_a: {analysis: pump_maximum, quantity: "se_there[scale[A]]"}
        shape_b: {analysis: pump_maximum, quantity: "se_there[shape[B]]"}
        scale_b: {analysis: pump_maximum, quantity: "se_there[scale[B]]"}
      when: *not_whole
      reason: >-
        The printed estimates are not the maximum. At those estimates, the observed information gives standard errors of
        {shape_a:.2f} and {scale_a:.2f} for cause A, and {shape_b:.2f} and {scale_b:.2f} for cause B.
    - rows: {table: 3.2}
      values:
        <<: *sums
        gap: {analysis: pump_maximum, quantity: largest_gap_in_limits}
      when: *not_whole
      reason: >-
        The printed estimates are not the maximum. Every printed limit lies within {gap:.3f} of its printed estimate plus
        or minus 1.96 printed errors.
    - rows: {table: [4.7, 4.8], analysis: competing_reliability_100}
      values: &not_real
        first: {analysis: prior_3_23, quantity: "share_not_real[1]"}
        second: {analysis: prior_3_23, quantity: "share_not_real[2]"}
      when: &somewhere_not_real [{value: first, above: 0}, {value: second, above: 0}]
      reason: >-
        The stated prior (3.23) is not a real number over some or all of its range, so ours is (2.29). No cause is
        known for the gap that the reconstruction leaves.

  account:
    - where: Section 1.2
      values:
        formula: {analysis: example, quantity: mean_by_formula}
        mean: {analysis: example, quantity: true_mean}
      when: {value: formula, below: mean}
      text: >-
        The formula for the Weibull's mean belongs to another parameterisation. For β = 2 and η = 4 it gives {formula},
        where the mean of density (1.1) is {mean}.
    - where: Tables 2.1 and 2.2
      rows: {table: ["2.1*", "2.2*"]}
      values:
        theirs: {analysis: weibull_50, quantity: shape, statistic: sd, printed_in: 2.1 chain 1}
        ours: {analysis: weibull_50, quantity: shape, statistic: sd}
      when: [{value: theirs, below: ours}, {value: fitted, above: reproduced}]
      text: >-
        The printed posteriors are narrower than the stated model's: the SD of β is {theirs}, where we find {ours:.2f}.
        The stated model gives {reproduced} of the {total} numbers. Another {fitted} match the posterior times a density
        that we fitted to them, as when a Metropolis-Hastings sampler leaves out its proposal's ratio.
    - where: Means and SDs of a scale
      values: {chance: {analysis: first_study, quantity: chance_of_infinite_mean}}
      when: {value: chance, above: 0}
      text: >-
        Under the reference prior these do not exist. Given β, the mean of η is infinite if β is at most one over the
        number of failures, and that always has some probability: {chance:.2f} for cause 2 in the first study's sample
        of 10.
    - where: Section 2.3.1
      rows: {table: text 2.3.1}
      values:
        taken: {analysis: implied_criterion, quantity: divergence_taken}
        left: {analysis: implied_criterion, quantity: divergence_left}
        least: {analysis: implied_criterion, quantity: least_criterion}
        most: {analysis: implied_criterion, quantity: greatest_criterion}
        theirs: {analysis: weibull_50, quantity: "brc_printed[shape = 1]", printed_in: text 2.3.1}
      when: [{value: taken, above: left}, {value: theirs, above: most}]
      text: >-
        The rule for testing a shape takes the larger divergence, where Definition 2.2 asks for the smaller: {taken} and
        not {left}, at the printed mean of β. By that rule, a normal posterior with the mean and the SD of Table 2.1
        gives {least} to {most}. The text has {theirs}, and the cause is not known.
    - where: Table 3.2
      rows: {table: 3.2}
      values:
        <<: *sums
        failures_a: {analysis: pump_maximum, quantity: "failures[A]"}
        failures_b: {analysis: pump_maximum, quantity: "failures[B]"}
      when: *not_whole
      text: >-
        The estimates are not the likelihood's maximum. There, the sums of (t/η)^β would equal the numbers of failures,
        {failures_a} and {failures_b}. The print gives {least_a:.2f} to {most_a:.2f}, and {least_b:.2f} to {most_b:.2f},
        so no assignment of causes to these times has that maximum.
    - where: Prior (3.23)
      values: *not_real
      when: *somewhere_not_real
      text: >-
        For the sample of Table A.10 it is the root of a negative number over {first:.0%} of the range of R₁, and
        {second:.0%} of that of R₂. We use (2.29) for each cause.
    - where: Tables 4.1, 4.2, 4.4 and 4.5, with 10 units
      rows: {table: [4.1, 4.2, 4.4, 4.5], analysis: "*_10"}
      values: {failures: {analysis: second_study, quantity: failures_of_first_cause}}
      when: [{value: fitted, above: reproduced}, {value: failures, equals: 1}]
      text: >-
        The stated model gives {reproduced} of these {total} numbers, and for Table 4.4 it has no posterior, since cause 1
        has only one failure. Another {fitted} match the posterior times a density on each parameter, which we fitted to
        these lines.
    - where: The same tables, with 25 to 100 units
      rows: {table: [4.1, 4.2, 4.4, 4.5], analysis: ["*_25", "*_50", "*_100"]}
      when: {value: fitted, above: reproduced}
      text: >-
        The stated model gives {reproduced} of these {total} numbers. The densities from the samples of 10, unchanged,
        give another {fitted}. Those count as fitted, since the constants come from the same tables, as does our choice
        of cause for one unit of Table A.9.
    - where: Section 4.2
      values:
        observed: {analysis: second_study, quantity: mean_time}
        rates: {analysis: second_study, quantity: mean_with_rates}
        scales: {analysis: second_study, quantity: mean_with_scales}
        factor: {analysis: second_study, quantity: gap_with_scales_over_rates}
      when: {value: factor, above: 1}
      text: >-
        The gamma density is written with θ as a scale, but the samples accord with a rate. The 100 times have a mean of
        {observed:.1f}, where rates imply {rates:.1f} and scales {scales:.1f}.
    - where: Tables 4.3 and 4.6
      rows: {table: [4.3, 4.6, text 4.3]}
      values:
        theirs: {analysis: competing_weibull_25, quantity: "brc_printed[equal causes]", printed_in: 4.3}
      when: [{value: predicted, above: 1}, {value: fitted, above: 1}, {value: theirs, below: 5}]
      text: >-
        The pump's posterior times fitted densities matches {fitted} numbers of Table 4.6. With no further constant,
        those densities and the first study's predict {predicted} printed measures of the evidence that two causes
        differ. Table 4.3 calls {theirs} significant, although the text's mark for that is 5.
    - where: Tables 4.7 to 4.9
      rows: {table: [4.7, 4.8, 4.9], analysis: competing_reliability_100}
      values:
        <<: *seed
        others: {analysis: seed_check, quantity: other_seeds}
        third: {analysis: seed_check, quantity: largest_gap_in_third}
        theirs: {analysis: competing_reliability_100, quantity: "shape[1]", statistic: mean, printed_in: 4.9}
        ours: {analysis: competing_reliability_100, quantity: "shape[1]", statistic: mean}
      when:
        - *to_the_digit
        - *every_cause
        - *no_other_seed
        - {value: third, above: 0.01}
        - {value: fitted, above: reproduced}
      text: >-
        Table A.10 appears not to be the sample that was analysed: it gives {ours:.2f} for β₁, where the print has
        {theirs}, and agrees with {reproduced} of these {total} numbers. R's seed 24 gives the first study's {times}
        printed times to within {gap:.3f}, where the best of {others} other seeds is out by {rival:.0f}. With the third
        study's laws it gives a different sample from Table A.10. That sample matches {fitted} more of the numbers, with
        a density centred on the true value and one fitted constant for each line.
    - where: Table 4.10
      rows: {table: 4.10}
      values:
        theirs: {analysis: curve_errors, quantity: "mse_shape_scale[2]", printed_in: 4.10}
        ours: {analysis: curve_errors, quantity: "mse_shape_scale[2]"}
      when: {value: predicted, equals: total}
      text: >-
        All {total} errors follow from the means that Tables 4.7 to 4.9 print. For cause 2 under model (3.6) the print
        has {theirs:.5f}, and our fit to Table A.10 has {ours:.5f}.

  conclusions:
    - claim: The estimates of Example 2.1 are close to the true shape and scale.
      where: Section 2.3
      check: bounded
      analyses: example
      quantity: largest_error
      statistic: value
      about: the larger relative error of the two posterior medians
      below: &close 0.25
      threshold: ours
    - claim: The sample of Example 2.1 gives significant evidence against the exponential.
      where: Section 2.3.1
      check: all_of
      parts:
        - &significant
          check: bounded
          analyses: weibull_50
          quantity: brc[shape = 1]
          statistic: value
          about: &intrinsic the evidence by the intrinsic criterion
          above: 5
          threshold: text
        - {<<: *significant, quantity: "brc_printed[shape = 1]", about: &recipe the evidence by the printed recipe}
      context: >-
        The intrinsic criterion follows the text's Definitions 2.2 to 2.4. The printed recipe follows its working
        formulas, and is the one in the tables. The text reads about 1 as no evidence, about 2.5 as mild, and more than 5
        as significant.
    - claim: In Example 2.2, the true reliability lies within the credible limits at all twelve times.
      where: Section 2.3.2
      check: bounded
      analyses: example
      quantity: missed
      statistic: value
      about: the number of intervals that miss the true curve
      equals: 0
    - claim: Formula (3.23) is a prior for the reliabilities of two competing causes.
      where: Section 3.6
      check: all_of
      parts:
        - &real
          check: bounded
          analyses: prior_3_23
          quantity: share_not_real[1]
          statistic: value
          about: the share of the range of R₁ where it is not a real number
          equals: 0
        - {<<: *real, quantity: "share_not_real[2]", about: the same share for R₂}
      context: Both are for the sample of Table A.10.
    - claim: In the first study, the estimates are close to the true values at every sample size.
      where: Section 4.1
      check: all_of
      parts:
        - &near_truth
          check: bounded
          analyses: first_study
          quantity: largest_error[10]
          statistic: value
          about: the largest relative error of a posterior median with 10 units
          below: *close
          threshold: ours
        - {<<: *near_truth, quantity: "largest_error[25]", about: that with 25 units}
        - {<<: *near_truth, quantity: "largest_error[50]", about: that with 50 units}
        - {<<: *near_truth, quantity: "largest_error[100]", about: that with 100 units}
      values:
        theirs: {analysis: competing_weibull_10, quantity: "scale[2]", statistic: mean, printed_in: 4.2}
        ours: {analysis: first_study, quantity: second_scale_from_ten}
      context: With 10 units the print has {theirs} for η₂, whose true value is 400. By quadrature its median is {ours}.
    - claim: In the first study, the credible intervals hold the true values.
      where: Section 4.1
      check: all_of
      parts:
        - check: covers
          analyses: [competing_weibull_10, competing_weibull_25, competing_weibull_50, competing_weibull_100]
          quantities: shape[1]
          targets: 2
        - check: bounded
          analyses: first_study
          quantity: missed_by_the_others
          statistic: value
          about: the number of misses among the 12 intervals of η₁, β₂ and η₂
          equals: 0
      values:
        large: {analysis: coverage, quantity: "shape[1, n = 100]", statistic: coverage}
        small: {analysis: coverage, quantity: "shape[2, n = 10]", statistic: coverage}
        none: {analysis: coverage, quantity: "shape[2, n = 10]", statistic: no_estimate}
      context: >-
        A sound 95% interval misses at times. In our own simulation, that of β₁ holds the truth in {large:.0%} of samples
        of 100. With 10 units, cause 2 has no posterior in {none:.0%} of samples, and the interval of β₂ holds the truth
        in {small:.0%} of the rest.
    - claim: In the first study, the posterior SDs tend to fall as the sample grows.
      where: Section 4.1
      check: all_of
      parts:
        - check: ordered
          about: the SD of β₁
          numbers:
            with 100 units: {analysis: competing_weibull_100, quantity: "shape[1]", statistic: sd}
            with 50: {analysis: competing_weibull_50, quantity: "shape[1]", statistic: sd}
            with 25: {analysis: competing_weibull_25, quantity: "shape[1]", statistic: sd}
            with 10: {analysis: competing_weibull_10, quantity: "shape[1]", statistic: sd}
        - check: ordered
          about: the SD of β₂
          numbers:
            with 100 units: {analysis: competing_weibull_100, quantity: "shape[2]", statistic: sd}
            with 50: {analysis: competing_weibull_50, quantity: "shape[2]", statistic: sd}
            with 25: {analysis: competing_weibull_25, quantity: "shape[2]", statistic: sd}
            with 10: {analysis: competing_weibull_10, quantity: "shape[2]", statistic: sd}
      context: A scale has no posterior SD.
    - claim: Ten units give only mild evidence that the first study's causes differ.
      where: Section 4.1
      check: all_of
      parts:
        - &only_mild
          check: bounded
          analyses: competing_weibull_10
          quantity: brc[equal causes]
          statistic: value
          about: *intrinsic
          below: 5
          threshold: text
        - {<<: *only_mild, quantity: "brc_printed[equal causes]", about: *recipe}
      context: &two_criteria The text's definitions give the intrinsic criterion, and its tables use the printed recipe.
    - claim: With 25 units or more, the evidence that the first study's causes differ is significant.
      where: Section 4.1
      check: all_of
      parts:
        - &causes_differ
          check: bounded
          analyses: [competing_weibull_25, competing_weibull_50, competing_weibull_100]
          quantity: brc[equal causes]
          statistic: value
          about: *intrinsic
          above: 5
          threshold: text
        - {<<: *causes_differ, quantity: "brc_printed[equal causes]", about: *recipe}
      context: *two_criteria
    - claim: The Weibull model fits the second study's gamma lifetimes adequately.
      where: Section 4.2
      check: all_of
      parts:
        - check: ordered
          about: the largest gap from the Kaplan-Meier curve of 10 units
          numbers:
            for the fit: {analysis: second_study, quantity: "distance_of_fit[10]"}
            for the true laws: {analysis: second_study, quantity: "distance_of_truth[10]"}
        - check: ordered
          about: the gap with 25 units
          numbers:
            for the fit: {analysis: second_study, quantity: "distance_of_fit[25]"}
            for the true laws: {analysis: second_study, quantity: "distance_of_truth[25]"}
        - check: ordered
          about: the gap with 50 units
          numbers:
            for the fit: {analysis: second_study, quantity: "distance_of_fit[50]"}
            for the true laws: {analysis: second_study, quantity: "distance_of_truth[50]"}
        - check: ordered
          about: the gap with 100 units
          numbers:
            for the fit: {analysis: second_study, quantity: "distance_of_fit[100]"}
            for the true laws: {analysis: second_study, quantity: "distance_of_truth[100]"}
      context: >-
        The yardstick is ours: the fitted system should lie nearer to its sample than the true one does. With 10 units
        cause 1 has no reference posterior, so that fit has Jeffreys's prior.
    - claim: For the pump, the Bayesian estimates are close to those of maximum likelihood.
      where: Section 4.3
      check: bounded
      analyses: pump_precision
      quantity: largest_relative_gap
      statistic: value
      about: the largest relative gap between a posterior median and the estimate
      below: *close
      threshold: ours
    - claim: For the pump, the Bayesian fit has smaller SDs and narrower intervals than maximum likelihood.
      where: Section 4.3
      check: all_of
      parts:
        - &tighter
          check: bounded
          analyses: pump_precision
          quantity: smallest_ratio
          statistic: value
          about: the smaller ratio of a shape's posterior SD to its standard error
          below: 0.9
          threshold: ours
        - {<<: *tighter, quantity: smallest_width_ratio, about: the smallest ratio of the four intervals' widths}
      values:
        widest: {analysis: pump_precision, quantity: largest_width_ratio}
        sd: {analysis: pump, quantity: "shape[A]", statistic: sd, printed_in: 4.6}
        se: {analysis: pump_mle, quantity: "shape[A]", statistic: se, printed_in: 3.2}
      context: The largest ratio of widths is {widest}. For the shape of cause A, the print has {sd} against {se}.
    - claim: The pump's two causes have statistically equal reliability curves.
      where: Section 4.3
      check: all_of
      parts:
        - &alike
          check: bounded
          analyses: pump
          quantity: brc[equal causes]
          statistic: value
          about: the evidence of a difference by the intrinsic criterion
          below: 2.5
          reversed_above: 5
          threshold: text
        - {<<: *alike, quantity: "brc_printed[equal causes]", about: *recipe}
      values:
        chance: {analysis: pump, quantity: "probability_first[A]", statistic: mean}
        lower: {analysis: pump, quantity: "probability_first[A]", statistic: lower}
        upper: {analysis: pump, quantity: "probability_first[A]", statistic: upper}
      context: >-
        The text reads about 2.5 as mild evidence, and quotes the printed recipe. The seal fails first with probability
        {chance:.2f} (95% interval {lower:.2f} to {upper:.2f}).
    - claim: In the third study, the credible intervals hold the true values.
      where: Section 4.4
      check: all_of
      parts:
        - check: covers
          analyses: competing_reliability_100
          quantities: ["shape[1]", "scale[1]", "shape[2]", "scale[2]"]
          targets: [2, 4, 3, 5]
        - check: bounded
          analyses: third_intervals
          quantity: missed_reliabilities[printed]
          statistic: value
          about: the number of misses among the 20 intervals of a reliability for Table A.10
          equals: 0
      values:
        parameters: {analysis: third_intervals, quantity: "missed_parameters[seed]"}
        reliabilities: {analysis: third_intervals, quantity: "missed_reliabilities[seed]"}
        upper: {analysis: competing_reliability_100, quantity: "reliability[10, 1]", statistic: upper, printed_in: 4.7}
        truth: {analysis: true_curves, quantity: "reliability[10, 1]", printed_in: 4.7}
      context: >-
        For the sample of seed 24, the intervals miss {parameters} of the 4 parameters and {reliabilities} of the 20
        reliabilities. A sound 95% interval misses at times, and those of one curve tend to miss together. In Table 4.7
        itself, the upper limit at time 10 is {upper} and the true value {truth}.
    - claim: Both parameterisations give curves close to the true ones, and neither is clearly the more accurate.
      where: Section 4.4 and Chapter 5
      check: all_of
      parts:
        - check: bounded
          analyses: curve_errors
          quantity: largest_mse
          statistic: value
          about: the largest mean squared error of the six curves
          below: 0.01
          threshold: ours
        - check: bounded
          analyses: curve_errors
          quantity: ratio_for_the_system
          statistic: value
          about: the ratio of the two errors for the system
          above: 0.5
          below: 2
          threshold: ours
      context: These are for Table A.10, with prior (2.29) in place of (3.23).
