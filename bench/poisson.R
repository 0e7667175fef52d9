# The yardstick for the Poisson Lee-Carter fit: the same model in gnm, which StMoMo uses.
#
#   Rscript bench/poisson.R COUNTS.csv
#
# BenchmarkPoissonLeeCarter in engine/mortality writes the counts. Like Lexis, gnm is timed with a start from the
# decomposition of the log rates, which is faster than its random one. This prints the deviance and the least CPU
# seconds of three fits.
suppressPackageStartupMessages(library(gnm))
counts <- read.csv(commandArgs(trailingOnly = TRUE)[1])
counts$age <- factor(counts$age)
counts$year <- factor(counts$year)

fit <- function() {
  logs <- matrix(log(pmax(counts$deaths, 0.5) / counts$exposure), nrow = nlevels(counts$age))
  first <- svd(logs - rowMeans(logs), nu = 1, nv = 1)
  gnm(deaths ~ Mult(age, year), eliminate = age, offset = log(exposure), family = poisson, data = counts,
      start = c(first$u, first$d[1] * first$v), verbose = FALSE)
}

seconds <- Inf
for (run in 1:3) {
  used <- system.time(model <- fit())
  seconds <- min(seconds, used[["user.self"]] + used[["sys.self"]])
}
stopifnot(model$converged)
cat(sprintf("%.4f deviance %.3f s\n", deviance(model), seconds))
