package org.epdinspect.service.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.epdinspect.rules.text.BadInput;

/** Where a station keeps everything. Naming a folder touches nothing; {@link #claim} creates it. */
public record DataFolder(Path root) {
    /** Raise it with each release that migrates the database or moves files, so that older releases keep out. */
    public static final int FORMAT = 2;

    public DataFolder {
        root = root.toAbsolutePath().normalize();
    }

    public Path settings() {
        return root.resolve("settings.yaml");
    }

    public Path profiles() {
        return root.resolve("profiles");
    }

    public Path calibrations() {
        return root.resolve("calibrations");
    }

    public Path pictures() {
        return root.resolve("pictures");
    }

    /** H2's files. */
    public Path database() {
        return root.resolve("database");
    }

    /** What matters only to the running process. A backup leaves it out. */
    public Path run() {
        return root.resolve("run");
    }

    public Path formatFile() {
        return root.resolve("format");
    }

    /** Refuses a folder that a newer release wrote, without touching it. */
    public void checkFormat() {
        if (!Files.exists(formatFile())) {
            return;
        }
        String format;
        try {
            format = Files.readString(formatFile()).strip();
        } catch (IOException e) {
            throw unusable(e);
        }
        if (!format.matches("\\d{1,9}")) {
            throw new BadInput(
                    "{0} is damaged: it should hold the folder's format number.",
                    "{0} 已损坏：其中应为数据目录的格式编号。", formatFile());
        }
        if (Integer.parseInt(format) > FORMAT) {
            throw new BadInput(
                    "{0} was written by a newer release (format {1}; this release reads up to {2}). Nothing was changed. Install that release.",
                    "{0} 由更新的版本写入（格式 {1}；此版本最高支持 {2}）。未做任何更改。请安装该版本。", root, format, FORMAT);
        }
    }

    /** Takes the folder for this process until the channel is closed. Empty if another process has it. */
    Optional<FileChannel> claim() {
        checkFormat();
        try {
            DurableFiles.createFolders(run());
            FileChannel channel = FileChannel.open(run().resolve("lock"), CREATE, WRITE);
            if (!lock(channel)) {
                channel.close();
                return Optional.empty();
            }
            if (!Files.exists(formatFile())
                    || Integer.parseInt(Files.readString(formatFile()).strip()) < FORMAT) {
                DurableFiles.write(formatFile(), (FORMAT + "\n").getBytes(UTF_8));
            }
            return Optional.of(channel);
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    /** The pictures may lie on a disk of their own; then it is the lesser of the two. */
    public long freeBytes() {
        try {
            long free = Files.getFileStore(root).getUsableSpace();
            return Files.exists(pictures())
                    ? Math.min(free, Files.getFileStore(pictures()).getUsableSpace())
                    : free;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean lock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    private BadInput unusable(IOException cause) {
        return new BadInput("The data folder {0} cannot be used: {1}", "无法使用数据目录 {0}：{1}", root, cause);
    }
}
