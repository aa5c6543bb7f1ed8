#!/usr/bin/env Rscript
# Checks that Outlast agrees with R, then times whole commands of both in the same run.
# Usage: Rscript benchmarks/compare.R [agreement] [speed] [scaling]      (from the top of the checkout; by default all)
# Needs Debian's r-cran-survival, r-cran-cmprsk, r-cran-data.table and time.
suppressMessages({ library(survival); library(cmprsk); library(data.table) })
parts <- commandArgs(trailingOnly = TRUE)
if (length(parts) == 0) parts <- c("agreement", "speed", "scaling")
stopifnot(parts %in% c("agreement", "speed", "scaling"))
stopifnot(system2("./outlast", "--version") == 0) # builds the app, and its class archive
app <- "app/target/unpacked/outlast/bin/outlast"

saved <- function(rows) {
  file <- tempfile(fileext = ".csv")
  fwrite(rows, file)
  file
}

# Three Weibull modes under uniform censoring; cause 0 is censored.
modes <- function(n, digits = 6) {
  set.seed(1)
  latent <- cbind(runif(n, 0, 3000), rweibull(n, 1.5, 1500), rweibull(n, 0.9, 3000), rweibull(n, 3, 1800))
  first <- max.col(-latent, "first")
  data.table(time = round(latent[cbind(seq_len(n), first)], digits), cause = first - 1L)
}

two_groups <- function(n) {
  set.seed(2)
  data.table(time = c(rexp(n, 1.15), rexp(n, 1)), group = rep(c("X", "Y"), each = n))
}

# A fleet stopped at one time, with groups and modes, so that every method applies.
fleet <- function(n) {
  set.seed(3)
  life <- round(rexp(n, 1 / 1000), 6)
  failed <- life < 2500
  data.table(time = pmin(life, 2500), status = as.integer(failed), group = sample(c("A", "B"), n, TRUE),
             cause = ifelse(failed, sample(c("seal", "shaft", "wire"), n, TRUE), NA))
}

table_of <- function(...) {
  file <- tempfile(fileext = ".csv")
  stopifnot(system2(app, c(..., "--output", file), stderr = FALSE) == 0)
  fread(file)
}

agree <- function(what, ours, theirs) {
  stopifnot(length(ours) > 0, length(ours) == length(theirs))
  worst <- max(abs(ours - theirs) / pmax(abs(theirs), 1e-300))
  cat(sprintf("| %s | %d | %.1e |\n", what, length(ours), worst))
  stopifnot(worst < 1e-9)
}

# Wall seconds and peak resident megabytes of one process.
measure <- function(command, env = character()) {
  log <- tempfile()
  start <- Sys.time()
  status <- system2("/usr/bin/time", c("-f", "%M", "-o", log, command), stdout = FALSE, env = env)
  seconds <- as.numeric(Sys.time() - start, units = "secs")
  stopifnot(status == 0)
  c(seconds, as.numeric(readLines(log)) / 1024)
}

# The two commands take turns, so that a change in the machine's load falls on both. Returns their medians.
race <- function(first, second, runs, env = character()) {
  apply(replicate(runs, c(measure(first, env), measure(second, env))), 1, median)
}

beside_r <- function(job, ours, r_code, runs) {
  m <- race(c(app, ours), c("Rscript", "-e", shQuote(r_code)), runs)
  cat(sprintf("| %s | %.2f s, %.0f MB | %.2f s, %.0f MB | %.1fx |\n", job, m[1], m[2], m[3], m[4], m[3] / m[1]))
}

cause_options <- c("--cause", "cause", "--censored", "0")

if ("agreement" %in% parts) {
  cat("\n| Quantity | Values | Largest relative difference from R |\n|---|---|---|\n")
  for (case in list(list("tied", modes(5000, 0)), list("1 million rows", modes(1e6)))) {
    rows <- case[[2]]
    arguments <- c("npi-competing-risks", saved(rows), cause_options)
    unit <- table_of(arguments, "--table", "survival")[is.na(mode)]
    curve <- survfit(Surv(time, cause > 0) ~ 1, rows, timefix = FALSE)
    agree(paste0("Kaplan-Meier, ", case[[1]]), unit$kaplan_meier, summary(curve, times = unit$time)$surv)
    agree(paste0("Cumulative incidence, ", case[[1]]), table_of(arguments, "--table", "modes")$cumulative_incidence,
          unname(sapply(cuminc(rows$time, rows$cause), function(mode) tail(mode$est, 1))))
  }
  for (n in c(10, 60, 150)) {
    rows <- two_groups(n)
    tests <- table_of("classical-precedence", saved(rows), "--exact", "--table", "tests")[startsWith(test, "wilcoxon")]
    agree(sprintf("Rank-sum p-values, %d by %d", n, n), tests$p,
          rep(wilcox.test(time ~ group, rows, alternative = "less", exact = TRUE)$p.value, 3))
  }
}

if ("speed" %in% parts) {
  cat("\n| Job | Outlast | R | Ratio |\n|---|---|---|---|\n")
  beside_r("`npi-precedence`, 20 rows", c("npi-precedence", "examples/data/insulating-fluid.csv"), "library(survival)", 11)
  file <- saved(modes(1e6))
  beside_r("`npi-competing-risks`, 1 million rows, 3 modes", c("npi-competing-risks", file, cause_options),
           sprintf("d <- data.table::fread('%s'); x <- cmprsk::cuminc(d$time, d$cause)", file), 7)
  rows <- two_groups(300)
  rank_sum <- wilcox.test(time ~ group, rows, exact = FALSE)$statistic
  beside_r("Five precedence tests, exact, 300 by 300", c("classical-precedence", saved(rows), "--exact"),
           sprintf("pwilcox(%d, 300, 300)", rank_sum), 3)
}

if ("scaling" %in% parts) {
  cat("\n| Command, in a 1 GB heap | 1 million rows | 10 million rows | Growth in time | In memory |\n|---|---|---|---|---|\n")
  small <- saved(fleet(1e6))
  large <- saved(fleet(1e7))
  for (command in c("npi-precedence", "npi-competing-risks", "classical-precedence", "exponential-umvue",
                    "masked-selection", "ubact", "run")) {
    m <- race(c(app, command, small), c(app, command, large), 3, "JAVA_OPTS=-Xmx1g")
    cat(sprintf("| `%s` | %.2f s, %.0f MB | %.2f s, %.0f MB | %.1fx | %.1fx |\n", command, m[1], m[2], m[3], m[4],
                m[3] / m[1], m[4] / m[2]))
  }
}
