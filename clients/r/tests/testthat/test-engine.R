needs_engine()

engine_pid <- function() suppressMessages(basket_setup())$pid

# Runs endless work, and acts at its first progress.
at_first_progress <- function(action) {
  withr::local_options(basketry.progress = TRUE)
  acted <- FALSE
  withCallingHandlers(basket_compare(endless_study()), message = function(said) {
    if (!acted && grepl("^\r\\[[= ]{20}\\] [0-9]+%", conditionMessage(said))) {
      acted <<- TRUE
      action()
    }
    invokeRestart("muffleMessage")
  })
}

test_that("an interrupt stops the work, and the same engine answers the next call", {
  skip_on_os("windows")
  expected <- basket_compare(small_study())
  pid <- engine_pid()
  outcome <- tryCatch(
    at_first_progress(function() tools::pskill(Sys.getpid(), tools::SIGINT)),
    interrupt = function(e) "interrupted"
  )
  expect_identical(outcome, "interrupted")
  expect_identical(basket_compare(small_study()), expected)
  expect_identical(engine_pid(), pid)
})

test_that("an engine that dies is reported, and the next call works", {
  skip_on_os("windows")
  expected <- basket_compare(small_study())
  pid <- engine_pid()
  expect_error(
    at_first_progress(function() tools::pskill(pid, tools::SIGKILL)),
    "died.*Run the call again",
    class = "basketry_engine_error"
  )
  expect_identical(basket_compare(small_study()), expected)
  basketry:::state$process$kill()
  expect_message(expect_identical(basket_compare(small_study()), expected), "a new one starts")
})

test_that("missing or old Java gets the remedy", {
  skip_on_os("windows")
  home <- withr::local_tempdir()
  withr::local_options(basketry.java_home = home)
  expect_error(basket_keys(), "needs Java, which was not found.*Install", class = "basketry_engine_error")
  expect_false(basket_available())
  dir.create(file.path(home, "bin"))
  writeLines(c("#!/bin/sh", "echo 'java version \"1.8.0_392\"' >&2", "exit 1"), file.path(home, "bin", "java"))
  Sys.chmod(file.path(home, "bin", "java"))
  expect_error(basket_keys(), "is version 8.*Install", class = "basketry_engine_error")
})

test_that("an engine that is missing or of another version gets the remedy", {
  expect_error(basket_setup(engine = tempfile()), "not found.*Install basketry_", class = "basketry_engine_error")
  expect_true(basket_available())
  local_mock_engine(c("echo '{\"event\": \"ready\", \"protocol\": 1, \"version\": \"0.1.0\"}'", "read -r line"))
  expect_error(basket_keys(), "is version 0.1.0.*Install basketry_", class = "basketry_engine_error")
  local_mock_engine(c("echo \"error: Unmatched arguments from index 0: 'serve', '--stdio'\" >&2", "exit 2"))
  expect_error(basket_keys(), "another version.*Install basketry_", class = "basketry_engine_error")
})

test_that("the workbench opens on the study, and closes", {
  file <- local_file(small_study_lines, ".yaml")
  study <- read_study(file)
  heard <- withr::local_tempfile()
  local_mock_engine(c(
    paste("[ \"$2\" != --stdio ] || exec sh", shQuote(basketry:::find_launcher()), "\"$@\""),
    paste("printf '%s\\n' \"$@\" >", shQuote(heard)),
    "printf 'The workbench is at http://127.0.0.1:8437/#tok'; sleep 0.3; echo 'en=abc'",
    "exec sleep 60"
  ))
  opened <- NULL
  withr::local_options(browser = function(url) opened <<- url)
  expect_message(workbench <- basket_workbench(study, port = 8437, open = TRUE), "8437")
  expect_identical(opened, "http://127.0.0.1:8437/#token=abc")
  expect_identical(readLines(heard), c("serve", normalizePath(file), "--no-open", "--port", "8437"))
  close(workbench)
  expect_false(workbench$process$is_alive())

  study$size <- 9
  changed <- suppressMessages(basket_workbench(study, open = FALSE))
  close(changed)
  expect_equal(read_study(changed$file)$size, 9)
  expect_identical(readLines(file), small_study_lines)

  local_mock_engine(c("echo 'error: the port is taken' >&2", "exit 2"))
  expect_error(basket_workbench(), "the port is taken", class = "basketry_engine_error")
})

test_that("the engine's own workbench serves its page", {
  workbench <- suppressMessages(basket_workbench(small_study(), port = 0, open = FALSE))
  withr::defer(close(workbench))
  withr::local_envvar(no_proxy = "127.0.0.1")
  expect_match(readLines(sub("#.*", "", workbench$url), warn = FALSE), "Basketry", all = FALSE)
})
