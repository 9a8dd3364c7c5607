#' Describe a study
#'
#' A study is a list of the keys of a study file, which [basket_keys()] explains. Change it as any list, as in
#' `study$size <- 30`. The engine checks it whenever it is run, and reports every mistake at once.
#'
#' Where a value is per basket, give one for all, a vector with one for each, or one that is named after the baskets,
#' as in `size = c(Lung = 29, others = 24)`. Where each basket has several values, such as its looks, give a list with
#' an item for each basket, or a matrix with a row for each. Numbers are passed with 15 significant digits.
#'
#' @param baskets A count, or the baskets' names.
#' @param size The most patients in a basket.
#' @param null_rate The response rate that is of no interest.
#' @param target_rate The response rate that is hoped for.
#' @param design A design, such as [design_futility()]. By default there is no interim look.
#' @param calibration How cutoffs are chosen, as in `list(alpha = 0.1, error = "bwer", digits = 3)`.
#' @param scenarios True response rates: a named list, or a matrix or data frame with a row for each scenario.
#' @param methods A list of methods, such as [method_im()]. Its names are their labels, and default to their ids.
#' @param ... Any other key, such as `prior`, `tune`, `sample_size`, `engine` or `title`. A section is a list, as in
#'   `accrual = list(per_month = c(2, 2, 0.5), assessment = 2)`, or
#'   `toxicity = list(looks = c(6, 12), acceptable = 0.2, false_alarm = 0.1)`. `external` is a named list, as in
#'   `list(Earlier = c(n = 30, responses = 11))`, or a data frame with a row for each cohort.
#' @return A `basketry_study`.
#' @examples
#' study <- basket_study(
#'   baskets = c("Lung", "Colon", "Thyroid"), size = c(24, 20, 14), null_rate = 0.15, target_rate = 0.35,
#'   design = design_futility(looks = 8, stop_at_most = 0), calibration = list(alpha = 0.1, digits = 3),
#'   methods = list(IM = method_im(), local = method_local_pp_peb(a = 0.5))
#' )
#' study$size <- 20
#' study
#' @export
basket_study <- function(
  baskets = NULL,
  size = NULL,
  null_rate = NULL,
  target_rate = NULL,
  design = NULL,
  calibration = NULL,
  scenarios = NULL,
  methods = NULL,
  ...
) {
  keys <- without_nulls(list(
    baskets = baskets,
    size = size,
    null_rate = null_rate,
    target_rate = target_rate,
    design = design,
    calibration = calibration,
    scenarios = scenarios,
    methods = labelled_methods(methods),
    ...
  ))
  structure(keys, class = "basketry_study")
}

#' @export
print.basketry_study <- function(x, ...) {
  cat("A basket study\n")
  # A vector's names say which basket each value is for.
  shown <- rapply(unclass(x), function(value) if (is.null(names(value))) value else as.list(value), how = "replace")
  if (length(x) > 0) {
    utils::str(shown, no.list = TRUE, give.attr = FALSE, give.head = FALSE, vec.len = 10)
  }
  invisible(x)
}

#' Read and write study files
#'
#' The files are those of the command line and the workbench. A study that was read and not changed is run and written
#' as it was typed, with its comments. A [method_pairwise()] is written as its table, for the study's planned sizes.
#'
#' @param file A study in YAML or JSON. `read_study()` also takes a `result.json`.
#' @param study A [basket_study()].
#' @return `read_study()` gives a `basketry_study`, with the keys that the file has. `write_study()` gives `file`,
#'   invisibly. Both refuse a study with a mistake.
#' @examplesIf basket_available()
#' study <- basket_study(baskets = 3, size = 20, null_rate = 0.15, methods = method_im(cutoff = 0.9))
#' file <- write_study(study, tempfile(fileext = ".yaml"))
#' writeLines(readLines(file))
#' read_study(file)
#' @export
read_study <- function(file) {
  source <- file_contents(file, "file")
  keys <- simplify(ask(list(op = "study", study = source))$typed, exact = TRUE)
  origin <- list(keys = keys, source = source, path = normalizePath(file))
  structure(keys, class = "basketry_study", origin = origin)
}

#' @rdname read_study
#' @export
write_study <- function(study, file) {
  if (!is.list(study) || !is_text(file)) {
    refuse("write_study", "it takes a study and the name of a file", "Write write_study(study, \"study.yaml\").")
  }
  engine_process()
  if (has_functions(list(study = study))) {
    tasks <- c("plan", if (!is.null(study[["sample_size"]])) "size")
    study <- tabulator(list(study = study))(size_pairs(tasks, list(study = study)))$study
  }
  source <- study_source(study)
  is_json <- function(name) tolower(tools::file_ext(name)) == "json"
  if (is_json(file)) {
    text <- as.character(jsonlite::prettify(to_json(study_keys(study)), indent = 2))
    source <- list(name = written_study, text = text)
  } else if (is_json(source$name)) {
    source <- list(name = written_study, text = study_yaml(study))
  }
  ask(list(op = "study", study = source, save = list(path = whole_path(file))))
  invisible(file)
}

# A file is sent as its bytes, so that a result can be written out again whatever becomes of the file.
file_contents <- function(path, argument) {
  most_bytes <- 16 * 2^20
  if (!is_text(path)) {
    refuse(argument, "it is not the name of a file", "Give one path.")
  }
  if (!utils::file_test("-f", path) || file.access(path, 4) != 0) {
    refuse(path, "there is no such file to read", paste0("Check the path, which starts from ", getwd(), "."))
  }
  if (file.size(path) > most_bytes) {
    refuse(path, "it is larger than the limit of 16 MB", "Check that this is the right file.")
  }
  bytes <- readBin(normalizePath(path), "raw", file.size(path))
  list(name = path, base64 = gsub("[\r\n]", "", jsonlite::base64_enc(bytes), perl = TRUE))
}

# Where the study was read from, unless it has been changed since.
unchanged_origin <- function(study) {
  origin <- attr(study, "origin")
  if (identical(origin$keys, c(unclass(study)))) origin
}

study_yaml <- function(study) paste0(to_yaml(study_keys(study)), "\n", collapse = "")

study_source <- function(study) {
  unchanged_origin(study)$source %||% list(name = written_study, text = study_yaml(study))
}
