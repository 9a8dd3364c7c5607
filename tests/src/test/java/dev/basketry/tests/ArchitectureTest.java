package dev.basketry.tests;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.basketry.core.Cancellation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The direction of the arrows between modules. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(
                    "dev.basketry.core",
                    "dev.basketry.engine",
                    "dev.basketry.designs",
                    "dev.basketry.methods",
                    "dev.basketry.data",
                    "dev.basketry.report",
                    "dev.basketry.tasks",
                    "dev.basketry.server",
                    "dev.basketry.runner",
                    "dev.basketry.testkit");

    @Test
    void eachLayerStandsOnlyOnThoseBelowIt() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("core")
                .definedBy("dev.basketry.core..")
                .layer("engine")
                .definedBy("dev.basketry.engine..")
                .layer("plug-ins")
                .definedBy("dev.basketry.designs..", "dev.basketry.methods..")
                .layer("data")
                .definedBy("dev.basketry.data..")
                .layer("report")
                .definedBy("dev.basketry.report..")
                .layer("tasks")
                .definedBy("dev.basketry.tasks..")
                .layer("front ends")
                .definedBy("dev.basketry.runner..", "dev.basketry.server..")
                .layer("testkit")
                .definedBy("dev.basketry.testkit..")
                .whereLayer("core")
                .mayNotAccessAnyLayer()
                .whereLayer("engine")
                .mayOnlyAccessLayers("core")
                .whereLayer("plug-ins")
                .mayOnlyAccessLayers("core")
                .whereLayer("testkit")
                .mayOnlyAccessLayers("core")
                .whereLayer("data")
                .mayOnlyAccessLayers("core", "engine")
                .whereLayer("report")
                .mayOnlyAccessLayers("core")
                .whereLayer("tasks")
                .mayOnlyAccessLayers("core", "engine", "data", "report")
                .whereLayer("front ends")
                .mayOnlyAccessLayers("core", "engine", "data", "report", "tasks")
                .check(PRODUCT);
    }

    /** What an outside author can reach is what a module exports to everyone. */
    @ParameterizedTest
    @ValueSource(strings = {"methods.mcmc.calibrated", "methods.averaging.pruning", "designs.predictive"})
    void theRivalsUseTheExportedApiAlone(String rival) throws IOException {
        List<String> allowed = new ArrayList<>(List.of("dev.basketry." + rival, "java..", "org.jspecify..", ""));
        for (String module : List.of("core", "methods-mcmc")) {
            allowed.addAll(exported(module));
        }
        classes()
                .that()
                .resideInAPackage("dev.basketry." + rival)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed.toArray(String[]::new))
                .check(PRODUCT);
    }

    @Test
    void methodModulesDoNotKnowEachOther() {
        slices().matching("dev.basketry.methods.(*)..")
                .should()
                .notDependOnEachOther()
                .check(PRODUCT);
    }

    @Test
    void theEngineAndThePluginsKnowNeitherGuiceNorFiles() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "dev.basketry.data..",
                        "dev.basketry.report..",
                        "dev.basketry.runner..",
                        "dev.basketry.server..",
                        "dev.basketry.tasks..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "com.google.inject..", "picocli..", "org.snakeyaml..", "com.fasterxml..", "java.nio.file..")
                .check(PRODUCT);
    }

    @Test
    void coreStartsNoThreads() {
        noClasses()
                .that()
                .resideInAPackage("dev.basketry.core..")
                .and()
                .doNotBelongToAnyOf(Cancellation.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Thread.class, Executors.class, ExecutorService.class)
                .check(PRODUCT);
    }

    @Test
    void tasksKnowNoTerminalAndEndNoJvm() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.basketry.tasks..", "dev.basketry.data..", "dev.basketry.report..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .orShould()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(PRODUCT);
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("dev.basketry.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    /** So a program that embeds the engine can do all that a task does. */
    @Test
    void nothingAboveTheEngineUsesMoreThanItExports() throws IOException {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.basketry.engine..")
                .should()
                .dependOnClassesThat(resideInAPackage("dev.basketry.engine..")
                        .and(resideOutsideOfPackages(exported("engine").toArray(String[]::new))))
                .check(PRODUCT);
    }

    private static List<String> exported(String module) throws IOException {
        return Pattern.compile("exports ([\\w.]+);")
                .matcher(Files.readString(Basketry.ROOT.resolve(module + "/src/main/java/module-info.java")))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    /** They name an option as a value, which each front end spells in its own way. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "core",
                "engine",
                "designs",
                "methods-localpp",
                "methods-jsd",
                "methods-mcmc",
                "methods-averaging",
                "data"
            })
    void noLowerLayerNamesAFlag(String module) throws IOException {
        try (Stream<Path> files = Files.walk(Basketry.ROOT.resolve(module + "/src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readString(file))
                        .as("%s", file)
                        .doesNotContainPattern("\"[^\"\n]*(?<![\\w-])--[a-z]{2}");
            }
        }
    }

    @Test
    void frontEndsComputeNothing() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.basketry.runner..", "dev.basketry.server..")
                .should()
                .dependOnClassesThat(resideInAPackage("dev.basketry.engine.*..")
                        .and(resideOutsideOfPackages("..engine.work..", "..engine.study.."))
                        .and(not(assignableTo(Throwable.class))))
                .check(PRODUCT);
    }
}
