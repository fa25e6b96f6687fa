package org.epdinspect.service.guide;

import java.util.List;
import java.util.Locale;
import org.epdinspect.camera.calibration.Board;
import org.epdinspect.camera.simulation.Checkerboard;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.Language;
import org.epdinspect.rules.text.Text;

/** A checkerboard to print, in millimetres, with a rule that shows whether the printer kept the scale. */
final class CheckerboardSheet {
    private static final double WIDTH_MM = 170;
    private static final double HEIGHT_MM = 170;
    private static final double RULE_MM = 150;

    /** The pages' fonts, for a computer that has no Chinese one. */
    private static final String FONTS = "<?xml-stylesheet href='/static/base.css'?>";

    private CheckerboardSheet() {}

    /** About as large as the module. */
    static Board boardFor(Profile profile) {
        Checkerboard covering = Checkerboard.covering(profile.geometry());
        return new Board(covering.cornersAlong(), covering.cornersAcross(), covering.squareMm());
    }

    static String svg(Profile profile) {
        Board board = boardFor(profile);
        StringBuilder svg = new StringBuilder(FONTS
                + format(
                        "<svg xmlns='http://www.w3.org/2000/svg' width='%1$smm' height='%2$smm' viewBox='0 0 %1$s %2$s' font-family='sans-serif'>",
                        WIDTH_MM, HEIGHT_MM));
        svg.append("<title>epd-inspect</title>").append(squares(board)).append(rule());
        List<Text> lines = List.of(
                Text.of(
                        "{0}×{1} inner corners, squares of {2} mm.",
                        "内角点 {0}×{1}，方格边长 {2} mm。", board.cornersAlong(), board.cornersAcross(), board.squareMm()),
                Text.of(
                        "Print at 100 % on matt, light grey paper. The rule must measure {0} mm.",
                        "请以 100 % 比例打印在哑光浅灰色纸上。标尺长度应为 {0} mm。", RULE_MM));
        double y = HEIGHT_MM - 24;
        for (Language language : Language.values()) {
            for (Text line : lines) {
                svg.append(format("<text x='10' y='%s' font-size='3.4'>%s</text>", y, line.in(language)));
                y += 5.5;
            }
        }
        return svg.append("</svg>").toString();
    }

    private static String squares(Board board) {
        double side = board.squareMm();
        double left = (WIDTH_MM - (board.cornersAlong() + 1) * side) / 2;
        double top = 65 - (board.cornersAcross() + 1) * side / 2;
        StringBuilder path = new StringBuilder();
        for (int row = 0; row <= board.cornersAcross(); row++) {
            for (int column = row % 2; column <= board.cornersAlong(); column += 2) {
                path.append(format("M%s %sh%3$sv%3$sh-%3$sz", left + column * side, top + row * side, side));
            }
        }
        return "<path d='" + path + "'/>";
    }

    private static String rule() {
        double left = (WIDTH_MM - RULE_MM) / 2;
        double y = HEIGHT_MM - 32;
        StringBuilder path = new StringBuilder(format("M%s %sh%s", left, y, RULE_MM));
        for (int mm = 0; mm <= RULE_MM; mm += 10) {
            path.append(format("M%s %sv-%s", left + mm, y, mm % 50 == 0 ? 5 : 3));
        }
        return "<path stroke='black' stroke-width='0.15' d='" + path + "'/>";
    }

    private static String format(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }
}
