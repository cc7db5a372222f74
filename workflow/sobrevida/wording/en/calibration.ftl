# Simulation-based calibration.

calibration-title = Simulation-based calibration
calibration-rank = rank of the true value
calibration-excess-share = share below, less the uniform's
calibration-quantity-in-case = { $quantity } in { $case }
calibration-failed = The ranks of { $failures } are not uniform. See { $figure }.
calibration-passed = All { $count } quantities pass. The smallest p-value is { FORMAT($smallest, spec: ".2g") }.
calibration-see = See { $figure }
