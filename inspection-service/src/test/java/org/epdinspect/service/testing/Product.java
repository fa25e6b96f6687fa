package org.epdinspect.service.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs the packaged product through {@code bin/epd-inspect}. */
public final class Product {
    public static final Path ROOT = Path.of(System.getProperty("project.root"));

    public record Run(int exitCode, String out, String err) {}

    private Product() {}

    public static Run run(Object... arguments) {
        return run(command(arguments));
    }

    public static Run run(ProcessBuilder command) {
        try {
            Path out = Files.createTempFile("epd-out", null);
            Path err = Files.createTempFile("epd-err", null);
            Process process = command.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                assertThat(process.waitFor(5, TimeUnit.MINUTES))
                        .as("%s ends", command.command())
                        .isTrue();
                return new Run(process.exitValue(), Files.readString(out, UTF_8), Files.readString(err, UTF_8));
            } finally {
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    public static ProcessBuilder command(Object... arguments) {
        List<String> line =
                new ArrayList<>(List.of(ROOT.resolve("bin/epd-inspect").toString()));
        for (Object argument : arguments) {
            line.add(argument.toString());
        }
        ProcessBuilder builder = new ProcessBuilder(line);
        builder.environment().put("EPD_INSPECT_NO_BUILD", "1");
        // A short-lived process starts sooner without the optimising compiler. Benchmarks keep it.
        if (Boolean.getBoolean("short.lived")) {
            builder.environment()
                    .put("EPD_INSPECT_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=256m");
        }
        return builder;
    }
}
