package org.epdinspect.service.access;

import java.security.SecureRandom;
import java.util.Base64;

/** Random secrets of 256 bits. They cannot be guessed, so a plain digest is enough to store them. */
final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    static String create() {
        byte[] bytes = new byte[32];
        RANDOM.nextBytes(bytes);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
