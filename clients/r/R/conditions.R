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
    warning(warningCondition(in_r_words(text), class = "basketry_warning"))
  }
}

# The names that the engine is told for what R wrote out. Their lines mean nothing to the user.
written_study <- "study-from-r.yaml"
written_data <- "data-from-r.csv"

# Raises the last event of a request, if that is no answer.
stop_unless_answered <- function(event) {
  if (event$event == "refused") {
    mistakes <- lapply(event$mistakes, simplify)
    fail("basketry_refusal", paste(vapply(mistakes, describe_mistake, ""), collapse = "\n"), mistakes = mistakes)
  }
  if (event$event %in% c("failed", "cancelled")) {
    remedy <- "basket_setup(java_options = \"\\1\")"
    fail("basketry_failure", sub("BASKETRY_OPTS=(-Xmx[0-9]+[a-z])", remedy, event$message))
  }
  event
}

describe_mistake <- function(mistake) {
  words <- paste0(mistake$cause, ". ", mistake$remedy)
  in_r_words(
    if (identical(mistake$source, written_study)) {
      paste0(paste(c("study", unlist(mistake$path)), collapse = "$"), ": ", words)
    } else if (identical(mistake$source, written_data)) {
      place <- c("data", sprintf("row %d", mistake$line), sprintf("column %s", mistake$column))
      without_header_row(paste0(paste(c(place, unlist(mistake$path)), collapse = ", "), ": ", words))
    } else {
      mistake$message
    }
  )
}

# A file counts its header as row 1, and a data frame does not.
without_header_row <- function(text) {
  text <- sub("^data, row 1([,:])", "data\\1", text)
  rows <- gregexpr("(?<=\\brow )[0-9]+", text, perl = TRUE)
  regmatches(text, rows) <- lapply(regmatches(text, rows), function(row) as.character(as.integer(row) - 1L))
  text
}

# The engine spells an option as the command line does.
in_r_words <- function(text) {
  options <- unique(unlist(lapply(offer()$tasks, function(task) pluck(task$options, "name"))))
  for (option in options[order(-nchar(options))]) {
    text <- gsub(paste0("--", option, "\\b"), paste0("`", chartr("-", "_", option), "`"), text)
  }
  text
}
