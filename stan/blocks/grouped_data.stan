// Right-censored lifetimes, grouped into J intervals. Rows run from the last interval to the first, and within
// one the censored come first. So those who outlive an interval, and those who enter it, are leading rows.
int<lower=1> N;
int<lower=1> K;
matrix[N, K] X;  // centred
vector[N] count;
int<lower=1> J;
array[J] int outliving;  // one more than the number of such rows
array[J] int entering;
int<lower=1> N_failed;
array[N_failed] int failed;
// The gamma process: each increment is gamma(weight, confidence).
vector<lower=0>[J] weight;
real<lower=0> confidence;
matrix[K, K] beta_scale;
array[K] int beta_prior_kind;
array[K] vector[3] beta_prior;
