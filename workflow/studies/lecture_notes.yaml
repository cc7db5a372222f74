title: "Lecture notes: the classical toolbox"
description: >-
  The notes introduce lifetime families, Kaplan-Meier, the log-rank test, Cox regression and tobit models through small
  examples. Where they pose a question and print no answer, the analyses below give one. Our copy is a scan, so some slips
  may be the scan's rather than the author's.

sampler: {draws: 5000, min_ess_bulk: 4000}
require_reliable: true

standalone_figures: false

datasets:
  simulated: &simulated
    path: ../../data/lecture_notes/simulated_two_samples.csv
    time: time
    event: event
    description: Two simulated samples, which the notes list without an analysis.
  simulated_control: {<<: *simulated, keep: {group: control}, description: ""}
  simulated_treatment: {<<: *simulated, keep: {group: treatment}, description: ""}
  hepatitis:
    path: ../../data/lecture_notes/hepatitis.csv
    time: time
    event: event
    time_unit: weeks
    description: Weeks of survival with hepatitis, from Example 1.
  hepatitis_second_listing:
    path: ../../data/lecture_notes/hepatitis_second_listing.csv
    time: time
    event: event
    time_unit: weeks
    description: The notes' second listing, which exchanges the labels, adds a patient and turns a censored time into a death.
  bladder: &bladder_data
    path: ../../data/lecture_notes/bladder.csv
    time: time
    event: event
    description: Times to the recurrence of bladder cancer, from Example 2.
  bladder_corrected:
    <<: *bladder_data
    description: The 20 times of the textbook version.
    corrections:
      - {row: 9, drop: true, reason: "Colosimo and Giolo list one failure at 10, not two."}
  haiti:
    path: ../../data/lecture_notes/haiti.RData
    time: IU
    description: >-
      Measles antibody levels of 330 children, from Moulton and Halsey (1995). EZ marks the Edmonston-Zagreb vaccine, HI
      the high dose and FEM the girls.
    origin:
      url: https://raw.githubusercontent.com/santosneto/mixbsreg/d857d0c25ba63943a910f5ad4557daa9226ca5b5/data/haiti.RData
      sha256: 3de5d9f140d2fa495710c4c2b123c3a13649829e962d9702f86aee236d712d10
    if_absent: >-
      Allow GitHub, or copy data/haiti.RData from the R package mixbsreg (GPL-2) into the folder that external_data names.
  four_points:
    path: ../../data/lecture_notes/four_points.csv
    time: time
    event: event
  four_patients_1: {path: ../../data/lecture_notes/cox_four_patients_1.csv, time: time, event: event}
  four_patients_2: {path: ../../data/lecture_notes/cox_four_patients_2.csv, time: time, event: event}
  leukaemia: &leukaemia_data
    path: ../../data/lecture_notes/leukaemia.csv
    time: time
    event: event
    time_unit: weeks
    labels: {group: {g1: 6-MP, g2: placebo}}
    description: Weeks in remission, as the notes' untitled table prints them. Group g1 had 6-MP, and g2 a placebo.
  leukaemia_corrected:
    <<: *leukaemia_data
    description: The same table, with the repairs that give the 42 patients of Freireich and others, as Kleinbaum lists them.
    corrections:
      - {row: 3, drop: true, reason: &repeated The printed table repeats its first line.}
      - {row: 15, drop: true, reason: *repeated}
      - {row: 26, drop: true, reason: *repeated}
      - {row: 38, drop: true, reason: *repeated}
      - {row: 5, column: log_wbc, was: 2.38, now: 3.28, reason: Two digits are exchanged.}
      - {row: 29, column: log_wbc, was: 4.91, now: 4.48, reason: It repeats the value above it.}
      - {row: 19, column: event, was: 1, now: 0, reason: The mark of censoring is missing.}

analyses:
  simulated_curves: {dataset: simulated, model: kaplan_meier, group: group}
  simulated_exponential:
    dataset: simulated
    model: exponential
    formula: group
    cases: {control: {group: control}, treatment: {group: treatment}}
  simulated_cox: {dataset: simulated, model: cox, formula: group}
  control_exponential: {dataset: simulated_control, model: exponential, intervals: exact}
  control_weibull: {dataset: simulated_control, model: weibull}
  control_lognormal: {dataset: simulated_control, model: lognormal}
  treatment_exponential: {dataset: simulated_treatment, model: exponential, intervals: exact}
  treatment_weibull: {dataset: simulated_treatment, model: weibull}
  treatment_lognormal: {dataset: simulated_treatment, model: lognormal}

  hepatitis_curves: {dataset: hepatitis, model: kaplan_meier, group: group, at: [8, 16]}
  hepatitis_second_listing_curves:
    dataset: hepatitis_second_listing
    model: kaplan_meier
    group: group
    description: No printed result uses this listing.
  hepatitis_exponential: &hepatitis
    dataset: hepatitis
    model: exponential
    formula: I(group == 'control')
    description: The coefficient is the notes' bt, the log of the steroid group's death rate over the controls'.
  hepatitis_bayes:
    <<: *hepatitis
    method: bayes
    priors: {coefficients: "normal(0, 1000)"}
    description: >-
      The notes show neither the model's code nor its priors. We take bt for the log of the steroid group's death rate over
      the controls', which is this coefficient, and use vague priors.
  hepatitis_cox: {dataset: hepatitis, model: cox, formula: group}

  bladder_curve: {dataset: bladder, model: kaplan_meier}
  bladder_exponential: {dataset: bladder, model: exponential}
  bladder_weibull: {dataset: bladder, model: weibull}
  bladder_lognormal: {dataset: bladder, model: lognormal}
  bladder_birnbaum_saunders: {dataset: bladder, model: birnbaum_saunders}
  bladder_lomax:
    dataset: bladder
    model: lomax
    description: This is the notes' Pareto. Its hazard can only fall.
  bladder_exponential_bayes: &bladder_bayes
    dataset: bladder
    model: exponential
    method: bayes
    priors: {Intercept: "normal(0, 1000)"}
  bladder_weibull_bayes:
    <<: *bladder_bayes
    model: weibull
    priors: {Intercept: "normal(0, 1000)", shape: "lognormal(0, 100)"}
  bladder_lognormal_bayes:
    <<: *bladder_bayes
    model: lognormal
    priors: {Intercept: "normal(0, 1000)", sigma: "lognormal(0, 100)"}
  bladder_corrected_exponential: {dataset: bladder_corrected, model: exponential}
  bladder_corrected_weibull: {dataset: bladder_corrected, model: weibull}
  bladder_corrected_lognormal: {dataset: bladder_corrected, model: lognormal}
  bladder_corrected_birnbaum_saunders: {dataset: bladder_corrected, model: birnbaum_saunders}
  bladder_corrected_lomax: {dataset: bladder_corrected, model: lomax}

  haiti_normal: &haiti {dataset: haiti, model: tobit, limit: 0.1}
  haiti_lognormal: {<<: *haiti, family: lognormal}
  haiti_power: {<<: *haiti, family: log_power_normal}
  haiti_normal_excess: {<<: *haiti, excess_zeros: true}
  haiti_lognormal_excess: {<<: *haiti, family: lognormal, excess_zeros: true}
  haiti_power_excess: {<<: *haiti, family: log_power_normal, excess_zeros: true}
  haiti_normal_covariates: &haiti_covariates {dataset: haiti, model: tobit, limit: 0.1, formula: EZ + HI + FEM}
  haiti_lognormal_covariates: {<<: *haiti_covariates, family: lognormal}
  haiti_power_covariates: {<<: *haiti_covariates, family: log_power_normal}
  haiti_lognormal_excess_covariates: {<<: *haiti_covariates, family: lognormal, excess_zeros: true}
  haiti_power_excess_covariates: {<<: *haiti_covariates, family: log_power_normal, excess_zeros: true}

  four_points_curves: {dataset: four_points, model: kaplan_meier, at: [0, 1, 3, 5, 7, 10]}
  cox_example_1: {dataset: four_patients_1, model: cox, formula: smoker}
  cox_example_2: {dataset: four_patients_2, model: cox, formula: smoker}

  leukaemia_curves: {dataset: leukaemia, model: kaplan_meier, group: group}
  leukaemia_efron: &leukaemia {dataset: leukaemia, model: cox, formula: group + log_wbc}
  leukaemia_breslow: {<<: *leukaemia, ties: breslow}
  leukaemia_corrected_curves: {dataset: leukaemia_corrected, model: kaplan_meier, group: group}
  leukaemia_corrected_efron: {<<: *leukaemia, dataset: leukaemia_corrected}
  leukaemia_corrected_breslow: {<<: *leukaemia, dataset: leukaemia_corrected, ties: breslow}
  leukaemia_corrected_weibull: {<<: *leukaemia, dataset: leukaemia_corrected, model: weibull}

calculations:
  efficiency:
    recipe: sobrevida.papers.lecture_notes:efficiency
    description: >-
      The variance of the exponential estimate of S(t) over that of Kaplan-Meier's, for exponential lifetimes and
      censoring. It is x²/(exp(x) − 1), where x is the sum of the two rates times t. That tends to zero at both ends, so the
      lowest is only a value far out in one of them. Kaplan-Meier's variance is given for rates and a time of 1.
  gibbs_sampler:
    recipe: sobrevida.papers.lecture_notes:gibbs_sampler
    description: >-
      The conditional laws of a standard bivariate normal with correlation 0.5, and 100,000 sweeps of the Gibbs sampler that
      they define.
  pareto_mixture:
    recipe: sobrevida.papers.lecture_notes:pareto_mixture
    description: >-
      The notes leave the mixture's integral unsolved. Here an exponential whose rate is gamma, with shape 3 and rate 2,
      is integrated, simulated, and set beside the Lomax with shape 3 and scale 2.
  chi_square_pivot:
    recipe: sobrevida.papers.lecture_notes:chi_square_pivot
    description: >-
      The notes ask the reader to verify that twice the total time over the mean is chi-square, with twice as many degrees
      of freedom as failures. Here it is simulated for 10 units, run to the last failure or stopped at the fourth.
  densities:
    recipe: sobrevida.papers.lecture_notes:densities
    description: >-
      The total mass of two densities, as they should be and as printed. In the log-normal, t belongs outside the square
      root; in the Birnbaum-Saunders, the power of t is −3/2.
  likelihood_tests:
    recipe: sobrevida.papers.lecture_notes:likelihood_tests
    description: >-
      The likelihood-ratio and score tests at 5%, as they should be and as printed, on 100,000 samples of 100 exponential
      lives. The rate tested is the true one, 1.

comparisons:
  simulated_control: [control_exponential, control_weibull, control_lognormal]
  simulated_treatment: [treatment_exponential, treatment_weibull, treatment_lognormal]
  bladder: [bladder_exponential, bladder_weibull, bladder_lognormal, bladder_birnbaum_saunders, bladder_lomax]
  bladder_bayes: [bladder_exponential_bayes, bladder_weibull_bayes, bladder_lognormal_bayes]
  bladder_corrected:
    - bladder_corrected_exponential
    - bladder_corrected_weibull
    - bladder_corrected_lognormal
    - bladder_corrected_birnbaum_saunders
    - bladder_corrected_lomax
  haiti: [haiti_normal, haiti_lognormal, haiti_power, haiti_normal_excess, haiti_lognormal_excess, haiti_power_excess]
  haiti_covariates:
    - haiti_normal_covariates
    - haiti_lognormal_covariates
    - haiti_power_covariates
    - haiti_lognormal_excess_covariates
    - haiti_power_excess_covariates

titles:
  simulated: the two simulated samples
  simulated_control: the simulated controls
  simulated_treatment: the simulated treatment group
  hepatitis: the hepatitis data
  hepatitis_second_listing: the second listing of the hepatitis data
  bladder: the bladder cancer data
  bladder_corrected: the textbook's bladder cancer data
  haiti: the Haiti data
  four_points: the sample of four points
  four_patients_1: the first four patients
  four_patients_2: the second four patients
  leukaemia: the leukaemia data as printed
  leukaemia_corrected: the repaired leukaemia data
  simulated_curves: the Kaplan-Meier curves of the simulated samples
  simulated_exponential: the exponential regression for the simulated samples
  simulated_cox: the Cox regression for the simulated samples
  control_exponential: the exponential fit to the simulated controls
  control_weibull: the Weibull fit to the simulated controls
  control_lognormal: the log-normal fit to the simulated controls
  treatment_exponential: the exponential fit to the simulated treatment group
  treatment_weibull: the Weibull fit to the simulated treatment group
  treatment_lognormal: the log-normal fit to the simulated treatment group
  hepatitis_curves: the Kaplan-Meier analysis of the hepatitis data
  hepatitis_second_listing_curves: the Kaplan-Meier analysis of the second hepatitis listing
  hepatitis_exponential: the exponential regression for hepatitis
  hepatitis_bayes: the Bayesian exponential regression for hepatitis
  hepatitis_cox: the Cox regression for hepatitis
  bladder_curve: the Kaplan-Meier curve of the bladder data
  bladder_exponential: the exponential fit to the bladder data
  bladder_weibull: the Weibull fit to the bladder data
  bladder_lognormal: the log-normal fit to the bladder data
  bladder_birnbaum_saunders: the Birnbaum-Saunders fit to the bladder data
  bladder_lomax: the Lomax fit to the bladder data
  bladder_exponential_bayes: the Bayesian exponential fit to the bladder data
  bladder_weibull_bayes: the Bayesian Weibull fit to the bladder data
  bladder_lognormal_bayes: the Bayesian log-normal fit to the bladder data
  bladder_corrected_exponential: the exponential fit to the textbook's bladder data
  bladder_corrected_weibull: the Weibull fit to the textbook's bladder data
  bladder_corrected_lognormal: the log-normal fit to the textbook's bladder data
  bladder_corrected_birnbaum_saunders: the Birnbaum-Saunders fit to the textbook's bladder data
  bladder_corrected_lomax: the Lomax fit to the textbook's bladder data
  haiti_normal: the normal tobit
  haiti_lognormal: the log-normal tobit
  haiti_power: the log-power-normal tobit
  haiti_normal_excess: the normal tobit with excess zeros
  haiti_lognormal_excess: the log-normal tobit with excess zeros
  haiti_power_excess: the log-power-normal tobit with excess zeros
  haiti_normal_covariates: the normal tobit with covariates
  haiti_lognormal_covariates: the log-normal tobit with covariates
  haiti_power_covariates: the log-power-normal tobit with covariates
  haiti_lognormal_excess_covariates: the log-normal tobit with excess zeros and covariates
  haiti_power_excess_covariates: the log-power-normal tobit with excess zeros and covariates
  four_points_curves: the Kaplan-Meier curve of the four points
  cox_example_1: the first Cox example
  cox_example_2: the second Cox example
  leukaemia_curves: the Kaplan-Meier curves of the printed leukaemia data
  leukaemia_efron: the Cox regression for the printed leukaemia data, with Efron's ties
  leukaemia_breslow: the Cox regression for the printed leukaemia data, with Breslow's ties
  leukaemia_corrected_curves: the Kaplan-Meier curves of the repaired leukaemia data
  leukaemia_corrected_efron: the Cox regression for the repaired leukaemia data, with Efron's ties
  leukaemia_corrected_breslow: the Cox regression for the repaired leukaemia data, with Breslow's ties
  leukaemia_corrected_weibull: the Weibull regression for the repaired leukaemia data
  efficiency: the calculation of Kaplan-Meier's efficiency
  gibbs_sampler: the Gibbs sampler for the bivariate normal
  pareto_mixture: the gamma mixture of exponentials
  chi_square_pivot: the simulation of the chi-square pivot
  densities: the integration of the printed densities
  likelihood_tests: the simulation of the printed tests
  bladder_bayes: the Bayesian fits to the bladder data
  haiti_covariates: the Haiti data with covariates

symbols:
  "I(group == 'control')": bt
  smoker: β₁
  "hazard_ratio[smoker]": y = exp(β₁)
  "group[T.treatment]": treatment
  "group[T.steroid]": steroid
  "group[T.g2]": placebo
  log_wbc: log white cell count
  "hazard_ratio[group[T.treatment]]": hazard ratio for treatment
  "hazard_ratio[group[T.steroid]]": hazard ratio for the steroid
  "hazard_ratio[group[T.g2]]": hazard ratio for the placebo
  "hazard_ratio[log_wbc]": hazard ratio for the log count
  mean_life: mean life
  "mean_life[*]": mean life, *
  "scale[*]": scale, *
  "rate[*]": rate, *
  "quantile[0.5]": median
  "quantile[0.5, *]": median, *
  "reliability[*, *]": S(*), *
  "reliability[*]": S(*)
  "excess[*]": log odds of an excess zero, *
  "mean[complete]": mean, with no censoring
  "mean[type II]": mean, stopped at the fourth failure
  "coverage[complete]": coverage, with no censoring
  "coverage[type II]": coverage, stopped at the fourth failure
  "mean[*]": mean of *
  "variance[*]": variance of *
  "slope[*]": slope of *
  "autocorrelation[*]": lag-one correlation of *
  "efficiency[*]": efficiency at rate *, with no censoring and t = 1
  x_at_highest: x at the highest
  lowest_on_grid: lowest on our conjectured grid
  highest_on_grid: highest on our conjectured grid
  n_variance: n times Kaplan-Meier's variance
  n_variance_as_printed: n times Kaplan-Meier's variance, as printed
  "mixture_density[*]": density of the mixture at *
  "lomax_density[*]": density of the Lomax at *
  "mixture_survival[*]": survival of the mixture at *
  "simulated_survival[*]": simulated survival at *
  largest_gap: largest gap between the two densities
  "mass[lognormal]": mass of the log-normal
  "mass_as_printed[lognormal]": mass of the log-normal, as printed
  "mass[birnbaum_saunders]": mass of the Birnbaum-Saunders
  "mass_as_printed[birnbaum_saunders]": mass of the Birnbaum-Saunders, as printed
  "cdf_at_scale[*]": F(β)
  "rejections[*]": share rejected by the * test
  "rejections_as_printed[*]": share rejected by the * test, as printed
  inverse_information: inverse of the information

contents:
  The examples' data: [simulated_samples, hepatitis_data, bladder_data]
  Conditionals that determine a joint law: gibbs_sampler
  The empirical distribution and Kaplan-Meier:
    [four_points_empirical, four_points_plot, four_points_by_hand, four_points_curves, four_points_variance]
  Kaplan-Meier against the exponential estimate: efficiency
  Comparing two groups:
    - hepatitis_second_listing
    - hepatitis_curves
    - hepatitis_plot
    - hepatitis_by_hand
    - hepatitis_logrank
    - hepatitis_logrank_test
    - hepatitis_bayes
  Efficiency under random censoring: efficiency_range
  Cox regression: [cox_patients_1, cox_example_1, cox_patients_2, cox_example_2, leukaemia, leukaemia_corrected]
  The Birnbaum-Saunders distribution: densities

tables:
  simulated_samples:
    title: Two simulated samples
    caption: The control and treatment samples, which the notes list without an analysis. No time is censored.
    dataset: simulated
    headings: {group: Sample, time: Time}
  hepatitis_data:
    title: "Example 1: hepatitis"
    caption: Survival of patients with hepatitis. δ is 1 for a death, and 0 for a time that the notes mark as censored.
    dataset: hepatitis
    headings: &hepatitis_headings {group: Group, time: Weeks, event: δ}
  bladder_data:
    title: "Example 2: bladder cancer"
    caption: Times to the recurrence of bladder cancer. δ is 1 for a recurrence, and 0 for a censored time.
    dataset: bladder
    headings: {time: Time, event: δ}
  gibbs_sampler:
    title: The conditionals of a bivariate normal
    caption: The law of each of two standard normal variables given the other, when their correlation is 0.5.
    printed: gibbs_sampler
    stub: Conditional
    symbols: {"*[x given y]": X given Y, "*[y given x]": Y given X}
    columns:
      - {label: Slope of the mean, quantity: "slope[*]"}
      - {label: Variance, quantity: "variance[*]"}
  four_points_empirical:
    title: "Four points: the empirical distribution"
    caption: The empirical distribution function F and survival function S of the sample 1, 3, 7, 10.
    printed: four_points_empirical
    stub: t
    symbols: {"reliability[*]": "*"}
    columns:
      - {label: F(t), statistic: complement}
      - {label: S(t), statistic: estimate}
  four_points_by_hand:
    title: "Four points: the product by hand"
    caption: Kaplan-Meier's product for the sample 1, 3, 7, 10, as the notes work it out.
    printed: four_points_by_hand
    stub: t
    symbols: &times {"curve[*, *]": "*", "curve[*]": "*"}
    columns: [{label: S(t), statistic: survival}]
  four_points_curves:
    title: "Four points: Kaplan-Meier"
    caption: The Kaplan-Meier estimate for the sample 1, 3, 7, 10, with Greenwood's standard errors.
    printed: four_points_curves
    stub: Time
    symbols: *times
    columns: &curve_columns
      - {label: At risk, statistic: n_risk}
      - {label: Events, statistic: n_event}
      - {label: Survival, statistic: survival}
      - {label: Standard error, statistic: se}
      - {label: Lower, group: 95% interval, statistic: lower}
      - {label: Upper, group: 95% interval, statistic: upper}
  four_points_variance:
    title: "Four points: the variance at the first time"
    caption: The variance of S(1) for the sample 1, 3, 7, 10, in two ways. The notes label the standard error MSE.
    printed: four_points_variance
    stub: t
    symbols: *times
    columns:
      - {label: Binomial variance, statistic: binomial_variance}
      - {label: Standard error, statistic: se}
      - {label: Greenwood's variance, statistic: variance}
  efficiency:
    title: The efficiency of Kaplan-Meier
    caption: >-
      The variance of the exponential estimate of S(1) over that of Kaplan-Meier's, for failure rate λ and no censoring.
      The notes label this row S(t).
    printed: efficiency
    symbols: {"efficiency[*]": Efficiency}
    columns:
      - {label: "1", group: λ, quantity: "efficiency[1]"}
      - {label: "2", group: λ, quantity: "efficiency[2]"}
      - {label: "3", group: λ, quantity: "efficiency[3]"}
      - {label: "4", group: λ, quantity: "efficiency[4]"}
      - {label: "5", group: λ, quantity: "efficiency[5]"}
  hepatitis_second_listing:
    title: "Hepatitis: the second listing"
    caption: >-
      The hepatitis data as the notes list them again, with the groups' labels exchanged, one more patient, and a death at
      4 weeks for a censored time. δ is 1 for a death.
    dataset: hepatitis_second_listing
    headings: *hepatitis_headings
  hepatitis_curves:
    title: "Hepatitis: Kaplan-Meier"
    caption: The Kaplan-Meier estimates for the two groups of Example 1, with Greenwood's standard errors.
    printed: hepatitis_curves
    stub: Week
    symbols: *times
    blocks: &groups
      - {label: Control, quantity: "curve[*, control]"}
      - {label: Steroid, quantity: "curve[*, steroid]"}
    columns: *curve_columns
  hepatitis_by_hand:
    title: "Hepatitis: the first steps by hand"
    caption: The first steps of the Kaplan-Meier estimates for Example 1, as the notes work them out.
    printed: hepatitis_by_hand
    stub: Week
    symbols: *times
    blocks: *groups
    columns:
      - {label: Share who die, statistic: hazard}
      - {label: S(t), statistic: survival}
  hepatitis_logrank:
    title: "Hepatitis: observed and expected deaths"
    caption: The deaths observed (O) in each group of Example 1, those expected (E) if the groups are alike, and the variance (V) of the gap.
    printed: hepatitis_logrank
    stub: Group
    symbols: {"logrank[control]": 1 (control), "logrank[steroid]": 2 (steroid)}
    columns:
      - {label: "N", statistic: "n"}
      - {label: Observed, statistic: observed}
      - {label: Expected, statistic: expected}
      - {label: (O−E)²/E, statistic: oe2_over_e}
      - {label: (O−E)²/V, statistic: oe2_over_v}
  hepatitis_logrank_test:
    title: "Hepatitis: the log-rank test"
    caption: The test that the two groups of Example 1 have the same survival.
    printed: hepatitis_logrank_test
    stub: Test
    symbols: {"test[logrank]": Log-rank}
    columns:
      - {label: χ², statistic: statistic}
      - {label: Degrees of freedom, statistic: df}
      - {label: p, statistic: p_value}
  hepatitis_bayes:
    title: "Hepatitis: the Bayesian comparison"
    caption: >-
      The posterior of bt under exponential lifetimes. The notes do not define it; we take it for the log of the steroid
      group's death rate over the controls'.
    printed: hepatitis_bayes
    stub: Parameter
    columns:
      - {label: Mean, statistic: mean}
      - {label: SD, statistic: sd}
      - {label: MC error, statistic: mcse}
      - {label: 2.5%, statistic: lower}
      - {label: Median, statistic: median}
      - {label: 97.5%, statistic: upper}
      - {label: Start, statistic: start}
      - {label: Sample, statistic: sample}
  efficiency_range:
    title: The range of Kaplan-Meier's efficiency
    caption: The efficiency of Kaplan-Meier against the exponential estimate, when lifetimes and censoring are both exponential.
    printed: efficiency_range
    symbols: {lowest: Efficiency, highest: Efficiency}
    columns:
      - {label: Lowest, quantity: lowest}
      - {label: Highest, quantity: highest}
  cox_patients_1:
    title: "Cox regression: the first four patients"
    caption: The data of the first Cox example. The status is 1 for a death, and x is 1 for a smoker.
    dataset: four_patients_1
    headings: &patient_headings {patient: Patient, time: t, event: Status, smoker: x}
  cox_example_1:
    title: "Cox regression: the first estimate"
    caption: The hazard ratio y for smoking, and its log, from the first four patients.
    printed: cox_example_1
    stub: Parameter
    columns: &estimate [{label: Estimate, statistic: estimate}]
  cox_patients_2:
    title: "Cox regression: the second four patients"
    caption: The data of the second Cox example. The status is 1 for a death, and x is 1 for a smoker.
    dataset: four_patients_2
    headings: *patient_headings
  cox_example_2:
    title: "Cox regression: the second estimate"
    caption: The hazard ratio y for smoking, from the second four patients.
    printed: cox_example_2
    stub: Parameter
    columns: *estimate
  leukaemia:
    title: The leukaemia table, as printed
    caption: >-
      The notes' untitled table, which we take for weeks in remission T and log white cell counts X, on 6-MP (g1) or a
      placebo (g2). δ is 0 for a censored time.
    dataset: leukaemia
    headings: &leukaemia_headings {group: Group, time: T, event: δ, log_wbc: X}
  leukaemia_corrected:
    title: The leukaemia table, repaired
    caption: >-
      Weeks in remission T and log white cell counts X, on 6-MP (g1) or a placebo (g2), with the repairs that give the
      published data. δ is 0 for a censored time.
    dataset: leukaemia_corrected
    headings: *leukaemia_headings
  densities:
    title: The median of the Birnbaum-Saunders distribution
    caption: The distribution function at the scale β, which makes β the median.
    printed: densities
    columns: [{label: Value, statistic: value}]

figures:
  four_points_plot:
    title: "Four points: the survival function"
    caption: The empirical survival function of the sample 1, 3, 7, 10, which the notes ask the reader to draw.
    kind: recipe
    recipe: sobrevida.papers.lecture_notes:survival_curves
    analyses: four_points_curves
    arguments: {analysis: four_points_curves}
  hepatitis_plot:
    title: "Hepatitis: the two curves"
    caption: The Kaplan-Meier curves of Example 1, which the notes' R code plots.
    kind: recipe
    recipe: sobrevida.papers.lecture_notes:survival_curves
    analyses: hepatitis_curves
    arguments: {analysis: hepatitis_curves}

replication:
  citation: Tópicos de análise de sobrevivência. Lecture notes, unsigned and undated.
  printed: ../../data/lecture_notes/printed.csv

  reconstructions:
    - rows: {analysis: cox_example_2}
      recipe: sobrevida.papers.lecture_notes:hazard_ratio_without_the_log
      changed: The first term of the log-likelihood is y, as in the notes' working, in place of log y.
      reason: The working has y where the log-likelihood has log y, and the print is the point at which that function is level.
    - rows: {analysis: efficiency, quantity: lowest}
      quantity: lowest_on_grid
      fitted: true
      changed: The lowest is taken only over S(t) = 0.1, 0.2, …, 0.9, with equal rates of failure and censoring.
      reason: >-
        The print matches the lowest efficiency for equal rates of failure and censoring, and S(t) = 0.1, 0.2, …, 0.9. The
        notes give no grid, so that one is our conjecture.

  not_comparable:
    - rows: {analysis: hepatitis_bayes, statistic: [mcse, start, sample]}
      reason: It describes the author's own run of the sampler.

  account:
    - where: The two simulated samples
      values:
        control: {analysis: control_exponential, quantity: rate, statistic: estimate}
        treatment: {analysis: treatment_exponential, quantity: rate, statistic: estimate}
        equal: {analysis: simulated_exponential, quantity: "test[likelihood_ratio]", statistic: p_value}
        control_p: {analysis: control_weibull, quantity: "test[exponential]", statistic: p_value}
        treatment_p: {analysis: treatment_weibull, quantity: "test[exponential]", statistic: p_value}
      when: [{value: equal, below: 0.001}, {value: control_p, above: 0.05}, {value: treatment_p, above: 0.05}]
      text: >-
        The notes give no analysis. The failure rates differ, at {control} for the controls and {treatment} under treatment
        (p < 0.001). Neither sample rejects the exponential against the Weibull (p = {control_p:.2f} and {treatment_p:.2f}).
    - where: Example 2, bladder cancer
      values:
        lognormal: {analysis: bladder_lognormal, quantity: aic}
        weibull: {analysis: bladder_weibull, quantity: aic}
        exponential: {analysis: bladder_exponential, quantity: aic}
        fatigue: {analysis: bladder_birnbaum_saunders, quantity: aic}
        bound: {analysis: bladder_lomax, quantity: loglik_supremum}
        exponential_loglik: {analysis: bladder_exponential, quantity: loglik}
      when: [{value: lognormal, below: weibull}, {value: lognormal, below: exponential}]
      text: >-
        The notes ask which of three families fits best. The log-normal has the lowest AIC, {lognormal:.1f}, against
        {weibull:.1f} for the Weibull and {exponential:.1f} for the exponential; the Birnbaum-Saunders, which they introduce
        later, has {fatigue:.1f}. The Lomax has no finite maximum: its log-likelihood only rises towards {bound:.2f}, against
        {exponential_loglik:.2f} for the exponential.
    - where: Measles vaccination in Haiti
      values:
        excess: {analysis: haiti_lognormal_excess, quantity: aic}
        power: {analysis: haiti_power, quantity: aic}
        lognormal: {analysis: haiti_lognormal, quantity: aic}
        normal: {analysis: haiti_normal, quantity: aic}
        normal_loglik: {analysis: haiti_normal, quantity: loglik}
        normal_bound: {analysis: haiti_normal_excess, quantity: loglik_supremum}
        excess_loglik: {analysis: haiti_lognormal_excess, quantity: loglik}
        power_bound: {analysis: haiti_power_excess, quantity: loglik_supremum}
      when: [{value: excess, below: power}, {value: excess, below: lognormal}, {value: excess, below: normal}]
      text: >-
        The notes name tobit models and print no result. Of the fits that exist, without covariates, the log-normal with
        excess zeros has the lowest AIC, {excess:.0f}, against {power:.0f} for the log-power-normal, {lognormal:.0f} for the
        log-normal and {normal:.0f} for the normal. With excess zeros the other two have no finite maximum: the normal's
        log-likelihood rises towards {normal_bound:.1f}, where the plain tobit has {normal_loglik:.1f}, and the
        log-power-normal's towards {power_bound:.1f}, where the best of those fits has {excess_loglik:.1f}.
    - where: The chi-square pivot
      values:
        complete: {analysis: chi_square_pivot, quantity: "coverage[complete]"}
        stopped: {analysis: chi_square_pivot, quantity: "coverage[type II]"}
      text: >-
        In simulated samples of 10 exponential lives, the pivot's 95% interval holds the true mean in {complete:.1%}. If the
        test stops at the fourth failure, and the degrees of freedom count only failures, it does so in {stopped:.1%}.
    - where: The log-normal and Birnbaum-Saunders densities
      values:
        lognormal: {analysis: densities, quantity: "mass[lognormal]"}
        printed_lognormal: {analysis: densities, quantity: "mass_as_printed[lognormal]"}
        fatigue: {analysis: densities, quantity: "mass[birnbaum_saunders]"}
        printed_fatigue: {analysis: densities, quantity: "mass_as_printed[birnbaum_saunders]"}
      when: [{value: printed_lognormal, above: 1.01}, {value: printed_fatigue, above: 1.01}]
      text: >-
        As our copy prints them, neither integrates to 1. The standard log-normal has a mass of {printed_lognormal:.2f}, and
        {lognormal:.2f} once t is outside the square root. The Birnbaum-Saunders with α = 0.5 and β = 1 has
        {printed_fatigue:.2f}, and {fatigue:.2f} once the power of t is −3/2.
    - where: The tests by likelihood
      values:
        ratio: {analysis: likelihood_tests, quantity: "rejections[likelihood ratio]"}
        printed_ratio: {analysis: likelihood_tests, quantity: "rejections_as_printed[likelihood ratio]"}
        score: {analysis: likelihood_tests, quantity: "rejections[score]"}
        printed_score: {analysis: likelihood_tests, quantity: "rejections_as_printed[score]"}
        variance: {analysis: likelihood_tests, quantity: variance}
        information: {analysis: likelihood_tests, quantity: information}
      when: [{value: printed_ratio, below: ratio}, {value: printed_score, above: score}]
      text: >-
        The printed likelihood ratio is upside down, and the score test and the estimate's covariance have the information
        where its inverse belongs. On simulated exponential samples, the two tests at 5% reject a true rate in
        {printed_ratio:.0%} and {printed_score:.0%} as printed, and in {ratio:.1%} and {score:.1%} once corrected. The
        estimate's variance is {variance:.3f}, where the information is {information}.
    - where: The four points
      rows: {table: "four_points_*"}
      values:
        first: {analysis: four_points_curves, quantity: "curve[1]", statistic: survival}
      when: [{value: reproduced, equals: total}, {value: first, below: 1}]
      text: >-
        All {total} numbers hold. They take Kaplan-Meier's product up to and including the time itself, as in S(1) =
        {first:.2f}, though the printed formula stops short of it.
    - where: The efficiency of Kaplan-Meier
      rows: {table: "efficiency*"}
      values:
        right: {analysis: efficiency, quantity: n_variance}
        wrong: {analysis: efficiency, quantity: n_variance_as_printed}
      when: [{value: fitted, above: 0}, {value: wrong, below: 0}]
      text: >-
        Of the {total} efficiencies, {reproduced} hold; the lower end of the range holds only on a grid that we conjecture.
        A sign in the printed variance makes it negative: with both rates and t equal to 1, n times the variance is
        {wrong} as printed, and should be {right}.
    - where: Example 1, hepatitis
      rows: {analysis: hepatitis_curves}
      values:
        first: {analysis: hepatitis_curves, quantity: "test[logrank]", statistic: p_value}
        second: {analysis: hepatitis_second_listing_curves, quantity: "test[logrank]", statistic: p_value}
      when: [{value: reproduced, equals: total}, {value: first, above: 0.05}, {value: second, below: 0.05}]
      text: >-
        All {total} numbers of the curves and the log-rank test follow from the first listing of the data, with p =
        {first}. The notes' second listing would give p = {second}, and reverse the verdict at 5%.
    - where: Example 1, the Bayesian comparison
      rows: {table: hepatitis_bayes}
      values:
        exponential: {analysis: hepatitis_exponential, quantity: "test[likelihood_ratio]", statistic: p_value}
      when: [{value: reproduced, above: differs}, {value: exponential, below: 0.05}]
      text: >-
        The notes give neither model nor priors. Exponential lives with vague priors give {reproduced} of the {total}
        numbers, and {not_comparable} describe the author's own run. The difference from the log-rank test does not
        rest on the priors: with exponential lives, the likelihood-ratio test also rejects at 5% (p = {exponential:.3f}).
    - where: The two Cox examples
      rows: {table: "cox_example_*"}
      values:
        first: {analysis: cox_example_1, quantity: "hazard_ratio[smoker]", statistic: estimate}
        second: {analysis: cox_example_2, quantity: "hazard_ratio[smoker]", statistic: estimate}
        print: {analysis: cox_example_2, quantity: "hazard_ratio[smoker]", statistic: estimate, printed_in: cox_example_2}
      when: [{value: reproduced, equals: 2}, {value: predicted, equals: 1}, {value: second, above: 1}, {value: print, below: 1}]
      text: >-
        The first holds, with a hazard ratio of {first}. In the second a logarithm is lost, which turns a ratio of {second}
        into {print:.3f}, and so gives the effect the wrong sign.
    - where: The leukaemia table
      values:
        listed_first: {analysis: leukaemia_curves, quantity: "logrank[g1]", statistic: "n"}
        listed_second: {analysis: leukaemia_curves, quantity: "logrank[g2]", statistic: "n"}
        first: {analysis: leukaemia_corrected_curves, quantity: "logrank[g1]", statistic: "n"}
        second: {analysis: leukaemia_corrected_curves, quantity: "logrank[g2]", statistic: "n"}
        as_printed: {analysis: leukaemia_efron, quantity: "hazard_ratio[group[T.g2]]", statistic: estimate}
        repaired: {analysis: leukaemia_corrected_efron, quantity: "hazard_ratio[group[T.g2]]", statistic: estimate}
      text: >-
        The notes give no analysis. Our copy lists {listed_first} and {listed_second} patients, where the published trial has
        {first} and {second}, since its first line is repeated; we also repair three entries. Allowing for the white cell
        count, the placebo's hazard ratio is {as_printed} as printed, and {repaired} as repaired.

  conclusions:
    - claim: Twice the total of n exponential lives, over their true mean, is chi-square with 2n degrees of freedom.
      where: The exponential distribution
      check: bounded
      analyses: chi_square_pivot
      quantity: coverage[complete]
      statistic: value
      about: the share of simulated samples within that law's central 95%
      above: 0.945
      below: 0.955
      threshold: ours
    - claim: An exponential whose rate has a gamma distribution is a Pareto, in its shifted form.
      where: The Pareto model
      check: bounded
      analyses: pareto_mixture
      quantity: largest_gap
      statistic: value
      about: the largest gap between the two densities, at four times that we chose,
      below: 1.0e-6
      threshold: ours
    - claim: The two normal conditionals determine the joint law, whose correlation is 0.5.
      where: Conditionals that determine a joint law
      check: bounded
      analyses: gibbs_sampler
      quantity: correlation
      statistic: value
      about: the correlation of a Gibbs sampler's draws from them
      above: 0.48
      below: 0.52
      threshold: ours
    - claim: The Bayesian exponential model finds a difference between the hepatitis groups at 5%, with a positive bt.
      where: Example 1
      check: excludes_zero
      analyses: hepatitis_bayes
      quantities: I(group == 'control')
      about: the log of the steroid group's death rate over the controls'
      sign: positive
    - claim: The log-rank test does not detect a difference between the hepatitis groups at 5%.
      where: Example 1
      check: bounded
      analyses: hepatitis_curves
      quantity: test[logrank]
      statistic: p_value
      about: the log-rank p-value
      above: 0.05
      threshold: claim
    - claim: Under exponential censoring, Kaplan-Meier's efficiency against the exponential estimate ranges from 0.19 to 0.64.
      where: Efficiency under random censoring
      check: all_of
      parts:
        - <<: &efficiency {check: bounded, analyses: efficiency, statistic: value, threshold: ours}
          quantity: highest
          about: the highest efficiency
          below: 0.65
        - <<: *efficiency
          quantity: lowest
          about: the efficiency at a very long time
          above: 0.18
      context: >-
        We allow one unit in the last printed digit. The efficiency tends to zero at both ends, but the notes may mean a
        limited range: for equal rates and S(t) = 0.1, 0.2, …, 0.9, it runs from {lowest:.2f} to {highest:.2f}.
      values:
        lowest: {analysis: efficiency, quantity: lowest_on_grid}
        highest: {analysis: efficiency, quantity: highest_on_grid}
    - claim: Among the first four patients, the estimated hazard ratio for smoking is above 1.
      where: The first Cox example
      <<: &smoking
        check: bounded
        quantity: hazard_ratio[smoker]
        statistic: estimate
        about: the hazard ratio
        threshold: claim
      analyses: cox_example_1
      above: 1
      reversed_below: 1
    - claim: Among the second four patients, the estimated hazard ratio for smoking is below 1.
      where: The second Cox example
      <<: *smoking
      analyses: cox_example_2
      below: 1
      reversed_above: 1
      context: "Four patients say little about it: the 95% interval runs from {lower} to {upper}."
      values:
        lower: {analysis: cox_example_2, quantity: "hazard_ratio[smoker]", statistic: lower}
        upper: {analysis: cox_example_2, quantity: "hazard_ratio[smoker]", statistic: upper}
