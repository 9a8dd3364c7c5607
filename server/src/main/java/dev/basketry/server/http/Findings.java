package dev.basketry.server.http;

import dev.basketry.report.document.Json;
import dev.basketry.tasks.workspace.TaskFinding;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;

/** The latest findings, kept so that their files can be given out. */
final class Findings {
    private static final int MOST_FINDINGS = 8;

    private final Map<String, TaskFinding> findings = new LinkedHashMap<>();

    synchronized String keep(TaskFinding finding) {
        String id = UUID.randomUUID().toString();
        findings.put(id, finding);
        if (findings.size() > MOST_FINDINGS) {
            findings.remove(findings.keySet().iterator().next());
        }
        return id;
    }

    private synchronized TaskFinding kept(String id) {
        return Optional.ofNullable(findings.get(id))
                .orElseThrow(() -> new HttpError(404, "This finding is no longer kept. Run it again."));
    }

    /** With no name, lists the files. */
    void sendFile(Call call, String id, String name) throws IOException {
        TaskFinding finding = kept(id);
        Map<String, Supplier<byte[]>> files = finding.files();
        if (name.isEmpty()) {
            call.send(
                    200, new Json().put("files", List.copyOf(files.keySet())).put("warnings", finding.fileWarnings()));
        } else {
            call.send(
                    200,
                    "application/octet-stream",
                    Optional.ofNullable(files.get(name))
                            .orElseThrow(() -> new HttpError(404, "This finding has no such file."))
                            .get());
        }
    }
}
