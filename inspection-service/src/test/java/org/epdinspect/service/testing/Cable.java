package org.epdinspect.service.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A link to a port on loopback that a test can cut or silence. */
public final class Cable implements AutoCloseable {
    private final ServerSocket entry;
    private final int targetPort;
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private volatile boolean cut;
    private volatile boolean silent;
    private volatile boolean lost;

    public Cable(int targetPort) {
        this.targetPort = targetPort;
        try {
            entry = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        inBackground(this::accept);
    }

    public String address() {
        return "http://127.0.0.1:" + entry.getLocalPort();
    }

    public void cut() {
        cut = true;
        sockets.forEach(Cable::drop);
    }

    public int port() {
        return entry.getLocalPort();
    }

    /** Connections stay open, and what is sent is lost. */
    public void silence() {
        lost = false;
        silent = true;
    }

    public void awaitLoss() {
        Await.until("something is lost", () -> lost);
    }

    public void mend() {
        silent = false;
        cut = false;
    }

    @Override
    public void close() throws IOException {
        cut();
        entry.close();
    }

    private void accept() {
        while (!entry.isClosed()) {
            try {
                join(entry.accept());
            } catch (IOException closed) {
                return;
            }
        }
    }

    private void join(Socket near) {
        try {
            Socket far = new Socket(InetAddress.getLoopbackAddress(), targetPort);
            sockets.addAll(List.of(near, far));
            if (cut) {
                drop(near);
                drop(far);
            }
            inBackground(() -> carry(near, far));
            inBackground(() -> carry(far, near));
        } catch (IOException refused) {
            drop(near);
        }
    }

    private void carry(Socket from, Socket to) {
        try (from;
                to) {
            byte[] buffer = new byte[1 << 16];
            for (int count; (count = from.getInputStream().read(buffer)) >= 0; ) {
                if (!silent) {
                    to.getOutputStream().write(buffer, 0, count);
                } else {
                    lost = true;
                }
            }
        } catch (IOException dropped) {
            // Both ends are closed, which is all that a cut cable does.
        }
        sockets.remove(from);
    }

    private static void drop(Socket socket) {
        try {
            socket.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "cable");
        thread.setDaemon(true);
        thread.start();
    }
}
