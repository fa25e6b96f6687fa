package org.epdinspect.service.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormsTest {
    private static final Text FIELD = new Text("lot size", "批量");

    @Test
    void fullWidthDigitsAreDigitsAndAnEmptyFieldIsAbsent() {
        assertThat(Forms.number(FIELD, " ２３．５ ")).isEqualTo(23.5);
        assertThat(Forms.optionalNumber(FIELD, " ")).isNull();
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = {"", "1,350", "NaN", "1e999", "12d", "0x10", "2.5", "3000000000"})
    void whatIsNoWholeNumberIsRefusedByItsFieldsName(String typed) {
        assertThatThrownBy(() -> Forms.integer(FIELD, typed))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("lot size");
    }
}
