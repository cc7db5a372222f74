/**
 * Log of the standard normal distribution function, for each element. Upper tails come from it too, as
 * log_Phi(-z), because Stan's own normal_lccdf is minus infinity beyond z = 8.25.
 */
vector log_Phi(vector z) {
  vector[rows(z)] result = z;  // stanli would work out the whole argument again for each z[i]
  for (i in 1:rows(result)) {
    result[i] = std_normal_lcdf(result[i] |);
  }
  return result;
}

/**
 * Log of the standard normal density, for each element.
 */
vector log_normal_density(vector z) {
  return -0.5 * square(z) - 0.5 * log(2 * pi());
}
