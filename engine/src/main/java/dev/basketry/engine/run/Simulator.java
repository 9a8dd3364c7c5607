package dev.basketry.engine.run;

import dev.basketry.core.Cancellation;
import dev.basketry.engine.work.Tally;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.LongStream;

/**
 * Simulated trials, in blocks that each have a random stream of their own. So the draws depend on the seed and on what
 * they are for, never on the method, the thread or the order of work.
 *
 * @param stream names the trials, as {@link Streams#key} makes it
 */
public record Simulator(long stream, int trials, int trialsPerBlock) {
    private static final int MOST_BLOCKS_OF_A_RUN = 1000;
    private static final int FEWEST_TRIALS_PER_BLOCK = 64;

    /** The mean tally of trials that one question needs, simulated in this process. */
    public static Tally mean(
            String stage, long stream, int trials, Workers workers, BiConsumer<DoubleSupplier, Tally> trial) {
        Simulator simulator =
                new Simulator(stream, trials, Math.max(FEWEST_TRIALS_PER_BLOCK, trials / MOST_BLOCKS_OF_A_RUN));
        Tally total = new Tally();
        workers.map(stage, simulator.blocks(), block -> {
                    Tally tally = new Tally();
                    simulator.run(block, uniform -> trial.accept(uniform, tally));
                    return tally;
                })
                .forEach(total::addAll);
        Tally mean = new Tally();
        LongStream.of(total.keys()).forEach(key -> mean.add(key, total.get(key) / trials));
        return mean;
    }

    public int blocks() {
        return (trials - 1) / trialsPerBlock + 1;
    }

    /** Runs each trial of a block, with uniform numbers from the block's stream. */
    public void run(int block, Consumer<DoubleSupplier> trial) {
        DoubleSupplier uniform = Streams.uniforms(stream, block);
        for (int left = Math.min(trialsPerBlock, trials - block * trialsPerBlock); left > 0; left--) {
            Cancellation.check();
            trial.accept(uniform);
        }
    }
}
