// Right-censored lifetimes whose hazards, within a cluster, are all multiplied by one frailty:
//   h(t | frailty) = frailty h_family(t / exp(X beta)),  frailty ~ gamma(1 / variance, 1 / variance).
// The frailties are integrated out.
functions {
#include functions/priors.stan
#include functions/normal.stan
#include functions/families.stan
}
data {
#include blocks/predictor_data.stan
  int<lower=1, upper=5> family;
  int<lower=0, upper=1> has_shape;
  vector[N] log_time;  // in the order of the clusters
  int<lower=0> N_exact;
  array[N_exact] int exact;
  vector[N_exact] earlier;  // for each failure, how many of its cluster's came before it
  int<lower=1> C;
  array[C] int last_row;
  vector[C] failures;
  int variance_prior_kind;
  vector[3] variance_prior;
}
parameters {
  vector[K] beta_raw;
  vector<lower=0>[has_shape] free_shape;
  real<lower=0> frailty_variance;
}
transformed parameters {
  real shape = has_shape ? free_shape[1] : 1.0;
  vector[K] beta = beta_centre + beta_scale * beta_raw;
}
model {
  vector[N] r = log_time - X * beta;
  vector[N] hazard = -family_log_survival(family, r, shape);
  vector[N] running = cumulative_sum(hazard);
  vector[C] up_to = running[last_row];
  vector[C] total = up_to - head(append_row(0, up_to), C);

  if (N_exact) {
    target += sum(family_log_density(family, r[exact], shape) + hazard[exact] + log1p(frailty_variance * earlier));
  }
  target += -dot_product(inv(frailty_variance) + failures, log1p(frailty_variance * total));

  target += priors_density(beta, beta_prior_kind, beta_prior);
  if (has_shape) target += prior_density(shape, shape_prior_kind, shape_prior);
  target += prior_density(frailty_variance, variance_prior_kind, variance_prior);
}
