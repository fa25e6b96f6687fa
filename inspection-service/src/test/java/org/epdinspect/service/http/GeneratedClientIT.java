package org.epdinspect.service.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.testing.Product;
import org.epdinspect.service.testing.RunningServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** openapi-generator's default Java client, which refuses any answer with a missing or an unknown field. */
class GeneratedClientIT {
    private static final Path TOOLS = Product.ROOT.resolve("inspection-service/target/openapi-client");
    private static final Path GENERATOR = TOOLS.resolve("openapi-generator-cli.jar");
    private static final Path PROGRAM =
            Product.ROOT.resolve("inspection-service/src/test/resources/client/RunLot.java");

    @TempDir
    private Path folder;

    @Test
    void theSchemaIsValidAndItsClientRunsALot() throws IOException {
        assumeTrue(Files.exists(GENERATOR) || System.getenv("CI") != null, "./mvnw verify fetches the generator");
        RunningServer server = RunningServer.shared();
        Files.write(
                folder.resolve("api.json"),
                server.as(Role.ADMIN).get("/q/openapi?format=json").expect(200).bytes());

        assertThat(java("-jar", GENERATOR, "validate", "-i", "api.json")).contains("No validation issues detected");
        java(
                "-jar",
                GENERATOR,
                "generate",
                "-i",
                "api.json",
                "-g",
                "java",
                "-o",
                "client",
                "-p",
                "useJakartaEe=true,openApiNullable=false",
                "--global-property",
                "apiDocs=false,modelDocs=false,apiTests=false,modelTests=false");

        String libraries;
        try (Stream<Path> jars = Files.list(TOOLS)) {
            libraries = jars.filter(jar -> !jar.equals(GENERATOR))
                            .map(Path::toString)
                            .collect(Collectors.joining(File.pathSeparator))
                    + File.pathSeparator
                    + System.getProperty("java.class.path");
        }
        try (Stream<Path> files = Files.walk(folder.resolve("client/src/main/java"))) {
            Files.write(
                    folder.resolve("sources"),
                    files.filter(Files::isRegularFile)
                            .map(file -> folder.relativize(file).toString())
                            .toList());
        }
        java(
                "com.sun.tools.javac.Main",
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-d",
                "classes",
                "-cp",
                libraries,
                "@sources",
                PROGRAM);

        assertThat(java(
                                "-cp",
                                "classes" + File.pathSeparator + libraries,
                                "RunLot",
                                server.address(),
                                server.token(Role.ADMIN))
                        .lines())
                .containsExactly(
                        "listed 2",
                        "G1-CLEAN PASS",
                        "G2-DEAD-ROW FAIL",
                        "judged again REVIEW",
                        "409 lot-not-acceptable",
                        "lot rejected after 2 units",
                        "events [inspection.completed, inspection.completed, lot.disposed]",
                        "files %PDF PK svg",
                        "every list was read");
    }

    private String java(Object... arguments) {
        List<String> line = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Djava.io.tmpdir=" + folder));
        Stream.of(arguments).map(Object::toString).forEach(line::add);
        Product.Run run = Product.run(new ProcessBuilder(line).directory(folder.toFile()));
        assertThat(run.exitCode()).as(run.err() + run.out()).isZero();
        return run.out();
    }
}
