#' Design and analyse basket trials, exactly
#'
#' Describe a trial with [basket_study()] or [read_study()]. Then [basket_compare()], [basket_tune()],
#' [basket_size()] and [basket_plan()] design it, and [basket_analyze()] analyses its data. Each gives a
#' [result][basketry_result] to print, summarise and plot. [method_pairwise()] turns an R function into a method.
#'
#' The package computes nothing itself. It talks to one engine, which starts at the first call and ends with R; see
#' [basket_setup()]. Esc or Ctrl-C stops a run, and the engine keeps what it has already fitted.
#'
#' @section Conditions:
#' Every error of the package has the class `basketry_error`, and one of these:
#'
#' * `basketry_refusal`: the input is at fault. Its `mistakes` each have a `path`, a `cause` and a `remedy`.
#' * `basketry_failure`: the work failed, as when Java ran out of memory.
#' * `basketry_engine_error`: the engine is missing, is of another version, or died. The next call starts a new one.
#'
#' The warnings of a result are R warnings of the class `basketry_warning`.
#'
#' @section Options:
#' `options(basketry.progress = TRUE)` or `FALSE` shows or hides the progress bar, which an interactive session has.
#' @keywords internal
"_PACKAGE"

# The engine's process and its offer, the open workbenches, and the number of the last request.
state <- new.env(parent = emptyenv())

# Importing ggplot2's pronoun would load ggplot2 for those who never plot.
utils::globalVariables(".data")

# processx takes the signal by which parallel learns that a worker has ended, and R then waits 10 seconds for that
# worker as it exits. With this variable, which it reads only as it loads, processx passes the signal on.
.onLoad <- function(libname, pkgname) {
  if (!nzchar(Sys.getenv("PROCESSX_NOTIFY_OLD_SIGCHLD"))) {
    Sys.setenv(PROCESSX_NOTIFY_OLD_SIGCHLD = "true")
    on.exit(Sys.unsetenv("PROCESSX_NOTIFY_OLD_SIGCHLD"))
  }
  loadNamespace("processx")
}

.onUnload <- function(libpath) {
  basket_stop()
}

`%||%` <- function(x, y) if (is.null(x)) y else x

without_nulls <- function(x) x[!vapply(x, is.null, NA)]

is_text <- function(x) is.character(x) && length(x) == 1 && !is.na(x)

# One field of each item of a list.
pluck <- function(items, field) unlist(lapply(items, `[[`, field), use.names = FALSE)

# The names of a list, with "" where an item has none.
labels_of <- function(x) {
  labels <- names(x) %||% character(length(x))
  replace(labels, is.na(labels), "")
}
