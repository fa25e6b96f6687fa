package org.epdinspect.service.storage;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.READ;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;

/** File operations that are on disk when they return. */
public final class DurableFiles {
    /** Writes and flushes a file's content, and leaves the stream open. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private DurableFiles() {}

    /** Replaces a file as a whole: after a power cut it holds the old content or the new. Only its owner can read it. */
    public static void write(Path file, byte[] content) throws IOException {
        stream(file, out -> out.write(content));
    }

    /** The same, for content too large to hold in memory. */
    public static void stream(Path file, Content content) throws IOException {
        Path folder = parentOf(file);
        createFolders(folder);
        Path draft = Files.createTempFile(folder, ".draft", null);
        try {
            try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
                content.writeTo(out);
                out.getFD().sync();
            }
            Files.move(draft, file, ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
        sync(folder);
    }

    /** A new folder exists after a power cut only if its parent was synced. */
    public static void createFolders(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Path parent = parentOf(folder);
            createFolders(parent);
            Files.createDirectories(folder);
            sync(parent);
        }
    }

    /** Syncs a file or a folder. */
    public static void sync(Path path) throws IOException {
        // An interrupt would close the channel, and an aborted cycle must still be stored.
        boolean interrupted = Thread.interrupted();
        try (FileChannel channel = FileChannel.open(path, READ)) {
            channel.force(true);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    public static void deleteTree(Path root) throws IOException {
        if (Files.exists(root)) {
            try (Stream<Path> paths = Files.walk(root)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(path);
                }
            }
        }
    }

    public static Path parentOf(Path path) {
        return Objects.requireNonNull(path.toAbsolutePath().getParent());
    }
}
