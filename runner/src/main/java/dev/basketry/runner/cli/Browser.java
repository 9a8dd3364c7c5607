package dev.basketry.runner.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Opens an address in the user's browser. */
final class Browser {
    private Browser() {}

    /**
     * False if there is no way to. The browser is given a private file that leads on to the address, since other users of
     * the machine could read the token in a command line.
     */
    static boolean open(String address) {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        List<String> opener = system.contains("win") && !system.contains("darwin")
                ? List.of("rundll32", "url.dll,FileProtocolHandler")
                : List.of(system.contains("mac") || system.contains("darwin") ? "open" : "xdg-open");
        try {
            // A browser in a snap sees neither the temporary folder nor hidden files, but it sees the rest of the home
            // folder.
            Path home = Path.of(System.getProperty("user.home"));
            Path folder = opener.contains("xdg-open") && Files.isWritable(home)
                    ? home
                    : Path.of(System.getProperty("java.io.tmpdir"));
            Path page = Files.createTempFile(folder, "basketry-", ".html");
            page.toFile().deleteOnExit();
            // A server that is killed deletes nothing, and by then the browser has long read it.
            CompletableFuture.delayedExecutor(2, TimeUnit.MINUTES).execute(page.toFile()::delete);
            Files.writeString(
                    page,
                    "<!DOCTYPE html><meta http-equiv=\"refresh\" content=\"0;url=" + address + "\"><a href=\"" + address
                            + "\">Open Basketry</a>\n");
            new ProcessBuilder(Stream.concat(opener.stream(), Stream.of(page.toString()))
                            .toList())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
