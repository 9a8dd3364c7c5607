package dev.basketry.engine.work;

/**
 * One pass over the outcomes of every method, cut into chunks. The cut depends on the study alone, and a chunk gives
 * the same tally whenever, and on whichever thread, it is computed.
 */
public interface Stage {
    /** What the pass is for, such as "calibration" or "evaluation". */
    String name();

    /** How many chunks there are. */
    int chunks();

    /** Roughly how long a chunk takes on one core, from the models' stated costs. */
    double seconds(int chunk);

    /** Computes one chunk. Threads may call this at once. */
    Tally compute(int chunk);
}
