// Models (9.5) and (9.12) of Ueda (2005): exponential lifetimes, with one rate for each level of stress,
//   lambda ~ gamma(exp(w - offset - intercept), exp(slope x)),  w ~ normal(0, sigma), or w = 0.
// The rates are integrated out.
functions {
#include functions/priors.stan
}
data {
  int<lower=2> L;
  vector[L] x;
  vector[L] log_offset;
  vector[L] failures;
  vector[L] log_exposure;  // the total time on test
  // For each failure: its level, and how many at that level came before it.
  int<lower=1> F;
  array[F] int level;
  vector[F] earlier;
  // A typical x, which is not zero, and the log of the failure rate that was seen there.
  real pivot;
  real log_rate;
  real<lower=0> reach;  // the spread that the slope's prior gives to slope * pivot
  array[2] int beta_prior_kind;
  array[2] vector[3] beta_prior;
  int<lower=0, upper=1> has_effects;
  int sigma_prior_kind;
  vector[3] sigma_prior;
}
parameters {
  real log_shape;
  real slope_raw;
  vector<lower=0>[has_effects] sigma;
  vector[has_effects * L] w_raw;
}
transformed parameters {
  vector[L] w = has_effects ? sigma[1] * w_raw : rep_vector(0, L);
  vector[2] beta;
  real stretch;
  {
    // Given the gamma's shape, the log of (the rate seen) * exp(slope * pivot) is tight about log(shape) if that
    // is large. If it is small, it has a wall above and an exponential tail of length 1 / shape below. This
    // map from slope_raw has both forms, so it takes the funnel away.
    real a = exp(log_shape);
    real body = sqrt((inv(1 + a) + inv(mean(failures))) / L);
    real tail_length = inv(L * a * (1 + a) + inv(reach));
    real y = log(a + 0.5) + body * slope_raw - tail_length * exp(-slope_raw);
    beta[1] = mean(w - log_offset) - log_shape;
    beta[2] = (y - log_rate) / pivot;
    stretch = body + tail_length * exp(-slope_raw);
  }
}
model {
  vector[L] a = exp(w - log_offset - beta[1]);
  vector[L] surplus = log_exposure - beta[2] * x;
  // A sum of logs, since lgamma(a + failures) - lgamma(a) cancels for a huge shape.
  target += sum(log(a[level] + earlier));
  target += -dot_product(a, log1p_exp(surplus)) - dot_product(failures, log1p_exp(-surplus));

  target += priors_density(beta, beta_prior_kind, beta_prior) + log(stretch);
  if (has_effects) {
    target += std_normal_lpdf(w_raw) + prior_density(sigma[1], sigma_prior_kind, sigma_prior);
  }
}
