// Pairs of Weibull lifetimes joined by Morgenstern's copula, as in Barriga, Louzada Neto and Cancho (2009):
//   S(t1, t2) = S1(t1) S2(t2) (1 + tau (1 - S1(t1)) (1 - S2(t2))),  Sj(t) = exp(-(t / exp(Xj betaj))^shapej).
// The rows of X are the pairs' first lifetimes and then their second, each with columns of its own.
functions {
#include functions/priors.stan
}
data {
#include blocks/predictor_data.stan
  int<lower=1> pairs;
  vector[N] log_time;
  vector<lower=0, upper=1>[N] event;
  vector[pairs] count;
  int second_shape_prior_kind;
  vector[3] second_shape_prior;
  int<lower=0, upper=1> dependent;
  vector<lower=0>[2] tau_prior;  // (1 + tau) / 2 is beta
}
parameters {
  vector[K] beta_raw;
  vector<lower=0>[2] shape;
  vector[dependent] tau_log_odds;
}
transformed parameters {
  vector[K] beta = beta_centre + beta_scale * beta_raw;
  real tau = dependent ? tanh(tau_log_odds[1] / 2) : 0.0;
}
model {
  vector[N] shapes = append_row(rep_vector(shape[1], pairs), rep_vector(shape[2], pairs));
  vector[N] z = shapes .* (log_time - X * beta);
  vector[N] hazard = exp(z);
  target += dot_product(append_row(count, count), event .* (log(shapes) + z) - hazard);

  if (dependent) {
    // One expression serves all four patterns of censoring.
    vector[N] k = (1 + event) .* exp(-hazard) - 1;
    target += dot_product(count, log1p(tau * (head(k, pairs) .* tail(k, pairs))));
    target += tau_prior[1] * log_inv_logit(tau_log_odds[1]) + tau_prior[2] * log1m_inv_logit(tau_log_odds[1]);
  }
  target += priors_density(beta, beta_prior_kind, beta_prior);
  target += prior_density(shape[1], shape_prior_kind, shape_prior);
  target += prior_density(shape[2], second_shape_prior_kind, second_shape_prior);
}
