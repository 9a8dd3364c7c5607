package dev.basketry.engine.study;

import dev.basketry.core.Basket;
import dev.basketry.core.Counts;
import dev.basketry.core.Problem;
import dev.basketry.core.design.Look;
import dev.basketry.core.design.Plan;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks that the parts of a study fit together. */
final class StudyChecks {
    private StudyChecks() {}

    static List<Problem> ofBaskets(List<Basket> baskets, List<Integer> sizes) {
        List<Problem> problems =
                repeats("baskets", baskets.stream().map(Basket::name).toList());
        if (baskets.isEmpty() || baskets.size() > Study.MAX_BASKETS) {
            problems.add(Problem.at(
                    "baskets", "there are " + baskets.size(), "Give from 1 to " + Study.MAX_BASKETS + " baskets."));
        }
        if (!sizes.isEmpty() && sizes.size() != baskets.size()) {
            problems.add(length(sizes, baskets).under("size"));
        }
        if (sizes.stream().anyMatch(size -> size < 0 || size > Counts.MAX_PATIENTS)) {
            problems.add(Problem.at(
                    "size",
                    sizes + " is out of range",
                    "Give at most " + Counts.MAX_PATIENTS + " patients for each basket."));
        }
        return problems;
    }

    static List<Problem> ofPlan(Plan plan) {
        long seen = plan.schedules().stream()
                .mapToLong(schedule -> schedule.size()
                        + schedule.looks().stream().mapToLong(Look::patients).sum())
                .sum();
        return seen <= Study.MAX_PATIENTS
                ? List.of()
                : List.of(Problem.at(
                        "size",
                        "the looks and final analyses see " + seen + " patients in all, past the limit of "
                                + Study.MAX_PATIENTS,
                        "Plan fewer patients or fewer looks."));
    }

    static List<Problem> ofScenarios(
            List<Basket> baskets, List<Scenario> scenarios, @Nullable Calibration calibration) {
        List<String> names = scenarios.stream().map(Scenario::name).toList();
        List<Problem> problems = repeats("scenarios", names);
        if (scenarios.size() > Study.MAX_SCENARIOS) {
            problems.add(Problem.at(
                    "scenarios", "there are " + scenarios.size(), "Give at most " + Study.MAX_SCENARIOS + "."));
        }
        for (Scenario scenario : scenarios) {
            if (scenario.rates().size() != baskets.size()) {
                problems.add(length(scenario.rates(), baskets).under("scenarios", scenario.name()));
            }
        }
        for (String name : calibration == null ? List.<String>of() : calibration.scenarios()) {
            if (!names.contains(name)) {
                problems.add(Problem.unknown("scenario", name, names).under("calibration", "scenarios"));
            }
        }
        return problems;
    }

    static List<Problem> ofMethods(List<Basket> baskets, List<Candidate> methods) {
        List<Problem> problems =
                repeats("methods", methods.stream().map(Candidate::label).toList());
        if (methods.isEmpty()) {
            problems.add(Problem.at("methods", "there are none", "Give at least one, such as IM: {id: im}."));
        }
        for (Candidate method : methods) {
            if (!method.cutoffs().isEmpty() && method.cutoffs().size() != baskets.size()) {
                problems.add(length(method.cutoffs(), baskets).under("methods", method.label(), "cutoff"));
            }
        }
        return problems;
    }

    static List<Problem> ofMinResponses(List<Basket> baskets, List<Integer> least) {
        if (!least.isEmpty() && least.size() != baskets.size()) {
            return List.of(length(least, baskets).under("min_responses"));
        }
        return least.stream().allMatch(count -> count >= 0)
                ? List.of()
                : List.of(Problem.at("min_responses", least + " holds a number below 0", "Give 0 or more."));
    }

    static List<Problem> ofAlphas(List<Basket> baskets, List<Double> alphas, @Nullable Calibration calibration) {
        if (!alphas.isEmpty() && alphas.size() != baskets.size()) {
            return List.of(length(alphas, baskets).under("calibration", "alpha"));
        }
        return calibration == null
                        || calibration.error() == ErrorRate.BWER
                        || Set.copyOf(alphas).size() <= 1
                ? List.of()
                : List.of(Problem.of(
                                "the " + calibration.error() + " is one figure for all baskets, so it has one limit",
                                "Give one alpha, or use the error bwer.")
                        .under("calibration", "alpha"));
    }

    static List<Problem> ofOutlook(List<Basket> baskets, OptionalDouble noGo, List<Belief> beliefs) {
        List<Problem> problems = new ArrayList<>();
        if (noGo.isPresent() && !(noGo.getAsDouble() > 0 && noGo.getAsDouble() < 1)) {
            problems.add(
                    Problem.at("no_go", noGo.getAsDouble() + " is out of range", "Give a number above 0 and below 1."));
        }
        if (noGo.isPresent()
                && baskets.stream().anyMatch(basket -> basket.targetRate().isEmpty())) {
            problems.add(Problem.at(
                    "no_go", "it needs a target_rate, which is missing", "Give the response rate that is hoped for."));
        }
        beliefs.stream()
                .filter(belief -> belief.rates().size() != baskets.size())
                .forEach(belief -> problems.add(length(belief.rates(), baskets).under("beliefs")));
        return problems;
    }

    static List<Problem> ofExternal(List<Basket> baskets, List<ExternalCohort> cohorts) {
        List<Problem> problems =
                repeats("external", cohorts.stream().map(ExternalCohort::name).toList());
        if (cohorts.size() > ExternalCohort.MAX_COHORTS) {
            problems.add(Problem.at(
                    "external",
                    "there are " + cohorts.size(),
                    "Give at most " + ExternalCohort.MAX_COHORTS + " cohorts."));
        }
        for (ExternalCohort cohort : cohorts) {
            if (baskets.stream().anyMatch(basket -> basket.name().equalsIgnoreCase(cohort.name()))) {
                problems.add(Problem.of(
                                "that is the name of a basket",
                                "Give the cohort another, such as '" + cohort.name() + ", earlier trial'.")
                        .under("external", cohort.name()));
            }
            if (cohort.nullRate().isEmpty()
                    && baskets.stream().map(Basket::nullRate).distinct().count() > 1) {
                problems.add(Problem.at(
                                "null_rate",
                                "it is missing, and the baskets have more than one",
                                "Give the rate of no interest in this cohort.")
                        .coded("missing")
                        .under("external", cohort.name()));
            }
        }
        return problems;
    }

    /** The names of scenarios are checked only against those that are given. */
    static List<Problem> ofToxicity(List<Basket> baskets, Toxicity toxicity, Optional<List<Scenario>> scenarios) {
        List<Problem> problems = new ArrayList<>();
        if (toxicity.rules().size() != baskets.size()) {
            problems.add(length(toxicity.rules(), baskets).under("toxicity"));
        }
        toxicity.rates().forEach((name, rates) -> {
            if (rates.size() != baskets.size()) {
                problems.add(length(rates, baskets).under("toxicity", "rates", name));
            }
            scenarios
                    .map(all -> all.stream().map(Scenario::name).toList())
                    .filter(names -> !names.contains(name))
                    .ifPresent(names -> problems.add(
                            Problem.unknown("scenario", name, names).under("toxicity", "rates", name)));
        });
        return problems;
    }

    static Problem length(List<?> values, List<Basket> baskets) {
        return Problem.of(
                "the list has " + values.size() + (values.size() == 1 ? " value for " : " values for ") + baskets.size()
                        + " baskets",
                "Give one for each basket.");
    }

    private static List<Problem> repeats(String key, List<String> names) {
        Set<String> seen = new HashSet<>();
        return names.stream()
                .filter(name -> !seen.add(name))
                .map(name -> Problem.at(key, "the name '" + name + "' is repeated", "Give each its own name."))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
