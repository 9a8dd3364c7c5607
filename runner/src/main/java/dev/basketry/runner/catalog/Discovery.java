package dev.basketry.runner.catalog;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.design.Design;
import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.plugin.Plugin;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Finds providers through {@link ServiceLoader}. The built-in ones arrive as anyone's do. */
public final class Discovery {
    private Discovery() {}

    public static Catalog catalog(List<Path> folders, Consumer<String> warnings) {
        return new Catalog(
                load(ServiceLoader.load(BorrowingMethod.class)),
                load(ServiceLoader.load(Design.class)),
                folders,
                List.of());
    }

    private static <P extends Plugin> List<Installed<P>> load(ServiceLoader<P> loader) {
        Map<String, Installed<P>> byId = new TreeMap<>();
        for (P plugin : loader) {
            Path jar = Path.of(URI.create(plugin.getClass()
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toString()));
            Installed<P> found = new Installed<>(plugin, plugin.descriptor(), jar);
            Installed<P> first = byId.putIfAbsent(found.id(), found);
            if (first != null) {
                throw new InvalidInputException(Problem.of(
                        "the id " + found.id() + " is in both " + first.jarName() + " and " + found.jarName(),
                        "Remove one of them."));
            }
        }
        return List.copyOf(byId.values());
    }
}
