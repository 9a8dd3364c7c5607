needs_engine()

study <- basket_study(
  baskets = c("A", "B", "C"),
  size = 15,
  null_rate = 0.2,
  target_rate = 0.45,
  design = design_futility(looks = 7, stop_at_most = 0),
  calibration = list(alpha = 0.1, digits = 3),
  methods = list(local = method_local_pp_peb(a = 0.9, delta = 0.4)),
  no_go = 0.1,
  beliefs = list(
    list(weight = 0.4, rates = 0.2),
    list(weight = 0.6, rates = list(C = 0.2, A = list(beta = c(6, 9)), B = list(beta = c(6, 9))))
  )
)

test_that("a plan has its assurance, curves and sensitivity as data frames, and draws its curves", {
  plan <- basket_plan(study)
  # From an independent implementation.
  expect_equal(as.data.frame(plan, sheet = "assurance")$promising, c(0.42663062, 0.42663062, 0.142873566))
  expect_equal(nrow(as.data.frame(plan, sheet = "power_curves")), 3 * 101)
  expect_identical(as.data.frame(plan, sheet = "sensitivity")$change[1], "As planned")
  expect_true("no_go" %in% as.data.frame(plan, sheet = "results")$metric)
  expect_equal(nrow(ggplot2::ggplot_build(plot(plan, type = "power"))$data[[1]]), 3 * 3 * 101)
})

test_that("searches take values that are named after the baskets", {
  study$sample_size <- list(
    method = "local",
    scenario = "3 active",
    power = c(C = 0.99, A = 0.5, B = 0.5),
    from = 12,
    to = 13,
    fixed = "C"
  )
  study$tune <- list(method = "local", grid = list(a = list(0.5, c(C = 2, A = 1, B = 1))))
  expect_warning(sized <- basket_size(study), "fixed size")
  expect_identical(sized$limiting, "C")
  expect_s3_class(ggplot2::ggplot_build(plot(sized)), "ggplot_built")
  tuned <- basket_tune(study)
  expect_equal(tuned$points[[2]]$parameters$a, c(1, 1, 2))
  expect_equal(nrow(summary(tuned)), 2)
})
