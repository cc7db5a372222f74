"""Shared gamma frailty: the units of a cluster are alike in what the covariates leave unexplained."""
