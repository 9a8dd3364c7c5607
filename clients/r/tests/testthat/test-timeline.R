needs_engine()

timed_study <- function(methods, ...) {
  basket_study(
    baskets = c("Lung", "Colon"),
    size = 8,
    null_rate = 0.2,
    target_rate = 0.5,
    calibration = list(alpha = 0.1),
    design = design_futility(looks = 4, stop_at_most = 0),
    methods = methods,
    engine = list(trials = 1000),
    accrual = list(per_month = c(Colon = 0.5, Lung = 2), assessment = 2, ...)
  )
}

test_that("a timeline prints, summarises and plots", {
  result <- basket_timeline(timed_study(list(IM = method_im(), CPP = method_cpp()), max_months = 12))
  expect_equal(result$study$accrual$per_month, c(2, 0.5))
  expect_output(print(result), "Duration in months")
  expect_equal(summary(result)$duration_mean[1], result$methods[[1]]$scenarios[[1]]$duration$mean)
  expect_equal(nrow(summary(result)), 8)
  expect_true("recalibrated_rejection" %in% as.data.frame(result)$metric)
  for (type in c("enrolment", "duration", "looks", "rejection")) {
    expect_gt(nrow(ggplot2::layer_data(plot(result, type = type))), 0)
  }
})

test_that("a similarity written in R serves the sizes that a cap leaves", {
  methods <- list(mine = method_pairwise(function(n, y, other_n, other_y) 0 * n), IM = method_im())
  result <- basket_timeline(timed_study(methods, max_months = 9))
  expect_equal(result$methods[[1]]$scenarios[[3]]$rejection, result$methods[[2]]$scenarios[[3]]$rejection)
})

test_that("a plan states its accrual, and tabulates a function at every size that a cap allows", {
  mine <- method_pairwise(function(n, y, other_n, other_y) 0 * n + 0.5)
  plan <- basket_plan(timed_study(list(mine = mine), max_months = 9))
  expect_output(print(plan), "Error and power in calendar time")
  file <- write_study(timed_study(list(mine = mine), max_months = 9), withr::local_tempfile(fileext = ".yaml"))
  expect_s3_class(basket_timeline(file), "basketry_timeline")
})

test_that("an accrual that cannot end is refused", {
  study <- timed_study(method_im())
  study$accrual$per_month <- c(1, 0)
  expect_error(basket_timeline(study), "never end")
})

test_that("a listing with dates is analysed at a data cut-off", {
  patients <- data.frame(
    id = 1:7,
    cohort = c(rep("Lung", 6), "Colon"),
    response = c("PD", "PD", "SD", NA, "PR", "PR", "PR"),
    enrolled = as.Date("2025-01-06") + 20 * c(0:5, 1)
  )
  study <- timed_study(method_im())
  study$accrual$assessment <- 0
  cutoff <- as.Date("2025-04-01")
  expect_error(basket_analyze(patients, study = study, data_cutoff = cutoff), "dates of assessment")
  result <- expect_warnings(
    basket_analyze(patients, study = study, data_cutoff = cutoff, undated = "known", threshold = c(0.3, 0.4)),
    c("pending are left out of n.*1 in Lung", "Lung is past its look at 4 patients")
  )
  expect_equal(summary(result)$n, c(4, 1))
  expect_equal(summary(result)$pending_can_change, c(TRUE, FALSE))
  expect_equal(summary(result)$probability_above_0.4[2], stats::pbeta(0.4, 1.2, 0.8, lower.tail = FALSE))
})
