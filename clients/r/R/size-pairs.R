# Which sizes can stand side by side in a fit. The engine tells them, for the same work with no borrowing.

# A matrix with a row for each size of a borrower and size of a lender.
size_pairs <- function(tasks, inputs) {
  methods <- methods_in(inputs)
  pairwise <- vapply(methods, is_pairwise, NA)
  methods[pairwise] <- lapply(methods[pairwise], function(method) {
    method$similarities <- matrix(0, 0, 5)
    method
  })
  planned <- if (is.list(inputs[["study"]])) {
    study <- with_methods(inputs, methods)$study
    # The echo has the defaults of a section only if that is there.
    if ("plan" %in% tasks && length(study[["sensitivity"]]) == 0) {
      study$sensitivity <- list(priors = list())
    }
    ask(list(op = "study", study = study_source(study)))
  }
  trials <- c(
    if (!is.null(planned)) list(fitted_sizes(planned, planned$looks_are_fitted)),
    if (any(tasks %in% c("plan", "timeline")) && ends_anywhere(planned, inputs)) list(lapply(planned$sizes, seq_len)),
    if ("size" %in% tasks) lapply(rehearse("size", inputs)$points, fitted_sizes, planned$looks_are_fitted),
    if ("sweep" %in% tasks) {
      lapply(Filter(function(row) is.null(row$error), rehearse("sweep", inputs)$designs), fitted_sizes, TRUE)
    },
    if (!is.null(inputs[["data"]])) list(observed_sizes(rehearse(tasks, inputs)$methods[[1]]$baskets, planned))
  )
  pairs_in <- function(trials) unique(do.call(rbind, c(list(matrix(0, 0, 2)), lapply(trials, pairs_between))))
  # A plan can do without the other sizes of its sensitivity, so they must not take it past the limit.
  factors <- if ("plan" %in% tasks) planned$echo$sensitivity$size_factors
  wanted <- pairs_in(c(trials, lapply(factors, resized, planned)))
  if (table_rows(wanted) * sum(pairwise) <= most_pairs) wanted else pairs_in(trials)
}

resized <- function(factors, plan) {
  plan$sizes <- pmax(1, floor(unlist(plan$sizes) * unlist(factors) + 0.5))
  fitted_sizes(plan, plan$looks_are_fitted)
}

# In calendar time, a cap can close a basket at any size, and a rule can meet it at any.
ends_anywhere <- function(plan, inputs) {
  accrual <- if (!is.null(plan)) inputs$study[["accrual"]]
  !is.null(accrual) && (plan$looks_are_fitted || any(c("max_months", "max_total") %in% names(accrual)))
}

# For each basket, the sizes at which it can be fitted.
fitted_sizes <- function(plan, with_looks) {
  Map(function(size, looks) c(if (with_looks) unlist(looks), size), plan$sizes, plan$looks)
}

# An analysis calibrates the design as it stands, and as it will end.
observed_sizes <- function(baskets, plan) {
  looks <- if (isTRUE(plan$looks_are_fitted)) unlist(plan$looks)
  lapply(baskets, function(basket) {
    c(basket$n, basket$n + basket$pending, looks, if (basket$status != "complete") basket$planned_size)
  })
}

# The JSON result of the task under a method that costs nothing.
rehearse <- function(task, inputs) {
  inputs <- with_methods(inputs, lapply(methods_in(inputs), function(method) method_plugin("im", cutoff = 0.5)))
  inputs[c("engine", "trials", "sensitivity")] <- list("simulation", 1, NULL)
  if (is.list(inputs[["study"]])) {
    alpha <- as.list(inputs$study[["calibration"]])[["alpha"]]
    inputs$study[c("calibration", "tune")] <- list(if (!is.null(alpha)) list(alpha = alpha), NULL)
    inputs$study$sweep$grids <- NULL
  } else {
    inputs[c("method", "only")] <- list(inputs$method[1], NULL)
  }
  ask(new_request(task, without_nulls(inputs)))$result
}

pairs_between <- function(sizes) {
  size <- as.double(unlist(sizes))
  basket <- rep(seq_along(sizes), lengths(sizes))
  meet <- which(outer(basket, basket, "!=") & outer(size > 0, size > 0), arr.ind = TRUE)
  unique(cbind(size[meet[, 1]], size[meet[, 2]]))
}
