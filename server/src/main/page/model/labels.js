// Keys, options and choices as a statistician would say them.

/** Those that the name alone does not say. @type {Record<string, string>} */
const LABELS = {
  accept: 'Doubts set aside',
  assessed_column: 'Assessment date column',
  assessment: 'Months to assess',
  bwer_max: 'Cap on type I error',
  claim: 'Tumour-agnostic claim',
  external: 'External cohorts',
  ceiling: 'Ceiling on power',
  change: 'Changed counts',
  data_cutoff: 'Data cut-off',
  digits: 'Decimals',
  enrolled_column: 'Enrolment date column',
  ex_means: 'Exchangeable means',
  ex_sds: 'Exchangeable SDs',
  final: 'The trial is over',
  fixed: 'Keep the size of',
  interim: 'The trial goes on',
  looks: 'Looks at',
  max_months: 'Close after month',
  max_size: 'Largest size',
  max_total: 'Close at total',
  maximize: 'Maximise',
  min_responses: 'Fewest responses',
  min_similarity: 'Least similarity',
  mu_mean: 'Mean of μ',
  mu_sd: 'SD of μ',
  n_column: 'Patients column',
  nex_mean: 'Mean when alone',
  nex_sd: 'SD when alone',
  no_go: 'No-go below',
  only: 'Only these methods',
  opens: 'Opens in month',
  order_column: 'Enrolment order column',
  per_month: 'Patients a month',
  ramp_months: 'Ramp-up months',
  sd_prior: 'Prior of σ',
  sd_scale: 'Scale of σ',
  standard_errors: 'Margin, in SEs',
  stop_at_least: 'Stop if responses at least',
  stop_at_most: 'Stop if responses at most',
  subject_column: 'Patient id column',
  'claim.probability': 'With probability above',
  'claim.rate': "A new type's rate above",
  'toxicity.acceptable': 'Acceptable toxicity',
  'toxicity.false_alarm': 'Chance of a false alarm',
  'toxicity.looks': 'Toxicity looks at',
  'toxicity.stop_at_least': 'Stop if toxicities at least',
  where: 'Keep rows where',
  worst_case: 'Cap at any true rates',
};

/** @type {Record<string, string>} */
const CHOICES = {
  bwer: "each basket's own (BWER)",
  ccr_avg: 'mean share of right verdicts',
  any_power: 'the same, by its other name',
  any_power_avg: 'chance of any true success',
  ecd_avg: 'expected number of right verdicts',
  fdr: 'false discovery rate (FDR)',
  fpr: 'mean over the baskets (FPR)',
  fwer: 'chance of any (FWER)',
  mcmc: 'MCMC',
  tpr_avg: 'mean power',
};

/** @param {string} words */
export const capitalised = (words) => words.charAt(0).toUpperCase() + words.slice(1);

/** A symbol such as a stays as its paper has it. @param {string | number} key */
export function labelOf(key) {
  const name = String(key).replaceAll('-', '_');
  if (Object.hasOwn(LABELS, name)) return LABELS[name];
  return name.length === 1 ? name : capitalised(name.replaceAll('_', ' '));
}

/** The same for the last key of a path, whose section may give it another meaning. @param {Path} path */
export const labelIn = (path) =>
  labelOf(Object.hasOwn(LABELS, path.join('.')) ? path.join('.') : path[path.length - 1]);

/** @param {string} choice */
export const choiceInWords = (choice) => (Object.hasOwn(CHOICES, choice) ? CHOICES[choice] : choice.replace('_', ' '));
