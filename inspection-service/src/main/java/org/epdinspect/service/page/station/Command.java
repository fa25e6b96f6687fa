package org.epdinspect.service.page.station;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a barcode on the command card asks for. Cards hang at stations for years, so the codes never change.
 *
 * @param number of a nest or a checklist row, counted from 1; 0 where the verb takes none
 */
record Command(Verb verb, int number) {
    enum Verb {
        /** The same as the Enter key. */
        GO,
        CANCEL,
        LOT,
        NEST,
        STOP,
        /** Fails a checklist row, or takes that back. */
        ROW
    }

    /** Found anywhere in a scan and in either case, so that a scanner's prefix and Caps Lock do no harm. */
    private static final Pattern CODE = Pattern.compile("EPDCMD(GO|CANCEL|LOT|NEST|STOP|ROW)(\\d\\d)");

    static Optional<Command> in(String typed) {
        Matcher code = CODE.matcher(typed.toUpperCase(Locale.ROOT));
        return code.find()
                ? Optional.of(new Command(Verb.valueOf(code.group(1)), Integer.parseInt(code.group(2))))
                : Optional.empty();
    }

    public String code() {
        return String.format(Locale.ROOT, "EPDCMD%s%02d", verb, number);
    }
}
