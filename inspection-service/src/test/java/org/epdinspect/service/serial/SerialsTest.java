package org.epdinspect.service.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.epdinspect.service.settings.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SerialsTest {
    private final Serials serials =
            new Serials(Settings.parse("s", "scanner: {prefix: ']C1', suffix: '#', pattern: 'SY-[0-9]{4}'}"));

    @ParameterizedTest
    @ValueSource(strings = {"SY-0012", "]C1SY-0012#", "\u0002]C1SY-0012#\r\n", " SY-0012\t", "\uFEFFSY-00\u001D12"})
    void whatTheScannerAddsIsStripped(String typed) {
        assertThat(serials.fromScan(typed)).isEqualTo("SY-0012");
    }

    @ParameterizedTest
    @CsvSource({
        "ＳＹ－００１２,input method",
        "所以-0012,input method",
        "sy-0012,Caps Lock",
        "SZß0012,garbled",
        "SY)ààà&,garbled",
        "4006381333931,serial pattern",
        "]C1#,empty"
    })
    void aGarbledScanIsExplainedAndNeverMended(String typed, String cause) {
        assertThatThrownBy(() -> serials.fromScan(typed)).hasMessageContaining(cause);
    }
}
