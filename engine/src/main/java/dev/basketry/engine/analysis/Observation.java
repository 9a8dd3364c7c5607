package dev.basketry.engine.analysis;

import dev.basketry.core.Counts;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.design.Status;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/**
 * What a real trial has seen in one basket.
 *
 * @param name the basket's name, which is matched with the study's
 * @param patients its n
 * @param responses its y
 * @param status where it stands; empty to have that worked out from the plan
 * @param nullRate its null rate, where the data state one; it must agree with the study's
 * @param enrolment what else is known of its patients
 * @param toxicities its toxicities, which a study with a rule for them needs
 */
public record Observation(
        String name,
        int patients,
        int responses,
        Optional<StatedStatus> status,
        OptionalDouble nullRate,
        Enrolment enrolment,
        Optional<Toxicities> toxicities) {
    /** The first key in the path of a problem with the data. The second, if there is one, is the basket's name. */
    public static final String DATA = "data";

    private static final Pattern SPACING = Pattern.compile("[\\s\\p{Z}_]+");

    /** Checks the counts. */
    public Observation {
        if (responses < 0 || responses > patients || patients > Counts.MAX_PATIENTS) {
            throw new InvalidInputException(Problem.of(
                            responses + " responses in " + patients + " patients are out of range",
                            "Give at most " + Counts.MAX_PATIENTS + " patients, and no more responses than patients.")
                    .under(DATA, name));
        }
    }

    /** Counts with no status. */
    public static Observation of(String name, int patients, int responses) {
        return new Observation(
                name, patients, responses, Optional.empty(), OptionalDouble.empty(), Enrolment.NONE, Optional.empty());
    }

    /** These counts with a status. */
    public Observation withStatus(Status value) {
        return withStatus(StatedStatus.valueOf(value.name()));
    }

    /** These counts with a status as a data file gives it. */
    public Observation withStatus(StatedStatus value) {
        return new Observation(name, patients, responses, Optional.of(value), nullRate, enrolment, toxicities);
    }

    /** These counts with what else is known of the patients. */
    public Observation withEnrolment(Enrolment value) {
        return new Observation(name, patients, responses, status, nullRate, value, toxicities);
    }

    /** These counts with the basket's toxicities. */
    public Observation withToxicities(Toxicities value) {
        return new Observation(name, patients, responses, status, nullRate, enrolment, Optional.of(value));
    }

    /** These counts with a toxicity in so many of the patients, and none in the others. */
    public Observation withToxicities(int count) {
        return withToxicities(Toxicities.of(count, patients + enrolment.pending(), 0));
    }

    /** A name as it is matched: without case, spaces or underscores. */
    public static String key(String name) {
        return SPACING.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
