needs_engine()

# The similarity of the built-in cpp, whose figures this must then give.
calibrated <- function(n, y, other_n, other_y) 1 / (1 + exp(1) * max(n, other_n)^0.25 * abs(y / n - other_y / other_n))

expect_as_built_in <- function(run, ...) {
  figures <- function(plain, local) {
    found <- as.data.frame(run(small_study(methods = list(plain = plain, local = local), ...)))
    found[names(found) != "id"]
  }
  testthat::expect_equal(
    figures(method_pairwise(calibrated), method_pairwise(calibrated, a = 0.5)),
    figures(method_cpp(), method_local_pp_cpp(a = 0.5)),
    tolerance = 1e-10
  )
}

test_that("a function gives the figures of the method that it copies, in every task", {
  for (run in c(basket_compare, basket_plan, basket_tune, basket_size)) {
    expect_as_built_in(run)
  }
  expect_as_built_in(basket_compare, stopped_baskets_lend = TRUE)
  expect_as_built_in(basket_compare, design = design_posterior(looks = 5, futility = 0.3))
  expect_as_built_in(basket_compare, size = NULL, sample_size = NULL, design = design_simon_two_stage())
})

test_that("a function serves the other sizes of a plan's sensitivity, unless they would pass the limit", {
  rows <- function(method, ...) {
    plan <- basket_plan(small_study(methods = list(M = method), tune = NULL, sample_size = NULL, ...))
    as.data.frame(plan, sheet = "sensitivity")[-2]
  }
  expect_equal(rows(method_pairwise(calibrated)), rows(method_cpp()), tolerance = 1e-10)
  halves <- list(size_factors = list(c(Lung = 1, Colon = 0.65, Thyroid = 1.5)))
  expect_equal(rows(method_pairwise(calibrated), sensitivity = halves), rows(method_cpp(), sensitivity = halves))
  large <- basket_study(baskets = 2, size = 300, null_rate = 0.15, scenarios = list(c(0.15, 0.2)))
  large$methods <- list(M = method_pairwise(calibrated, cutoff = 0.9))
  expect_equal(basketry:::size_pairs("plan", list(study = large)), cbind(300, 300))
})

test_that("a function serves a trial that missed its sizes, or is still open", {
  counts <- transform(small_counts, n = c(13, 9, 7))
  missed <- paste(counts$basket, "is complete with", counts$n, "patients where", small_counts$n, "were planned")
  expect_as_built_in(function(study) {
    expect_warnings(basket_analyze(counts, study, final = TRUE, sensitivity = TRUE), missed)
  })
  expect_as_built_in(function(study) {
    expect_warnings(
      basket_analyze(counts, study, status = c(Colon = "open", Thyroid = "open")),
      c(missed[1], "Colon is past its look at 5 patients")
    )
  })
  alone <- function(method) summary(basket_analyze(counts, null_rate = 0.15, alpha = 0.1, method = method))[-1]
  expect_equal(alone(method_pairwise(calibrated)), alone(method_cpp()), tolerance = 1e-10)
})

test_that("sizes that were not foreseen are learnt from the engine's refusals", {
  study <- small_study(methods = list(local = method_pairwise(calibrated)))
  unforeseen <- basketry:::run_tabulated("compare", list(study = study), matrix(0, 0, 2))
  expect_identical(unforeseen$methods, basket_compare(study)$methods)
})

test_that("the borrower comes first", {
  from_larger <- method_pairwise(function(n, y, other_n, other_y) other_n > n)
  result <- basket_analyze(small_counts[1:2, ], null_rate = 0.15, method = from_larger)
  weights <- as.data.frame(result, sheet = "weights")
  expect_identical(weights$weight[weights$borrower != weights$lender], c(0, 1))
})

test_that("a table may pass the limits of other study files, and be written and read", {
  study <- basket_study(baskets = 2, size = 200, null_rate = 0.15, scenarios = list(c(0.15, 0.2)))
  study$methods <- list(M = method_pairwise(calibrated, cutoff = 0.9))
  file <- write_study(study, withr::local_tempfile(fileext = ".yaml"))
  expect_gt(file.size(file), 2^20)
  read <- read_study(file)
  expect_identical(dim(read$methods$M$similarities), as.integer(c(161^2 + 201^2 + 241^2, 5)))
  study$methods <- list(M = method_cpp(cutoff = 0.9))
  expect_equal(summary(basket_compare(read))[-2], summary(basket_compare(study))[-2], tolerance = 1e-10)
})

test_that("a function at fault is refused with its pair", {
  run <- function(similarity, ...) basket_compare(small_study(methods = list(local = method_pairwise(similarity)), ...))
  expect_error(run(function(n, y, other_n, other_y) y / y), "gave NaN at n = [0-9]+, y = 0", class = "basketry_refusal")
  expect_error(run(function(n, y, other_n, other_y) stop("no")), "failed at n = ", class = "basketry_refusal")
  expect_error(run(calibrated, size = 500), "limit of 150000", class = "basketry_refusal")
  short <- method_pp_table(data.frame(s = 1, n = 12, y = 0, other_n = 10, other_y = 0))
  both <- list(local = method_pairwise(calibrated), short = short)
  expect_error(basket_compare(small_study(methods = both)), "short$similarities: it has no row", fixed = TRUE)
})
