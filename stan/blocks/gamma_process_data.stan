// The right-censored lifetimes, and the prior on the spread of the individual effects alpha.
vector[N] log_time;
vector<lower=0, upper=1>[N] event;
int sigma_prior_kind;
vector[3] sigma_prior;
