package dev.basketry.report.format;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.basketry.report.document.Document;
import dev.basketry.report.document.Json;
import dev.basketry.report.document.ShellCommand;
import dev.basketry.report.document.Version;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Writes a result as JSON, with the same digits on every JDK. */
public final class JsonFormat implements Format {
    /** Started by the first JSON that is written. */
    private static final class Writers {
        static final ObjectWriter LINE = JsonMapper.builder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .build()
                .writer();
        static final ObjectWriter INDENTED = LINE.with(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator(""))
                .withObjectIndenter(new DefaultIndenter("  ", "\n")));
    }

    @Override
    public String name() {
        return "json";
    }

    @Override
    public byte[] render(Document document) {
        return Format.utf8(text(result(document).fields()));
    }

    /** The JSON result, as a tree. */
    public static Json result(Document document) {
        Json json = new Json()
                .put("format", Version.FORMAT)
                .put("version", Version.CURRENT)
                .put("command", document.task());
        return (document.complete() ? json : json.put("partial", true))
                .putAll(document.fields().fields())
                .put("warnings", ShellCommand.words(document.warnings()));
    }

    @Override
    public Map<String, Supplier<byte[]>> files(Document document) {
        Map<String, Supplier<byte[]>> files = new LinkedHashMap<>();
        files.put("result.json", () -> render(document));
        document.attachments().forEach((name, text) -> files.put(name, () -> Format.utf8(text)));
        return files;
    }

    /** Any tree of maps, lists and plain values, indented. */
    public static String text(Object tree) {
        return write(tree, Writers.INDENTED);
    }

    /** The same on one line, with its line feed. */
    public static String line(Object tree) {
        return write(tree, Writers.LINE);
    }

    private static String write(Object tree, ObjectWriter writer) {
        try {
            return writer.writeValueAsString(tree) + "\n";
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
