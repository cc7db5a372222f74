"""What several models share: the linear predictor, estimability, intervals, predictions and findings."""
