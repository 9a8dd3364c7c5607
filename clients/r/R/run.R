#' Run any task
#'
#' Runs a task of the engine by its name. [basket_compare()] and its like call this.
#'
#' @param task The name of a task, which is that of a command of `basketry`.
#' @param ... Its inputs. The first needs no name. The others are named as the command's options, with underscores for
#'   hyphens. A file is a path, a [basket_study()] or a data frame. `method` takes text, a method or a list of them.
#' @return A [result][basketry_result].
#' @examplesIf basket_available()
#' counts <- data.frame(basket = c("A", "B"), n = c(20, 18), responses = c(7, 2))
#' basket_run("analyze", counts, null_rate = 0.15, method = method_jsd(cutoff = 0.9))
#' @export
basket_run <- function(task, ...) {
  engine_process()
  if (!is_text(task)) {
    refuse("task", "it is not a name", paste0("Give one of ", toString(pluck(offer()$tasks, "name")), "."))
  }
  if (task == "analyse") {
    task <- "analyze"
  }
  inputs <- named_inputs(task, without_nulls(list(...)))
  result <- if (has_functions(inputs)) run_tabulated(task, inputs) else run_request(new_request(task, inputs))
  warn(result$warnings)
  result
}

options_of <- function(task) Find(function(usage) usage$name == task, offer()$tasks)$options

named_inputs <- function(task, inputs) {
  options <- options_of(task)
  if (is.null(options)) {
    ask(list(task = task)) # for the engine's refusal, which lists the tasks
  }
  labels <- labels_of(inputs)
  labels[labels == "methods" & "method" %in% pluck(options, "name")] <- "method"
  positional <- Filter(function(option) "positional" %in% option$traits, options)
  free <- setdiff(chartr("-", "_", as.character(pluck(positional, "name"))), labels)
  if (sum(labels == "") > length(free)) {
    refuse(task, "an input has no name", "Name each but the first, as in seed = 7.")
  }
  labels[labels == ""] <- free[seq_len(sum(labels == ""))]
  if (anyDuplicated(labels)) {
    refuse(labels[anyDuplicated(labels)], "it is given twice", "Give it once, with all its values in a vector.")
  }
  structure(inputs, names = labels)
}

new_request <- function(task, inputs) {
  options <- options_of(task)
  kinds <- as.character(pluck(options, "kind"))[match(chartr("_", "-", names(inputs)), pluck(options, "name"))]
  without_nulls(list(task = task, inputs = if (length(inputs) > 0) Map(input_value, inputs, names(inputs), kinds)))
}

input_value <- function(value, name, kind) {
  if (identical(kind, "file")) {
    return(file_value(value, name))
  }
  if (name == "method") {
    return(I(method_texts(value)))
  }
  if (inherits(value, c("Date", "POSIXt"))) {
    value <- format(value, "%Y-%m-%d")
  }
  labels <- labels_of(value)
  value <- unlist(lapply(value, function(item) if (is.factor(item)) as.character(item) else item), use.names = FALSE)
  if (length(value) == 0) {
    return(list())
  }
  check_values(value, name)
  # where = c(PARAMCD = "CBOR") is where = "PARAMCD=CBOR".
  if (identical(kind, "repeated") && any(nzchar(labels))) {
    if (length(labels) != length(value)) {
      refuse(name, "a name has several values", "Give one text for each name.")
    }
    value <- ifelse(nzchar(labels), paste0(labels, "=", value), value)
  }
  value
}

file_value <- function(value, name) {
  if (is.data.frame(value)) {
    list(name = written_data, text = to_csv(value), data_frame = TRUE)
  } else if (inherits(value, "basketry_result")) {
    request_of(value)$inputs[[name]] %||% refuse(name, "this result has none", "Give a study or a path.")
  } else if (is.list(value) && name == "study") {
    study_source(value)
  } else if (is_text(value)) {
    file_contents(value, name)
  } else {
    refuse(name, paste("it is a", class(value)[1]), "Give a path, a study or a data frame.")
  }
}

# The request that gives a result again. Defaults may have changed since another version made it, so its study is then
# the one that it states in full, with its cutoffs.
request_of <- function(result) {
  request <- attr(result, "request")
  if (!identical(result$version, offer()$version) && !is.null(request$inputs$study)) {
    methods <- lapply(Filter(function(method) !is.null(method$cutoffs), result$methods), function(method) {
      list(label = method$label, cutoffs = I(method$cutoffs))
    })
    stored <- list(format = result$format, study = as_stored(result$study), methods = methods)
    request$inputs$study <- list(name = "result.json", text = to_json(stored))
  }
  request
}

# Undoes simplify(): an item of a list with no names was itself a list.
as_stored <- function(x) {
  if (!is.list(x)) {
    return(x)
  }
  lapply(without_nulls(x), function(item) {
    if (is.null(names(x)) && is.vector(item) && !is.list(item)) I(item) else as_stored(item)
  })
}

run_request <- function(request) {
  answer <- ask(c(request, list(text = "table", sheets = TRUE)))
  answer$result$warnings <- lapply(answer$warnings, in_r_words)
  structure(
    simplify(answer$result),
    class = c(paste0("basketry_", answer$result$command), "basketry_result"),
    text = answer$text,
    sheets = answer$sheets,
    request = request
  )
}
