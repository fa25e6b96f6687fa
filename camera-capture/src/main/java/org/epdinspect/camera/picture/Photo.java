package org.epdinspect.camera.picture;

import java.util.Arrays;
import java.util.function.Supplier;

/** A picture as an encoded file. The same bytes are analysed and stored, so a replay sees what the station saw. */
public final class Photo {
    private final Supplier<byte[]> content;

    /** Takes over the array; the caller must not change it afterwards. */
    public Photo(byte[] bytes) {
        this.content = () -> bytes;
    }

    /** For a file that is too large to keep in memory beside the others of its set. */
    Photo(Supplier<byte[]> content) {
        this.content = content;
    }

    /** The file's content, not copied. */
    public byte[] bytes() {
        return content.get();
    }

    public boolean sameFileAs(Photo other) {
        return Arrays.equals(bytes(), other.bytes());
    }
}
