// The lifetime families of sobrevida/maths/families.py, by their `stan_code` there:
// 1 Weibull, 2 log-normal, 3 log-logistic, 4 Lomax, 5 Birnbaum-Saunders.

/**
 * Log survival.
 *
 * @param family The family's code
 * @param r Log times, less the log of their scales
 * @param shape The family's own parameter, which for the log-normal is sigma
 */
vector family_log_survival(int family, vector r, real shape) {
  if (family == 1) return -exp(shape * r);
  if (family == 2) return log_Phi(-r / shape);
  if (family == 3) return -log1p_exp(shape * r);
  if (family == 4) return -shape * log1p_exp(r);
  if (family == 5) return log_Phi(-2 * sinh(r / 2) / shape);
  reject("No family has the code ", family);
}

/**
 * Log density of log time, with the same arguments.
 */
vector family_log_density(int family, vector r, real shape) {
  if (family == 1) return log(shape) + shape * r - exp(shape * r);
  if (family == 2) return log_normal_density(r / shape) - log(shape);
  if (family == 3) return log(shape) + shape * r - 2 * log1p_exp(shape * r);
  if (family == 4) return log(shape) + r - (shape + 1) * log1p_exp(r);
  if (family == 5) return log_normal_density(2 * sinh(r / 2) / shape) + log1p_exp(r) - r / 2 - log(2 * shape);
  reject("No family has the code ", family);
}
