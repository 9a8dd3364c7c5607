package dev.basketry.methods.mcmc.sampler;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * Runs independent chains, one after another.
 *
 * @param chains how many, at least 1
 * @param warmup the sweeps of each chain that tune the moves and are thrown away
 * @param draws the sweeps of each chain that are kept, at least {@link #MIN_DRAWS}
 */
public record Sampler(int chains, int warmup, int draws) {
    /** The fewest draws that give each half of a chain a variance. */
    public static final int MIN_DRAWS = 4;

    /** The draws of each quantity, and the acceptance of each kind of move. */
    public record Sample(List<Trace> traces, Map<String, Acceptance> acceptance) {}

    public Sampler {
        if (chains < 1 || warmup < 0 || draws < MIN_DRAWS) {
            throw new IllegalArgumentException(
                    "Cannot run " + chains + " chains with a warm-up of " + warmup + " and " + draws + " draws");
        }
    }

    /** Samples the first {@code quantities} values of chains that {@code start} makes, each at a random point. */
    public Sample run(Function<Moves, Chain> start, int quantities, RandomGenerator seeds) {
        double[][][] values = new double[quantities][chains][draws];
        Map<String, Acceptance> acceptance = new LinkedHashMap<>();
        for (int c = 0; c < chains; c++) {
            Moves moves = new Moves(seeds.nextLong());
            Chain chain = start.apply(moves);
            for (int sweep = 0; sweep < warmup; sweep++) {
                chain.sweep();
            }
            moves.all().forEach(Move::endWarmup);
            for (int draw = 0; draw < draws; draw++) {
                chain.sweep();
                for (int k = 0; k < quantities; k++) {
                    values[k][c][draw] = chain.value(k);
                }
            }
            moves.all().forEach(move -> acceptance.merge(move.name(), move.acceptance(), Acceptance::plus));
        }
        return new Sample(Stream.of(values).map(Trace::new).toList(), Collections.unmodifiableMap(acceptance));
    }
}
