package dev.basketry.testkit;

import dev.basketry.core.Basket;
import dev.basketry.core.Counts;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.FitRequest;
import dev.basketry.core.method.Formulas;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Parameter;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A method under test, with the studies and the trials that it is tried on. */
final class Subject {
    /** One study's model. */
    record Study(MethodSpec spec, Context context, Model model) {
        int baskets() {
            return context.baskets().size();
        }

        /** Counts from y, n, y, n and so on, cut or repeated to this study's number of baskets. */
        Counts trial(int... pairs) {
            return Counts.of(
                    IntStream.range(0, baskets())
                            .map(i -> pairs[(2 * i + 1) % pairs.length])
                            .toArray(),
                    IntStream.range(0, baskets())
                            .map(i -> pairs[2 * i % pairs.length])
                            .toArray());
        }

        /** The second and third have the sizes of the first, and its total, to catch a cache with too short a key. */
        List<Counts> trials() {
            return List.of(
                    trial(8, 19, 1, 10, 4, 26, 2, 8),
                    trial(8, 19, 4, 10, 1, 26, 2, 8),
                    trial(5, 25, 5, 25, 9, 25, 2, 25));
        }

        /** A formula that cannot be read is refused as it is made, so making them is the test. */
        void requireReadableFormulas() {
            Formulas formulas = Clauses.guarded(
                    () -> "Stating the formulas of " + spec,
                    () -> Objects.requireNonNull(spec.plugin().formulas(context), "they are null"));
            List<String> declared = spec.plugin().descriptor().parameters().stream()
                    .map(Parameter::name)
                    .toList();
            for (Formulas.Setting setting : formulas.settings()) {
                Clauses.require(
                        declared.contains(setting.parameter().name()),
                        () -> "The formulas of " + spec + " name the parameter "
                                + setting.parameter().name() + ", which its descriptor lacks");
            }
        }

        <T> T inspect(Counts data, RandomGenerator random, Function<Fit, T> reader) {
            return Clauses.guarded(
                    () -> "Fitting " + spec + " to the data " + data,
                    () -> reader.apply(model.fit(FitRequest.of(data, random))));
        }

        Reading read(Counts data, RandomGenerator random) {
            return inspect(data, random, fit -> new Reading(context.baskets(), data, fit));
        }

        Reading read(Counts data) {
            return read(data, new SplittableRandom(SEED));
        }
    }

    static final long SEED = 1;

    private final MethodSpec spec;

    Subject(MethodSpec spec) {
        this.spec = spec;
    }

    MethodSpec spec() {
        return spec;
    }

    /** A new model, which shares nothing with any other. */
    Study study(List<Basket> baskets) {
        return study(context(spec, baskets));
    }

    /** As {@link #study(List)}, with the arguments of another study written out, since a default may depend on its size. */
    Study studyLike(Study other, List<Basket> baskets) {
        return study(context(MethodSpec.of(spec.plugin(), other.context().resolved()), baskets));
    }

    private static Context context(MethodSpec method, List<Basket> baskets) {
        return method.context(baskets)
                .withSizes(Collections.nCopies(baskets.size(), 25))
                .withAlpha(0.1);
    }

    Study study(Context context) {
        return new Study(
                spec,
                context,
                Clauses.guarded(
                        () -> "Setting " + spec + " up for " + context.baskets().size() + " baskets",
                        () -> spec.model(context)));
    }

    /** A new model for alike baskets: four, or as many as the method takes. */
    Study usual() {
        return study(Clauses.alike(usualBaskets()));
    }

    /** A new model for baskets with different rates and priors, unless the method refuses them. */
    Optional<Study> mixed() {
        return Clauses.unlessRefused(() -> study(Clauses.mixed(usualBaskets())));
    }

    List<Study> studies() {
        return Stream.concat(Stream.of(usual()), mixed().stream()).toList();
    }

    /** The limit that the method states, before any study is held to it. */
    int statedMaxBaskets() {
        return spec.plugin()
                .configure(context(spec, Clauses.alike(Clauses.BASKETS)))
                .maxBaskets();
    }

    private int usualBaskets() {
        return Math.max(1, Math.min(Clauses.BASKETS, statedMaxBaskets()));
    }
}
