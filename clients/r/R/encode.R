# R's values as JSON, YAML and CSV. A vector of length one is a scalar, unless I() keeps it a list.

as_utf8 <- function(text) {
  # In the C locale, R takes the bytes of a script for no encoding at all.
  if (!l10n_info()[["UTF-8"]] && !l10n_info()[["Latin-1"]]) {
    unmarked <- Encoding(text) == "unknown" & validUTF8(text)
    if (any(unmarked)) Encoding(text[unmarked]) <- "UTF-8"
  }
  enc2utf8(text)
}

quote_text <- function(text) {
  text <- gsub("\n", "\\n", gsub("([\"\\\\])", "\\\\\\1", as_utf8(text), perl = TRUE), fixed = TRUE)
  for (k in grep("[\\p{Cc}\\p{Zl}\\p{Zp}]", text, perl = TRUE)) {
    codes <- utf8ToInt(text[k])
    unseen <- codes < 32 | codes %in% c(127:159, 0x2028, 0x2029)
    text[k] <- paste(ifelse(unseen, sprintf("\\u%04x", codes), intToUtf8(codes, multiple = TRUE)), collapse = "")
  }
  sprintf("\"%s\"", text)
}

# YAML needs no quotes round a plain word.
quote_unless_plain <- function(text) {
  word <- "^(?!(?i:true|false|null|yes|no|on|off|y|n)\\z)[A-Za-z]([A-Za-z0-9_ -]*[A-Za-z0-9_])?\\z"
  plain <- grepl(word, text, perl = TRUE, useBytes = TRUE)
  if (!all(plain)) {
    text[!plain] <- quote_text(text[!plain])
  }
  text
}

# With 15 digits, as R prints: seq(0.05, 0.3, 0.05) must give the null rate 0.15, not an active rate just above it.
format_numbers <- function(x) {
  x <- as.double(x)
  sprintf(c("%.15g", "%.0f")[1 + (is.finite(x) & x == round(x) & abs(x) < 2^63)], x)
}

format_scalars <- function(x, quote) {
  if (is.character(x)) {
    quote(x)
  } else if (is.logical(x)) {
    tolower(x)
  } else {
    format_numbers(x)
  }
}

format_rows <- function(x, quote) {
  columns <- lapply(seq_len(ncol(x)), function(k) format_scalars(x[, k], quote))
  sprintf("[%s]", do.call(paste, c(columns, sep = ", ")))
}

# One line, which is JSON, and with plain words is YAML.
to_json <- function(x, quote = quote_text) {
  if (is.list(x) && !is.null(names(x))) {
    values <- vapply(x, to_json, "", quote)
    return(paste0("{", paste(quote(names(x)), values, sep = ": ", collapse = ", "), "}"))
  }
  items <- if (is.list(x)) {
    vapply(x, to_json, "", quote)
  } else if (is.matrix(x)) {
    format_rows(x, quote)
  } else {
    format_scalars(unclass(x), quote)
  }
  if (is_scalar(x)) items else paste0("[", paste(items, collapse = ", "), "]")
}

is_scalar <- function(x) is.atomic(x) && length(x) == 1 && !is.matrix(x) && !inherits(x, "AsIs")

holds_table <- function(x) is.matrix(x) || (is.list(x) && any(vapply(x, holds_table, NA)))

# The lines of a mapping, laid out as the examples are.
to_yaml <- function(x, indent = "") {
  keys <- paste0(indent, quote_unless_plain(names(x)), ":")
  unlist(lapply(seq_along(x), function(k) {
    value <- x[[k]]
    is_mapping <- is.list(value) && length(names(value)) > 0
    if (is.matrix(value) && nrow(value) > 0) {
      c(keys[k], paste0(indent, "  - ", format_rows(value, quote_unless_plain)))
    } else if (is_mapping && (holds_table(value) || (indent == "" && !identical(names(value)[1], "id")))) {
      c(keys[k], to_yaml(value, paste0(indent, "  ")))
    } else {
      paste(keys[k], to_json(value, quote_unless_plain))
    }
  }))
}

to_csv <- function(data) {
  # Marked as UTF-8, a text would be translated to the locale's encoding as it is written.
  unmarked <- function(text) `Encoding<-`(as_utf8(as.character(text)), "unknown")
  columns <- lapply(seq_along(data), function(k) {
    column <- data[[k]]
    if (!is.null(dim(column)) && NCOL(column) > 1) {
      refuse(c("data", names(data)[k]), "it has several columns", "Make each a column of the data frame.")
    }
    replace(unmarked(if (is.numeric(column)) format_numbers(unclass(column)) else column), is.na(column), NA)
  })
  out <- rawConnection(raw(), "w")
  on.exit(close(out))
  utils::write.csv(list2DF(structure(columns, names = unmarked(names(data)))), out, row.names = FALSE, na = "")
  `Encoding<-`(rawToChar(rawConnectionValue(out)), "UTF-8")
}

from_json <- function(text) jsonlite::parse_json(text, bigint_as_char = TRUE)

# A list of scalars as a vector, with NA for null.
as_vector <- function(items) {
  missing <- lengths(items) == 0
  items[missing] <- if (all(missing)) NA_real_ else NA
  unlist(items, use.names = FALSE) %||% logical()
}

# Parsed JSON with vectors for its lists of scalars. With `exact`, it can be written back: I() marks a list of one.
simplify <- function(x, exact = FALSE) {
  if (!is.list(x) || length(x) == 0) {
    return(x)
  }
  if (!is.null(names(x))) {
    return(lapply(if (exact) without_nulls(x) else x, simplify, exact))
  }
  if (!any(vapply(x, is.list, NA))) {
    return(if (exact && length(x) == 1) I(as_vector(x)) else as_vector(x))
  }
  as_table(x) %||% lapply(x, simplify, exact)
}

# Rows of numbers as a matrix, if they are too many to be one for each basket.
as_table <- function(rows) {
  if (length(rows) > most_baskets && all(lengths(rows) == length(rows[[1]]))) {
    cells <- unlist(rows)
    whole <- is.numeric(cells) && is.null(names(cells)) && length(cells) == sum(lengths(rows))
    if (whole && length(cells) > 0) matrix(cells, nrow = length(rows), byrow = TRUE)
  }
}
