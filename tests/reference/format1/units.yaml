# The columns `shape` and `scale`, and the labels, are named so as to be mistaken for a model's own quantities.
sampler: {warmup: 150, draws: 20}
datasets:
  units: {path: units.csv, time: hours, event: status}
  few: {path: units.csv, time: hours, event: status, keep: {batch: [1, 6, 12]}}
  survivors: {path: units.csv, time: hours, event: status, keep: {status: 0}}
  causes: {path: units.csv, time: hours, cause: cause, censored_value: none}
  rare: {path: units.csv, time: hours, cause: rare, censored_value: none}
  pairs: {path: units.csv, time: [hours, other], event: [status, other_status]}
  wear: {path: units.csv, time: wear}
  absent: {path: absent.csv, time: hours, if_absent: Ask the owner.}
analyses:
  curves: {dataset: units, model: kaplan_meier, group: shape, at: 200}
  cox: {dataset: units, model: cox, formula: shape + scale}
  cox_entangled: {dataset: units, model: cox, formula: "shape * arm + scale + np.log(scale) + celsius"}
  weibull:
    dataset: units
    model: weibull
    formula: shape + scale
    at: 200
    cases: {"a, b]": {shape: "a, b]", scale: 2}, average: {shape: round, scale: 3}}
  no_intercept: {dataset: units, model: weibull, formula: 0 + shape + arm + scale}
  contrasts: {dataset: units, model: lognormal, formula: "C(shape, Sum) + poly(scale, 2) + C(arm, Treatment('old'))", at: 200}
  mean_in_formula:
    {dataset: units, model: exponential, formula: I(scale - scale.mean()), cases: {low: {scale: 1.5}, high: {scale: 3.5}}}
  tobit: {dataset: wear, model: tobit, formula: scale, limit: 0, excess_zeros: true}
  competing: {dataset: causes, model: competing_risks, formula: scale, at: 200}
  one_cause_lost: {dataset: rare, model: competing_risks, formula: arm}
  bivariate: {dataset: pairs, model: bivariate_weibull, formula: [shape, scale], at: 200}
  frailty: {dataset: units, model: shared_frailty, formula: shape, cluster: batch}
  life_test:
    {dataset: units, model: accelerated_life, relation: arrhenius, stress: celsius, stress_unit: C, use_stress: 50, at: 200}
  no_estimate: {dataset: survivors, model: weibull}
  no_data: {dataset: absent, model: weibull}
  bayes: {dataset: units, model: weibull, method: bayes, formula: shape, sampler: {warmup: 500, draws: 300}}
  bugs: {dataset: units, model: weibull, method: bayes, form: bugs, formula: arm}
  reference: {dataset: causes, model: competing_risks, method: bayes, priors: reference, at: 200}
  bivariate_bayes: {dataset: pairs, model: bivariate_weibull, method: bayes}
  gamma_process: {dataset: few, model: gamma_process, formula: scale}
  gamma_process_cox: {dataset: units, model: gamma_process_cox, formula: shape, cuts: [150, 300], at: 200}
  level_rates:
    dataset: units
    model: accelerated_life
    method: bayes
    family: exponential
    relation: inverse_power
    stress: celsius
    level_rates: gamma_random_effect
simulations:
  simulated:
    lifetimes: {family: weibull, scale: 3, shape: 2}
    censoring: {family: exponential, rate: 0.3}
    stop_at: 4
    sizes: [3, 12]
    replicates: 12
    analysis: {model: weibull, at: 2}
  simulated_causes:
    causes: {A: {family: weibull, scale: 3, shape: 2}, "a, b]": {family: weibull, scale: 4, shape: 1}}
    sizes: [5, 12]
    replicates: 6
    analysis: {model: competing_risks, at: 2}
  simulated_reference:
    causes: {A: {family: weibull, scale: 3, shape: 2}, B: {family: weibull, scale: 4, shape: 1}}
    sizes: 6
    replicates: 4
    analysis: {model: competing_risks, method: bayes, priors: reference, at: 2}
  simulated_in_stan:
    lifetimes: {family: exponential, rate: 2}
    sizes: 8
    replicates: 2
    analysis: {model: exponential, method: bayes}
calculations:
  calculated: {recipe: "sobrevida.papers.lecture_notes:efficiency"}
