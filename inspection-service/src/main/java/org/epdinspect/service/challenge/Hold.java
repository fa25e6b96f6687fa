package org.epdinspect.service.challenge;

import java.time.Instant;
import java.util.UUID;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.proof.Filed;
import org.epdinspect.service.proof.Signed;
import org.jspecify.annotations.Nullable;

/**
 * A nest that misjudged a part, and is out of production until QA releases it. Its id is that of the check.
 *
 * @param lastGoodAt when the nest last judged that part rightly; absent if it never did
 */
public record Hold(
        UUID id,
        Instant at,
        String nest,
        String model,
        String serial,
        Verdict expected,
        Verdict verdict,
        boolean simulated,
        @Nullable Instant lastGoodAt,
        @Nullable Signed released)
        implements Filed {
    @Override
    public String subject() {
        return nest;
    }

    @Override
    public boolean isOpen() {
        return released == null;
    }

    public Text message() {
        return verdict == expected
                ? Text.of(
                        "Nest {0} is held: it failed challenge part {1}, but not for its known flaw.",
                        "工位 {0} 已停用：点检样件 {1} 虽被判为不合格，但未检出其已知缺陷。", nest, serial)
                : Text.of(
                        "Nest {0} is held: it judged challenge part {1} {2}, not {3}.",
                        "工位 {0} 已停用：点检样件 {1} 应为“{3}”，却被判为“{2}”。", nest, serial, verdict.label(), expected.label());
    }

    Hold release(Signed by) {
        return new Hold(id, at, nest, model, serial, expected, verdict, simulated, lastGoodAt, by);
    }
}
