package org.epdinspect.service.linkage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.epdinspect.service.testing.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** A library in the wrong version fails only when the missing method is first called, which may be on a factory's Pi. */
class ShippedJarsIT {
    @Test
    void theShippedJarsLinkAgainstEachOther() throws IOException {
        Linker linker = new Linker(jars(""));

        assertThat(linker.uses()).isGreaterThan(100_000);
        assertThat(linker.unresolved()).isEmpty();
    }

    @Test
    void aJnaWithoutAMethodThatPi4jCallsIsNoticed(@TempDir Path folder) throws IOException {
        ClassWriter memory = new ClassWriter(0);
        memory.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, "com/sun/jna/Memory", null, "java/lang/Object", null);
        Path older = folder.resolve("jna.jar");
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(older))) {
            jar.putNextEntry(new JarEntry("com/sun/jna/Memory.class"));
            jar.write(memory.toByteArray());
        }

        assertThat(new Linker(List.of(older, jars("pi4j-plugin-linuxfs").get(0))).unresolved())
                .anyMatch(line -> line.endsWith(" close()V"));
    }

    private static List<Path> jars(String named) throws IOException {
        try (Stream<Path> files = Files.walk(Product.ROOT.resolve("inspection-service/target/quarkus-app"))) {
            return files.filter(file -> file.getFileName().toString().matches(".*" + named + ".*\\.jar"))
                    // As the class loader does, take the classes that Quarkus rewrote before their originals.
                    .sorted(Comparator.comparing((Path file) -> !file.endsWith("transformed-bytecode.jar"))
                            .thenComparing(Comparator.naturalOrder()))
                    .toList();
        }
    }
}
