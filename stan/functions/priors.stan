/**
 * Log density of a prior that is chosen by the data, so that a new prior needs no compile.
 *
 * @param x The parameter
 * @param kind The distribution's code, as in sobrevida/maths/priors.py
 * @param p Its arguments in Stan's order, padded to three
 * @return The log density; one on the real line is not renormalised for a positive parameter
 */
real prior_density(real x, int kind, vector p) {
  if (kind == 1) return normal_lpdf(x | p[1], p[2]);
  if (kind == 2) return student_t_lpdf(x | p[1], p[2], p[3]);
  if (kind == 3) return cauchy_lpdf(x | p[1], p[2]);
  if (kind == 4) return gamma_lpdf(x | p[1], p[2]);
  if (kind == 5) return inv_gamma_lpdf(x | p[1], p[2]);
  if (kind == 6) return lognormal_lpdf(x | p[1], p[2]);
  return exponential_lpdf(x | p[1]);
}

/**
 * Sum of independent priors, one for each element.
 */
real priors_density(vector x, array[] int kind, array[] vector p) {
  real total = 0;
  for (k in 1:rows(x)) {
    total += prior_density(x[k], kind[k], p[k]);
  }
  return total;
}

/**
 * Log density of a standard deviation whose prior is stated for itself, or for its square.
 */
real spread_prior_density(real sigma, int on_variance, int kind, vector p) {
  if (on_variance) return prior_density(square(sigma), kind, p) + log(2 * sigma);
  return prior_density(sigma, kind, p);
}
