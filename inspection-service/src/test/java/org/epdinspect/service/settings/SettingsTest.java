package org.epdinspect.service.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.epdinspect.service.http.ServerSettings;
import org.epdinspect.service.mes.MesSettings;
import org.epdinspect.service.plant.PlantSettings;
import org.epdinspect.service.serial.ScannerSettings;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    @Test
    void theServerListensOnLoopbackUnlessToldOtherwise() {
        assertThat(ServerSettings.from(Settings.parse("s", "server: {port: 81}")))
                .isEqualTo(new ServerSettings("127.0.0.1", 81, null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "GBK"})
    void aFileReadsTheSameInAnyEncoding(String charset, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("settings.yaml"), "station:\r\n  name: 一号工站\r\n", Charset.forName(charset));
        assertThat(StationSettings.from(Settings.read(file)).name()).isEqualTo("一号工站");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "01",
                "010",
                "0x40",
                "off",
                "No",
                "TRUE",
                "1e3",
                "1.10",
                "1_000",
                "+7",
                "12:30",
                "2026-12-19",
                ".inf"
            })
    void textIsKeptAsItWasTyped(String typed) {
        record Camera(List<String> command) {}
        Settings settings = Settings.parse(
                "s", "scanner: {prefix: %s}\nstation:\n  name: %<s\nnests:\n- command: [%<s]".formatted(typed));
        assertThat(ScannerSettings.from(settings).prefix()).isEqualTo(typed);
        assertThat(StationSettings.from(settings).name()).isEqualTo(typed);
        assertThat(settings.list("nests", Camera.class).get(0).command()).containsExactly(typed);
    }

    @Test
    void numbersAndTruthsAreReadInYamlsSpellings() {
        record Values(
                int address,
                int pin,
                long hertz,
                double ohms,
                boolean on,
                Boolean off,
                @Nullable Integer unset) {}
        String yaml =
                "nests:\n- address: 0x40\n  pin: 017\n  hertz: 4_000_000\n  ohms: .5\n  on: yes\n  off: False\n  unset:\n";
        assertThat(Settings.parse("s", yaml).list("nests", Values.class))
                .containsExactly(new Values(64, 17, 4_000_000, 0.5, true, false, null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sever: {}                                                 | 1 | "sever" is not a section
            format: 2                                                 | 1 | format 1 only
            server:~  host: x~  prot: 80                              | 3 | prot
            server:~  port: eighty                                    | 2 | whole number
            server:~  port: 80.5                                      | 2 | whole number
            server:~  port: ""                                        | 2 | port
            server:~  host: *any                                      | 2 | quotation marks
            server:~  host: !any                                      | 2 | quotation marks
            server: {}~---~mes: {}                                    | 3 | Remove the line
            server: {}~server: {}                                     | 2 | server
            mes:~  webhook: {url: "mes.local/hook", secret: x}        | 2 | is not an address
            mes:~  webhook: {url: "http://127.0.0.1/", secret: abcd}  | 2 | at least 24 random bytes
            plant: {url: "http://127.0.0.1"}                          | 1 | token
            plant: {url: "https://127.0.0.1", token: t, certificate: none.pem} | 1 | not a readable PEM
            """)
    void aMistakeIsRefusedWithFileLineAndCause(String yaml, int line, String cause) {
        assertThatThrownBy(() -> {
                    Settings settings = Settings.parse("my.yaml", yaml.replace('~', '\n'));
                    ServerSettings.from(settings);
                    MesSettings.from(settings);
                    PlantSettings.from(settings);
                })
                .hasMessageContainingAll("my.yaml, line " + line + ":", cause);
    }
}
