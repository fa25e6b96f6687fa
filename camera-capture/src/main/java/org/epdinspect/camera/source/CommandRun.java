package org.epdinspect.camera.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.text.Text;

/** One run of a capture command. It has a new, private folder, so nothing in there can be left from an earlier run. */
final class CommandRun implements AutoCloseable {
    static final String MISSING = "camera-command-missing";

    private static final String PICTURE = "picture";
    private static final int QUOTED_BYTES = 600;

    private final CommandSettings settings;
    private final Path folder;
    private final Path stdout;
    private final Path stderr;

    CommandRun(CommandSettings settings) throws IOException {
        this.settings = settings;
        this.folder = Files.createTempDirectory("epd-capture-");
        this.stdout = folder.resolve("stdout");
        this.stderr = folder.resolve("stderr");
    }

    /** Returns once the program has ended with status 0. */
    void execute() throws IOException {
        Process process = start();
        try {
            process.getOutputStream().close();
            if (!process.waitFor(settings.timeout().toNanos(), TimeUnit.NANOSECONDS)) {
                double seconds = CameraFaults.seconds(settings.timeout());
                throw fault("camera-timeout", Text.of("did not end within {0} s", "在 {0} 秒内没有结束", seconds));
            }
        } catch (InterruptedException stopped) {
            throw CameraFaults.interrupted();
        } finally {
            kill(process);
        }
        if (process.exitValue() != 0) {
            throw fault("camera-command-failed", Text.of("ended with status {0}", "以状态 {0} 结束", process.exitValue()));
        }
    }

    /** Where the picture should be. */
    Optional<Path> output() throws IOException {
        if (settings.outputFile() != null) {
            return Optional.of(settings.outputFile()).filter(Files::isRegularFile);
        }
        if (!CommandSettings.namesOutput(settings.arguments())) {
            return Optional.of(stdout);
        }
        // A tool may add an extension or a number, or write a file of metadata beside the picture.
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().startsWith(PICTURE))
                    .max(Comparator.comparingLong(file -> file.toFile().length()));
        }
    }

    /** A fault that quotes the end of what the program wrote to standard error. */
    StationFault fault(String code, Text problem) throws IOException {
        return new StationFault(
                code,
                cause(program(), problem, stderr),
                new Text(
                        "Check the camera's cable, and try the command from the settings in a terminal.",
                        "请检查相机线缆，并在终端中试运行设置里的命令。"));
    }

    static Text cause(String program, Text problem, Path stderr) throws IOException {
        Text cause = Text.of("The capture command {0} {1}.", "拍摄命令 {0} {1}。", program, problem);
        String said = lastWords(stderr);
        return said.isEmpty() ? cause : Text.of("{0} It said: \"{1}\".", "{0}其输出为：“{1}”。", cause, said);
    }

    String program() {
        return settings.arguments().get(0);
    }

    @Override
    public void close() throws IOException {
        delete(folder);
    }

    static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        }
    }

    private Process start() {
        String output = folder.resolve(PICTURE).toString();
        List<String> command = settings.arguments().stream()
                .map(argument -> argument.replace(CommandSettings.OUTPUT, output))
                .toList();
        try {
            return new ProcessBuilder(command)
                    .redirectOutput(stdout.toFile())
                    .redirectError(stderr.toFile())
                    .start();
        } catch (IOException cannotStart) {
            throw new StationFault(
                    MISSING,
                    Text.of(
                            "The capture command {0} cannot be started: {1}.",
                            "无法启动拍摄命令 {0}：{1}。", program(), String.valueOf(cannotStart.getMessage())),
                    new Text(
                            "Install it, or give its full path in the settings, with each argument as a list item of its own.",
                            "请安装该程序，或在设置中给出其完整路径，并将每个参数单列一项。"));
        }
    }

    /** The children are listed first, because they lose their parent with it. A wrapper's child holds the camera. */
    static void kill(Process process) {
        if (process.isAlive()) {
            List<ProcessHandle> children = process.descendants().toList();
            process.destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }

    private static String lastWords(Path stderr) throws IOException {
        try (InputStream in = Files.newInputStream(stderr)) {
            in.skipNBytes(Math.max(0, Files.size(stderr) - QUOTED_BYTES));
            return new String(in.readNBytes(QUOTED_BYTES), StandardCharsets.UTF_8)
                    .replaceAll("\\e\\[[0-9;]*m", "")
                    .replaceAll("[\\p{Cntrl}\\s]+", " ")
                    .strip();
        }
    }
}
