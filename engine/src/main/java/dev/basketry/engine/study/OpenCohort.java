package dev.basketry.engine.study;

import dev.basketry.core.Cancellation;
import dev.basketry.core.design.Ending;
import dev.basketry.core.design.Status;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/**
 * The chance that a cohort is still open with each count of responses and of toxicities, as it enrols. Toxicities are counted
 * only as far as its boundary can tell them apart. One thread uses it.
 */
public final class OpenCohort {
    private final Cohort cohort;
    private final List<Integer> looks;
    private int patients;
    private int nextLook;
    private double[][] open; // by toxicities, and then responses

    private OpenCohort(Cohort cohort, int patients) {
        this.cohort = cohort;
        this.patients = patients;
        looks = cohort.boundary().looks();
        nextLook = (int) looks.stream().filter(look -> look <= patients).count();
        open = new double
                [nextLook < looks.size() ? Collections.max(cohort.boundary().stopAtLeast()) + 1 : 1][patients + 1];
    }

    /** A cohort with no patients yet. */
    public static OpenCohort start(Cohort cohort) {
        return at(cohort, 0, 0, 0);
    }

    /** A cohort that is known to stand at these counts. */
    public static OpenCohort at(Cohort cohort, int patients, int responses, int toxicities) {
        OpenCohort known = new OpenCohort(cohort, patients);
        known.open[toxicities][responses] = 1;
        return known;
    }

    /** Enrols up to so many patients, and shows each way in which toxicity stops it on the way, even one with no chance. */
    public void enrolTo(int target, Consumer<Ending> stops) {
        while (nextLook < looks.size() && patients < target) {
            enrolOne();
            if (patients == looks.get(nextLook)) {
                hold(stops);
            }
        }
        if (patients < target) {
            open[0] = MathArrays.convolve(open[0], cohort.responses(target - patients));
            patients = target;
        }
    }

    private void enrolOne() {
        Cancellation.check();
        double onlyResponse = cohort.rate() - cohort.both();
        double onlyToxicity = cohort.toxicity() - cohort.both();
        double neither = Math.max(0, 1 - cohort.rate() - onlyToxicity);
        double[][] next = new double[open.length][++patients + 1];
        for (int t = 0; t < Math.min(open.length, patients); t++) {
            double[] more = next[Math.min(t + 1, open.length - 1)];
            for (int y = 0; y < patients; y++) {
                next[t][y] += neither * open[t][y];
                next[t][y + 1] += onlyResponse * open[t][y];
                more[y] += onlyToxicity * open[t][y];
                more[y + 1] += cohort.both() * open[t][y];
            }
        }
        open = next;
    }

    private void hold(Consumer<Ending> stops) {
        int boundary = cohort.boundary().stopAtLeast().get(nextLook++);
        for (int y = 0; y <= patients; y++) {
            stops.accept(new Ending(patients, y, Status.TOXIC, take(boundary, y)));
        }
        if (nextLook == looks.size()) {
            open = new double[][] {
                IntStream.rangeClosed(0, patients).mapToDouble(this::take).toArray()
            };
        }
    }

    /** Ends the cohort at one count of responses, and gives the chance that it had. */
    public double take(int responses) {
        return take(0, responses);
    }

    private double take(int fewestToxicities, int responses) {
        double sum = 0;
        for (int t = fewestToxicities; t < open.length; t++) {
            sum += open[t][responses];
            open[t][responses] = 0;
        }
        return sum;
    }

    /** This cohort, once it is known to be open with so many responses. That must have some chance. */
    public OpenCohort given(int responses) {
        OpenCohort known = new OpenCohort(cohort, patients);
        double total = chance(responses);
        for (int t = 0; t < open.length; t++) {
            known.open[t][responses] = open[t][responses] / total;
        }
        return known;
    }

    /** How many counts of toxicities it tells apart. */
    public int toxicities() {
        return open.length;
    }

    /** The chance of being open with so many responses. */
    public double chance(int responses) {
        return Stream.of(open).mapToDouble(row -> row[responses]).sum();
    }

    /** The chance of being open with these counts. */
    public double chance(int responses, int toxicities) {
        return open[toxicities][responses];
    }
}
