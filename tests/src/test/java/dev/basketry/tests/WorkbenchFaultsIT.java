package dev.basketry.tests;

import static dev.basketry.tests.FaultyPlugins.study;
import static dev.basketry.tests.Screen.byId;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the page shows when its server is killed, and when a plug-in fails. */
@Tag("slow")
class WorkbenchFaultsIT {
    @TempDir
    Path folder;

    private Chromium browser;
    private Screen screen;
    private Served server;

    @BeforeEach
    void startBrowser() throws IOException {
        browser = Chromium.startIn(folder, "the workbench's tests").orElse(null);
        assumeTrue(browser != null);
        screen = new Screen(browser);
    }

    @AfterEach
    void stop() throws IOException {
        if (server != null) {
            server.close();
        }
        if (browser != null) {
            browser.close();
        }
    }

    private void restart(Object... args) throws Exception {
        server.close();
        server = new Served(folder, server.port, args);
        browser.evaluate("location.hash = 'token=" + server.token + "'");
    }

    private void assertNothingIsCurrent() throws IOException {
        assertThat(browser.texts("article.current, .badge.current, #export:enabled"))
                .isEmpty();
    }

    @Test
    void aFaultNeverLeavesFiguresThatPassForCurrent() throws Exception {
        Path plugins = FaultyPlugins.in(folder);
        Path study = Files.writeString(folder.resolve("study.yaml"), study("sound"));
        server = new Served(folder, 0, study, "--plugins", plugins);
        browser.open(server.address());
        List<String> figures = screen.rows();
        screen.click(byId("editor:yaml"));
        for (String method : List.of("boom", "nan", "fatal")) {
            screen.type("yaml", study(method));
            screen.awaitText(".panel", method.equals("fatal") ? "in configure" : "(" + method + ") failed");
            assertNothingIsCurrent();
        }
        screen.type("yaml", study("late"));
        Launched.await("it hangs", () -> server.process.errSoFar().contains("hanging"));
        screen.click("#stop");
        screen.press("Run again");

        screen.await("#stop");
        server.close();
        screen.awaitText(".banner", "does not answer");
        assertNothingIsCurrent();
        screen.type("yaml", study("sound"));
        restart(study, "--plugins", plugins);
        screen.until("!document.querySelector('.banner, #stop')");
        assertThat(screen.rows()).isEqualTo(figures);

        restart(study);
        screen.awaitText(".refused", "sound");
        assertNothingIsCurrent();
    }

    @Test
    void noDraftIsLostAndNoCutDownloadIsSaved() throws Exception {
        Path first = Files.writeString(folder.resolve("first.yaml"), study("im"));
        Path second = Files.writeString(folder.resolve("second.yaml"), study("jsd"));
        server = new Served(folder, 0, first);
        browser.open(server.address());
        screen.click(byId("editor:yaml"));
        screen.type("yaml", study("cpp"));
        restart(second);
        screen.awaitText(".file", "second.yaml");
        assertThat(screen.yaml()).isEqualTo(study("jsd"));
        restart(first);
        screen.awaitText(".file", "first.yaml edited");
        assertThat(screen.yaml()).isEqualTo(study("cpp"));

        // As when the server is killed between a save and its reply.
        Files.writeString(first, study("cpp"));
        restart(first);
        screen.until("!document.querySelector('.file i')");
        screen.click("#save");
        screen.awaitText(".toast", "Saved");

        screen.awaitFigures();
        screen.click("#export");
        screen.awaitText("#exports", "first-compare.html");
        server.close();
        HttpServer dying = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), server.port), 0);
        AtomicBoolean asked = new AtomicBoolean();
        dying.createContext("/api/findings", exchange -> {
            boolean file = exchange.getRequestURI().getPath().endsWith(".html");
            byte[] body = "{\"files\": [\"report.html\"], \"warnings\": []}".getBytes(UTF_8);
            asked.compareAndSet(false, file);
            exchange.sendResponseHeaders(200, body.length + (file ? 1000 : 0));
            try (OutputStream out = exchange.getResponseBody()) {
                out.write(body);
                out.flush();
            }
        });
        dying.start();
        try {
            screen.press("first-compare.html");
            screen.awaitText(".toast", "does not answer");
            assertThat(asked).isTrue();
            assertThat(folder.resolve("first-compare.html")).doesNotExist();
        } finally {
            dying.stop(0);
        }
    }
}
