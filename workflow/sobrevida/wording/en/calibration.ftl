# Simulation-based calibration.

calibration-rank = rank of the true value
calibration-excess-share = share below, less the uniform's
calibration-quantity-in-case = { $quantity } in { $case }
calibration-failed = The ranks of { $failures } are not uniform. See { $figure }.
calibration-passed = All { $count } quantities pass. The smallest p-value is { FORMAT($smallest, spec: ".2g") }.
calibration-see = See { $figure }
calibration-case =
    The smallest p-value of { $case } is { FORMAT($smallest, spec: ".2g") }. One below { $rule } fails.
calibration-counts =
    Fits: { $fits }. Run again after failing their diagnostics: { $retried }. Unreliable even then: { $unreliable }.
calibration-without-draws = Some fits of { $cases } gave no draws, so their true values cannot be ranked.
