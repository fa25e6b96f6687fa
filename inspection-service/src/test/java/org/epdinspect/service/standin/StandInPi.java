package org.epdinspect.service.standin;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.epdinspect.panel.emulator.EmulatedModule;
import org.epdinspect.panel.pi.Ina;
import org.epdinspect.panel.pi.SensorWiring;
import org.epdinspect.panel.pi.Socket;
import org.epdinspect.rules.display.Frame;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.service.nest.NestPlan;
import org.epdinspect.service.testing.Product;
import org.epdinspect.service.testing.Programs;

/**
 * A Raspberry Pi as far as the packaged product can tell. It runs on an ARM64 JVM, through the real Pi4J, JNA, libgpiod
 * and OpenCV, and only the system calls to the Pi's devices are answered by emulators.
 */
final class StandInPi implements AutoCloseable {
    final Kernel kernel = new Kernel();
    private final Path home;
    private final Map<String, String> runtime;
    private final Listener listener;
    private final Map<Integer, EmulatedModule> modules = new ConcurrentHashMap<>();

    /** A {@link StandInCamera} in the same folder is this Pi's camera. */
    static StandInPi arm64(Path home) throws IOException {
        String cache = requireNonNullElse(System.getenv("XDG_CACHE_HOME"), System.getenv("HOME") + "/.cache");
        Path root = Path.of(cache, "epd-inspect", "arm64");
        Programs.require("qemu-aarch64-static");
        assumeTrue(
                Files.isDirectory(root) || System.getenv("CI") != null,
                "Run .ci/arm64-java for the ARM64 Java runtime");
        return new StandInPi(home, "aarch64-linux-gnu-gcc", "devices.c", Map.of("STAND_IN_ROOT", root.toString()));
    }

    /** On this computer's own JVM, for timing. It has no I2C, and no libgpiod under Pi4J. */
    static StandInPi atFullSpeed(Path home) throws IOException {
        return new StandInPi(
                home,
                "gcc",
                "native-lines.c",
                Map.of("STAND_IN_NATIVE_JAVA", System.getProperty("java.home") + "/bin/java"));
    }

    private StandInPi(Path home, String compiler, String source, Map<String, String> runtime) throws IOException {
        this.home = home;
        this.runtime = runtime;
        Listener.unpack("devices.c", home);
        String headers = "-I" + System.getProperty("java.home") + "/include";
        Product.Run compiled = Product.run(new ProcessBuilder(
                Programs.require(compiler).toString(),
                "-shared",
                "-fPIC",
                "-O1",
                "-Wall",
                "-Werror",
                headers,
                headers + "/linux",
                "-o",
                home.resolve("devices.so").toString(),
                Listener.unpack(source, home).toString()));
        assertThat(compiled.exitCode()).as(compiled.err()).isZero();
        Listener.unpack("java", home.resolve("bin"));
        this.listener = new Listener(home.resolve("kernel.socket"), kernel);
    }

    /** Makes a command of {@link Product} run on this Pi. */
    ProcessBuilder host(ProcessBuilder command) {
        Map<String, String> environment = command.environment();
        environment.put("JAVA_HOME", home.toString());
        environment.putAll(runtime);
        environment.put("STAND_IN_KERNEL", home.resolve("kernel.socket").toString());
        environment.merge("PATH", home.toString(), (path, own) -> own + File.pathSeparator + path);
        return command;
    }

    /** A module in real time, with the sensor that the nest has in its supply. */
    Socket seat(NestPlan nest, Profile profile) {
        EmulatedModule module = new EmulatedModule(profile, 1, 1);
        SensorWiring sensor = nest.sensor();
        if (sensor != null) {
            modules.put(sensor.address(), module);
            kernel.sensors.computeIfAbsent(
                    sensor.address(),
                    address -> new Ina(
                            sensor.type(),
                            sensor.shuntOhms(),
                            () -> modules.get(address).read()));
        }
        return kernel.pi.seat(module, profile, nest.wiring());
    }

    /** The pattern that stands on a module's glass, if it is one of the profile's to the last pixel. */
    static TestPattern shownOn(Socket socket, Profile profile) {
        Frame glass = socket.module.glass().current();
        return profile.patterns().stream()
                .filter(pattern -> profile.frame(pattern).equals(glass))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
