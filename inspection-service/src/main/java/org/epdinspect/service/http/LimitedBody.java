package org.epdinspect.service.http;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Supplier;
import org.epdinspect.service.refusal.Refusal;

/** A request's body that is refused at the first byte past its limit. */
final class LimitedBody extends InputStream {
    private final InputStream body;
    private final Supplier<Refusal> refusal;
    private long room;

    LimitedBody(InputStream body, long limit, Supplier<Refusal> refusal) {
        this.body = body;
        this.room = limit;
        this.refusal = refusal;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = body.read(buffer, offset, length);
        room -= Math.max(count, 0);
        if (room < 0) {
            throw refusal.get();
        }
        return count;
    }
}
