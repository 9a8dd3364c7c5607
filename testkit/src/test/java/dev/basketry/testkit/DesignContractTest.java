package dev.basketry.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.basketry.core.design.Decision;
import dev.basketry.core.design.Design;
import dev.basketry.core.design.DesignSpec;
import dev.basketry.core.design.Interim;
import dev.basketry.core.design.InterimRule;
import dev.basketry.core.design.Look;
import dev.basketry.core.design.Plan;
import dev.basketry.core.design.Schedule;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Sound designs pass the contract, and each fault fails its clause. */
class DesignContractTest {
    private static DesignSpec underTest;

    static final class Contract extends DesignContract {
        @Override
        protected DesignSpec design() {
            return underTest;
        }
    }

    private record MadeUp(Descriptor descriptor, Function<Context, Plan> plans) implements Design {
        @Override
        public Plan plan(Context context) {
            return plans.apply(context);
        }
    }

    private record Symmetric(InterimRule rule) implements InterimRule {
        @Override
        public Decision decide(Interim trial, int basket) {
            return rule.decide(trial, basket);
        }

        @Override
        public boolean orderMatters() {
            return false;
        }
    }

    private record Alone(InterimRule rule) implements InterimRule {
        @Override
        public Decision decide(Interim trial, int basket) {
            return rule.decide(trial, basket);
        }

        @Override
        public boolean readsOtherBaskets() {
            return false;
        }
    }

    private static final Schedule TWO_LOOKS = new Schedule(25, List.of(Look.at(10), Look.at(15)));

    private static Design design(Function<Context, Plan> plans) {
        return new MadeUp(Descriptor.of("made-up", "Made up"), plans);
    }

    private static Plan plan(Context context, IntFunction<Schedule> schedule) {
        return Plan.of(
                IntStream.range(0, context.baskets().size()).mapToObj(schedule).toList());
    }

    private static Design schedules(BiFunction<Context, Integer, Schedule> of) {
        return design(context -> plan(context, i -> of.apply(context, i)));
    }

    private static Design ruled(InterimRule rule) {
        return claiming(new Symmetric(rule));
    }

    private static Design claiming(InterimRule rule) {
        return design(context ->
                plan(context, i -> TWO_LOOKS.resized(context.size(i))).withRule(rule, "A rule."));
    }

    private static Decision stopIf(boolean futile) {
        return futile ? Decision.STOP_FOR_FUTILITY : Decision.CONTINUE;
    }

    private static Map<String, String> failures(Design design) {
        underTest = DesignSpec.of(design, Map.of());
        return Verdicts.failures(Contract.class);
    }

    @Test
    void soundDesignsPass() {
        assertThat(failures(ruled((trial, i) -> stopIf(trial.probability(i) < 0.3))))
                .isEmpty();
        assertThat(failures(schedules((context, i) -> TWO_LOOKS.resized(40)))).isEmpty();
        assertThat(failures(claiming(new Alone((trial, i) -> stopIf(trial.probability(i) < 0.3)))))
                .isEmpty();
    }

    /** As it may in the engine, which gives it the basket's own posterior. */
    @Test
    void aRuleMayReadTheProbabilityOfAStoppedBasket() {
        assertThat(failures(claiming((trial, i) -> stopIf(trial.probability(0) < 0.3))))
                .isEmpty();
    }

    static Stream<Arguments> faults() {
        AtomicInteger calls = new AtomicInteger();
        AtomicInteger scratch = new AtomicInteger();
        return Stream.of(
                Arguments.of(
                        "the descriptor is sound",
                        "no title",
                        new MadeUp(Descriptor.of("a", " "), context -> plan(context, i -> TWO_LOOKS))),
                Arguments.of("schedules are sound", "one schedule", design(context -> Plan.of(List.of(TWO_LOOKS)))),
                Arguments.of(
                        "schedules are sound",
                        "[26, 16, 26, 30]",
                        schedules((context, i) -> TWO_LOOKS.resized(context.size(0)))),
                Arguments.of(
                        "the rule always decides",
                        "ArithmeticException",
                        ruled((trial, i) -> stopIf(10 / trial.data().responses(i) > 3))),
                Arguments.of(
                        "the claim on other baskets is true",
                        "readsOtherBaskets() is false",
                        claiming(new Alone((trial, i) -> stopIf(trial.probability(i) < trial.probability(0))))),
                Arguments.of(
                        "plans and decisions repeat",
                        "size=",
                        schedules((context, i) -> TWO_LOOKS.resized(calls.incrementAndGet()))),
                Arguments.of(
                        "plans and decisions repeat",
                        "with the data",
                        ruled((trial, i) -> stopIf(calls.incrementAndGet() % 3 == 0))),
                Arguments.of("threads can share a design", "thread-safe", ruled((trial, i) -> {
                    scratch.set(trial.data().responses(i));
                    Verdicts.pause();
                    return stopIf(scratch.get() < 2);
                })),
                Arguments.of(
                        "the claim on order is true",
                        "orderMatters() is false",
                        ruled((trial, i) -> stopIf(trial.data().responses(0) < 2))),
                Arguments.of(
                        "edge sizes are planned or refused",
                        "[1, 1, 1, 1]",
                        schedules((context, i) -> new Schedule(context.size(i), TWO_LOOKS.looks()))),
                Arguments.of(
                        "missing settings are done without or refused",
                        "NoSuchElement",
                        schedules((context, i) ->
                                TWO_LOOKS.resized((int) (3 / context.alpha().getAsDouble())))));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("faults")
    void aFaultFailsItsClause(String clause, String words, Design design) {
        assertThat(failures(design).get(clause)).contains(words);
    }
}
