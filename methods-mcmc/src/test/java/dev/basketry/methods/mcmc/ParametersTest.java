package dev.basketry.methods.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.basketry.core.Basket;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.method.MethodSpec;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;

class ParametersTest {
    @Test
    void allAreServices() {
        assertThat(ServiceLoader.load(BorrowingMethod.class).stream()
                        .map(method -> method.get().descriptor().id()))
                .containsExactly("bhm", "exnex", "bchm", "cbhm");
    }

    @Test
    void derivedDefaultsAreEchoed() {
        Map<String, Object> echo =
                Hierarchical.exnex().context(Trials.baskets(3)).resolved();
        assertThat(numbers(echo.get("ex_means"))).containsExactly(new double[] {-1.734601, -0.847298}, within(1e-6));
        assertThat(numbers(echo.get("ex_sds"))).containsExactly(new double[] {2.615939, 1.939563}, within(1e-6));
        assertThat((double) echo.get("nex_mean")).isCloseTo(-1.236763, within(1e-6));
        assertThat((double) echo.get("nex_sd")).isCloseTo(2.394737, within(1e-6));
        assertThat(Hierarchical.bhm()
                        .with("sd_prior", "half-normal")
                        .context(Trials.baskets(3))
                        .resolved())
                .containsEntry("sd_scale", 1.0);
    }

    private static double[] numbers(Object list) {
        return ((List<?>) list).stream().mapToDouble(value -> (double) value).toArray();
    }

    @Test
    void defaultsFollowTheOffset() {
        MethodSpec plain = Trials.integrated("exnex");
        MethodSpec offset = plain.with("offset", "target_rate");
        assertThat(Trials.q(Trials.fit(offset, Trials.BRAF), 6))
                .containsExactly(Trials.q(Trials.fit(plain, Trials.BRAF), 6), within(1e-6));
        assertThat(offset.model(Trials.baskets(6)).borrowsRawRates()).isFalse();
    }

    @Test
    void everyMistakeInTheMixtureIsNamedAtOnce() {
        MethodSpec method =
                Hierarchical.exnex().with("weights", List.of(0.5, 0.4)).with("sd_scale", 3);
        assertThatThrownBy(() -> method.model(Trials.baskets(3)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(
                        "weights: they sum to 0.9", "ex_means: it needs one value", "ex_sds: it has no default");
    }

    @Test
    void aTargetRateIsNeededOnlyForDefaultsThatUseIt() {
        List<Basket> baskets = Basket.listOf(0.15, "A", "B");
        assertThatThrownBy(() -> Hierarchical.exnex().model(baskets)).hasMessageContaining("target_rate");
        assertThat(Hierarchical.exnex(List.of(1.0, 0.0), List.of(0.0), List.of(2.0))
                        .model(baskets))
                .isNotNull();
    }

    @Test
    void aStudyThatIsTooLargeIsRefusedWithWhatCanTakeIt() {
        MethodSpec three =
                Hierarchical.exnex(List.of(0.2, 0.2, 0.2, 0.4), List.of(-2.0, -1.0, 0.0), List.of(2.0, 2.0, 2.0));
        assertThatThrownBy(() -> Hierarchical.byQuadrature(three).model(Trials.baskets(15)))
                .hasMessageContaining("inference: mcmc");
        assertThat(three.model(Trials.baskets(15)).fasterAlternative()).isEmpty();
        assertThat(three.model(Trials.baskets(15)).drawsRandomNumbers()).isTrue();
        assertThat(three.model(Trials.baskets(14)).drawsRandomNumbers()).isFalse();
        assertThat(Hierarchical.exnex().model(Trials.baskets(20)).drawsRandomNumbers())
                .isFalse();
        assertThatThrownBy(() -> Hierarchical.bchm().model(Trials.baskets(21))).hasMessageContaining("Use bhm");
        assertThatThrownBy(
                        () -> Trials.sampled("bhm").with("draws", 100_000_000).model(Trials.baskets(5)))
                .hasMessageContaining("Give at most");
    }

    @Test
    void dataThatQuadratureCannotReachAreRefused() {
        MethodSpec method = Hierarchical.byQuadrature(
                        Hierarchical.exnex(List.of(0.5, 0.5), List.of(-2.0), List.of(0.01)))
                .with("sd_scale", 0.001)
                .with("nex_sd", 0.001);
        assertThatThrownBy(() -> Trials.fit(method, "9000/10000 1/5")).hasMessageContaining("inference: mcmc");
    }
}
