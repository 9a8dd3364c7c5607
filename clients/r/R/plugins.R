#' A method or a design by its id
#'
#' These take any id that [basket_methods()] lists, such as that of a plug-in from [basket_setup()]. Each built-in one
#' also has a function of its own, such as [method_local_pp_peb()] or [design_futility()].
#'
#' @param id The id.
#' @param ... Its parameters, by name. One that is `NULL` or left out takes its default.
#' @param cutoff What the posterior probability of activity must exceed, for all baskets or for each. By default, the
#'   study's calibration finds it.
#' @return A method or a design, for [basket_study()].
#' @examples
#' method_plugin("local-pp-peb", a = 0.9, delta = 0.4)
#' design_plugin("futility", looks = 10, stop_at_most = 1)
#' @export
method_plugin <- function(id, ..., cutoff = NULL) {
  new_plugin("basketry_method", id, list(..., cutoff = cutoff))
}

#' @rdname method_plugin
#' @export
design_plugin <- function(id, ...) {
  new_plugin("basketry_design", id, list(...))
}

new_plugin <- function(class, id, arguments) {
  if (!all(nzchar(labels_of(arguments)))) {
    refuse(id, "a parameter has no name", "Name each, as in a = 0.9.")
  }
  structure(c(list(id = as.character(id)), without_nulls(arguments)), class = c(class, "basketry_plugin"))
}

#' @export
print.basketry_plugin <- function(x, ...) {
  cat(if (inherits(x, "basketry_design")) "The design " else "The method ", x$id, "\n", sep = "")
  if (length(x) > 1) {
    utils::str(unclass(x)[-1], no.list = TRUE, give.attr = FALSE, give.head = FALSE, vec.len = 10)
  }
  invisible(x)
}

# Methods as the option `method` spells them, each after its name if it has one.
method_texts <- function(methods) {
  if (inherits(methods, "basketry_plugin")) {
    methods <- list(methods)
  }
  labels <- labels_of(methods)
  texts <- vapply(methods, method_text, "", USE.NAMES = FALSE)
  paste0(ifelse(nzchar(labels), paste0(quote_unless_plain(labels), "="), ""), texts)
}

method_text <- function(method) {
  if (!is.list(method)) {
    return(as.character(method))
  }
  keys <- plain_items(plugin_keys(method, "methods"), "method", NULL)
  values <- vapply(keys[names(keys) != "id"], to_json, "", quote_unless_plain)
  paste0(keys[["id"]], if (length(values) > 0) ":", paste(names(values), values, sep = "=", collapse = ","))
}
