package org.epdinspect.service.page;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.epdinspect.service.testing.Await;
import org.epdinspect.service.testing.Browser;
import org.epdinspect.service.testing.Product;

/** An {@code epd-inspect demo} process. */
final class DemoServer implements AutoCloseable {
    private static final Pattern LINK = Pattern.compile("(http://\\S+)/sign-in/demo\\S+(?=\\n)");

    private final Path log;
    private final Process process;

    DemoServer(Path folder) throws IOException {
        log = folder.resolve("demo.log");
        process = Product.command("demo", "--port", 0)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Await.until("the demo prints its link", () -> link().isPresent() || !process.isAlive());
    }

    /** Follows the printed link, and waits on the list until the last sample lot is there. */
    Browser enter() {
        MatchResult link = link().orElseThrow(() -> new AssertionError(output()));
        Browser browser = new Browser(link.group(1)).open(link.group()).open("/lots");
        browser.until(
                "the sample lots are made",
                () -> browser.texts("#lots:not([hx-get]) table").size() == 1);
        return browser;
    }

    String output() {
        try {
            return Files.readString(log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }

    private Optional<MatchResult> link() {
        return LINK.matcher(output()).results().findFirst();
    }
}
