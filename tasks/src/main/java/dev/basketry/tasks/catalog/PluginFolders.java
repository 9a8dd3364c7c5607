package dev.basketry.tasks.catalog;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Phrase;
import dev.basketry.core.Problem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** The folders that code may be loaded from. Only the user chooses them: never a study file or the working directory. */
public final class PluginFolders {
    private static final String VARIABLE = "BASKETRY_PLUGINS";

    private static final Phrase GIVEN = Phrase.of("{plugins}");

    private PluginFolders() {}

    /**
     * The real paths, each once, of the folders given, those in the environment, and the launcher's default if it exists.
     *
     * @throws InvalidInputException if a folder that the user named cannot be read
     */
    public static List<Path> inForce(List<Path> given) {
        Set<Path> folders = new LinkedHashSet<>();
        List<Problem> problems = new ArrayList<>();
        for (Path folder : given) {
            add(folder.toString(), GIVEN, folders, problems);
        }
        for (String folder : System.getenv().getOrDefault(VARIABLE, "").split(File.pathSeparator, -1)) {
            // In other search paths an empty entry means the working directory. Here it means nothing.
            if (!folder.isEmpty()) {
                add(folder, VARIABLE, folders, problems);
            }
        }
        String standard = System.getProperty("basketry.plugins", "");
        if (!standard.isEmpty() && Files.isDirectory(Path.of(standard))) {
            add(standard, "the default", folders, problems);
        }
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
        return List.copyOf(folders);
    }

    /** The real paths of these folders alone, each once. */
    public static List<Path> of(List<Path> given) {
        Set<Path> folders = new LinkedHashSet<>();
        List<Problem> problems = new ArrayList<>();
        given.forEach(folder -> add(folder.toString(), GIVEN, folders, problems));
        InvalidInputException.throwIfAny(problems);
        return List.copyOf(folders);
    }

    private static void add(String name, CharSequence source, Set<Path> folders, List<Problem> problems) {
        BiConsumer<String, String> refuse = (fault, remedy) ->
                problems.add(Problem.of(Phrase.of("the plug-in folder '%s' (%s) %s", name, source, fault), remedy));
        try {
            Path folder = Path.of(name);
            if (name.isEmpty() || !Files.exists(folder)) {
                refuse.accept("does not exist", "Name a folder that holds plug-in jars.");
            } else if (!Files.isDirectory(folder)) {
                refuse.accept("is a file", "Name the folder that holds the jar.");
            } else if (!Files.isReadable(folder)) {
                refuse.accept("cannot be read", "Check its permissions.");
            } else {
                folders.add(folder.toRealPath());
            }
        } catch (IOException | InvalidPathException e) {
            refuse.accept("cannot be read: " + e.getMessage(), "Check its name and permissions.");
        }
    }
}
