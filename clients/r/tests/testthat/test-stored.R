# The file was saved by version 1.1, and is never rewritten.
stored <- readRDS(test_path("stored", "1.1.rds"))

test_that("a result that a release saved is printed, summarised and plotted with no engine", {
  expect_output(print(stored$result), "Overall")
  expect_equal(summary(stored$result)$fpr[1], stored$result$methods[[1]]$summary$fpr)
  expect_s3_class(ggplot2::ggplot_build(plot(stored$result)), "ggplot_built")
})

test_that("a result that a release saved gives its figures and its report, and its study opens", {
  needs_engine()
  then <- summary(stored$result)
  expect_equal(summary(basket_compare(stored$result))[names(then)], then, tolerance = 1e-8)
  expect_equal(summary(basket_compare(stored$study))$method, then$method)
  expect_gt(file.size(write_report(stored$result, tempfile(fileext = ".docx"))), 0)
})
