# Written by tools/generate.R from what the engine declares. Do not edit.

#' Calibrate every method of a study, and compare their operating characteristics
#'
#' Gives each method's cutoff, type I error and power, over all the scenarios.
#'
#' @param study The study file, in YAML or JSON, or a result that holds one. It may be a [basket_study()] or a
#'   path.
#' @param only Run only the methods with these labels.
#' @param by_scenario Print each scenario's tables too. Reports and files always have them. `TRUE` or `FALSE`.
#' @param engine Where outcomes come from (default: the study's, or auto). It takes `auto|exact|simulation`.
#' @param precision The standard error wanted of simulated rejection rates (default: the study's, or 0.0005).
#' @param trials Simulated trials for each scenario, in place of a precision.
#' @param seed The seed of simulation and MCMC (default: the study's, or 1).
#' @param threads Threads to use (default: all). Results do not depend on it.
#' @param ... Any other option of the task; see [basket_run()].
#' @return A [result][basketry_result].
#' @export
basket_compare <- function(
  study, only = NULL, by_scenario = NULL, engine = NULL, precision = NULL, trials = NULL, seed = NULL,
  threads = NULL, ...
) {
  basket_run(
    "compare", study = study, only = only, by_scenario = by_scenario, engine = engine, precision = precision,
    trials = trials, seed = seed, threads = threads, ...
  )
}

#' Write out what a protocol needs
#'
#' Gives the design in words, its boundaries, and for each method the cutoffs with their errors, a decision table,
#' the worst-case type I error, power curves and sensitivity. A study with an accrual also gets its duration and
#' enrolment. Its Word report is the statistical section of a protocol.
#'
#' @param study The study file, in YAML or JSON, or a result that holds one. It may be a [basket_study()] or a
#'   path.
#' @param only Run only the methods with these labels.
#' @param engine Where outcomes come from (default: the study's, or auto). It takes `auto|exact|simulation`.
#' @param precision The standard error wanted of simulated rejection rates (default: the study's, or 0.0005).
#' @param trials Simulated trials for each scenario, in place of a precision.
#' @param seed The seed of simulation and MCMC (default: the study's, or 1).
#' @param threads Threads to use (default: all). Results do not depend on it.
#' @param ... Any other option of the task; see [basket_run()].
#' @return A [result][basketry_result].
#' @export
basket_plan <- function(
  study, only = NULL, engine = NULL, precision = NULL, trials = NULL, seed = NULL, threads = NULL, ...
) {
  basket_run(
    "plan", study = study, only = only, engine = engine, precision = precision, trials = trials, seed = seed,
    threads = threads, ...
  )
}

#' Search a method's parameters for the most power under a cap on type I error
#'
#' Runs the grid in the study's tune section, and recalibrates the cutoffs at every point.
#'
#' @param study The study file, in YAML or JSON, or a result that holds one. It may be a [basket_study()] or a
#'   path.
#' @param engine Where outcomes come from (default: the study's, or auto). It takes `auto|exact|simulation`.
#' @param precision The standard error wanted of simulated rejection rates (default: the study's, or 0.0005).
#' @param trials Simulated trials for each scenario, in place of a precision.
#' @param seed The seed of simulation and MCMC (default: the study's, or 1).
#' @param threads Threads to use (default: all). Results do not depend on it.
#' @param ... Any other option of the task; see [basket_run()].
#' @return A [result][basketry_result].
#' @export
basket_tune <- function(study, engine = NULL, precision = NULL, trials = NULL, seed = NULL, threads = NULL, ...) {
  basket_run(
    "tune", study = study, engine = engine, precision = precision, trials = trials, seed = seed, threads = threads,
    ...
  )
}

#' Search the sample size
#'
#' Gives the power at every size in the study's sample_size section, and recalibrates the cutoffs at each.
#'
#' @param study The study file, in YAML or JSON, or a result that holds one. It may be a [basket_study()] or a
#'   path.
#' @param engine Where outcomes come from (default: the study's, or auto). It takes `auto|exact|simulation`.
#' @param precision The standard error wanted of simulated rejection rates (default: the study's, or 0.0005).
#' @param trials Simulated trials for each scenario, in place of a precision.
#' @param seed The seed of simulation and MCMC (default: the study's, or 1).
#' @param threads Threads to use (default: all). Results do not depend on it.
#' @param ... Any other option of the task; see [basket_run()].
#' @return A [result][basketry_result].
#' @export
basket_size <- function(study, engine = NULL, precision = NULL, trials = NULL, seed = NULL, threads = NULL, ...) {
  basket_run(
    "size", study = study, engine = engine, precision = precision, trials = trials, seed = seed, threads = threads,
    ...
  )
}

#' Compare every method, tuned, across many designs, or find the smallest design with a power
#'
#' Runs the study's sweep section. Each method is tuned and calibrated afresh in each design, and the methods are
#' ranked.
#'
#' @param study The study file, in YAML or JSON, or a result that holds one. It may be a [basket_study()] or a
#'   path.
#' @param only Run only the methods with these labels.
#' @param engine Where outcomes come from (default: the study's, or auto). It takes `auto|exact|simulation`.
#' @param precision The standard error wanted of simulated rejection rates (default: the study's, or 0.0005).
#' @param trials Simulated trials for each scenario, in place of a precision.
#' @param seed The seed of simulation and MCMC (default: the study's, or 1).
#' @param threads Threads to use (default: all). Results do not depend on it.
#' @param ... Any other option of the task; see [basket_run()].
#' @return A [result][basketry_result].
#' @export
basket_sweep <- function(
  study, only = NULL, engine = NULL, precision = NULL, trials = NULL, seed = NULL, threads = NULL, ...
) {
  basket_run(
    "sweep", study = study, only = only, engine = engine, precision = precision, trials = trials, seed = seed,
    threads = threads, ...
  )
}

#' Simulate the trial in calendar time: how long it takes, how many it enrols, and whether the error holds
#'
#' Under the study's accrual, gives the duration, the month of each look, the overrun and the baskets cut short,
#' with error and power at the protocol's cutoffs and after recalibration.
#'
#' @param study The study file, in YAML or JSON, or a result that holds one. It may be a [basket_study()] or a
#'   path.
#' @param only Run only the methods with these labels.
#' @param engine Where outcomes come from (default: the study's, or auto). It takes `auto|exact|simulation`.
#' @param precision The standard error wanted of simulated rejection rates (default: the study's, or 0.0005).
#' @param trials Simulated trials for each scenario, in place of a precision.
#' @param seed The seed of simulation and MCMC (default: the study's, or 1).
#' @param threads Threads to use (default: all). Results do not depend on it.
#' @param ... Any other option of the task; see [basket_run()].
#' @return A [result][basketry_result].
#' @export
basket_timeline <- function(
  study, only = NULL, engine = NULL, precision = NULL, trials = NULL, seed = NULL, threads = NULL, ...
) {
  basket_run(
    "timeline", study = study, only = only, engine = engine, precision = precision, trials = trials, seed = seed,
    threads = threads, ...
  )
}

#' Analyse a real trial, at an interim or at its end
#'
#' Gives each basket's posterior and verdict under each method. With the study that designed the trial, it also
#' monitors open baskets, and raises a cutoff if the sizes reached need that.
#'
#' @param data CSV, xlsx, xpt or sas7bdat, with the columns basket, n and responses, or with a row for each
#'   patient. It may be a data frame or a path.
#' @param study The study file that designed the trial. It replaces the next six options. It may be a
#'   [basket_study()] or a path.
#' @param null_rate The response rate of no interest, unless the data have a null_rate column.
#' @param target_rate The response rate hoped for, for methods that use it.
#' @param prior The Beta prior (default: the null rate, and 1 minus it).
#' @param alpha Calibrate cutoffs to this type I error for each basket. No cutoff, no verdict.
#' @param digits The decimals of a cutoff (default: 4).
#' @param method A method, with its parameters or a cutoff. (default: im and local-pp-peb). It may be text, a
#'   method such as [method_jsd()], or a list of them. They are labelled by their ids.
#' @param only Run only the methods with these labels.
#' @param sensitivity Add each verdict with each other basket left out, and the responses and assumptions that
#'   flip it. `TRUE` or `FALSE`.
#' @param threshold Add P(p > R) for each of these rates.
#' @param final The trial is over: a short basket with no status is complete, and an empty or pending response is
#'   not evaluable. `TRUE` or `FALSE`.
#' @param interim The trial goes on: a short basket with no status is open, and an empty response is pending.
#'   `TRUE` or `FALSE`.
#' @param status Set a basket's status: open, complete, futile, effective, toxic, or stopped where the counts show
#'   why. It takes `BASKET=STATUS`, as a vector.
#' @param change Put a count in place of the file's, as in Colon:responses=3. The order of enrolment is kept. It
#'   takes `BASKET:COLUMN=VALUE`, as a vector.
#' @param data_cutoff Patients: analyse the trial as it stood at the end of this day. It implies an interim.
#' @param overdue_after At a data cut-off, a patient with no response this many months after enrolment is not
#'   evaluable.
#' @param undated At a data cut-off, how a response counts if its date is missing, or too vague to tell. It takes
#'   `known|pending`.
#' @param date_order Patients: how to read a date such as 01/02/2025, where the other dates do not show it. It
#'   takes `dmy|mdy|ymd`.
#' @param day_numbers Patients: the program whose numbers, such as 23800, stand for dates. It takes `sas|r`.
#' @param sheet The sheet to read, or the data set of an xpt file, where several hold data.
#' @param encoding The encoding of a file that is not Unicode, such as windows-1251 or Shift_JIS.
#' @param basket_column The column of baskets. Any column may be named by its place, as in #2.
#' @param n_column Counts: the column of patients, or none.
#' @param responses_column Counts: the column of responders.
#' @param null_rate_column Counts: the column of null rates, or none.
#' @param status_column Counts: the column of statuses, or none.
#' @param pending_column Counts: the column of patients not assessed yet, or none.
#' @param subject_column Patients: the column of ids, such as USUBJID, or none.
#' @param response_column Patients: the column of best responses, such as AVALC.
#' @param confirmed_column Patients: the column that must confirm a response for it to count, or none.
#' @param order_column Patients: the column of dates or numbers that gives the order of enrolment, or none.
#' @param enrolled_column Patients: the column of dates of enrolment, such as TRTSDT, or none.
#' @param assessed_column Patients: the column of dates of assessment, such as ADT, or none.
#' @param toxicity_column The column of toxicities: a count of patients, or in a listing yes or no.
#' @param toxicity_date_column Patients: the column of dates of toxicity, for a data cut-off, or none.
#' @param ignore_column Columns that have no bearing on the counts.
#' @param where Keep only such rows. Also VALUE|VALUE, and !=, <, <=, > and >=. It takes `COLUMN=VALUE`, as a
#'   vector.
#' @param skip_row Leave out these rows, by their numbers.
#' @param keep_row Read these rows, though they are struck through or look like notes.
#' @param hidden_rows Whether the rows that a workbook hides count. It takes `read|skip`.
#' @param baskets The names of all the baskets, which tell them from subtotals and second spellings.
#' @param not_total Names that are baskets, though they look like a total, a note or another's misspelling.
#' @param rename Give a basket another name, or join two spellings. It takes `OLD=NEW`, as a vector.
#' @param ids_restart Patients: each basket numbers its own, so one id in two baskets is two patients. `TRUE` or
#'   `FALSE`.
#' @param responding The values that are a response, in place of CR, PR, iCR, iPR and Y.
#' @param also_responding More values that are a response, such as sCR and VGPR.
#' @param not_responding Values that are none, besides SD, PD and the like.
#' @param not_evaluable Values that mean not evaluable, besides NE and the like.
#' @param pending Values that mean not assessed yet, besides Pending, Too early and the like.
#' @param drop_not_evaluable Leave patients who are not evaluable out of n (default: they count as no response).
#'   `TRUE` or `FALSE`.
#' @param accept Doubts to set aside, of counts, uncategorised, derived-dates, swapped-dates, early-dates.
#' @param plain_counts Each row is a basket, and the study's keys under data do not apply, as for a report's copy
#'   of the counts. `TRUE` or `FALSE`.
#' @param engine Where outcomes come from (default: the study's, or auto). It takes `auto|exact|simulation`.
#' @param precision The standard error wanted of simulated rejection rates (default: the study's, or 0.0005).
#' @param trials Simulated trials for each scenario, in place of a precision.
#' @param seed The seed of simulation and MCMC (default: the study's, or 1).
#' @param threads Threads to use (default: all). Results do not depend on it.
#' @param ... Any other option of the task; see [basket_run()].
#' @return A [result][basketry_result].
#' @export
basket_analyze <- function(
  data, study = NULL, null_rate = NULL, target_rate = NULL, prior = NULL, alpha = NULL, digits = NULL,
  method = NULL, only = NULL, sensitivity = NULL, threshold = NULL, final = NULL, interim = NULL, status = NULL,
  change = NULL, data_cutoff = NULL, overdue_after = NULL, undated = NULL, date_order = NULL, day_numbers = NULL,
  sheet = NULL, encoding = NULL, basket_column = NULL, n_column = NULL, responses_column = NULL,
  null_rate_column = NULL, status_column = NULL, pending_column = NULL, subject_column = NULL,
  response_column = NULL, confirmed_column = NULL, order_column = NULL, enrolled_column = NULL,
  assessed_column = NULL, toxicity_column = NULL, toxicity_date_column = NULL, ignore_column = NULL,
  where = NULL, skip_row = NULL, keep_row = NULL, hidden_rows = NULL, baskets = NULL, not_total = NULL,
  rename = NULL, ids_restart = NULL, responding = NULL, also_responding = NULL, not_responding = NULL,
  not_evaluable = NULL, pending = NULL, drop_not_evaluable = NULL, accept = NULL, plain_counts = NULL,
  engine = NULL, precision = NULL, trials = NULL, seed = NULL, threads = NULL, ...
) {
  basket_run(
    "analyze", data = data, study = study, null_rate = null_rate, target_rate = target_rate, prior = prior,
    alpha = alpha, digits = digits, method = method, only = only, sensitivity = sensitivity, threshold = threshold,
    final = final, interim = interim, status = status, change = change, data_cutoff = data_cutoff,
    overdue_after = overdue_after, undated = undated, date_order = date_order, day_numbers = day_numbers,
    sheet = sheet, encoding = encoding, basket_column = basket_column, n_column = n_column,
    responses_column = responses_column, null_rate_column = null_rate_column, status_column = status_column,
    pending_column = pending_column, subject_column = subject_column, response_column = response_column,
    confirmed_column = confirmed_column, order_column = order_column, enrolled_column = enrolled_column,
    assessed_column = assessed_column, toxicity_column = toxicity_column,
    toxicity_date_column = toxicity_date_column, ignore_column = ignore_column, where = where, skip_row = skip_row,
    keep_row = keep_row, hidden_rows = hidden_rows, baskets = baskets, not_total = not_total, rename = rename,
    ids_restart = ids_restart, responding = responding, also_responding = also_responding,
    not_responding = not_responding, not_evaluable = not_evaluable, pending = pending,
    drop_not_evaluable = drop_not_evaluable, accept = accept, plain_counts = plain_counts, engine = engine,
    precision = precision, trials = trials, seed = seed, threads = threads, ...
  )
}

#' List the methods and designs that are installed
#'
#' With an id, shows that one in full: parameters, defaults, citation and jar.
#'
#' @param id The id of a method or a design.
#' @param ... Any other option of the task; see [basket_run()].
#' @return A [result][basketry_result].
#' @export
basket_methods <- function(id = NULL, ...) {
  basket_run("methods", id = id, ...)
}

#' List the keys of a study file
#'
#' Gives each key's meaning and default. A folder of results also gets study.schema.json, with which an editor
#' checks a study as it is typed.
#'
#' @param key A key, such as calibration or calibration.alpha.
#' @param ... Any other option of the task; see [basket_run()].
#' @return A [result][basketry_result].
#' @export
basket_keys <- function(key = NULL, ...) {
  basket_run("keys", key = key, ...)
}
