package org.epdinspect.rules.text;

/** Something that a person supplied cannot be used. The message names the cause and, where there is one, the fix. */
public class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Text text;

    public BadInput(Text text) {
        super(text.en());
        this.text = text;
    }

    public BadInput(String en, String zh, Object... values) {
        this(Text.of(en, zh, values));
    }

    public Text text() {
        return text;
    }
}
