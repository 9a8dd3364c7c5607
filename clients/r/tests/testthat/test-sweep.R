needs_engine()

swept <- function(local) {
  basket_sweep(basket_study(
    baskets = 2,
    size = 11,
    null_rate = 0.2,
    target_rate = 0.5,
    scenarios = "balanced",
    calibration = list(alpha = 0.1, digits = 3, bwer_max = 0.16),
    methods = list(IM = method_im(), local = local),
    sweep = list(factors = list(size = c(11, 16)), grids = list(local = list(a = c(0.25, 2))))
  ))
}

test_that("a sweep has a row for each design and method, and its pictures", {
  result <- swept(method_local_pp_peb(delta = 0.4))
  cells <- summary(result)
  expect_identical(cells$best_a, c(NA, 0.25, NA, 0.25))
  # From an independent enumeration.
  expect_equal(cells$tpr_avg, c(0.725585938, 0.816879993, 0.894943237, 0.90946319), tolerance = 1e-7)
  expect_identical(as.data.frame(result, sheet = "ranking")$label, c("local", "IM"))
  expect_identical(nrow(ggplot2::layer_data(plot(result), 2)), 4L)
  expect_equal(sort(ggplot2::layer_data(plot(result, factor = "size"), 2)$y), sort(cells$tpr_avg))
})

test_that("a similarity in R is tabulated for the sizes of every design", {
  result <- swept(method_pairwise(function(n, y, other_n, other_y) 1 - abs(y / n - other_y / other_n), a = 1))
  expect_identical(summary(result)$method, rep(c("IM", "local"), 2))
})
