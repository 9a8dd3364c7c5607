package dev.basketry.tasks.analyze;

import dev.basketry.core.Basket;
import dev.basketry.core.Beta;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Phrase;
import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.core.design.DesignSpec;
import dev.basketry.data.result.TrialData;
import dev.basketry.engine.analysis.Observation;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.EngineSettings;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Study;
import dev.basketry.tasks.catalog.Catalog;
import dev.basketry.tasks.catalog.Defaults;
import dev.basketry.tasks.study.MethodOptions;
import dev.basketry.tasks.study.schema.StudyKey;
import dev.basketry.tasks.study.schema.StudySchema;
import dev.basketry.tasks.task.CommonOptions;
import dev.basketry.tasks.task.Inputs;
import dev.basketry.tasks.task.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The options that stand in for a study file. */
final class StudyOptions {
    private static final Option<Double> NULL_RATE = of(
            StudySchema.NULL_RATE, "R", "The response rate of no interest, unless the data have a null_rate column.");
    private static final Option<Double> TARGET_RATE =
            of(StudySchema.TARGET_RATE, "R", "The response rate hoped for, for methods that use it.");
    private static final Option<List<Double>> PRIOR =
            of(StudySchema.PRIOR, "B1,B2", "The Beta prior (default: the null rate, and 1 minus it).");
    private static final Option<Double> ALPHA = of(
            StudySchema.ALPHA, "A", "Calibrate cutoffs to this type I error for each basket. No cutoff, no verdict.");
    private static final Option<Integer> DIGITS = of(StudySchema.DIGITS, "D", "The decimals of a cutoff (default: 4).");
    private static final Option<List<String>> METHOD = Option.texts(
                    Option.Kind.REPEATED,
                    "method",
                    "[LABEL=]ID[:key=value,...]",
                    "A method, with its parameters or a cutoff. Repeatable (default: im and local-pp-peb).")
            .with(Option.Trait.REPLACES_STUDY);

    static final List<Option<?>> ALL = List.of(NULL_RATE, TARGET_RATE, PRIOR, ALPHA, DIGITS, METHOD);

    private final Inputs inputs;
    private final Catalog catalog;

    StudyOptions(Inputs inputs, Catalog catalog) {
        this.inputs = inputs;
        this.catalog = catalog;
    }

    private static <T> Option<T> of(StudyKey<T> key, String label, String help) {
        return Option.of(
                        key.name().replace('_', '-'),
                        label,
                        help,
                        key.parameter().orElseThrow())
                .with(Option.Trait.REPLACES_STUDY);
    }

    /** Notes each of these options that was given beside a study. */
    void noteConflicts() {
        Stream.concat(ALL.stream(), Stream.of(DataFileOptions.BASKETS))
                .filter(inputs::isGiven)
                .forEach(option -> inputs.note(Place.option(option.name())
                        .problem(
                                Phrase.of("it cannot be given with {study}, which sets it"),
                                Phrase.of(
                                        option.equals(METHOD)
                                                ? "List the method in the study file, and pick among them with {only}."
                                                : "Leave it out, or change the study file."))));
    }

    /** The options that these data, or the other options, leave with no effect. */
    List<Warning> warnings(TrialData data) {
        List<Warning> warnings = new ArrayList<>();
        List<String> own = data.baskets().stream()
                .filter(row -> inputs.get(NULL_RATE)
                        .filter(rate -> row.nullRate().orElse(rate) != rate)
                        .isPresent())
                .map(row -> row.name() + " (" + row.nullRate().orElseThrow() + ")")
                .toList();
        if (!own.isEmpty()) {
            warnings.add(Warning.of(
                    "unused_option",
                    Phrase.of("The null_rate column replaces {null-rate} for %s.", String.join(", ", own))));
        }
        if (inputs.isGiven(DIGITS) && !inputs.isGiven(ALPHA)) {
            warnings.add(Warning.of("unused_option", Phrase.of("{digits} has no effect without {alpha}.")));
        }
        return warnings;
    }

    List<Candidate> candidates(Optional<List<String>> baskets) {
        List<Candidate> all = MethodOptions.read(inputs.get(METHOD).orElse(Defaults.METHODS), catalog, baskets);
        List<String> labels = all.stream().map(Candidate::label).toList();
        List<String> wanted =
                inputs.list(CommonOptions.ONLY).stream().map(String::strip).toList();
        InvalidInputException.throwIfAny(wanted.stream()
                .filter(label -> !labels.contains(label))
                .map(label -> Place.option(CommonOptions.ONLY.name()).problem(Problem.unknown("label", label, labels)))
                .toList());
        return all.stream()
                .filter(method -> wanted.isEmpty() || wanted.contains(method.label()))
                .toList();
    }

    /** The study of one analysis, at the sizes in the data. */
    Study study(TrialData data, List<Basket> baskets, List<Candidate> candidates) {
        Study.Builder builder = Study.builder(
                        baskets, DesignSpec.of(catalog.design(Defaults.DESIGN).plugin(), Map.of()))
                .sizes(data.baskets().stream().map(Observation::patients).toList())
                .methods(candidates)
                .engine(CommonOptions.engine(inputs, EngineSettings.DEFAULT));
        inputs.get(ALPHA)
                .ifPresent(alpha -> builder.calibration(Calibration.of(ErrorRate.BWER, alpha)
                        .withDigits(inputs.get(DIGITS).orElse(Calibration.DEFAULT_DIGITS))));
        try {
            return builder.build();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.problems().stream()
                    .map(problem -> catalog.withAlternatives(problem, baskets))
                    .map(MethodOptions::locate)
                    .toList());
        }
    }

    /** The baskets that are sound. The mistakes of the others are noted. */
    List<Basket> baskets(TrialData data) {
        if (!inputs.isGiven(NULL_RATE)
                && data.baskets().stream().allMatch(row -> row.nullRate().isEmpty())) {
            inputs.note(Place.option(NULL_RATE.name())
                    .problem(
                            "it is missing",
                            Phrase.of("Give it, as in {null-rate 0.15}, or give {study}, or add a null_rate column.")));
            return List.of();
        }
        return data.baskets().stream()
                .flatMap(row -> basket(data, row).stream())
                .toList();
    }

    private Optional<Basket> basket(TrialData data, Observation row) {
        if (!inputs.isGiven(NULL_RATE) && row.nullRate().isEmpty()) {
            inputs.note(data.locate(Problem.of(
                            "null_rate is missing", Phrase.of("Give it for every basket, or {null-rate} for the rest."))
                    .under(Observation.DATA, row.name())));
        }
        try {
            return row.nullRate().stream()
                    .boxed()
                    .findFirst()
                    .or(() -> inputs.get(NULL_RATE))
                    .map(rate -> Basket.of(row.name(), rate))
                    .map(basket ->
                            inputs.get(TARGET_RATE).map(basket::withTargetRate).orElse(basket))
                    .map(basket -> inputs.get(PRIOR)
                            .map(shapes -> basket.withPrior(new Beta(shapes.get(0), shapes.get(1))))
                            .orElse(basket));
        } catch (InvalidInputException e) {
            e.problems()
                    .forEach(problem ->
                            inputs.note(Place.option(TARGET_RATE.name()).problem(problem.withPath(List.of()))));
            return Optional.empty();
        }
    }
}
