# Independent competing risks.

competing_risks-description =
    Independent competing risks. Each cause has its own { $family } lifetime, S(t) = { $survival }, with scale =
    exp(x′β), so a positive coefficient lengthens life. A cause's reliability is what it would be with the others
    removed, which rests on their independence; its incidence is the share that fails of it with them present.
    probability_first is that share in the end.
competing_risks-likelihood = the lifetimes and their causes
competing_risks-needs-cause = Competing risks need a data set with a 'cause' column.
competing_risks-about-cause = Cause { $cause }: { $sentence }
competing_risks-hypothesis = for cause { $cause }, { $hypothesis }
competing_risks-same-parameters = the causes have the same parameters
competing_risks-no-estimate = Cause { $cause } has the status no_estimate. { $reason }
competing_risks-no-causes = There are no failures, so there are no causes to estimate.
competing_risks-needs-every-cause = What needs every cause, such as the system's reliability, is left out.
competing_risks-likeliest = The cause most likely to strike first is { $cause }, with probability { $probability }.
competing_risks-not-clearly = Its interval overlaps that of { $cause }, so it is not clearly the critical risk.

## Plots

competing_risks-cause = Cause { $cause }
competing_risks-system = System
competing_risks-incidence = Incidence, over Aalen-Johansen's steps
competing_risks-share-failed = share failed of the cause
competing_risks-test-equal_causes = equal causes
