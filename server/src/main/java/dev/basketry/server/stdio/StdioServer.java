package dev.basketry.server.stdio;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Place;
import dev.basketry.report.document.Json;
import dev.basketry.report.document.Version;
import dev.basketry.report.format.JsonFormat;
import dev.basketry.server.wire.Events;
import dev.basketry.server.wire.Message;
import dev.basketry.tasks.workspace.Host;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Answers one client's requests in their order. A thread of its own reads ahead, so that a cancel is heard at once. */
public final class StdioServer {
    /** It rises only if a client that was written for the last one would break. */
    private static final int PROTOCOL = 1;

    private static final int MOST_WAITING = 64;

    private final Host host;
    private final PrintWriter out;
    private final BlockingQueue<Optional<Call>> waiting = new ArrayBlockingQueue<>(MOST_WAITING);
    private final Set<Call> unanswered = ConcurrentHashMap.newKeySet();
    private final Optional<ProcessHandle> client = ProcessHandle.current().parent();
    private volatile boolean inputEnded;

    public StdioServer(Host host, PrintWriter out) {
        this.host = host;
        this.out = out;
    }

    /** Returns once the input has ended, and every request in it has had its answer. */
    public void serve(InputStream in) {
        send(null, Events.of("ready").put("protocol", PROTOCOL).put("version", Version.CURRENT));
        Thread reader = new Thread(() -> read(new Lines(in)), "basketry-stdio");
        reader.setDaemon(true);
        reader.start();
        Operations operations = new Operations(host, new LastFinding());
        for (Optional<Call> next = Uninterruptibles.takeUninterruptibly(waiting);
                next.isPresent();
                next = Uninterruptibles.takeUninterruptibly(waiting)) {
            Call call = next.get();
            try {
                call.send(operations.answer(call));
            } catch (RuntimeException | Error failure) {
                call.send(Events.ending(failure));
                if (System.getenv("BASKETRY_DEBUG") != null) {
                    failure.printStackTrace();
                }
            }
            unanswered.remove(call);
        }
    }

    private void read(Lines lines) {
        try {
            while (lines.hasNext()) {
                try {
                    lines.next().map(Message::parse).ifPresent(this::accept);
                } catch (InvalidInputException refusal) {
                    send(null, Events.ending(refusal));
                }
            }
        } catch (IOException | OutOfMemoryError failure) {
            send(null, Events.ending(failure));
        } finally {
            inputEnded = true;
            Uninterruptibles.putUninterruptibly(waiting, Optional.empty());
        }
    }

    private void accept(Message request) {
        Object id = request.fields().get("id");
        if (!(id instanceof String || id instanceof Number)) {
            throw Place.NOWHERE.refusal(
                    "the request has no id", "Give it a number or a text, which its events repeat.");
        }
        if (Operations.CANCEL.equals(request.fields().get("op"))) {
            unanswered.stream().filter(call -> call.id().equals(id)).forEach(Call::cancel);
        } else {
            Call call = new Call(id, request, event -> send(id, event), this::isAbandoned);
            unanswered.add(call);
            Uninterruptibles.putUninterruptibly(waiting, Optional.of(call));
        }
    }

    /** A client that was killed must not leave hours of work running. One that only closed its pipe still listens. */
    private boolean isAbandoned() {
        // A process that has died counts as alive until its parent collects it, but it hands on its children at once.
        return inputEnded
                && !ProcessHandle.current()
                        .parent()
                        .filter(ProcessHandle::isAlive)
                        .equals(client);
    }

    private synchronized void send(@Nullable Object id, Json event) {
        out.print(
                JsonFormat.line(new Json().put("id", id).putAll(event.fields()).fields()));
        out.flush();
    }
}
