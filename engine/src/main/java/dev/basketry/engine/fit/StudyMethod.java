package dev.basketry.engine.fit;

import dev.basketry.core.Basket;
import dev.basketry.core.design.InterimRule;
import dev.basketry.core.kernel.PowerForm;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.engine.outcome.Space;
import dev.basketry.engine.outcome.Symmetry;
import dev.basketry.engine.run.Editions;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.Study;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One method in one study. It holds no tables, so a large grid can have one for each point. */
public final class StudyMethod {
    private static final long BYTES_OF_A_MODEL = 2 << 20;

    private final Store store;
    private final Study study;
    private final Candidate candidate;
    private final Model traits;
    private final List<Object> identity;
    private final Object self = new Object(); // names its model in the store
    private @Nullable Claims claims;
    private @Nullable Symmetry symmetry;
    private volatile boolean readsAlpha;

    public StudyMethod(Store store, Study study, Candidate candidate) {
        this.store = store;
        this.study = study;
        this.candidate = candidate;
        Context context = context();
        traits = candidate.method().model(context);
        identity = List.of(
                candidate.method().plugin(),
                context.resolved(),
                study.baskets(),
                study.plan().schedules(),
                study.stoppedBasketsLend());
    }

    private Context context() {
        return study.context(candidate.method()).withMemo(store.memo()).whenAlphaIsRead(() -> readsAlpha = true);
    }

    /** The store keeps it while memory allows, with whatever tables of its own it has filled. */
    private Model fitted() {
        return store.get(List.of("model", self), () -> candidate.method().model(context()), model -> BYTES_OF_A_MODEL);
    }

    /** The baskets that agree in all that the model and the design can see. */
    private Symmetry alike() {
        Context method = context();
        Context design = study.designContext();
        return Symmetry.of(IntStream.range(0, study.baskets().size())
                .mapToObj(i -> {
                    Basket basket = study.baskets().get(i);
                    return List.of(
                            basket.nullRate(),
                            basket.targetRate(),
                            basket.prior(),
                            study.plan().schedules().get(i),
                            study.minResponses().get(i),
                            study.calibration().map(any -> study.alpha(i)),
                            method.argumentsOf(i),
                            study.plan().rule().isPresent() ? design.argumentsOf(i) : List.of());
                })
                .toList());
    }

    public CheckedModel model() {
        return new CheckedModel(
                candidate, fitted(), traits.drawsRandomNumbers(), study.engine().seed());
    }

    /** The model taken apart, if it is a power prior. */
    Optional<PowerForm> powerForm() {
        return PowerForm.of(fitted(), study.baskets().size());
    }

    /** Whether a data set's verdicts cost less than looking its fit up. */
    public boolean isPairwise() {
        return PowerForm.of(traits, study.baskets().size())
                .filter(PowerForm::pairwise)
                .isPresent();
    }

    /** All that its fits depend on. Alpha joins it once the model has read that, which few do. */
    public List<Object> key() {
        return List.of(
                identity,
                claims().sampled(),
                claims().sampled() ? study.engine().seed() : 0L,
                readsAlpha ? alpha() : false);
    }

    /** All that the course of a trial depends on. */
    public List<Object> keyWithRule() {
        return List.of(key(), rule(), study.minResponses());
    }

    boolean readsAlpha() {
        return readsAlpha;
    }

    private Optional<Double> alpha() {
        return study.calibration().map(Calibration::alpha);
    }

    private Optional<InterimRule> rule() {
        return study.plan().rule();
    }

    /** Whether the study asks for estimates, and the method has a posterior to give them. */
    public boolean estimates() {
        return study.estimation() && candidate.hasPosterior();
    }

    /** What the model says that a fit costs. */
    public double secondsPerFit() {
        return Math.max(0, traits.cost().toSeconds() + traits.cost().toNanosPart() * 1e-9);
    }

    public Store store() {
        return store;
    }

    public Study study() {
        return study;
    }

    public Candidate candidate() {
        return candidate;
    }

    /** The model, for what it says of itself. It is never fitted, and {@link #claims} overrule it. */
    public Model traits() {
        return traits;
    }

    /** The first call fits a few data sets, unless the store knows the claims already. */
    public synchronized Claims claims() {
        if (claims == null) {
            Symmetry alike = alike();
            Supplier<List<Object>> key =
                    () -> List.of("claims", identity, readsAlpha ? alpha() : false, rule(), alike, estimates());
            Claims found = store.<Claims>find(key.get(), any -> 0)
                    .orElseGet(() -> new ClaimCheck(study, candidate, fitted(), alike, secondsPerFit()).run());
            // The key is made again, since the fits may have read alpha.
            claims = store.get(key.get(), () -> found, any -> 0);
        }
        return claims;
    }

    /** The baskets that are interchangeable. */
    public synchronized Symmetry symmetry() {
        if (symmetry == null) {
            symmetry = claims().orderMatters()
                    ? Symmetry.of(
                            IntStream.range(0, study.baskets().size()).boxed().toList())
                    : candidate.cutoffs().isEmpty() ? alike() : alike().refinedBy(candidate.cutoffs());
        }
        return symmetry;
    }

    /** The outcomes that its verdicts can tell apart. */
    public Space space() {
        return new Space(study.plan(), symmetry(), !study.stoppedBasketsLend());
    }

    /** Whether each basket can be worked out alone, which is exact and quick for any number of them. */
    public boolean isWorkedOutByBasket() {
        EngineKind kind = study.engine().kind();
        return claims().independent()
                && (kind == EngineKind.EXACT || (kind == EngineKind.AUTO && study.autoEdition() > Editions.FIRST));
    }
}
