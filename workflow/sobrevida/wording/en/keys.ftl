# Faults in the keys that models share.

keys-not-priors = This should be a set of 'parameter: prior' pairs, or a prior's name. { $suggestion }
keys-beta-is-for-tau = The beta prior is for the bivariate Weibull's 'tau' only.
keys-needs-bayes = '{ $key }' has no effect on maximum likelihood. Add 'method: bayes'.
keys-named-prior-not-here =
    The { $prior } prior is for Weibull lifetimes with no covariates, alone or in competing risks. Leave it
    out for the default priors.
keys-intervals-need-mle = 'intervals' applies to 'method: mle' only.
keys-at-zero = Reliability is 1 at time zero. Ask for positive times.
keys-at-needs-predict =
    This model reports reliability for new rows only. Add 'predict', or in Python give 'at' to Result.predict.
keys-needs-reference-prior = '{ $key }' needs 'method: bayes' and 'priors: reference'.
keys-likelihood-of-lifetimes = the lifetimes
keys-alternative-priors = The same analysis, under the alternative priors '{ $alternative }'.
