# The engine that basket_setup() unpacks for later sessions. They find a whole one, or none.

unpacked_engine <- function() {
  file.path(tools::R_user_dir("basketry"), paste0("basketry-", package_version_text()))
}

unpack_engine <- function(archive) {
  if (!file.exists(archive)) {
    fail_engine("There is no file ", archive, ". Check the path.")
  }
  home <- unpacked_engine()
  # A session that was killed leaves its draft. A recent one may be that of a session which is still at work.
  drafts <- list.files(dirname(home), "^[.]unpacking-", all.files = TRUE, full.names = TRUE)
  unlink(drafts[difftime(Sys.time(), file.mtime(drafts), units = "mins") > 10], recursive = TRUE)
  draft <- tempfile(".unpacking-", dirname(home))
  on.exit(unlink(draft, recursive = TRUE))
  if (!tryCatch(extracts(archive, draft), warning = function(w) FALSE, error = function(e) FALSE)) {
    fail_engine(archive, " could not be unpacked in ", dirname(home), ". Check the file, and that the disk has room.")
  }
  fresh <- file.path(draft, basename(home))
  if (!file.exists(file.path(fresh, "bin", "basketry"))) {
    fail_engine(archive, " does not hold the engine of this package's version. Give ", basename(home), ".zip.")
  }
  basket_stop()
  suspendInterrupts({
    if (dir.exists(home)) {
      file.rename(home, file.path(draft, "earlier"))
    }
    file.rename(fresh, home)
  })
  home
}

# Whether all of an archive came out.
extracts <- function(archive, folder) {
  dir.create(folder, recursive = TRUE)
  if (!endsWith(archive, ".zip")) {
    return(utils::untar(archive, exdir = folder) == 0)
  }
  utils::unzip(archive, exdir = folder)
  # unzip() can miss a failure to write the end of a file.
  listed <- utils::unzip(archive, list = TRUE)
  files <- listed[!endsWith(listed$Name, "/"), ]
  isTRUE(all(file.size(file.path(folder, files$Name)) == files$Length))
}
