datasets:
  pumps: {path: pumps.csv, time: hours, event: status}
analyses:
  curves: {dataset: pumps, model: kaplan_meier, group: site}
  cox: {dataset: pumps, model: cox, formula: load}
  weibull: {dataset: pumps, model: weibull, at: [200, 500]}
  bayes: {dataset: pumps, model: weibull, method: bayes, sampler: {draws: 400}}
