package org.epdinspect.service.mes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.epdinspect.service.testing.Product;
import org.epdinspect.service.testing.Programs;
import org.epdinspect.service.testing.RunningServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the shell blocks of the manual's walk-through, and holds their output against the lines marked {@code #>}. */
class WalkThroughIT {
    @Test
    void theManualsCallsPrintWhatItSays(@TempDir Path folder) throws IOException {
        Programs.require("curl");
        Programs.require("jq");
        String manual = Files.readString(Product.ROOT.resolve("docs/mes.md"));
        String section = manual.substring(manual.indexOf("## Walk-through")).split("\n## ", 2)[0];
        List<String> blocks = Pattern.compile("(?s)```sh\n(.*?)```")
                .matcher(section)
                .results()
                .map(block -> block.group(1))
                .toList();
        // The first block starts a server, and the shared one stands in for it.
        String script = String.join("", blocks.subList(1, blocks.size()));
        List<String> promised = script.lines()
                .filter(line -> line.startsWith("#> "))
                .map(line -> line.substring(3))
                .toList();

        ProcessBuilder shell = Product.command()
                .command("bash", "-euo", "pipefail", "-c", script)
                .directory(folder.toFile());
        shell.environment().put("PATH", Product.ROOT.resolve("bin") + ":" + System.getenv("PATH"));
        shell.environment().put("DATA", RunningServer.shared().data().toString());
        shell.environment().put("API", RunningServer.shared().address() + "/api/v1");
        shell.environment().put("no_proxy", "*");
        Product.Run run = Product.run(shell);

        assertThat(run.exitCode()).as(run.out() + run.err()).isZero();
        assertThat(run.out().lines().toList()).hasSizeGreaterThan(8).isEqualTo(promised);
    }
}
