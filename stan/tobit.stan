// A response that is censored from below: P(Y <= y) = Phi((y - X beta) / sigma)^power.
// With excess zeros, a share inv_logit(Z gamma) of the units lies below the limit whatever that law says.
functions {
#include functions/priors.stan
#include functions/normal.stan
}
data {
#include blocks/predictor_data.stan
  vector[N] y;  // the response or its log; for a censored unit, the limit's
  vector[N] count;
  int N_exact;
  array[N_exact] int exact;
  array[N - N_exact] int left;

  int<lower=0, upper=1> has_power;
  int power_prior_kind;
  vector[3] power_prior;

  int<lower=0> J;  // zero without excess zeros
  matrix[N, K] Z;
  vector[J] gamma_scale;
  array[K] int gamma_prior_kind;
  array[K] vector[3] gamma_prior;
}
parameters {
  vector[K] beta_raw;
  vector<lower=0>[1] free_shape;
  vector<lower=0>[has_power] free_power;
  vector[J] gamma_raw;
}
transformed parameters {
  real shape = free_shape[1];  // sigma
  real power = has_power ? free_power[1] : 1.0;
  vector[K] beta = beta_centre + beta_scale * beta_raw;
}
model {
  vector[N] z = (y - X * beta) / shape;

  if (N_exact) {
    target += dot_product(count[exact], log_normal_density(z[exact]) + log(power / shape));
    if (has_power) target += (power - 1) * dot_product(count[exact], log_Phi(z[exact]));
  }
  if (J) {
    vector[J] gamma = gamma_scale .* gamma_raw;
    vector[N] log_odds = Z * gamma;
    for (i in left) {
      target += count[i] * log_sum_exp(log_odds[i], power * std_normal_lcdf(z[i] |));
    }
    target += -dot_product(count, log1p_exp(log_odds));
    target += priors_density(gamma, gamma_prior_kind, gamma_prior);
  } else if (N > N_exact) {
    target += power * dot_product(count[left], log_Phi(z[left]));
  }

  target += priors_density(beta, beta_prior_kind, beta_prior);
  target += prior_density(shape, shape_prior_kind, shape_prior);
  if (has_power) target += prior_density(power, power_prior_kind, power_prior);
}
