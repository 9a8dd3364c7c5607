package dev.basketry.engine.outcome;

import dev.basketry.core.math.Binomial;
import dev.basketry.engine.study.EngineSettings;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** Random trials. Each block has a stream of its own, so all methods get the same trials on any number of threads. */
public final class SimulatedOutcomes implements Outcomes {
    private static final int TRIALS_PER_BLOCK = 64;
    private static final double SECONDS_PER_DRAW = 60e-9;

    private final Space space;
    private final List<Truth> truths;
    private final int trials;
    private final int blocksPerScenario;
    private final long[] streamKeys;
    // By scenario, basket and step: one step draws an ending, or else the responses up to each look.
    private final InverseCdf[][][] draws;

    /** The purpose keeps calibration's trials apart from those that judge it. */
    public SimulatedOutcomes(Space space, List<Truth> truths, EngineSettings settings, String purpose) {
        this.space = space;
        this.truths = truths;
        trials = settings.trials();
        blocksPerScenario = (trials - 1) / TRIALS_PER_BLOCK + 1;
        streamKeys = truths.stream()
                .mapToLong(truth -> Streams.forScenario(settings.seed(), purpose, truth))
                .toArray();
        Map<List<Object>, InverseCdf[]> shared = new HashMap<>();
        draws = new InverseCdf[truths.size()][space.baskets()][];
        for (int s = 0; s < draws.length; s++) {
            for (int i = 0; i < space.baskets(); i++) {
                int basket = i;
                double rate = truths.get(s).rates().get(i);
                draws[s][i] = shared.computeIfAbsent(List.of(space.cells(i), rate), key -> steps(space, basket, rate));
            }
        }
    }

    private static InverseCdf[] steps(Space space, int basket, double rate) {
        if (!space.hasRule()) {
            return new InverseCdf[] {new InverseCdf(space.cells(basket).probabilities(rate))};
        }
        return IntStream.rangeClosed(0, space.plan().looks())
                .mapToObj(look -> new InverseCdf(
                        Binomial.probabilities(space.paths(basket).enrolledBefore(look), rate)))
                .toArray(InverseCdf[]::new);
    }

    @Override
    public Batch block(int index, InterimFits method) {
        int scenario = index / blocksPerScenario;
        int block = index % blocksPerScenario;
        int count = Math.min(TRIALS_PER_BLOCK, trials - block * TRIALS_PER_BLOCK);
        UniformRandomProvider random = Streams.forBlock(streamKeys[scenario], block);
        Batch batch = new Batch(space.baskets(), count);
        int[] cells = new int[space.baskets()];
        int[] basketAt = new int[cells.length];
        for (int trial = 0; trial < count; trial++) {
            if (space.hasRule()) {
                drawPath(draws[scenario], random, method, cells);
            } else {
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = draws[scenario][i][0].draw(random.nextDouble());
                }
            }
            space.symmetry().canonicalize(cells, basketAt);
            batch.addOutcome(scenario, truths.get(scenario), 1, basketAt);
            batch.closeDataSet(cells);
        }
        return batch;
    }

    private void drawPath(InverseCdf[][] steps, UniformRandomProvider random, InterimFits method, int[] cells) {
        Arrays.fill(cells, PathCells.START);
        for (int look = 0; look < steps[0].length; look++) {
            for (int i = 0; i < cells.length; i++) {
                // Drawn even for a stopped basket: another method may have let it go on.
                int responses = steps[i][look].draw(random.nextDouble());
                PathCells paths = space.paths(i);
                if (paths.isBefore(cells[i], look)) {
                    cells[i] = paths.reaching(look, paths.responses(cells[i]) + responses);
                }
            }
            TrialAtLook.decide(space, method, look, cells);
        }
    }

    @Override
    public List<Truth> truths() {
        return truths;
    }

    @Override
    public int blocks() {
        return truths.size() * blocksPerScenario;
    }

    @Override
    public int trials() {
        return trials;
    }

    @Override
    public double dataSets() {
        return Math.min(space.dataSets(), (double) trials * truths.size() * draws[0][0].length);
    }

    @Override
    public double seconds() {
        return SECONDS_PER_DRAW * trials * truths.size() * space.baskets() * draws[0][0].length;
    }
}
