package dev.basketry.core;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The data of one trial: y responses in n patients, for each basket. A basket with n = 0 has no data, and must have no
 * effect on the others. That is also how a stopped basket that does not lend is shown to a model.
 */
public final class Counts {
    /** The most patients in one basket. */
    public static final int MAX_PATIENTS = 100_000;

    private final int[] patients;
    private final int[] responses;

    private Counts(int[] patients, int[] responses) {
        if (patients.length != responses.length) {
            throw new IllegalArgumentException(
                    patients.length + " sizes do not match " + responses.length + " response counts");
        }
        for (int i = 0; i < patients.length; i++) {
            if (responses[i] < 0 || responses[i] > patients[i] || patients[i] > MAX_PATIENTS) {
                throw new IllegalArgumentException("Basket " + (i + 1) + " has " + responses[i] + " responses in "
                        + patients[i] + " patients; 0 <= y <= n <= " + MAX_PATIENTS + " must hold");
            }
        }
        this.patients = patients;
        this.responses = responses;
    }

    /** Counts from n and y, in the order of the baskets. The arrays are copied. */
    public static Counts of(int[] patients, int[] responses) {
        return new Counts(patients.clone(), responses.clone());
    }

    /** The number of baskets, with or without data. */
    public int baskets() {
        return patients.length;
    }

    /** The basket's n. */
    public int patients(int basket) {
        return patients[basket];
    }

    /** The basket's y. */
    public int responses(int basket) {
        return responses[basket];
    }

    /** The basket's n - y. */
    public int failures(int basket) {
        return patients[basket] - responses[basket];
    }

    /** The patients of all baskets. */
    public int totalPatients() {
        int total = 0;
        for (int n : patients) {
            total += n;
        }
        return total;
    }

    /** The indices of the baskets with n &gt; 0, ascending. */
    public int[] basketsWithData() {
        int[] found = new int[patients.length];
        int count = 0;
        for (int i = 0; i < patients.length; i++) {
            if (patients[i] > 0) {
                found[count++] = i;
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** These counts with one basket's replaced. */
    public Counts with(int basket, int newPatients, int newResponses) {
        int[] n = patients.clone();
        int[] y = responses.clone();
        n[basket] = newPatients;
        y[basket] = newResponses;
        return new Counts(n, y);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Counts that
                && Arrays.equals(patients, that.patients)
                && Arrays.equals(responses, that.responses);
    }

    @Override
    public int hashCode() {
        return 1_000_003 * Arrays.hashCode(patients) + Arrays.hashCode(responses);
    }

    /** The counts as {@code 8/19, 0/10}. */
    @Override
    public String toString() {
        return IntStream.range(0, baskets())
                .mapToObj(i -> responses[i] + "/" + patients[i])
                .collect(Collectors.joining(", "));
    }
}
