title: "Martins (2009): reference analysis of Weibull competing risks"
description: >-
  The dissertation derives reference priors for the Weibull, for its parameters and for its reliability at a given time,
  and applies them to one and to two causes of failure. Its β and W are our shape, and η is our scale. Under its prior
  the scale has no posterior mean or SD, so those cells are empty. Figures are drawn from their captions.

sampler: {draws: 4000, adapt_delta: 0.95, min_ess_bulk: 4000}
require_reliable: true

datasets:
  one_weibull_50:
    path: ../../data/martins2009/weibull_50.csv
    time: time
    description: Table A.1, simulated from the Weibull with shape 2 and scale 4.
  pump_failures:
    path: ../../data/martins2009/pump.csv
    time: time
    time_unit: days
    cause: cause
    description: Failures of a pump's rotor seal (A) and of its lubrication (B), after Coque (2004).
  two_weibull_10:
    path: ../../data/martins2009/competing_weibull_10.csv
    time: time
    cause: cause
    description: Table A.2, simulated with two Weibull causes.
  two_weibull_25:
    path: ../../data/martins2009/competing_weibull_25.csv
    time: time
    cause: cause
    description: Table A.3, simulated with two Weibull causes.
  two_weibull_50:
    path: ../../data/martins2009/competing_weibull_50.csv
    time: time
    cause: cause
    description: Table A.4, simulated with two Weibull causes.
  two_weibull_100:
    path: ../../data/martins2009/competing_weibull_100.csv
    time: time
    cause: cause
    description: Table A.5, simulated with two Weibull causes.
  two_gamma_10:
    path: ../../data/martins2009/competing_gamma_10.csv
    time: time
    cause: cause
    description: Table A.6, simulated with two gamma causes.
  two_gamma_25:
    path: ../../data/martins2009/competing_gamma_25.csv
    time: time
    cause: cause
    description: Table A.7, simulated with two gamma causes.
  two_gamma_50:
    path: ../../data/martins2009/competing_gamma_50.csv
    time: time
    cause: cause
    description: Table A.8, simulated with two gamma causes.
  two_gamma_100:
    path: ../../data/martins2009/competing_gamma_100.csv
    time: time
    cause: cause
    censored_value: 0
    description: Table A.9, simulated with two gamma causes. One unit has cause 0, which we take for censoring.
  two_gamma_100_recoded:
    path: ../../data/martins2009/competing_gamma_100.csv
    time: time
    cause: cause
    corrections:
      - {row: 25, column: cause, was: 0, now: 2, reason: The printed scales agree best with this cause.}
  two_weibull_third:
    path: ../../data/martins2009/competing_reliability_100.csv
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
    description: Prior (3.23) is not a real number, so each cause's reliability has prior (2.29).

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
  curve_errors:
    recipe: sobrevida.papers.martins2009:curve_errors
    analyses: competing_reliability_100
    description: >-
      Mean squared errors of the third study's curves, over the times 0 to 10. The scale has no mean, so the curve of
      the shape and scale is taken at their medians.
  curve_errors_from_print:
    recipe: sobrevida.papers.martins2009:curve_errors_from_print
    description: The same errors, from the means printed in Tables 4.7 to 4.9. Only the reconstruction uses them.
  pump_precision:
    recipe: sobrevida.papers.martins2009:pump_precision
    analyses: [pump, pump_mle]
    description: Each shape's posterior SD, over its maximum-likelihood standard error.
  prior_3_23:
    recipe: sobrevida.papers.martins2009:prior_3_23
    analyses: competing_reliability_100
    description: >-
      The share of the reliabilities from 0 to 1 at which prior (3.23) is the root of a negative number: as printed, and
      with the sign that the printed information matrix gives.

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
  curve_errors: the errors of the third study's curves
  curve_errors_from_print: the errors of the third study's printed curves
  pump_precision: the comparison of the pump's two fits
  prior_3_23: the evaluation of prior (3.23)

symbols:
  shape: β
  scale: η
  "shape[*, n = *]": β_*, n = *
  "scale[*, n = *]": η_*, n = *
  "shape[*]": β_*
  "scale[*]": η_*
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
  "system_reliability[*]": R(*) of the system
  "probability_first[*]": chance that cause * strikes first
  "brc_printed[shape = 1]": evidence against β = 1
  "brc_printed[equal causes]": evidence against equal causes
  "mse_shape_scale[system]": error for the system, model (3.6)
  "mse_reliability[system]": error for the system, model (3.24)
  "mse_shape_scale[*]": error for cause *, model (3.6)
  "mse_reliability[*]": error for cause *, model (3.24)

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
      parameters (3.6) and with the reliabilities (3.24).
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

  # A factor is a gamma's shape and rate for the shape, and then for the scale.
  reconstructions:
    - rows: {table: "2.1*"}
      recipe: &proposal sobrevida.papers.martins2009:times_proposal
      arguments: {all: [354.99, 181.44, 2.2145, 2.748e-08]}
      fitted: true
      reason: &fitted >-
        The print matches the posterior times a narrow density. A Metropolis-Hastings sampler converges to that if it
        leaves out its proposal's ratio; so would an unstated prior.
    - rows: {table: "2.2*"}
      recipe: sobrevida.papers.martins2009:reliability_times_proposal
      arguments: {time: 2, factor: [124.2, 36.57, 144.2, 70.42]}
      fitted: true
      reason: *fitted
    - rows: {analysis: competing_weibull_10, table: [4.1, 4.2]}
      recipe: *proposal
      arguments: &first_factors {1: [595.99, 298.5, 628.87, 3.15], 2: [586.75, 588.48, 3071.3, 7.732]}
      fitted: true
      reason: *fitted
    - rows: {analysis: "competing_weibull_*"}
      recipe: *proposal
      arguments: *first_factors
      reason: &predicted >-
        The posterior times a narrow density predicts this number. That density was fitted to the parameters of the
        sample of 10 alone.
    - rows: {analysis: competing_gamma_10}
      recipe: *proposal
      arguments: &second_factors {1: [42.177, 9.4076, 1451.7, 55.61], 2: [81.477, 14.658, 1439, 64.77]}
      fitted: true
      reason: *fitted
    - rows: {analysis: competing_gamma_100}
      analysis: competing_gamma_100_recoded
      recipe: *proposal
      arguments: *second_factors
      reason: >-
        The posterior times a narrow density predicts this number, with the unit of cause 0 given to cause 2. That
        density was fitted to the sample of 10 alone.
    - {rows: {analysis: "competing_gamma_*"}, recipe: *proposal, arguments: *second_factors, reason: *predicted}
    - rows: {table: 4.6}
      recipe: *proposal
      arguments: &pump_factors {A: [38.333, 16.559, 260.26, 0.1867], B: [37.724, 16.485, 252.09, 0.1673]}
      fitted: true
      reason: *fitted
    - rows: {table: text 4.3}
      recipe: *proposal
      arguments: *pump_factors
      reason: The posterior times a narrow density predicts this number. That density was fitted to Table 4.6.
    - rows: {table: 4.10}
      analysis: curve_errors_from_print
      reason: The print follows from the means of Tables 4.7 to 4.9, as printed.

  misprints:
    - rows: {table: 4.2, analysis: competing_weibull_50, quantity: "shape[2]", statistic: mean}
      reason: It is off the centre of its own interval, where the other rows' means are not.
    - rows: {table: 4.7, quantity: "reliability[2, 1]", statistic: sd}
      reason: Its own interval implies an SD of about 0.026.

  differences:
    - rows: {table: text 2.3}
      reason: The text quotes these for Figure 2.6. They are neither the posterior's nor those of Table 2.1.
    - rows: {table: text 2.3.1}
      reason: >-
        The printed rule takes the larger divergence, not the smaller. Neither it nor the proper criterion gives this
        number, under the posterior or under its reconstruction.
    - rows: {table: 3.2}
      reason: >-
        The printed point is not the maximum, which suggests an optimiser that stopped early. The errors and limits
        follow from that point.
    - rows: {table: [4.7, 4.8]}
      reason: >-
        The stated prior (3.23) is not a real number, so ours is (2.29) for each cause. From time 5 the print follows
        the true curve far more closely than the sample can; we found no reconstruction.
    - rows: {table: 4.9}
      reason: No pull towards the true values gives this table. Table A.10 may not be the sample that was analysed.
    - rows: {table: ["2.1*", "2.2*", 4.1, 4.2, 4.4, 4.5, 4.6]}
      reason: >-
        The rest of this table matches the posterior times a narrow density. That comes nearer here than the stated
        model, but not within the tolerance.

  conclusions:
    - claim: The sample of Example 2.1 is strong evidence against the exponential.
      where: Section 2.3.1
      check: bounded
      analyses: weibull_50
      quantity: brc[shape = 1]
      statistic: value
      above: 5
    - claim: Ten units give estimates close to the true values, such as the scale of 400.
      where: Section 4.1
      check: bounded
      analyses: competing_weibull_10
      quantity: scale[2]
      statistic: median
      above: 300
      below: 500
    - claim: Ten units give only mild evidence that the first study's causes differ.
      where: Section 4.1
      check: bounded
      analyses: competing_weibull_10
      quantity: brc[equal causes]
      statistic: value
      below: 5
    - claim: Larger samples give strong evidence that they differ.
      where: Section 4.1
      check: bounded
      analyses: [competing_weibull_25, competing_weibull_50, competing_weibull_100]
      quantity: brc[equal causes]
      statistic: value
      above: 5
    - claim: The pump's data give no reason to think that its two causes differ.
      where: Section 4.3
      check: bounded
      analyses: pump
      quantity: brc[equal causes]
      statistic: value
      below: 1.75
    - claim: For the pump, the Bayesian fit is more precise than maximum likelihood. The print has a third less error.
      where: Section 4.3
      check: bounded
      analyses: pump_precision
      quantity: smallest_ratio
      statistic: value
      below: 0.9
    - claim: Formula (3.23) is a prior for the reliabilities of competing causes.
      where: Section 3.6
      check: bounded
      analyses: prior_3_23
      quantity: share_not_real[2]
      statistic: value
      below: 0.001
    - claim: The two parameterisations give curves of similar accuracy.
      where: Section 4.4
      check: bounded
      analyses: curve_errors
      quantity: ratio_for_the_system
      statistic: value
      above: 0.5
      below: 2
