# R's part of speed.py: Rscript speed.R MODEL FILE REPEATS
library(survival)
arguments <- commandArgs(trailingOnly = TRUE)
values <- readBin(arguments[2], "double", file.size(arguments[2]) / 8)
data <- as.data.frame(matrix(values, ncol = 12, byrow = TRUE))
names(data) <- c("time", "event", paste0("x", 0:9))

regress <- if (arguments[1] == "cox") coxph else survreg
elapsed <- cpu <- numeric()
for (run in seq_len(as.integer(arguments[3]))) {
  taken <- system.time(fit <- regress(Surv(time, event) ~ ., data))
  elapsed[run] <- taken[["elapsed"]]
  cpu[run] <- taken[["user.self"]] + taken[["sys.self"]]
}
cat(sprintf("[%f, %f, null, %.10f]\n", median(elapsed), median(cpu), coef(fit)[["x0"]]))
