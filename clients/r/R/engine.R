# The conversation with `basketry serve --stdio`.

protocol <- 1L

settings <- function() {
  c(
    lapply(paste0("basketry.", c("engine", "java_home", "java_options", "plugins")), getOption),
    Sys.getenv(c("BASKETRY_ENGINE", "BASKETRY_OPTS", "BASKETRY_PLUGINS", "JAVA_HOME"))
  )
}

# The running engine, which is started at need.
engine_process <- function() {
  if (!identical(state$owner, Sys.getpid())) {
    # A fork, as of mclapply(), needs an engine of its own. It keeps hold of its parent's, lest that be collected.
    state$inherited <- c(state$inherited, state$process)
    state$process <- NULL
  }
  if (!is.null(state$process) && !state$process$is_alive()) {
    message("Basketry's engine had ended, so a new one starts.")
    basket_stop()
  }
  if (is.null(state$process) || !identical(state$settings, settings())) {
    start_engine()
  }
  state$process
}

# The running engine's tasks, formats, study keys, methods and designs.
offer <- function() state$offer

start_engine <- function() {
  basket_stop()
  log <- tempfile("basketry-", fileext = ".log")
  process <- start_server("--stdio", stdin = "|", stdout = "|", stderr = log)
  started <- FALSE
  on.exit(if (!started) end_process(process))
  ready <- await(process, function(event) event$event == "ready") %||% fail_to_start(process, log)
  if (!identical(ready$version, package_version_text()) || !identical(ready$protocol, protocol)) {
    fail_engine(
      "The engine at ",
      find_launcher(),
      " is version ",
      ready$version,
      ", with protocol ",
      ready$protocol,
      ". This package needs version ",
      package_version_text(),
      ", with protocol ",
      protocol,
      ". ",
      engine_remedy()
    )
  }
  state$log <- log
  state$offer <- exchange(process, list(op = "offer"))
  state$process <- process
  state$owner <- Sys.getpid()
  state$settings <- settings()
  started <- TRUE
  warn(state$offer$warnings)
}

# Sends a request, and gives its answer.
ask <- function(request) exchange(engine_process(), request)

exchange <- function(process, request) {
  force(process)
  force(request)
  id <- state$requests <- (state$requests %||% 0L) + 1L
  line <- to_json(c(list(id = id), request))
  bar <- progress_bar()
  waiting <- TRUE
  # After Esc, the engine drops the work. What it still says of it has an old id, and is passed over.
  on.exit({
    if (waiting) {
      send(process, to_json(list(id = id, op = "cancel")))
    }
    bar$clear()
  })
  send(process, line)
  answer <- await(process, function(event) {
    if (!identical(event$id %||% id, id)) {
      return(FALSE)
    }
    if (event$event == "progress") {
      bar$show(event)
    } else if (event$event == "notice") {
      bar$clear()
      message(in_r_words(event))
    }
    event$event %in% c("result", "estimate", "offer", "study", "refused", "cancelled", "failed")
  })
  waiting <- FALSE
  stop_unless_answered(answer %||% fail_dead(process))
}

fail_dead <- function(process) {
  process$wait(1000)
  status <- process$get_exit_status()
  end_process(process)
  state$process <- NULL
  fail_engine(
    "Basketry's engine died",
    sprintf(" with status %d", status),
    ". Run the call again, which starts a new one. ",
    "If the system ended it for its memory, set a limit, as in basket_setup(java_options = \"-Xmx2g\").",
    last_words(state$log)
  )
}

# Half a line would spoil the next request, so Esc waits. A dead engine shows when its answer is awaited.
send <- function(process, line) {
  bytes <- c(charToRaw(line), as.raw(10))
  piece <- 65536
  suspendInterrupts(tryCatch(
    for (from in seq(1, length(bytes), by = piece)) {
      rest <- process$write_input(bytes[from:min(from + piece - 1, length(bytes))])
      while (length(rest) > 0 && process$is_alive()) {
        Sys.sleep(0.001)
        rest <- process$write_input(rest)
      }
    },
    error = function(e) NULL
  ))
}

# The first event that ends the wait, or NULL if the engine's output ends first.
await <- function(process, is_last) {
  output <- process$get_output_connection()
  while (processx::conn_is_incomplete(output)) {
    processx::poll(list(output), 200)
    for (line in processx::conn_read_lines(output)) {
      # Java itself may print here, as it does when it crashes.
      event <- if (startsWith(line, "{")) tryCatch(from_json(line), error = function(e) NULL)
      if (!is.null(event$event) && is_last(event)) {
        return(event)
      }
    }
  }
  NULL
}

progress_bar <- function() {
  wanted <- isTRUE(getOption("basketry.progress", interactive()))
  shown <- 0
  draw <- function(text) {
    message("\r", formatC(text, width = -shown), if (!nzchar(text)) "\r", appendLF = FALSE)
    shown <<- nchar(text)
  }
  list(
    show = function(event) {
      done <- floor(20 * event$share)
      left <- sprintf(", about %.0f s left", ceiling(as.numeric(event$seconds_left)))
      bar <- paste0("[", strrep("=", done), strrep(" ", 20 - done), "] ")
      if (wanted) draw(strtrim(paste0(bar, floor(100 * event$share), "% ", event$stage, left), getOption("width") - 1))
    },
    clear = function() if (shown > 0) draw("")
  )
}
