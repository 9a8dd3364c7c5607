package dev.basketry.engine.search;

import dev.basketry.core.Phrase;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.trial.Truth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** What both searches do with the names in their requests. */
final class Searches {
    /** Figures that differ by less are equal: the rest is the rounding of sums. */
    static final double ROUNDING = 1e-12;

    private Searches() {}

    /** Notes a problem under {@code path} if the study has no such method. */
    static Optional<Candidate> method(Study study, String label, List<Problem> problems, String... path) {
        Optional<Candidate> found = study.methods().stream()
                .filter(method -> method.label().equals(label))
                .findFirst();
        if (found.isEmpty()) {
            problems.add(Problem.unknown(
                            "method label",
                            label,
                            study.methods().stream().map(Candidate::label).toList())
                    .under(path));
        }
        return found;
    }

    static void checkScenarios(Study study, List<String> names, List<Problem> problems, String... path) {
        List<String> known = study.scenarios().stream().map(Scenario::name).toList();
        names.stream()
                .filter(name -> !known.contains(name))
                .forEach(name ->
                        problems.add(Problem.unknown("scenario", name, known).under(path)));
    }

    /** The study without the work that a search does not read: estimation, and scenarios that play no part. */
    static Study.Builder narrowed(Study study, Predicate<String> counts) {

        return study.variant()
                .verdictsOnly()
                .scenarios(study.scenarios().stream()
                        .filter(scenario -> counts.test(scenario.name())
                                || study.bwerMax().isPresent()
                                || Truth.isCalibratedIn(study, scenario))
                        .toList());
    }

    /** A search recalibrates at each point, so it sets a typed cutoff aside if it can. Either way it says so. */
    static Candidate recalibrated(Study study, Candidate method, Collection<Warning> warnings) {
        if (method.cutoffs().isEmpty()) {
            return method;
        }
        boolean can = study.calibration().isPresent();
        warnings.add(
                Warning.of(
                        "typed_cutoff",
                        method.label()
                                + (can
                                        ? ": its typed cutoff is set aside, and each point is recalibrated."
                                        : ": the study has no calibration, so its typed cutoff is used at every point, and the type I error varies.")));
        return can ? method.withCutoffs(List.of()) : method;
    }

    /** To the nearest patient, and at least one. */
    static int inProportion(int patients, int newWhole, int oldWhole) {
        return (int) Math.max(1, (2L * patients * newWhole + oldWhole) / (2L * oldWhole));
    }

    /** Each warning once. One that only some of the points drew says how many, and names the first. */
    static List<Warning> warnings(Map<Warning, ? extends Collection<String>> pointsByWarning, int points, String noun) {
        List<Warning> warnings = new ArrayList<>();
        pointsByWarning.forEach((warning, drawn) -> warnings.add(
                drawn.size() >= points
                        ? warning
                        : Warning.of(
                                warning.code(),
                                Phrase.of(
                                        "%s This applies to %s of the %s %s, and first %s.",
                                        warning.what(),
                                        drawn.size(),
                                        points,
                                        noun,
                                        drawn.iterator().next()),
                                warning.fix())));
        return warnings;
    }
}
