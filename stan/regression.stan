// Weibull regression with right censoring; the exponential is the case shape = 1.
//   log-time form:  S(t) = exp(-(t / exp(X beta))^shape)
//   BUGS form:      S(t) = exp(-t^shape / exp(X beta))
functions {
#include functions/priors.stan
}
data {
#include blocks/regression_data.stan
  int<lower=0, upper=1> has_shape;
  int<lower=0, upper=1> bugs_form;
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
  vector[N] log_cumulative_hazard = shape * log_time - X * ((bugs_form ? 1.0 : shape) * beta);

  target += dot_product(event, log_cumulative_hazard - log_time) + sum(event) * log(shape);
  target += -sum(exp(log_cumulative_hazard));

  target += priors_density(beta, beta_prior_kind, beta_prior);
  if (has_shape) target += prior_density(shape, shape_prior_kind, shape_prior);
}
