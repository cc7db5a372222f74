# Shared gamma frailty.

frailty-name = a shared frailty
frailty-pair = pair
frailty-description =
    { $family } regression with a gamma frailty, shared by { COLUMN($cluster) }. At a frailty of 1, S(t) =
    { $survival }, with scale = exp(x′β), so a positive coefficient lengthens { -life } within a cluster. The
    frailty multiplies the hazard of each cluster. Its mean is 1, and Kendall's τ is the concordance that its
    variance gives to two { -unit }s of a cluster.
frailty-needs-cluster = The key 'cluster' is missing: name the column that says which units share a frailty.
frailty-one-cluster = { $source }: all units are in one cluster, so its frailty is only the intercept.
frailty-single-units =
    Every cluster has one { -unit }, so the frailty's variance comes only from the shape of the survival curve.
frailty-keeps-rising = The likelihood has no finite maximum: it keeps rising as the frailty's variance grows.
frailty-variance-is-zero =
    The frailty's variance is estimated at its bound of zero, so this is the fit of independent { -unit }s. The
    variance then has no standard error; its interval shows how large it might still be.
frailty-fitted-curve = Fitted curve, averaged over { -unit }s and frailties
frailty-doubt-single-units = No cluster has two { -unit }s, so no such pair was seen.
frailty-doubt-few-clusters = There are only { $count } clusters.

## Words that follow the vocabulary

-life = { VOCABULARY() ->
    [survival] survival
   *[reliability] life
  }
-unit = { VOCABULARY() ->
    [survival] subject
   *[reliability] unit
  }
