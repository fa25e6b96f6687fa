package org.epdinspect.rules.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Decodes text as editors and spreadsheets save it: UTF-8, UTF-16, GBK or Windows-1252, with any line ending. */
public final class TextFiles {
    private static final Charset GB18030 = Charset.forName("GB18030");
    private static final Charset GB2312 = Charset.forName("GB2312");
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private TextFiles() {}

    /** Reads at most {@code maxBytes}; a longer, absent or binary file is a {@link BadInput}. */
    public static String read(Path file, int maxBytes) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(maxBytes + 1);
            requireSize(file.toString(), bytes.length, maxBytes);
            return decode(file.toString(), bytes);
        } catch (NoSuchFileException e) {
            throw new BadInput("{0} does not exist.", "{0} 不存在。", file);
        } catch (IOException e) {
            throw new BadInput("{0} cannot be read: {1}", "无法读取 {0}：{1}", file, e.toString());
        }
    }

    public static void requireSize(String name, long bytes, int maxBytes) {
        if (bytes > maxBytes) {
            throw new BadInput("{0} is larger than the limit of {1} KB.", "{0} 超过 {1} KB 的上限。", name, maxBytes / 1024);
        }
    }

    /** The text without a byte order mark, its lines ending in {@code \n}. */
    public static String decode(String name, byte[] bytes) {
        String text = candidates(bytes).stream()
                .flatMap(charset -> strictly(charset, bytes).stream())
                .findFirst()
                .filter(decoded -> decoded.indexOf('\0') < 0)
                .orElseThrow(() -> new BadInput(
                        "{0} is not a text file, or is damaged. Save it as UTF-8.",
                        "{0} 不是文本文件或已损坏。请另存为 UTF-8。", name));
        return tidy(text);
    }

    /** Drops a byte order mark and ends every line in {@code \n}. */
    public static String tidy(String text) {
        return text.replaceFirst("^\\uFEFF+", "").replace("\r\n", "\n").replace('\r', '\n');
    }

    private static List<Charset> candidates(byte[] bytes) {
        if (bytes.length >= 2) {
            int mark = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
            if (mark == 0xFFFE || mark == 0xFEFF) {
                return List.of(mark == 0xFFFE ? UTF_16LE : UTF_16BE);
            }
            if (mark == 0xEFBB) {
                return List.of(UTF_8);
            }
        }
        int evenZeros = zeros(bytes, 0);
        int oddZeros = zeros(bytes, 1);
        // A stray zero does not make a file UTF-16.
        if (8L * Math.max(evenZeros, oddZeros) > bytes.length) {
            return List.of(oddZeros > evenZeros ? UTF_16LE : UTF_16BE);
        }
        if (looksUtf8(bytes)) {
            return List.of(UTF_8);
        }
        return looksChinese(bytes) ? List.of(UTF_8, GB18030, WINDOWS_1252) : List.of(UTF_8, WINDOWS_1252, GB18030);
    }

    /** UTF-8 with a stray byte is damaged, and must not be read in a code page that happens to accept it. */
    private static boolean looksUtf8(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        long broken = text.chars().filter(c -> c == 0xFFFD).count();
        return text.chars().filter(c -> c > 127).count() - broken > 3 * broken;
    }

    /** An accented letter before a plain one is valid GBK too, but never one of the everyday characters of GB2312. */
    private static boolean looksChinese(byte[] bytes) {
        int[] wide = new String(bytes, GB18030)
                .codePoints()
                .filter(c -> c > 127)
                .limit(2000)
                .toArray();
        var encoder = GB2312.newEncoder();
        int everyday = 0;
        for (int c : wide) {
            everyday += encoder.canEncode(Character.toString(c)) ? 1 : 0;
        }
        return 2 * everyday > wide.length;
    }

    private static int zeros(byte[] bytes, int first) {
        int count = 0;
        for (int i = first; i < bytes.length; i += 2) {
            count += bytes[i] == 0 ? 1 : 0;
        }
        return count;
    }

    private static Optional<String> strictly(Charset charset, byte[] bytes) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }
}
