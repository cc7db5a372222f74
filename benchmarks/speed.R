# R's part of speed.py: Rscript speed.R MODEL FILE LABELS
library(survival)
arguments <- commandArgs(trailingOnly = TRUE)
file <- arguments[2]

# Reading a CSV file is part of the task. The other file only carries the data frame.
if (endsWith(file, ".csv")) {
  get_data <- function() read.csv(file)
} else {
  frame <- as.data.frame(matrix(readBin(file, "double", file.size(file) / 8), ncol = 12, byrow = TRUE))
  names(frame) <- c("time", "event", paste0("x", 0:9))
  if (as.logical(arguments[3])) {
    frame$x9 <- c("north", "south", "west")[findInterval(frame$x9, c(-0.4, 0.4)) + 1]
  }
  get_data <- function() frame
}

regress <- if (arguments[1] == "cox") coxph else survreg
taken <- system.time({
  data <- get_data()
  fit <- regress(Surv(time, event) ~ ., data)
})
compared <- paste0("x", 0:8)
estimates <- c(coef(fit)[compared], sqrt(diag(vcov(fit)))[compared])
cpu <- taken[["user.self"]] + taken[["sys.self"]]
cat(sprintf("[%f, %f, [%s]]\n", taken[["elapsed"]], cpu, toString(sprintf("%.15g", estimates))))
