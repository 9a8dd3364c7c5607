needs_engine()

echo <- function(...) basket_compare(small_study(..., tune = NULL, sample_size = NULL))$study

test_that("a vector of length one is a list where a list is due", {
  found <- echo(baskets = "Lung", size = 12, scenarios = list(only = 0.3), methods = method_im())
  expect_identical(found$baskets, "Lung")
  expect_named(found$methods, "im")
})

test_that("a list has an item for each basket, and a vector serves all", {
  own <- echo(design = design_futility(looks = list(4, 5, 6), stop_at_most = 0))
  expect_identical(own$design$looks, list(4L, 5L, 6L))
  shared <- echo(design = design_futility(looks = c(4, 5, 6), stop_at_most = c(0, 0, 0)))
  expect_identical(shared$design$looks, 4:6)
})

test_that("values that are named after the baskets are matched by name", {
  found <- echo(
    baskets = factor(c("Lung", "Colon", "Thyroid")),
    size = c(Thyroid = 8, Lung = 12, Colon = 10),
    prior = rbind(Colon = c(2, 2), Lung = c(1, 1), Thyroid = c(3, 3)),
    calibration = c(alpha = 0.2),
    methods = method_local_pp_peb(a = c(Colon = 2, Thyroid = 3, Lung = 1)),
    scenarios = data.frame(name = c("one", "none"), Colon = 0.15, Lung = c(0.4, 0.15), Thyroid = 0.15)
  )
  expect_identical(found$size, c(12L, 10L, 8L))
  expect_identical(found$prior, list(c(1, 1), c(2, 2), c(3, 3)))
  expect_identical(found$methods[[1]]$a, c(1, 2, 3))
  expect_identical(found$scenarios, list(one = c(0.4, 0.15, 0.15), none = rep(0.15, 3)))
  expect_identical(echo(baskets = 2, size = c(B2 = 8, B1 = 12))$size, c(12L, 8L))
  expect_identical(echo(baskets = 3, size = c(others = 9, B2 = 8))$size, c(9L, 8L, 9L))
  looks <- design_futility(looks = list(B1 = 4, others = c(3, 6)), stop_at_most = list(B1 = 0, others = 0:1))
  expect_identical(echo(baskets = 2, size = 12, design = looks)$design$stop_at_most, list(0L, 0:1))
  by_name <- method_local_pp_peb(a = structure(c(2, 3), names = c(small_counts$basket[2], "others")))
  expect_identical(basket_analyze(small_counts, null_rate = 0.15, method = by_name)$study$methods[[1]]$a, c(3, 2, 3))
  expect_error(echo(size = c(Lung = 12, Colon = 10, Thyriod = 8)), "Thyriod", class = "basketry_refusal")
})

test_that("a rate from seq() is the rate that it prints as", {
  rate <- seq(0.05, 0.3, by = 0.05)[3]
  expect_gt(rate, 0.15)
  expect_identical(echo(scenarios = list(rate))$scenarios, list(S1 = rep(0.15, 3)))
})

test_that("NA is refused where it stands, and never taken for a default", {
  expect_error(echo(methods = list(M = method_jsd(tau = NA))), "study$methods$M$tau: it holds NA", fixed = TRUE)
  counts <- transform(small_counts, responses = c(5, NA, 3))
  expect_error(basket_analyze(counts, null_rate = 0.15), "data, row 2", class = "basketry_refusal")
})

test_that("names in any script stay as they are", {
  baskets <- c("\u80ba\u764c", iconv("C\u00f4lon", "UTF-8", "latin1"), "=1, \"x\" \\ #\U0001f9ec")
  methods <- structure(list(method_im(), method_im()), names = c("\u041c: 1", "true"))
  result <- basket_compare(small_study(baskets = baskets, methods = methods, tune = NULL, sample_size = NULL))
  expect_identical(result$study$baskets, enc2utf8(baskets))
  expect_identical(summary(result)$method, names(methods))
  counts <- tibble::tibble(basket = factor(baskets), n = factor(c(20, 18, 9)), responses = c(7L, 2L, 0L))
  found <- summary(basket_analyze(counts, null_rate = 0.15, method = "im"))
  expect_identical(found$basket, enc2utf8(baskets))
  expect_identical(found$n, c(20L, 18L, 9L))
})

test_that("a data frame may have a row for each patient", {
  patients <- data.frame(
    id = rep(1:6, 2),
    cohort = c("A", "B"),
    param = rep(c("CBOR", "BOR"), each = 6),
    response = c("CR", "SD", "PR", "PR", "PD", NA, rep("CR", 6))
  )
  read <- function(where) {
    said <- "the response is missing for 1 of the patients"
    summary(expect_warnings(
      patterns = said,
      basket_analyze(
        patients,
        null_rate = 0.15,
        method = method_im(cutoff = 0.9),
        subject_column = "id",
        response_column = "response",
        where = where
      )
    ))
  }
  expect_identical(read(c("param=CBOR"))[c("n", "responses")], data.frame(n = c(3L, 3L), responses = 2:1))
  expect_identical(read(c(param = "CBOR")), read("param=CBOR"))
})

test_that("a study that is read, changed and written keeps its meaning", {
  file <- local_file(
    c(
      "title: 1.10",
      "baskets: [1.10, 2]",
      "size: 12",
      "null_rate: 0.15",
      "target_rate: 0.4",
      "design: {id: futility, looks: [[4], [6]], stop_at_most: 0}",
      "engine: {seed: 9007199254740993}",
      "methods: {M: {id: jsd, log_base: 2, cutoff: 0.9}} # mine"
    ),
    ".yaml"
  )
  study <- read_study(file)
  expect_identical(readLines(write_study(study, withr::local_tempfile(fileext = ".yaml"))), readLines(file))
  study$null_rate <- 0.25
  expected <- basket_compare(local_file(sub("0.15", "0.25", readLines(file), fixed = TRUE), ".yaml"))
  expect_identical(expected$study$prior[[1]], c(0.25, 0.75))
  for (extension in c(".yaml", ".json")) {
    written <- write_study(study, withr::local_tempfile(fileext = extension))
    expect_identical(c(unclass(basket_compare(written))), c(unclass(expected)))
  }
})

test_that("a study with a mistake leaves the file as it was", {
  file <- local_file(small_study_lines, ".yaml")
  expect_error(write_study(small_study(size = 0), file), class = "basketry_refusal")
  expect_identical(readLines(file), small_study_lines)
  expect_error(read_study(local_file(c("baskets: 3", "null_rate: 15"), ".yaml")), "line 2|:2:")
})

test_that("the names of an analysis's methods are their labels", {
  labels <- function(method) unique(summary(basket_analyze(small_counts, null_rate = 0.15, method = method))$method)
  methods <- list(`Own data` = method_im(), `tau=0.3: "mild"` = method_jsd(tau = 0.3), method_cpp())
  expect_identical(labels(methods), c("Own data", "tau=0.3: \"mild\"", "cpp"))
  expect_identical(labels(c(mine = "im", "jsd")), c("mine", "jsd"))
  expect_identical(labels(method_jsd(tau = 0.3)), "jsd")
  expect_identical(labels(list(near = method_pairwise(function(n, y, other_n, other_y) 0.5))), "near")
})

test_that("advice to skip a row of a data frame drops that row", {
  needs_engine()
  counts <- data.frame(basket = c("A", "B", "Note: C", "D"), n = c(20, 18, 9, 15), responses = c(7, 2, 1, 4))
  expect_error(basket_analyze(counts, null_rate = 0.15, method = "im"), "`skip_row` = 3")
  kept <- basket_analyze(counts, null_rate = 0.15, method = "im", skip_row = 3)
  expect_equal(summary(kept)$basket, c("A", "B", "D"))
})

test_that("a report that was edited is kept under another name", {
  needs_engine()
  path <- file.path(withr::local_tempdir(), "report.html")
  result <- basket_analyze(small_counts, null_rate = 0.15, method = "im")
  writeLines("edited", path)
  expect_warning(write_report(result, path), "report-kept.html")
  expect_no_warning(write_report(result, path))
  expect_equal(readLines(file.path(dirname(path), "report-kept.html")), "edited")
})
