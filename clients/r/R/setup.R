#' Find, choose or stop the engine
#'
#' The package needs Java 17 or later, and Basketry's engine of its own version. It normally holds that engine, and
#' starts it at the first call. `basket_setup()` starts it now, says where it is, and tells what to do if it cannot.
#'
#' The engine is the first of these: the option `basketry.engine`, the environment variable `BASKETRY_ENGINE`, the one
#' in the package, one that `basket_setup()` unpacked, and `basketry` on the `PATH`.
#'
#' Each argument sets the option of its name, such as `basketry.plugins`, which `.Rprofile` can set for good.
#'
#' @param engine A distribution of Basketry: its folder, its launcher, or its archive. An archive is unpacked into
#'   [tools::R_user_dir()], where later sessions find it.
#' @param java_home The folder of Java, if it is neither `JAVA_HOME` nor on the `PATH`.
#' @param java_options Options for Java, such as `"-Xmx4g"`.
#' @param plugins Folders of plug-in jars, whose methods and designs [method_plugin()] and [design_plugin()] then take.
#' @return `basket_setup()` gives the engine's `version`, `launcher` and `pid`, invisibly. `basket_available()` tells
#'   whether an engine can be started. `basket_stop()` ends it, which frees its memory; the next call starts another.
#' @examplesIf basket_available()
#' basket_setup()
#' basket_stop()
#' @export
basket_setup <- function(engine = NULL, java_home = NULL, java_options = NULL, plugins = NULL) {
  if (is_text(engine) && grepl("[.](zip|tar[.]gz)$", engine)) {
    engine <- unpack_engine(engine)
  }
  absolute <- function(path) if (!is.null(path)) normalizePath(path, mustWork = FALSE)
  before <- options(without_nulls(list(
    basketry.engine = absolute(engine),
    basketry.java_home = absolute(java_home),
    basketry.java_options = java_options,
    basketry.plugins = absolute(plugins)
  )))
  process <- withCallingHandlers(engine_process(), error = function(e) options(before))
  found <- list(version = state$offer$version, launcher = find_launcher(), pid = process$get_pid())
  message("Basketry ", found$version, " runs from ", found$launcher, ".")
  invisible(found)
}

#' @rdname basket_setup
#' @export
basket_available <- function() {
  tryCatch(!is.null(engine_process()), basketry_engine_error = function(e) FALSE)
}

#' @rdname basket_setup
#' @export
basket_stop <- function() {
  if (identical(state$owner, Sys.getpid()) && !is.null(state$process)) {
    end_process(state$process)
  }
  state$process <- NULL
  invisible()
}

package_version_text <- function() getNamespaceVersion("basketry")[["version"]]

on_windows <- function() .Platform$OS.type == "windows"

# The launcher that a path names, or that a distribution or a checkout holds.
launcher_in <- function(place) {
  name <- if (on_windows()) "basketry.cmd" else "basketry"
  files <- if (nzchar(place)) c(place, file.path(place, "bin", name), file.path(place, name))
  utils::head(files[utils::file_test("-f", as.character(files))], 1)
}

find_launcher <- function() {
  chosen <- getOption("basketry.engine", Sys.getenv("BASKETRY_ENGINE"))
  places <- if (nzchar(chosen)) {
    chosen
  } else {
    c(system.file("engine", package = "basketry"), unpacked_engine(), Sys.which("basketry"))
  }
  found <- unlist(lapply(places, launcher_in))
  if (length(found) == 0) {
    fail_engine(
      "Basketry's engine was not found",
      if (nzchar(chosen)) paste(" at", chosen),
      ". ",
      engine_remedy()
    )
  }
  normalizePath(found[[1]])
}

engine_remedy <- function() {
  version <- package_version_text()
  paste0(
    "Install basketry_",
    version,
    ".tar.gz, which holds the engine of this package, ",
    "or name the distribution with basket_setup(engine = \"basketry-",
    version,
    ".zip\")."
  )
}

java_remedy <- paste(
  "Install a Java runtime of version 17 or later, such as Eclipse Temurin, Debian's default-jre-headless or",
  "conda-forge's openjdk. If you have one, name its folder with basket_setup(java_home = ...)."
)

java_home <- function() getOption("basketry.java_home", Sys.getenv("JAVA_HOME"))

find_java <- function() {
  name <- if (on_windows()) "java.exe" else "java"
  java <- if (nzchar(java_home())) file.path(java_home(), "bin", name) else Sys.which(name)
  if (!file.exists(java)) {
    where <- if (nzchar(java)) paste("at", java) else "on the PATH"
    fail_engine("Basketry needs Java, which was not found ", where, ". ", java_remedy)
  }
  java
}

# The program, arguments and environment that run a command of the engine.
engine_command <- function(...) {
  launcher <- find_launcher()
  find_java()
  # Unpacking can lose a script's right to run.
  line <- c(if (on_windows()) c("cmd.exe", "/c", "call") else "/bin/sh", launcher, ...)
  env <- Sys.getenv()
  env <- env[!names(env) %in% c("BASKETRY_HOME", "BASKETRY_OPTS", "JAVA_HOME")]
  # Java ends with its owner, even one that is killed. On Windows, processx sees to that.
  owner <- if (!on_windows()) paste0("-Dbasketry.owner=", Sys.getpid())
  java_options <- paste(c(Sys.getenv("BASKETRY_OPTS"), getOption("basketry.java_options"), owner), collapse = " ")
  own <- c(JAVA_HOME = java_home(), BASKETRY_OPTS = java_options)
  list(program = line[[1]], args = line[-1], env = c(unclass(env), own[nzchar(own)]))
}

start_server <- function(args, ...) {
  command <- engine_command("serve", args, sprintf("--plugins=%s", getOption("basketry.plugins")))
  processx::process$new(
    command$program,
    command$args,
    env = command$env,
    encoding = "UTF-8",
    cleanup_tree = on_windows(),
    windows_hide_window = TRUE,
    ...
  )
}

end_process <- function(process) {
  # On Windows, Java is a child of the launcher.
  if (on_windows()) {
    process$kill_tree()
  }
  process$kill()
}

last_words <- function(log) {
  lines <- if (file.exists(log)) utils::tail(readLines(log, warn = FALSE, encoding = "UTF-8"), 10)
  if (length(lines) > 0) paste0("\nIt said:\n", paste(lines, collapse = "\n"))
}

# Finds out why a server ended before it was ready.
fail_to_start <- function(process, log) {
  said <- last_words(log)
  process$wait(1000)
  if (isTRUE(process$get_exit_status() %in% c(-tools::SIGKILL, -tools::SIGTERM, 128 + tools::SIGTERM))) {
    fail_engine("Basketry's engine died as it started. Run the call again, which starts a new one.", said)
  }
  java <- processx::run(find_java(), "-version", error_on_status = FALSE, stderr_to_stdout = TRUE)$stdout
  version <- regmatches(java, regexec("version \"(1[.])?([0-9]+)", java))[[1]][3]
  if (is.na(version) || as.integer(version) < 17) {
    found <- if (is.na(version)) "does not run" else paste("is version", version)
    fail_engine("Basketry needs Java 17 or later, and ", find_java(), " ", found, ". ", java_remedy)
  }
  if (any(grepl("Unmatched argument.*'serve'", said))) {
    fail_engine("The engine at ", find_launcher(), " is of another version, which cannot serve R. ", engine_remedy())
  }
  fail_engine("Basketry's engine at ", find_launcher(), " did not start. Check the settings of basket_setup().", said)
}
