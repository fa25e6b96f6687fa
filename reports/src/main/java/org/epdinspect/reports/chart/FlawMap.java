package org.epdinspect.reports.chart;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epdinspect.reports.chart.Shape.Anchor;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.text.Language;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Outcome;

/** Where on the module the flaws are. The module lies on its side, with the flex cable to the right. */
public final class FlawMap {
    /** A flaw's centre in module coordinates, and what it came to. */
    public record Mark(double xMm, double yMm, Outcome outcome) {}

    private record Cell(long x, long y, Outcome outcome) {}

    private static final double TOP = 28;

    private final Box outline;
    private final double scale;
    private final double left;

    private FlawMap(Box outline) {
        this.outline = outline;
        this.scale = Math.min((Canvas.WIDTH - 50) / outline.heightMm(), (Canvas.HEIGHT - TOP - 24) / outline.widthMm());
        this.left = (Canvas.WIDTH - 24 - scale * outline.heightMm()) / 2;
    }

    /** Flaws close together share a dot, which grows with their number, so the chart stays small for any lot. */
    public static Chart of(Geometry geometry, List<Mark> marks, Language language) {
        Canvas canvas = new Canvas(new Text("Flaw map", "缺陷分布图"), language);
        FlawMap map = new FlawMap(geometry.outline());
        map.module(canvas, geometry, language);
        double cellMm = marks.size() > 1500 ? 1 : 0.25;
        Map<Cell, Integer> cells = new LinkedHashMap<>();
        Map<Outcome, Integer> totals = new EnumMap<>(Outcome.class);
        for (Mark mark : marks) {
            totals.merge(mark.outcome(), 1, Integer::sum);
            if (geometry.outline().grownBy(1).contains(mark.xMm(), mark.yMm())) {
                cells.merge(
                        new Cell(Math.round(mark.xMm() / cellMm), Math.round(mark.yMm() / cellMm), mark.outcome()),
                        1,
                        Integer::sum);
            }
        }
        double most = Math.max(
                8, cells.values().stream().mapToInt(Integer::intValue).max().orElse(0));
        cells.entrySet().stream()
                .sorted(Comparator.comparing(entry -> entry.getKey().outcome()))
                .forEach(entry -> canvas.add(new Shape.Dot(
                        map.across(entry.getKey().y() * cellMm),
                        map.down(entry.getKey().x() * cellMm),
                        0.7 + (marks.size() > 1500 ? 2.6 : 5) * Math.sqrt(entry.getValue() / most),
                        Tone.of(entry.getKey().outcome()))));
        totals.forEach((outcome, count) ->
                canvas.legend(Text.of("{0} {1}", "{0} {1}", name(outcome), count), Tone.of(outcome)));
        return canvas.chart();
    }

    private void module(Canvas canvas, Geometry geometry, Language language) {
        double right = across(outline.yMm() + outline.heightMm());
        double height = outline.widthMm() * scale;
        canvas.add(new Shape.Bar(right, TOP + 0.28 * height, 24, 0.44 * height, Tone.RULE));
        box(canvas, outline, Tone.PANEL);
        box(canvas, geometry.activeArea(), Tone.PAPER);
        double baseline = TOP + height + 17;
        canvas.line(left, baseline - 4, left + 10 * scale, baseline - 4, Tone.INK);
        canvas.label("10 mm", left + 10 * scale + 5, baseline, Anchor.START, Tone.MUTED);
        canvas.label(new Text("Flex cable", "FPC 排线").in(language), right + 24, baseline, Anchor.END, Tone.MUTED);
    }

    private void box(Canvas canvas, Box box, Tone fill) {
        double x = across(box.yMm());
        double y = down(box.xMm() + box.widthMm());
        double width = box.heightMm() * scale;
        double height = box.widthMm() * scale;
        canvas.add(new Shape.Bar(x, y, width, height, fill));
        Shape.Point corner = new Shape.Point(x, y);
        canvas.add(new Shape.Stroke(
                List.of(
                        corner,
                        new Shape.Point(x + width, y),
                        new Shape.Point(x + width, y + height),
                        new Shape.Point(x, y + height),
                        corner),
                0.8,
                false,
                Tone.MUTED));
    }

    private double across(double yMm) {
        return left + (yMm - outline.yMm()) * scale;
    }

    /** A quarter turn, not a mirror image: column 0 is at the bottom. */
    private double down(double xMm) {
        return TOP + (outline.xMm() + outline.widthMm() - xMm) * scale;
    }

    private static Text name(Outcome outcome) {
        return switch (outcome) {
            case IGNORED -> new Text("Ignored", "忽略");
            case HELD -> new Text("Allowed", "允许");
            case WARNING, REVIEW -> new Text("Review", "复判");
            case FAIL -> new Text("Fail", "不合格");
        };
    }
}
