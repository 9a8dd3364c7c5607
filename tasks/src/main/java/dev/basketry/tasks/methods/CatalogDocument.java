package dev.basketry.tasks.methods;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.report.document.Document;
import dev.basketry.report.document.Json;
import dev.basketry.report.document.Section;
import dev.basketry.report.document.Sheet;
import dev.basketry.report.document.Table;
import dev.basketry.tasks.catalog.Catalog;
import dev.basketry.tasks.catalog.Installed;
import dev.basketry.tasks.figures.Parameters;
import dev.basketry.tasks.words.ScoreWords;
import java.util.List;
import java.util.stream.Stream;

/** The document of {@code methods}. All of it comes from the plug-ins' own declarations. */
final class CatalogDocument {
    private CatalogDocument() {}

    static void all(Catalog catalog, Document.Builder document) {
        describe(
                document,
                catalog,
                List.of(
                        Section.table("Methods", list(catalog.methods())),
                        Section.table("Designs", list(catalog.designs())),
                        Section.text(
                                "", List.of("For parameters, defaults and the citation, run: basketry methods ID"))));
    }

    /** The catalog of one id. */
    static Catalog only(Catalog catalog, String id) {
        Catalog chosen = new Catalog(
                catalog.methods().stream()
                        .filter(method -> method.id().equals(id))
                        .toList(),
                catalog.designs().stream()
                        .filter(design -> design.id().equals(id))
                        .toList());
        if (both(chosen).findAny().isEmpty()) {
            throw new InvalidInputException(Problem.unknown(
                    "method or design", id, both(catalog).map(Installed::id).toList()));
        }
        return chosen;
    }

    static void inFull(Catalog catalog, Document.Builder document) {
        describe(
                document,
                catalog,
                both(catalog).flatMap(CatalogDocument::details).toList());
    }

    private static Stream<Installed<?>> both(Catalog catalog) {
        return Stream.concat(catalog.methods().stream(), catalog.designs().stream());
    }

    private static Table list(List<? extends Installed<?>> installed) {
        return new Table(
                List.of("Id", "Title", "Jar"),
                installed.stream()
                        .map(entry -> List.of(entry.id(), entry.descriptor().title(), entry.jarName()))
                        .toList());
    }

    private static Stream<Section> details(Installed<?> entry) {
        Descriptor descriptor = entry.descriptor();
        Stream<String> about = Stream.of(
                descriptor.description(),
                ScoreWords.meaning(descriptor).orElse(""),
                descriptor.citation().isEmpty() ? "" : "Source: " + descriptor.citation(),
                "Jar: " + entry.jarName(),
                descriptor.parameters().isEmpty() ? "It has no parameters." : "");
        return Stream.concat(
                Stream.of(Section.text(
                        entry.id() + ": " + descriptor.title(),
                        about.filter(line -> !line.isEmpty()).toList())),
                descriptor.parameters().stream()
                        .map(parameter -> Section.text(
                                parameter.name()
                                        + parameter
                                                .defaultInWords()
                                                .map(words -> " (default: " + words + ")")
                                                .orElse(" (required)"),
                                List.of(parameter.help() + " Takes " + parameter.accepts()
                                        + (parameter.isPerBasket() ? ", for all baskets or for each." : ".")))));
    }

    private static void describe(Document.Builder document, Catalog catalog, List<Section> sections) {
        Sheet sheet = new Sheet(
                "methods", "kind", "id", "title", "jar", "parameter", "accepts", "default", "per_basket", "help");
        catalog.methods().forEach(method -> rows(sheet, "method", method));
        catalog.designs().forEach(design -> rows(sheet, "design", design));
        document.kind("Methods and designs")
                .sections(sections)
                .sheets(List.of(sheet))
                .field(
                        "methods",
                        catalog.methods().stream().map(CatalogDocument::json).toList())
                .field(
                        "designs",
                        catalog.designs().stream().map(CatalogDocument::json).toList());
    }

    private static void rows(Sheet sheet, String kind, Installed<?> entry) {
        Descriptor descriptor = entry.descriptor();
        if (descriptor.parameters().isEmpty()) {
            sheet.add(kind, entry.id(), descriptor.title(), entry.jarName(), null, null, null, null, null);
        }
        descriptor
                .parameters()
                .forEach(p -> sheet.add(
                        kind,
                        entry.id(),
                        descriptor.title(),
                        entry.jarName(),
                        p.name(),
                        p.accepts(),
                        p.defaultInWords(),
                        p.isPerBasket(),
                        p.help()));
    }

    private static Json json(Installed<?> entry) {
        Descriptor descriptor = entry.descriptor();
        return new Json()
                .put("id", entry.id())
                .put("title", descriptor.title())
                .put("description", descriptor.description())
                .put("citation", descriptor.citation())
                .put("score_is", descriptor.score())
                .put("jar", entry.jarName())
                .put(
                        "parameters",
                        descriptor.parameters().stream().map(Parameters::json).toList());
    }
}
