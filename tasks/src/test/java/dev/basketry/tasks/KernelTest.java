package dev.basketry.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.basketry.core.Basket;
import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.FitRequest;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.engine.Engine;
import dev.basketry.engine.result.BasketResult;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.ScenarioResult;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.Study;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds every short cut to the plain path, on seeded random studies. The plain path is a plug-in that shows the same
 * fits through the SPI alone, in a study with estimation, which lists every outcome and fits it in full.
 */
class KernelTest {
    private static final double PRUNED = 1e-9;
    private static final List<String> POWER_PRIORS = List.of(
            "{id: pooled}",
            "{id: pp-peb}",
            "{id: pp-geb}",
            "{id: jsd, share_priors: true}",
            "{id: local-pp-peb, LIMITS}",
            "{id: local-pp-geb, LIMITS}",
            "{id: local-pp-cpp, LIMITS}",
            "{id: local-pp-jsd, share_priors: true, LIMITS}");
    private static final List<String> HIERARCHIES = List.of(
            "{id: exnex, inference: quadrature}",
            "{id: bhm, inference: quadrature}",
            "{id: exnex, inference: quadrature, weights: [0.9, 0.1], ex_means: [-1], ex_sds: [2]}");
    private static final List<String> DESIGNS = List.of(
            "{id: fixed}",
            "{id: futility, looks: [4], stop_at_most: [0]}",
            "{id: futility, looks: [3, 5], stop_at_most: [0, 1]}");

    static IntStream seeds() {
        return IntStream.range(0, 96);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void powerPriors(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String limits = "a: " + pick(random, List.of("0.2", "1", "9", "[0.3, 0.3, 2, 0]")) + ", delta: "
                + pick(random, List.of(0.125, 0.25, 0.4, 1));
        String method = POWER_PRIORS.get(seed % POWER_PRIORS.size()).replace("LIMITS", limits);
        assertSame(study(random, method, seed % 5 == 0 ? "{id: simulation, trials: 500}" : "{id: exact}"), random);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8})
    void hierarchies(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        assertSame(study(random, HIERARCHIES.get(seed % HIERARCHIES.size()), "{id: exact}"), random);
    }

    private static <T> T pick(SplittableRandom random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static Study study(SplittableRandom random, String method, String engine) {
        String scenarios = IntStream.range(0, 3)
                .mapToObj(s -> "S" + s + ": "
                        + IntStream.range(0, 4)
                                .mapToObj(i -> pick(random, List.of(0.1, 0.2, 0.45, 0.45, 0.7)))
                                .toList())
                .collect(Collectors.joining(", "));
        String text = "{baskets: 4, size: " + pick(random, List.of("8", "11", "[8, 12, 8, 12]", "[7, 9, 10, 8]"))
                + ", null_rate: " + pick(random, List.of("0.2", "0.2", "[0.1, 0.2, 0.2, 0.2]"))
                + ", target_rate: 0.45, prior: " + pick(random, List.of("[1, 1]", "[0.15, 0.85]"))
                + ", design: " + pick(random, DESIGNS)
                + ", stopped_baskets_lend: " + random.nextBoolean()
                + ", calibration: {error: " + pick(random, List.of("bwer", "fwer", "fdr"))
                + ", alpha: " + pick(random, List.of(0.02, 0.1, 0.3))
                + ", digits: " + random.nextInt(2, 5)
                + "}, scenarios: {" + scenarios + "}, methods: {M: " + method + "}, engine: " + engine + "}";
        return Workspace.open().readStudy(Source.of("study.yaml", text));
    }

    private static void assertSame(Study drawn, SplittableRandom random) {
        Candidate method = drawn.methods().get(0);
        // Typed cutoffs reach the ends of the scale, and values that a flat prior gives exactly.
        List<Double> cutoffs = random.nextInt(3) > 0
                ? List.of()
                : IntStream.range(0, 4)
                        .mapToObj(i -> pick(random, List.of(0.0, 0.5, 0.9, 0.9, 0.96, 1.0)))
                        .toList();
        MethodResult quick = result(drawn.toBuilder(), method.withCutoffs(cutoffs));
        MethodResult plain = result(
                drawn.toBuilder().estimation(true),
                new Candidate("M", plain(method.method(), drawn.baskets()), cutoffs));
        assertThat(quick.cutoffs()).isEqualTo(plain.cutoffs());
        for (int s = 0; s < plain.scenarios().size(); s++) {
            assertThat(figures(quick.scenarios().get(s)))
                    .containsExactly(figures(plain.scenarios().get(s)), within(PRUNED));
        }
    }

    private static MethodResult result(Study.Builder study, Candidate method) {
        return Engine.create()
                .compare(study.methods(List.of(method)).build())
                .methods()
                .get(0);
    }

    private static double[] figures(ScenarioResult scenario) {
        return Stream.concat(
                        scenario.baskets().stream().map(BasketResult::rejection),
                        Stream.of(scenario.fpr(), scenario.fwer(), scenario.fdr(), scenario.tpr())
                                .flatMap(Optional::stream))
                .mapToDouble(Estimate::value)
                .toArray();
    }

    private static MethodSpec plain(MethodSpec method, List<Basket> baskets) {
        return MethodSpec.of(
                new BorrowingMethod() {
                    @Override
                    public Descriptor descriptor() {
                        return method.plugin().descriptor();
                    }

                    @Override
                    public Model configure(Context context) {
                        return new Plain(method.plugin().configure(context));
                    }
                },
                method.context(baskets).resolved());
    }

    private record Plain(Model model) implements Model {
        @Override
        public Fit fit(FitRequest request) {
            return model.fit(request);
        }

        @Override
        public boolean orderMatters() {
            return model.orderMatters();
        }

        @Override
        public boolean drawsRandomNumbers() {
            return false;
        }

        @Override
        public Duration cost() {
            return model.cost();
        }
    }
}
