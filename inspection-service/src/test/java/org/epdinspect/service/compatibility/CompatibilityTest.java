package org.epdinspect.service.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CompatibilityTest {
    private static final String RELEASES = "org.epdinspect.service.compatibility.Released#all";
    private static final List<Class<?>> PRODUCT = PublicClasses.product();

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(RELEASES)
    void aProgramWrittenAgainstAReleaseStillCompilesAndLinks(Released release) throws IOException {
        assertThat(PublicClasses.breaks(release.classes(), PublicClasses.write(PRODUCT, folder.resolve("now.jar"))))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void everyCommandFlagAndRouteRemainsAndNeedsNothingNew(Released release) throws IOException {
        assertThat(Calls.breaks(Set.copyOf(Files.readAllLines(release.calls())), Calls.of(PRODUCT)))
                .isEmpty();
    }

    @Test
    void aNewPublicTypeIsMarkedInternal() throws IOException {
        Set<String> released = new HashSet<>();
        for (Released release : Released.all()) {
            released.addAll(PublicClasses.names(release.classes()));
        }
        assertThat(PRODUCT.stream()
                        .filter(PublicClasses::isPromised)
                        .map(Class::getName)
                        .filter(name -> !released.contains(name)))
                .as("public types without @Internal, which every later release would have to keep")
                .isEmpty();
    }

    @Test
    void aLostClassIsNoticed() throws IOException {
        List<Class<?>> fewer = PRODUCT.stream()
                .filter(type -> !type.getSimpleName().equals("Judge"))
                .toList();
        assertThat(PublicClasses.breaks(
                        Released.all().get(0).classes(), PublicClasses.write(fewer, folder.resolve("now.jar"))))
                .contains("REMOVED CLASS", "org.epdinspect.rules.verdict.Judge");
    }

    @Test
    void aLostFlagAndANewlyRequiredFieldAreNoticed() {
        assertThat(Calls.breaks(
                        Set.of("run", "run : --json", "POST /lots"),
                        Set.of(
                                "run",
                                "POST /lots",
                                "needs POST /lots : order",
                                "needs POST /lots : plan.level",
                                "needs POST /voids : reason")))
                .containsExactly("gone: run : --json", "new: needs POST /lots : order");
    }
}
