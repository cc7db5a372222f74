title: "Lecture notes: the classical toolbox"
description: >-
  The notes introduce lifetime families, Kaplan-Meier, the log-rank test, Cox regression and tobit models through small
  examples. Where they pose a question and print no answer, the analyses below give one. Our copy is a scan, so some slips
  may be the scan's rather than the author's.

sampler: {draws: 5000, min_ess_bulk: 4000}
require_reliable: true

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
    description: Weeks of survival with hepatitis, from Example 1.
  hepatitis_second_listing:
    path: ../../data/lecture_notes/hepatitis_second_listing.csv
    time: time
    event: event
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
  haiti_normal_covariates: &haiti_covariates {<<: *haiti, formula: EZ + HI + FEM}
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
      censoring. The rows with a number are for that failure rate, no censoring and t = 1; the notes label them S(t).
      The lowest is only a value near zero, which is its limit at both ends. n_variance is n times Kaplan-Meier's variance when both rates and t are 1, which a sign in the printed formula makes
      negative.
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

tables:
  hepatitis_curves: {title: "Hepatitis: Kaplan-Meier", printed: hepatitis_curves, caption: Each row is a time and a group.}
  hepatitis_by_hand: {title: "Hepatitis: the same steps by hand", printed: hepatitis_by_hand}
  hepatitis_logrank: {title: "Hepatitis: observed and expected deaths", printed: hepatitis_logrank}
  hepatitis_logrank_test: {title: "Hepatitis: the log-rank test", printed: hepatitis_logrank_test}
  hepatitis_bayes: {title: "Hepatitis: the Bayesian comparison", printed: hepatitis_bayes}
  four_points_curves: {title: "Four points: Kaplan-Meier", printed: four_points_curves}
  four_points_empirical:
    title: "Four points: the empirical distribution"
    caption: The complement of the reliability is the distribution function.
    printed: four_points_empirical
  four_points_by_hand: {title: "Four points: the product by hand", printed: four_points_by_hand}
  four_points_variance:
    title: "Four points: the variance at the first time"
    caption: The notes label the standard error MSE.
    printed: four_points_variance
  efficiency: {title: The efficiency of Kaplan-Meier, printed: efficiency}
  cox_example_1: {title: "Cox regression: the first four patients", printed: cox_example_1}
  cox_example_2: {title: "Cox regression: the second four patients", printed: cox_example_2}
  gibbs_sampler: {title: The conditionals of the bivariate normal, printed: gibbs_sampler}
  densities: {title: The median of the Birnbaum-Saunders distribution, printed: densities}
  leukaemia: {title: The leukaemia table, dataset: leukaemia, caption: As printed.}
  leukaemia_corrected: {title: The leukaemia table, dataset: leukaemia_corrected, caption: Repaired.}

replication:
  citation: Tópicos de análise de sobrevivência. Lecture notes, unsigned and undated.
  printed: ../../data/lecture_notes/printed.csv

  reconstructions:
    - rows: {analysis: cox_example_2}
      recipe: sobrevida.papers.lecture_notes:hazard_ratio_without_the_log
      reason: >-
        The working has y where the log-likelihood has log y. The printed root is a minimum of that other function; the
        likelihood itself is the same as in the first example.
    - rows: {analysis: efficiency, quantity: lowest}
      quantity: lowest_on_grid
      fitted: true
      reason: >-
        The efficiency tends to zero at both ends. The printed range matches equal rates of failure and censoring, with
        S(t) = 0.1, 0.2, ..., 0.9; the notes give no grid, so that one is our conjecture.

  not_comparable:
    - rows: {analysis: hepatitis_bayes, statistic: [mcse, start, sample]}
      reason: It describes the author's own run of the sampler.

  conclusions:
    - claim: The hazard ratio for smoking is below 1.
      where: The second Cox example
      check: bounded
      analyses: cox_example_2
      quantity: hazard_ratio[smoker]
      statistic: estimate
      below: 1
    - claim: The efficiency of Kaplan-Meier, against the exponential estimate, ranges upwards from 0.19.
      where: The comparison under random censoring
      check: bounded
      analyses: efficiency
      quantity: lowest
      statistic: value
      above: 0.18
    - claim: The log-rank test finds no difference between the hepatitis groups at 5%.
      where: Example 1
      check: bounded
      analyses: hepatitis_curves
      quantity: test[logrank]
      statistic: p_value
      above: 0.05
    - claim: The Bayesian exponential model does find a difference.
      where: Example 1
      check: excludes_zero
      analyses: hepatitis_bayes
      quantities: I(group == 'control')
