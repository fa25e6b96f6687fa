package org.epdinspect.camera.picture;

import java.util.Arrays;

/** A picture as an encoded file. The same bytes are analysed and stored, so a replay sees what the station saw. */
public final class Photo {
    private final byte[] bytes;

    /** Takes over the array; the caller must not change it afterwards. */
    public Photo(byte[] bytes) {
        this.bytes = bytes;
    }

    /** The file's content, not copied. */
    public byte[] bytes() {
        return bytes;
    }

    public boolean sameFileAs(Photo other) {
        return Arrays.equals(bytes, other.bytes);
    }
}
