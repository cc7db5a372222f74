"""One folder for each model. `interface` says what a folder holds, and `registry` lists the folders."""
