package dev.basketry.engine.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.method.Model;
import dev.basketry.core.powerprior.PowerPrior;
import dev.basketry.engine.Engine;
import dev.basketry.engine.Toys;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.Departures;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A second question costs only what is new, and gets the figures that it would have got first. */
class StoreTest {
    private final AtomicInteger fits = new AtomicInteger();
    private final MethodSpec counted = Toys.method(context -> {
        Model model = Toys.BY_GAP.apply(context);
        return Toys.claiming(
                request -> {
                    fits.incrementAndGet();
                    return model.fit(request);
                },
                false,
                true);
    });

    private static Engine engine(Store store) {
        return Engine.create().withThreads(2).withStore(store);
    }

    private static List<MethodResult> compare(Store store, Study.Builder study) {
        return engine(store).compare(study.build()).methods();
    }

    private Study.Builder study() {
        return Toys.study(4, 14).method("M", counted);
    }

    @Test
    void aNewScenarioOrCutoffFitsNothing() {
        Store store = Store.lasting(64 << 20);
        compare(store, study());
        Study.Builder scenario = study().scenarios(List.of(Scenario.of("new", 0.2, 0.3, 0.4, 0.4)));
        Study.Builder cutoff = study().methods(List.of(new Candidate("typed", counted, Collections.nCopies(4, 0.9))));
        fits.set(0);
        List<List<MethodResult>> warm = List.of(compare(store, scenario), compare(store, cutoff));
        assertThat(fits).hasValue(0);
        assertThat(warm)
                .containsExactly(compare(Store.forOneQuestion(), scenario), compare(Store.forOneQuestion(), cutoff));
        assertThat(engine(store).workloads().compare(scenario.build()).seconds())
                .isZero();
    }

    @Test
    void aNewAlphaFitsNothing() {
        Store store = Store.lasting(64 << 20);
        compare(store, study());
        Study.Builder stricter =
                study().calibration(Calibration.of(ErrorRate.BWER, 0.03).withDigits(3));
        fits.set(0);
        List<MethodResult> warm = compare(store, stricter);
        assertThat(fits).hasValue(0);
        assertThat(warm).isEqualTo(compare(Store.forOneQuestion(), stricter));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 9})
    void unlessTheModelReadsAlphaHoweverLate(int fromResponses) {
        MethodSpec reader = Toys.method(context -> PowerPrior.of(context, (data, i) -> {
            double[] row = new double[data.baskets()];
            Arrays.fill(
                    row,
                    IntStream.range(0, 3).allMatch(j -> data.responses(j) >= fromResponses)
                            ? context.alpha().orElseThrow()
                            : 0);
            return row;
        }));
        Store store = Store.lasting(64 << 20);
        for (double alpha : List.of(0.1, 0.3, 0.1)) {
            Study.Builder study = Toys.study(3, 9)
                    .method("M", reader)
                    .estimation(true)
                    .calibration(Calibration.of(ErrorRate.BWER, alpha));
            assertThat(compare(store, study)).isEqualTo(compare(Store.forOneQuestion(), study));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 20_000, 400_000})
    void evictionChangesNoFigure(long bytes) {
        Store store = Store.lasting(bytes);
        List<MethodResult> roomy = compare(Store.forOneQuestion(), study());
        assertThat(compare(store, study())).isEqualTo(roomy);
        assertThat(compare(store, study())).isEqualTo(roomy);
    }

    @Test
    void aPlanFitsEachDataSetOnce() {
        Engine.create().plan(study().build(), new Departures(List.of(), List.of(), List.of(), Map.of(), List.of()));
        // The multisets of four counts from 0 to 14, and the trials of claims.
        assertThat(fits.get()).isBetween(3060, 3060 + 300);
    }

    @Test
    void anInterruptStopsTheWorkAndLeavesTheStoreSound() {
        Thread caller = Thread.currentThread();
        MethodSpec interrupting = Toys.method(context -> Toys.claiming(
                request -> {
                    if (fits.incrementAndGet() == 1000) {
                        caller.interrupt();
                        while (!Thread.currentThread().isInterrupted()) {
                            Thread.onSpinWait();
                        }
                    }
                    return Toys.BY_GAP.apply(context).fit(request);
                },
                false,
                true));
        Study.Builder study = Toys.study(4, 14).method("M", interrupting);
        Store store = Store.lasting(64 << 20);
        List<Double> shares = new ArrayList<>();
        Progress progress = new Progress() {
            @Override
            public void advanced(String stage, double share, double later) {
                shares.add(share);
            }
        };
        Engine watched = engine(store).withThreads(1).withProgress(progress);
        assertThatThrownBy(() -> watched.compare(study.build())).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(fits).hasValue(1000);
        assertThat(shares.get(shares.size() - 1)).isLessThan(1);
        assertThat(compare(store, study)).isEqualTo(compare(Store.forOneQuestion(), study));
    }
}
