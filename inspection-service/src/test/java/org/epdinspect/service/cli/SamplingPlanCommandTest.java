package org.epdinspect.service.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class SamplingPlanCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @ParameterizedTest
    @CsvSource({
        "--lot-size 560 --aql 1.0, 80, 2",
        "--lot-size 560 --aql 1 --severity tightened, 80, 1",
        "--lot-size 560 --aql 1 --level III, 125, 3",
        "--lot-size 20 --aql 0.4, 20, 0"
    })
    void printsThePlan(String arguments, int sampleSize, int accept) {
        assertThat(run(arguments + " --json")).isZero();
        assertThat(out.toString())
                .contains("\"sampleSize\":%d,\"accept\":%d,\"reject\":%d".formatted(sampleSize, accept, accept + 1));
    }

    @ParameterizedTest
    @CsvSource({
        "--lot-size 0 --aql 1, at least 1",
        "--lot-size 9 --aql 0.3, Choose one of",
        "--lot-size 9 --aql NaN, Choose one of",
        "--lot-size 9, --aql"
    })
    void aWrongCallExitsWithTwo(String arguments, String cause) {
        assertThat(run(arguments)).isEqualTo(2);
        assertThat(err.toString()).contains(cause);
        assertThat(out.toString()).isEmpty();
    }

    private int run(String arguments) {
        CommandLine command =
                Main.commandLine().setOut(new PrintWriter(out, true)).setErr(new PrintWriter(err, true));
        return command.execute(("sampling-plan " + arguments).split(" ", -1));
    }
}
