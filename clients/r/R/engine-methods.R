# Written by tools/generate.R from what the engine declares. Do not edit.

#' Bayesian cluster hierarchical model
#'
#' A Dirichlet process clusters the observed response rates, summed exactly over all partitions. Each basket then
#' gets a hierarchical fit of its own, in which another basket counts by the probability that the two share a
#' cluster.
#'
#' @param concentration The concentration of the Dirichlet process; larger values make more clusters. It takes a
#'   number above 0. Default: 1e-40.
#' @param cluster_mean The prior mean of a cluster's response rate. It takes a number from 0 to 1. Default: 0.2.
#' @param cluster_variance The prior variance of a cluster's response rate. It takes a number from 0.00000001 to
#'   1000000000000. Default: 10.
#' @param data_variance The variance of an observed rate about its cluster's, times the basket's size. It takes a
#'   number from 0.00000001 to 1000000000000. Default: 0.001.
#' @param min_similarity The probability of sharing a cluster is raised to at least this. It takes a number from 0
#'   to 1. Default: 0.
#' @param mu_mean The prior mean of mu, the centre of the baskets' log-odds. It takes a number from -100 to 100.
#'   Default: the log-odds of the mean null rate.
#' @param mu_sd The prior standard deviation of mu. It takes a number from 0.000001 to 1000000. Default: 10.
#' @param precision_shape The shape of the Gamma prior of tau, the precision of the log-odds. It takes a number
#'   from 0.000001 to 1000000. Default: 50.
#' @param precision_rate The rate of the Gamma prior of tau. It takes a number from 0.000001 to 1000000. Default:
#'   10.
#' @param inference How the model is fitted. Quadrature is far faster, and has no Monte Carlo error. It takes one
#'   of mcmc, quadrature. Default: quadrature.
#' @param chains The number of MCMC chains. It takes a whole number from 1 to 1000. Default: 4.
#' @param warmup The iterations of each chain that tune the sampler and are thrown away. It takes a whole number
#'   of at least 0. Default: 1000.
#' @param draws The iterations of each chain that are kept. It takes a whole number of at least 4. Default: 5000.
#' @inheritParams method_plugin
#' @return The method `bchm`, for [basket_study()].
#' @references Chen and Lee (2020). Bayesian cluster hierarchical model for subgroup borrowing in the design and
#'   analysis of basket trials with binary endpoints. Statistical Methods in Medical Research 29(9), 2717-2732.
#' @examples
#' method_bchm()
#' @export
method_bchm <- function(
  concentration = NULL, cluster_mean = NULL, cluster_variance = NULL, data_variance = NULL,
  min_similarity = NULL, mu_mean = NULL, mu_sd = NULL, precision_shape = NULL, precision_rate = NULL,
  inference = NULL, chains = NULL, warmup = NULL, draws = NULL, cutoff = NULL
) {
  method_plugin(
    "bchm", concentration = concentration, cluster_mean = cluster_mean, cluster_variance = cluster_variance,
    data_variance = data_variance, min_similarity = min_similarity, mu_mean = mu_mean, mu_sd = mu_sd,
    precision_shape = precision_shape, precision_rate = precision_rate, inference = inference, chains = chains,
    warmup = warmup, draws = draws, cutoff = cutoff
  )
}

#' Bayesian hierarchical model
#'
#' The baskets' log-odds of response are exchangeable: they come from one normal distribution, whose mean and
#' standard deviation are estimated from all the baskets.
#'
#' @param mu_mean The prior mean of mu, the centre of the baskets' log-odds less any offset. It takes a number
#'   from -100 to 100. Default: 0.
#' @param mu_sd The prior standard deviation of mu. It takes a number from 0.000001 to 1000000. Default: 10.
#' @param sd_prior The prior of sigma, the standard deviation of the baskets' log-odds. The inverse-gamma is on
#'   sigma squared. It takes one of uniform, half-normal, half-cauchy, inverse-gamma, fixed. Default: uniform.
#' @param sd_scale The upper end of the uniform prior of sigma, the scale of the half-normal or half-Cauchy, or
#'   sigma itself if it is fixed. It takes a number from 0.000001 to 1000000. Default: 100 for uniform, and
#'   otherwise 1.
#' @param variance_shape The shape of the inverse-gamma prior of sigma squared. It takes a number from 0.0001 to
#'   1000000. Default: none; inverse-gamma needs it.
#' @param variance_rate Its second parameter: the rate of the Gamma prior of 1 / sigma squared. It takes a number
#'   from 0.00000001 to 1000000. Default: none; inverse-gamma needs it.
#' @param offset The rate whose log-odds are subtracted from each basket's before they are pulled together. It
#'   takes one of none, null_rate, target_rate. Default: null_rate where null rates differ, and else none.
#' @param inference How the model is fitted. Quadrature is far faster, and has no Monte Carlo error. It takes one
#'   of mcmc, quadrature. Default: quadrature.
#' @param chains The number of MCMC chains. It takes a whole number from 1 to 1000. Default: 4.
#' @param warmup The iterations of each chain that tune the sampler and are thrown away. It takes a whole number
#'   of at least 0. Default: 1000.
#' @param draws The iterations of each chain that are kept. It takes a whole number of at least 4. Default: 5000.
#' @inheritParams method_plugin
#' @return The method `bhm`, for [basket_study()].
#' @references Berry, Broglio, Groshen and Berry (2013). Bayesian hierarchical modeling of patient subpopulations:
#'   efficient designs of Phase II oncology clinical trials. Clinical Trials 10(5), 720-734.
#' @examples
#' method_bhm()
#' @export
method_bhm <- function(
  mu_mean = NULL, mu_sd = NULL, sd_prior = NULL, sd_scale = NULL, variance_shape = NULL, variance_rate = NULL,
  offset = NULL, inference = NULL, chains = NULL, warmup = NULL, draws = NULL, cutoff = NULL
) {
  method_plugin(
    "bhm", mu_mean = mu_mean, mu_sd = mu_sd, sd_prior = sd_prior, sd_scale = sd_scale,
    variance_shape = variance_shape, variance_rate = variance_rate, offset = offset, inference = inference,
    chains = chains, warmup = warmup, draws = draws, cutoff = cutoff
  )
}

#' Bayesian model averaging
#'
#' Each model divides the baskets into blocks that share one response rate. A basket's posterior is the average
#' over all such models, weighted by their posterior probabilities.
#'
#' @param block_prior The Beta prior of each block's response rate, which replaces the baskets' priors. It takes a
#'   list of 2 numbers above 0 and at most 1000000. Default: \[0.5, 0.5\].
#' @param model_prior A partition into K blocks has a prior proportional to exp(model_prior \* K); larger values
#'   borrow less. It takes a number from -1000 to 1000. Default: 1.
#' @inheritParams method_plugin
#' @return The method `bma`, for [basket_study()].
#' @references Psioda, Xu, Jiang, Ke, Yang and Ibrahim (2021). Bayesian adaptive basket trial design using model
#'   averaging. Biostatistics 22(1), 19-34.
#' @examples
#' method_bma()
#' @export
method_bma <- function(block_prior = NULL, model_prior = NULL, cutoff = NULL) {
  method_plugin("bma", block_prior = block_prior, model_prior = model_prior, cutoff = cutoff)
}

#' Calibrated Bayesian hierarchical model
#'
#' The baskets' log-odds of response come from one normal distribution. Its variance is not estimated, but is a
#' power of T, the chi-square statistic of homogeneity of the analysed baskets, times a constant. T is at least 1,
#' and the variance at most 10,000.
#'
#' @param intercept The log of sigma squared where the baskets are most alike. It takes a number. Default:
#'   calibrated: sigma squared is 1 at the median of T with every basket at its target.
#' @param slope How fast the log of sigma squared rises with the log of T. It takes a number of at least 0.
#'   Default: calibrated: sigma squared is 80 at the least median of T with the baskets of the highest targets
#'   active and the rest null.
#' @param mu_mean The prior mean of mu, the centre of the baskets' log-odds less any offset. It takes a number
#'   from -100 to 100. Default: the log-odds of the mean null rate, less the mean offset.
#' @param mu_sd The prior standard deviation of mu. It takes a number from 0.000001 to 1000000. Default: 10.
#' @param offset The rate whose log-odds are subtracted from each basket's before they are pulled together. T
#'   always compares raw rates. It takes one of none, null_rate, target_rate. Default: null_rate where null rates
#'   differ, and else none.
#' @inheritParams method_plugin
#' @return The method `cbhm`, for [basket_study()].
#' @references Chu and Yuan (2018). A Bayesian basket trial design using a calibrated Bayesian hierarchical model.
#'   Clinical Trials 15(2), 149-158.
#' @examples
#' method_cbhm()
#' @export
method_cbhm <- function(intercept = NULL, slope = NULL, mu_mean = NULL, mu_sd = NULL, offset = NULL, cutoff = NULL) {
  method_plugin(
    "cbhm", intercept = intercept, slope = slope, mu_mean = mu_mean, mu_sd = mu_sd, offset = offset,
    cutoff = cutoff
  )
}

#' Calibrated power prior
#'
#' A power prior in which the weight of another basket's data is a logistic function of the log of the scaled gap
#' between the two baskets' rates.
#'
#' @param intercept Larger values borrow less at every gap between rates. It takes a number. Default: 1.
#' @param slope Larger values make the weight fall more sharply with the gap. It takes a number above 0. Default:
#'   1.
#' @param limit Borrow no more patients from a basket than the borrower has. It takes true or false. Default:
#'   false.
#' @param relative_to_null Where null rates differ, compare and borrow odds ratios against each basket's own null
#'   rate, not raw rates. It takes true or false. Default: true.
#' @inheritParams method_plugin
#' @return The method `cpp`, for [basket_study()].
#' @references Baumann, Sauer and Kieser (2024). A basket trial design based on power priors. Statistics in
#'   Biopharmaceutical Research.
#' @examples
#' method_cpp()
#' @export
method_cpp <- function(intercept = NULL, slope = NULL, limit = NULL, relative_to_null = NULL, cutoff = NULL) {
  method_plugin(
    "cpp", intercept = intercept, slope = slope, limit = limit, relative_to_null = relative_to_null,
    cutoff = cutoff
  )
}

#' Exchangeability-nonexchangeability model
#'
#' Each basket's log-odds of response either belongs to one of some exchangeable components, each a normal
#' distribution whose mean and standard deviation are estimated, or stands alone under a weak prior of its own.
#' The data weigh these choices.
#'
#' @param weights The prior probability of each exchangeable component, and last that of standing alone. They sum
#'   to 1. It takes a list of numbers from 0 to 1. Default: \[0.25, 0.25, 0.5\].
#' @param ex_means The prior mean of each exchangeable component's mu. It takes a list of numbers from -100 to
#'   100. Default: the log-odds of the mean null rate and of the mean target rate, less the mean offset.
#' @param ex_sds The prior standard deviation of each exchangeable component's mu. It takes a list of numbers from
#'   0.000001 to 1000000. Default: sqrt(1 / (p (1 - p)) - sd_scale^2) at the mean null rate and at the mean target
#'   rate.
#' @param nex_mean The prior mean of a basket's log-odds, less any offset, when it stands alone. It takes a number
#'   from -100 to 100, for all baskets or for each. Default: the log-odds of the rate midway between null and
#'   target, less the offset.
#' @param nex_sd The prior standard deviation of a basket's log-odds when it stands alone. It takes a number from
#'   0.000001 to 1000000, for all baskets or for each. Default: sqrt(1 / (p (1 - p))) at the rate midway between
#'   null and target.
#' @param sd_prior The prior of sigma, the standard deviation of the baskets' log-odds. The inverse-gamma is on
#'   sigma squared. It takes one of uniform, half-normal, half-cauchy, inverse-gamma, fixed. Default: half-normal.
#' @param sd_scale The upper end of the uniform prior of sigma, the scale of the half-normal or half-Cauchy, or
#'   sigma itself if it is fixed. It takes a number from 0.000001 to 1000000. Default: 1.
#' @param variance_shape The shape of the inverse-gamma prior of sigma squared. It takes a number from 0.0001 to
#'   1000000. Default: none; inverse-gamma needs it.
#' @param variance_rate Its second parameter: the rate of the Gamma prior of 1 / sigma squared. It takes a number
#'   from 0.00000001 to 1000000. Default: none; inverse-gamma needs it.
#' @param offset The rate whose log-odds are subtracted from each basket's before they are pulled together. It
#'   takes one of none, null_rate, target_rate. Default: null_rate where null rates differ, and else none.
#' @param inference How the model is fitted. Quadrature is far faster, and has no Monte Carlo error. It takes one
#'   of mcmc, quadrature. Default: quadrature, and mcmc for three exchangeable components or more among over 14
#'   baskets.
#' @param chains The number of MCMC chains. It takes a whole number from 1 to 1000. Default: 4.
#' @param warmup The iterations of each chain that tune the sampler and are thrown away. It takes a whole number
#'   of at least 0. Default: 1000.
#' @param draws The iterations of each chain that are kept. It takes a whole number of at least 4. Default: 5000.
#' @inheritParams method_plugin
#' @return The method `exnex`, for [basket_study()].
#' @references Neuenschwander, Wandel, Roychoudhury and Bailey (2016). Robust exchangeability designs for early
#'   phase clinical trials with multiple strata. Pharmaceutical Statistics 15(2), 123-134.
#' @examples
#' method_exnex()
#' @export
method_exnex <- function(
  weights = NULL, ex_means = NULL, ex_sds = NULL, nex_mean = NULL, nex_sd = NULL, sd_prior = NULL,
  sd_scale = NULL, variance_shape = NULL, variance_rate = NULL, offset = NULL, inference = NULL, chains = NULL,
  warmup = NULL, draws = NULL, cutoff = NULL
) {
  method_plugin(
    "exnex", weights = weights, ex_means = ex_means, ex_sds = ex_sds, nex_mean = nex_mean, nex_sd = nex_sd,
    sd_prior = sd_prior, sd_scale = sd_scale, variance_shape = variance_shape, variance_rate = variance_rate,
    offset = offset, inference = inference, chains = chains, warmup = warmup, draws = draws, cutoff = cutoff
  )
}

#' Independent model
#'
#' Each basket is analysed alone, with its own Beta prior.
#'
#' @inheritParams method_plugin
#' @return The method `im`, for [basket_study()].
#' @examples
#' method_im()
#' @export
method_im <- function(cutoff = NULL) {
  method_plugin("im", cutoff = cutoff)
}

#' Power prior, Jensen-Shannon divergence
#'
#' A power prior in which the weight of another basket's data falls with the Jensen-Shannon divergence of the two
#' baskets' own posteriors, and is 0 unless it exceeds a threshold.
#'
#' @param epsilon The power of the similarity, which is 1 less the divergence; larger values borrow less. It takes
#'   a number of at least 0. Default: 2.
#' @param tau Weights that do not exceed this become 0. It takes a number from 0 to 1. Default: 0.3.
#' @param log_base The base of the logarithm in the divergence. It takes one of e, 2. Default: e.
#' @param share_priors Borrow the other baskets' priors as well as their data, as Fujikawa et al. do. It takes
#'   true or false. Default: false.
#' @param relative_to_null Where null rates differ, compare and borrow odds ratios against each basket's own null
#'   rate, not raw rates. It takes true or false. Default: true.
#' @inheritParams method_plugin
#' @return The method `jsd`, for [basket_study()].
#' @references Fujikawa, Teramukai, Yokota and Daimon (2020). A Bayesian basket trial design that borrows
#'   information across strata based on the similarity between the posterior distributions of the response
#'   probability. Biometrical Journal 62(2), 330-338.
#' @examples
#' method_jsd()
#' @export
method_jsd <- function(
  epsilon = NULL, tau = NULL, log_base = NULL, share_priors = NULL, relative_to_null = NULL, cutoff = NULL
) {
  method_plugin(
    "jsd", epsilon = epsilon, tau = tau, log_base = log_base, share_priors = share_priors,
    relative_to_null = relative_to_null, cutoff = cutoff
  )
}

#' Local multisource exchangeability
#'
#' The most probable partition of the baskets into clusters is found. A basket borrows only within its cluster, by
#' a power prior whose weight is that partition's posterior probability. Weights are averaged over partitions that
#' tie.
#'
#' @param delta A partition into K clusters has a prior proportional to K to this power; larger values borrow
#'   less. It takes a number from -100 to 100. Default: 2.
#' @param partition_prior The Beta prior of a cluster's response rate, used only to weigh partitions. It takes a
#'   list of 2 numbers above 0 and at most 1000000. Default: \[0.5, 0.5\].
#' @inheritParams method_plugin
#' @return The method `local-mem`, for [basket_study()].
#' @references Liu, Kane, Esserman, Blaha, Zelterman and Wei (2022). Bayesian local exchangeability design for
#'   phase II basket trials. Statistics in Medicine 41(22), 4367-4384.
#' @examples
#' method_local_mem()
#' @export
method_local_mem <- function(delta = NULL, partition_prior = NULL, cutoff = NULL) {
  method_plugin("local-mem", delta = delta, partition_prior = partition_prior, cutoff = cutoff)
}

#' Local power prior, calibrated similarity
#'
#' A power prior in which the weight of another basket's data is a logistic function of the log of the scaled gap
#' between the two baskets' rates. The weights are then limited, so that a basket borrows at most a set multiple
#' of its own size, and nothing from a basket whose results are too unlike its own.
#'
#' @param a The most that a basket may borrow, as a multiple of its own size. It takes a number of at least 0, for
#'   all baskets or for each. Default: 1.
#' @param delta A basket borrows nothing from one whose rate differs from its own by this much or more. These are
#'   the observed rates, after any move by relative_to_null. It takes a number from 0 to 1. Default: 0.4.
#' @param intercept Larger values borrow less at every gap between rates. It takes a number. Default: 1.
#' @param slope Larger values make the weight fall more sharply with the gap. It takes a number above 0. Default:
#'   1.
#' @param limit Borrow no more patients from a basket than the borrower has. It takes true or false. Default:
#'   false.
#' @param relative_to_null Where null rates differ, compare and borrow odds ratios against each basket's own null
#'   rate, not raw rates. It takes true or false. Default: true.
#' @inheritParams method_plugin
#' @return The method `local-pp-cpp`, for [basket_study()].
#' @references Zhou, Shen, Wu and He (2025). A Bayesian basket trial design using local power prior. Biometrical
#'   Journal. doi:10.1002/bimj.70069; Baumann, Sauer and Kieser (2024). A basket trial design based on power
#'   priors. Statistics in Biopharmaceutical Research.
#' @examples
#' method_local_pp_cpp()
#' @export
method_local_pp_cpp <- function(
  a = NULL, delta = NULL, intercept = NULL, slope = NULL, limit = NULL, relative_to_null = NULL, cutoff = NULL
) {
  method_plugin(
    "local-pp-cpp", a = a, delta = delta, intercept = intercept, slope = slope, limit = limit,
    relative_to_null = relative_to_null, cutoff = cutoff
  )
}

#' Local power prior, global empirical Bayes
#'
#' A power prior in which the weights of all other baskets' data together maximise the marginal likelihood of the
#' basket's own data. The weights are then limited, so that a basket borrows at most a set multiple of its own
#' size, and nothing from a basket whose results are too unlike its own.
#'
#' @param a The most that a basket may borrow, as a multiple of its own size. It takes a number of at least 0, for
#'   all baskets or for each. Default: 1.
#' @param delta A basket borrows nothing from one whose rate differs from its own by this much or more. These are
#'   the observed rates, after any move by relative_to_null. It takes a number from 0 to 1. Default: 0.4.
#' @param relative_to_null Where null rates differ, compare and borrow odds ratios against each basket's own null
#'   rate, not raw rates. It takes true or false. Default: true.
#' @inheritParams method_plugin
#' @return The method `local-pp-geb`, for [basket_study()].
#' @references Zhou, Shen, Wu and He (2025). A Bayesian basket trial design using local power prior. Biometrical
#'   Journal. doi:10.1002/bimj.70069
#' @examples
#' method_local_pp_geb()
#' @export
method_local_pp_geb <- function(a = NULL, delta = NULL, relative_to_null = NULL, cutoff = NULL) {
  method_plugin("local-pp-geb", a = a, delta = delta, relative_to_null = relative_to_null, cutoff = cutoff)
}

#' Local power prior, Jensen-Shannon divergence
#'
#' A power prior in which the weight of another basket's data falls with the Jensen-Shannon divergence of the two
#' baskets' own posteriors, and is 0 unless it exceeds a threshold. The weights are then limited, so that a basket
#' borrows at most a set multiple of its own size, and nothing from a basket whose results are too unlike its own.
#'
#' @param a The most that a basket may borrow, as a multiple of its own size. It takes a number of at least 0, for
#'   all baskets or for each. Default: 1.
#' @param delta A basket borrows nothing from one whose rate differs from its own by this much or more. These are
#'   the observed rates, after any move by relative_to_null. It takes a number from 0 to 1. Default: 0.4.
#' @param epsilon The power of the similarity, which is 1 less the divergence; larger values borrow less. It takes
#'   a number of at least 0. Default: 2.
#' @param tau Weights that do not exceed this become 0. It takes a number from 0 to 1. Default: 0.3.
#' @param log_base The base of the logarithm in the divergence. It takes one of e, 2. Default: e.
#' @param share_priors Borrow the other baskets' priors as well as their data, as Fujikawa et al. do. It takes
#'   true or false. Default: false.
#' @param relative_to_null Where null rates differ, compare and borrow odds ratios against each basket's own null
#'   rate, not raw rates. It takes true or false. Default: true.
#' @inheritParams method_plugin
#' @return The method `local-pp-jsd`, for [basket_study()].
#' @references Zhou, Shen, Wu and He (2025). A Bayesian basket trial design using local power prior. Biometrical
#'   Journal. doi:10.1002/bimj.70069; Fujikawa, Teramukai, Yokota and Daimon (2020). A Bayesian basket trial
#'   design that borrows information across strata based on the similarity between the posterior distributions of
#'   the response probability. Biometrical Journal 62(2), 330-338.
#' @examples
#' method_local_pp_jsd()
#' @export
method_local_pp_jsd <- function(
  a = NULL, delta = NULL, epsilon = NULL, tau = NULL, log_base = NULL, share_priors = NULL,
  relative_to_null = NULL, cutoff = NULL
) {
  method_plugin(
    "local-pp-jsd", a = a, delta = delta, epsilon = epsilon, tau = tau, log_base = log_base,
    share_priors = share_priors, relative_to_null = relative_to_null, cutoff = cutoff
  )
}

#' Local power prior, pairwise empirical Bayes
#'
#' A power prior in which the weight of another basket's data maximises the marginal likelihood of the basket's
#' own data, one pair at a time. The weights are then limited, so that a basket borrows at most a set multiple of
#' its own size, and nothing from a basket whose results are too unlike its own.
#'
#' @param a The most that a basket may borrow, as a multiple of its own size. It takes a number of at least 0, for
#'   all baskets or for each. Default: 1.
#' @param delta A basket borrows nothing from one whose rate differs from its own by this much or more. These are
#'   the observed rates, after any move by relative_to_null. It takes a number from 0 to 1. Default: 0.4.
#' @param symmetric Average each similarity with its reverse, which is known as MML. It takes true or false.
#'   Default: false.
#' @param relative_to_null Where null rates differ, compare and borrow odds ratios against each basket's own null
#'   rate, not raw rates. It takes true or false. Default: true.
#' @inheritParams method_plugin
#' @return The method `local-pp-peb`, for [basket_study()].
#' @references Zhou, Shen, Wu and He (2025). A Bayesian basket trial design using local power prior. Biometrical
#'   Journal. doi:10.1002/bimj.70069
#' @examples
#' method_local_pp_peb()
#' @export
method_local_pp_peb <- function(a = NULL, delta = NULL, symmetric = NULL, relative_to_null = NULL, cutoff = NULL) {
  method_plugin(
    "local-pp-peb", a = a, delta = delta, symmetric = symmetric, relative_to_null = relative_to_null,
    cutoff = cutoff
  )
}

#' Local power prior, tabulated similarity
#'
#' A power prior in which the weight of another basket's data is looked up in a table, by the patients and
#' responses of both baskets. The weights are then limited, so that a basket borrows at most a set multiple of its
#' own size, and nothing from a basket whose results are too unlike its own.
#'
#' @param a The most that a basket may borrow, as a multiple of its own size. It takes a number of at least 0, for
#'   all baskets or for each. Default: 1.
#' @param delta A basket borrows nothing from one whose rate differs from its own by this much or more. These are
#'   the observed rates, after any move by relative_to_null. It takes a number from 0 to 1. Default: 0.4.
#' @param similarities A basket with y responses in n patients gives the weight s, from 0 to 1, to one with
#'   other_y in other_n. It takes a list of rows \[n, y, other_n, other_y, s\], as a matrix or a data frame.
#' @inheritParams method_plugin
#' @return The method `local-pp-table`, for [basket_study()].
#' @references Zhou, Shen, Wu and He (2025). A Bayesian basket trial design using local power prior. Biometrical
#'   Journal. doi:10.1002/bimj.70069
#' @examples
#' method_local_pp_table(similarities = cbind(expand.grid(n = 5, y = 0:5, other_n = 5, other_y = 0:5), s = 0.5))
#' @export
method_local_pp_table <- function(a = NULL, delta = NULL, similarities, cutoff = NULL) {
  method_plugin("local-pp-table", a = a, delta = delta, similarities = similarities, cutoff = cutoff)
}

#' Multisource exchangeability
#'
#' Each model says, for every pair of baskets, whether they pool their data. A basket's posterior is the average
#' over all such models, weighted by their posterior probabilities. The models are enumerated for up to 7 baskets,
#' and sampled for more.
#'
#' @param exchange_probability The prior probability that two baskets are exchangeable, and so pool. It takes a
#'   number from 0 to 1. Default: 0.5.
#' @param draws The draws of each of 4 chains, when more than 7 baskets have data. It takes a whole number from
#'   100 to 100000. Default: 2000.
#' @inheritParams method_plugin
#' @return The method `mem`, for [basket_study()].
#' @references Hobbs and Landin (2018). Bayesian basket trial design with exchangeability monitoring. Statistics
#'   in Medicine 37(25), 3557-3572.
#' @examples
#' method_mem()
#' @export
method_mem <- function(exchange_probability = NULL, draws = NULL, cutoff = NULL) {
  method_plugin("mem", exchange_probability = exchange_probability, draws = draws, cutoff = cutoff)
}

#' Mixture prior
#'
#' Each basket is analysed alone, under a prior that is a mixture of Beta distributions, such as a robust
#' meta-analytic predictive prior from earlier trials. Its data shift weight to the components that fit them.
#'
#' @param components The Beta distributions of the prior, each with its weight and its two shapes. Weights are
#'   scaled to sum to 1. It takes a list of rows \[weight, a, b\], as a matrix or a data frame, for all baskets or
#'   for each. A mixture of Betas from RBesT is taken as it is.
#' @inheritParams method_plugin
#' @return The method `mixture`, for [basket_study()].
#' @references Schmidli, Gsteiger, Roychoudhury, O'Hagan, Spiegelhalter and Neuenschwander (2014). Robust
#'   meta-analytic-predictive priors in clinical trials with historical control information. Biometrics 70(4),
#'   1023-1032.
#' @examples
#' method_mixture(components = rbind(c(0.8, 11, 19), c(0.2, 1, 1)))
#' @export
method_mixture <- function(components, cutoff = NULL) {
  method_plugin("mixture", components = components, cutoff = cutoff)
}

#' Multiple cohort expansion (MUCE), one dose
#'
#' A basket's response rate lies above its null rate if a latent normal score is positive, and below if it is not.
#' The scores have a part in common, through which the baskets borrow.
#'
#' @param scale The scale of the Cauchy prior of the log-odds, which is centred on the null rate and replaces the
#'   baskets' priors. It takes a number from 0.0001 to 10000. Default: 2.5.
#' @param mean The prior mean of the latent score, which is positive in an active basket. It takes a number from
#'   -100 to 100. Default: 0.
#' @param shared_variance The variance of the part of the score that all baskets share; 0 borrows nothing. It
#'   takes a number from 0 to 10000. Default: 1.
#' @param own_variance The variance of a basket's own part of the score; larger values borrow less. It takes a
#'   number from 0.0001 to 10000. Default: 2.
#' @inheritParams method_plugin
#' @return The method `muce`, for [basket_study()].
#' @references Lyu, Zhou, Yuan, Guo and Ji (2023). MUCE: Bayesian hierarchical modelling for the design and
#'   analysis of phase 1b multiple expansion cohort trials. Journal of the Royal Statistical Society Series C
#'   72(3), 649-669.
#' @examples
#' method_muce()
#' @export
method_muce <- function(scale = NULL, mean = NULL, shared_variance = NULL, own_variance = NULL, cutoff = NULL) {
  method_plugin(
    "muce", scale = scale, mean = mean, shared_variance = shared_variance, own_variance = own_variance,
    cutoff = cutoff
  )
}

#' Pooled analysis
#'
#' Each basket's Beta prior is updated with the data of all baskets, at full weight.
#'
#' @param relative_to_null Where null rates differ, compare and borrow odds ratios against each basket's own null
#'   rate, not raw rates. It takes true or false. Default: true.
#' @inheritParams method_plugin
#' @return The method `pooled`, for [basket_study()].
#' @examples
#' method_pooled()
#' @export
method_pooled <- function(relative_to_null = NULL, cutoff = NULL) {
  method_plugin("pooled", relative_to_null = relative_to_null, cutoff = cutoff)
}

#' Power prior, global empirical Bayes
#'
#' A power prior in which the weights of all other baskets' data together maximise the marginal likelihood of the
#' basket's own data.
#'
#' @param relative_to_null Where null rates differ, compare and borrow odds ratios against each basket's own null
#'   rate, not raw rates. It takes true or false. Default: true.
#' @inheritParams method_plugin
#' @return The method `pp-geb`, for [basket_study()].
#' @references Zhou, Shen, Wu and He (2025). A Bayesian basket trial design using local power prior. Biometrical
#'   Journal. doi:10.1002/bimj.70069
#' @examples
#' method_pp_geb()
#' @export
method_pp_geb <- function(relative_to_null = NULL, cutoff = NULL) {
  method_plugin("pp-geb", relative_to_null = relative_to_null, cutoff = cutoff)
}

#' Power prior, pairwise empirical Bayes
#'
#' A power prior in which the weight of another basket's data maximises the marginal likelihood of the basket's
#' own data, one pair at a time.
#'
#' @param symmetric Average each similarity with its reverse, which is known as MML. It takes true or false.
#'   Default: false.
#' @param relative_to_null Where null rates differ, compare and borrow odds ratios against each basket's own null
#'   rate, not raw rates. It takes true or false. Default: true.
#' @inheritParams method_plugin
#' @return The method `pp-peb`, for [basket_study()].
#' @references Zhou, Shen, Wu and He (2025). A Bayesian basket trial design using local power prior. Biometrical
#'   Journal. doi:10.1002/bimj.70069
#' @examples
#' method_pp_peb()
#' @export
method_pp_peb <- function(symmetric = NULL, relative_to_null = NULL, cutoff = NULL) {
  method_plugin("pp-peb", symmetric = symmetric, relative_to_null = relative_to_null, cutoff = cutoff)
}

#' Power prior, tabulated similarity
#'
#' A power prior in which the weight of another basket's data is looked up in a table, by the patients and
#' responses of both baskets.
#'
#' @param similarities A basket with y responses in n patients gives the weight s, from 0 to 1, to one with
#'   other_y in other_n. It takes a list of rows \[n, y, other_n, other_y, s\], as a matrix or a data frame.
#' @inheritParams method_plugin
#' @return The method `pp-table`, for [basket_study()].
#' @examples
#' method_pp_table(similarities = cbind(expand.grid(n = 5, y = 0:5, other_n = 5, other_y = 0:5), s = 0.5))
#' @export
method_pp_table <- function(similarities, cutoff = NULL) {
  method_plugin("pp-table", similarities = similarities, cutoff = cutoff)
}

#' Pruning and pooling
#'
#' Baskets whose own exact p-value exceeds a threshold are dropped. The rest are pooled in one exact test against
#' their null rates. A calibrated cutoff allows for that selection.
#'
#' @param prune A basket is kept if its own exact one-sided p-value is at most this. It takes a number above 0 and
#'   at most 1. Default: 0.25.
#' @inheritParams method_plugin
#' @return The method `prune-pool`, for [basket_study()].
#' @references After Chen, Li, Yuan, Antonijevic, Kalamegham and Beckman (2016). Statistical design and
#'   considerations of a phase 3 basket trial for simultaneous investigation of multiple tumor types in one study.
#'   Statistics in Biopharmaceutical Research 8(3), 248-257.
#' @examples
#' method_prune_pool()
#' @export
method_prune_pool <- function(prune = NULL, cutoff = NULL) {
  method_plugin("prune-pool", prune = prune, cutoff = cutoff)
}

#' Robust Bayesian hypothesis testing (RoBoT)
#'
#' A basket's response rate lies above its null rate if it is active, and below if it is not. A Dirichlet process
#' groups the baskets into latent subgroups, which share their chance of being active.
#'
#' @param concentration The concentration of the Dirichlet process; larger values borrow less. It takes a number
#'   above 0. Default: 2.
#' @param shape Both shapes of the Beta prior that is cut at the null rate, which replaces the baskets' priors. It
#'   takes a number from 0.000001 to 1000000. Default: 0.01.
#' @inheritParams method_plugin
#' @return The method `robot`, for [basket_study()].
#' @references Zhou and Ji (2021). RoBoT: a robust Bayesian hypothesis testing method for basket trials.
#'   Biostatistics 22(4), 897-912.
#' @examples
#' method_robot()
#' @export
method_robot <- function(concentration = NULL, shape = NULL, cutoff = NULL) {
  method_plugin("robot", concentration = concentration, shape = shape, cutoff = cutoff)
}

#' Simon's Bayesian basket design
#'
#' A basket's response rate is either its null rate or its target rate. The baskets are either all alike in this,
#' or independent, and the posterior averages over the two cases.
#'
#' @param homogeneity The prior probability that the baskets are all active or all inactive together. It takes a
#'   number from 0 to 1. Default: 0.33.
#' @param activity The prior probability that a basket is active. It takes a number above 0 and below 1. Default:
#'   0.5.
#' @inheritParams method_plugin
#' @return The method `simon`, for [basket_study()].
#' @references Simon, Geyer, Subramanian and Roychowdhury (2016). The Bayesian basket design for genomic
#'   variant-driven phase II trials. Seminars in Oncology 43(1), 13-18.
#' @examples
#' method_simon()
#' @export
method_simon <- function(homogeneity = NULL, activity = NULL, cutoff = NULL) {
  method_plugin("simon", homogeneity = homogeneity, activity = activity, cutoff = cutoff)
}
