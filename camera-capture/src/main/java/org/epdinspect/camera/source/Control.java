package org.epdinspect.camera.source;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.epdinspect.rules.text.Text;

/** A video device's setting, in the driver's own units, as {@code v4l2-ctl --list-ctrls} prints them. */
public enum Control {
    /** 1 is manual. */
    AUTO_EXPOSURE,
    /** In 100 µs on USB cameras. */
    EXPOSURE,
    GAIN,
    /** 0 is off. */
    AUTO_WHITE_BALANCE,
    /** In kelvin. */
    WHITE_BALANCE,
    /** 0 is off. */
    AUTO_FOCUS,
    FOCUS,
    SHARPNESS,
    GAMMA,
    CONTRAST,
    SATURATION,
    BACKLIGHT_COMPENSATION,
    BRIGHTNESS,
    HUE;

    /** Those that shape the picture after the sensor. The settings may leave them out. */
    static final Set<Control> PROCESSING = Collections.unmodifiableSet(EnumSet.range(SHARPNESS, HUE));

    Text label() {
        return switch (this) {
            case AUTO_EXPOSURE -> new Text("automatic exposure", "自动曝光");
            case EXPOSURE -> new Text("exposure", "曝光");
            case GAIN -> new Text("gain", "增益");
            case AUTO_WHITE_BALANCE -> new Text("automatic white balance", "自动白平衡");
            case WHITE_BALANCE -> new Text("white balance", "白平衡");
            case AUTO_FOCUS -> new Text("automatic focus", "自动对焦");
            case FOCUS -> new Text("focus", "对焦");
            case SHARPNESS -> new Text("sharpness", "锐度");
            case GAMMA -> new Text("gamma", "伽马");
            case CONTRAST -> new Text("contrast", "对比度");
            case SATURATION -> new Text("saturation", "饱和度");
            case BACKLIGHT_COMPENSATION -> new Text("backlight compensation", "背光补偿");
            case BRIGHTNESS -> new Text("brightness", "亮度");
            case HUE -> new Text("hue", "色调");
        };
    }
}
