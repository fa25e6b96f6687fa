package org.epdinspect.service.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.epdinspect.service.http.ServerSettings;
import org.epdinspect.service.mes.MesSettings;
import org.epdinspect.service.plant.PlantSettings;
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
    @CsvSource(delimiter = '|', textBlock = """
            sever: {}                                                 | 1 | "sever" is not a section
            format: 2                                                 | 1 | format 1 only
            server:~  host: x~  prot: 80                              | 3 | prot
            server:~  port: eighty                                    | 2 | whole number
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
