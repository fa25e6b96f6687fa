package org.epdinspect.service.page.model;

import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One value of a profile in a form.
 *
 * @param value what was typed, or else {@code saved}
 * @param ours the datasheet does not give it
 */
record Field(
        String path,
        Text label,
        String saved,
        String value,
        boolean ours,
        @Nullable Text mistake) {
    public boolean changed() {
        return !value.equals(saved);
    }
}
