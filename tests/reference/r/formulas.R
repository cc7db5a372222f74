# Writes R's answers to the formulas of test_formulas.py: Rscript formulas.R
library(survival)
library(splines)

rows <- list()
add <- function(data, formula, quantity, values) {
  rows[[length(rows) + 1]] <<- data.frame(data, formula, quantity, values = paste(signif(values, 10), collapse = " "))
}
# Complete in both files. R's predictions for them are right even where it would take a mean over new rows.
known <- c("2", "6", "9")
beyond <- data.frame(age = c(20, 95), sex = 1, wt.loss = 0)

answer <- function(data, formulas, extrapolate = FALSE) {
  frame <- read.csv(paste0(data, ".csv"))
  for (formula in formulas) {
    whole <- as.formula(paste("Surv(time, status) ~", formula))
    cox <- coxph(whole, frame, control = coxph.control(eps = 1e-11))
    add(data, formula, "estimate", coef(cox))
    add(data, formula, "se", sqrt(diag(vcov(cox))))
    weibull <- survreg(whole, frame, na.action = na.exclude)
    add(data, formula, "median", predict(weibull, type = "quantile", p = 0.5)[as.integer(known)])
    if (extrapolate) add(data, formula, "beyond", predict(weibull, beyond, type = "quantile", p = 0.5))
  }
}

answer("lung", c(
  "ph.ecog + wt.loss",
  "factor(ph.ecog)",
  "as.factor(ph.ecog) + age",
  "relevel(factor(ph.ecog), ref = '1')",
  "relevel(as.factor(sex), 2)",
  "factor(sex, levels = 2:1, labels = c('f', 'm'))",
  "factor(sex) * log(age)",
  "factor(pmin(ph.ecog, 2))",
  "(age + sex + wt.loss)^2 - age:sex",
  "age + I(age^2)",
  "I(-age^2 / 100) + I(2^sex)",
  "I(age^-1) + I(wt.loss^2^1)",
  "sqrt(age) + log(wt.loss + 30, base = 2)",
  "log10(age) + exp(-wt.loss / 10)",
  "I(age > 60 & sex == 1)",
  "I(!age > 60 | sex != 1)",
  "I((age > 60) + (sex == 1))",
  "(sex == 2) * age",
  "I(age %in% c(60, 65, 70) * 2)",
  "I(2 * age %% 10) + I(age %/% 10)",
  "I(3 * age %/% 2 %% 7) + I((3 * age) %% 7)",
  "ifelse(age > 60, 'old', 'young') + pmax(age - 60, 0)",
  "cut(age, c(0, 55, 65, Inf))",
  "cut(age, seq(30, 90, 20), right = FALSE)",
  "cut(age, quantile(age), include.lowest = TRUE) + wt.loss",
  "I((age - mean(age))^2 / sd(age)) + wt.loss",
  "I(wt.loss > median(wt.loss, na.rm = TRUE)) + I(age / IQR(age))",
  "scale(age)",
  "bs(age)",
  "bs(wt.loss, df = 5)",
  "bs(age, degree = 1, knots = 60)",
  "bs(age, knots = c(55, 65), Boundary.knots = c(30, 90))"
))
answer("lung", extrapolate = TRUE, c(
  "ns(age, 3)",
  "splines::ns(age, df = 2) * factor(sex)",
  "ns(age, df = 5) + wt.loss",
  "ns(log(age), df = 3) + ns(wt.loss, df = 2)",
  "ns(age, knots = c(55, 65), Boundary.knots = c(45, 75))",
  "poly(age, 3)",
  "poly(age, degree = 2, raw = TRUE)"
))
answer("veteran", c(
  "celltype * karno",
  "celltype / karno",
  "relevel(factor(celltype), ref = 'squamous')",
  "factor(celltype, levels = c('squamous', 'smallcell', 'adeno', 'large'))",
  "I(celltype %in% c('adeno', 'large')) + I(celltype == 'large')"
))
write.csv(do.call(rbind, rows), "formulas.csv", row.names = FALSE)
