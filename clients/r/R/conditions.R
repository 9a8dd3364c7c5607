fail <- function(class, message, ...) {
  stop(errorCondition(message, ..., class = c(class, "basketry_error")))
}

refuse <- function(path, cause, remedy) {
  fail(
    "basketry_refusal",
    paste0(paste(path, collapse = "$"), ": ", cause, ". ", remedy),
    mistakes = list(list(path = path, cause = cause, remedy = remedy))
  )
}

fail_engine <- function(...) fail("basketry_engine_error", paste0(...))

warn <- function(messages) {
  for (text in messages) {
    warning(warningCondition(text, class = "basketry_warning"))
  }
}

# The names that the engine is told for what R wrote out. Their lines mean nothing to the user.
written_study <- "study-from-r.yaml"
written_data <- "data-from-r.csv"

# Raises the last event of a request, if that is no answer.
stop_unless_answered <- function(event) {
  if (event$event == "refused") {
    message <- paste(vapply(event$mistakes, describe_mistake, ""), collapse = "\n")
    fail("basketry_refusal", message, mistakes = lapply(event$mistakes, simplify))
  }
  if (identical(event$code, "out_of_memory")) {
    fail("basketry_failure", "Java ran out of memory. Give it more, as in basket_setup(java_options = \"-Xmx4g\").")
  }
  if (event$event %in% c("failed", "cancelled")) {
    fail("basketry_failure", event$message)
  }
  event
}

describe_mistake <- function(mistake) {
  path <- unlist(mistake$path)
  place <- if (identical(mistake$source, written_study)) {
    paste(c("study", path), collapse = "$")
  } else if (identical(mistake$source, written_data)) {
    toString(c("data", sprintf("row %d", mistake$line), sprintf("column %s", mistake$column), path))
  } else {
    line <- sprintf("%s %d", if (isTRUE(mistake$is_row)) "row" else "line", mistake$line)
    in_file <- if (!is.null(mistake$source)) toString(c(mistake$source, line))
    c(in_file, argument_name(mistake$option), if (length(path) > 0) paste(path, collapse = "."))
  }
  paste(c(place, in_r_words(mistake)), collapse = ": ")
}

argument_name <- function(option) sprintf("`%s`", chartr("-", "_", as.character(option)))

# The words of a problem or a warning, with each option as an argument.
in_r_words <- function(said) {
  parts <- vapply(
    said$words,
    function(part) {
      part[["text"]] %||% paste(c(argument_name(part$option), as_argument(part$value)), collapse = " = ")
    },
    ""
  )
  paste(parts, collapse = "")
}

as_argument <- function(value) {
  if (!is.null(value)) {
    if (grepl("^[0-9.]+$", value)) value else encodeString(value, quote = "\"")
  }
}
