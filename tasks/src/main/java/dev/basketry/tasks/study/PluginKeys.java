package dev.basketry.tasks.study;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.design.Design;
import dev.basketry.core.design.DesignSpec;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.plugin.Arguments;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.core.plugin.Plugin;
import dev.basketry.engine.study.Candidate;
import dev.basketry.tasks.catalog.Catalog;
import dev.basketry.tasks.catalog.Defaults;
import dev.basketry.tasks.catalog.Installed;
import dev.basketry.tasks.study.schema.StudySchema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;

/** Reads the design and the methods, whose keys are whatever their plug-ins declare. */
record PluginKeys(Catalog catalog, Entries study, OptionalInt baskets) {
    private static final int MAX_METHODS = 200;

    Optional<DesignSpec> design() {
        if (!study.has(StudySchema.DESIGN.name())) {
            return usualDesign();
        }
        return study.sectionOrId(StudySchema.DESIGN.name(), StudySchema.DESIGN.example())
                .flatMap(section -> {
                    Optional<Design> design = provider(section, catalog::design, Defaults.DESIGN);
                    return design.filter(found -> argumentsAreSound(section, found, section.plainExcept("id")))
                            .map(found -> DesignSpec.of(found, section.plainExcept("id")));
                });
    }

    Optional<DesignSpec> usualDesign() {
        return study.attempt(() -> DesignSpec.of(catalog.design(Defaults.DESIGN).plugin(), Map.of()));
    }

    /** The methods that are sound. Those with no cutoff need a calibration, if the command needs cutoffs. */
    List<Candidate> methods(Predicate<String> needsCutoff) {
        String example = "{id: " + Defaults.METHODS.get(0) + "}";
        Entries all = study.section(StudySchema.METHODS.name(), StudySchema.METHODS.example())
                .orElse(null);
        if (all == null) {
            return List.of();
        }
        if (all.names().isEmpty() || all.names().size() > MAX_METHODS) {
            all.note(Problem.of("there are " + all.names().size(), "Give from 1 to " + MAX_METHODS + " methods."));
            return List.of();
        }
        List<Candidate> methods = new ArrayList<>();
        List<String> uncut = new ArrayList<>();
        for (String label : all.names()) {
            all.sectionOrId(label, example).ifPresent(section -> {
                candidate(label, section).ifPresent(methods::add);
                if (!section.has(StudySchema.CUTOFF.name()) && needsCutoff.test(label)) {
                    uncut.add(label);
                }
            });
        }
        if (!uncut.isEmpty() && !study.has(StudySchema.CALIBRATION.name())) {
            study.note(Problem.at(
                    StudySchema.CALIBRATION.name(),
                    "it is missing, and there is no cutoff for " + String.join(", ", uncut),
                    "Add calibration: {alpha: 0.1}, or give every method a cutoff."));
        }
        return methods;
    }

    private Optional<Candidate> candidate(String label, Entries section) {
        List<Double> cutoffs = section.each(StudySchema.CUTOFF, baskets).orElse(List.of());
        Map<String, Object> arguments = section.plainExcept("id", StudySchema.CUTOFF.name());
        return provider(section, catalog::method, Defaults.METHODS.get(0))
                .filter(method -> argumentsAreSound(section, method, arguments))
                .map(method -> new Candidate(label, MethodSpec.of(method, arguments), cutoffs));
    }

    private static <P extends Plugin> Optional<P> provider(
            Entries section, Function<String, Installed<P>> lookUp, String example) {
        return section.require("id", example)
                .text("id")
                .flatMap(id -> section.attempt(() -> {
                    try {
                        return lookUp.apply(id).plugin();
                    } catch (InvalidInputException e) {
                        throw e.under("id");
                    }
                }));
    }

    /** Checks each value on its own first, so that a list of the wrong length is found beside other mistakes. */
    private boolean argumentsAreSound(Entries section, Plugin plugin, Map<String, Object> arguments) {
        List<Parameter<?>> declared = plugin.descriptor().parameters();
        long faults = declared.stream()
                .filter(parameter -> baskets.isPresent() && arguments.containsKey(parameter.name()))
                .filter(parameter -> section.each(parameter, baskets).isEmpty())
                .count();
        return section.attempt(() -> Arguments.of(declared, arguments)).isPresent() && faults == 0;
    }
}
