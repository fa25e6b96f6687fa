package org.epdinspect.service.serial;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.service.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The {@code scanner} section.
 *
 * @param prefix with {@code suffix}, what the scanner adds to each scan
 * @param pattern a regular expression that every whole serial must match
 */
public record ScannerSettings(
        String prefix, String suffix, @Nullable String pattern) {
    public ScannerSettings {
        try {
            if (pattern != null) {
                Pattern.compile(pattern);
            }
        } catch (PatternSyntaxException e) {
            throw new BadInput(
                    "The pattern is not a regular expression: {0}", "pattern 不是有效的正则表达式：{0}", e.getDescription());
        }
    }

    public static ScannerSettings from(Settings settings) {
        return settings.section("scanner", ScannerSettings.class, new ScannerSettings("", "", null));
    }
}
