package dev.basketry.engine.outcome;

import dev.basketry.engine.trial.Truth;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Some data sets, each with the weighted outcomes that share it. An outcome belongs to one scenario, and says which
 * basket stands in each slot. Once filled, a batch is only read.
 */
public final class Batch {
    private final int baskets;
    private final int[] cells;
    private final int[] firstOutcome;
    private int dataSets;
    private int outcomes;
    private short[] scenario;
    private double[] weight;
    private long[] nullSlots;
    private byte[] basketAt;

    Batch(int baskets, int mostDataSets) {
        this.baskets = baskets;
        cells = new int[mostDataSets * baskets];
        firstOutcome = new int[mostDataSets + 1];
        scenario = new short[mostDataSets + 1];
        weight = new double[scenario.length];
        nullSlots = new long[scenario.length];
        basketAt = new byte[scenario.length * baskets];
    }

    /** One trial of a scenario, with each basket in its own slot and no cells, for a recorder that reads only scores. */
    public static Batch ofOneTrial(int scenarioIndex, Truth truth) {
        int baskets = truth.cohorts().size();
        Batch batch = new Batch(baskets, 1);
        batch.addOutcome(scenarioIndex, truth, 1, IntStream.range(0, baskets).toArray());
        batch.closeDataSet(new int[baskets]);
        return batch;
    }

    static double bytesPerOutcome(int baskets) {
        return Short.BYTES + Double.BYTES + Long.BYTES + baskets;
    }

    /** Adds an outcome to the data set that {@link #closeDataSet} will name. */
    void addOutcome(int scenarioIndex, Truth truth, double outcomeWeight, int[] basketInSlot) {
        if (outcomes == weight.length) {
            resize(2 * outcomes + 1);
        }
        long nulls = 0;
        for (int slot = 0; slot < baskets; slot++) {
            basketAt[outcomes * baskets + slot] = (byte) basketInSlot[slot];
            nulls |= (truth.nullBaskets() >>> basketInSlot[slot] & 1) << slot;
        }
        scenario[outcomes] = (short) scenarioIndex;
        weight[outcomes] = outcomeWeight;
        nullSlots[outcomes++] = nulls;
    }

    /** Ends a data set. One with no outcomes is dropped, and so never fitted. */
    void closeDataSet(int[] canonicalCells) {
        if (outcomes > firstOutcome[dataSets]) {
            System.arraycopy(canonicalCells, 0, cells, dataSets * baskets, baskets);
            firstOutcome[++dataSets] = outcomes;
        }
    }

    /** Gives back spare room, for a batch that will be kept. */
    public Batch trimmed() {
        resize(outcomes);
        return this;
    }

    private void resize(int capacity) {
        scenario = Arrays.copyOf(scenario, capacity);
        weight = Arrays.copyOf(weight, capacity);
        nullSlots = Arrays.copyOf(nullSlots, capacity);
        basketAt = Arrays.copyOf(basketAt, capacity * baskets);
    }

    public int dataSets() {
        return dataSets;
    }

    public void copyCells(int dataSet, int[] into) {
        System.arraycopy(cells, dataSet * baskets, into, 0, baskets);
    }

    /** A data set's outcomes run from this index up to the next data set's. */
    public int firstOutcome(int dataSet) {
        return firstOutcome[dataSet];
    }

    public int scenario(int outcome) {
        return scenario[outcome];
    }

    public double weight(int outcome) {
        return weight[outcome];
    }

    /** A bit for each slot that holds a null basket. */
    public long nullSlots(int outcome) {
        return nullSlots[outcome];
    }

    public int basketAt(int outcome, int slot) {
        return basketAt[outcome * baskets + slot];
    }

    /** From a bit for each of some slots to a bit for each basket that stands in one. */
    public long baskets(int outcome, long slots) {
        long found = 0;
        for (long rest = slots; rest != 0; rest &= rest - 1) {
            found |= 1L << basketAt(outcome, Long.numberOfTrailingZeros(rest));
        }
        return found;
    }
}
