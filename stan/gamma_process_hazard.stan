// Cox regression with a gamma-process prior on the baseline hazard itself: (3.13)-(3.16) of Ueda (2005).
// The hazard is constant within an interval, and rises by one increment at the start of each.
functions {
#include functions/priors.stan
}
data {
#include blocks/grouped_data.stan
  vector<lower=0>[J] width;
  array[N_failed] int interval;
  vector[J] log_typical;  // the size at which an increment starts to matter to the data
}
transformed data {
  vector[J] body = inv_sqrt(1 + weight);
  vector[J] tail_length = inv(weight .* (1 + weight));
}
parameters {
  vector[K] beta_raw;
  vector[J] increment_raw;
}
transformed parameters {
  vector[K] beta = beta_scale * beta_raw;
  // With a small weight, an increment's log has a tail of length 1 / weight. This map shortens it.
  vector[J] log_increment = log_typical + body .* increment_raw - tail_length .* exp(-increment_raw);
}
model {
  vector[N] eta = X * beta;
  vector[N + 1] risk = append_row(0, cumulative_sum(count .* exp(eta)));
  vector[J] increment = exp(log_increment);
  vector[J] hazard = width .* cumulative_sum(increment);

  target += dot_product(count[failed], log1m_exp(-hazard[interval] .* exp(eta[failed])));
  target += -dot_product(hazard, risk[outliving]);
  target += dot_product(weight, log_increment) - confidence * sum(increment);
  target += sum(log(body + tail_length .* exp(-increment_raw)));
  target += priors_density(beta, beta_prior_kind, beta_prior);
}
