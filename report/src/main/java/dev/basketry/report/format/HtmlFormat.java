package dev.basketry.report.format;

import com.google.common.hash.Hashing;
import com.google.common.html.HtmlEscapers;
import com.samskivert.mustache.Mustache;
import dev.basketry.report.document.Document;
import dev.basketry.report.document.Input;
import dev.basketry.report.document.Json;
import dev.basketry.report.document.Outline;
import dev.basketry.report.document.ShellCommand;
import dev.basketry.report.document.Version;
import dev.basketry.report.text.UserText;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Writes a document as one HTML file. Its policy lets no script run but its own, and lets nothing be fetched. */
public final class HtmlFormat implements Format {

    private static final Pattern GUARDED_NAME = Pattern.compile("(?m)^\"?'[-=+@]");

    /** Text that must reach the reader character for character. Only a template's triple braces leave it unescaped. */
    record Verbatim(String text) {}

    @Override
    public String name() {
        return "html";
    }

    @Override
    public byte[] render(Document document) {
        return Format.utf8(write(document));
    }

    @Override
    public Map<String, Supplier<byte[]>> files(Document document) {
        return Map.of("report.html", () -> render(document));
    }

    private static String write(Document page) {
        Origin origin = new Origin(page);
        List<String> warnings = origin.warnings();
        String script = resource("page.js");
        List<Json> blocks = HtmlBlocks.of(Outline.of(page));
        Json model = new Json()
                .put("kind", page.kind())
                .put("title", page.title().isBlank() ? page.kind() : page.title())
                .put("titled", !page.title().isBlank())
                .put("version", Version.CURRENT)
                .put("answer", page.answer())
                .put("setting", page.setting())
                .put("warned", !warnings.isEmpty())
                .put("warnings", warnings)
                .put("blocks", blocks)
                .put("facts", origin.facts().stream().map(HtmlFormat::fact).toList())
                .put("plugins", !page.provenance().pluginJars().isEmpty())
                .put("command", new Verbatim(origin.command()))
                .put(
                        "fromCopies",
                        origin.commandFromCopies().<Object>map(Verbatim::new).orElse(false))
                .put(
                        "copies",
                        page.provenance().inputs().stream()
                                .map(HtmlFormat::copy)
                                .toList())
                .put("style", new Verbatim(resource("report.css")))
                .put("script", new Verbatim(script))
                .put(
                        "scriptHash",
                        Base64.getEncoder()
                                .encodeToString(Hashing.sha256()
                                        .hashString(script, StandardCharsets.UTF_8)
                                        .asBytes()));
        return Mustache.compiler()
                .emptyStringIsFalse(true)
                .withEscaper(HtmlEscapers.htmlEscaper()::escape)
                .withFormatter(value -> value instanceof Verbatim verbatim
                        ? verbatim.text()
                        : UserText.printable(String.valueOf(value)))
                .compile(resource("report.mustache"))
                .execute(model.fields());
    }

    private static Json fact(Origin.Fact fact) {
        return new Json().put("name", fact.name()).put("value", fact.value()).put("hash", fact.hash());
    }

    private static Json copy(Input input) {
        Input.Copy copy = input.copy();
        return new Json()
                .put("name", ShellCommand.fileName(copy.name()))
                .put(
                        "guarded",
                        copy.name().equals(ShellCommand.COUNTS)
                                && GUARDED_NAME.matcher(copy.text()).find())
                .put("text", new Verbatim(copy.text()))
                .put("base64", copy.base64());
    }

    /** With line feeds only: a browser drops carriage returns before it checks a script's hash. */
    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(HtmlFormat.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
