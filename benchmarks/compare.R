#!/usr/bin/env Rscript
# Checks that Outlast agrees with R, and fails if it does not.
# Usage: Rscript benchmarks/compare.R [papers] [standard]      (from the top of the checkout; by default both)
# Needs Debian's r-cran-survival, r-cran-cmprsk and r-cran-data.table.
suppressMessages({ library(survival); library(cmprsk) })
source("benchmarks/inputs.R")
parts <- commandArgs(trailingOnly = TRUE)
if (length(parts) == 0) parts <- c("papers", "standard")
stopifnot(parts %in% c("papers", "standard"))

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

if ("papers" %in% parts) {
  app <- built_app()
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

if ("standard" %in% parts) source("benchmarks/standard-methods.R")
