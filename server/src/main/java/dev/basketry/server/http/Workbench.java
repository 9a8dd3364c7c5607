package dev.basketry.server.http;

import com.google.common.base.Suppliers;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Place;
import dev.basketry.data.DataReader;
import dev.basketry.report.document.Json;
import dev.basketry.server.wire.Documents;
import dev.basketry.server.wire.Events;
import dev.basketry.server.wire.Message;
import dev.basketry.server.wire.Offer;
import dev.basketry.server.wire.Requests;
import dev.basketry.tasks.input.Sources;
import dev.basketry.tasks.workspace.Host;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Serves the page and its routes, on this machine only. */
public final class Workbench implements AutoCloseable {
    /** A browser keeps a page's unsaved work by its port, so the same one is taken whenever it is free. */
    private static final int USUAL_PORT = 8437;

    private static final int THREADS = Admission.MOST_ADMITTED + 8;
    private static final int MOST_CONNECTIONS = 256;
    private static final Pattern TASK = Pattern.compile("/api/tasks/([^/]+)");
    private static final Pattern FINDING = Pattern.compile("/api/findings/([^/]+)/?(.*)");

    private final HttpServer server;
    private final ThreadPoolExecutor threads;
    private final Guards guards;
    private final String policy = Page.policy();
    private final Admission admission = new Admission();
    private final Findings findings = new Findings();
    private final CommandRoute commands;
    private final RunRoute runs;
    private final Supplier<Json> offer;
    private final Optional<StudyOnDisk> study;

    private Workbench(HttpServer server, Host host, Optional<StudyOnDisk> study) {
        this.server = server;
        this.study = study;
        guards = new Guards(server.getAddress().getPort());
        commands = new CommandRoute(host, admission);
        runs = new RunRoute(host, admission, findings);
        offer = Suppliers.memoize(() -> Offer.of(host));
        threads = new ThreadPoolExecutor(
                THREADS, THREADS, 1, TimeUnit.MINUTES, new ArrayBlockingQueue<>(MOST_CONNECTIONS));
        threads.allowCoreThreadTimeOut(true);
    }

    /** Starts to listen. Port 0 takes any that is free. */
    public static Workbench start(Host host, Optional<StudyOnDisk> study, Optional<Integer> port) {
        // The JDK's server has no other way to be told. Without the first, a short line waits 40 ms for a longer one.
        // To close on a body that is unread resets the connection, and the client may lose the refusal that it was
        // sent.
        // So all that is left of a body is read and dropped, for as long as a request may take.
        Map.of(
                        "sun.net.httpserver.nodelay",
                        "true",
                        "sun.net.httpserver.maxReqTime",
                        "120",
                        "sun.net.httpserver.drainAmount",
                        String.valueOf(Long.MAX_VALUE),
                        "jdk.httpserver.maxConnections",
                        String.valueOf(MOST_CONNECTIONS))
                .forEach(System.getProperties()::putIfAbsent);
        HttpServer server = listen(port.orElse(USUAL_PORT))
                .or(() -> port.isEmpty() ? listen(0) : Optional.empty())
                .orElseThrow(() -> Place.option("port")
                        .refusal(
                                port.orElse(0) + " is in use, or not allowed",
                                "Give another, or leave the option out."));
        Workbench workbench = new Workbench(server, host, study);
        server.setExecutor(workbench.threads);
        server.createContext("/", workbench::handle);
        server.start();
        return workbench;
    }

    private static Optional<HttpServer> listen(int port) {
        try {
            return Optional.of(HttpServer.create(
                    new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port),
                    MOST_CONNECTIONS));
        } catch (BindException taken) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot listen on this machine: " + e.getMessage() + ".", e);
        }
    }

    /** With the token, which a browser never sends as part of an address when it follows the #. */
    public String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/#token=" + guards.token();
    }

    private void handle(HttpExchange exchange) throws IOException {
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Security-Policy", policy);
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Referrer-Policy", "no-referrer");
        headers.set("Cross-Origin-Resource-Policy", "same-origin");
        headers.set("Cache-Control", "no-store");
        Call call = new Call(exchange);
        try {
            guards.checkSource(exchange);
            route(exchange, call);
        } catch (HttpError e) {
            call.fail(e.status, Events.of("failed").put("message", e.getMessage()));
        } catch (RuntimeException | Error e) {
            call.fail(e instanceof InvalidInputException ? 422 : 500, Events.ending(e));
        }
        exchange.close();
    }

    @SuppressWarnings("try") // the ticket is only held
    private void route(HttpExchange exchange, Call call) throws IOException {
        String path = Objects.toString(exchange.getRequestURI().getPath(), "");
        boolean get = exchange.getRequestMethod().equals("GET");
        if (get && path.startsWith("/") && !path.startsWith("/api/")) {
            Page.serve(call, path);
            return;
        }
        guards.checkToken(exchange);
        if (get) {
            read(call, path);
        } else {
            try (Admission.Ticket ticket = admission.admit(call.bodyBound())) {
                act(call, exchange.getRequestMethod(), path);
            }
        }
    }

    private void read(Call call, String path) throws IOException {
        Matcher finding = FINDING.matcher(path);
        if (path.equals("/api/offer")) {
            call.send(200, new Json().putAll(offer.get().fields()).put("has_file", study.isPresent()));
        } else if (path.equals("/api/file")) {
            call.send(200, study().read());
        } else if (finding.matches()) {
            findings.sendFile(call, finding.group(1), finding.group(2), List.of());
        } else {
            throw noRoute();
        }
    }

    private void act(Call call, String method, String path) throws IOException {
        Matcher task = TASK.matcher(path);
        Matcher finding = FINDING.matcher(path);
        switch (method + " " + (task.matches() ? "a task" : finding.matches() ? "a finding" : path)) {
            case "POST a finding" ->
                findings.sendFile(call, finding.group(1), finding.group(2), Documents.pins(call.message()));
            case "POST a task" -> commands.answer(call, task.group(1));
            case "POST /api/run" -> runs.answer(call);
            case "POST /api/text" ->
                call.send(
                        200,
                        new Json()
                                .put(
                                        "text",
                                        Sources.read(Requests.source("file", call.message()), DataReader.MAX_BYTES)
                                                .text()));
            case "PUT /api/file" -> {
                Message message = call.message();
                call.send(200, study().write(message.requiredText("text"), message.text("hash")));
            }
            default -> throw noRoute();
        }
    }

    private StudyOnDisk study() {
        return study.orElseThrow(() -> new HttpError(404, "The server was started with no study file."));
    }

    private static HttpError noRoute() {
        return new HttpError(404, "There is no such route. The manual's page on the workbench lists them.");
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
