# The examples for the help of the functions that tools/generate.R writes.

#' @name basket_compare
#' @examplesIf basket_available()
#' study <- basket_study(
#'   baskets = 5, size = 25, null_rate = 0.15, target_rate = 0.30,
#'   design = design_futility(looks = 10, stop_at_most = 1), calibration = list(alpha = 0.1, digits = 3),
#'   methods = list(IM = method_im(), local = method_local_pp_peb(a = 0.9, delta = 0.4))
#' )
#' summary(basket_compare(study))
NULL

#' @name basket_tune
#' @examplesIf basket_available()
#' result <- basket_tune(basket_study(
#'   baskets = 3, size = 20, null_rate = 0.15, target_rate = 0.35, calibration = list(alpha = 0.1),
#'   methods = list(local = method_local_pp_peb()),
#'   tune = list(method = "local", grid = list(a = seq(0.1, 1, by = 0.1)), bwer_max = 0.18)
#' ))
#' result$best$parameters
#' plot(result)
NULL

#' @name basket_size
#' @examplesIf basket_available()
#' result <- basket_size(basket_study(
#'   baskets = 3, null_rate = 0.15, target_rate = 0.35, calibration = list(alpha = 0.1),
#'   methods = list(local = method_local_pp_peb(a = 0.5)),
#'   sample_size = list(method = "local", scenario = "2 active", power = 0.8, from = 15, to = 28)
#' ))
#' result$first
#' plot(result)
NULL

#' @name basket_sweep
#' @examplesIf basket_available()
#' result <- basket_sweep(basket_study(
#'   baskets = 3, size = 15, null_rate = 0.15, target_rate = 0.4, calibration = list(alpha = 0.1, bwer_max = 0.15),
#'   methods = list(IM = method_im(), local = method_local_pp_peb()),
#'   sweep = list(factors = list(size = c(15, 20)), grids = list(local = list(a = c(0.1, 0.25, 0.5))))
#' ))
#' summary(result)
#' as.data.frame(result, sheet = "ranking")
NULL

#' @name basket_plan
#' @examplesIf basket_available()
#' result <- basket_plan(basket_study(
#'   baskets = 3, size = 20, null_rate = 0.15, target_rate = 0.35, calibration = list(alpha = 0.1),
#'   design = design_futility(looks = 8, stop_at_most = 0), methods = method_local_pp_peb(a = 0.5)
#' ))
#' summary(result)
#' as.data.frame(result, sheet = "boundaries")
NULL

#' @name basket_timeline
#' @examplesIf basket_available()
#' result <- basket_timeline(basket_study(
#'   baskets = 3, size = 20, null_rate = 0.15, target_rate = 0.35, calibration = list(alpha = 0.1),
#'   design = design_futility(looks = 8, stop_at_most = 0), methods = method_local_pp_peb(a = 0.5),
#'   accrual = list(per_month = c(2, 1, 0.4), assessment = 2, max_months = 30)
#' ))
#' summary(result)[c("scenario", "duration_median", "patients_mean", "tpr", "recalibrated_tpr")]
#' plot(result)
NULL

#' @name basket_analyze
#' @examplesIf basket_available()
#' counts <- data.frame(basket = c("A", "B"), n = c(20, 18), responses = c(7, 2))
#' result <- basket_analyze(counts, null_rate = 0.15, alpha = 0.1, method = list(method_im(), method_jsd()))
#' summary(result)
#' plot(result)
NULL

#' @name basket_methods
#' @examplesIf basket_available()
#' basket_methods("local-pp-peb")
NULL

#' @name basket_keys
#' @examplesIf basket_available()
#' basket_keys("calibration")
NULL
