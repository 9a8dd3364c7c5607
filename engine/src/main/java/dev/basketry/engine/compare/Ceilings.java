package dev.basketry.engine.compare;

import dev.basketry.core.Warning;
import dev.basketry.engine.job.Comparer;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.run.Workers;
import dev.basketry.engine.study.Study;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The ceiling of each method of a comparison, or why there is none. */
record Ceilings(List<OptionalDouble> values, List<Warning> warnings) {
    private static final double MOST_ENTRIES_SIDE_BY_SIDE = 4e6;

    private static Ceilings none(List<MethodResult> methods, List<Warning> warnings) {
        return new Ceilings(Collections.nCopies(methods.size(), OptionalDouble.empty()), warnings);
    }

    static Ceilings of(Study study, List<MethodResult> methods, Comparer comparer) {
        if (!study.ceiling()) {
            return none(methods, List.of());
        }

        String lack = study.plan().rule().isPresent()
                ? "a rule decides the looks, so there are no boundaries for every rule to keep"
                : study.toxicity().isPresent()
                        ? "a rule could read the toxicities too, and that is not worked out"
                        : methods.get(0).summary().tprAvg().isEmpty()
                                ? "no scenario has an active basket"
                                : !new Ceiling(study).isWithinReach() ? "the study has too many outcomes to list" : "";
        if (!lack.isEmpty()) {
            return none(methods, List.of(Warning.of("no_ceiling", "There is no ceiling: " + lack + ".")));
        }
        Workers all = comparer.workers();
        List<Ceiling> programmes = methods.stream()
                .map(method -> Ceiling.over(
                        study,
                        method,
                        comparer.method(study, method.candidate()).symmetry()))
                .toList();
        Workers workers =
                programmes.stream().allMatch(own -> own.entries() <= MOST_ENTRIES_SIDE_BY_SIDE) ? all : all.inTurn();
        List<OptionalDouble> ceilings = workers.map("ceilings", methods.size(), k -> {
            Ceiling own = programmes.get(k);
            List<Double> errors = Ceiling.nullErrors(methods.get(k));
            double cap = methods.get(k).summary().bwerMax().map(Estimate::value).orElse(1.0);
            return comparer.store()
                    .get(
                            List.of(
                                    "ceiling",
                                    study.baskets(),
                                    study.plan().schedules(),
                                    study.scenarios(),
                                    own.classes(),
                                    errors,
                                    cap),
                            () -> own.isWithinReach() ? own.of(errors::get, cap) : OptionalDouble.empty(),
                            found -> 0);
        });
        return new Ceilings(
                ceilings,
                IntStream.range(0, methods.size())
                        .filter(k -> ceilings.get(k).isEmpty())
                        .mapToObj(k -> Warning.of(
                                "no_ceiling",
                                methods.get(k).label()
                                        + ": there is no ceiling, since its programme met the limit of work."))
                        .toList());
    }

    /** Roughly how long the ceilings of a study take on one core. */
    static double seconds(Study study) {
        boolean wanted = study.ceiling() && study.plan().rule().isEmpty() && new Ceiling(study).isWithinReach();
        return wanted ? 1e-6 * new Ceiling(study).entries() * study.methods().size() : 0;
    }
}
