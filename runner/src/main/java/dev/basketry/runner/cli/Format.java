package dev.basketry.runner.cli;

import java.util.Locale;

/** What goes to standard output. */
enum Format {
    TABLE,
    JSON,
    CSV;

    /** As it is typed, which is how picocli lists the choices. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
