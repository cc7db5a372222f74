// Right-censored Weibull lifetimes under the reference priors of Martins (2009).
// Block 1 has the prior 1 / (shape scale), or Jeffreys's 1 / scale. Each further block is an independent
// posterior, under prior (2.29), for the reliability at one time.
// A block samples the log of the shape, and the log of the sum of the units' cumulative hazards. Under the
// first prior that sum is gamma(failures, 1) whatever the shape, so there is no funnel even with two failures.
data {
  int<lower=1> N;
  vector<upper=0>[N] log_time;  // from the largest
  vector[N] log_count;
  real<lower=1> failures;
  real failed_log_time;  // their sum
  int<lower=0, upper=1> jeffreys;
  int<lower=0> J;
  vector[J] log_at;
  real log_shape_centre;
  real<lower=0> log_shape_scale;
}
parameters {
  vector[1 + J] shape_raw;
  vector[1 + J] hazard_raw;
}
transformed parameters {
  vector[1 + J] shape = exp(log_shape_centre + log_shape_scale * shape_raw);
  // The log cumulative hazard at the largest time.
  vector[1 + J] level;
  for (j in 1:(1 + J)) {
    level[j] = log(failures) + hazard_raw[j] / sqrt(failures) - log_sum_exp(log_count + shape[j] * log_time);
  }
}
model {
  target += failures * sum(log(shape) + level - exp(hazard_raw / sqrt(failures))) + failed_log_time * sum(shape);

  // The priors, as densities of the log shape and the level.
  if (!jeffreys) target += -log(shape[1]);
  for (j in 1:J) {
    real log_minus_log_reliability = level[1 + j] + shape[1 + j] * log_at[j];
    target += -0.5 * log(square(pi()) / 6 + square(log_minus_log_reliability - digamma(2)));
  }
}
