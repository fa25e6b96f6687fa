package org.epdinspect.camera.calibration;

import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.text.Text;

/** Why a calibration is refused. */
final class Refusals {
    static final Text FLAT = new Text("grey card", "灰卡");
    static final Text BOARD = new Text("checkerboard", "棋盘格标定板");

    private Refusals() {}

    static StationFault flat(Text cause, Text cure) {
        return new StationFault("poor-grey-card", cause, cure);
    }

    static StationFault board(Text cause, Text cure) {
        return new StationFault("poor-checkerboard", cause, cure);
    }

    static StationFault reference(Text cause, Text cure) {
        return new StationFault("poor-reference", cause, cure);
    }

    static StationFault optics(Text cause, Text cure) {
        return new StationFault("poor-optics", cause, cure);
    }
}
