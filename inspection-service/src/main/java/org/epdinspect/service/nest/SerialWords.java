package org.epdinspect.service.nest;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a serial asks of the simulator, by words set off with hyphens, as in {@code SN7-DARK-SPOT}. */
final class SerialWords {
    private final String words;

    SerialWords(String serial) {
        this.words = "-" + serial.toUpperCase(Locale.ROOT).replace('_', '-') + "-";
    }

    boolean has(String word) {
        return words.contains("-" + word.replace('_', '-') + "-");
    }

    /** The longest name wins, so that DEAD-ROW is not taken for DEAD. */
    <E extends Enum<E>> Optional<E> find(Class<E> type) {
        return Stream.of(type.getEnumConstants())
                .filter(constant -> has(constant.name()))
                .max(Comparator.comparingInt(constant -> constant.name().length()));
    }
}
