package org.epdinspect.panel.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.epdinspect.rules.SharedFiles;
import org.epdinspect.rules.display.Frame;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.profile.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Another maker's driver must get its picture too, so that our driver and emulator cannot share a mistake. */
class TraceTest {
    @ParameterizedTest
    @CsvSource({
        "epd2in13, WAVESHARE-2.13-V1, bw_122x250.pbm",
        "epd2in13_V4, DEPG0213BNS800F41, bw_122x250.pbm",
        "epd2in13b_V4, OKRA0213RWS800F41, bwr_122x250.ppm"
    })
    void recordedTraceShowsItsPicture(String trace, String model, String picture) throws Exception {
        EmulatedModule module = replay(model, trace);

        assertThat(module.glass().current()).isEqualTo(picture(picture));
        assertThat(module.asleep()).isTrue();
    }

    /** That driver starts at the last row of a window one row too long, so its rows from 2 on land two rows up. */
    @Test
    void traceThatStartsAtByteOneMeetsTheGlassAtSourceEight() throws Exception {
        Frame shown = replay("OKRA0266BNS800F34", "epd2in66").glass().current();
        Frame sent = picture("bw_152x296.pbm");

        assertThat(new Frame(152, 294, shown::inkAt))
                .isEqualTo(new Frame(152, 294, (column, row) -> sent.inkAt(column, row + 2)));
    }

    private static EmulatedModule replay(String model, String trace) throws Exception {
        return play(model, Files.readAllLines(SharedFiles.resolve("traces/" + trace + ".trace")));
    }

    static EmulatedModule play(String model, List<String> lines) throws InterruptedException {
        EmulatedModule module = new EmulatedModule(Profiles.builtIn().get(model), 1, 0);
        module.powerOn(4_000_000);
        for (String line : lines) {
            if (line.equals("RESET")) {
                module.holdReset(true);
                module.holdReset(false);
                // Traces leave out delays; their driver pauses for 20 ms or more here.
                module.time().sleep(Duration.ofMillis(20));
            } else if (line.equals("WAIT")) {
                for (int i = 0; i < 3000 && module.busy(); i++) {
                    module.time().sleep(Duration.ofMillis(10));
                }
            } else {
                byte[] bytes = HexFormat.ofDelimiter(" ").parseHex(line.strip());
                module.write(Byte.toUnsignedInt(bytes[0]), Arrays.copyOfRange(bytes, 1, bytes.length));
            }
        }
        return module;
    }

    private static Frame picture(String name) throws IOException {
        byte[] file = Files.readAllBytes(SharedFiles.resolve("traces/" + name));
        boolean colour = name.endsWith(".ppm");
        Matcher header = Pattern.compile("P\\d\\s(\\d+)\\s(\\d+)\\s" + (colour ? "255\\s" : ""))
                .matcher(new String(file, StandardCharsets.ISO_8859_1));
        assertThat(header.lookingAt()).isTrue();
        int columns = Integer.parseInt(header.group(1));
        int start = header.end();
        return new Frame(columns, Integer.parseInt(header.group(2)), (column, row) -> {
            if (colour) {
                int at = start + 3 * (row * columns + column);
                return file[at] == 0 ? Ink.BLACK : file[at + 1] == 0 ? Ink.RED : Ink.WHITE;
            }
            int bits = file[start + row * ((columns + 7) / 8) + column / 8];
            return (bits & (0x80 >> (column % 8))) != 0 ? Ink.BLACK : Ink.WHITE;
        });
    }
}
