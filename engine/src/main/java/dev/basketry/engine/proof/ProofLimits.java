package dev.basketry.engine.proof;

import dev.basketry.core.Phrase;
import dev.basketry.core.Problem;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.outcome.Space;
import dev.basketry.engine.run.Budget;
import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.Study;
import java.util.List;
import java.util.Locale;

/** How many data sets a proof may list, and what to do about a study that has more. */
public final class ProofLimits {
    /** What is listed for a proof that nobody asked for. */
    static final double USUAL = 12e6;

    /** What is listed for a guarantee, or under the engine {@code exact}. It can take minutes, and gigabytes. */
    private static final double FURTHEST = 60e6;

    private ProofLimits() {}

    /** A guarantee needs the list only where there is no other proof. */
    private static boolean insists(StudyMethod method) {
        Study study = method.study();
        return study.engine().kind() == EngineKind.EXACT
                || (study.worstCase().isPresent() && !AdditiveBound.serves(method));
    }

    /** Whether a table of so many data sets may be made, where so many of them need a fit. */
    public static boolean allow(StudyMethod method, Space space, double dataSets, double fits) {
        boolean insists = insists(method);
        return dataSets <= (insists ? furthest(space) : USUAL)
                && (insists ? Budget.INSISTED : Budget.EXACT).allows(fits * method.secondsPerScores());
    }

    /** A rule's paths need a second table. */
    private static double furthest(Space space) {
        return space.hasRule() ? USUAL : FURTHEST;
    }

    /** Why the outcomes of a method with exact fits were not all listed. */
    public static Problem tooMany(StudyMethod method, Space space) {
        String smaller =
                "There are fewer outcomes with fewer or smaller baskets, or with baskets of one size and null rate. A design of any size can be proved under im, or under a pairwise power prior such as local-pp-peb with fixed boundaries.";
        if (space.hasRule()) {
            return Problem.of("a rule decides its looks, and its outcomes are too many to check", smaller);
        }
        String cause =
                "this design has " + inWords(space.dataSets()) + " possible outcomes, which are too many to check";
        if (space.dataSets() > FURTHEST) {
            return Problem.of(cause, "A proof can check up to " + inWords(FURTHEST) + ". " + smaller);
        }
        return insists(method)
                ? Problem.of(cause + " in an hour", smaller)
                : Problem.of(
                        cause + " in a minute",
                        Phrase.of(
                                "%s, and allow it some minutes.",
                                Phrase.of(
                                        new Phrase.Edit("Set the engine to exact", List.of("engine", "id"), "exact"))));
    }

    private static String inWords(double count) {
        return count < 1e6
                ? String.format(Locale.ROOT, "%,.0f", count)
                : count < 1e12
                        ? String.format(Locale.ROOT, "%,.0f million", Math.ceil(count / 1e6))
                        : String.format(Locale.ROOT, "%.0e", count);
    }
}
