# R's part of speed.py: Rscript speed.R MODEL FILE REPEATS
library(survival)
arguments <- commandArgs(trailingOnly = TRUE)
file <- arguments[2]

# Reading a CSV file is part of the task. The other file only carries the data frame.
if (endsWith(file, ".csv")) {
  get_data <- function() read.csv(file)
} else {
  values <- readBin(file, "double", file.size(file) / 8)
  frame <- as.data.frame(matrix(values, ncol = 12, byrow = TRUE))
  names(frame) <- c("time", "event", paste0("x", 0:9))
  get_data <- function() frame
}

regress <- if (arguments[1] == "cox") coxph else survreg
elapsed <- cpu <- numeric()
for (run in seq_len(as.integer(arguments[3]))) {
  taken <- system.time({
    data <- get_data()
    fit <- regress(Surv(time, event) ~ ., data)
  })
  elapsed[run] <- taken[["elapsed"]]
  cpu[run] <- taken[["user.self"]] + taken[["sys.self"]]
}
cat(sprintf("[%f, %f, null, %.10f]\n", median(elapsed), median(cpu), coef(fit)[["x0"]]))
