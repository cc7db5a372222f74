"""The bivariate Weibull of Barriga, Louzada Neto and Cancho (2009), with covariates in each margin."""
