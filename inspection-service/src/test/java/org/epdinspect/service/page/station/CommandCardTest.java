package org.epdinspect.service.page.station;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.ReaderException;
import com.google.zxing.common.BitArray;
import com.google.zxing.oned.Code128Reader;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.page.station.Command.Verb;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CommandCardTest {
    @ParameterizedTest
    @EnumSource
    void aPrintedCodeScansAsItsCommandWhateverTheScannerAdds(Verb verb) throws ReaderException {
        CommandCard.Barcode printed = CommandCard.barcode(verb, 11, Text.verbatim(""));
        BitArray row = new BitArray(printed.width());
        Pattern.compile("M(\\d+)")
                .matcher(printed.bars())
                .results()
                .forEach(bar -> row.set(Integer.parseInt(bar.group(1))));

        String scanned = new Code128Reader().decodeRow(0, row, Map.of()).getText();

        assertThat(scanned).isEqualTo("EPDCMD" + verb + "11");
        assertThat(Command.in("]C0" + scanned.toLowerCase(Locale.ROOT) + "7")).contains(new Command(verb, 11));
    }
}
