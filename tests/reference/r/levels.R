# Writes R's limits at the level 0.9, for test_interval_levels.py: Rscript levels.R
library(survival)

lung <- read.csv("lung.csv")
fans <- read.csv("fans.csv")
fluid <- read.csv("fluid.csv")

rows <- list()
for (sides in c(2, 1)) {
  tail <- 0.1 / sides
  level <- 1 - 2 * tail
  z <- qnorm(1 - tail)
  put <- function(analysis, quantity, limits) {
    rows[[length(rows) + 1]] <<- data.frame(analysis, sides, quantity, lower = limits[[1]], upper = limits[[2]])
  }
  curve_limits <- function(analysis, curve, median) {
    put(analysis, median, unlist(quantile(curve, 0.5)[c("lower", "upper")]))
    put(analysis, "reliability[365]", unlist(summary(curve, times = 365)[c("lower", "upper")]))
  }

  for (type in c("log", "log-log")) {
    curve <- survfit(Surv(time, status) ~ 1, lung, conf.int = level, conf.type = type)
    curve_limits(sub("-", "_", type), curve, "quantile[0.5]")
  }

  cox <- coxph(Surv(time, status) ~ age, lung)
  put("cox", "age", confint(cox, level = level))
  put("cox", "hazard_ratio[age]", summary(cox, conf.int = level)$conf.int[3:4])
  curve_limits("cox_at_70", survfit(cox, data.frame(age = 70), conf.int = level), "median")

  weibull <- survreg(Surv(hours, status) ~ 1, fans)
  put("wald", "Intercept", confint(weibull, level = level))
  put("wald", "shape", exp(-log(weibull$scale) + c(-z, z) * sqrt(vcov(weibull)[2, 2])))
  b10 <- predict(weibull, fans[1, ], type = "uquantile", p = 0.1, se.fit = TRUE)
  put("wald", "quantile[0.1]", exp(b10$fit + c(-z, z) * b10$se.fit))

  # Profiles by hand. Each holds a time at which the reliability is known, and searches over the shape.
  held <- function(time, reliability) {
    optimize(function(shape) {
      scale <- time / (-log(reliability))^(1 / shape)
      with(fans, sum(ifelse(status == 1, dweibull(hours, shape, scale, log = TRUE), -(hours / scale)^shape)))
    }, c(0.1, 10), maximum = TRUE, tol = 1e-10)$objective
  }
  crossings <- function(loglik, low, centre, high) {
    excess <- function(value) 2 * (weibull$loglik[1] - loglik(value)) - z^2
    c(uniroot(excess, c(low, centre), tol = 1e-12)$root, uniroot(excess, c(centre, high), tol = 1e-12)$root)
  }
  put("profile", "quantile[0.1]", crossings(function(time) held(time, 0.9), 500, exp(b10$fit), 20000))
  at_5000 <- 1 - psurvreg(5000, coef(weibull), weibull$scale)
  put("profile", "reliability[5000]", crossings(function(value) held(5000, value), 0.5, at_5000, 0.99))

  rate <- qchisq(c(tail, 1 - tail), 2 * nrow(fluid)) / (2 * sum(fluid$time))
  put("exact", "rate", rate)
  put("exact", "mean_life", 1 / rev(rate))
  put("exact", "reliability[100]", exp(-100 * rev(rate)))
}
write.csv(do.call(rbind, rows), "levels.csv", row.names = FALSE, quote = FALSE)
