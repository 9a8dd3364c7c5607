package dev.basketry.engine.fit;

import dev.basketry.core.Basket;
import dev.basketry.core.Counts;
import dev.basketry.core.design.InterimRule;
import dev.basketry.core.design.Plan;
import dev.basketry.core.kernel.PowerForm;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.powerprior.PowerPrior;
import dev.basketry.engine.outcome.Space;
import dev.basketry.engine.outcome.Symmetry;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.work.Store;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One method in one study. It holds no tables, so a large grid can have one for each point. */
public final class StudyMethod {
    private static final long BYTES_OF_A_MODEL = 2 << 20;
    private static final double SECONDS_PER_VERDICT = 1e-9; // most follow from the basket's own cell
    private static final double SECONDS_PER_BASKET = 3e-7;
    private static final double SECONDS_PER_TAIL = 2e-7;

    private final Store store;
    private final Study study;
    private final Candidate candidate;
    private final Model traits;
    private final List<Object> identity;
    private final Object self = new Object(); // names its model in the store
    private @Nullable Claims claims;
    private @Nullable Symmetry symmetry;
    private @Nullable Boolean additive;
    private volatile boolean readsAlpha;

    public StudyMethod(Store store, Study study, Candidate candidate) {
        this.store = store;
        this.study = study;
        this.candidate = candidate;
        Context context = context();
        traits = WithExternal.of(candidate.method().model(context), study);
        identity = List.of(
                candidate.method().plugin(),
                context.resolved(),
                study.baskets(),
                study.external(),
                study.plan().schedules(),
                study.stoppedBasketsLend());
    }

    /** This method as calibration sees it. */
    public StudyMethod withoutToxicity() {
        return study.toxicity().isEmpty() ? this : new StudyMethod(store, study.withoutToxicity(), candidate);
    }

    private Context context() {
        return study.context(candidate.method()).withMemo(store.memo()).whenAlphaIsRead(() -> readsAlpha = true);
    }

    /** The store keeps it while memory allows, with whatever tables of its own it has filled. */
    private Model fitted() {
        return store.get(
                List.of("model", self),
                () -> WithExternal.of(candidate.method().model(context()), study),
                model -> BYTES_OF_A_MODEL);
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
                            study.toxicity().map(toxicity -> toxicity.rules().get(i)),
                            study.calibration().map(any -> study.alpha(i)),
                            method.argumentsOf(i),
                            study.plan().rule().isPresent() ? design.argumentsOf(i) : List.of());
                })
                .toList());
    }

    public CheckedModel model() {
        return new CheckedModel(
                study,
                candidate,
                fitted(),
                traits.drawsRandomNumbers(),
                study.engine().seed());
    }

    /** The model taken apart, if it is a power prior. */
    Optional<PowerForm> powerForm() {
        return powerForm(fitted(), study);
    }

    static Optional<PowerForm> powerForm(Model model, Study study) {
        if (model instanceof PowerForm.Carrier carrier) {
            return Optional.of(carrier.form());
        }
        if (model instanceof WithExternal outer) {
            return powerForm(outer.model(), study).map(outer::form);
        }
        int[] none = new int[study.baskets().size() + study.external().size()];
        try {
            return model instanceof PowerPrior
                    ? Optional.of(((PowerForm.Carrier) model.fit(Counts.of(none, none))).form())
                    : Optional.empty();
        } catch (IllegalArgumentException otherBaskets) {
            return Optional.empty(); // the first real fit reports it
        }
    }

    /** Whether a data set's verdicts cost less than looking its fit up. */
    public boolean isPairwise() {
        return powerForm(traits, study).filter(PowerForm::pairwise).isPresent();
    }

    /** The tables of a pairwise power prior, unless its baskets have too many cells. */
    public Optional<PairKernel> kernel(Space space) {
        return powerForm()
                .filter(form -> form.pairwise() && CellTable.size(space, form.priors(), study) <= PairKernel.MOST_CELLS)
                .map(form -> store.get(
                        List.of("kernel", key(), space),
                        () -> new PairKernel(form, new CellTable(space, form.priors(), study), space, study, model()),
                        PairKernel::bytes));
    }

    /**
     * Whether the baskets end independently, and each adds a term of its own to another's posterior. Then simulation can
     * sum over a basket's own count, and its worst case can be bounded without listing the outcomes.
     */
    public synchronized boolean isAdditive() {
        if (additive == null) {
            additive = study.plan().rule().isEmpty()
                    && study.engine().kind() != EngineKind.SIMULATION
                    && Collections.max(study.plan().sizes()) < PairKernel.MOST_CELLS
                    && powerForm(traits, study)
                            .filter(form -> form.pairwise()
                                    && CellTable.size(space(true), form.priors(), study) <= PairKernel.MOST_CELLS)
                            .isPresent();
        }
        return additive;
    }

    /** Whether its fits have weights. */
    public boolean hasWeights() {
        return model().read(atCommonRate(1), fit -> fit.weights().isPresent());
    }

    /** Every basket at its full size, with the count nearest to a rate. */
    public Counts atCommonRate(double rate) {
        int[] sizes = study.plan().sizes().stream().mapToInt(Integer::intValue).toArray();
        return Counts.of(
                sizes,
                IntStream.of(sizes).map(size -> (int) Math.round(rate * size)).toArray());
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

    /** What the verdicts of one data set cost, where nothing else is read. */
    public double secondsPerVerdict() {
        return isPairwise() ? SECONDS_PER_VERDICT * study.baskets().size() : secondsPerFit();
    }

    /** What the scores of one data set cost. */
    public double secondsPerScores() {
        return isPairwise() ? SECONDS_PER_TAIL * study.baskets().size() : secondsPerFit();
    }

    /** What it costs to simulate one trial, with its fit. */
    public double secondsPerTrial() {
        return secondsPerScores() + SECONDS_PER_BASKET * study.baskets().size();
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

    /** Why no figure of its can be exact, as in "its fits are sampled"; empty if one can. */
    public Optional<String> whyNeverExact() {
        return claims().sampled()
                ? Optional.of("its fits are sampled")
                : Optional.of("its fits are approximate").filter(any -> traits.isApproximate());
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
        return space(false);
    }

    /** The same, where {@code readsStops} tells apart the stops of a basket too. */
    public Space space(boolean readsStops) {
        boolean mergeStops = !study.stoppedBasketsLend() && !readsStops;
        Plan plan = study.plan();
        Symmetry alike = symmetry();
        return store.get(
                List.of(
                        "space",
                        plan.schedules(),
                        study.toxicityBoundaries(),
                        plan.rule().isPresent(),
                        alike,
                        mergeStops),
                () -> new Space(plan, study.toxicityBoundaries(), alike, mergeStops),
                Space::bytes);
    }

    /** Whether each basket can be worked out alone, which is exact and quick for any number of them. */
    public boolean isIndependent() {
        return claims().independent()
                && !traits.isApproximate()
                && study.engine().kind() != EngineKind.SIMULATION;
    }
}
