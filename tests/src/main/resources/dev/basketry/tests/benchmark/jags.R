# Independent JAGS runs on the BRAF counts, of Basketry's default length: each one's CPU seconds and posterior means.
# Arguments: bhm or exnex, and the number of runs.
given <- commandArgs(trailingOnly = TRUE)
suppressMessages(library(rjags))

braf <- list(n = c(19, 10, 26, 8, 14, 7), y = c(8, 0, 1, 1, 6, 2))
rates <- c(0.15, 0.3)
middle <- mean(rates)
models <- list(
  bhm = list(
    data = braf,
    code = "model {
    for (i in 1:6) { y[i] ~ dbin(p[i], n[i]); logit(p[i]) <- theta[i]; theta[i] ~ dnorm(mu, 1 / sigma^2) }
    mu ~ dnorm(0, 0.01); sigma ~ dunif(0, 100) }"
  ),
  exnex = list(
    data = c(
      braf,
      list(
        w = c(0.25, 0.25, 0.5),
        m = qlogis(c(rates, middle)),
        v = c(1 / (rates * (1 - rates)) - 1, 1 / (middle * (1 - middle)))
      )
    ),
    code = "model {
    for (i in 1:6) {
      y[i] ~ dbin(p[i], n[i]); logit(p[i]) <- theta[i]
      part[i] ~ dcat(w); theta[i] ~ dnorm(mu[part[i]], 1 / sigma[part[i]]^2) }
    for (k in 1:2) { mu[k] ~ dnorm(m[k], 1 / v[k]); sigma[k] ~ dnorm(0, 1) T(0,) }
    mu[3] <- m[3]; sigma[3] <- sqrt(v[3]) }"
  )
)
chosen <- models[[given[1]]]

for (run in seq_len(as.integer(given[2]))) {
  seeds <- lapply(1:4, function(chain) list(.RNG.name = "base::Mersenne-Twister", .RNG.seed = 4 * run + chain))
  model <- jags.model(textConnection(chosen$code), chosen$data, seeds, n.chains = 4, n.adapt = 0, quiet = TRUE)
  used <- system.time(gcFirst = FALSE, {
    adapt(model, 1000, end.adaptation = TRUE, progress.bar = "none")
    draws <- jags.samples(model, "p", 5000, progress.bar = "none")
  })
  cat("result", used[["user.self"]] + used[["sys.self"]], format(apply(draws$p, 1, mean), digits = 10), "\n")
}
