# The CPU seconds that BasketTrial takes for each of the nine rows, local-PP-PEB1 first.
# Arguments: the library that holds it, and the trials for each scenario.
given <- commandArgs(trailingOnly = TRUE)
library(BasketTrial, lib.loc = given[1])

truths <- matrix(
  ncol = 5,
  byrow = TRUE,
  c(
    15,
    15,
    15,
    15,
    15,
    15,
    15,
    15,
    30,
    30,
    15,
    30,
    30,
    30,
    30,
    15,
    30,
    30,
    45,
    45,
    15,
    45,
    45,
    45,
    45,
    30,
    30,
    30,
    30,
    30
  )
) /
  100
trials <- generate.data(N = cbind(rep(10, 5), 25), ORRs = truths, ntrial = as.integer(given[2]))

local <- function(similarity, a, delta) list(ModelFit = "localPP", method = similarity, a = a, delta = delta)
jsd <- function(epsilon) list(ModelFit = "JSD", epsilon = epsilon, tau = 0.5)
rows <- list(
  local("PEB", 0.9, 0.4),
  local("PEB", 0.35, 0.4),
  local("PEB", 4, 1),
  local("GEB", 3, 0.4),
  local("GEB", 0.45, 0.4),
  local("GEB", 4, 1),
  jsd(3),
  jsd(6.5),
  list(ModelFit = "Independent")
)

for (row in rows) {
  used <- system.time({
    fits <- do.call(post.infer, c(list(trials, pnull = rep(0.15, 5), stopbounds = matrix(1, 5, 1)), row))
    get.Q.bwer(fits, alpha = 0.1, digits = 3, Qclust = rep(1, 5))
  })
  cat("result", used[["user.self"]] + used[["sys.self"]], "\n")
}
