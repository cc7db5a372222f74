// Cox regression with a gamma-process prior on the cumulative baseline hazard: (3.5)-(3.7) of Ueda (2005).
// The increment of an interval with no failure is integrated out.
functions {
#include functions/priors.stan
}
data {
#include blocks/grouped_data.stan
  int<lower=1, upper=J> M;
  array[M] int with_failures;
  vector[M] failures;
  array[N_failed] int interval;  // each failure's place among those M
  array[J - M] int without_failures;
}
parameters {
  vector[K] beta_raw;
  vector[M] increment_raw;
}
transformed parameters {
  vector[K] beta = beta_scale * beta_raw;
  vector[M] log_increment;
  {
    // About its conditional posterior, which is nearly a gamma, whatever the confidence.
    vector[N + 1] risk = append_row(0, cumulative_sum(count .* exp(X * beta)));
    vector[M] shape = weight[with_failures] + failures;
    vector[M] rate = confidence + (risk[outliving[with_failures]] + risk[entering[with_failures]]) / 2;
    log_increment = log(shape ./ rate) + increment_raw ./ sqrt(shape);
  }
}
model {
  vector[N] eta = X * beta;
  vector[N + 1] risk = append_row(0, cumulative_sum(count .* exp(eta)));
  vector[J] survivors = risk[outliving];

  target += dot_product(count[failed], log1m_exp(-exp(log_increment[interval] + eta[failed])));
  target += dot_product(weight[with_failures], log_increment);
  target += -dot_product(confidence + survivors[with_failures], exp(log_increment));
  if (J > M) target += -dot_product(weight[without_failures], log1p(survivors[without_failures] / confidence));
  target += priors_density(beta, beta_prior_kind, beta_prior);
}
