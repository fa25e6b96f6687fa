package org.epdinspect.rules.profile;

import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;

/** A wrong value in a profile, with its place and cause kept apart, so that a form can show it beside the field. */
final class Mistake extends BadInput {
    private static final long serialVersionUID = 1L;

    private final String path;
    private final transient Text reason;

    Mistake(Text message, String path, Text reason) {
        super(message);
        this.path = path;
        this.reason = reason;
    }

    String path() {
        return path;
    }

    Text reason() {
        return reason;
    }
}
