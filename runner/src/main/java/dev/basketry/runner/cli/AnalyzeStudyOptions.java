package dev.basketry.runner.cli;

import dev.basketry.core.Basket;
import dev.basketry.core.Beta;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.design.DesignSpec;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.engine.analysis.Observation;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.EngineSettings;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Study;
import dev.basketry.runner.catalog.Catalog;
import dev.basketry.runner.catalog.Defaults;
import dev.basketry.runner.data.TrialData;
import dev.basketry.runner.study.MethodOptions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that stand in for a study file. */
final class AnalyzeStudyOptions {
    private static final Parameter<Double> NULL_RATE =
            Parameter.number("null_rate", "").above(0).below(1);
    private static final Parameter<Double> TARGET_RATE =
            Parameter.number("target_rate", "").above(0).below(1);
    private static final Parameter<List<Double>> PRIOR =
            Parameter.numbers("prior", "").above(0).atMost(1e6).ofLength(2);
    private static final Parameter<Double> ALPHA =
            Parameter.number("alpha", "").atLeast(Calibration.MIN_ALPHA).below(1);
    private static final Parameter<Integer> DIGITS =
            Parameter.integer("digits", "").atLeast(1).atMost(Calibration.MAX_DIGITS);

    @Option(
            names = "--null-rate",
            order = 2,
            paramLabel = "R",
            description = "The response rate of no interest, unless the data have a null_rate column.")
    @Nullable
    Double nullRate;

    @Option(
            names = "--target-rate",
            order = 3,
            paramLabel = "R",
            description = "The response rate hoped for, for methods that use it.")
    @Nullable
    Double targetRate;

    @Option(
            names = "--prior",
            order = 4,
            split = ",",
            paramLabel = "B1,B2",
            hideParamSyntax = true,
            description = "The Beta prior (default: the null rate, and 1 minus it).")
    @Nullable
    List<Double> prior;

    @Option(
            names = "--alpha",
            order = 5,
            paramLabel = "A",
            description = "Calibrate cutoffs to this type I error for each basket. No cutoff, no verdict.")
    @Nullable
    Double alpha;

    @Option(names = "--digits", order = 6, paramLabel = "D", description = "The decimals of a cutoff (default: 4).")
    @Nullable
    Integer digits;

    @Option(
            names = "--method",
            order = 7,
            paramLabel = "ID[:key=value,...]",
            description = "A method, with its parameters or a cutoff. Repeatable (default: im and local-pp-peb).")
    List<String> methods = new ArrayList<>();

    /** Refuses each of these options that was given beside a study. */
    List<Problem> conflicts() {
        return Stream.concat(
                        given().keySet().stream().map(AnalyzeStudyOptions::option),
                        methods.stream().limit(1).map(any -> "--method"))
                .map(option -> Problem.at(
                        option,
                        "it cannot be given with --study, which sets it",
                        option.equals("--method")
                                ? "List the method in the study file, and pick among them with --only."
                                : "Leave it out, or change the study file."))
                .toList();
    }

    private static String option(Parameter<?> parameter) {
        return "--" + parameter.name().replace('_', '-');
    }

    private Map<Parameter<?>, Object> given() {
        Map<Parameter<?>, Object> given = new LinkedHashMap<>();
        given.compute(NULL_RATE, (same, none) -> nullRate);
        given.compute(TARGET_RATE, (same, none) -> targetRate);
        given.compute(PRIOR, (same, none) -> prior);
        given.compute(ALPHA, (same, none) -> alpha);
        given.compute(DIGITS, (same, none) -> digits);
        return given;
    }

    /** The mistakes in the numbers, which show without the data. */
    List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        given().forEach((parameter, value) -> {
            try {
                parameter.read(value, 1);
            } catch (InvalidInputException e) {
                e.problems()
                        .forEach(problem ->
                                problems.add(Problem.at(option(parameter), problem.cause(), problem.remedy())));
            }
        });
        return problems;
    }

    /** The options that these data, or the other options, leave with no effect. */
    List<String> warnings(TrialData data) {
        List<String> warnings = new ArrayList<>();
        List<String> own = data.baskets().stream()
                .filter(row -> nullRate != null && row.nullRate().orElse(nullRate) != nullRate.doubleValue())
                .map(row -> row.name() + " (" + row.nullRate().orElseThrow() + ")")
                .toList();
        if (!own.isEmpty()) {
            warnings.add("The null_rate column replaces --null-rate for " + String.join(", ", own) + ".");
        }
        if (digits != null && alpha == null) {
            warnings.add("--digits has no effect without --alpha.");
        }
        return warnings;
    }

    List<Candidate> candidates(Catalog catalog, OptionalInt baskets, List<String> only) {
        List<Candidate> all = MethodOptions.read(methods.isEmpty() ? Defaults.METHODS : methods, catalog, baskets);
        List<String> labels = all.stream().map(Candidate::label).toList();
        List<String> wanted = only.stream().map(String::strip).toList();
        InvalidInputException.throwIfAny(wanted.stream()
                .filter(label -> !labels.contains(label))
                .map(label -> Problem.unknown("label", label, labels).under("--only"))
                .toList());
        return all.stream()
                .filter(method -> wanted.isEmpty() || wanted.contains(method.label()))
                .toList();
    }

    /** The study of one analysis, at the sizes in the data. */
    Study study(TrialData data, List<Candidate> candidates, Catalog catalog, EngineSettings engine) {
        List<Basket> baskets = baskets(data);
        Study.Builder builder = Study.builder(
                        baskets, DesignSpec.of(catalog.design(Defaults.DESIGN).plugin(), Map.of()))
                .sizes(data.baskets().stream().map(Observation::patients).toList())
                .methods(candidates)
                .engine(engine);
        if (alpha != null) {
            builder.calibration(Calibration.of(ErrorRate.BWER, alpha)
                    .withDigits(digits == null ? Calibration.DEFAULT_DIGITS : digits));
        }
        try {
            return builder.build();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.problems().stream()
                    .map(problem -> catalog.withAlternatives(problem, baskets))
                    .map(MethodOptions::locate)
                    .toList());
        }
    }

    private List<Basket> baskets(TrialData data) {
        if (nullRate == null
                && data.baskets().stream().allMatch(row -> row.nullRate().isEmpty())) {
            throw new InvalidInputException(Problem.at(
                    "--null-rate",
                    "it is missing",
                    "Give --null-rate, as in --null-rate 0.15, or --study, or a null_rate column."));
        }
        List<Problem> problems = new ArrayList<>();
        List<Basket> baskets = new ArrayList<>();
        for (Observation row : data.baskets()) {
            if (nullRate == null && row.nullRate().isEmpty()) {
                problems.add(data.locate(
                        Problem.of("null_rate is missing", "Give it for every basket, or --null-rate for the rest.")
                                .under(Observation.DATA, row.name())));
                continue;
            }
            try {
                Basket basket = Basket.of(
                        row.name(),
                        nullRate == null
                                ? row.nullRate().orElseThrow()
                                : row.nullRate().orElse(nullRate));
                basket = targetRate == null ? basket : basket.withTargetRate(targetRate);
                baskets.add(prior == null ? basket : basket.withPrior(new Beta(prior.get(0), prior.get(1))));
            } catch (InvalidInputException e) {
                e.problems()
                        .forEach(problem ->
                                problems.add(Problem.at(option(TARGET_RATE), problem.cause(), problem.remedy())));
            }
        }
        InvalidInputException.throwIfAny(problems);
        return baskets;
    }
}
