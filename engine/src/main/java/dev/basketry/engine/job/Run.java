package dev.basketry.engine.job;

import dev.basketry.core.plugin.Memo;
import dev.basketry.engine.outcome.ExactOutcomes;
import dev.basketry.engine.outcome.Outcomes;
import dev.basketry.engine.outcome.SimulatedOutcomes;
import dev.basketry.engine.outcome.Space;
import dev.basketry.engine.outcome.Symmetry;
import dev.basketry.engine.outcome.Truth;
import dev.basketry.engine.study.EngineSettings;
import dev.basketry.engine.study.Study;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the jobs of one call to the engine share. Each part has a share of the heap, so memory is bounded. */
public final class Run {
    private static final long HEAP = Runtime.getRuntime().maxMemory();
    private static final long FITTER_BYTES = HEAP / 4;
    private static final long BLOCK_BYTES = HEAP / 6;

    private final Memo models = Memo.ofBytes(HEAP / 10 * 3);
    private final Memo fitters = Memo.ofBytes(FITTER_BYTES);
    private final Map<List<Object>, Space> spaces = new HashMap<>();
    private final Map<List<Object>, ExactOutcomes> enumerations = new HashMap<>();
    private final Map<List<Object>, Outcomes> simulations = new HashMap<>();
    private final Set<Outcomes> used = new HashSet<>();
    private long blockBytesLeft = BLOCK_BYTES;

    /** The memo that models share. */
    public Memo memo() {
        return models;
    }

    Memo fitters() {
        return fitters;
    }

    /** Small enough that a generation of the memo holds a fitter. */
    long fitCacheBytes() {
        return Math.min(FITTER_BYTES / 3, 1L << 30);
    }

    Space space(Study study, Symmetry symmetry) {
        boolean mergeStops = !study.stoppedBasketsLend() && !study.estimation();
        return spaces.computeIfAbsent(
                List.of(study.plan(), symmetry, mergeStops), key -> new Space(study.plan(), symmetry, mergeStops));
    }

    ExactOutcomes exact(Space space, List<Truth> truths) {
        return enumerations.computeIfAbsent(List.of(space, truths), key -> ExactOutcomes.of(space, truths));
    }

    Outcomes simulated(Space space, List<Truth> truths, EngineSettings settings, String purpose) {
        return simulations.computeIfAbsent(
                List.of(space, truths, settings, purpose),
                key -> new SimulatedOutcomes(space, truths, settings, purpose));
    }

    /** Notes that a pass will read these outcomes. From the second reader on, they are worth keeping. */
    Outcomes use(Outcomes outcomes) {
        if (!used.add(outcomes)) {
            blockBytesLeft -= outcomes.keepBlocks(blockBytesLeft);
        }
        return outcomes;
    }
}
