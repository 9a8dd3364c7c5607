needs_engine()
skip_on_os("windows")

study <- small_study(size = 10, methods = list(IM = method_im()), tune = NULL, sample_size = NULL, title = "Faults")
result <- basket_compare(study)
whole <- withr::local_tempdir()
written <- write_all(result, study, whole)
inputs <- withr::local_tempfile(fileext = ".RData")
endless <- endless_study()
save(study, result, endless, file = inputs)
drafts <- ".basketry-*.tmp"

# A folder in which every file that the writers make has an earlier version, which is known as their own.
earlier_files <- function() {
  folder <- tempfile()
  dir.create(file.path(folder, "figures"), recursive = TRUE)
  for (file in file.path(folder, names(written))) {
    writeLines("earlier", file)
  }
  hash <- "1153aedfe51b31ee4886151d45aff3b7309eb9a05b64408af0dd19ecf00c595a"
  writeLines(paste0(hash, "  ", names(written)), file.path(folder, ".basketry-written"))
  folder
}
earlier <- contents(earlier_files())

expect_old_or_new <- function(folder) {
  left <- contents(folder)[names(written)] # nolint: object_usage_linter.
  testthat::expect_true(all(left == earlier | left == written))
}

test_that("a session that is killed leaves no engine, and no file half written", {
  pids <- withr::local_tempfile()
  local_engine_after(paste("echo $$ >>", shQuote(pids)))
  # Each moment is the code to run, and the file whose coming is the cue.
  moments <- c(
    list(
      start = list(
        quote({
          file.create(file.path(folder, "cue"))
          basket_compare(endless)
        }),
        "cue"
      ),
      work = list(
        quote({
          basket_workbench(study, port = 0, open = FALSE)
          options(basketry.progress = TRUE)
          withCallingHandlers(basket_compare(endless), message = function(m) file.create(file.path(folder, "cue")))
        }),
        "cue"
      )
    ),
    lapply(writers, function(writer) {
      list(
        bquote(
          repeat {
            .(writer)
          }
        ),
        drafts
      )
    })
  )
  signals <- rep_len(c("KILL", "KILL", "TERM", "INT"), length(moments))
  for (k in seq_along(moments)) {
    unlink(pids)
    folder <- earlier_files()
    session <- start_session(bquote({
      load(.(inputs))
      folder <- .(folder)
      .(moments[[k]][[1]])
    }))
    wait_until("the engine starts", function() file.exists(pids))
    killer <- signal_at_file(session$get_pid(), signals[k], folder, moments[[k]][[2]])
    wait_until("the session ends", function() !session$is_alive())
    killer$wait(10000)
    expect_identical(killer$get_exit_status(), 0L, info = said_by(session))
    wait_until("Java ends", function() !any(vapply(readLines(pids), is_running, NA)))
    expect_old_or_new(folder)
    expect_false(file.exists(file.path(folder, "UNFINISHED.txt")))
    expect_length(drafts_in(folder), 0)
  }
})

test_that("an engine that is killed as it starts or writes is reported, and the next call works", {
  for (seconds in c(0, 0.15)) {
    local({
      local_engine_after(paste("(sleep", seconds, "; kill -KILL $$) >/dev/null &"))
      expect_error(basket_compare(endless), "died.*Run the call again", class = "basketry_engine_error")
    })
  }
  folder <- earlier_files()
  for (writer in writers) {
    pid <- suppressMessages(basket_setup())$pid
    killer <- signal_at_file(pid, "KILL", folder, paste0(".basketry-", pid, "-*"))
    # If it dies between two calls, the second starts another.
    ended <- tryCatch(
      repeat {
        eval(writer)
      },
      basketry_engine_error = conditionMessage,
      message = conditionMessage
    )
    expect_match(ended, "died.*Run the call again|had ended")
    expect_old_or_new(folder)
    killer$wait()
  }
  expect_identical(suppressMessages(write_all(result, study, folder)), written)
  expect_length(drafts_in(folder), 0)
})

test_that("forked workers are reaped though the engine starts between them, so R ends at once", {
  session <- start_session(quote({
    parallel::mclapply(1:2, sqrt, mc.cores = 2)
    basket_setup()
    keys <- parallel::mclapply(1:2, function(k) as.data.frame(basket_keys()), mc.cores = 2)
    stopifnot(identical(keys[[2]], as.data.frame(basket_keys())))
  }))
  session$wait()
  expect_identical(session$get_exit_status(), 0L)
  # R says this once it has waited for 10 seconds.
  expect_false(grepl("shutting down parallel", said_by(session)))
})

test_that("a full disk is an error, and the earlier file stays", {
  local_engine_after("ulimit -f 1")
  study$scenarios <- stats::setNames(as.list(1:30 / 40), paste("Scenario number", 1:30))
  folder <- earlier_files()
  for (writer in c(writers, quote(write_report(result, folder)))) {
    expect_error(eval(writer), "Cannot write", class = "basketry_failure")
  }
  expect_identical(contents(folder), earlier)
  expect_length(drafts_in(folder), 0)
})

test_that("a study is saved through a link, and stays private", {
  file <- local_file("earlier", ".yaml")
  Sys.chmod(file, "600")
  link <- withr::local_tempfile(fileext = ".yaml")
  file.symlink(file, link)
  write_study(study, link)
  expect_identical(read_study(file)$title, study$title)
  expect_identical(format(file.mode(file)), "600")
})

test_that("an engine is unpacked whole or not at all", {
  withr::local_envvar(R_USER_DATA_DIR = withr::local_tempdir())
  home <- basketry:::unpacked_engine()
  packed <- withr::local_tempdir()
  dir.create(file.path(packed, basename(home), "bin"), recursive = TRUE)
  file.create(file.path(packed, basename(home), c("bin/basketry", 1:500)))
  writeBin(raw(2^22), file.path(packed, basename(home), "large"))
  archive <- withr::local_tempfile(fileext = ".tar.gz")
  processx::run("tar", c("czf", archive, basename(home)), wd = packed)
  installed <- contents(basketry:::unpack_engine(archive))

  full <- start_session(bquote(basket_setup(engine = .(archive))), before = "ulimit -f 1000")
  full$wait()
  expect_match(said_by(full), "could not be unpacked.*disk has room")
  expect_identical(contents(home), installed)

  for (cue in c(".unpacking-*", ".unpacking-*/*/250")) {
    session <- start_session(bquote(
      repeat {
        basketry:::unpack_engine(.(archive))
      }
    ))
    signal_at_file(session$get_pid(), "KILL", dirname(home), cue)$wait()
    session$wait()
    expect_true(!dir.exists(home) || identical(contents(home), installed))
  }
  Sys.setFileTime(Sys.glob(file.path(dirname(home), ".unpacking-*")), Sys.time() - 3600)
  expect_identical(contents(basketry:::unpack_engine(archive)), installed)
  expect_length(Sys.glob(file.path(dirname(home), ".unpacking-*/*/large")), 0)
})

test_that("a plug-in that throws, gives NaN or hangs costs only its own call", {
  folder <- withr::local_tempdir()
  hanging <- file.path(folder, "hanging")
  withr::local_options(basketry.plugins = faulty_plugins(hanging))
  using <- function(id) replace(study, "methods", list(list(M = method_plugin(id))))
  pid <- suppressMessages(basket_setup())$pid
  expect_error(basket_compare(using("boom")), "M \\(boom\\) failed.*boom", class = "basketry_failure")
  expect_error(basket_compare(using("nan")), "M \\(nan\\) failed.*NaN", class = "basketry_failure")
  for (call in expression(basket_compare(using("hang")), write_study(using("hang"), file.path(folder, "s.yaml")))) {
    unlink(hanging, recursive = TRUE)
    killer <- signal_at_file(Sys.getpid(), "INT", folder, "hanging")
    expect_identical(tryCatch(eval(call), interrupt = function(e) "interrupted"), "interrupted")
    expect_identical(summary(basket_compare(study)), summary(result))
  }
  expect_identical(list.files(folder), "hanging")
  expect_identical(suppressMessages(basket_setup())$pid, pid)
})
