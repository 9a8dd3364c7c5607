#' Open the workbench
#'
#' Starts `basketry serve` on a study, and opens it in a browser. R stays free meanwhile. The workbench runs until it
#' is closed with `close()`, or R ends. What you save in it, `read_study(workbench$file)` brings back.
#'
#' @param study A [basket_study()], or the path of a study file. By default, the workbench starts with none.
#' @param file Where a study from R is written, for the workbench to save to. By default it is the file that the study
#'   was read from if neither has changed, and else a temporary one, which ends with R.
#' @param port The port to listen on, on this machine only.
#' @param open Whether to open a browser.
#' @param con A workbench.
#' @param ... Not used.
#' @return A workbench, invisibly: a list with its `url` and its `file`.
#' @examplesIf interactive() && basket_available()
#' workbench <- basket_workbench(basket_study(baskets = 3, size = 20, null_rate = 0.15, methods = method_im(0.9)))
#' close(workbench)
#' @export
basket_workbench <- function(study = NULL, file = NULL, port = NULL, open = interactive()) {
  file <- workbench_file(study, file)
  log <- tempfile("basketry-", fileext = ".log")
  args <- c(file, "--no-open", if (!is.null(port)) c("--port", format_numbers(port)))
  process <- start_server(args, stdout = log, stderr = "2>&1")
  url <- NULL
  on.exit(if (is.null(url)) end_process(process))
  url <- await_address(process, log)
  state$workbenches <- c(state$workbenches, process) # a process ends once nothing refers to it
  message("The workbench is at ", url, if (!is.null(file)) paste0("\nIt saves to ", file))
  if (open) {
    utils::browseURL(url)
  }
  invisible(structure(list(url = url, file = file, process = process), class = "basketry_workbench"))
}

#' @rdname basket_workbench
#' @export
close.basketry_workbench <- function(con, ...) {
  # Asked first, it can finish a file that it is writing.
  con$process$signal(tools::SIGTERM)
  con$process$wait(2000)
  end_process(con$process)
  state$workbenches <- Filter(function(process) process$is_alive(), state$workbenches)
  invisible()
}

workbench_file <- function(study, file) {
  if (is.null(study)) {
    return(NULL)
  }
  if (!is.list(study)) {
    return(normalizePath(file_contents(study, "study")$name))
  }
  origin <- unchanged_origin(study)
  on_disk <- if (!is.null(origin) && file.exists(origin$path)) file_contents(origin$path, "study")
  if (is.null(file) && !is.null(on_disk) && identical(on_disk$base64, origin$source$base64)) {
    return(origin$path)
  }
  normalizePath(write_study(study, file %||% tempfile("study-", fileext = ".yaml")))
}

await_address <- function(process, log) {
  repeat {
    alive <- process$is_alive()
    # Only a line that has ended holds the whole of its token.
    said <- rawToChar(readBin(log, "raw", file.size(log)))
    url <- regmatches(said, regexpr("http://127[.]0[.]0[.]1:\\S+(?=.*\n)", said, perl = TRUE, useBytes = TRUE))
    if (!alive) {
      fail_to_start(process, log)
    }
    if (length(url) > 0) {
      return(url)
    }
    Sys.sleep(0.05)
  }
}
