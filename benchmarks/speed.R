#!/usr/bin/env Rscript
# Times whole commands of Outlast beside their peers, taking turns, and prints a Markdown table.
# Usage: Rscript benchmarks/speed.R [JOB...] [--scale=0.01] [--page=docs/performance.md]    (from the top of the checkout)
#   JOB      some of the jobs below; by default all, which takes about eight minutes
#   --scale  shrinks the inputs, to try the script
#   --page   also puts the table into that page, between its two "speed.R" comments
# Needs Debian's r-cran-survival, r-cran-cmprsk, r-cran-data.table, python3-pandas, python3-statsmodels and time.
# PYTHON names the Python that has them, by default /usr/bin/python3.
source("benchmarks/inputs.R")
words <- commandArgs(trailingOnly = TRUE)
option <- function(name, default) {
  given <- words[startsWith(words, paste0("--", name, "="))]
  if (length(given) == 0) default else sub("^[^=]*=", "", given[1])
}
scale <- as.numeric(option("scale", 1))
python <- Sys.getenv("PYTHON", "/usr/bin/python3")

scaled <- function(n, least = 2) max(least, round(n * scale))
counted <- function(n) format(n, big.mark = ",", scientific = FALSE)

# A fleet stopped at one time, with groups and modes, so that every method applies.
fleet <- function(n, groups = c("A", "B"), causes = c("seal", "shaft", "wire")) {
  set.seed(3)
  life <- round(rexp(n, 1 / 1000), 6)
  failed <- life < 2500
  data.table(time = pmin(life, 2500), status = as.integer(failed), group = sample(groups, n, TRUE),
             cause = fifelse(failed, sample(causes, n, TRUE), NA_character_))
}

parts_file <- function(parts) saved(fleet(100 * parts)[, part := sprintf("P%05d", rep(seq_len(parts), each = 100))])

outlast <- function(label, ..., heap = NULL) {
  list(label = label, words = c(app, ...), env = if (is.null(heap)) character() else paste0("JAVA_OPTS=-Xmx", heap))
}
in_r <- function(label, code) list(label = label, words = c("Rscript", "-e", shQuote(code)), env = character())
in_python <- function(label, code) list(label = label, words = c(python, "-c", shQuote(code)), env = character())
statsmodels <- function(file) in_python("pandas and statsmodels' `CumIncidenceRight`", sprintf(paste(
  "import pandas; from statsmodels.duration.survfunc import CumIncidenceRight;",
  "d = pandas.read_csv('%s'); CumIncidenceRight(d['time'].values, d['cause'].values)"), file))

# Each job makes its input, and gives the command to time followed by the one to set beside it.
jobs <- list(
  "small-file" = function() list(
    outlast("`run`, 20 rows", "run", "examples/data/insulating-fluid.csv"),
    in_r("R, only `library(survival)`", "library(survival)")),
  "competing-risks" = function() {
    n <- scaled(1e6)
    file <- saved(modes(n))
    list(outlast(sprintf("`npi-competing-risks`, %s rows, 3 modes", counted(n)), "npi-competing-risks", file, cause_options),
         statsmodels(file))
  },
  "cuminc" = function() {
    file <- saved(modes(scaled(1e6)))
    list(outlast("The same", "npi-competing-risks", file, cause_options),
         in_r("R, `fread` and `cuminc`", sprintf("d <- data.table::fread('%s'); x <- cmprsk::cuminc(d$time, d$cause)", file)))
  },
  "with-ids" = function() {
    file <- saved(modes(scaled(1e6))[, id := .I])
    list(outlast("The same with a column of ids", "npi-competing-risks", file, cause_options), statsmodels(file))
  },
  "life-fit" = function() {
    n <- scaled(1e6)
    set.seed(4)
    life <- rweibull(n, 1.8, 1000)
    end <- runif(n, 1, 2000)
    file <- saved(data.table(time = round(pmin(life, end), 6), status = as.integer(life <= end)))
    list(outlast(sprintf("`life-fit` with likelihood limits, %s rows", counted(n)), "life-fit", file),
         in_r("R, `fread` and `survreg`", sprintf(
           "library(survival); x <- survreg(Surv(time, status) ~ 1, data.table::fread('%s'))", file)))
  },
  "precedence" = function() {
    n <- scaled(300, 20)
    rows <- two_groups(n)
    list(outlast(sprintf("Five precedence tests, exact, %d by %d", n, n), "classical-precedence", saved(rows), "--exact"),
         in_r("R, one `pwilcox`", sprintf("pwilcox(%d, %d, %d)", wilcox.test(time ~ group, rows, exact = FALSE)$statistic, n, n)))
  },
  "strata" = function() {
    n <- scaled(100)
    file <- parts_file(n)
    list(outlast(sprintf("`run --by`, %s strata of 100 units", counted(n)), "run", file, "--by", "part"),
         outlast("`npi-competing-risks --by`", "npi-competing-risks", file, "--by", "part"))
  },
  "many-strata" = function() {
    n <- scaled(1000)
    list(outlast(sprintf("`run --by`, %s strata of 100 units, 1 GB heap", counted(10 * n)), "run", parts_file(10 * n),
                 "--by", "part", heap = "1g"),
         outlast("A tenth of the strata", "run", parts_file(n), "--by", "part", heap = "1g"))
  },
  "many-rows" = function() {
    n <- scaled(1e6)
    list(outlast(sprintf("`run`, %s rows, 1 GB heap", counted(10 * n)), "run", saved(fleet(10 * n)), heap = "1g"),
         outlast("A tenth of the rows", "run", saved(fleet(n)), heap = "1g"))
  },
  "many-labels" = function() {
    n <- scaled(1e7)
    groups <- scaled(1e4)
    rows <- fleet(n, sprintf("G%05d", seq_len(groups)), sprintf("mode%02d", 1:20))
    list(outlast(sprintf("`inspect`, %s rows in %s groups with 20 modes", counted(n), counted(groups)), "inspect", saved(rows)),
         outlast("The same rows in two groups", "inspect", saved(rows[, group := sample(c("G00001", "G00002"), n, TRUE)])))
  },
  "intervals" = function() {
    n <- scaled(1e6)
    plain <- fleet(n)[, .(time = time + 1, status, group)]
    shaped <- plain[, .(entry = round(time * runif(n, 0, 0.5), 6), left = round(time * runif(n, 0.5, 0.99), 6),
                        right = fifelse(status == 1, time, NA_real_), group)]
    list(outlast(sprintf("`inspect`, %s rows with intervals and entries", counted(n)), "inspect", saved(shaped)),
         outlast("Plain times", "inspect", saved(plain)))
  })

# Wall seconds and peak resident megabytes of one process.
measure <- function(command) {
  usage <- tempfile()
  errors <- tempfile()
  start <- Sys.time()
  status <- system2("/usr/bin/time", c("-f", "%M", "-o", usage, command$words), stdout = FALSE, stderr = errors, env = command$env)
  seconds <- as.numeric(Sys.time() - start, units = "secs")
  if (status != 0) stop(paste(c(command$label, head(readLines(errors), 5)), collapse = "\n"), call. = FALSE)
  c(seconds, as.numeric(readLines(usage)) / 1024)
}

# The commands take turns, so that a change in the machine's load falls on all, for up to 21 rounds or about 45 seconds.
table_rows <- function(commands) {
  rounds <- list()
  spent <- 0
  while (length(rounds) == 0 || (length(rounds) < 21 && spent * (1 + 1 / length(rounds)) < 45 * sqrt(scale))) {
    rounds <- c(rounds, list(sapply(commands, measure)))
    spent <- spent + sum(rounds[[length(rounds)]][1, ])
  }
  medians <- apply(simplify2array(rounds), c(1, 2), median)
  cost <- sprintf("%.2f s, %s MB", medians[1, ], sapply(round(medians[2, ]), counted))
  ratio <- medians[1, 1] / medians[1, -1]
  sprintf("| %s | %s | %s | %s | %s | %d |", commands[[1]]$label, cost[1], sapply(commands[-1], `[[`, "label"), cost[-1],
          ifelse(ratio < 1, sprintf("%.1f times as fast", 1 / ratio), sprintf("%.1f times as long", ratio)), length(rounds))
}

chosen <- words[!grepl("^--(scale|page)=", words)]
if (length(chosen) == 0) chosen <- names(jobs)
if (!all(chosen %in% names(jobs))) stop("The jobs are ", paste(names(jobs), collapse = ", "), call. = FALSE)
app <- built_app()

lines <- c("| Job | Outlast takes | Beside it | That takes | Ratio | Rounds |", "|---|---|---|---|---|---|")
writeLines(lines)
failed <- FALSE
for (job in chosen) {
  rows <- tryCatch(table_rows(jobs[[job]]()), error = function(e) {
    message(job, " failed: ", conditionMessage(e))
    failed <<- TRUE
    character()
  })
  writeLines(rows)
  lines <- c(lines, rows)
  unlink(list.files(tempdir(), full.names = TRUE))
}

page <- option("page", "")
if (nzchar(page) && !failed) {
  text <- readLines(page)
  marks <- grep("^<!--.*speed\\.R.*-->$", text)
  stopifnot(length(marks) == 2)
  writeLines(c(text[seq_len(marks[1])], "", lines, "", text[marks[2]:length(text)]), page)
}
quit(status = as.integer(failed))
