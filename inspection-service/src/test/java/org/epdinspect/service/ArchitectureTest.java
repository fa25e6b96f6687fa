package org.epdinspect.service;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String SERVICE = "org.epdinspect.service..";
    static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("org.epdinspect");

    @Test
    void theThreeModulesInTheMiddleDoNotKnowEachOther() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("service")
                .definedBy(SERVICE)
                .layer("panel")
                .definedBy("org.epdinspect.panel..")
                .layer("camera")
                .definedBy("org.epdinspect.camera..")
                .layer("reports")
                .definedBy("org.epdinspect.reports..")
                .layer("rules")
                .definedBy("org.epdinspect.rules..")
                .whereLayer("service")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("panel")
                .mayOnlyBeAccessedByLayers("service")
                .whereLayer("camera")
                .mayOnlyBeAccessedByLayers("service")
                .whereLayer("reports")
                .mayOnlyBeAccessedByLayers("service")
                .ensureAllClassesAreContainedInArchitecture()
                .check(PRODUCT);
    }

    @Test
    void onlyTheServiceKnowsQuarkusAndTheDatabase() {
        noClasses()
                .that()
                .resideOutsideOfPackage(SERVICE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.quarkus..", "jakarta..", "org.hibernate..", "java.sql..")
                .check(PRODUCT);
    }

    @Test
    void theRulesUseOnlyTheJdkAndYaml() {
        classes()
                .that()
                .resideInAPackage("org.epdinspect.rules..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.epdinspect.rules..", "java..", "com.fasterxml.jackson..", "org.yaml..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void measuringKnowsNeitherVerdictsNorTheSimulator() {
        noClasses()
                .that()
                .resideInAPackage("org.epdinspect.camera..")
                .and()
                .resideOutsideOfPackage("org.epdinspect.camera.simulation..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.epdinspect.rules.verdict..", "org.epdinspect.camera.simulation..")
                .check(PRODUCT);
    }

    @Test
    void theDriversDoNotKnowTheEmulator() {
        noClasses()
                .that()
                .resideInAnyPackage("org.epdinspect.panel.driver..", "org.epdinspect.panel.pi..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.epdinspect.panel.emulator..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCameraModuleKnowsOpenCv() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.epdinspect.camera..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.opencv..")
                .check(PRODUCT);
    }
}
