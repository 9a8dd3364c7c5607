package dev.basketry.tasks.catalog;

import dev.basketry.core.Basket;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Phrase;
import dev.basketry.core.Problem;
import dev.basketry.core.design.Design;
import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Plugin;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;

/**
 * The methods and designs that were found, by id.
 *
 * @param folders the plug-in folders in force, as real paths
 * @param pluginJars every jar that was loaded from them, with the plug-ins' dependencies, in a fixed order
 * @param warnings why any plug-in was passed over
 */
public record Catalog(
        List<Installed<BorrowingMethod>> methods,
        List<Installed<Design>> designs,
        List<Path> folders,
        List<Path> pluginJars,
        List<String> warnings) {
    private static final Patience FOR_ADVICE = new Patience(Duration.ofSeconds(10));

    /** Some methods need sizes, and none minds which. */
    private static final int USUAL_SIZE = 10;

    public Catalog {
        methods = List.copyOf(methods);
        designs = List.copyOf(designs);
        folders = List.copyOf(folders);
        pluginJars = List.copyOf(pluginJars);
        warnings = List.copyOf(warnings);
    }

    /** A catalog with no plug-in folders. */
    public Catalog(List<Installed<BorrowingMethod>> methods, List<Installed<Design>> designs) {
        this(methods, designs, List.of(), List.of(), List.of());
    }

    public Installed<BorrowingMethod> method(String id) {
        return find(methods, "method", id);
    }

    public Installed<Design> design(String id) {
        return find(designs, "design", id);
    }

    /** Where a problem is that a method cannot take these baskets, adds the methods that can, with their defaults. */
    public Problem withAlternatives(Problem problem, List<Basket> baskets) {
        if (problem.path().size() != 2 || !problem.path().get(0).equals("methods")) {
            return problem;
        }
        boolean population = problem.code().equals("no_population");
        List<String> able = methods.stream()
                .filter(method -> takes(
                        method.plugin(),
                        baskets,
                        model -> !population || model.population().isPresent()))
                .map(Installed::id)
                .toList();
        return problem.worded(
                problem.what(),
                Phrase.of(
                        "%s These methods %s: %s.",
                        problem.fix(),
                        population ? "have one" : "can take the study as it is",
                        String.join(", ", able)));
    }

    private static boolean takes(BorrowingMethod method, List<Basket> baskets, Predicate<Model> serves) {
        try {
            return FOR_ADVICE.call(() -> {
                MethodSpec spec = MethodSpec.of(method);
                return serves.test(
                        spec.model(spec.context(baskets).withSizes(Collections.nCopies(baskets.size(), USUAL_SIZE))));
            });
        } catch (ExecutionException | TimeoutException unable) {
            return false;
        }
    }

    private static <P extends Plugin> Installed<P> find(List<Installed<P>> installed, String kind, String id) {
        return installed.stream()
                .filter(entry -> entry.id().equals(id))
                .findFirst()
                .orElseThrow(() -> {
                    Problem unknown = Problem.unknown(
                            kind, id, installed.stream().map(Installed::id).toList());
                    return new InvalidInputException(unknown.worded(
                            unknown.what(),
                            Phrase.of("%s For a plug-in, give its folder with {plugins}.", unknown.fix())));
                });
    }
}
