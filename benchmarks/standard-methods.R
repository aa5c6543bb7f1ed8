# The part of compare.R that sets the standard methods beside survreg, survfit, survdiff, coxph and cuminc.
# One JVM analyses all data sets. OUTLAST_CLASSPATH names its classes; by default the benchmarks are built for it.
kinds <- c("complete", "censored", "ties", "counts", "99.9% censored", "two failures", "late entry", "intervals", "seen once")
shapes <- c(0.2, 0.5, 1, 2, 5, 12, 50)

# Two to four Weibull groups. Cause 0 is censored; a failure lies in (left, right], or at left if the two are equal.
generate <- function(set, kind, shape) {
  set.seed(set)
  n <- switch(kind, "99.9% censored" = 8000, counts = 1500, sample(c(12, 30, 100, 300), 1))
  group <- rep_len(seq_len(sample(c(2, 2, 3, 4), 1)), n)
  unit <- 10^sample(-3:6, 1)
  age <- function(hazard) signif(unit * hazard^(1 / shape), 10)
  step <- sample(c(0.1, 0.4), 1)
  start <- if (kind == "late entry") rexp(n, 3) * rbinom(n, 1, 0.7) else 0
  life <- start + rexp(n, 1.3^(group - 1))
  end <- switch(kind, complete = Inf, "99.9% censored" = sort(life)[9] * sample(c(0.999, 0.5), n, TRUE, c(9, 1)),
                "two failures" = mean(sort(life)[2:3]), "seen once" = runif(n, 0.05, 2), start + rexp(n, 0.5))
  if (kind %in% c("ties", "counts")) {
    life <- ceiling(life / step) * step
    end <- ceiling(end / step) * step
  }
  failed <- life <= end
  left <- pmin(life, end)
  right <- life
  if (kind == "intervals") {
    inspected <- failed & runif(n) < 0.8
    width <- step * sample(1:3, n, TRUE)
    left <- ifelse(inspected, floor(life / width) * width, left)
    right <- ifelse(inspected, left + width, right)
  } else if (kind == "seen once") {
    left <- ifelse(failed, 0, end)
    right <- end
  }
  data.table(set, entry = age(start), left = age(left), right = ifelse(failed, age(right), Inf), group = LETTERS[group],
             cause = failed * sample(1:3, n, TRUE, 3:1))
}

plan <- CJ(again = 1:4, shape = shapes, kind = kinds)[, set := .I]
units <- rbindlist(Map(generate, plan$set, plan$kind, plan$shape))
classes <- Sys.getenv("OUTLAST_CLASSPATH")
if (!nzchar(classes)) {
  stopifnot(system("mvn -B -q -Pbenchmarks -pl benchmarks -am package -Dquick -DskipTests") == 0)
  classes <- Sys.glob("benchmarks/target/outlast-benchmarks-*-all.jar")
}
output <- tempfile()
stopifnot(system2("java", c("-cp", shQuote(classes), "org.outlast.benchmarks.StandardResults",
                            saved(units[, .(count = .N), by = names(units)]), output)) == 0)
results <- fread(output, colClasses = c(key = "character", value = "character"), na.strings = NULL)
results <- split(as.numeric(results$value), results[, paste(set, quantity, key)])
ours <- function(d, quantity, key = "") results[[paste(d$set[1], quantity, key)]]

outcomes <- list()
record <- function(what, d, outcome, difference = 0) {
  outcomes[[length(outcomes) + 1]] <<- list(what = what, set = d$set[1], outcome = outcome, difference = difference)
}
difference <- function(mine, theirs, floor = 1e-300) {
  if (length(mine) != length(theirs)) Inf else max(0, ifelse(mine == theirs, 0, abs(mine - theirs) / pmax(abs(theirs), floor)))
}
compare <- function(what, d, mine, theirs, floor = 1e-300) {
  gap <- difference(mine, theirs, floor)
  record(what, d, if (isTRUE(gap < 1e-6)) "agree" else "differ", gap)
}
quietly <- function(result) tryCatch(suppressWarnings(result), error = function(e) NULL)

# The log-likelihood from its definition, to judge between two fits that differ.
log_likelihood <- function(d, family, mu, sigma) {
  z <- function(time) (log(time) - mu) / sigma
  survival <- switch(family, lognormal = function(t) pnorm(z(t), lower.tail = FALSE, log.p = TRUE),
                     loglogistic = function(t) plogis(z(t), lower.tail = FALSE, log.p = TRUE), function(t) -exp(z(t)))
  density <- switch(family, lognormal = dnorm(z(d$left), log = TRUE), loglogistic = dlogis(z(d$left), log = TRUE),
                    z(d$left) - exp(z(d$left))) - log(sigma * d$left)
  sum(ifelse(d$left == d$right, density, survival(d$left) + log(-expm1(survival(d$right) - survival(d$left)))))
}

as_intervals <- function(d) Surv(ifelse(d$left == 0, NA, d$left), ifelse(is.finite(d$right), d$right, NA), type = "interval2")

# No maximum exists if some age lies in every unit's interval, or if units seen once fail no more often with age.
has_no_maximum <- function(d) {
  seen_once <- all(d$left == 0 | d$cause == 0)
  max(d$left) <= min(d$right) || (seen_once && mean(log(d$right[d$cause > 0])) <= mean(log(d$left[d$cause == 0])))
}

check_fit <- function(d, family, accelerated = FALSE) {
  d <- copy(d)[, stress := match(group, LETTERS)]
  what <- paste0("`survreg`, ", family, if (accelerated) " against stress")
  # Each fit is mu at stress 0, the slope, sigma and the log-likelihood.
  mine <- ours(d, if (accelerated) "accelerated" else "fit", family)
  fit <- quietly(survreg(if (accelerated) as_intervals(d) ~ stress else as_intervals(d) ~ 1, d, dist = family,
                         control = list(rel.tolerance = 1e-13, maxiter = 200)))
  if (is.null(mine)) {
    # We also give no slope from failures at one stress, or where R's own search finds no end.
    none <- has_no_maximum(d) || (accelerated && (uniqueN(d$stress[d$cause > 0]) == 1 || fit$iter == 200))
    return(record(what, d, if (none) "none" else "differ"))
  }
  theirs <- unname(c(coef(fit), if (!accelerated) 0, fit$scale, fit$loglik[2]))
  # mu is judged in units of sigma, so that the unit of time plays no part.
  gap <- if (is.null(fit)) Inf else max(abs(mine[1:3] - theirs[1:3]) / mine[3], difference(mine[4], theirs[4], 1))
  reached <- function(fit) log_likelihood(d, family, fit[1] + fit[2] * d$stress, fit[3])
  higher <- difference(mine[4], reached(mine), 1) < 1e-9 && (is.null(fit) || !isTRUE(reached(theirs) > reached(mine)))
  record(what, d, if (isTRUE(gap < 1e-6)) "agree" else if (higher) "higher" else "differ", gap)
}

check_curve <- function(d) {
  group <- d$group[1]
  fit <- if (any(d$entry > 0)) {
    survfit(Surv(entry, left, cause > 0) ~ 1, d, conf.type = "log-log", timefix = FALSE)
  } else {
    survfit(Surv(left, cause > 0) ~ 1, d, conf.type = "log-log", timefix = FALSE)
  }
  falls <- fit$n.event > 0
  mine <- matrix(as.numeric(ours(d, "curve", group)), nrow = 4)
  theirs <- rbind(fit$time, fit$surv, fit$lower, fit$upper)[, falls, drop = FALSE]
  compare("`survfit`, curve and limits", d, mine[!is.na(theirs)], theirs[!is.na(theirs)])
  # R has no limits where the curve is 0, and we do.
  median <- unlist(quantile(fit, 0.5))
  # With late entry a limit can rise again. We take its first fall to a half, and quantile() may take a later one.
  if (any(d$entry > 0)) median[2:3] <- fit$time[c(which(fit$lower <= 0.5)[1], which(fit$upper <= 0.5)[1])]
  median[is.na(median)] <- Inf
  kept <- is.finite(median) | min(fit$surv) > 0
  compare("`survfit`, median and limits", d, ours(d, "median", group)[kept], median[kept])
  if (all(d$entry == 0)) {
    compare("`survfit`, restricted mean", d, ours(d, "mean", group), summary(fit, rmean = "individual")$table[["rmean"]])
  }
}

# R's iteration stops on a small step, so the two are judged by their likelihoods.
check_turnbull <- function(d) {
  reached <- function(time, survival) {
    at <- function(t, before = FALSE) ifelse(is.finite(t), c(1, survival)[findInterval(t, time, left.open = before) + 1], 0)
    sum(log(ifelse(d$left == d$right, at(d$left, TRUE), at(d$left)) - at(d$right)))
  }
  # Only the order of the ends matters, and R takes ends that are close for equal.
  ends <- sort(unique(c(0, d$left, d$right)))
  mine <- matrix(as.numeric(ours(d, "curve", d$group[1])), nrow = 4)
  ranked <- function(t) ifelse(is.finite(t), match(t, ends) - 1, Inf)
  d <- copy(d)[, c("left", "right") := list(ranked(left), ranked(right))]
  fit <- quietly(survfit(as_intervals(d) ~ 1))
  gain <- reached(ranked(mine[1, ]), mine[2, ]) - if (is.null(fit)) -Inf else reached(fit$time, fit$surv)
  record("`survfit`, Turnbull's log-likelihood", d, if (abs(gain) < 1e-6) "agree" else if (gain > 0) "higher" else "differ", abs(gain))
}

check_cox <- function(d, pair) {
  d <- d[group %in% pair][, x := as.integer(group == pair[1])]
  mine <- ours(d, "cox", paste(pair, collapse = ""))
  cox <- function(init, steps) {
    quietly(coxph(Surv(entry, left, cause > 0) ~ x, d, init = init,
                  control = coxph.control(eps = 1e-11, toler.chol = 1e-14, iter.max = steps, timefix = FALSE)))
  }
  fit <- cox(0, 100)
  beta <- if (is.null(fit)) NA else unname(coef(fit))
  if (is.null(mine)) return(record("`coxph`, hazard ratio", d, if (is.na(beta) || beta == 0) "none" else "differ"))
  if (is.finite(log(mine[1]))) {
    compare("`coxph`, hazard ratio", d, mine[1], exp(beta))
  } else {
    record("`coxph`, hazard ratio", d, if (is.na(beta) || beta * sign(log(mine[1])) > 10) "none" else "differ")
  }
  limits <- Filter(is.finite, log(mine[2:3]))
  compare("`coxph`, deviance at our limits", d, sapply(limits, function(limit) 2 * (fit$loglik[2] - cox(limit, 0)$loglik[1])),
          rep(qchisq(0.95, 1), length(limits)))
}

check_tests <- function(d) {
  mine <- ours(d, "log-rank")
  if (any(d$entry > 0)) {
    # survdiff takes no late entry. Without ties, Cox's score test is the same test.
    compare("`coxph`, score test with late entry", d, mine[1],
            quietly(coxph(Surv(entry, left, cause > 0) ~ group, d, control = coxph.control(timefix = FALSE)))$score, 1e-6)
    return()
  }
  # Ranks keep R from joining times that are merely close.
  test <- survdiff(Surv(frank(left, ties.method = "dense"), cause > 0) ~ group, d)
  df <- sum(test$exp > 0) - 1
  compare("`survdiff`", d, mine, c(test$chisq, df, pchisq(test$chisq, df, lower.tail = FALSE)), 1e-9)
  gray <- quietly(cuminc(d$left, d$cause, d$group))$Tests
  if (is.null(gray)) record("`cuminc`, Gray's test", d, "R fails")
  for (mode in rownames(gray)) {
    mine <- ours(d, "gray", mode)
    if (is.null(mine)) {
      record("`cuminc`, Gray's test", d, if (gray[mode, "stat"] < 0) "none" else "differ")
    } else {
      compare("`cuminc`, Gray's test", d, mine, gray[mode, "stat"], 1e-6)
    }
  }
}

for (d in split(units, by = "set")) {
  if (all(d$entry == 0)) {
    for (family in c("weibull", "lognormal", "loglogistic", "exponential")) check_fit(d, family)
    check_fit(d, "weibull", accelerated = TRUE)
  }
  if (any(d$cause > 0 & d$left < d$right)) {
    lapply(split(d, by = "group"), check_turnbull)
  } else {
    lapply(split(d, by = "group"), check_curve)
    combn(sort(unique(d$group)), 2, function(pair) check_cox(d, pair), simplify = FALSE)
    check_tests(d)
  }
}

outcomes <- rbindlist(outcomes)
cat(sprintf("\n%d data sets.\n\n", nrow(plan)))
cat("| Against | Cases | Agree | Largest difference | Ours has the higher likelihood | No estimate | R fails | Differ |\n")
cat("|---|---|---|---|---|---|---|---|\n")
writeLines(outcomes[, sprintf("| %s | %d | %d | %.1e | %d | %d | %d | %d |", what, .N, sum(outcome == "agree"),
                              max(0, difference[outcome == "agree"]), sum(outcome == "higher"), sum(outcome == "none"),
                              sum(outcome == "R fails"), sum(outcome == "differ")), keyby = what]$V1)
if (any(outcomes$outcome == "differ")) {
  print(plan[outcomes[outcome == "differ"], on = "set"])
  stop("Outlast and R differ.")
}
