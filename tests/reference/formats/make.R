# Writes the R and SAS files of this folder, from invented data: Rscript make.R
library(survival)
library(haven)

stamps <- c("2020-03-01 06:30:15", NA, "2020-07-01 12:00:00", "1969-12-31 18:00:00")
kinds <- data.frame(
  whole = c(1L, NA, 3L, 4L),
  real = c(0.1, NA, NaN, 1e-20),
  flag = c(TRUE, NA, FALSE, TRUE),
  text = c(" São Paulo", NA, "NA", iconv("Vedação", "UTF-8", "latin1")),
  sequence = 11:14,
  deferred = as.character(c(7L, NA, 9L, 10L)),
  sorted = sort(c(4, 2, 3, 1)),
  arm = factor(c("active", "placebo", NA, "active"), c("placebo", "unused", "active")),
  site = addNA(factor(c(10, 2, NA, 2), c(10, 2))),
  day = as.Date(c("1970-01-11", NA, "2020-02-29", "1969-12-31")),
  instant = as.POSIXct(stamps, tz = "America/New_York"),
  span = as.difftime(c(1.5, NA, 3, 4), units = "weeks"),
  scaled = scale(c(1, 1, 3, 3), scale = FALSE)
)
kinds$fields <- as.POSIXlt(stamps, tz = "America/New_York")
kinds$matrix <- matrix(1:8, 4)
kinds$list <- list(1, "a", NULL, 1:3)
kinds$frame <- data.frame(a = 1:4, b = 1:4, c = 1:4, d = 1:4)
kinds$dose <- labelled_spss(c(2, 1, 9, 2), c(high = 2, low = 1, refused = 9), na_values = 9, label = "Daily dose")
kinds$age <- labelled(c(61, 99, 45, 70), c(unknown = 99))
kinds$right <- Surv(c(5, 6, 7, NA), c(2, 1, 2, 1))
kinds$left <- Surv(c(5, 6, 7, 8), c(1, 0, NA, 1), type = "left")
kinds$within <- Surv(c(1, NA, 3, 4), c(2, 5, NA, 4), type = "interval2")
kinds$counting <- Surv(0:3, 5:8, c(1, 0, 0, 1))
kinds$states <- Surv(5:8, factor(c("none", "relapse", "death", "none"), c("none", "relapse", "death")))
saveRDS(kinds, "kinds.rds")
saveRDS(kinds, "kinds_ascii.rds", ascii = TRUE, compress = "bzip2")
saveRDS(kinds, "kinds_version_2.rds", version = 2, compress = "xz")
writeBin(memCompress(serialize(kinds, NULL, xdr = FALSE), "xz"), "kinds_native.rds")

# The table that the tests write in every other format.
pumps <- data.frame(
  hours = c(120.5, 340, 410.25, 560, 700, 810, 905.5, 1000, 1200, 1350, 1500, 1500),
  failed = c(1, 1, 1, 0, 1, 1, 0, 1, 1, 1, 0, 0),
  load = c(3.1, 2.7, 1.9, 2.2, 2.9, 1.4, 2.5, 1.1, 2, 1.6, 1.2, 0.7),
  site = rep(c("north", "São Paulo", "north"), 4)
)
write_sas(pumps, "pumps.sas7bdat")
system("xz --force pumps.sas7bdat")

everything <- new.env()
with(everything, {
  compiled <- compiler::cmpfun(function(x, ...) { for (i in 1:3) x <- x + i; function() x })
  fit <- glm(failed ~ load, binomial, pumps)
  bytes <- as.raw(1:3)
  others <- list(1i, sum, mean, new.env(), quote(a + b), asNamespace("stats"))
  table <- data.table::as.data.table(pumps)
  tibble <- tibble::as_tibble(pumps)
})
for (i in 1:1200) assign(paste0("v", i), 1, everything)
# The name is not .RData, which git is told to ignore.
save(list = sort(ls(everything)), envir = everything, file = "workspace.xz", compress = "xz")

cat(format(unlist(survreg(Surv(hours, failed) ~ load + site, pumps)[c("coefficients", "loglik")]), digits = 10))
