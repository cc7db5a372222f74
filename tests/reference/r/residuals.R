# Writes R's scaled Schoenfeld residuals and their smoothers: Rscript residuals.R
# A few rows of each are kept. Tied failures have no order, so residuals are sorted by time and then by value.
library(survival)

veteran <- read.csv("veteran.csv")
heart <- read.csv("heart.csv")
tests <- list(
  efron = cox.zph(coxph(Surv(time, status) ~ karno + celltype, veteran), terms = FALSE),
  breslow = cox.zph(coxph(Surv(time, status) ~ karno + trt, veteran, ties = "breslow"), terms = FALSE),
  spline = cox.zph(coxph(Surv(time, status) ~ splines::bs(karno, df = 3) + trt, veteran)),
  late = cox.zph(coxph(Surv(start, stop, event) ~ age + surgery, heart), terms = FALSE))

# The curve and its two limits, as the plot would draw them.
smoother <- function(test) {
  drawn <- list()
  method <- getS3method("plot", "cox.zph")
  environment(method) <- list2env(parent = asNamespace("survival"), list(
    plot = function(...) NULL, axis = function(...) NULL,
    lines = function(x, y, ...) drawn[[length(drawn) + 1]] <<- c(y)))
  method(test, resid = FALSE)
  drawn
}

rows <- list()
for (name in names(tests)) for (plot in seq_len(ncol(tests[[name]]$y))) {
  test <- tests[[name]]
  put <- function(statistic, values) {
    kept <- round(seq(1, length(values), length.out = 7))
    rows[[length(rows) + 1]] <<- data.frame(
      analysis = name, plot = plot - 1, statistic, place = kept - 1, value = sprintf("%.10g", values[kept]))
  }
  put("residual", test$y[order(test$time, test$y[, plot]), plot])
  put("x", test$x)
  smooth <- smoother(test[plot])
  put("smoother", smooth[[1]])
  put("error", (smooth[[2]] - smooth[[1]]) / 2)
}
write.csv(do.call(rbind, rows), "residuals.csv", row.names = FALSE, quote = FALSE)
