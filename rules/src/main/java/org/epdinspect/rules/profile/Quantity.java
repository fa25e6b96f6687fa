package org.epdinspect.rules.profile;

import java.util.Locale;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.text.Text;

/** A measured number that a profile may limit. */
public enum Quantity {
    BLACK_L("black L*", "黑色 L*"),
    BLACK_A("black a*", "黑色 a*"),
    BLACK_B("black b*", "黑色 b*"),
    WHITE_L("white L*", "白色 L*"),
    WHITE_A("white a*", "白色 a*"),
    WHITE_B("white b*", "白色 b*"),
    RED_L("red L*", "红色 L*"),
    RED_A("red a*", "红色 a*"),
    RED_B("red b*", "红色 b*"),
    REFLECTANCE("white reflectance (%)", "白色反射率（%）"),
    CONTRAST("contrast ratio", "对比度"),
    BLACK_GHOSTING("black ghosting", "黑色残影"),
    WHITE_GHOSTING("white ghosting", "白色残影"),
    RED_GHOSTING("red ghosting", "红色残影"),
    UNEVENNESS("unevenness (ΔL*)", "不均匀度（ΔL*）"),
    SUPPLY_PEAK_MA("peak current (mA)", "峰值电流（mA）"),
    SUPPLY_MEAN_MA("mean current (mA)", "平均电流（mA）"),
    SUPPLY_CHARGE_MAS("charge per refresh (mAs)", "单次刷新电量（mAs）"),
    SUPPLY_MEAN_MW("mean power (mW)", "平均功率（mW）"),
    UNEVENNESS_AB("colour unevenness (Δa*b*)", "色度不均匀度（Δa*b*）");

    private final String en;
    private final String zh;

    Quantity(String en, String zh) {
        this.en = en;
        this.zh = zh;
    }

    /** One of an ink's own quantities: {@code l}, {@code a}, {@code b} or {@code ghosting}. */
    public static Quantity of(Ink ink, String part) {
        return valueOf(ink.name() + "_" + part.toUpperCase(Locale.ROOT));
    }

    /** The key in a profile and the id of a reading, such as {@code white.l} or {@code supply.peak-ma}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replaceFirst("_", ".").replace('_', '-');
    }

    public Text label() {
        return new Text(en, zh);
    }
}
