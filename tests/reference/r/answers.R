# Writes the data sets of this folder, and R's answers to the analyses of study.yaml: Rscript answers.R
# A coefficient is named by its place, since R and formulaic spell terms differently.
library(survival)

# Each wheel was inspected once, so its crack is left- or right-censored.
wheels <- with(turbine, data.frame(
  lower = c(rep(NA, length(hours)), hours), upper = c(hours, rep(NA, length(hours))),
  count = c(failed, inspected - failed)))
# 167 parts, inspected eight times.
parts <- with(cracks, data.frame(lower = c(NA, days), upper = c(days, NA), count = c(fail, 167 - sum(fail))))
sets <- list(
  lung = lung[c("time", "status", "age", "sex", "ph.ecog", "wt.loss")],
  veteran = transform(veteran[c("time", "status", "trt", "celltype", "karno")], celltype = as.character(celltype)),
  pbc = pbc[c("time", "status", "age", "edema", "bili", "copper", "stage")],
  heart = heart[c("start", "stop", "event", "age", "surgery", "transplant")],
  fans = genfan, wheels = wheels, parts = parts, tobin = tobin,
  transplant = subset(transplant, futime > 0 & !is.na(age), c(futime, event, age, sex)), motors = imotor, fluid = ifluid)
for (name in names(sets)) write.csv(sets[[name]], paste0(name, ".csv"), row.names = FALSE, quote = FALSE)

rows <- list()
put <- function(analysis, quantity, statistic, value) {
  rows[[length(rows) + 1]] <<- data.frame(analysis, quantity, statistic, value = sprintf("%.12g", value))
}
put_estimates <- function(analysis, quantity, estimate, se) {
  put(analysis, quantity, "estimate", estimate)
  put(analysis, quantity, "se", se)
}
put_test <- function(analysis, name, statistic, df) {
  put(analysis, sprintf("test[%s]", name), c("statistic", "df"), c(statistic, df))
}
wald <- function(beta, covariance) drop(beta %*% solve(covariance, beta))

curves <- function(analysis, formula, data, type = "log", logrank = TRUE) {
  fit <- survfit(formula, data, conf.type = type)
  strata <- if (is.null(fit$strata)) c(all = length(fit$time)) else fit$strata
  labels <- if (is.null(fit$strata)) "" else paste0(", ", sub(".*=", "", names(strata)))
  shown <- which(fit$n.event > 0)
  shown <- shown[unique(round(seq(1, length(shown), length.out = 25)))]
  name <- sprintf("curve[%s%s]", fit$time, rep(labels, strata))[shown]
  columns <- list(n_risk = fit$n.risk, n_event = fit$n.event, survival = fit$surv, se = fit$surv * fit$std.err,
                  lower = fit$lower, upper = fit$upper, cumulative_hazard = fit$cumhaz, hazard_se = fit$std.chaz)
  for (statistic in names(columns)) put(analysis, name, statistic, columns[[statistic]][shown])
  medians <- rbind(summary(fit)$table)
  for (pair in list(c("estimate", "median"), c("lower", "0.95LCL"), c("upper", "0.95UCL"))) {
    put(analysis, sprintf("quantile[0.5%s]", labels), pair[1], medians[, pair[2]])
  }
  if (logrank) {
    test <- survdiff(formula, data)
    put_test(analysis, "logrank", test$chisq, length(test$n) - 1)
    put(analysis, sprintf("logrank[%s]", sub(".*=", "", names(strata))), "expected", test$exp)
  }
}

cox <- function(analysis, formula, data, ties) {
  fit <- coxph(formula, data, ties = ties, x = TRUE, control = coxph.control(eps = 1e-11, iter.max = 50))
  k <- length(coef(fit))
  put_estimates(analysis, 1:k, coef(fit), sqrt(diag(vcov(fit))))
  put(analysis, "model", c("loglik", "aic", "bic"), c(fit$loglik[2], AIC(fit), BIC(fit)))
  put_test(analysis, "likelihood_ratio", 2 * diff(fit$loglik), k)
  put_test(analysis, "wald", wald(coef(fit), vcov(fit)), k)
  put_test(analysis, "score", fit$score, k)
  trend <- cox.zph(fit)$table
  put(analysis, paste("trend", seq_len(nrow(trend))), "statistic", trend[, "chisq"])
  baseline <- basehaz(fit, centered = FALSE)
  shown <- which(diff(c(0, baseline$hazard)) > 0)
  shown <- shown[round(seq(1, length(shown), length.out = 6))]
  put(analysis, sprintf("baseline[%s]", baseline$time[shown]), "cumulative_hazard", baseline$hazard[shown])
}

regression <- function(analysis, formula, data, dist, case = NULL) {
  if (is.null(data$count)) data$count <- 1
  fit <- survreg(formula, data[data$count > 0, ], weights = count, dist = dist,
                 control = survreg.control(rel.tolerance = 1e-13, maxiter = 100))
  k <- length(coef(fit))
  se <- sqrt(diag(fit$var))
  put_estimates(analysis, 1:k, coef(fit), se[1:k])
  if (dist %in% c("weibull", "loglogistic")) put_estimates(analysis, "shape", 1 / fit$scale, se[k + 1] / fit$scale)
  if (dist %in% c("lognormal", "gaussian")) put_estimates(analysis, "sigma", fit$scale, se[k + 1] * fit$scale)
  put(analysis, "model", c("loglik", "aic"), c(fit$loglik[2], AIC(fit)))
  if (k > 1) {
    put_test(analysis, "likelihood_ratio", 2 * diff(fit$loglik), k - 1)
    put_test(analysis, "wald", wald(coef(fit)[-1], fit$var[2:k, 2:k]), k - 1)
  }
  if (!is.null(case)) {
    times <- predict(fit, case, type = "quantile", p = c(0.1, 0.5), se.fit = TRUE)
    put_estimates(analysis, sprintf("quantile[%s%s]", c(0.1, 0.5), if (k > 1) ", one" else ""), times$fit, times$se.fit)
  }
}

# survreg has no late entry, Lomax or Birnbaum-Saunders, so these use R's symbolic derivatives.
survival_of <- list(
  weibull = quote(exp(-(t / exp(b0 + b1 * x))^exp(s))),
  lognormal = quote(pnorm(-(log(t) - b0 - b1 * x) / exp(s))),
  lomax = quote((1 + t / exp(b0 + b1 * x))^(-exp(s))),
  birnbaum_saunders = quote(pnorm((sqrt(exp(b0 + b1 * x) / t) - sqrt(t / exp(b0 + b1 * x))) / exp(s))))
by_hand <- function(analysis, family, time, event, x, entry = 0 * time) {
  S <- survival_of[[family]]
  differentiated <- function(formula) deriv3(formula, c("b0", "b1", "s"), function(b0, b1, s, t, x) NULL)
  log_S <- differentiated(bquote(log(.(S))))
  log_f <- differentiated(bquote(log(-(.(D(S, "t"))))))
  at <- function(p) {
    parts <- list(list(log_f, time, event == 1, 1), list(log_S, time, event == 0, 1), list(log_S, entry, entry > 0, -1))
    total <- list(loglik = 0, score = 0, information = 0)
    for (part in parts) if (any(part[[3]])) {
      terms <- part[[1]](p[1], p[2], p[3], part[[2]][part[[3]]], x[part[[3]]])
      total$loglik <- total$loglik + part[[4]] * sum(terms)
      total$score <- total$score + part[[4]] * colSums(attr(terms, "gradient"))
      total$information <- total$information - part[[4]] * colSums(attr(terms, "hessian"))
    }
    total
  }
  maximum <- function(free) {
    p <- c(mean(log(time)), 0, 0)
    p[free] <- suppressWarnings(optim(p[free], function(q) -at(replace(p, free, q))$loglik)$par)
    for (step in 1:30) p[free] <- p[free] + with(at(p), solve(information[free, free], score[free]))
    c(at(p), list(p = p))
  }
  top <- maximum(1:3)
  null <- maximum(c(1, 3))
  se <- sqrt(diag(solve(top$information)))
  put_estimates(analysis, 1:2, top$p[1:2], se[1:2])
  put_estimates(analysis, if (family == "lognormal") "sigma" else "shape", exp(top$p[3]), exp(top$p[3]) * se[3])
  put(analysis, "model", "loglik", top$loglik)
  put_test(analysis, "likelihood_ratio", 2 * (top$loglik - null$loglik), 1)
  if (min(eigen(null$information)$values) > 0) put_test(analysis, "score", wald(null$score, null$information), 1)
}

# Each cause is a regression in which the others censor. Aalen-Johansen's estimate comes with them.
causes <- function(analysis, data, dist) {
  total <- 0
  for (cause in levels(data$event)[-1]) {
    fit <- survreg(Surv(futime, event == cause) ~ age + sex, data, dist = dist, control = list(rel.tolerance = 1e-13))
    se <- sqrt(diag(vcov(fit)))
    put_estimates(analysis, sprintf("%s[%s]", c("Intercept", "age", "sex[T.m]"), cause), coef(fit), se[1:3])
    spread <- if (dist == "lognormal") c(sigma = fit$scale) else c(shape = 1 / fit$scale)
    put_estimates(analysis, sprintf("%s[%s]", names(spread), cause), spread, spread * se[4])
    total <- total + fit$loglik[2]
  }
  put(analysis, "model", "loglik", total)
  steps <- summary(survfit(Surv(futime, event) ~ 1, data), times = c(30, 200, 1000))
  for (k in 2:4) put(analysis, sprintf("aalen_johansen[%s, %s]", steps$time, steps$states[k]), "value", steps$pstate[, k])
}

# `x` and `known` give a stress's covariate and offset.
life_test <- function(analysis, time, status, stress, use, x, dist, known = function(stress) 0 * stress) {
  tight <- list(rel.tolerance = 1e-13, maxiter = 100)
  fit <- survreg(Surv(time, status) ~ x(stress) + offset(known(stress)), dist = dist, control = tight)
  V <- vcov(fit)
  put_estimates(analysis, 1:2, coef(fit), sqrt(diag(V))[1:2])
  put(analysis, "model", "loglik", fit$loglik[2])
  for (p in c(0.1, 0.5)) {
    z <- fit$scale * if (dist == "lognormal") qnorm(p) else log(-log(1 - p))
    life <- exp(sum(coef(fit) * c(1, x(use))) + known(use) + z)
    slope <- c(1, x(use), z)[seq_len(ncol(V))]
    put_estimates(analysis, sprintf("quantile[%s]", p), life, life * sqrt(drop(slope %*% V %*% slope)))
  }
  top <- max(stress)
  put(analysis, sprintf("acceleration_factor[%s]", top), "estimate", exp(coef(fit)[2] * (x(use) - x(top)) + known(use) - known(top)))
  failing <- stress %in% stress[status == 1]
  apart <- survreg(Surv(time, status) ~ factor(stress), subset = failing, dist = dist, control = tight)$loglik[2]
  put_test(analysis, "relation", 2 * (apart - fit$loglik[2]), length(unique(stress)) - 2)
  if (dist != "exponential") {
    levels <- unique(stress[failing])
    alone <- sapply(levels, function(level) survreg(Surv(time, status) ~ 1, subset = stress == level, dist = dist, control = tight)$loglik[1])
    put_test(analysis, "common_shape", 2 * (sum(alone) - apart), length(levels) - 1)
  }
}

with(sets, {
  curves("lung_curves", Surv(time, status) ~ ph.ecog, lung)
  curves("veteran_curves", Surv(time, status) ~ celltype, veteran, "log-log")
  curves("heart_curves", Surv(start, stop, event) ~ transplant, heart, logrank = FALSE)
  curves("fans_curve", Surv(hours, status) ~ 1, fans, logrank = FALSE)

  models <- list(
    lung = Surv(time, status) ~ age + factor(sex) + factor(ph.ecog) + wt.loss,
    veteran = Surv(time, status) ~ celltype + karno * factor(trt),
    pbc = Surv(time, status == 2) ~ age + factor(edema) + log(bili) + copper + factor(stage))
  for (ties in c("efron", "breslow")) {
    for (name in names(models)) cox(paste0(name, "_", ties), models[[name]], sets[[name]], ties)
    cox(paste0("heart_", ties), Surv(start, stop, event) ~ age + surgery + transplant, heart, ties)
  }
  for (dist in c("exponential", "weibull", "lognormal", "loglogistic")) {
    name <- function(set) paste0(set, "_", dist)
    regression(name("lung"), models$lung, lung, dist, data.frame(age = 60, sex = 2, ph.ecog = 1, wt.loss = 5))
    regression(name("veteran"), models$veteran, veteran, dist)
    regression(name("pbc"), models$pbc, pbc, dist)
    regression(name("fans"), Surv(hours, status) ~ 1, fans, dist, data.frame(any = 1))
    regression(name("wheels"), Surv(lower, upper, type = "interval2") ~ 1, wheels, dist, data.frame(any = 1))
    regression(name("parts"), Surv(lower, upper, type = "interval2") ~ 1, parts, dist, data.frame(any = 1))
  }
  regression("tobin_normal", Surv(durable, durable > 0, type = "left") ~ age + quant, tobin, "gaussian")
  regression("tobin_lognormal", Surv(pmax(durable, 0.5), durable > 0.5, type = "left") ~ age + quant, tobin, "lognormal")
  for (family in names(survival_of)) {
    with(heart, by_hand(paste0("heart_", family), family, stop, event, surgery, start))
  }
  for (dist in c("weibull", "lognormal")) causes(paste0("transplant_", dist), transform(transplant, sex = as.character(sex)), dist)
  per_ev <- function(celsius) 1 / (8.617333262e-5 * (celsius + 273.15))
  for (dist in c("exponential", "weibull", "lognormal")) {
    with(motors, life_test(paste0("motors_arrhenius_", dist), time, status, temp, 130, per_ev, dist))
    with(motors, life_test(paste0("motors_eyring_", dist), time, status, temp, 130, per_ev, dist, function(t) -log(t + 273.15)))
    with(fluid, life_test(paste0("fluid_", dist), time, 1 + 0 * time, voltage, 20, function(v) -log(v), dist))
  }
  for (family in c("lomax", "birnbaum_saunders")) {
    with(veteran, by_hand(paste0("veteran_", family), family, time, status, karno))
  }
})
write.csv(do.call(rbind, rows), "answers.csv", row.names = FALSE, quote = 2)
