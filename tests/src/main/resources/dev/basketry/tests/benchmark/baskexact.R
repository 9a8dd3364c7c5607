# The wall seconds that baskexact takes for five baskets of 25, and then its rejection rates.
# Argument: the library that holds it.
library(baskexact, lib.loc = commandArgs(trailingOnly = TRUE)[1])

used <- system.time(
  found <- toer(
    setupOneStageBasket(k = 5, p0 = 0.2),
    p1 = c(0.2, 0.2, 0.2, 0.5, 0.5),
    n = 25,
    lambda = 0.99,
    weight_fun = weights_cpp,
    weight_params = list(a = 2, b = 2),
    results = "group"
  )
)
cat("result", used[["elapsed"]], format(found$rejection_probabilities, digits = 15), "\n")
