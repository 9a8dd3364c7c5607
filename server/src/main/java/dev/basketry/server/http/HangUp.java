package dev.basketry.server.http;

import dev.basketry.tasks.Monitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Cancels a run once its client has gone, where nothing may be written before the result. The JDK's server shows that only
 * to a writer, so this asks Linux's table of connections. On other systems it never cancels.
 */
final class HangUp implements Monitor {
    private static final List<Path> TABLES = List.of(Path.of("/proc/net/tcp"), Path.of("/proc/net/tcp6"));
    private static final long NANOS_BETWEEN_LOOKS = 400_000_000;
    /** A table that changes as it is read can skip a line. */
    private static final int MISSES_TO_BE_SURE = 3;

    private final Pattern listening;
    private final Pattern connected;
    private long looked = System.nanoTime();
    private int misses;

    HangUp(int ownPort, int clientPort) {
        listening = row(ownPort, 0, "0A");
        connected = row(ownPort, clientPort, "01");
    }

    private static Pattern row(int local, int remote, String state) {
        return Pattern.compile(":%04X \\w+:%04X %s ".formatted(local, remote, state));
    }

    @Override
    public boolean isCancelled() {
        if (misses < MISSES_TO_BE_SURE && System.nanoTime() - looked > NANOS_BETWEEN_LOOKS) {
            String rows = TABLES.stream().map(HangUp::read).collect(Collectors.joining());
            // A table that lacks the server itself says nothing of its clients.
            misses = listening.matcher(rows).find() && !connected.matcher(rows).find() ? misses + 1 : 0;
            looked = System.nanoTime();
        }
        return misses == MISSES_TO_BE_SURE;
    }

    private static String read(Path table) {
        try {
            return Files.readString(table);
        } catch (IOException absent) {
            return "";
        }
    }
}
