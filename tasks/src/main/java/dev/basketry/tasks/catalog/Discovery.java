package dev.basketry.tasks.catalog;

import dev.basketry.core.design.Design;
import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.plugin.Plugin;
import dev.basketry.tasks.catalog.JarGroups.Group;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;

/** Finds the built-in providers, and those in plug-in folders. A faulty plug-in costs a warning, and only itself. */
public final class Discovery {
    private static final Duration TIME_TO_LOAD = Duration.ofSeconds(30);

    private final Patience patience;
    private final Consumer<String> warnings;
    private final Registry<BorrowingMethod> methods =
            new Registry<>("method", builtIn(ServiceLoader.load(BorrowingMethod.class)));
    private final Registry<Design> designs = new Registry<>("design", builtIn(ServiceLoader.load(Design.class)));
    private final Set<Path> jars = new LinkedHashSet<>();

    private Discovery(Patience patience, Consumer<String> warnings) {
        this.patience = patience;
        this.warnings = warnings;
    }

    /** The built-in methods and designs, and those in these folders. */
    public static Catalog catalog(List<Path> folders) {
        return catalog(folders, TIME_TO_LOAD);
    }

    /** The same, with another limit on the time that each may take to load. */
    public static Catalog catalog(List<Path> folders, Duration timeToLoad) {
        List<String> warnings = new ArrayList<>();
        Discovery found = new Discovery(new Patience(timeToLoad), warnings::add);
        if (!folders.isEmpty()) {
            found.search(folders);
        }
        return new Catalog(
                found.methods.settle(warnings::add),
                found.designs.settle(warnings::add),
                folders,
                List.copyOf(found.jars),
                warnings);
    }

    private void search(List<Path> folders) {
        Set<Path> seen = new HashSet<>();
        for (Path folder : folders) {
            for (Group group : new JarGroups(warnings).in(folder)) {
                if (seen.add(group.plugin().path())) {
                    load(group);
                }
            }
        }
    }

    private void load(Group group) {
        Jar jar = group.plugin();
        attempt(jar.path().toString(), () -> PluginLoader.of(group)).ifPresent(loader -> {
            for (String name : jar.methods()) {
                create(group, name, () -> loader.create(name, BorrowingMethod.class), Guard::method)
                        .ifPresent(methods::add);
            }
            for (String name : jar.designs()) {
                create(group, name, () -> loader.create(name, Design.class), Guard::design)
                        .ifPresent(designs::add);
            }
        });
    }

    private <P extends Plugin> Optional<Installed<P>> create(
            Group group, String name, Callable<P> provider, Function<Installed<P>, P> guard) {
        Path jar = group.plugin().path();
        Optional<Installed<P>> created = attempt(name + " in " + jar, () -> {
            P plugin = provider.call();
            Descriptor descriptor = Guard.given(plugin.descriptor(), "the descriptor");
            return new Installed<>(guard.apply(new Installed<>(plugin, descriptor, jar)), descriptor, jar);
        });
        if (created.isPresent()) {
            group.all().forEach(used -> jars.add(used.path()));
        }
        return created;
    }

    private <T> Optional<T> attempt(String subject, Callable<T> step) {
        try {
            return Optional.of(patience.call(step));
        } catch (ExecutionException e) {
            warnings.accept(subject + " was skipped: " + Reasons.ofPlugin(Objects.requireNonNullElse(e.getCause(), e)));
        } catch (TimeoutException e) {
            warnings.accept(subject + " was skipped: it had not loaded after "
                    + patience.limit().toSeconds() + " s. Its constructor and its descriptor should return at once.");
        }
        return Optional.empty();
    }

    private static <P extends Plugin> List<Installed<P>> builtIn(ServiceLoader<P> loader) {
        List<Installed<P>> found = new ArrayList<>();
        for (P plugin : loader) {
            String location = plugin.getClass()
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toString();
            found.add(new Installed<>(plugin, plugin.descriptor(), Path.of(URI.create(location))));
        }
        return found;
    }
}
