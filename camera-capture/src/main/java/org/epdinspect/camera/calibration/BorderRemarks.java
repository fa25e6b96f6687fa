package org.epdinspect.camera.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.epdinspect.camera.flaw.BorderMap;
import org.epdinspect.camera.flaw.ZoneBScan;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.Text;

/** Says what a calibration learns as normal in Zone B, since damage there would then be overlooked on every module. */
final class BorderRemarks {
    /** Shorter marks are within every sheet's limits, and are not worth a look. */
    private static final double MIN_LENGTH_MM = 1;

    private static final double MAX_CHIP_MM = 10;
    private static final double MAX_CORNER_MM = 3.9;
    private static final double RIM_MM = 0.6;

    private BorderRemarks() {}

    static List<Text> of(Profile profile, BorderMap border, Shot white, double blurMm) {
        List<Text> remarks = new ArrayList<>();
        BorderMap ideal = new BorderMap(border.glass(), border.surfaces(), List.of(), border.edgeContrastL());
        List<Flaw> marks = new ZoneBScan(profile, ideal, white, blurMm)
                .addTo(List.of()).stream()
                        .filter(mark -> mark.lengthMm() >= MIN_LENGTH_MM && !isRim(mark))
                        .toList();
        marks.stream()
                .max(Comparator.comparingDouble(mark -> mark.lengthMm() * mark.widthMm() * Math.abs(mark.contrastL())))
                .ifPresent(clearest -> remarks.add(Text.of(
                        "Marks in the reference module's Zone B that will count as normal on every module: {0}. The"
                                + " clearest ({1}, {2} × {3} mm) is at x {4} mm, y {5} mm. If it is damage, use another"
                                + " module.",
                        "参考模组B区有 {0} 处痕迹，今后在所有模组上均视为正常。最明显的一处（{1}，{2} × {3} mm）位于 x {4} mm、y {5} mm。若确为损伤，请更换参考模组。",
                        marks.size(),
                        clearest.kind().label(),
                        tenths(clearest.lengthMm()),
                        tenths(clearest.widthMm()),
                        Math.round(clearest.xMm()),
                        Math.round(clearest.yMm()))));
        if (border.isRimLikeNest() || border.endsAtFilm(profile.geometry())) {
            remarks.add(new Text(
                    "The glass's bare rim is nearly as light as the nest, so the outline, bulges and shallow chips may go unseen. Use a darker nest.",
                    "玻璃裸露边缘与治具明度相近，可能漏检外形尺寸、边缘凸起和较浅的崩边。请改用深色治具。"));
        }
        BorderMap.Sample sample = Objects.requireNonNull(border.sample());
        if (white.picture().isGrey() || !sample.pullTab()) {
            remarks.add(new Text(
                    "No coloured pull tab is seen on the reference module, so a missing one will not be reported.",
                    "未在参考模组上识别到彩色撕膜标签，因此不会报告标签缺失。"));
        }
        if (white.picture().isGrey() || !sample.flexCable()) {
            remarks.add(new Text(
                    "No amber flex cable is seen on the reference module, so a missing one will not be reported.",
                    "未在参考模组上识别到琥珀色 FPC 排线，因此不会报告排线缺失。"));
        }
        return remarks;
    }

    /** Beside an ideal edge, a bare rim reads as shallow or endless chips and bulges. */
    private static boolean isRim(Flaw mark) {
        boolean ofEdge = mark.kind() != FlawKind.SPOT && mark.kind() != FlawKind.LINE && mark.kind() != FlawKind.CRACK;
        return ofEdge
                && (mark.widthMm() < RIM_MM
                        || mark.lengthMm() >= (mark.kind() == FlawKind.CORNER_CHIP ? MAX_CORNER_MM : MAX_CHIP_MM));
    }

    private static double tenths(double mm) {
        return Math.rint(10 * mm) / 10;
    }
}
