package dev.basketry.engine.proof;

import dev.basketry.core.Problem;
import dev.basketry.engine.outcome.Space;
import dev.basketry.engine.run.Editions;
import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.Study;
import java.util.Locale;

/** How many data sets a proof may list, and what to do about a study that has more. */
public final class Reach {
    /** What is listed unasked. */
    static final double USUAL = 12e6;

    /** What a study gets that insists on exact figures. It takes minutes, and gigabytes. */
    private static final double FURTHEST = 60e6;

    private Reach() {}

    public static double dataSets(Study study, Space space) {
        return study.engine().kind() == EngineKind.EXACT ? furthest(study, space) : USUAL;
    }

    /** A rule's paths need a second table, and the first edition keeps its figures. */
    private static double furthest(Study study, Space space) {
        return space.hasRule() || study.autoEdition() == Editions.FIRST ? USUAL : FURTHEST;
    }

    /** Why the outcomes of a method with exact fits were not all listed. */
    public static Problem tooMany(Study study, Space space) {
        String smaller = "Fewer or smaller baskets have fewer, and so do baskets of one size and null rate."
                + " Under im, any number can be proved.";
        if (space.hasRule()) {
            return Problem.of("a rule decides its looks, and its outcomes are too many to list", smaller);
        }
        double furthest = furthest(study, space);
        String cause = "its " + inWords(space.dataSets()) + " possible data sets are too many to list";
        if (space.dataSets() > furthest) {
            return Problem.of(cause, "The engine exact lists up to " + inWords(furthest) + ". " + smaller);
        }
        return study.engine().kind() == EngineKind.EXACT
                ? Problem.of(cause + " in an hour", smaller)
                : Problem.of(cause + " unasked", "Set the engine to exact, and allow it some minutes.");
    }

    private static String inWords(double count) {
        return count < 1e6
                ? String.format(Locale.ROOT, "%,.0f", count)
                : count < 1e12
                        ? String.format(Locale.ROOT, "%,.0f million", Math.ceil(count / 1e6))
                        : String.format(Locale.ROOT, "%.0e", count);
    }
}
