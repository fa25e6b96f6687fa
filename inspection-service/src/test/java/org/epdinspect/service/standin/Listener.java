package org.epdinspect.service.standin;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.epdinspect.service.cycle.Daemons;

/** Serves a socket in the file system, one connection a thread. */
final class Listener implements AutoCloseable {
    interface Service {
        void serve(InputStream in, OutputStream out) throws IOException;
    }

    private final ServerSocketChannel server;

    Listener(Path file, Service service) throws IOException {
        server = ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(UnixDomainSocketAddress.of(file));
        Daemons.named("stand-in").newThread(() -> accept(service)).start();
    }

    /** Copies one of the stand-in's files out of the test resources. */
    static Path unpack(String name, Path folder) throws IOException {
        try (InputStream in = Listener.class.getResourceAsStream("/stand-in/" + name)) {
            Path file = Files.write(Files.createDirectories(folder).resolve(name), in.readAllBytes());
            return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
        }
    }

    private void accept(Service service) {
        try {
            while (true) {
                SocketChannel client = server.accept();
                Daemons.named("stand-in")
                        .newThread(() -> serve(client, service))
                        .start();
            }
        } catch (IOException closed) {
            // The test has ended.
        }
    }

    private static void serve(SocketChannel client, Service service) {
        try (client) {
            service.serve(new BufferedInputStream(Channels.newInputStream(client)), Channels.newOutputStream(client));
        } catch (IOException gone) {
            // The program has ended.
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
