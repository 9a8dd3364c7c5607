#' Plot a result
#'
#' Draws a result's own figures. Where they are simulated, whiskers reach two standard errors each way.
#'
#' * A comparison shows the chance that each basket is called promising, by scenario; or, with `type = "tradeoff"`,
#'   each method's power against its highest type I error, beside the power without borrowing at that error, and any
#'   ceiling.
#' * A tuning shows that trade-off for every point, with the cap and the chosen point.
#' * A search of the sample size shows the power at each size.
#' * A plan shows which numbers of responses make a basket promising; or, with `type = "power"`, its power curves; or,
#'   with `type = "toxicity"`, the chance of stopping for toxicity.
#' * A [timeline][plot.basketry_timeline] and a [sweep][plot.basketry_sweep] have pictures of their own.
#' * An analysis shows each posterior mean with its 95% interval, beside the observed and the null rate. Under a
#'   method with a population of tumour types, it adds the typical rate and that of a new one.
#'
#' @param x A [result][basketry_result].
#' @param type Which picture of a comparison or a plan to draw.
#' @param ... Not used.
#' @return A ggplot, to which layers, scales and themes can be added.
#' @examplesIf basket_available()
#' result <- basket_compare(basket_study(
#'   baskets = 3, size = 20, null_rate = 0.15, target_rate = 0.35, calibration = list(alpha = 0.1),
#'   methods = list(IM = method_im(), local = method_local_pp_peb(a = 0.5))
#' ))
#' plot(result) + ggplot2::labs(title = "Three baskets of 20")
#' plot(result, type = "tradeoff")
#' @export
plot.basketry_result <- function(x, ...) {
  figures <- as.data.frame(x)
  if (!all(c("method", "metric", "value") %in% names(figures))) {
    refuse("plot", paste("a result of", x$command, "has no picture"), "Draw from as.data.frame() of it.")
  }
  chart(figures[!is.na(figures$value), ], x = .data$value, y = .data$method) +
    ggplot2::geom_point() +
    ggplot2::facet_wrap("metric", scales = "free_x")
}

#' @rdname plot.basketry_result
#' @export
plot.basketry_compare <- function(x, type = c("rejection", "tradeoff"), ...) {
  if (match.arg(type) == "tradeoff") {
    return(tradeoff(summary(x), colour = .data$method) + references(summary(x)) + method_colours(length(x$methods)))
  }
  figures <- as.data.frame(x)
  figures <- figures[figures$metric == "rejection", ]
  null_rate <- x$study$null_rate[match(figures$basket, x$study$baskets)]
  figures$truth <- ifelse(figures$true_rate > null_rate, "Active: power", "Null: type I error")
  side_by_side <- ggplot2::position_dodge(0.6)
  chart(figures, x = .data$basket, y = .data$value, colour = .data$method, group = .data$method) +
    whiskers("value", "se", position = side_by_side) +
    ggplot2::geom_point(ggplot2::aes(shape = .data$truth), size = 2, position = side_by_side) +
    ggplot2::facet_wrap("scenario") +
    ggplot2::scale_shape_manual(values = c("Active: power" = 16, "Null: type I error" = 1)) +
    ggplot2::expand_limits(y = c(0, 1)) +
    method_colours(length(x$methods)) +
    ggplot2::labs(x = NULL, y = "Chance of being called promising", shape = "Basket")
}

#' @export
plot.basketry_tune <- function(x, ...) {
  points <- summary(x)
  colours <- c(Chosen = "#D55E00", `On the frontier` = "#0072B2", Other = "grey65")
  points$point <- names(colours)[ifelse(points$chosen, 1, ifelse(points$on_frontier, 2, 3))]
  tradeoff(points[order(points$chosen, points$on_frontier), ], colour = .data$point) +
    reference_line(ggplot2::geom_vline, xintercept = x[["bwer_max"]]) +
    ggplot2::scale_colour_manual(NULL, values = colours)
}

#' @export
plot.basketry_size <- function(x, ...) {
  aim <- x$study$sample_size$power
  chart(as.data.frame(x), x = .data$size, y = .data$power) +
    reference_line(ggplot2::geom_hline, yintercept = if (length(aim) == 1) aim) +
    ggplot2::geom_path(colour = "grey65") +
    whiskers("power", "power_se") +
    ggplot2::geom_point(ggplot2::aes(shape = .data$passes), size = 2.5, colour = "#0072B2") +
    ggplot2::scale_shape_manual(values = c(`TRUE` = 16, `FALSE` = 1), labels = c(`TRUE` = "Yes", `FALSE` = "No")) +
    ggplot2::scale_x_continuous(breaks = whole_breaks) +
    ggplot2::labs(x = "Patients in the largest basket", y = "Lowest power of an active basket", shape = "Enough power")
}

toxicity_stops <- function(x) {
  if (is.null(x$study$toxicity)) {
    refuse("plot", "the study has no rule for toxicity", "Give it the key toxicity.")
  }
  chart(as.data.frame(x, sheet = "toxicity_stops"), x = .data$rate, y = .data$stop_chance) +
    ggplot2::geom_line(colour = "#0072B2") +
    ggplot2::facet_wrap("basket") +
    ggplot2::labs(x = "True rate of toxicity", y = "Chance of stopping for toxicity")
}

power_curves <- function(x) {
  curves <- as.data.frame(x, sheet = "power_curves")
  others <- c(others_null = "At their null rates", others_target = "At their targets", all_alike = "At the same rate")
  long <- do.call(
    rbind,
    lapply(names(others), function(key) {
      data.frame(curves[c("method", "basket", "rate")], others = others[[key]], power = curves[[key]])
    })
  )
  chart(long[!is.na(long$power), ], x = .data$rate, y = .data$power, colour = .data$method, linetype = .data$others) +
    ggplot2::geom_line() +
    ggplot2::facet_wrap("basket") +
    method_colours(length(x$methods)) +
    ggplot2::labs(x = "True response rate", y = "Chance of being called promising", linetype = "Other baskets")
}

#' @rdname plot.basketry_result
#' @export
plot.basketry_plan <- function(x, type = c("decisions", "power", "toxicity"), ...) {
  if (match.arg(type) != "decisions") {
    return(if (match.arg(type) == "power") power_curves(x) else toxicity_stops(x))
  }
  colours <- c(never = "grey80", depends = "#E69F00", always = "#0072B2")
  words <- c(never = "Never", depends = "Depends on the others", always = "Always")
  decisions <- as.data.frame(x, sheet = "decisions")
  caveat <- if (!all(decisions$exhaustive)) "From a sample of outcomes: in rare ones, the verdict may differ."
  chart(decisions, x = .data$responses, y = .data$basket, fill = .data$promising) +
    ggplot2::geom_tile(colour = "white", width = 1, height = 0.85) +
    ggplot2::facet_wrap("method", ncol = 1) +
    ggplot2::scale_fill_manual(values = colours, labels = words) +
    ggplot2::scale_x_continuous(breaks = whole_breaks) +
    ggplot2::scale_y_discrete(limits = rev) +
    ggplot2::labs(x = "Responses at the final analysis", y = NULL, fill = "Promising", caption = caveat)
}

#' @export
plot.basketry_analyze <- function(x, ...) {
  baskets <- as.data.frame(x)
  scored <- unique(baskets$method[!is.na(baskets$score)])
  unestimated <- if (length(scored) > 0) paste0("No posterior, and so no estimate: ", toString(scored), ".")
  marks <- function(rate, name) {
    mapping <- ggplot2::aes(x = .data[[rate]], y = .data$basket, shape = name)
    ggplot2::geom_point(mapping, function(data) data[!duplicated(data$basket), ], inherit.aes = FALSE, na.rm = TRUE)
  }
  chart(with_population(baskets, x), x = .data$mean, y = .data$basket, colour = .data$method) +
    ggplot2::geom_pointrange(
      ggplot2::aes(xmin = .data$lower, xmax = .data$upper),
      position = ggplot2::position_dodge(0.6),
      orientation = "y",
      size = 0.3,
      na.rm = TRUE
    ) +
    marks("rate", "Observed") +
    marks("null_rate", "Null") +
    ggplot2::scale_shape_manual("Rate", values = c(Observed = 4, Null = 2)) +
    ggplot2::scale_y_discrete(limits = rev) +
    method_colours(length(x$methods)) +
    ggplot2::labs(x = "Response rate: posterior mean and 95% interval", y = NULL, caption = unestimated)
}

# Adds rows for all patients, and for each method's typical rate and prediction.
with_population <- function(baskets, x) {
  rows <- baskets[c("method", "basket", "mean", "lower", "upper", "rate", "null_rate")]
  more <- function(method, name, figures = list(mean = NA, lower = NA, upper = NA), rate = NA) {
    data.frame(method = method, basket = name, figures[c("mean", "lower", "upper")], rate = rate, null_rate = NA)
  }
  pooled <- if (!is.null(x$all_patients)) more(rows$method[1], "All patients", rate = x$all_patients$rate)
  populations <- lapply(Filter(function(method) !is.null(method$population), x$methods), function(method) {
    rbind(
      more(method$label, "Typical rate", method$population$typical),
      more(method$label, "A new tumour type", method$population$new_basket)
    )
  })
  do.call(rbind, c(list(rows, pooled), populations))
}

# Names keep the study's order, not the alphabet's.
chart <- function(data, ...) {
  for (name in intersect(c("method", "scenario", "basket"), names(data))) {
    data[[name]] <- factor(data[[name]], unique(data[[name]]))
  }
  ggplot2::ggplot(data, ggplot2::aes(...)) + ggplot2::theme_bw()
}

tradeoff <- function(data, ...) {
  if (all(is.na(data$tpr_avg + data$bwer_max))) {
    refuse("plot", "the scenarios give no power or no type I error", "Give scenarios with active and null baskets.")
  }
  chart(data, x = .data$bwer_max, y = .data$tpr_avg, ...) +
    whiskers("tpr_avg", "tpr_avg_se") +
    ggplot2::geom_point(size = 2.5) +
    ggplot2::labs(x = "Highest type I error (BWER-max)", y = "Mean power (TPR-avg)")
}

references <- function(methods) {
  names <- c(same_max_error = "Without borrowing", ceiling = "Ceiling")
  marks <- do.call(
    rbind,
    lapply(names(names), function(column) {
      data.frame(error = methods$bwer_max, power = as.double(methods[[column]]), reference = names[[column]])
    })
  )
  marks <- marks[!is.na(marks$error + marks$power), ]
  if (nrow(marks) == 0) {
    return(NULL)
  }
  at <- ggplot2::aes(x = .data$error, y = .data$power, shape = .data$reference)
  list(
    ggplot2::geom_point(at, marks, inherit.aes = FALSE, colour = "grey35", size = 2.5),
    ggplot2::scale_shape_manual("At the same error", values = c(`Without borrowing` = 4, Ceiling = 6))
  )
}

whiskers <- function(value, se, ...) {
  reach <- function(data) {
    data$reach <- 2 * (data[[se]] %||% rep(NA_real_, nrow(data)))
    data$reach[is.na(data$reach)] <- 0
    data
  }
  mapping <- ggplot2::aes(ymin = .data[[value]] - .data$reach, ymax = .data[[value]] + .data$reach)
  ggplot2::geom_linerange(mapping, reach, show.legend = FALSE, ...)
}

reference_line <- function(geom, ...) if (!is.null(..1)) geom(..., linetype = "dashed")

whole_breaks <- function(limits) unique(round(pretty(limits)))

# Okabe and Ito's colours, which a colour-blind reader can tell apart, while they last.
method_colours <- function(count, name = "Method") {
  colours <- c("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000")
  if (count <= length(colours)) {
    ggplot2::scale_colour_manual(name, values = colours)
  } else {
    ggplot2::scale_colour_viridis_d(name, end = 0.9)
  }
}
