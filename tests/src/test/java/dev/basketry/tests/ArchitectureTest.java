package dev.basketry.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;

/** The direction of the arrows between modules. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(
                    "dev.basketry.core",
                    "dev.basketry.engine",
                    "dev.basketry.designs",
                    "dev.basketry.methods",
                    "dev.basketry.runner",
                    "dev.basketry.testkit");

    @Test
    void everyModuleStandsOnCoreAndTheRunnerOnTheEngineToo() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("core")
                .definedBy("dev.basketry.core..")
                .layer("engine")
                .definedBy("dev.basketry.engine..")
                .layer("plug-ins")
                .definedBy("dev.basketry.designs..", "dev.basketry.methods..")
                .layer("runner")
                .definedBy("dev.basketry.runner..")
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
                .whereLayer("runner")
                .mayOnlyAccessLayers("core", "engine")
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
    void onlyTheRunnerKnowsGuiceAndFileFormats() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.basketry.runner..")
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
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Thread.class, Executors.class, ExecutorService.class)
                .check(PRODUCT);
    }
}
