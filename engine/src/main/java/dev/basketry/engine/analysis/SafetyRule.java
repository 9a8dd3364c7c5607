package dev.basketry.engine.analysis;

import dev.basketry.core.Phrase;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.core.design.Status;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** What one basket's toxicities do to its status. They come before anything that its responses or its marked status say. */
record SafetyRule(Observation row, List<ToxicityLook> looks, List<Problem> problems, List<Warning> warnings) {

    /** {@code otherwise} is its status if toxicity does not stop it. */
    Status status(Readout readout, Supplier<Status> otherwise) {
        Optional<ToxicityLook> stop = ToxicityLook.stop(looks);
        if (stop.isPresent()) {
            row.status()
                    .filter(stated -> stated == StatedStatus.COMPLETE || stated == StatedStatus.EFFECTIVE)
                    .ifPresent(stated -> warn(
                            "stopped_at_look",
                            "is marked " + stated.name().toLowerCase(Locale.ROOT) + ", but "
                                    + stop.get().found() + ". It counts as stopped for toxicity."));
            return Status.TOXIC;
        }
        Status status = otherwise.get();
        Optional<ToxicityLook> unsettled =
                looks.stream().filter(ToxicityLook::isUnsettled).findFirst();
        if (status == Status.TOXIC && !looks.isEmpty() && unsettled.isEmpty()) {
            warn("stop_not_called_for", "stopped for toxicity, which its boundaries do not call for.");
        }
        if (awaitsPending() && (status == Status.COMPLETE || status == Status.EFFECTIVE)) {
            if (readout != Readout.INTERIM) {
                problems.add(Problem.of(
                                "the toxicity of "
                                        + row.toxicities().orElseThrow().pending()
                                        + " of its patients is not known, and could stop it",
                                Phrase.of(
                                        "Say of each patient whether there was one, or give {interim} to keep the basket open."))
                        .coded("toxicity_needed")
                        .under(Observation.DATA, row.name()));
            }
            return Status.OPEN;
        }
        unsettled
                .filter(look -> status != Status.FUTILE && status != Status.TOXIC && !look.awaitsPending())
                .ifPresent(look -> warnings.add(Warning.of(
                                "look_unsettled",
                                row.name() + " is past its look for toxicity at " + look.patients()
                                        + " patients, which its counts do not settle: " + look.found() + ", and "
                                        + look.stopAtLeast() + " would stop it.",
                                "Give a listing with each patient's date of enrolment, or a column toxicities_at_"
                                        + look.patients() + ".")
                        .with(Map.of("column", "toxicities_at_" + look.patients()))));
        // One that was filled or marked is taken to have passed that look. The design alone must not stop it for
        // efficacy.
        return status == Status.EFFECTIVE && row.status().isEmpty() && unsettled.isPresent() ? Status.OPEN : status;
    }

    boolean awaitsPending() {
        return looks.stream().anyMatch(ToxicityLook::awaitsPending);
    }

    private void warn(String code, String predicate) {
        warnings.add(Warning.of(code, row.name() + " " + predicate));
    }
}
