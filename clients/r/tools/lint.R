# Fails on any lint.
# Argument: the package's folder. The package must be installed, so that lintr knows its functions.
folder <- commandArgs(trailingOnly = TRUE)[1]

# So that lintr knows the tests' helpers.
source(file.path(folder, "tests", "testthat", "helper.R"))
lints <- lintr::lint_dir(folder)
print(lints)
quit(status = as.integer(length(lints) > 0))
