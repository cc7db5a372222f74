# The sampler's diagnostics, and warnings about a posterior.

sampling-rhat = R-hat of { QUANTITY($name) } is { FORMAT($rhat, spec: ".3f") }, not below { $most }
sampling-ess = { $part } ESS of { QUANTITY($name) } is { FORMAT($ess, spec: ",.0f") }, below { $least }
sampling-divergences = { $count } of the transitions diverged
sampling-ebfmi = E-BFMI is { FORMAT($ebfmi, spec: ".2f") }, not above { $least }
sampling-stopped = the sampler stopped ({ $error })
sampling-unreliable =
    Do not use these numbers. Even after a longer, more careful run, { JOIN($failures, with: "; ") }. Try more
    informative priors, or raise 'draws' and 'adapt_delta' under 'sampler'.
sampling-tree-depth = { $count } transitions stopped at the greatest tree depth. That costs time, not validity.
sampling-no-moments =
    Under these priors, there is no posterior { $has_mean ->
        [true] SD
       *[false] mean or SD
    } for { QUANTITY($names) }. Use the median and interval.
sampling-no-moments-because =
    Under these priors, there is no posterior { $has_mean ->
        [true] SD
       *[false] mean or SD
    } for { QUANTITY($names) }: { $reason }. Use the median and interval.
sampling-erratic-tail =
    The posterior of { QUANTITY($names) } has so long a tail that its mean and SD vary from run to run. Use the median
    and interval.
sampling-missed-exact =
    The sampler's quantiles of { QUANTITY($names) } are more than { $errors } Monte Carlo errors from the exact ones.
    Quote the exact ones, or raise 'draws' under 'sampler'.
