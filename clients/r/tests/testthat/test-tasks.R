needs_engine()

# Holds a result to the command's text, JSON and every CSV file, to the last digit.
expect_command_line <- function(result, ...) {
  out <- withr::local_tempfile()
  printed <- command_line(..., "--out", out)
  testthat::expect_identical(paste0(utils::capture.output(print(result)), "\n", collapse = ""), printed)
  json <- jsonlite::read_json(file.path(out, "result.json"))
  testthat::expect_identical(c(unclass(result)), basketry:::simplify(json))
  files <- list.files(out, "[.]csv$")
  testthat::expect_gt(length(files), 0)
  for (file in files) {
    written <- utils::read.csv(file.path(out, file), colClasses = "character", na.strings = "", check.names = FALSE)
    table <- as.data.frame(result, sheet = sub("[.]csv$", "", file))
    testthat::expect_named(table, names(written))
    for (name in names(Filter(is.numeric, table))) {
      cells <- replace(written[[name]], is.na(written[[name]]), "null")
      numbers <- jsonlite::fromJSON(paste0("[", toString(cells), "]"))
      testthat::expect_identical(as.double(table[[name]]), as.double(unlist(numbers)))
    }
  }
}

for (task in c("compare", "plan", "tune", "size")) {
  test_that(paste(task, "gives the command line's figures"), {
    result <- match.fun(paste0("basket_", task))(small_study())
    expect_command_line(result, task, local_file(small_study_lines, ".yaml"))
    expect_gt(nrow(summary(result)), 1)
    expect_silent(ggplot2::ggplot_build(plot(result)))
  })
}

test_that("analyze gives the command line's figures", {
  study <- local_file(small_study_lines, ".yaml")
  data <- local_file(c("basket,n,responses", "Lung,12,5", "Colon,10,1", "Thyroid,8,3"), ".csv")
  result <- basket_analyze(data, study = read_study(study), sensitivity = TRUE)
  expect_command_line(result, "analyze", data, "--study", study, "--sensitivity")
  from_frame <- basket_analyze(small_counts, small_study(), sensitivity = TRUE)
  expect_identical(from_frame$methods, result$methods)
  expect_silent(ggplot2::ggplot_build(plot(result)))
})

test_that("a simulation gives the command line's figures, with standard errors", {
  study <- local_file(small_study_lines, ".yaml")
  result <- basket_compare(study, only = c("local"), engine = "simulation", trials = 2000, seed = 7)
  expect_command_line(result, "compare", study, "--only=local", "--engine=simulation", "--trials=2000", "--seed=7")
  expect_gt(summary(result)$fpr_se, 0)
  expect_silent(ggplot2::ggplot_build(plot(result, type = "tradeoff")))
})

test_that("the catalog and the keys are the command line's", {
  expect_command_line(basket_methods(), "methods")
  expect_command_line(basket_keys("calibration"), "keys", "calibration")
})

test_that("the paper's design has its published cutoffs", {
  # Zhou, Shen, Wu and He (2025): IM and local-PP-PEB1 on five baskets of 25.
  result <- basket_compare(basket_study(
    baskets = 5,
    size = 25,
    null_rate = 0.15,
    target_rate = 0.30,
    design = design_futility(looks = 10, stop_at_most = 1),
    calibration = list(alpha = 0.1, digits = 3),
    methods = list(IM = method_im(), local = method_local_pp_peb(a = 0.9, delta = 0.4))
  ))
  expect_identical(lapply(result$methods, `[[`, "cutoffs"), list(rep(0.857, 5), rep(0.888, 5)))
  expect_identical(summary(result)$method, c("IM", "local"))
})

test_that("a study of baskexact has its rejection rates", {
  # baskexact 1.0.2: toer() with weights_cpp, a = 2, b = 2 and lambda = 0.99.
  result <- basket_compare(basket_study(
    baskets = 3,
    size = 24,
    null_rate = 0.2,
    prior = c(1, 1),
    scenarios = list(mixed = c(0.2, 0.2, 0.5)),
    methods = method_cpp(intercept = 2, slope = 2, cutoff = 0.99)
  ))
  expected <- c(0.0689579536, 0.0689579536, 0.753911696)
  expect_equal(result$methods[[1]]$scenarios[[1]]$rejection, expected, tolerance = 1e-7)
})

test_that("a report is written after its study file is gone and its engine has ended", {
  withr::local_dir(withr::local_tempdir())
  writeLines(small_study_lines, "study.yaml")
  result <- basket_compare("study.yaml")
  command_line("compare", "study.yaml", "--out", "command")
  unlink("study.yaml")
  write_report(result, "report.html")
  expect_identical(readLines("report.html"), readLines("command/report.html"))
  basket_stop()
  withr::with_dir(tempdir(), basket_available())
  expect_identical(list.files(write_report(result, "all")), list.files("command"))
  expect_identical(readLines("all/result.json"), readLines("command/result.json"))
  bytes <- function(paths) unname(tools::md5sum(paths))
  expect_identical(bytes(write_report(result, "protocol.docx")), bytes("command/report.docx"))
  expect_identical(bytes(write_report(result, "tables.xlsx")), bytes("command/results.xlsx"))
  figures <- write_figures(result, "paper")
  expect_setequal(figures, file.path("paper", "figures", list.files("command/figures")))
  expect_identical(bytes(figures), bytes(file.path("command/figures", basename(figures))))
  expect_identical(list.files("paper"), "figures")
  expect_error(write_report(result, "report.pdf"), "html", class = "basketry_refusal")
  expect_error(write_report(result, "nowhere/report.html"), "cannot be written", class = "basketry_refusal")
})

test_that("refusals are errors with the remedy, and warnings are warnings", {
  refusal <- expect_error(basket_compare(small_study(null_rate = 15, sise = 3)), class = "basketry_refusal")
  expect_match(conditionMessage(refusal), "study$null_rate: 15 is out of range", fixed = TRUE)
  expect_match(conditionMessage(refusal), "write 0.15", fixed = TRUE)
  expect_length(refusal$mistakes, 2)
  expect_error(basket_analyze(small_counts), "`null_rate`", class = "basketry_refusal")
  expect_error(basket_compare(small_study(), sede = 1), "seed", class = "basketry_refusal")
  expect_error(basket_run("compair"), "compare", class = "basketry_refusal")
  short <- transform(small_counts, n = c(11, 10, 8))
  expect_error(basket_analyze(short, small_study()), "`final`.*`interim`", class = "basketry_refusal")
  expect_warning(basket_analyze(short, small_study(), final = TRUE), "12 were planned", class = "basketry_warning")
})

test_that("a guarantee, its proof and the ceiling reach R", {
  study <- basket_study(
    baskets = 3,
    size = 10,
    null_rate = 0.2,
    target_rate = 0.5,
    ceiling = TRUE,
    calibration = list(alpha = 0.1, worst_case = 0.15),
    methods = list(local = method_local_pp_peb(a = 0.9))
  )
  result <- basket_compare(study)
  methods <- summary(result)
  expect_gte(methods$ceiling, methods$tpr_avg)
  layers <- ggplot2::ggplot_build(plot(result, type = "tradeoff"))$data
  expect_equal(layers[[length(layers)]]$y, c(methods$same_max_error, methods$ceiling))
  expect_lte(basket_plan(study)$methods[[1]]$worst_case[[1]]$bound, 0.15)
})

test_that("a method with no posterior has a score, and no probability or estimate", {
  trial <- data.frame(basket = c("A", "B"), n = c(20, 18), responses = c(7, 2))
  result <- basket_analyze(trial, null_rate = 0.15, method = list(method_prune_pool(), method_im()))
  baskets <- summary(result)
  expect_equal(baskets$score, c(stats::pbinom(6, 20, 0.15), 0, NA, NA))
  expect_equal(is.na(baskets$probability), c(TRUE, TRUE, FALSE, FALSE))
  expect_equal(is.na(baskets$mean), c(TRUE, TRUE, FALSE, FALSE))
  expect_match(plot(result)$labels$caption, "no estimate: prune-pool")
})

test_that("a CSV file with names in other scripts has the mark that Excel needs, and R still reads it", {
  skip_if_not(l10n_info()[["UTF-8"]])
  counts <- transform(small_counts, basket = c("\u041f\u0435\u0447\u0435\u043d\u044c", "\u80ba", "Schilddr\u00fcse"))
  result <- basket_analyze(counts, null_rate = 0.15, method = "im")
  file <- write_report(result, withr::local_tempfile(fileext = ".csv"))
  expect_identical(readBin(file, "raw", 3), as.raw(c(0xef, 0xbb, 0xbf)))
  read <- utils::read.csv(file, na.strings = "", encoding = "UTF-8")
  expect_identical(read[c("method", "basket")], data.frame(method = "im", basket = counts$basket))
})
