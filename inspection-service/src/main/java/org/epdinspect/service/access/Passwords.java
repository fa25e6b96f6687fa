package org.epdinspect.service.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.elytron.security.common.BcryptUtil;
import org.epdinspect.rules.text.BadInput;

/** The rule for passwords, and their bcrypt hashes. */
final class Passwords {
    private static final int MIN_CHARACTERS = 10;

    /** bcrypt ignores what follows. */
    private static final int MAX_BYTES = 72;

    private Passwords() {}

    static String hash(String password) {
        if (password.length() < MIN_CHARACTERS || isTooLong(password)) {
            throw new BadInput(
                    "A password needs at least {0} characters and at most {1} bytes.",
                    "密码至少需要 {0} 个字符，且不超过 {1} 字节。", MIN_CHARACTERS, MAX_BYTES);
        }
        return BcryptUtil.bcryptHash(password);
    }

    static boolean matches(String password, String hash) {
        return !isTooLong(password) && BcryptUtil.matches(password, hash);
    }

    /** Takes as long as a comparison, so that the time of an answer does not tell which accounts exist. */
    static void matchNothing() {
        BcryptUtil.bcryptHash("no such account");
    }

    private static boolean isTooLong(String password) {
        return password.getBytes(UTF_8).length > MAX_BYTES;
    }
}
