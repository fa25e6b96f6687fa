package org.epdinspect.rules.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFilesTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8, 序列号 é",
        "GBK, 序列号",
        "windows-1252, Numéro de série 23 °C",
        "UTF-16, 序列号",
        "UTF-16LE, 序列号 A1",
        "UTF-16BE, serial"
    })
    void theEncodingIsFoundFromTheBytes(String encoding, String text) {
        assertThat(TextFiles.decode("f", (text + "\r\nb\rc").getBytes(Charset.forName(encoding))))
                .isEqualTo(text + "\nb\nc");
    }

    @Test
    void aBinaryFileIsRefused() {
        assertThatThrownBy(() -> TextFiles.decode("a.png", new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0, 0, 0}))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("a.png is not a text file");
    }

    @Test
    void aStrayByteIsDamageAndNotAnotherEncoding() {
        byte[] accents = "Düvô-Naçlôsé x".getBytes(UTF_8);
        accents[accents.length - 1] = (byte) 0xEB;
        for (byte[] damaged : List.of(accents, "000123\nSN-77\0\n".getBytes(UTF_8))) {
            assertThatThrownBy(() -> TextFiles.decode("list", damaged)).hasMessageContaining("damaged");
        }
    }
}
