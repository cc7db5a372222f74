// Regression on log time for each lifetime family, with any censoring, late entry and counts.
// The scale is exp(X beta), or exp(X beta / shape) in the BUGS form of the Weibull.
functions {
#include functions/priors.stan
#include functions/normal.stan
#include functions/families.stan
}
data {
#include blocks/predictor_data.stan
  int<lower=1> family;
  int<lower=0, upper=1> has_shape;  // the exponential is the Weibull without one
  int<lower=0, upper=1> bugs_form;

#include blocks/lifetimes_data.stan
}
parameters {
  vector[K] beta_raw;
  vector<lower=0>[has_shape] free_shape;
}
transformed parameters {
  real shape = has_shape ? free_shape[1] : 1.0;
  vector[K] beta = beta_centre + shape * beta_per_shape + beta_scale * beta_raw;
}
model {
  vector[N] eta = X * (beta / (bugs_form ? shape : 1.0));

  if (N_exact) {
    target += dot_product(count[exact], family_log_density(family, log_lower[exact] - eta[exact], shape));
  }
  if (N_right) {
    target += dot_product(count[right], family_log_survival(family, log_lower[right] - eta[right], shape));
  }
  if (N_left) {
    target += dot_product(count[left], log1m_exp(family_log_survival(family, log_upper[left] - eta[left], shape)));
  }
  if (N_interval) {
    vector[N_interval] before = family_log_survival(family, log_lower[interval] - eta[interval], shape);
    vector[N_interval] after = family_log_survival(family, log_upper[interval] - eta[interval], shape);
    target += dot_product(count[interval], before + log1m_exp(after - before));
  }
  if (N_late) {
    target += -dot_product(count[late], family_log_survival(family, log_entry[late] - eta[late], shape));
  }

  target += priors_density(beta, beta_prior_kind, beta_prior);
  if (has_shape) target += prior_density(shape, shape_prior_kind, shape_prior);
}
