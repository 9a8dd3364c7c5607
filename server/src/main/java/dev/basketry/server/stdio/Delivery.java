package dev.basketry.server.stdio;

import dev.basketry.core.Place;
import dev.basketry.report.document.Json;
import dev.basketry.report.document.Sheet;
import dev.basketry.report.format.Format;
import dev.basketry.server.wire.Documents;
import dev.basketry.server.wire.Events;
import dev.basketry.server.wire.Message;
import dev.basketry.tasks.output.OutputFolder;
import dev.basketry.tasks.workspace.Host;
import dev.basketry.tasks.workspace.TaskFinding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** What a run gives beside its JSON: text, tables, the document, and files on disk. */
final class Delivery {
    static final List<String> FIELDS = List.of("text", "sheets", "document", "out", "only", "save");

    private record Saving(Format format, Path path) {}

    private final Optional<Format> text;
    private final boolean sheets;
    private final boolean document;
    private final Optional<OutputFolder> out;
    private final Optional<Format> only;
    private final Optional<Saving> saving;

    /** Refuses what could not be delivered. */
    Delivery(Host host, Message request) {
        text = request.text("text").map(host::format);
        if (text.filter(format -> !format.isText()).isPresent()) {
            throw Place.option("text").refusal(text.get().name() + " is not text", "Ask for it with save.");
        }
        sheets = request.flag("sheets");
        document = request.flag("document");
        out = request.text("out").map(name -> new OutputFolder(ClientFiles.path(name)).checked());
        only = request.text("only").map(host::format);
        saving = Optional.of(request.object("save"))
                .filter(save -> !save.fields().isEmpty())
                .map(save -> new Saving(
                        host.format(save.requiredText("format")), ClientFiles.writable(save.requiredText("path"))));
    }

    boolean writesFiles() {
        return out.isPresent() || saving.isPresent();
    }

    Json of(TaskFinding finding) {
        Json event = Events.finding(finding);
        text.ifPresent(format -> event.put("text", finding.text(format.name())));
        if (sheets) {
            Json byName = new Json();
            finding.document().sheets().forEach(sheet -> byName.put(sheet.name(), columns(sheet)));
            event.put("sheets", byName);
        }
        if (document) {
            event.put("document", Documents.json(finding.document(), List.of()));
        }
        out.ifPresent(folder -> write(finding, folder, event));
        saving.ifPresent(file -> {
            List<String> warnings =
                    new ArrayList<>(finding.warnings(file.format().name()));
            finding.saveAs(file.path(), file.format().name(), warnings::add);
            event.put("file_warnings", warnings);
        });
        return event;
    }

    private void write(TaskFinding finding, OutputFolder folder, Json event) {
        List<String> warnings = new ArrayList<>(
                only.map(format -> finding.warnings(format.name())).orElseGet(finding::fileWarnings));
        Set<String> written = only.map(format -> finding.writeTo(folder.path(), format.name(), warnings::add))
                .orElseGet(() -> finding.writeTo(folder.path(), warnings::add));
        // Where one format is written, the files of the others are not in its way.
        Set<String> current = only.isEmpty() ? written : finding.files().keySet();
        event.put("written", List.copyOf(written))
                .put("left_over", folder.resultsOtherThan(current))
                .put("file_warnings", warnings);
    }

    private static Json columns(Sheet sheet) {
        Json columns = new Json();
        IntStream.range(0, sheet.columns().size())
                .forEach(k -> columns.put(
                        sheet.columns().get(k),
                        sheet.rows().stream().map(row -> row.get(k)).toList()));
        return columns;
    }
}
