package dev.basketry.tasks.study.schema;

import dev.basketry.core.plugin.Parameter;
import dev.basketry.tasks.study.schema.StudyKey.Kind;

/**
 * The part of the {@link StudySchema} that only a sweep reads. It has no echo: with the defaults filled in, a design's changes
 * would no longer move them, so a sweep's result gives its study as it was typed.
 */
public final class SweepSchema {
    public static final StudyKey<String> FACTORS = StudyKey.of(
                    Kind.FACTORS,
                    "factors",
                    "Keys of the study, such as size or calibration.alpha, each with a list of values. Every combination is a design.",
                    "{size: [15, 25]}")
            .orElse("none");
    public static final StudyKey<String> DESIGNS = StudyKey.of(
                    Kind.CHANGES,
                    "designs",
                    "Names, each with the keys that it changes. They are crossed with any factors.",
                    "{small: {baskets: 3, size: 24}}")
            .orElse("the study as it is");
    public static final StudyKey<String> GRIDS = StudyKey.of(
                    Kind.GRIDS,
                    "grids",
                    "Labels of methods, each with a grid as tune takes it. Each is tuned afresh in every design.",
                    "{LABEL: {a: [0.5, 1]}}")
            .orElse("none");
    public static final StudyKey<Double> POWER = StudyKey.of(
                    Parameter.number(
                                    "power",
                                    "Names the design with the least expected size, under the global null, that reaches this power.")
                            .above(0)
                            .below(1),
                    "0.8")
            .orElse("none");
    public static final StudyKey<String> SCENARIO = StudyKey.of(
                    Kind.SCENARIO_NAME,
                    "scenario",
                    "The scenario in which every active basket must reach that power.",
                    "NAME")
            .orElse("the mean power must");
    public static final StudyKey<String> SWEEP = StudyKey.of(
                    Kind.SECTION,
                    "sweep",
                    "A comparison of every method, tuned, across many designs; or the search for a design.",
                    "{factors: {size: [15, 25]}}",
                    FACTORS,
                    DESIGNS,
                    GRIDS,
                    SearchSchema.MAXIMIZE,
                    SearchSchema.WEIGHTS,
                    POWER,
                    SCENARIO)
            .orElse("none");

    private SweepSchema() {}
}
