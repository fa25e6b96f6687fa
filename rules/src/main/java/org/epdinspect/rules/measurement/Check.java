package org.epdinspect.rules.measurement;

import org.epdinspect.rules.text.Text;

/** One thing that an inspection may look at. A result names those that were not made. */
public enum Check {
    PICTURE,
    ZONE_A,
    ZONE_B,
    UNIFORMITY,
    COLOUR,
    GHOSTING,
    SHORTS,
    PANEL_BREAK,
    SUPPLY_CURRENT,
    SLEEP_CURRENT,
    APPEARANCE,
    OUTLINE;

    public Text label() {
        return switch (this) {
            case PICTURE -> new Text("picture shown", "显示内容");
            case ZONE_A -> new Text("Zone A flaws", "A区缺陷");
            case ZONE_B -> new Text("Zone B flaws", "B区缺陷");
            case UNIFORMITY -> new Text("uniformity", "均匀性");
            case COLOUR -> new Text("colour", "颜色");
            case GHOSTING -> new Text("ghosting", "残影");
            case SHORTS -> new Text("shorts between lines", "线间短路");
            case PANEL_BREAK -> new Text("panel-break test", "面板破裂检测");
            case SUPPLY_CURRENT -> new Text("refresh current", "刷新电流");
            case SLEEP_CURRENT -> new Text("sleep current", "休眠电流");
            case APPEARANCE -> new Text("appearance checklist", "外观检查表");
            case OUTLINE -> new Text("outline", "外形尺寸");
        };
    }
}
