package org.epdinspect.camera.source;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.epdinspect.rules.text.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * A program that takes one still picture. No shell reads the arguments, so they need no quoting.
 *
 * @param arguments the program, then its arguments. In them {@code {output}} stands for a new file's path without its
 *     extension, as in {@code {output}.jpg}. Without it, and without an output file, the picture is the program's
 *     standard output
 * @param outputFile for a program that always writes to the same file
 * @param timeout after this the program and its children are killed
 */
public record CommandSettings(
        List<String> arguments, @Nullable Path outputFile, Duration timeout) {
    public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(15);
    static final String OUTPUT = "{output}";

    public CommandSettings {
        arguments = List.copyOf(arguments);
        if (arguments.isEmpty() || arguments.get(0).isBlank()) {
            throw new BadInput("The camera's command names no program.", "相机命令未指定程序。");
        }
        if (outputFile != null && namesOutput(arguments)) {
            throw new BadInput(
                    "The camera's command has both {0} and an output file. Keep one of them.",
                    "相机命令同时含有 {0} 和输出文件，请只保留其一。", OUTPUT);
        }
        Ranges.requireTimeout(timeout);
    }

    public static CommandSettings of(List<String> arguments) {
        return new CommandSettings(arguments, null, DEFAULT_TIMEOUT);
    }

    static boolean namesOutput(List<String> arguments) {
        return arguments.stream().anyMatch(argument -> argument.contains(OUTPUT));
    }
}
