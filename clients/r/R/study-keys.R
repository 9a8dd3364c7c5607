# From R's habits (factors, named vectors, matrices, data frames) to the lists and mappings of a study file.

most_baskets <- 60

study_keys <- function(study) {
  keys <- without_nulls(c(unclass(study)))
  if (length(keys) == 0 || !all(nzchar(labels_of(keys)))) {
    refuse("study", "it needs keys, each with its name", "See ?basket_study.")
  }
  baskets <- keys[["baskets"]]
  if (is.character(baskets) || is.factor(baskets) || length(baskets) > 1) {
    baskets <- keys$baskets <- I(as.character(unlist(baskets)))
  } else {
    baskets <- if (isTRUE(baskets %in% seq_len(most_baskets))) paste0("B", seq_len(baskets))
  }
  keys$scenarios <- labelled_scenarios(keys[["scenarios"]])
  keys$external <- labelled_cohorts(keys[["external"]])
  for (name in intersect(c("looks", "stop_at_least"), names(keys[["toxicity"]]))) {
    keys$toxicity[[name]] <- one_list_each(keys$toxicity[[name]])
  }
  keys$design <- plugin_keys(keys[["design"]], "designs")
  if (!is.null(keys[["methods"]])) {
    keys$methods <- lapply(labelled_methods(keys[["methods"]]), plugin_keys, "methods")
  }
  plain_value(keys, "study", baskets)
}

labelled_methods <- function(methods) {
  if (length(methods) == 0) {
    return(NULL)
  }
  methods <- if (inherits(methods, "basketry_plugin")) list(methods) else as.list(methods)
  labels <- labels_of(methods)
  for (k in which(labels == "")) {
    id <- if (is.list(methods[[k]])) {
      methods[[k]][["id"]]
    } else if (is.atomic(methods[[k]])) {
      methods[[k]]
    }
    labels[k] <- utils::tail(make.unique(c(labels, as.character(id %||% "method")[1]), sep = " "), 1)
  }
  structure(methods, names = labels)
}

labelled_scenarios <- function(scenarios) {
  if (is.data.frame(scenarios)) {
    is_rate <- vapply(scenarios, is.numeric, NA)
    if (sum(!is_rate) > 1) {
      refuse(c("study", "scenarios"), "several columns are not numbers", "Keep the rates, and one column of names.")
    }
    labels <- if (!all(is_rate)) as.character(scenarios[[which(!is_rate)]])
    scenarios <- as.matrix(scenarios[is_rate])
    rownames(scenarios) <- labels %||% rownames(scenarios)
  }
  if (is.matrix(scenarios)) {
    scenarios <- structure(lapply(seq_len(nrow(scenarios)), function(k) scenarios[k, ]), names = rownames(scenarios))
  }
  if (!is.list(scenarios)) {
    return(scenarios)
  }
  labels <- labels_of(scenarios)
  structure(scenarios, names = ifelse(labels == "", paste0("S", seq_along(labels)), labels))
}

labelled_cohorts <- function(cohorts) {
  if (!is.data.frame(cohorts)) {
    return(cohorts)
  }
  is_number <- vapply(cohorts, function(column) is.numeric(column) || all(is.na(column)), NA)
  if (sum(!is_number) > 1) {
    refuse(c("study", "external"), "several columns are not numbers", "Keep the counts, and one column of names.")
  }
  rows <- lapply(seq_len(nrow(cohorts)), function(k) {
    Filter(Negate(is.na), as.list(cohorts[k, is_number, drop = FALSE]))
  })
  structure(rows, names = if (all(is_number)) rownames(cohorts) else as.character(cohorts[[which(!is_number)]]))
}

# Gives each argument the shape that its parameter declares.
plugin_keys <- function(plugin, kind) {
  if (!is.list(plugin) || !any(vapply(plugin, function(value) is.list(value) || is.matrix(value), NA))) {
    return(plugin)
  }
  declared <- Find(function(found) identical(found$id, plugin[["id"]]), offer()[[kind]])
  for (parameter in declared$parameters) {
    plugin[[parameter$name]] <- shaped(plugin[[parameter$name]], parameter)
  }
  plugin
}

shaped <- function(value, parameter) {
  if (parameter$type == "rows") {
    as_rows(value, pluck(parameter$columns, "name"))
  } else if (parameter$per_basket && parameter$type %in% c("numbers", "integers")) {
    one_list_each(value)
  } else {
    value
  }
}

# list(8, 10) is a look for each of two baskets, where c(8, 10) is two looks for all.
one_list_each <- function(value) {
  if (is.vector(value, "list")) lapply(value, function(own) I(unname(own) %||% numeric())) else value
}

as_rows <- function(value, columns) {
  if (is.null(dim(value))) {
    return(if (is.list(value)) lapply(value, as_rows, columns) else value)
  }
  # RBesT has a column for each component of a mixture.
  if (identical(rownames(value), c("w", "a", "b"))) {
    return(matrix(as.double(unclass(value)), ncol = 3, byrow = TRUE))
  }
  unname(as.matrix(if (setequal(colnames(value), columns)) value[, columns, drop = FALSE] else value))
}

plain_value <- function(x, path, baskets) {
  if (is.factor(x)) {
    x <- structure(as.character(x), names = names(x))
  }
  if (is.data.frame(x)) {
    x <- as.matrix(x)
  }
  if (is.matrix(x)) {
    check_values(x, path)
    if (!names_baskets(rownames(x), baskets)) {
      return(unname(x))
    }
    x <- structure(lapply(seq_len(nrow(x)), function(k) I(unname(x[k, ]))), names = rownames(x))
  }
  if (!is.null(names(x))) {
    x <- if (names_baskets(names(x), baskets) || has_keys(x, path)) as.list(x) else unname(x)
  }
  if (is.list(x)) plain_items(x, path, baskets) else check_values(x, path)
}

plain_items <- function(x, path, baskets) {
  x <- without_nulls(unclass(x))
  labels <- names(x) %||% seq_along(x)
  structure(lapply(seq_along(x), function(k) plain_value(x[[k]], c(path, labels[k]), baskets)), names = names(x))
}

check_values <- function(x, path) {
  if (!is.numeric(x) && !is.character(x) && !is.logical(x)) {
    remedy <- if (is.function(x)) "Call it, as in method_im(), or see method_pairwise()." else "Give numbers or text."
    refuse(path, paste("it is a", class(x)[1]), remedy)
  }
  bad <- if (is.numeric(x)) !is.finite(x) else is.na(x)
  if (any(bad)) {
    refuse(path, paste("it holds", x[bad][1]), "Give a value, or leave it out to take its default.")
  }
  x
}

# Whether names are keys, as in c(alpha = 0.1), and not such as quantile() leaves on its values.
has_keys <- function(x, path) {
  kind <- Find(function(key) identical(key$key, paste(path[-1], collapse = ".")), offer()$keys)$kind
  if (length(path) <= 2) {
    return(!isTRUE(kind %in% c("value", "baskets", "text")))
  }
  if (is.list(x) || isTRUE(kind %in% c("by_scenario", "weights"))) {
    return(TRUE)
  }
  keys <- pluck(offer()$keys, "key")
  length(x) > 1 && all(names(x) %in% sub(".*[.]", "", keys[startsWith(keys, paste0(path[2], "."))]))
}

# The engine matches such names, and refuses one that is misspelt or missing.
names_baskets <- function(labels, baskets) any(tolower(labels) %in% tolower(c(baskets, "others")))
