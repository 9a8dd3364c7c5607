# Writes the functions of the engine's tasks, methods and designs, and then the help. `.ci/r --write` runs it.
# Arguments: the package's folder, and the engine's launcher.
given <- commandArgs(trailingOnly = TRUE)
events <- system2(given[2], c("serve", "--stdio"), input = '{"id": 1, "op": "offer"}', stdout = TRUE)
offer <- jsonlite::parse_json(events[2])

r_name <- function(name) chartr("-", "_", name)

# The engine's words are plain text, in which Markdown must find no marks.
plain <- function(text) {
  text <- gsub("@", "@@", gsub("([][*])", "\\\\\\1", text))
  options <- gregexpr("--[a-z][a-z-]*", text)
  regmatches(text, options) <- lapply(regmatches(text, options), function(x) sprintf("`%s`", r_name(substring(x, 3))))
  text
}

roxygen <- function(...) {
  wrap <- function(text) if (nzchar(text)) strwrap(text, 112, exdent = if (startsWith(text, "@")) 2 else 0) else ""
  trimws(paste("#'", unlist(lapply(c(...), wrap))))
}

wrapped_call <- function(head, items, tail, indent) {
  line <- paste0(indent, head, "(", toString(items), ")", tail)
  if (nchar(line) <= 120) {
    return(line)
  }
  lines <- gsub("~", " ", strwrap(toString(gsub(" ", "~", items)), 112))
  c(paste0(indent, head, "("), paste0(indent, "  ", lines), paste0(indent, ")", tail))
}

# A function that passes its arguments on by name.
definition <- function(name, arguments, required, callee, id, dots = NULL) {
  c(
    "#' @export",
    wrapped_call(paste(name, "<- function"), c(paste0(arguments, ifelse(required, "", " = NULL")), dots), " {", ""),
    wrapped_call(callee, c(deparse(id), sprintf("%s = %s", arguments, arguments), dots), "", "  "),
    "}"
  )
}

parameter_help <- function(parameter) {
  default <- parameter$default_in_words
  paste(
    "@param",
    parameter$name,
    plain(paste0(
      parameter$help,
      " It takes ",
      parameter$accepts,
      if (parameter$type == "rows") ", as a matrix or a data frame",
      if (parameter$per_basket) ", for all baskets or for each",
      ".",
      if (parameter$name == "components") " A mixture of Betas from RBesT is taken as it is.",
      if (!is.null(default)) paste0(" Default: ", default, ".")
    ))
  )
}

example_value <- function(parameter) {
  switch(
    parameter$name,
    looks = "10",
    components = "rbind(c(0.8, 11, 19), c(0.2, 1, 1))",
    similarities = "cbind(expand.grid(n = 5, y = 0:5, other_n = 5, other_y = 0:5), s = 0.5)",
    "1"
  )
}

plugin_function <- function(plugin, kind) {
  name <- paste0(kind, "_", r_name(plugin$id))
  is_method <- kind == "method"
  arguments <- vapply(plugin$parameters, `[[`, "", "name")
  required <- vapply(plugin$parameters, function(parameter) is.null(parameter$default_in_words), NA)
  example <- sprintf("%s = %s", arguments[required], vapply(plugin$parameters[required], example_value, ""))
  c(
    "",
    roxygen(
      plain(plugin$title),
      "",
      plain(plugin$description),
      "",
      vapply(plugin$parameters, parameter_help, ""),
      if (is_method) "@inheritParams method_plugin",
      sprintf("@return The %s `%s`, for [basket_study()].", kind, plugin$id),
      if (nzchar(plugin$citation)) paste("@references", plain(plugin$citation)),
      "@examples",
      paste0(name, "(", toString(example), ")")
    ),
    definition(
      name,
      c(arguments, if (is_method) "cutoff"),
      c(required, if (is_method) FALSE),
      paste0(kind, "_plugin"),
      plugin$id
    )
  )
}

option_help <- function(option) {
  in_r <- switch(
    option$name,
    study = "It may be a [basket_study()] or a path.",
    data = "It may be a data frame or a path.",
    method = "It may be text, a method such as [method_jsd()], or a list of them. They are labelled by their ids.",
    if (option$kind == "flag") {
      "`TRUE` or `FALSE`."
    } else if (grepl("[=|]", option$label)) {
      sprintf("It takes `%s`%s.", option$label, if (option$kind != "one") ", as a vector" else "")
    }
  )
  paste("@param", r_name(option$name), plain(sub(" Repeatable[.]?", "", option$help)), in_r)
}

task_function <- function(task) {
  required <- vapply(task$options, function(option) "required" %in% option$traits, NA)
  arguments <- r_name(vapply(task$options, `[[`, "", "name"))
  c(
    "",
    roxygen(
      plain(sub("[.]$", "", task$summary)),
      "",
      plain(task$description),
      "",
      vapply(task$options, option_help, ""),
      "@param ... Any other option of the task; see [basket_run()].",
      "@return A [result][basketry_result]."
    ),
    definition(paste0("basket_", r_name(task$name)), arguments, required, "basket_run", task$name, "...")
  )
}

write_functions <- function(name, functions) {
  header <- "# Written by tools/generate.R from what the engine declares. Do not edit."
  writeLines(c(header, unlist(functions)), file.path(given[1], "R", paste0("engine-", name, ".R")), useBytes = TRUE)
}

write_functions("tasks", lapply(offer$tasks, task_function))
write_functions("methods", lapply(offer$methods, plugin_function, "method"))
write_functions("designs", lapply(offer$designs, plugin_function, "design"))
# From the source: loading it as a package would run configure.
roxygen2::roxygenise(given[1], load_code = "source")
