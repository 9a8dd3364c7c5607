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
        Optional<WorstCase> fromList = listed.map(prover -> prover.basket(leader, known, aim));
        boolean onlyCap = Double.isInfinite(aim.gap());
        // The family's bound adds up the baskets', so each must then be as low as it can be.
        boolean settles = onlyCap && !study.error().isFamilyWise();
        double bound = fromList.map(worst -> worst.bound().orElseThrow()).orElse(1.0);
        WorstCase found = fromList.orElse(known);
        if (fromList.isPresent()
                && ((onlyCap && found.error().value() > aim.cap())
                        || (bound <= aim.cap() && (settles || !found.isLoose())))) {
            return found;
        }
        return found.boundedBy(Math.min(
                bound,
                additive.of(
                        leader,
                        verdicts,
                        cutoffs.get(leader),
                        settles ? OptionalDouble.of(aim.cap()) : OptionalDouble.empty())));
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
