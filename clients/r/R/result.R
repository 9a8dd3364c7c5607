#' Results
#'
#' A result is a list with the fields of the command line's JSON, such as `result$methods[[1]]$cutoffs` or
#' `result$best`. It can be saved with [saveRDS()], and needs no engine to be printed, summarised or plotted.
#'
#' * `print()` shows what the command prints.
#' * `as.data.frame()` gives one of the command's CSV files, at full precision.
#' * `summary()` gives a data frame with a row for each method of a comparison, each point of a search, or each method
#'   and basket of a plan or an analysis, or each method and scenario of a timeline.
#' * [plot()][plot.basketry_result] gives a ggplot, and [write_report()] writes the report.
#'
#' @param x,object A result.
#' @param sheet The name of a table, such as `"summary"`, `"boundaries"` or `"weights"`. By default, the main one.
#' @param row.names,optional,... Not used.
#' @return `summary()` and `as.data.frame()` give data frames. A figure that does not exist is `NA`, and so is the
#'   standard error of an exact one.
#' @examplesIf basket_available()
#' result <- basket_compare(basket_study(
#'   baskets = 3, size = 20, null_rate = 0.15, target_rate = 0.35, calibration = list(alpha = 0.1),
#'   methods = list(IM = method_im(), local = method_local_pp_peb(a = 0.5))
#' ))
#' summary(result)
#' subset(as.data.frame(result), metric == "fwer")
#' result$methods[[2]]$cutoffs
#' @name basketry_result
NULL

#' @rdname basketry_result
#' @export
print.basketry_result <- function(x, ...) {
  cat(attr(x, "text"))
  invisible(x)
}

#' @rdname basketry_result
#' @export
as.data.frame.basketry_result <- function(
  x,
  row.names = NULL, # nolint: object_name_linter.
  optional = FALSE,
  ...,
  sheet = NULL
) {
  sheets <- attr(x, "sheets")
  if (!is.null(sheet) && !isTRUE(sheet %in% names(sheets))) {
    refuse("sheet", "this result has none of that name", paste0("Give one of ", toString(names(sheets)), "."))
  }
  list2DF(lapply(sheets[[sheet %||% 1]], as_vector))
}

#' @rdname basketry_result
#' @export
summary.basketry_result <- function(object, ...) {
  if ("summary" %in% names(attr(object, "sheets"))) {
    as.data.frame(object, sheet = "summary")
  } else {
    widened(as.data.frame(object))
  }
}

#' @export
summary.basketry_tune <- function(object, ...) {
  figures <- as.data.frame(object)
  widened(figures[is.na(figures$basket), names(figures) != "basket"])
}

#' @export
summary.basketry_analyze <- function(object, ...) {
  baskets <- as.data.frame(object)
  main <- c("method", "basket", "n", "responses", "status", "probability", "mean", "lower", "upper", "cutoff")
  # The engine repeats a score under probability, for programs that read only that.
  baskets$probability[!is.na(baskets$score)] <- NA
  tails <- grep("^probability_above_", names(baskets), value = TRUE)
  wanted <- c("toxicities", "score", "action", "next_step", "pending_can_change", "predictive", "decision", tails)
  further <- Filter(function(name) !all(is.na(baskets[[name]])), wanted)
  baskets[c(main, "promising", "provisional", further)]
}

# A table with one figure in each row, with a column for each metric instead. Any other table stays as it is.
widened <- function(figures) {
  if (!all(c("metric", "value") %in% names(figures))) {
    return(figures)
  }
  labels <- figures[setdiff(names(figures), c("metric", "value", "se"))]
  keys <- do.call(paste, lapply(unname(labels), function(column) match(column, column)))
  wide <- labels[!duplicated(keys), , drop = FALSE]
  for (metric in unique(figures$metric)) {
    own <- which(figures$metric == metric)
    rows <- own[match(unique(keys), keys[own])]
    wide[[metric]] <- figures$value[rows]
    if (!all(is.na(figures$se[rows]))) wide[[paste0(metric, "_se")]] <- figures$se[rows]
  }
  rownames(wide) <- NULL
  wide
}
