#' Write a report, a Word file, a workbook or the figures
#'
#' Writes a result as the command line does. The engine is asked again, with the study and the data as they were. That
#' is quick while it still holds the fits, and gives the same figures if it does not.
#'
#' * `write_report()` writes one file, of the kind that its extension says, or a folder of all.
#' * `write_figures()` writes each chart as SVG, and as PNG at 300 dots per inch, in a folder `figures` within `folder`.
#'
#' @param result A [result][basketry_result].
#' @param path A file, such as `"report.html"`, `"protocol.docx"` or `"results.xlsx"`. A path with no extension, or a
#'   folder that exists, gets every file of the command's `--out`.
#' @param format Any format that the engine lists, such as `"html"`, `"docx"`, `"xlsx"`, `"json"`, `"csv"`,
#'   `"latex"` or `"table"`. By default, the file's extension.
#' @param folder A folder, which is made if need be.
#' @return Invisibly, `path`, or the paths of the figures.
#' @examplesIf basket_available()
#' result <- basket_analyze(data.frame(basket = c("A", "B"), n = c(20, 18), responses = c(7, 2)), null_rate = 0.15)
#' write_report(result, tempfile(fileext = ".docx"))
#' basename(write_figures(result, tempfile()))
#' list.files(write_report(result, tempfile()))
#' @export
write_report <- function(result, path, format = NULL) {
  if (!inherits(result, "basketry_result") || !is_text(path)) {
    refuse("write_report", "it takes a result and a path", "Write write_report(result, \"report.html\").")
  }
  extension <- tolower(tools::file_ext(path))
  target <- if (is.null(format) && (extension == "" || dir.exists(path))) {
    list(out = whole_path(path))
  } else {
    by_extension <- switch(extension, txt = "table", htm = "html", tex = "latex", zip = "figures", extension)
    list(save = list(path = whole_path(path), format = format %||% by_extension))
  }
  deliver(result, path, target)
  invisible(path)
}

#' @rdname write_report
#' @export
write_figures <- function(result, folder = ".") {
  if (!inherits(result, "basketry_result") || !is_text(folder)) {
    refuse("write_figures", "it takes a result and a folder", "Write write_figures(result, \"paper\").")
  }
  answer <- deliver(result, folder, list(out = whole_path(folder), only = "figures"))
  invisible(file.path(folder, as.character(unlist(answer$written))))
}

# The engine's working directory is the one that R had when it started it.
whole_path <- function(path) {
  whole <- path.expand(path)
  if (grepl("^(/|\\\\|[A-Za-z]:)", whole)) whole else file.path(getwd(), whole)
}

deliver <- function(result, path, target) {
  answer <- ask(c(request_of(result), target))
  left_over <- unlist(answer$left_over)
  if (length(left_over) > 0) {
    warn(paste0(path, " also holds ", toString(left_over, width = 300), ", which this result did not write."))
  }
  warn(unlist(answer$file_warnings))
  answer
}
