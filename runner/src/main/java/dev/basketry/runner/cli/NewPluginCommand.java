package dev.basketry.runner.cli;

import com.google.common.collect.Maps;
import dev.basketry.core.Place;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.data.input.FileErrors;
import dev.basketry.report.format.Format;
import dev.basketry.runner.plugin.Project;
import dev.basketry.runner.plugin.Starter;
import dev.basketry.tasks.catalog.Catalog;
import dev.basketry.tasks.output.WholeFiles;
import dev.basketry.tasks.task.Inputs;
import dev.basketry.tasks.task.Option;
import dev.basketry.tasks.task.Usage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import picocli.CommandLine.Model.CommandSpec;

/** Writes a plug-in that builds, passes the test kit and runs, for its author to change. It overwrites nothing. */
final class NewPluginCommand {
    static final String NAME = "new-plugin";

    private static final Option<String> FOLDER = Option.text(
                    "folder", "DIR", "The folder to make. It must be new or empty.")
            .with(Option.Trait.POSITIONAL)
            .with(Option.Trait.REQUIRED);
    private static final Option<String> KIND = Option.of(
            "kind",
            "KIND",
            "What to start from: power-prior (default), sampled, quadrature, score or design.",
            Parameter.choice(
                    "kind", "", Stream.of(Starter.values()).map(Starter::word).toArray(String[]::new)));
    private static final Option<String> ID =
            Option.text("id", "ID", "The id that studies will name (default: the folder's name).");
    private static final Option<String> PACKAGE =
            Option.text("package", "NAME", "The Java package (default: org.example and the id).");
    private static final List<Option<?>> OPTIONS = List.of(FOLDER, KIND, ID, PACKAGE);

    private final CommandSpec spec = CommandSpecs.of(
            new Usage(
                    NAME,
                    List.of(),
                    "Start a method or a design of your own, as a Maven project.",
                    "The project builds against this copy of Basketry, with the test kit wired in and a study to try.",
                    List.of("new-plugin my-method", "new-plugin my-model --kind sampled"),
                    OPTIONS,
                    false),
            List.of());

    CommandSpec spec() {
        return spec;
    }

    void run(Catalog builtIn, Terminal terminal) {
        Inputs inputs = new Inputs(CommandSpecs.request(spec, OPTIONS, terminal.in()), OPTIONS);
        inputs.refuseIfAny();
        Path folder = Path.of(inputs.get(FOLDER).orElseThrow());
        String id = id(inputs, folder, builtIn);
        String javaPackage = inputs.get(PACKAGE).orElseGet(() -> {
            String last = id.replace("-", "");
            return "org.example." + last + (SourceVersion.isKeyword(last) ? "_" : "");
        });
        if (!SourceVersion.isName(javaPackage) || javaPackage.matches("(java|dev\\.basketry)(\\..*)?")) {
            throw Place.option("package")
                    .refusal(
                            "'" + javaPackage + "' cannot be a plug-in's package",
                            "Give one such as org.example.mine.");
        }
        Starter starter = Stream.of(Starter.values())
                .filter(kind -> inputs.get(KIND).filter(kind.word()::equals).isPresent())
                .findFirst()
                .orElse(Starter.POWER_PRIOR);
        Project project = new Project(starter, id, javaPackage, home());
        write(project, folder);
        terminal.out()
                .println("Made " + id + " in " + folder + ". In that folder, edit " + project.source() + ", and run:");
        terminal.out().println("  mvn -q package");
        terminal.out().println("  basketry compare study.yaml --plugins target");
    }

    private static String id(Inputs inputs, Path folder, Catalog builtIn) {
        String id = inputs.get(ID)
                .orElseGet(
                        () -> String.valueOf(folder.toAbsolutePath().normalize().getFileName())
                                .toLowerCase(Locale.ROOT)
                                .replaceAll("[ _.]+", "-"));
        if (!id.matches("[a-z][a-z0-9-]*")) {
            throw Place.option("id")
                    .refusal(
                            "'" + id + "' cannot be an id",
                            "Give lower-case letters, digits and hyphens, as in --id my-method.");
        }
        if (Stream.concat(builtIn.methods().stream(), builtIn.designs().stream())
                .anyMatch(found -> found.id().equals(id))) {
            throw Place.option("id").refusal("'" + id + "' is built in", "Give another, as in --id my-" + id + ".");
        }
        return id;
    }

    /** The folder above the one that holds this jar. */
    private static Path home() {
        Path jar = Path.of(URI.create(NewPluginCommand.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString()));
        Path home = jar.resolve("../..").normalize();
        if (!Files.isRegularFile(home.resolve(Project.TEST_KIT))) {
            throw new UncheckedIOException(
                    "The test kit is missing: " + home.resolve(Project.TEST_KIT) + ". Unpack the whole archive again.",
                    new IOException(Project.TEST_KIT));
        }
        return home;
    }

    private static void write(Project project, Path folder) {
        try {
            if (Files.exists(folder) && !isEmptyFolder(folder)) {
                throw Place.option("folder")
                        .refusal("'" + folder + "' exists, and is not an empty folder", "Name a new one.");
            }
            WholeFiles.write(folder, Maps.transformValues(project.files(), Format::utf8));
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "The project could not be written to " + folder + " (" + FileErrors.cause(e)
                            + "). Name a folder that you may write to, on a disk with room.",
                    e);
        }
    }

    private static boolean isEmptyFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.findAny().isEmpty();
        }
    }
}
