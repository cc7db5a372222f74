# Writes R's description of four samples, and a regression table, for test_reader_tables.py: Rscript samples.R
library(survival)

deaths <- subset(colon, etype == 2, c(time, status, rx, sex, age, differ, nodes))
write.csv(deaths, "deaths.csv", row.names = FALSE, quote = FALSE)
write.csv(heart[c("id", "start", "stop", "event", "surgery", "transplant")], "spells.csv", row.names = FALSE, quote = FALSE)

rows <- list()
put <- function(analysis, group, covariate, level, values) {
  rows[[length(rows) + 1]] <<- data.frame(analysis, group, covariate, level, statistic = names(values), value = unname(values))
}
follow_up <- function(time, failed) unname(quantile(survfit(Surv(time, !failed) ~ 1), 0.5)$quantile)
by_group <- function(data, column, describe) {
  for (level in unique(as.character(data[[column]]))) describe(level, data[data[[column]] == level, ])
  describe("", data)
}
outcomes <- function(time, failed) {
  c(units = length(time), events = sum(failed), censored = sum(!failed), time_at_risk = sum(time),
    median_follow_up = follow_up(time, failed))
}

used <- na.omit(deaths)
by_group(used, "rx", function(group, own) {
  put("colon", group, "", "", outcomes(own$time, own$status == 1))
  for (column in c("sex", "differ")) {
    counts <- table(own[[column]])
    for (level in names(counts)) put("colon", group, column, level, c(units = counts[[level]]))
  }
  for (column in c("age", "nodes")) {
    quartiles <- quantile(own[[column]], c(0.5, 0.25, 0.75))
    put("colon", group, column, "", setNames(quartiles, c("median", "lower_quartile", "upper_quartile")))
  }
})

# One row for each patient, from the two of those who had a transplant.
patients <- aggregate(cbind(stop, event, surgery) ~ id, heart, max)
by_group(patients, "surgery", function(group, own) put("spells", group, "", "", outcomes(own$stop, own$event == 1)))

# With no names, the same rows are late entrants, each followed from its entry.
put("late", "", "", "", c(outcomes(heart$stop - heart$start, heart$event == 1), late = sum(heart$start > 0)))

parts <- read.csv("parts.csv")
each <- parts[rep(seq_len(nrow(parts)), parts$count), ]
failed <- !is.na(each$upper)
put("inspected", "", "", "", c(
  units = nrow(each), events = sum(failed), left = sum(is.na(each$lower)), interval = sum(failed & !is.na(each$lower)),
  censored = sum(!failed), median_follow_up = follow_up(ifelse(failed, each$upper, each$lower), failed)
))

used$differ <- factor(used$differ)
cox <- coxph(Surv(time, status) ~ rx + sex + age + differ + nodes, used)
for (column in c("rx", "differ")) {
  places <- cox$assign[[column]]
  wald <- drop(coef(cox)[places] %*% solve(vcov(cox)[places, places], coef(cox)[places]))
  for (level in levels(used[[column]])) {
    own <- used[used[[column]] == level, ]
    name <- paste0(column, level)
    ratio <- if (name %in% names(coef(cox))) exp(c(coef(cox)[[name]], confint(cox)[name, ])) else rep(NA, 3)
    put("effects", "", column, level, c(
      units = nrow(own), events = sum(own$status), setNames(ratio, c("estimate", "lower", "upper")),
      covariate_p_value = pchisq(wald, length(places), lower.tail = FALSE)
    ))
  }
}

write.csv(do.call(rbind, rows), "samples.csv", row.names = FALSE, quote = FALSE, na = "")
