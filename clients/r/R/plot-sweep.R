#' Plot a sweep
#'
#' Draws each method's power against its highest type I error, in a panel for each design. With `factor`, it draws each
#' method's mean objective at each level of that factor.
#'
#' @param x The result of [basket_sweep()].
#' @param factor The name of a factor, such as `"size"`, or `"designs"` for the named designs.
#' @param ... Not used.
#' @return A ggplot.
#' @examplesIf basket_available()
#' result <- basket_sweep(basket_study(
#'   baskets = 3, size = 15, null_rate = 0.15, target_rate = 0.4, calibration = list(alpha = 0.1, bwer_max = 0.15),
#'   methods = list(IM = method_im(), local = method_local_pp_peb()), sweep = list(factors = list(size = c(15, 20)))
#' ))
#' plot(result)
#' plot(result, factor = "size")
#' @export
plot.basketry_sweep <- function(x, factor = NULL, ...) {
  cells <- summary(x)
  colours <- method_colours(length(unique(cells$method)))
  if (is.null(factor)) {
    return(tradeoff(cells, colour = .data$method) + ggplot2::facet_wrap("design") + colours)
  }
  effects <- as.data.frame(x, sheet = "effects")
  if (!isTRUE(factor %in% effects$factor)) {
    refuse("factor", "this sweep has none of that name", paste0("Give one of ", toString(unique(effects$factor)), "."))
  }
  effects <- effects[effects$factor == factor, ]
  effects$level <- base::factor(effects$level, unique(effects$level))
  chart(effects, x = .data$level, y = .data$mean, colour = .data$method, group = .data$method) +
    ggplot2::geom_line() +
    ggplot2::geom_point(size = 2) +
    colours +
    ggplot2::labs(x = factor, y = "Mean of what is maximised")
}
