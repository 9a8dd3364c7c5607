package dev.basketry.engine.assurance;

import dev.basketry.engine.job.Job;
import dev.basketry.engine.proof.VerdictTable;
import dev.basketry.engine.result.Assurance;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.run.Workers;
import dev.basketry.engine.study.Belief;
import dev.basketry.engine.study.Study;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** One method's assurance: exact where its outcomes can be listed, and else simulated. */
public final class Assurances {
    /** A condition that is rarer than this is lost in the rounding of the sums. */
    private static final double NEGLIGIBLE = 1e-10;

    private Assurances() {}

    /** For a job whose cutoffs are typed. */
    public static Assurance of(Job job, Workers workers) {
        Study study = job.method().study();
        String stage = "the assurance of " + job.method().candidate().label();
        // A stop for toxicity depends on the rate that is drawn, and not only on the responses that it gives.
        boolean monitored = study.toxicity().isPresent();
        boolean independent = !monitored && job.method().isIndependent();
        Optional<VerdictTable> table = independent || monitored ? Optional.empty() : job.verdicts(workers);
        if (!independent && table.isEmpty()) {
            return assurance(
                    new SimulatedChances(job.method()).run(stage, workers),
                    study.engine().trials());
        }
        List<Belief> beliefs = study.beliefs();
        List<Chances> each = workers.map(stage, beliefs.size(), k -> {
            ExactChances exact = new ExactChances(job, beliefs.get(k));
            return table.map(exact::from).orElseGet(exact::byBasket);
        });
        double total = beliefs.stream().mapToDouble(Belief::weight).sum();
        Chances mixed = Chances.none(study.baskets().size());
        for (int k = 0; k < beliefs.size(); k++) {
            mixed = mixed.plus(beliefs.get(k).weight() / total, each.get(k));
        }
        return assurance(mixed, 0);
    }

    private static Assurance assurance(Chances chances, int trials) {
        BiFunction<Double, Double, Optional<Estimate>> given = (part, whole) ->
                whole < NEGLIGIBLE ? Optional.empty() : Optional.of(Estimate.proportion(part / whole, whole * trials));
        return new Assurance(
                Estimate.proportion(chances.any(), trials),
                chances.baskets().stream()
                        .map(own -> new Assurance.OfBasket(
                                Estimate.proportion(own.promising(), trials),
                                given.apply(own.both(), own.promising()),
                                given.apply(1 - own.promising() - (own.active() - own.both()), 1 - own.promising())))
                        .toList());
    }
}
