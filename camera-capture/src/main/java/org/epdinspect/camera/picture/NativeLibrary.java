package org.epdinspect.camera.picture;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import java.util.Set;
import org.opencv.core.Core;

/**
 * Unpacks OpenCV's library once into the user's cache. The loader that comes with OpenCV writes 65 MB to the temporary
 * folder on every start, and leaves it there when the process is killed.
 */
final class NativeLibrary {
    private static final String FILE = System.mapLibraryName(Core.NATIVE_LIBRARY_NAME);

    private NativeLibrary() {}

    static void load() {
        URL packed = packed();
        try {
            System.load(cached(packed, cacheFolder()).toString());
        } catch (IOException | UnsatisfiedLinkError noUsableCache) {
            loadAndDelete(packed);
        }
    }

    static URL packed() {
        URL packed = Core.class.getResource("/nu/pattern/opencv/" + system() + "/" + processor() + "/" + FILE);
        if (packed == null) {
            throw new IllegalStateException("OpenCV has no library for " + system() + " on " + processor());
        }
        return packed;
    }

    /** The library in the folder, unpacked first if it is absent or cut short. */
    static Path cached(URL packed, Path folder) throws IOException {
        createPrivate(folder);
        Path library = folder.resolve(FILE);
        long size = packed.openConnection().getContentLengthLong();
        try (FileChannel lock =
                FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            if (!Files.isRegularFile(library) || (size > 0 && Files.size(library) != size)) {
                Path partial = folder.resolve("partial");
                unpack(packed, partial);
                try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                    written.force(true);
                }
                Files.move(partial, library, StandardCopyOption.ATOMIC_MOVE);
            }
        }
        return library.toAbsolutePath();
    }

    /** Code is loaded from this folder, so nobody else may be able to write to it. */
    private static void createPrivate(Path folder) throws IOException {
        if (!FileSystems.getDefault().supportedFileAttributeViews().contains("posix")) {
            Files.createDirectories(folder);
            return;
        }
        Set<PosixFilePermission> ownerOnly = PosixFilePermissions.fromString("rwx------");
        Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(ownerOnly));
        if (!ownerOnly.containsAll(Files.getPosixFilePermissions(folder))
                || !Files.getOwner(folder).getName().equals(System.getProperty("user.name"))) {
            throw new IOException(folder + " is open to other users");
        }
    }

    /** Without a cache: a loaded library stays mapped after its file is gone, so nothing is left behind. */
    private static void loadAndDelete(URL packed) {
        try {
            Path folder = Files.createTempDirectory("epd-inspect-opencv");
            Path library = folder.resolve(FILE);
            try {
                unpack(packed, library);
                System.load(library.toAbsolutePath().toString());
            } finally {
                if (!library.toFile().delete() || !folder.toFile().delete()) {
                    folder.toFile().deleteOnExit();
                    library.toFile().deleteOnExit();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("OpenCV's library cannot be unpacked", e);
        }
    }

    private static void unpack(URL packed, Path file) throws IOException {
        try (InputStream in = packed.openStream()) {
            Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private static Path cacheFolder() throws IOException {
        String cacheHome = System.getenv("XDG_CACHE_HOME");
        Path root = cacheHome == null || cacheHome.isBlank()
                ? Path.of(System.getProperty("user.home"), ".cache")
                : Path.of(cacheHome);
        if (!root.isAbsolute()) {
            throw new IOException("The user has no home folder");
        }
        return root.resolve("epd-inspect").resolve("opencv-" + Core.VERSION + "-" + processor());
    }

    private static String system() {
        String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        return name.startsWith("mac") ? "osx" : name.startsWith("windows") ? "windows" : name;
    }

    private static String processor() {
        String name = System.getProperty("os.arch");
        return switch (name) {
            case "amd64", "x86_64" -> "x86_64";
            case "aarch64", "arm64" -> "ARMv8";
            case "arm" -> "ARMv7";
            default -> name;
        };
    }
}
