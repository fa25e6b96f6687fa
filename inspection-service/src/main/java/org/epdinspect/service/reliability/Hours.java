package org.epdinspect.service.reliability;

import java.time.Duration;
import java.time.Instant;
import org.epdinspect.rules.text.Text;

/** Durations as people read them. */
final class Hours {
    private Hours() {}

    /** Rounded down, so that a test never looks longer than it was. */
    static Text of(Duration time) {
        if (time.toMinutes() == 0 && time.toSeconds() > 0) {
            return Text.of("{0} s", "{0} 秒", time.toSeconds());
        }
        if (time.toHours() == 0) {
            return Text.of("{0} min", "{0} 分钟", time.toMinutes());
        }
        return time.toMinutesPart() == 0
                ? Text.of("{0} h", "{0} 小时", time.toHours())
                : Text.of("{0} h {1} min", "{0} 小时 {1} 分钟", time.toHours(), time.toMinutesPart());
    }

    static long minutesLeft(Instant now, Instant then) {
        return Duration.between(now, then).minusMillis(1).toMinutes() + 1;
    }
}
