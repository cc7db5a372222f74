# Writes colon.csv, and R's contrasts and joint tests, for test_effects.py: Rscript effects.R
library(survival)
library(splines)

kept <- c("time", "status", "rx", "sex", "age", "obstruct", "perfor", "adhere", "nodes", "differ", "extent", "surg")
deaths <- na.omit(colon[colon$etype == 2, kept])
write.csv(deaths, "colon.csv", row.names = FALSE, quote = FALSE)
deaths$rx <- factor(deaths$rx, sort(levels(deaths$rx), method = "radix"))

rows <- list()
put <- function(model, formula, column, what, values) {
  rows[[length(rows) + 1]] <<- data.frame(model, formula, column, what, t(setNames(values[1:3], c("value", "lower", "upper"))))
}
fitted <- function(model, formula) {
  formula <- as.formula(paste("Surv(time, status) ~", formula))
  if (model == "cox") coxph(formula, deaths, model = TRUE) else survreg(formula, deaths, dist = model, model = TRUE)
}
analyse <- function(model, formula) {
  fit <- fitted(model, formula)
  beta <- coef(fit)
  covariance <- vcov(fit)[names(beta), names(beta)]
  row_at <- function(values) {
    unit <- deaths[1, ]
    for (name in names(values)) unit[[name]][1] <- values[[name]]
    model.matrix(delete.response(terms(fit)), unit, xlev = fit$xlevels)[1, names(beta)]
  }
  list(
    contrast = function(column, start, end, what, ...) {
      weights <- row_at(c(setNames(list(end), column), list(...))) - row_at(c(setNames(list(start), column), list(...)))
      se <- sqrt(drop(weights %*% covariance %*% weights))
      put(model, formula, column, what, exp(sum(weights * beta) + c(0, -1, 1) * qnorm(0.975) * se))
    },
    # That the coefficients whose names match are zero, or else equal.
    test = function(column, pattern, what = "any effect", equal = FALSE) {
      held <- diag(length(beta))[grep(pattern, names(beta)), , drop = FALSE]
      if (equal) held <- diff(held)
      statistic <- drop(t(held %*% beta) %*% solve(held %*% covariance %*% t(held), held %*% beta))
      put(model, formula, column, what, pchisq(statistic, nrow(held), lower.tail = FALSE))
    }
  )
}

with(analyse("cox", "rx + sex + age + obstruct + perfor + adhere + factor(differ) + factor(extent) + surg + nodes"), {
  contrast("rx", "Lev", "Obs", "Obs")
  contrast("sex", 0, 1, "1")
  contrast("age", 50, 60, "per increase of 10")
  contrast("extent", 1, 4, "4")
  contrast("nodes", 0, 2, "per increase of 2")
  for (column in c("rx", "age", "differ", "extent", "nodes")) test(column, column)
})
with(analyse("cox", "rx * age + ns(nodes, df=3)"), {
  for (at in c(50, 60, 70)) contrast("rx", "Lev", "Lev+5FU", paste("Lev+5FU, where age is", at), age = at)
  for (arm in levels(deaths$rx)) contrast("age", 40, 50, paste("per increase of 10, where rx is", arm), rx = arm)
  for (end in c(1, 5)) contrast("nodes", 2, end, paste(end, "against 2"))
  for (column in c("rx", "age", "nodes")) test(column, column)
  test("rx", ":", "interaction with age")
  test("age", ":", "interaction with rx")
})
with(analyse("weibull", "0 + rx + age + I(age^2) + log(nodes + 1) + I(extent > 2)"), {
  contrast("rx", "Lev", "Lev+5FU", "Lev+5FU")
  contrast("age", 60, 70, "70 against 60")
  contrast("nodes", 2, 5, "5 against 2")
  contrast("extent", 2, 3, "over 2")
  test("rx", "rx", equal = TRUE)
  test("age", "age")
})
with(analyse("lognormal", "rx:log(age) + sex * bs(nodes, df=3)"), {
  contrast("age", 50, 60, "per 20% increase, where rx is Obs", rx = "Obs")
  contrast("nodes", 2, 5, "5 against 2, where sex is 1", sex = 1)
  contrast("sex", 0, 1, "1, where nodes is 2", nodes = 2)
  test("rx", "rx", equal = TRUE)
  test("age", "age")
  test("age", "age", "interaction with rx", equal = TRUE)
  test("sex", "sex")
  test("nodes", "sex:", "interaction with sex")
})

# Under profile limits: likelihood-ratio tests, and the limits of age's slope among men, by an offset.
formula <- "rx + sex * age"
best <- fitted("weibull", formula)$loglik[2]
fall <- function(smaller) 2 * (best - fitted("weibull", smaller)$loglik[2])
put("profile", formula, "rx", "any effect", pchisq(fall("sex * age"), 2, lower.tail = FALSE))
put("profile", formula, "age", "any effect", pchisq(fall("rx + sex"), 2, lower.tail = FALSE))
put("profile", formula, "age", "interaction with sex", pchisq(fall("rx + sex + age"), 1, lower.tail = FALSE))
slope <- sum(coef(fitted("weibull", formula))[c("age", "sex:age")])
excess <- function(value) {
  fall(sprintf("rx + sex + I(age * (1 - sex)) + offset(%.15g * age * sex)", value)) - qchisq(0.95, 1)
}
limits <- sapply(c(-0.03, 0.03), function(away) uniroot(excess, sort(slope + c(0, away)), tol = 1e-12)$root)
put("profile", formula, "age", "per increase of 10, where sex is 1", exp(10 * c(slope, limits)))

write.csv(do.call(rbind, rows), "effects.csv", row.names = FALSE, na = "")
