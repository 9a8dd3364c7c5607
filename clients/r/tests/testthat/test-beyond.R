needs_engine()

three <- function(...) {
  basket_study(
    baskets = c("A", "B", "C"),
    size = c(16, 14, 10),
    null_rate = 0.15,
    target_rate = 0.4,
    calibration = list(alpha = 0.1, digits = 3),
    scenarios = list(S1 = 0.15, S2 = c(0.4, 0.15, 0.4)),
    ...
  )
}

test_that("a mixture from RBesT is the same as its rows", {
  # As RBesT::mixbeta() makes it. With three components, only the names of its rows tell which way it lies.
  rows <- rbind(c(0.5, 34, 103), c(0.3, 12, 50), c(0.2, 1, 1))
  mix <- structure(t(rows), dimnames = list(c("w", "a", "b"), paste0("comp", 1:3)), class = c("betaMix", "mix"))
  analyse <- function(components) {
    data <- data.frame(basket = c("A", "B"), n = 24, responses = 12)
    summary(basket_analyze(data, null_rate = 0.3, method = method_mixture(components)))$probability
  }
  expect_equal(analyse(mix), rep(0.745379975, 2), tolerance = 1e-8)
  expect_equal(analyse(rows), analyse(mix))
  expect_equal(analyse(list(B = mix, A = rbind(c(1, 1, 1)))), c(1 - pbeta(0.3, 13, 13), 0.745379975), tolerance = 1e-8)
})

test_that("external cohorts are a list or a data frame", {
  cutoffs <- function(external) {
    design <- design_futility(looks = 7, stop_at_most = 0)
    study <- three(design = design, methods = method_local_pp_peb(a = 1, delta = 0.4), external = external)
    basket_compare(study)$methods[[1]]$cutoffs
  }
  expect_equal(cutoffs(list(Earlier = c(n = 30, responses = 11))), c(0.977, 0.967, 0.946))
  expect_equal(cutoffs(data.frame(name = "Earlier", n = 30, responses = 11, null_rate = NA)), c(0.977, 0.967, 0.946))
})

test_that("a rule for toxicity is planned, drawn and applied", {
  rule <- list(looks = list(6, 6, 5), stop_at_least = 4, acceptable = 0.2, rates = c(S2 = 0.5))
  study <- three(methods = method_im(), toxicity = rule)
  plan <- basket_plan(study)
  expect_equal(plan$methods[[1]]$scenarios[[2]]$toxicity_stop, 1 - pbinom(3, c(6, 6, 5), 0.5))
  expect_s3_class(ggplot2::ggplot_build(plot(plan, type = "toxicity")), "ggplot_built")
  data <- data.frame(basket = c("A", "B", "C"), n = c(6, 6, 2), responses = 1, toxicities = c(4, 1, 0))
  expect_equal(summary(basket_analyze(data, study = study, interim = TRUE))$action[1], "stop_for_toxicity")
})

test_that("the plot of an analysis has the population", {
  data <- data.frame(basket = c("A", "B", "C"), n = 10, responses = c(1, 5, 7))
  result <- basket_analyze(data, null_rate = 0.2, method = method_bhm())
  expect_equal(levels(plot(result)$data$basket)[4:6], c("All patients", "Typical rate", "A new tumour type"))
  expect_equal(as.data.frame(result, sheet = "population")$median[2], result$methods[[1]]$population$new_basket$median)
})
