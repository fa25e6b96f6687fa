package org.epdinspect.rules.measurement;

import org.epdinspect.rules.text.Text;

/** A camera tells the first five and the last apart. Only a person who reclassifies a flaw gives it one of the others. */
public enum FlawKind {
    SPOT,
    LINE,
    CRACK,
    EDGE_CHIP,
    CORNER_CHIP,
    BUBBLE,
    SCRATCH,
    ELECTROSTATIC_POINT,
    REMOVABLE_DIRT,
    EDGE_BULGE;

    /** A spot if W > L/4, else a line. */
    public static FlawKind ofShape(double lengthMm, double widthMm) {
        return widthMm > lengthMm / 4 + 1e-9 ? SPOT : LINE;
    }

    public Text label() {
        return switch (this) {
            case SPOT -> new Text("spot", "点缺陷");
            case LINE -> new Text("line", "线缺陷");
            case CRACK -> new Text("crack", "裂纹");
            case EDGE_CHIP -> new Text("edge chip", "崩边");
            case CORNER_CHIP -> new Text("corner chip", "崩角");
            case BUBBLE -> new Text("bubble", "气泡");
            case SCRATCH -> new Text("scratch", "划伤");
            case ELECTROSTATIC_POINT -> new Text("electrostatic point", "静电点");
            case REMOVABLE_DIRT -> new Text("removable dirt", "可擦除脏污");
            case EDGE_BULGE -> new Text("edge bulge", "边缘凸起");
        };
    }
}
