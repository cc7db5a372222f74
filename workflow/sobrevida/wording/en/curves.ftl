# Kaplan-Meier and Nelson-Aalen curves.

curves-name = Kaplan-Meier
curves-estimator = Kaplan-Meier estimates
curves-description =
    Kaplan-Meier and Nelson-Aalen estimates. Errors are Greenwood's, with intervals on the { $scale } scale.
curves-description-by-group =
    Kaplan-Meier and Nelson-Aalen estimates for each { $group }, compared by the log-rank test. Errors are
    Greenwood's, with intervals on the { $scale } scale.
curves-scale = { $intervals ->
    [log_log] log-log
   *[log] log
  }
curves-no-failures = There are no failures, so the curve never falls and has no standard error.
curves-falls-to-zero =
    { $grouped ->
        [true] The curve of { $level }
       *[false] The curve
    } falls to zero before later units enter, so it ignores them. Raise the earliest entries to an age at which
    more units are at risk.
curves-not-reached = The data do not reach { $names }, so the estimate is left empty.
curves-same-survival = the groups have the same survival
curves-log-rank =
    The curves by { $group } { $differ ->
        [true] differ
       *[false] cannot be told apart
    } (log-rank p { $tiny ->
        [true] < 0.0001
       *[false] = { ROUND($p_value, digits: 2) }
    }).
curves-test-logrank = logrank
curves-table-logrank = Observed (O) and expected (E) failures in the log-rank test. V is the variance of O − E.
curves-table-logrank-group = group
curves-table-logrank-n = n
curves-table-logrank-observed = observed
curves-table-logrank-expected = expected
curves-table-logrank-oe2_over_e = (O − E)² / E
curves-table-logrank-oe2_over_v = (O − E)² / V
