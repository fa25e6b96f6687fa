package org.epdinspect.service.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;

/** Puts users' text into addresses and headers. */
public final class Addresses {
    private Addresses() {}

    /** One path segment or query value; a {@code /} in it stays part of it. */
    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20").replace("*", "%2A");
    }

    /** A {@code Content-Disposition} value (RFC 6266). */
    public static String download(String fileName, boolean inline) {
        String name = fileName.replaceAll("[/\\\\:*?\"<>|]", "_");
        return (inline ? "inline" : "attachment") + "; filename=\"" + name.replaceAll("[^A-Za-z0-9._-]", "_")
                + "\"; filename*=UTF-8''" + encode(name);
    }
}
