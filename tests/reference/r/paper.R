# Writes what probability plots draw, for test_probability_plots.py: Rscript paper.R
library(survival)

fans <- read.csv("fans.csv")
motors <- read.csv("motors.csv")
lung <- read.csv("lung.csv")
heart <- read.csv("heart.csv")
parts <- read.csv("parts.csv")

shares <- c(0.02, 0.1, 0.5, 0.8)
quantiles <- function(name, fit, unit) {
  found <- predict(fit, unit, type = "uquantile", p = shares, se.fit = TRUE)
  margin <- qnorm(0.975) * found$se.fit
  data.frame(name, share = shares, time = exp(found$fit), lower = exp(found$fit - margin), upper = exp(found$fit + margin))
}
steps <- function(name, time, share) data.frame(name, share, time, lower = NA, upper = NA)

rows <- lapply(c("weibull", "exponential", "lognormal", "loglogistic"), function(family) {
  quantiles(family, survreg(Surv(hours, status) ~ 1, fans, dist = family), fans[1, ])
})
arrhenius <- survreg(Surv(time, status) ~ I(1 / (temp + 273.15)), motors)
by_sex <- survreg(Surv(time, status) ~ sex, lung)
late <- summary(survfit(Surv(start, stop, event) ~ 1, heart))
inspected <- survfit(Surv(lower, upper, type = "interval2") ~ 1, parts, weights = count)
regression <- survreg(Surv(time, status) ~ sex + age, lung)
residuals <- sort(((log(lung$time) - regression$linear.predictors) / regression$scale)[lung$status == 2])

rows <- c(rows, list(
  quantiles("motors", arrhenius, data.frame(temp = 130)),
  quantiles("women", by_sex, data.frame(sex = 2)),
  steps("late", late$time, 1 - late$surv),
  steps("inspected", NA, unique(1 - inspected$surv)),
  steps("residuals", residuals, NA)
))
write.csv(do.call(rbind, rows), "paper.csv", row.names = FALSE, quote = FALSE)
