package dev.basketry.report.format;

import com.google.common.hash.Hashing;
import dev.basketry.report.document.Document;
import dev.basketry.report.document.Input;
import dev.basketry.report.document.ShellCommand;
import dev.basketry.report.document.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What made a document, told without the folders of the machine. */
public record Origin(Document document) {
    /** The hash is a file's SHA-256, or else empty. */
    public record Fact(String name, String value, String hash) {}

    public List<Fact> facts() {
        return facts(input -> ShellCommand.fileName(input.name()));
    }

    /** Without the names of the inputs, which from R or the workbench are those of temporary files. */
    public List<Fact> factsByRole() {
        return facts(input -> "");
    }

    private List<Fact> facts(Function<Input, String> name) {
        Document.Provenance provenance = document.provenance();
        List<Fact> facts = new ArrayList<>(List.of(new Fact("Program", "Basketry " + Version.CURRENT, "")));
        provenance.seed().ifPresent(seed -> facts.add(new Fact("Seed", String.valueOf(seed), "")));
        for (Input input : provenance.inputs()) {
            facts.add(new Fact(input.role(), name.apply(input), input.sha256()));
        }
        provenance.pluginJars().forEach(jar -> facts.add(jar(jar)));
        if (provenance.pluginJars().isEmpty()) {
            facts.add(new Fact("Plug-in jars", "none", ""));
        }
        return facts;
    }

    private static Fact jar(Path jar) {
        try {
            String hash = Hashing.sha256().hashBytes(Files.readAllBytes(jar)).toString();
            return new Fact("Plug-in jar", String.valueOf(jar.getFileName()), hash);
        } catch (IOException e) {
            // The results of a long run are not lost to a jar that was moved meanwhile.
            return new Fact("Plug-in jar", jar.getFileName() + " (no longer readable, so it has no hash)", "");
        }
    }

    public String command() {
        return line(document.provenance().command().asRun());
    }

    /** The command that reads a report's own copies of the inputs, where that is another. */
    public Optional<String> commandFromCopies() {
        return Optional.of(line(document.provenance().command().fromCopies())).filter(line -> !line.equals(command()));
    }

    private String line(List<String> words) {
        return ShellCommand.line(words) + (document.provenance().pluginJars().isEmpty() ? "" : " --plugins plugins");
    }

    public List<String> warnings() {
        return ShellCommand.words(document.warnings()).stream()
                .map(text -> renamed(text, input -> ShellCommand.fileName(input.name())))
                .toList();
    }

    /** For a reader who has no command: each input is called by its role, and each option by its name. */
    public List<String> warningsByRole() {
        return document.warnings().stream()
                .map(warning -> warning.inFull()
                        .spelt(option -> "the option \"" + option.name()
                                + option.value().map(value -> " " + value).orElse("") + "\""))
                .map(text -> renamed(text, input -> input.role().toLowerCase(Locale.ROOT)))
                .toList();
    }

    private String renamed(String text, Function<Input, String> name) {
        String shorter = text;
        for (Input input : document.provenance().inputs()) {
            shorter = shorter.replaceAll(
                    "(?<![\\w-])" + Pattern.quote(input.name()) + "(?![\\w-])",
                    Matcher.quoteReplacement(name.apply(input)));
        }
        return shorter;
    }
}
