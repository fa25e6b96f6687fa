package org.epdinspect.service.guide;

import org.epdinspect.rules.text.Text;

/** The targets of a calibration, in the order in which the guide asks for them. */
enum Step {
    CHECKERBOARD,
    FLAT,
    REFERENCE;

    public Text label() {
        return switch (this) {
            case CHECKERBOARD -> new Text("checkerboard", "棋盘格");
            case FLAT -> new Text("grey card", "灰卡");
            case REFERENCE -> new Text("reference module", "参考模组");
        };
    }
}
