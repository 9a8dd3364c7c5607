package dev.basketry.methods.mcmc.sampler;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Where a new chain gets its moves and its randomness. */
public final class Moves {
    private final SplittableRandom random;
    private final List<Move> made = new ArrayList<>();

    Moves(long seed) {
        random = new SplittableRandom(seed);
    }

    /** A move with a step size of its own. Moves that share a name are reported together. */
    public Move add(String name) {
        Move move = new Move(name, random);
        made.add(move);
        return move;
    }

    /** The chain's generator, for its starting point and its discrete choices. */
    public SplittableRandom random() {
        return random;
    }

    List<Move> all() {
        return made;
    }
}
