package dev.basketry.tasks.workspace;

import com.google.common.base.Suppliers;
import dev.basketry.core.Warning;
import dev.basketry.report.document.Document;
import dev.basketry.report.document.Input;
import dev.basketry.report.format.Format;
import dev.basketry.tasks.Finding;
import dev.basketry.tasks.output.OutputFolder;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A finding, with the document that our own front ends show. That is made when it is first needed. */
public final class TaskFinding implements Finding {
    private final Host host;
    private final String task;
    private final Object result;
    private final boolean complete;
    private final Supplier<Document> document;

    TaskFinding(Host host, String task, Object result, boolean complete, Supplier<Document> document) {
        this.host = host;
        this.task = task;
        this.result = result;
        this.complete = complete;
        this.document = Suppliers.memoize(document::get);
    }

    public Document document() {
        return document.get();
    }

    @Override
    public String task() {
        return task;
    }

    @Override
    public boolean isComplete() {
        return complete;
    }

    @Override
    public <R> R result(Class<R> type) {
        return type.cast(result);
    }

    @Override
    public List<String> warnings() {
        return document().warnings().stream().map(Warning::toString).toList();
    }

    @Override
    public byte[] bytes(String format) {
        return format(format).render(document());
    }

    @Override
    public List<String> warnings(String format) {
        return format(format).warnings(document());
    }

    @Override
    public Set<String> writeTo(Path folder, Consumer<String> notice) {
        return write(files(host.formats()), folder, true, notice);
    }

    @Override
    public Set<String> writeTo(Path folder, String format, Consumer<String> notice) {
        return write(files(List.of(format(format))), folder, false, notice);
    }

    /** Saves the main file of a format under a name that the user gave. */
    public void saveAs(Path file, String format, Consumer<String> notice) {
        OutputFolder.save(file, format(format).renderFile(document()), inputHashes(), notice);
    }

    private Set<String> inputHashes() {
        return document().provenance().inputs().stream().map(Input::sha256).collect(Collectors.toSet());
    }

    /** What the files of every format lack on this machine. */
    public List<String> fileWarnings() {
        return host.formats().stream()
                .flatMap(format -> format.warnings(document()).stream())
                .distinct()
                .toList();
    }

    /** The files of every format, by name. Each is made when it is asked for. */
    public Map<String, Supplier<byte[]>> files() {
        return files(host.formats());
    }

    private Map<String, Supplier<byte[]>> files(List<Format> formats) {
        Map<String, Supplier<byte[]>> files = new LinkedHashMap<>();
        formats.forEach(format -> files.putAll(format.files(document())));
        return files;
    }

    /** Painting the figures is most of the work, so files are made side by side. */
    private Set<String> write(
            Map<String, Supplier<byte[]>> files, Path folder, boolean whole, Consumer<String> notice) {
        Map<String, byte[]> made = new LinkedHashMap<>();
        List.copyOf(files.entrySet()).parallelStream()
                .map(file -> Map.entry(file.getKey(), file.getValue().get()))
                .toList()
                .forEach(file -> made.put(file.getKey(), file.getValue()));
        return new OutputFolder(folder).write(made, whole, inputHashes(), notice);
    }

    private Format format(String name) {
        return OpenWorkspace.refusing(() -> host.format(name));
    }
}
