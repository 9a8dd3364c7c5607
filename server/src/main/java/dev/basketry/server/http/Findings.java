package dev.basketry.server.http;

import dev.basketry.report.document.Json;
import dev.basketry.report.drawing.Plot;
import dev.basketry.report.format.FiguresFormat;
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

    /** With no name, lists the files. A chart is drawn beside any pins. */
    void sendFile(Call call, String id, String name, List<Plot.Pin> pins) throws IOException {
        TaskFinding finding = kept(id);
        Map<String, Supplier<byte[]>> files = finding.files();
        files.putAll(FiguresFormat.files(finding.document().pictures().get().stream()
                .filter(picture ->
                        !pins.isEmpty() && !picture.chart().plot().pins().isEmpty())
                .map(picture -> picture.beside(pins))
                .toList()));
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
