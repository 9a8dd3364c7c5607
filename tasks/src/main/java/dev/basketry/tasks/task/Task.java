package dev.basketry.tasks.task;

import dev.basketry.report.document.Json;
import java.util.Optional;

/** One thing that Basketry does, from a request to a finding. It knows nothing of the front end that asks. */
public interface Task {
    Usage usage();

    /**
     * Reads and checks the inputs. It may go on past a mistake that {@code inputs} has noted, and ends with
     * {@link Inputs#refuseIfAny}.
     */
    Question<?> read(Inputs inputs);

    /** How it would read a file of data, even one that it will refuse. */
    default Optional<Json> preview(Inputs inputs) {
        return Optional.empty();
    }
}
