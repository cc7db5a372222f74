// The gamma-process regression of Ueda (2005), for exponential lives and for the BUGS form of the Weibull:
//   S(t | lambda) = exp(-lambda t^shape),  lambda ~ gamma(exp(alpha), exp(X beta)),  alpha ~ normal(0, sigma).
// Each lambda is integrated out, which leaves S(t) = (1 + t^shape / exp(X beta))^(-exp(alpha)).
functions {
#include functions/priors.stan
}
data {
#include blocks/predictor_data.stan
#include blocks/gamma_process_data.stan
  int<lower=0, upper=1> has_shape;
}
parameters {
  vector[K] beta_raw;
  vector<lower=0>[has_shape] free_shape;
  real<lower=0> sigma;
  vector[N] alpha_raw;
}
transformed parameters {
  real shape = has_shape ? free_shape[1] : 1.0;
  vector[K] beta = beta_centre + shape * beta_per_shape + beta_scale * beta_raw;
}
model {
  vector[N] alpha = sigma * alpha_raw;
  vector[N] z = shape * log_time - X * beta;

  target += dot_product(event, alpha + z - log_time) + sum(event) * log(shape);
  target += -dot_product(exp(alpha) + event, log1p_exp(z));

  target += std_normal_lpdf(alpha_raw);
  target += prior_density(sigma, sigma_prior_kind, sigma_prior);
  target += priors_density(beta, beta_prior_kind, beta_prior);
  if (has_shape) target += prior_density(shape, shape_prior_kind, shape_prior);
}
