package org.epdinspect.service.serial;

import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.refusal.Fields;
import org.epdinspect.service.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Checks serials. A garbled scan is explained and refused, never mended, since a guess could name another module. */
@Singleton
public final class Serials {
    private static final Text FIELD = new Text("serial", "序列号");
    private static final Pattern INPUT_METHOD =
            Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\u3000-\\u303F\\uFF00-\\uFFEF]");

    private final ScannerSettings scanner;
    private final @Nullable Pattern pattern;

    public Serials(Settings settings) {
        this.scanner = ScannerSettings.from(settings);
        this.pattern = scanner.pattern() == null ? null : Pattern.compile(scanner.pattern());
    }

    /** A serial from a program or a list. */
    public String check(String given) {
        String serial = Fields.name(FIELD, given);
        if (pattern != null && !pattern.matcher(serial).matches()) {
            throw new BadInput(
                    "\"{0}\" does not match this plant's serial pattern {1}. Check that it is the module's own barcode.",
                    "“{0}”不符合本厂的序列号格式 {1}。请确认扫描的是模组本身的条码。", serial, pattern);
        }
        return serial;
    }

    /** A serial as the scanner typed it. */
    public String fromScan(String typed) {
        String serial = Fields.name(FIELD, stripped(typed));
        if (fits(serial)) {
            return serial;
        }
        if (INPUT_METHOD.matcher(serial).find()) {
            throw new BadInput(
                    "\"{0}\" came through an input method. Switch the input method to English and scan again.",
                    "“{0}”经过了输入法转换。请将输入法切换为英文后重新扫描。", serial);
        }
        Optional<Garbling> cause = Arrays.stream(Garbling.values())
                .filter(garbling -> fits(stripped(garbling.undo(typed))))
                .findFirst();
        if (cause.isPresent()) {
            throw new BadInput(
                    "\"{0}\" is garbled. {1}",
                    "“{0}”是乱码。{1}", serial, cause.get().advice());
        }
        if (pattern == null) {
            throw new BadInput(
                    "\"{0}\" holds characters that no barcode has. Switch the keyboard to English (US) and scan again.",
                    "“{0}”含有条码中不可能出现的字符。请将键盘切换为英语（美国）后重新扫描。", serial);
        }
        return check(serial);
    }

    /** Any scan without the scanner's prefix, suffix and control characters. */
    public String stripped(String typed) {
        String text = withoutControls(typed);
        String prefix = withoutControls(scanner.prefix());
        String suffix = withoutControls(scanner.suffix());
        text = text.startsWith(prefix) ? text.substring(prefix.length()) : text;
        return text.endsWith(suffix) ? text.substring(0, text.length() - suffix.length()) : text;
    }

    private boolean fits(String serial) {
        return pattern == null ? isAscii(serial) : pattern.matcher(serial).matches();
    }

    private static String withoutControls(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}]", "").strip();
    }

    private static boolean isAscii(String text) {
        return text.chars().allMatch(c -> c < 128);
    }
}
