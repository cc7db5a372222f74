"""Two ways to run a Stan program, behind one interface."""
