package org.epdinspect.service;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.epdinspect.service.testing.Product;
import org.junit.jupiter.api.Test;

/** Holds the service to the table of layers in docs/architecture.md, which it reads, so the two cannot drift apart. */
class LayersTest {
    private static final JavaClasses PRODUCT = ArchitectureTest.PRODUCT;
    private static final Pattern PACKAGE = Pattern.compile("`([a-z.*]+)`");

    /** Each layer's packages, from the top down. */
    private static List<List<String>> layers() throws IOException {
        return Files.readAllLines(Product.ROOT.resolve("docs/architecture.md")).stream()
                .dropWhile(line -> !line.startsWith("| Layer |"))
                .takeWhile(line -> line.startsWith("|"))
                .skip(2)
                .map(row -> PACKAGE.matcher(row.split("\\|", -1)[2])
                        .results()
                        .map(name -> name.group(1))
                        .toList())
                .toList();
    }

    private static String[] packages(Stream<String> names) {
        return names.map(name -> "org.epdinspect.service." + name).toArray(String[]::new);
    }

    @Test
    void everyPackageIsInALayer() throws IOException {
        classes()
                .that()
                .resideInAPackage("org.epdinspect.service..")
                .should()
                .resideInAnyPackage(packages(layers().stream().flatMap(List::stream)))
                .check(PRODUCT);
    }

    @Test
    void noLayerUsesOneAboveIt() throws IOException {
        List<List<String>> layers = layers();
        assertThat(layers).hasSizeGreaterThan(1);
        for (int i = 1; i < layers.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(layers.get(i).stream()))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(layers.stream().limit(i).flatMap(List::stream)))
                    .check(PRODUCT);
        }
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("org.epdinspect.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void lotsInspectionsAndTheStationHoldNoHttp() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(Stream.of("lot", "inspection", "station")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "jakarta.ws.rs..", "io.vertx..", "org.jboss.resteasy..", "org.epdinspect.service.http")
                .check(PRODUCT);
    }

    /** The features named here keep their routes, because moving those would make their classes public. */
    @Test
    void routesLieUnderApiAndPagesUnderPage() {
        classes()
                .that()
                .areAnnotatedWith(Path.class)
                .should()
                .resideInAnyPackage(packages(Stream.of(
                        "api",
                        "page..",
                        "proof",
                        "challenge",
                        "gauge",
                        "reliability",
                        "replay",
                        "guide",
                        "mes",
                        "plant",
                        "upload",
                        "report")))
                .check(PRODUCT);
    }
}
