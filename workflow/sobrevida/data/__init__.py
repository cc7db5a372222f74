"""From a data file to a validated table, and from there to the arrays that a model takes."""
