package dev.basketry.engine.analysis;

import dev.basketry.core.design.DesignSpec;
import dev.basketry.core.design.Schedule;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.core.plugin.Spec;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.ExternalCohort;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A study at the sizes that a trial reached. A basket that ended with no patients is taken out altogether, since it
 * would otherwise count in a mean error.
 */
final class Resized {
    private final Study original;
    private final List<Schedule> schedules;
    private final List<Integer> kept;

    Resized(Study original, List<Schedule> schedules) {
        this.original = original;
        this.schedules = schedules;
        kept = IntStream.range(0, schedules.size())
                .filter(i -> schedules.get(i).size() > 0)
                .boxed()
                .toList();
    }

    boolean isAsPlanned() {
        return schedules.equals(original.plan().schedules());
    }

    /** Values that follow the resized study's baskets, by their index in the original. */
    <T> Map<Integer, T> byOriginalIndex(IntFunction<T> value) {
        return IntStream.range(0, kept.size()).boxed().collect(Collectors.toMap(kept::get, value::apply));
    }

    /** The resized study, with these of the original's methods. */
    Study.Builder with(List<Candidate> methods) {
        if (keepsAll()) {
            return original.variant()
                    .plan(original.plan().withSchedules(schedules))
                    .methods(methods.stream().map(this::pick).toList());
        }
        DesignSpec design =
                DesignSpec.of(original.design().plugin(), arguments(original.design(), original.designContext()));
        Study.Builder builder = Study.builder(pick(original.baskets()), design)
                .sizes(pick(original.givenSizes()))
                .stoppedBasketsLend(original.stoppedBasketsLend())
                .engine(original.engine())
                .scenarios(original.scenarios().stream()
                        .map(scenario -> new Scenario(scenario.name(), pick(scenario.rates())))
                        .toList())
                .methods(methods.stream().map(this::pick).toList());
        builder.minResponses(pick(original.minResponses())).external(external());
        original.calibration()
                .ifPresent(given -> builder.calibration(
                        given, kept.stream().map(original::alpha).toList()));
        original.worstCase().ifPresent(builder::worstCase);
        original.bwerMax().ifPresent(builder::bwerMax);
        // The design plans afresh, so that its rule numbers the baskets as this study does.
        return builder.plan(builder.build().plan().withSchedules(pick(schedules)));
    }

    /** Their null rates are written out, since they may have followed the baskets'. */
    private List<ExternalCohort> external() {
        return IntStream.range(0, original.external().size())
                .mapToObj(k -> {
                    ExternalCohort cohort = original.external().get(k);
                    return new ExternalCohort(
                            cohort.name(),
                            cohort.patients(),
                            cohort.responses(),
                            OptionalDouble.of(
                                    original.lenders().get(schedules.size() + k).nullRate()));
                })
                .toList();
    }

    boolean keepsAll() {
        return kept.size() == schedules.size();
    }

    private Candidate pick(Candidate candidate) {
        MethodSpec method = candidate.method();
        return new Candidate(
                candidate.label(),
                MethodSpec.of(method.plugin(), arguments(method, original.context(method))),
                pick(candidate.cutoffs()));
    }

    /** Defaults are written out, because some of them depend on all the study's baskets, or on the planned sizes. */
    private Map<String, Object> arguments(Spec<?> spec, Context context) {
        Map<String, Object> arguments = new LinkedHashMap<>(context.resolved());
        for (Parameter<?> parameter : spec.plugin().descriptor().parameters()) {
            if (parameter.isPerBasket()) {
                arguments.computeIfPresent(
                        parameter.name(), (name, value) -> pick(parameter.read(value, schedules.size())));
            }
        }
        return arguments;
    }

    private <T> List<T> pick(List<T> values) {
        return values.isEmpty() ? values : kept.stream().map(values::get).toList();
    }
}
