# Waits until something is so, and fails the test if it never is.
wait_until <- function(what, condition) {
  deadline <- Sys.time() + 180
  while (!condition()) {
    if (Sys.time() > deadline) {
      stop("It never came true that ", what)
    }
    Sys.sleep(0.02)
  }
}

is_running <- function(pid) {
  tryCatch(ps::ps_status(ps::ps_handle(as.integer(pid))) != "zombie", error = function(e) FALSE)
}

# Runs some lines of shell before each start of the real engine, for one test.
local_engine_after <- function(lines, env = parent.frame()) {
  launch <- paste("exec sh", shQuote(basketry:::find_launcher()), "\"$@\"")
  local_mock_engine(c(lines, launch), env) # nolint: object_usage_linter.
}

# Another R session, which runs this code.
start_session <- function(code, before = "") {
  lines <- c(
    paste0(".libPaths(", deparse1(.libPaths()), ")"),
    "library(basketry)",
    paste0("options(basketry.engine = ", deparse1(basketry:::find_launcher()), ")"),
    deparse(code)
  )
  script <- tempfile(fileext = ".R")
  writeLines(lines, script)
  processx::process$new(
    "/bin/sh",
    c("-c", paste(before, "\nexec \"$@\""), "sh", file.path(R.home("bin"), "Rscript"), script),
    env = c("current", R_TESTS = "", TMPDIR = tempdir()),
    stdout = tempfile(),
    stderr = "2>&1"
  )
}

said_by <- function(session) paste(readLines(session$get_output_file(), warn = FALSE), collapse = "\n")

# Sends a signal the moment that a file matches a pattern in the folder. R itself would be too slow, or busy.
signal_at_file <- function(pid, signal, folder, pattern) {
  watch <- paste0("while :; do for f in ", pattern, "; do [ -e \"$f\" ] && kill -$1 $2 && exit; done; done")
  processx::process$new("/bin/sh", c("-c", watch, "sh", signal, pid), wd = folder)
}

drafts_in <- function(folder) list.files(folder, "[.]tmp$", all.files = TRUE, recursive = TRUE)

# Each file's hash, without the drafts.
contents <- function(folder) {
  files <- list.files(folder, recursive = TRUE)
  stats::setNames(tools::md5sum(file.path(folder, files)), files)
}

# Each way to write, as a call on `result`, `study` and `folder`.
writers <- list(
  word = quote(write_report(result, file.path(folder, "report.docx"))),
  page = quote(write_report(result, file.path(folder, "report.html"))),
  workbook = quote(write_report(result, file.path(folder, "results.xlsx"))),
  figures = quote(write_figures(result, folder)),
  study = quote(write_study(study, file.path(folder, "study.yaml")))
)

write_all <- function(result, study, folder) {
  for (writer in writers) {
    eval(writer)
  }
  contents(folder)
}

# A folder of methods that throw, give NaN and hang. The last makes a file as it does.
faulty_plugins <- function(hanging) {
  core <- Sys.glob(file.path(dirname(basketry:::find_launcher()), c("../lib", "runner/target/quick/lib"), "*-core.jar"))
  testthat::skip_if(length(core) == 0 || !all(nzchar(Sys.which(c("javac", "jar")))), "it needs a JDK")
  bodies <- c(
    boom = "return request -> { throw new IllegalStateException(\"boom\"); };",
    nan = paste(
      "return request -> basket -> new Posterior() {",
      "public double survival(double rate) { return Double.NaN; } public double mean() { return 0.5; } };"
    ),
    hang = paste0(
      "new java.io.File(\"",
      hanging,
      "\").mkdir();",
      "while (true) { try { Thread.sleep(1000); } catch (InterruptedException e) { } }"
    )
  )
  classes <- tempfile()
  dir.create(file.path(classes, "META-INF", "services"), recursive = TRUE)
  sources <- file.path(classes, paste0(toupper(names(bodies)), ".java"))
  Map(
    writeLines,
    paste0(
      "import dev.basketry.core.*; import dev.basketry.core.method.*; import dev.basketry.core.plugin.*;",
      "public class ",
      toupper(names(bodies)),
      " implements BorrowingMethod {",
      "public Descriptor descriptor() { return Descriptor.of(\"",
      names(bodies),
      "\", \"Title\"); }",
      "public Model configure(Context context) {",
      bodies,
      "} }"
    ),
    sources
  )
  writeLines(toupper(names(bodies)), file.path(classes, "META-INF/services/dev.basketry.core.method.BorrowingMethod"))
  processx::run("javac", c("--release", "17", "-cp", paste(core, collapse = ":"), sources))
  folder <- tempfile()
  dir.create(folder)
  processx::run("jar", c("cf", file.path(folder, "faulty.jar"), "-C", classes, "."))
  folder
}
