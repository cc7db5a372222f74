// The covariates, and the priors of their coefficients and of the family's first parameter.
int<lower=1> N;
int<lower=1> K;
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
