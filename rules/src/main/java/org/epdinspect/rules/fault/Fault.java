package org.epdinspect.rules.fault;

import org.epdinspect.rules.text.Text;

/**
 * The reason for an ERROR verdict.
 *
 * @param code stable and in kebab case, such as {@code empty-nest}; programs and metrics rely on it
 * @param cause what happened
 * @param cure what the operator should do
 */
public record Fault(String code, Text cause, Text cure) {
    public Text message() {
        return Text.of("{0} {1}", "{0}{1}", cause, cure);
    }
}
