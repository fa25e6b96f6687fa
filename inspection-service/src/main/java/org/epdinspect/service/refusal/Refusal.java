package org.epdinspect.service.refusal;

import org.epdinspect.rules.text.Text;

/** A well-formed request that cannot be carried out. Input that is wrong in itself is a {@code BadInput}. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Each with its HTTP status. */
    public enum Kind {
        UNAUTHENTICATED(401),
        FORBIDDEN(403),
        NOT_FOUND(404),
        CONFLICT(409),
        TOO_LARGE(413),
        UNPROCESSABLE(422),
        TOO_MANY(429),
        UNAVAILABLE(503),
        NO_SPACE(507);

        private final int status;

        Kind(int status) {
            this.status = status;
        }

        public int status() {
            return status;
        }
    }

    private final Kind kind;
    private final String code;
    private final transient Text text;

    /** The code is stable and in kebab case; programs rely on it. */
    public Refusal(Kind kind, String code, Text text) {
        super(text.en());
        this.kind = kind;
        this.code = code;
        this.text = text;
    }

    public static Refusal notFound(String en, String zh, Object... values) {
        return new Refusal(Kind.NOT_FOUND, "not-found", Text.of(en, zh, values));
    }

    public static Refusal conflict(String code, String en, String zh, Object... values) {
        return new Refusal(Kind.CONFLICT, code, Text.of(en, zh, values));
    }

    public Kind kind() {
        return kind;
    }

    public String code() {
        return code;
    }

    public Text text() {
        return text;
    }
}
