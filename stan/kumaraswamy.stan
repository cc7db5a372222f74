// Kumaraswamy-exponential regression, with any censoring, late entry and counts:
//   S(t) = (1 - (1 - exp(-t / scale))^inner)^outer,  scale = exp(X beta).
// The three parameters lie on a narrow ridge. Given the other two, the sum of the units' cumulative hazards is
// nearly gamma(failures, 1) wherever they are, so that sum is sampled in place of the outer exponent.
functions {
#include functions/priors.stan

  /**
   * Log survival when the outer exponent is 1.
   *
   * @param r Log times, less the log of their scales
   */
  vector base_log_survival(vector r, real inner) {
    vector[rows(r)] x = exp(r);
    vector[rows(r)] near = fmin(x, 600);  // beyond this the hazard is constant, and exp(-x) underflows
    return log1m_exp(inner * log1m_exp(-near)) - (x - near);
  }
}
data {
#include blocks/predictor_data.stan
#include blocks/lifetimes_data.stan
  vector[N] log_typical;  // one finite time for each row
  real<lower=1> failures;
  int outer_prior_kind;
  vector[3] outer_prior;
}
parameters {
  vector[K] beta_raw;
  vector<lower=0>[1] free_shape;
  real hazard_raw;
}
transformed parameters {
  real shape = free_shape[1];  // the inner exponent
  vector[K] beta = beta_centre + beta_scale * beta_raw;
  real outer = -failures * exp(hazard_raw / sqrt(failures))
               / dot_product(count, base_log_survival(log_typical - X * beta, shape));
}
model {
  vector[N] eta = X * beta;
  if (N_exact) {
    vector[N_exact] r = log_lower[exact] - eta[exact];
    target += dot_product(count[exact], log(shape * outer) + r - exp(r) + (shape - 1) * log1m_exp(-exp(r))
                                        + (outer - 1) * base_log_survival(r, shape));
  }
  if (N_right) {
    target += outer * dot_product(count[right], base_log_survival(log_lower[right] - eta[right], shape));
  }
  if (N_left) {
    target += dot_product(count[left], log1m_exp(outer * base_log_survival(log_upper[left] - eta[left], shape)));
  }
  if (N_interval) {
    vector[N_interval] before = outer * base_log_survival(log_lower[interval] - eta[interval], shape);
    vector[N_interval] after = outer * base_log_survival(log_upper[interval] - eta[interval], shape);
    target += dot_product(count[interval], before + log1m_exp(after - before));
  }
  if (N_late) {
    target += -outer * dot_product(count[late], base_log_survival(log_entry[late] - eta[late], shape));
  }

  target += priors_density(beta, beta_prior_kind, beta_prior);
  target += prior_density(shape, shape_prior_kind, shape_prior);
  target += prior_density(outer, outer_prior_kind, outer_prior) + log(outer);
}
