package dev.basketry.engine.proof;

import dev.basketry.engine.fit.OwnVerdicts;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.result.Protocol.WorstCase;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Takes the lower of the additive bound and, where the outcomes were listed, the bound from those. */
final class TighterProver extends Prover {

    private final AdditiveBound additive;
    private final OwnVerdicts verdicts;
    private final List<Double> cutoffs;
    private final Optional<Prover> listed;

    TighterProver(StudyMethod method, AdditiveBound additive, List<Double> cutoffs, Optional<Prover> listed) {
        super(method);
        this.additive = additive;
        this.cutoffs = cutoffs;
        this.listed = listed;
        verdicts = additive.verdicts(cutoffs);
    }

    @Override
    public boolean isShareable() {
        return listed.isEmpty();
    }

    @Override
    WorstCase basket(int leader, WorstCase known, Maximum.Aim aim) {
        // The family's bound adds up the baskets', so each must then be as low as it can be.
        boolean settlesCap = Double.isInfinite(aim.gap()) && !study.error().isFamilyWise();
        double bound = additive.of(
                leader,
                verdicts,
                cutoffs.get(leader),
                settlesCap ? OptionalDouble.of(aim.cap()) : OptionalDouble.empty());
        WorstCase bounded = known.boundedBy(bound);
        if (listed.isEmpty() || (bound <= aim.cap() && (settlesCap || !bounded.isLoose()))) {
            return bounded;
        }
        WorstCase fromList = listed.get().basket(leader, known, aim);
        return fromList.boundedBy(Math.min(bound, fromList.bound().orElseThrow()));
    }

    @Override
    WorstCase family(Map<Integer, WorstCase> byLeader, Maximum.Aim aim) {
        return listed.map(prover -> prover.family(byLeader, aim)).orElseGet(() -> {
            int[] leaders = symmetry.leaders();
            return nothing()
                    .boundedBy(Math.min(
                            1,
                            crude(
                                    IntStream.of(leaders)
                                            .map(leader -> symmetry.members(leader).length)
                                            .toArray(),
                                    IntStream.of(leaders)
                                            .mapToDouble(leader -> Objects.requireNonNull(byLeader.get(leader))
                                                    .bound()
                                                    .orElseThrow())
                                            .toArray(),
                                    IntStream.of(leaders)
                                            .mapToDouble(leader -> additive.ownBound(leader, verdicts))
                                            .toArray())));
        });
    }
}
