package org.epdinspect.service.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.epdinspect.service.settings.Release;
import org.epdinspect.service.testing.Product;
import org.epdinspect.service.testing.Programs;
import org.epdinspect.service.testing.RunningServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DebianPackageIT {
    private static final boolean IN_CI = System.getenv("CI") != null;
    private static final boolean ROOT = System.getProperty("user.name").equals("root");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"amd64, x86_64", "arm64, ARMv8"})
    void eachPackageIsUnder130MegabytesAndHoldsOnlyItsOwnOpenCv(String architecture, String opencv) throws IOException {
        Path deb = packageFor(architecture);
        assertThat(Files.size(deb)).isLessThan(130_000_000);
        assertThat(run("dpkg-deb", "--field", deb, "Architecture")).isEqualTo(architecture + "\n");

        run("dpkg-deb", "--extract", deb, folder);
        try (Stream<Path> files = Files.walk(folder);
                ZipFile jar = new ZipFile(files.filter(file -> file.toString().contains("org.openpnp.opencv"))
                        .findFirst()
                        .orElseThrow()
                        .toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.matches(".*\\.(so|dll|dylib)")))
                    .singleElement()
                    .asString()
                    .contains("/linux/" + opencv + "/");
        }
    }

    @Test
    void theRecordsOutlastAnUpgradeAndAPurge() {
        assumeTrue(ROOT || IN_CI, "mounting a throw-away root needs root");
        Programs.require("systemd-analyze");
        Path deb = packageFor(run("dpkg", "--print-architecture").strip());
        List<Object> line = new ArrayList<>(ROOT ? List.of() : List.of("sudo"));
        line.addAll(List.of("unshare", "--mount", "--pid", "--fork", "--kill-child", "bash"));
        line.addAll(List.of(
                Product.ROOT.resolve("inspection-service/src/test/resources/deb/life.sh"),
                deb,
                folder,
                RunningServer.freePort()));

        assertThat(run(line.toArray()).lines())
                .containsExactly(
                        "groups: epd gpio i2c spi video",
                        "data folder: epd 700",
                        "systemd-analyze: []",
                        "verdict: PASS",
                        "report: %PDF",
                        "stopped with: 143",
                        "files of others: 0",
                        "after the upgrade: 1 token",
                        "after the purge: 1 white picture");
    }

    private static Path packageFor(String architecture) {
        Path deb = Product.ROOT.resolve(
                "inspection-service/target/epd-inspect_" + Release.VERSION + "_" + architecture + ".deb");
        assumeTrue(Files.exists(deb) || IN_CI, "-Dquick builds no package");
        return deb;
    }

    private static String run(Object... line) {
        Programs.require("dpkg-deb");
        Product.Run run = Product.run(
                new ProcessBuilder(Stream.of(line).map(Object::toString).toList()));
        assertThat(run.exitCode()).as(run.out() + run.err()).isZero();
        return run.out();
    }
}
