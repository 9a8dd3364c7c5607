package dev.basketry.engine;

import dev.basketry.core.Basket;
import dev.basketry.core.Beta;
import dev.basketry.core.Counts;
import dev.basketry.core.design.DesignSpec;
import dev.basketry.core.design.Look;
import dev.basketry.core.design.Plan;
import dev.basketry.core.design.Schedule;
import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.FitRequest;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.powerprior.LocalWeights;
import dev.basketry.designs.Designs;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import dev.basketry.methods.jsd.Jsd;
import dev.basketry.methods.localpp.LocalPowerPrior;
import dev.basketry.methods.localpp.PowerPriors;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

/** Small studies that between them take every path through the engine. */
final class Studies {
    static final List<Scenario> SCENARIOS = List.of(
            Scenario.of("mixed", 0.2, 0.5, 0.1, 0.5),
            Scenario.of("one", 0.2, 0.2, 0.2, 0.6),
            Scenario.of("edges", 0, 1, 0.2, 0.7),
            Scenario.of("all", 0.5, 0.5, 0.5, 0.5));

    private Studies() {}

    static Study.Builder base(DesignSpec design, Integer... sizes) {
        return Study.builder(Basket.listOf(0.2, "A", "B", "C", "D"), design)
                .sizes(List.of(sizes))
                .scenarios(SCENARIOS)
                .calibration(Calibration.of(ErrorRate.BWER, 0.1).withDigits(2));
    }

    static Stream<Study> all() {
        DesignSpec twoLooks = Designs.futility(List.of(2, 4), List.of(0, 1));
        DesignSpec borrowing = Designs.posterior(List.of(2, 4), 0.2, 0.998);
        MethodSpec local = LocalPowerPrior.peb(1, 0.4);
        Plan withEfficacy = Plan.of(Collections.nCopies(4, new Schedule(6, List.of(new Look(3, 0, 3)))));
        return Stream.of(
                        base(Designs.fixed(), 7, 7, 7, 7)
                                .title("equal")
                                .method("M", local)
                                .estimation(true),
                        base(twoLooks, 7, 5, 7, 3).title("looks").method("M", PowerPriors.geb()),
                        base(twoLooks, 6, 6, 6, 6)
                                .title("lending")
                                .method("M", Jsd.of(2, 0.1))
                                .stoppedBasketsLend(true)
                                .estimation(true),
                        base(twoLooks, 6, 6, 6, 6)
                                .title("own a")
                                .method("M", local.withEach(LocalWeights.A, List.of(1.0, 0.2, 1.0, 0.2)))
                                .estimation(true),
                        base(twoLooks, 6, 6, 6, 6).title("order matters").method("M", MethodSpec.of(new FromTheLeft())),
                        base(twoLooks, 6, 6, 6, 6)
                                .title("efficacy boundary")
                                .plan(withEfficacy)
                                .method("M", local),
                        base(borrowing, 6, 6, 6, 3)
                                .title("rule")
                                .method("M", local)
                                .estimation(true),
                        base(borrowing, 5, 5, 5, 5)
                                .title("rule, lending")
                                .method("M", local)
                                .stoppedBasketsLend(true))
                .map(Study.Builder::build);
    }

    static Stream<Named<Study>> named() {
        return all().map(study -> Named.of(study.title(), study));
    }

    /** Pools each basket with the one before it, so that order matters. */
    private static final class FromTheLeft implements BorrowingMethod {
        @Override
        public Descriptor descriptor() {
            return Descriptor.of("from-the-left", "From the left");
        }

        @Override
        public Model configure(Context context) {
            return new Model() {
                @Override
                public Fit fit(FitRequest request) {
                    Counts data = request.data();
                    return i -> new Beta(0.3, 0.9)
                            .after(
                                    data.responses(i) + (i > 0 ? data.responses(i - 1) : 0),
                                    data.failures(i) + (i > 0 ? data.failures(i - 1) : 0));
                }

                @Override
                public boolean drawsRandomNumbers() {
                    return false;
                }
            };
        }
    }
}
