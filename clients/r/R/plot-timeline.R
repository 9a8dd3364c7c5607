#' Plot a timeline
#'
#' Draws the figures of [basket_timeline()].
#'
#' * `"enrolment"` shows each basket's mean number of patients, month by month.
#' * `"duration"` shows the chance that the trial has ended by each month.
#' * `"looks"` shows the median month of each look, with the range of the middle 80% of the trials that hold it.
#' * `"rejection"` shows the chance that each basket is called promising, at the protocol's cutoffs and at the
#'   recalibrated ones. Whiskers reach two standard errors each way.
#'
#' @param x A result of [basket_timeline()].
#' @param type Which picture to draw.
#' @param ... Not used.
#' @return A ggplot, to which layers, scales and themes can be added.
#' @examplesIf basket_available()
#' result <- basket_timeline(basket_study(
#'   baskets = 3, size = 15, null_rate = 0.2, target_rate = 0.45, methods = method_im(cutoff = 0.9),
#'   design = design_futility(looks = 7, stop_at_most = 0), accrual = list(per_month = c(3, 2, 1), assessment = 2)
#' ), trials = 2000)
#' plot(result)
#' plot(result, type = "looks")
#' @export
plot.basketry_timeline <- function(x, type = c("enrolment", "duration", "looks", "rejection"), ...) {
  switch(
    match.arg(type),
    enrolment = enrolment_curves(x),
    duration = duration_curves(x),
    looks = look_months(x),
    rejection = timed_rejections(x)
  )
}

# Boundaries stop a basket in the same way under every method, so one method stands for all that share its course.
courses <- function(x, sheet) {
  figures <- as.data.frame(x, sheet = sheet)
  by_method <- split(figures[names(figures) != "method"], factor(figures$method, unique(figures$method)))
  shared <- length(unique(lapply(by_method, as.list))) == 1
  if (shared) figures[figures$method == figures$method[1], names(figures) != "method"] else figures
}

panels <- function(figures, ...) {
  by <- intersect(c("method", ...), names(figures))
  if (length(by) > 0) ggplot2::facet_wrap(by)
}

enrolment_curves <- function(x) {
  figures <- courses(x, "enrolment")
  chart(figures, x = .data$month, y = .data$enrolled, colour = .data$basket) +
    ggplot2::geom_line() +
    panels(figures, "scenario") +
    method_colours(length(x$study$baskets), "Basket") +
    ggplot2::labs(x = "Months from the start", y = "Mean number enrolled")
}

duration_curves <- function(x) {
  figures <- courses(x, "duration")
  chart(figures, x = .data$month, y = .data$ended, colour = .data$scenario) +
    ggplot2::geom_line() +
    panels(figures) +
    method_colours(length(unique(figures$scenario)), "Scenario") +
    ggplot2::labs(x = "Months from the start", y = "Chance that the trial has ended")
}

look_months <- function(x) {
  if (nrow(as.data.frame(x, sheet = "looks")) == 0) {
    refuse("plot", "the design has no looks", "Draw another type, such as \"enrolment\".")
  }
  figures <- widened(courses(x, "looks"))
  chart(figures, x = .data$month_median, y = .data$basket, colour = factor(.data$look)) +
    ggplot2::geom_pointrange(
      ggplot2::aes(xmin = .data$month_p10, xmax = .data$month_p90),
      position = ggplot2::position_dodge(0.6),
      orientation = "y",
      size = 0.3,
      na.rm = TRUE
    ) +
    panels(figures, "scenario") +
    ggplot2::scale_y_discrete(limits = rev) +
    ggplot2::expand_limits(x = 0) +
    method_colours(max(figures$look), "Look") +
    ggplot2::labs(x = "Month of the look: median, and the middle 80%", y = NULL)
}

timed_rejections <- function(x) {
  kinds <- c(rejection = "Protocol", recalibrated_rejection = "Recalibrated")
  figures <- as.data.frame(x)
  figures <- figures[figures$metric %in% names(kinds) & !is.na(figures$value), ]
  figures$cutoffs <- kinds[figures$metric]
  side_by_side <- ggplot2::position_dodge(0.7)
  chart(
    figures,
    x = .data$basket,
    y = .data$value,
    colour = .data$method,
    group = interaction(.data$cutoffs, .data$method)
  ) +
    whiskers("value", "se", position = side_by_side) +
    ggplot2::geom_point(ggplot2::aes(shape = .data$cutoffs), size = 2, position = side_by_side) +
    ggplot2::facet_wrap("scenario") +
    ggplot2::scale_shape_manual("Cutoffs", values = c(Protocol = 16, Recalibrated = 1)) +
    ggplot2::expand_limits(y = c(0, 1)) +
    method_colours(length(x$methods)) +
    ggplot2::labs(x = NULL, y = "Chance of being called promising")
}
