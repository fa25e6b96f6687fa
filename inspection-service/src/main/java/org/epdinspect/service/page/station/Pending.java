package org.epdinspect.service.page.station;

import java.util.ArrayList;
import java.util.List;

/**
 * A unit that is scanned and not yet started. The browser holds it and sends it along with the next scan. An empty
 * string is what is not yet known.
 *
 * @param failed ids of the checklist rows that the operator rejected
 */
record Pending(String serial, String nest, List<String> failed) {
    static final Pending NONE = new Pending("", "", List.of());

    Pending in(String chosenNest) {
        return new Pending(serial, chosenNest, failed);
    }

    Pending toggling(String row) {
        List<String> rows = new ArrayList<>(failed);
        if (!rows.remove(row)) {
            rows.add(row);
        }
        return new Pending(serial, nest, rows);
    }
}
