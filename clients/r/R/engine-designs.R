# Written by tools/generate.R from what the engine declares. Do not edit.

#' Bayesian optimal phase II boundaries
#'
#' At each look, a basket stops for futility if its own responses do not exceed a boundary. The boundaries give a
#' basket analysed alone the highest power at a type I error of at most alpha. Only the interim boundaries are
#' used: the cutoff makes the final decision.
#'
#' @param looks The numbers of patients after which a basket is looked at, rising. It takes a list of whole
#'   numbers from 1 to 100000, for all baskets or for each.
#' @param alpha The type I error that the search allows a basket analysed alone. It takes a number above 0 and
#'   below 1. Default: the calibration's.
#' @return The design `bop2`, for [basket_study()].
#' @references Zhou, Lee and Yuan (2017). BOP2: Bayesian optimal design for phase II clinical trials with simple
#'   and complex endpoints. Statistics in Medicine 36(21), 3302-3314.
#' @examples
#' design_bop2(looks = 10)
#' @export
design_bop2 <- function(looks, alpha = NULL) {
  design_plugin("bop2", looks = looks, alpha = alpha)
}

#' Fixed size
#'
#' Every basket enrols to its full size, and there is one analysis, at the end.
#'
#' @return The design `fixed`, for [basket_study()].
#' @examples
#' design_fixed()
#' @export
design_fixed <- function() {
  design_plugin("fixed")
}

#' Futility boundaries
#'
#' At each look, a basket stops for futility if its own responses do not exceed a fixed boundary. Where a boundary
#' for efficacy is given, it stops as promising if they reach that.
#'
#' @param looks The numbers of patients after which a basket is looked at, rising. It takes a list of whole
#'   numbers from 1 to 100000, for all baskets or for each.
#' @param stop_at_most For each look, the most responses at which a basket stops; -1 never stops. It takes a list
#'   of whole numbers of at least -1, for all baskets or for each.
#' @param stop_at_least For each look, the fewest responses at which a basket stops for efficacy, and is
#'   promising; -1 never stops. It takes a list of whole numbers of at least -1, for all baskets or for each.
#'   Default: none.
#' @return The design `futility`, for [basket_study()].
#' @examples
#' design_futility(looks = 10, stop_at_most = 1)
#' @export
design_futility <- function(looks, stop_at_most, stop_at_least = NULL) {
  design_plugin("futility", looks = looks, stop_at_most = stop_at_most, stop_at_least = stop_at_least)
}

#' Posterior probability at each look
#'
#' At each look, the analysis method is fitted to all data so far, so the looks borrow as the final analysis does.
#'
#' @param looks The numbers of patients after which a basket is looked at, rising. It takes a list of whole
#'   numbers from 1 to 100000, for all baskets or for each.
#' @param futility Stop for futility when P(p > p0) is below this; 0 never stops. It takes a number from 0 to 1.
#'   Default: 0.
#' @param efficacy Stop for efficacy when P(p > p0) is above this; 1 never stops. It takes a number from 0 to 1.
#'   Default: 1.
#' @return The design `posterior`, for [basket_study()].
#' @examples
#' design_posterior(looks = 10)
#' @export
design_posterior <- function(looks, futility = NULL, efficacy = NULL) {
  design_plugin("posterior", looks = looks, futility = futility, efficacy = efficacy)
}

#' Predictive probability at each look
#'
#' At each look, a basket's own data and Beta prior give the predictive probability that its posterior probability
#' of a rate above the null rate will exceed threshold at its full size. The basket stops for futility if that is
#' below futility, and for efficacy if it is above efficacy. Only the looks use threshold: the cutoff makes the
#' final decision.
#'
#' @param looks The numbers of patients after which a basket is looked at, rising. It takes a list of whole
#'   numbers from 1 to 100000, for all baskets or for each.
#' @param threshold What P(p > p0), from the basket's own data at its full size, must exceed to count as a
#'   success. It takes a number from 0 to 1. Default: 0.9.
#' @param futility Stop for futility when the predictive probability of that success is below this; 0 never stops.
#'   It takes a number from 0 to 1. Default: 0.05.
#' @param efficacy Stop for efficacy when it is above this; 1 never stops. It takes a number from 0 to 1. Default:
#'   1.
#' @return The design `predictive`, for [basket_study()].
#' @references Lee and Liu (2008). A predictive probability design for phase II cancer clinical trials. Clinical
#'   Trials 5(2), 93-106.
#' @examples
#' design_predictive(looks = 10)
#' @export
design_predictive <- function(looks, threshold = NULL, futility = NULL, efficacy = NULL) {
  design_plugin("predictive", looks = looks, threshold = threshold, futility = futility, efficacy = efficacy)
}

#' Simon's two-stage design
#'
#' Each basket has one look, and stops there for futility if its own responses do not exceed a boundary. The look,
#' the boundary and the size are those of Simon's design for a basket analysed alone. The cutoff makes the final
#' decision.
#'
#' @param alpha The type I error that the search allows a basket analysed alone. It takes a number above 0 and
#'   below 1. Default: the calibration's.
#' @param power The power that a basket analysed alone must reach at its target rate. It takes a number above 0
#'   and below 1. Default: 0.8.
#' @param type Optimal has the least expected size under the null rate; minimax has the least full size. It takes
#'   one of optimal, minimax. Default: optimal.
#' @param max_size The largest size to search. It takes a whole number from 2 to 500. Default: 100.
#' @return The design `simon-two-stage`, for [basket_study()].
#' @references Simon (1989). Optimal two-stage designs for phase II clinical trials. Controlled Clinical Trials.
#' @examples
#' design_simon_two_stage()
#' @export
design_simon_two_stage <- function(alpha = NULL, power = NULL, type = NULL, max_size = NULL) {
  design_plugin("simon-two-stage", alpha = alpha, power = power, type = type, max_size = max_size)
}
