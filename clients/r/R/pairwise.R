#' A method whose similarity is an R function
#'
#' A power prior in which a basket takes the share `similarity(n, y, other_n, other_y)` of another basket's data. The
#' engine says which sizes the work can meet. The function is called once for each pair of counts at those sizes, and
#' its table goes to [method_pp_table()] or [method_local_pp_table()]. So its operating characteristics are as exact,
#' and about as fast, as those of a built-in method.
#'
#' A run takes up to 150,000 pairs in all: equal baskets of 386, or unequal ones that total about 400 patients.
#' A search of the sample size needs the pairs of every size in its range.
#'
#' @param similarity A function of the borrower's patients and responses, and then the lender's. It is given one of
#'   each, and gives one number from 0 to 1. It need not be symmetric.
#' @param a,delta The cap and the threshold of the local power prior; see [method_local_pp_table()].
#' @param local Whether that rule restrains the similarity. Set it to tune `a` or `delta` without giving either.
#' @inheritParams method_plugin
#' @return A method, for [basket_study()] or [basket_analyze()].
#' @examplesIf basket_available()
#' closeness <- function(n, y, other_n, other_y) 1 - abs(y / n - other_y / other_n)
#' study <- basket_study(
#'   baskets = 3, size = 20, null_rate = 0.15, target_rate = 0.35, calibration = list(alpha = 0.1),
#'   methods = list(mine = method_pairwise(closeness), capped = method_pairwise(closeness, a = 0.5))
#' )
#' summary(basket_compare(study))
#' @export
method_pairwise <- function(
  similarity,
  a = NULL,
  delta = NULL,
  cutoff = NULL,
  local = !is.null(a) || !is.null(delta)
) {
  if (!is.function(similarity)) {
    refuse("similarity", "it is not a function", "Give a function(n, y, other_n, other_y).")
  }
  id <- if (isTRUE(local)) "local-pp-table" else "pp-table"
  method_plugin(id, a = a, delta = delta, similarities = similarity, cutoff = cutoff)
}

most_pairs <- 150000

table_rows <- function(pairs) sum((pairs[, 1] + 1) * (pairs[, 2] + 1))

is_pairwise <- function(method) is.list(method) && is.function(method[["similarities"]])

# The methods of a task's inputs: those of its study, or else those of its option.
methods_in <- function(inputs) {
  study <- inputs[["study"]]
  if (is.list(study)) labelled_methods(study[["methods"]]) else labelled_methods(inputs[["method"]])
}

with_methods <- function(inputs, methods) {
  if (is.list(inputs[["study"]])) {
    inputs$study$methods <- methods
  } else {
    inputs$method <- methods
  }
  inputs
}

has_functions <- function(inputs) any(vapply(methods_in(inputs), is_pairwise, NA))

# Gives a function that puts tables in place of the similarities, for some pairs of sizes. It calls them once for each.
tabulator <- function(inputs) {
  methods <- methods_in(inputs)
  pairwise <- which(vapply(methods, is_pairwise, NA))
  blocks <- list()
  function(pairs) {
    rows <- table_rows(pairs) * length(pairwise)
    if (rows > most_pairs) {
      cause <- sprintf("this run needs %.0f similarities, past the limit of %.0f", rows, most_pairs)
      refuse("method_pairwise", cause, "Run fewer such methods at once, or fewer or smaller sizes.")
    }
    for (k in pairwise) {
      keys <- paste(k, pairs[, 1], pairs[, 2], recycle0 = TRUE)
      for (new in which(!keys %in% names(blocks))) {
        blocks[[keys[new]]] <<- tabulate_block(methods[[k]]$similarities, pairs[new, ], names(methods)[k])
      }
      methods[[k]]$similarities <- do.call(rbind, c(list(matrix(0, 0, 5)), blocks[keys]))
    }
    with_methods(inputs, methods)
  }
}

# The rows for a borrower of one size and a lender of another.
tabulate_block <- function(similarity, sizes, label) {
  sizes <- as.double(sizes)
  rows <- cbind(sizes[1], rep(0:sizes[1], each = sizes[2] + 1), sizes[2], 0:sizes[2], NA)
  at <- function(k) do.call(sprintf, c("n = %d, y = %d, other_n = %d, other_y = %d", as.list(rows[k, 1:4])))
  remedy <- "Make it give one number from 0 to 1 for every pair, also where y is 0 or n."
  # One pair at a time: on whole vectors, a function that uses max() or min() would be wrong without a word.
  for (k in seq_len(nrow(rows))) {
    s <- withCallingHandlers(
      similarity(rows[k, 1], rows[k, 2], rows[k, 3], rows[k, 4]),
      error = function(e) refuse(label, paste0("its similarity failed at ", at(k), ": ", conditionMessage(e)), remedy)
    )
    if (!is_share(s)) {
      refuse(label, paste("its similarity gave", deparse(s, nlines = 1), "at", at(k)), remedy)
    }
    rows[k, 5] <- max(0, min(1, s))
  }
  rows
}

is_share <- function(s) {
  rounding <- 1e-12
  (is.numeric(s) || is.logical(s)) && length(s) == 1 && isTRUE(s >= -rounding && s <= 1 + rounding)
}

# Runs a task with tables. Should the engine meet a size that was not foreseen, its refusal names it.
run_tabulated <- function(task, inputs, pairs = size_pairs(task, inputs)) {
  tabulated <- tabulator(inputs)
  force(pairs)
  repeat {
    outcome <- tryCatch(run_request(new_request(task, tabulated(pairs))), basketry_refusal = identity)
    if (!inherits(outcome, "error")) {
      return(outcome)
    }
    lacking <- Find(function(mistake) identical(mistake$code, "missing_row"), outcome$mistakes)
    met <- as.integer(lacking$arguments[c("n", "other_n")])
    if (length(met) == 0 || any(pairs[, 1] == met[1] & pairs[, 2] == met[2])) {
      stop(outcome)
    }
    unknown <- setdiff(met, pairs)
    pairs <- unique(rbind(pairs, met, rev(met), pairs_between(list(unknown, c(pairs, met))), deparse.level = 0))
  }
}
