// The gamma-process Weibull regression as chapter 5 of Ueda (2005) states it:
//   S(t | lambda) = exp(-(lambda t)^shape),  lambda ~ gamma(exp(alpha), exp(X beta)),  alpha ~ normal(0, sigma).
// No closed form removes both sources of noise in log T = w / shape - log(lambda), where exp(w) is a unit
// exponential. Keeping w, and integrating lambda out, leaves a censored unit with no funnel.
functions {
#include functions/priors.stan
}
data {
#include blocks/predictor_data.stan
#include blocks/gamma_process_data.stan
  int<lower=0, upper=N> N_failed;
  array[N_failed] int failed;
  array[N - N_failed] int censored;
}
parameters {
  vector[K] beta_raw;
  vector<lower=0>[1] free_shape;
  real sigma_raw;
  vector[N] alpha_raw;
  vector[N] w_raw;
}
transformed parameters {
  // Like a log near zero, but linear beyond. On the log scale, a gamma's shape would be a double exponential of
  // the coordinate, and trajectories that reach a large sigma would diverge against that wall.
  real sigma = 0.5 * log1p_exp(sigma_raw);
  real shape = free_shape[1];
  vector[K] beta = beta_centre + shape * beta_per_shape + beta_scale * beta_raw;
  vector[N] w_scale;
  vector[N] w;
  {
    // A failure's w is held by its own law and by lambda's, and which is the tighter varies over the
    // posterior. So it is sampled about its approximate conditional mode, scaled by the curvature there.
    vector[N] pull = log(exp(sigma * alpha_raw) + shape);
    vector[N] u_at_zero = X * beta - log_time;
    vector[N] u_mode = pull - log1p_exp(pull - u_at_zero - (pull - log(shape)) / shape);
    vector[N] w_mode = shape * (u_mode - u_at_zero);
    w_scale = 1 - event + event .* inv_sqrt(1 + exp(w_mode) + exp(u_mode) / square(shape));
    w = event .* w_mode + w_scale .* w_raw;
  }
}
model {
  vector[N] a = exp(sigma * alpha_raw);
  // The log of the standard gamma variate, lambda exp(X beta), that gives exactly the recorded time.
  vector[N] u = w / shape + X * beta - log_time;

  target += sum(w - exp(w) + log(w_scale));
  target += sum(a[failed] .* u[failed] - exp(u[failed]) - lgamma(a[failed]) - log_time[failed]);
  for (i in censored) {
    target += log(gamma_p(a[i], exp(u[i])));
  }

  target += std_normal_lpdf(alpha_raw);
  target += prior_density(sigma, sigma_prior_kind, sigma_prior) + log_inv_logit(sigma_raw);
  target += priors_density(beta, beta_prior_kind, beta_prior);
  target += prior_density(shape, shape_prior_kind, shape_prior);
}
