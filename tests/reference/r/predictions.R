# Writes R's predictions for the new rows of test_predict.py: Rscript predictions.R
library(survival)

veteran <- read.csv("veteran.csv")
heart <- read.csv("heart.csv")
patients <- data.frame(karno = c(30, 60, 90), celltype = c("adeno", "large", "squamous"))
candidates <- data.frame(age = c(-20, 0, 10), surgery = c(0, 1, 0))
times <- c(30, 100, 400)

rows <- list()
add <- function(analysis, quantity, centre, lower, upper) {
  rows[[length(rows) + 1]] <<- data.frame(analysis, quantity, row = seq_along(centre), centre, lower, upper)
}
curves <- function(analysis, fit, new) {
  curve <- survfit(fit, newdata = new)
  median <- quantile(curve, 0.5)
  add(analysis, "median", c(median$quantile), c(median$lower), c(median$upper))
  for (time in times) {
    at <- summary(curve, times = time)
    add(analysis, sprintf("reliability[%g]", time), c(at$surv), c(at$lower), c(at$upper))
  }
}
curves("efron", coxph(Surv(time, status) ~ karno + celltype, veteran), patients)
curves("breslow", coxph(Surv(time, status) ~ log(karno) * celltype, veteran, ties = "breslow"), patients)
curves("late_entry", coxph(Surv(start, stop, event) ~ age + surgery, heart), candidates)
for (family in c("weibull", "lognormal", "loglogistic")) {
  fit <- survreg(Surv(time, status) ~ poly(karno, 2) + celltype, veteran, dist = family)
  logs <- predict(fit, patients, type = "uquantile", p = 0.5, se.fit = TRUE)
  reach <- qnorm(0.975) * logs$se.fit
  add(family, "median", exp(logs$fit), exp(logs$fit - reach), exp(logs$fit + reach))
}
write.csv(do.call(rbind, rows), "predictions.csv", row.names = FALSE, quote = FALSE)
