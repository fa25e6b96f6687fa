package org.epdinspect.rules.measurement;

import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The module did not show what it was sent, or failed electrically.
 *
 * @param detail a phrase that says what was seen, such as "the picture is shifted by 8 columns"
 */
public record DisplayFault(Kind kind, @Nullable TestPattern pattern, Text detail) {
    public enum Kind {
        MISSING_PICTURE,
        WRONG_PICTURE,
        SHIFTED_PICTURE,
        MIRRORED_PICTURE,
        /** Neighbouring lines follow each other on the checker pattern. */
        SHORTED_LINES,
        /** The chip stayed silent after a reseat, on a nest that passes other modules. */
        NO_RESPONSE,
        /** The supply current tripped the station's limit. */
        SHORT_CIRCUIT,
        /** The chip's own panel-break test reports broken glass. */
        PANEL_BREAK
    }
}
