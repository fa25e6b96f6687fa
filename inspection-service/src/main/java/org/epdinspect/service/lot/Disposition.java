package org.epdinspect.service.lot;

import org.epdinspect.rules.text.Text;

/** Every disposition but OPEN closes the lot. */
public enum Disposition {
    OPEN,
    ACCEPTED,
    REJECTED,
    HELD;

    public Text label() {
        return switch (this) {
            case OPEN -> new Text("open", "检验中");
            case ACCEPTED -> new Text("accepted", "已接收");
            case REJECTED -> new Text("rejected", "已拒收");
            case HELD -> new Text("held", "已暂扣");
        };
    }

    boolean isSubmission() {
        return this == ACCEPTED || this == REJECTED;
    }
}
