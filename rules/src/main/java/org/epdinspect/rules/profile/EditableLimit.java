package org.epdinspect.rules.profile;

import org.epdinspect.rules.text.Text;

/**
 * A number in a profile that decides verdicts.
 *
 * @param path its keys joined by {@code /}, such as {@code limits/white.l/min}
 * @param clause empty where the datasheet has none
 * @param ours the profile marks it as a reading that the datasheet does not give
 */
public record EditableLimit(String path, Text label, String clause, double value, boolean ours) {}
