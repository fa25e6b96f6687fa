package org.epdinspect.reports.lot;

import java.time.Instant;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/** What became of a lot, and who decided. A lot that was never decided has no name and no time. */
public record Disposition(
        State state,
        @Nullable String by,
        @Nullable String reason,
        @Nullable Instant at) {
    public static final Disposition OPEN = new Disposition(State.OPEN, null, null, null);

    public enum State {
        OPEN,
        ACCEPTED,
        REJECTED,
        HELD;

        public Text label() {
            return switch (this) {
                case OPEN -> new Text("OPEN", "检验中");
                case ACCEPTED -> new Text("ACCEPTED", "接收");
                case REJECTED -> new Text("REJECTED", "拒收");
                case HELD -> new Text("HELD", "暂扣");
            };
        }
    }
}
