// Right-censored lifetimes and their covariates.
int<lower=1> N;
int<lower=1> K;
vector[N] log_time;
vector<lower=0, upper=1>[N] event;
matrix[N, K] X;

// beta = beta_centre + shape * beta_per_shape + beta_scale * beta_raw. The map takes the posterior
// near to a unit sphere in any units. Its Jacobian is constant, and the priors are on beta.
vector[K] beta_centre;
vector[K] beta_per_shape;
matrix[K, K] beta_scale;

array[K] int beta_prior_kind;
array[K] vector[3] beta_prior;
int shape_prior_kind;
vector[3] shape_prior;
