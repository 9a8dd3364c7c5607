package dev.basketry.engine.fit;

import dev.basketry.core.Counts;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Warning;
import dev.basketry.core.design.InterimRule;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.Model;
import dev.basketry.engine.outcome.Symmetry;
import dev.basketry.engine.result.FitFailedException;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.trial.TrialState;
import dev.basketry.engine.trial.TrialWalk;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Tries each claim that figures would rest on. A test cannot prove one, but a fault that escapes it shows in few data
 * sets, and so moves a figure little. The number of probes follows from the stated cost, never from the clock.
 */
final class ClaimCheck {
    private static final double SECONDS = 0.004;
    private static final int FEWEST_PROBES = 12;
    private static final int MOST_PROBES = 128;
    private static final int SAMPLED_PROBES = 2;
    private static final int SAMPLED_REPEATS = 3;
    private static final double SLOW_FIT_SECONDS = 0.1;
    private static final double ROUNDING = 1e-7;
    private static final double LEAST_SAMPLED_GAP = 0.02;

    private final Study study;
    private final Candidate candidate;
    private final Model model;
    private final boolean foldable;
    private final boolean proven; // the model's form shows that it draws nothing, and treats like baskets alike
    private final TrialState start;
    private final TrialWalk walk;
    private final Probes source;
    private final List<Probes.Probe> probes = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final int modelProbes;

    /** {@code alike} holds the baskets that would be interchangeable if order did not matter. */
    ClaimCheck(Study study, Candidate candidate, Model model, Symmetry alike, double secondsPerFit) {
        this.study = study;
        this.candidate = candidate;
        this.model = model;
        foldable = alike.leaders().length < study.baskets().size();
        proven = StudyMethod.powerForm(model, study)
                .filter(form -> baskets().allMatch(i -> form.treatsAlike(i, alike.leader(i))))
                .isPresent();
        start = TrialState.start(study.baskets().size());
        source = new Probes(study, alike);
        walk = source.walkWithoutBorrowing();
        modelProbes = secondsPerFit > SLOW_FIT_SECONDS
                ? 1
                : (int) Math.max(FEWEST_PROBES, Math.min(MOST_PROBES, SECONDS / secondsPerFit));
    }

    Claims run() {
        Optional<InterimRule> rule = study.plan().rule();
        boolean sampled = model.drawsRandomNumbers()
                || fails(
                        onData(
                                proven ? 0 : Math.min(modelProbes, FEWEST_PROBES),
                                (probe, data) -> !agree(fit(data, 0), fit(data, 0))),
                        "its model says that it draws no random numbers, but gave two fits of the data %s. It is simulated, and results may not repeat: its author should draw from the request's generator alone.");
        boolean orderMatters = model.orderMatters()
                || rule.filter(InterimRule::orderMatters).isPresent()
                || (foldable
                        && ((!proven && orderOfModelMatters(sampled)) || (rule.isPresent() && orderOfRuleMatters())));
        boolean independent = !sampled
                && !model.borrows()
                && rule.filter(InterimRule::readsOtherBaskets).isEmpty()
                && !modelBorrows()
                && !(rule.isPresent() && ruleReadsOthers());
        return new Claims(sampled, orderMatters, independent, List.copyOf(warnings));
    }

    private boolean orderOfModelMatters(boolean sampled) {
        return fails(
                onData(sampled ? Math.min(modelProbes, SAMPLED_PROBES) : modelProbes, (probe, data) -> {
                    int repeats = sampled ? SAMPLED_REPEATS : 1;
                    List<Figures> plain = fits(data, repeats);
                    List<Figures> shuffled = fits(probe.shuffle(data), repeats);
                    return baskets().anyMatch(i -> differ(plain, probe.from().get(i), shuffled, i));
                }),
                "its fits depend on the order of the baskets, as for the data %s, though its model says or inherits that they do not. The figures allow for that; its author should override orderMatters().");
    }

    private boolean modelBorrows() {
        return fails(
                onData(Math.min(modelProbes, 2 * FEWEST_PROBES), (probe, data) -> {
                    List<Figures> together = fits(data, 1);
                    return baskets().anyMatch(i -> {
                        Counts alone = start.counts(true).with(i, data.patients(i), data.responses(i));
                        return differ(together, i, fits(alone, 1), i);
                    });
                }),
                "its model says that it does not borrow, but does for the data %s. The figures allow for that; its author should correct borrows().");
    }

    private boolean orderOfRuleMatters() {
        return fails(
                onTrials(MOST_PROBES, (probe, end) -> {
                    TrialState shuffled = probe.walk(walk, start, true);
                    return baskets().anyMatch(i -> endDiffers(end, probe.from().get(i), shuffled, i));
                }),
                "the design's rule depends on the order of the baskets, as on the way to %s, though it says that it does not. The figures allow for that; its author should correct orderMatters().");
    }

    private boolean ruleReadsOthers() {
        return fails(
                onTrials(
                        MOST_PROBES,
                        (probe, end) -> baskets()
                                .anyMatch(i -> endDiffers(end, i, probe.walk(walk, start.alone(i), false), i))),
                "the design's rule reads the other baskets, as on the way to %s, though it says that it does not. The figures allow for that; its author should correct readsOtherBaskets().");
    }

    private boolean fails(Optional<Counts> example, String warning) {
        example.ifPresent(data -> warnings.add(Warning.of("false_claim", warning.replace("%s", data.toString()))));
        return example.isPresent();
    }

    private Optional<Counts> onData(int count, BiPredicate<Probes.Probe, Counts> breaks) {
        return onTrials(count, (probe, end) -> {
            try {
                return breaks.test(probe, end.counts(study.stoppedBasketsLend()));
            } catch (FitFailedException | InvalidInputException e) {
                return false; // the run itself reports this, if it meets such data
            }
        });
    }

    /** The data at the end of the first trial that breaks a claim. */
    private Optional<Counts> onTrials(int count, BiPredicate<Probes.Probe, TrialState> breaks) {
        for (int k = 0; k < count; k++) {
            if (k == probes.size()) {
                probes.add(source.next());
            }
            TrialState end = probes.get(k).walk(walk, start, false);
            if (breaks.test(probes.get(k), end)) {
                return Optional.of(end.counts(true));
            }
        }
        return Optional.empty();
    }

    private static boolean endDiffers(TrialState one, int i, TrialState other, int j) {
        return one.status(i) != other.status(j) || one.patients(i) != other.patients(j);
    }

    /** What the study reads from a fit: each basket's q, and under estimation its mean. */
    private record Figures(List<Double> probabilities, List<Double> means) {}

    private List<Figures> fits(Counts data, int repeats) {
        return IntStream.range(0, repeats).mapToObj(seed -> fit(data, seed)).toList();
    }

    private Figures fit(Counts data, long seed) {
        Function<Fit, Figures> reader = fit -> {
            List<Double> probabilities = new ArrayList<>();
            List<Double> means = new ArrayList<>();
            for (int i = 0; i < data.baskets(); i++) {
                boolean fitted = data.patients(i) > 0;
                boolean estimated = fitted && study.estimation() && candidate.hasPosterior();
                probabilities.add(
                        fitted ? CheckedModel.q(fit, i, study.baskets().get(i).nullRate()) : 0);
                means.add(estimated ? CheckedModel.proportion(fit.posterior(i).mean()) : 0);
            }
            return new Figures(probabilities, means);
        };
        return new CheckedModel(study, candidate, model, model.drawsRandomNumbers(), seed).read(data, reader);
    }

    private boolean agree(Figures one, Figures other) {
        return baskets().noneMatch(i -> differ(List.of(one), i, List.of(other), i));
    }

    private static boolean differ(List<Figures> one, int i, List<Figures> other, int j) {
        return differ(one, i, other, j, Figures::probabilities) || differ(one, i, other, j, Figures::means);
    }

    /** Repeated fits differ when the gap between them dwarfs their own scatter. */
    private static boolean differ(
            List<Figures> one, int i, List<Figures> other, int j, Function<Figures, List<Double>> figure) {
        if (one.size() == 1) {
            return Math.abs(figure.apply(one.get(0)).get(i)
                            - figure.apply(other.get(0)).get(j))
                    > ROUNDING;
        }
        DoubleSummaryStatistics a =
                one.stream().mapToDouble(fit -> figure.apply(fit).get(i)).summaryStatistics();
        DoubleSummaryStatistics b =
                other.stream().mapToDouble(fit -> figure.apply(fit).get(j)).summaryStatistics();
        double scatter = a.getMax() - a.getMin() + b.getMax() - b.getMin();
        return Math.abs(a.getAverage() - b.getAverage()) > LEAST_SAMPLED_GAP + 3 * scatter;
    }

    private IntStream baskets() {
        return IntStream.range(0, study.baskets().size());
    }
}
