package dev.basketry.engine.fit;

import dev.basketry.core.Beta;
import dev.basketry.engine.trial.Verdicts;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * One basket at one count of its own, under a pairwise power prior. Each other basket lends it some responses and
 * failures, which depend on that basket's cell alone. Their sums, with what any external cohorts lend and times the cap, are added to its own posterior.
 */
public final class Borrower {

    // Loans are also held rounded down, as two whole numbers in one word. Those add up at once, and settle most
    // verdicts.
    private static final double UNIT = 0x1p-14;

    private final CellTable table;
    private final int[] first;
    private final int slot;
    private final Beta alone;
    private final double nullRate;
    private final double allowed;
    private final double[] loans; // by the lender's entry: responses, then failures
    private final double externalResponses;
    private final double externalFailures;
    private final long @Nullable [] rounded; // unless their sums could overflow

    Borrower(CellTable table, int slot, Beta alone, double nullRate, double allowed, double[] loans) {
        this.table = table;
        this.slot = slot;
        this.alone = alone;
        this.nullRate = nullRate;
        this.allowed = allowed;
        this.loans = loans;
        first = table.first;
        externalResponses = loans[2 * table.size()];
        externalFailures = loans[2 * table.size() + 1];
        boolean fit = first.length * StatUtils.max(loans) / UNIT < Integer.MAX_VALUE;
        rounded = fit
                ? IntStream.range(0, table.size())
                        .mapToLong(
                                at -> (long) (loans[2 * at] / UNIT) << Integer.SIZE | (long) (loans[2 * at + 1] / UNIT))
                        .toArray()
                : null;
    }

    /** Its posterior if it borrows nothing. */
    public Beta alone() {
        return alone;
    }

    /** The most patients that it may borrow: a times its own. */
    public double allowed() {
        return allowed;
    }

    /** A weighted sum of the responses and failures that the external cohorts lend it, and of all their patients. */
    public double external(double perResponse, double perFailure, double perPatient) {
        return perResponse * externalResponses + perFailure * externalFailures + perPatient * table.external;
    }

    public double responses(int lender, int cell) {
        return loans[2 * (first[lender] + cell)];
    }

    public double failures(int lender, int cell) {
        return loans[2 * (first[lender] + cell) + 1];
    }

    /**
     * Its q beside the other slots of a data set that has so many patients; or, where a frontier settles its side of the
     * cutoff, a score on that side.
     */
    public double score(int[] cells, int patients, @Nullable Frontier frontier) {
        int own = first[slot] + cells[slot];
        int lenders = patients - table.patients[own];
        if (frontier != null && rounded != null) {
            long sum = -rounded[own];
            for (int j = 0; j < cells.length; j++) {
                sum += rounded[first[j] + cells[j]];
            }
            double cap = cap(lenders);
            double b1 = alone.b1() + cap * (UNIT * (sum >>> Integer.SIZE) + externalResponses);
            double b2 = alone.b2() + cap * (UNIT * (int) sum + externalFailures);
            double lost = UNIT * cells.length;
            if (frontier.fails(b1 + lost, b2)) {
                return Verdicts.NEVER;
            }
            if (frontier.passes(b1, b2 + lost)) {
                return Verdicts.ALWAYS;
            }
        }
        return q(cells, lenders);
    }

    private double cap(int lenders) {
        return allowed >= lenders + table.external ? 1 : allowed / (lenders + table.external);
    }

    private double q(int[] cells, int lenders) {
        double responses = 0;
        double failures = 0;
        for (int j = 0; j < cells.length; j++) {
            if (j != slot) {
                int at = 2 * (first[j] + cells[j]);
                responses += loans[at];
                failures += loans[at + 1];
            }
        }
        return score(responses, failures, lenders, null);
    }

    /** The same, from the sums of the other baskets' loans and patients. */
    public double score(double responses, double failures, int lenders, @Nullable Frontier frontier) {
        double cap = cap(lenders);
        double b1 = alone.b1() + cap * (responses + externalResponses);
        double b2 = alone.b2() + cap * (failures + externalFailures);
        if (frontier != null && frontier.passes(b1, b2)) {
            return Verdicts.ALWAYS;
        }
        if (frontier != null && frontier.fails(b1, b2)) {
            return Verdicts.NEVER;
        }
        return CheckedModel.proportion(new Beta(b1, b2).survival(nullRate));
    }

    /**
     * A bound on a weighted sum of the responses and failures that it borrows. Each lender gives at most its best loan. And
     * the capped loans stand for no more patients than are allowed, each worth at most the best loan per patient.
     */
    public double most(double perResponse, double perFailure) {
        double sum = Math.max(0, external(perResponse, perFailure, 0));
        double perPatient = sum == 0 ? 0 : sum / table.external;
        for (int j = 0; j < first.length; j++) {
            double best = 0;
            for (int at = first[j]; j != slot && at < first[j] + table.count[j]; at++) {
                double worth = perResponse * loans[2 * at] + perFailure * loans[2 * at + 1];
                best = Math.max(best, worth);
                perPatient = worth > 0 ? Math.max(perPatient, worth / table.patients[at]) : perPatient;
            }
            sum += best;
        }
        return sum == 0 ? 0 : Math.min(sum, allowed * perPatient);
    }
}
