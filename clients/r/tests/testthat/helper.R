# Without an engine the tests skip themselves, unless BASKETRY_REQUIRE_ENGINE is set.
needs_engine <- function() {
  testthat::skip_if_not(nzchar(Sys.getenv("BASKETRY_REQUIRE_ENGINE")) || basketry::basket_available())
}

# What the command line prints.
command_line <- function(...) {
  command <- basketry:::engine_command(...)
  processx::run(command$program, command$args, env = command$env, encoding = "UTF-8")$stdout
}

# The value of a call that must give just these warnings, in order.
expect_warnings <- function(call, patterns) {
  said <- character()
  value <- withCallingHandlers(call, basketry_warning = function(warning) {
    said <<- c(said, conditionMessage(warning))
    invokeRestart("muffleWarning")
  })
  testthat::expect_length(said, length(patterns))
  for (k in seq_along(patterns)) {
    testthat::expect_match(said[k], patterns[k])
  }
  value
}

local_file <- function(lines, extension, env = parent.frame()) {
  path <- withr::local_tempfile(fileext = extension, .local_envir = env)
  writeLines(enc2utf8(lines), path, useBytes = TRUE)
  path
}

small_study <- function(...) {
  study <- basketry::basket_study(
    baskets = c("Lung", "Colon", "Thyroid"),
    size = c(12, 10, 8),
    null_rate = 0.15,
    target_rate = 0.45,
    design = basketry::design_futility(looks = 5, stop_at_most = 0),
    calibration = list(alpha = 0.1, digits = 3),
    methods = list(IM = basketry::method_im(), local = basketry::method_local_pp_peb(a = 0.5)),
    tune = list(method = "local", grid = list(a = c(from = 0.2, to = 0.6, step = 0.2)), bwer_max = 0.3),
    sample_size = list(method = "local", scenario = "2 active", power = 0.7, from = 10, to = 14)
  )
  changes <- list(...)
  study[names(changes)] <- changes
  study
}

# The same, as it would be typed.
small_study_lines <- c(
  "# Three tumour types.",
  "baskets: [Lung, Colon, Thyroid]",
  "size: [12, 10, 8]",
  "null_rate: 0.15",
  "target_rate: 0.45",
  "design: {id: futility, looks: [5], stop_at_most: [0]}",
  "calibration: {alpha: 0.1, digits: 3}",
  "methods: {IM: im, local: {id: local-pp-peb, a: 0.5}}",
  "tune: {method: local, grid: {a: {from: 0.2, to: 0.6, step: 0.2}}, bwer_max: 0.3}",
  "sample_size: {method: local, scenario: 2 active, power: 0.7, from: 10, to: 14}"
)

small_counts <- data.frame(basket = c("Lung", "Colon", "Thyroid"), n = c(12, 10, 8), responses = c(5, 1, 3))

# Far more work than any test waits for.
endless_study <- function() {
  small_study(baskets = 20, size = 30, engine = list(id = "simulation", trials = 1e8))
}

# Makes a shell script the engine, for one test.
local_mock_engine <- function(lines, env = parent.frame()) {
  testthat::skip_on_os("windows")
  withr::local_options(basketry.engine = local_file(lines, ".sh", env), .local_envir = env)
}
