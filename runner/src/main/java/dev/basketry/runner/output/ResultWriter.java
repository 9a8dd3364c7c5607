package dev.basketry.runner.output;

import java.util.Map;

/** Formats a result. */
public interface ResultWriter {
    /** What goes to standard output. */
    String write(Output result);

    /** What goes to the output folder, by file name. */
    default Map<String, String> files(Output result) {
        return Map.of();
    }
}
