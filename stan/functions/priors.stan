/**
 * Log density of a distribution that is chosen by the data, so that a new prior needs no compile.
 *
 * @param x The value
 * @param kind The distribution's code, as in sobrevida/maths/priors.py
 * @param p Its arguments in Stan's order, padded to three
 * @return The log density; one on the real line is not renormalised for a positive parameter
 */
real chosen_density(real x, int kind, vector p) {
  if (kind == 1) return normal_lpdf(x | p[1], p[2]);
  if (kind == 2) return student_t_lpdf(x | p[1], p[2], p[3]);
  if (kind == 3) return cauchy_lpdf(x | p[1], p[2]);
  if (kind == 4) return gamma_lpdf(x | p[1], p[2]);
  if (kind == 5) return inv_gamma_lpdf(x | p[1], p[2]);
  if (kind == 6) return lognormal_lpdf(x | p[1], p[2]);
  return exponential_lpdf(x | p[1]);
}

/**
 * Log prior density of x. The tens of the code say what the distribution is stated for: x itself (0),
 * exp(x) (10), exp(-x) (20), 1 / x (30) or the square of x (40).
 */
real prior_density(real x, int code, vector p) {
  if (code > 40) return chosen_density(square(x), code - 40, p) + log(2 * x);
  if (code > 30) return chosen_density(inv(x), code - 30, p) - 2 * log(x);
  if (code > 20) return chosen_density(exp(-x), code - 20, p) - x;
  if (code > 10) return chosen_density(exp(x), code - 10, p) + x;
  return chosen_density(x, code, p);
}

/**
 * Sum of independent priors, one for each element.
 */
real priors_density(vector x, array[] int code, array[] vector p) {
  real total = 0;
  for (k in 1:rows(x)) {
    total += prior_density(x[k], code[k], p[k]);
  }
  return total;
}
