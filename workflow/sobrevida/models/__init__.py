"""One module for each kind of model: its likelihood, priors and quantities."""
