# The app and the seeded data that compare.R and speed.R share.
suppressMessages(library(data.table))

# The app of this checkout, built if need be, unless OUTLAST names another launcher.
built_app <- function() {
  given <- Sys.getenv("OUTLAST")
  stopifnot(system2(if (nzchar(given)) given else "./outlast", "--version", stdout = FALSE) == 0)
  if (nzchar(given)) given else "app/target/unpacked/outlast/bin/outlast"
}

saved <- function(rows) {
  file <- tempfile(fileext = ".csv")
  fwrite(rows, file)
  file
}

cause_options <- c("--cause", "cause", "--censored", "0")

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
