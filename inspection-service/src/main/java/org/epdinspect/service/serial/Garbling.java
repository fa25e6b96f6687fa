package org.epdinspect.service.serial;

import java.util.function.IntUnaryOperator;
import org.epdinspect.rules.text.Text;

/** A scanner types as a US keyboard. These are the ways in which a computer set up otherwise changes what it types. */
enum Garbling {
    CAPS_LOCK,
    GERMAN,
    FRENCH,
    RUSSIAN;

    /** What the scanner meant, if this garbling is the cause. */
    String undo(String typed) {
        IntUnaryOperator restore =
                switch (this) {
                    case CAPS_LOCK ->
                        c -> Character.isUpperCase(c) ? Character.toLowerCase(c) : Character.toUpperCase(c);
                    case GERMAN -> keys("yzYZß-?", "zyZY-/_");
                    case FRENCH -> keys("&é\"'(-è_çà)qwazQWAZ,?!:°", "1234567890-azqwAZQWmM/._");
                    case RUSSIAN ->
                        keys(
                                "йцукенгшщзфывапролдячсмитьЙЦУКЕНГШЩЗФЫВАПРОЛДЯЧСМИТЬю.",
                                "qwertyuiopasdfghjklzxcvbnmQWERTYUIOPASDFGHJKLZXCVBNM./");
                };
        return typed.codePoints()
                .map(restore)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    Text advice() {
        return switch (this) {
            case CAPS_LOCK -> new Text("Caps Lock seems to be on. Turn it off and scan again.", "大写锁定似乎已开启。请关闭后重新扫描。");
            case GERMAN -> layout(new Text("German", "德语"));
            case FRENCH -> layout(new Text("French", "法语"));
            case RUSSIAN -> layout(new Text("Russian", "俄语"));
        };
    }

    private static Text layout(Text name) {
        return Text.of(
                "The keyboard layout seems to be {0}. Switch it to English (US) and scan again.",
                "键盘布局似乎是{0}。请切换为英语（美国）后重新扫描。", name);
    }

    private static IntUnaryOperator keys(String typed, String meant) {
        return c -> typed.indexOf(c) < 0 ? c : meant.charAt(typed.indexOf(c));
    }
}
