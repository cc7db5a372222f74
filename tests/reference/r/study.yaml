# The analyses that answers.R makes in R.
datasets:
  lung: {path: lung.csv, time: time, event: status, event_value: 2}
  veteran: {path: veteran.csv, time: time, event: status}
  pbc: {path: pbc.csv, time: time, event: status, event_value: 2}
  heart: {path: heart.csv, entry: start, time: stop, event: event}
  fans: {path: fans.csv, time: hours, event: status}
  wheels: {path: wheels.csv, lower: lower, upper: upper, count: count}
  parts: {path: parts.csv, lower: lower, upper: upper, count: count}
  tobin: {path: tobin.csv, time: durable}
  transplant: {path: transplant.csv, time: futime, cause: event, censored_value: censored}
  motors: {path: motors.csv, time: time, event: status}
  fluid: {path: fluid.csv, time: time}

analyses:
  lung_curves: {dataset: lung, model: kaplan_meier, group: ph.ecog}
  veteran_curves: {dataset: veteran, model: kaplan_meier, group: celltype, intervals: log_log}
  heart_curves: {dataset: heart, model: kaplan_meier, group: transplant}
  fans_curve: {dataset: fans, model: kaplan_meier}

  lung_efron: &lung {dataset: lung, model: cox, formula: "age + C(sex) + C(`ph.ecog`) + wt.loss"}
  lung_breslow: {<<: *lung, ties: breslow}
  veteran_efron: &veteran {dataset: veteran, model: cox, formula: celltype + karno * C(trt)}
  veteran_breslow: {<<: *veteran, ties: breslow}
  pbc_efron: &pbc {dataset: pbc, model: cox, formula: age + C(edema) + log(bili) + copper + C(stage)}
  pbc_breslow: {<<: *pbc, ties: breslow}
  heart_efron: &heart {dataset: heart, model: cox, formula: age + surgery + transplant}
  heart_breslow: {<<: *heart, ties: breslow}

  lung_exponential: &one
    <<: *lung
    model: exponential
    quantiles: [0.1, 0.5]
    cases: {one: {age: 60, sex: 2, ph.ecog: 1, wt.loss: 5}}
  lung_weibull: {<<: *one, model: weibull}
  lung_lognormal: {<<: *one, model: lognormal}
  lung_loglogistic: {<<: *one, model: loglogistic}
  veteran_exponential: {<<: *veteran, model: exponential}
  veteran_weibull: {<<: *veteran, model: weibull}
  veteran_lognormal: {<<: *veteran, model: lognormal}
  veteran_loglogistic: {<<: *veteran, model: loglogistic}
  pbc_exponential: {<<: *pbc, model: exponential}
  pbc_weibull: {<<: *pbc, model: weibull}
  pbc_lognormal: {<<: *pbc, model: lognormal}
  pbc_loglogistic: {<<: *pbc, model: loglogistic}
  fans_exponential: {dataset: fans, model: exponential, quantiles: [0.1, 0.5]}
  fans_weibull: {dataset: fans, model: weibull, quantiles: [0.1, 0.5]}
  fans_lognormal: {dataset: fans, model: lognormal, quantiles: [0.1, 0.5]}
  fans_loglogistic: {dataset: fans, model: loglogistic, quantiles: [0.1, 0.5]}
  wheels_exponential: {dataset: wheels, model: exponential, quantiles: [0.1, 0.5]}
  wheels_weibull: {dataset: wheels, model: weibull, quantiles: [0.1, 0.5]}
  wheels_lognormal: {dataset: wheels, model: lognormal, quantiles: [0.1, 0.5]}
  wheels_loglogistic: {dataset: wheels, model: loglogistic, quantiles: [0.1, 0.5]}
  parts_exponential: {dataset: parts, model: exponential, quantiles: [0.1, 0.5]}
  parts_weibull: {dataset: parts, model: weibull, quantiles: [0.1, 0.5]}
  parts_lognormal: {dataset: parts, model: lognormal, quantiles: [0.1, 0.5]}
  parts_loglogistic: {dataset: parts, model: loglogistic, quantiles: [0.1, 0.5]}

  tobin_normal: {dataset: tobin, model: tobit, limit: 0, formula: age + quant}
  tobin_lognormal: {dataset: tobin, model: tobit, family: lognormal, limit: 0.5, formula: age + quant}
  heart_weibull: {dataset: heart, model: weibull, formula: surgery}
  heart_lognormal: {dataset: heart, model: lognormal, formula: surgery}
  heart_lomax: {dataset: heart, model: lomax, formula: surgery}
  heart_birnbaum_saunders: {dataset: heart, model: birnbaum_saunders, formula: surgery}
  veteran_lomax: {dataset: veteran, model: lomax, formula: karno}
  veteran_birnbaum_saunders: {dataset: veteran, model: birnbaum_saunders, formula: karno}
  transplant_weibull: &causes {dataset: transplant, model: competing_risks, formula: age + sex}
  transplant_lognormal: {<<: *causes, family: lognormal}
  motors_arrhenius_weibull: &motors
    {dataset: motors, model: accelerated_life, relation: arrhenius, stress: temp, stress_unit: celsius, use_stress: 130}
  fluid_weibull: &fluid {dataset: fluid, model: accelerated_life, relation: inverse_power, stress: voltage, use_stress: 20}
  motors_eyring_weibull: {<<: *motors, relation: eyring}
  motors_arrhenius_exponential: {<<: *motors, family: exponential}
  motors_eyring_exponential: {<<: *motors, relation: eyring, family: exponential}
  fluid_exponential: {<<: *fluid, family: exponential}
  motors_arrhenius_lognormal: {<<: *motors, family: lognormal}
  motors_eyring_lognormal: {<<: *motors, relation: eyring, family: lognormal}
  fluid_lognormal: {<<: *fluid, family: lognormal}
