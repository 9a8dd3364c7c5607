# The wall time of a loop over 200 small designs, after the first call. No two are alike, so no fit serves twice.
library(basketry)

milliseconds <- function(size, null_rate) {
  started <- Sys.time()
  summary(basket_compare(basket_study(
    baskets = 3,
    size = size,
    null_rate = null_rate,
    target_rate = null_rate + 0.2,
    design = design_futility(looks = 8, stop_at_most = 0),
    calibration = list(alpha = 0.1, digits = 3),
    methods = list(IM = method_im(), local = method_local_pp_peb(a = 0.5))
  )))
  1000 * as.double(Sys.time() - started, units = "secs")
}

first <- milliseconds(14, 0.15)
designs <- expand.grid(size = 15:24, null_rate = seq(0.1, 0.29, by = 0.01))
each <- mapply(milliseconds, designs$size, designs$null_rate)
cat(sprintf("The first call, which starts the engine: %.0f ms\n", first))
cat(sprintf(
  "%d designs: %.1f s in all; mean %.1f ms, median %.1f ms, 95th percentile %.1f ms\n",
  length(each),
  sum(each) / 1000,
  mean(each),
  stats::median(each),
  stats::quantile(each, 0.95)
))
