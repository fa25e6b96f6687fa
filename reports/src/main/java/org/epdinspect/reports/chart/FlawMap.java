package org.epdinspect.reports.chart;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epdinspect.reports.chart.Shape.Anchor;
import org.epdinspect.rules.Internal;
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

    private record Patch(long x, long y) {}

    private static final double TOP = 28;
    private static final int MANY_FLAWS = 1500;
    /** The side of the squares that have a tip: large enough to point at. */
    private static final int PATCH_MM = 2;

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
        Map<Mark, Integer> counts = new LinkedHashMap<>();
        marks.forEach(mark -> counts.merge(mark, 1, Integer::sum));
        return ofCounts(geometry, counts, language);
    }

    /** The same, from the number of flaws at each mark. */
    @Internal
    public static Chart ofCounts(Geometry geometry, Map<Mark, Integer> counts, Language language) {
        Canvas canvas = new Canvas(new Text("Flaw map", "缺陷分布图"), language);
        FlawMap map = new FlawMap(geometry.outline());
        map.module(canvas, geometry, language);
        boolean many = counts.values().stream().mapToLong(Integer::longValue).sum() > MANY_FLAWS;
        double cellMm = many ? 1 : 0.25;
        Map<Cell, Integer> cells = new LinkedHashMap<>();
        Map<Patch, Map<Outcome, Integer>> patches = new LinkedHashMap<>();
        Map<Outcome, Integer> totals = new EnumMap<>(Outcome.class);
        Box reach = geometry.outline().grownBy(1);
        counts.forEach((mark, count) -> {
            Outcome outcome = mark.outcome() == Outcome.WARNING ? Outcome.REVIEW : mark.outcome();
            totals.merge(outcome, count, Integer::sum);
            if (reach.contains(mark.xMm(), mark.yMm())) {
                cells.merge(
                        new Cell(floor(mark.xMm(), cellMm), floor(mark.yMm(), cellMm), outcome), count, Integer::sum);
                patches.computeIfAbsent(
                                new Patch(floor(mark.xMm(), PATCH_MM), floor(mark.yMm(), PATCH_MM)),
                                patch -> new EnumMap<>(Outcome.class))
                        .merge(outcome, count, Integer::sum);
            }
        });
        double most = Math.max(
                8, cells.values().stream().mapToInt(Integer::intValue).max().orElse(0));
        cells.entrySet().stream()
                .sorted(Comparator.comparing(entry -> entry.getKey().outcome()))
                .forEach(entry -> canvas.add(new Shape.Dot(
                        map.across((entry.getKey().y() + 0.5) * cellMm),
                        map.down((entry.getKey().x() + 0.5) * cellMm),
                        0.7 + (many ? 2.6 : 5) * Math.sqrt(entry.getValue() / most),
                        Tone.of(entry.getKey().outcome()))));
        patches.forEach((patch, outcomes) -> map.target(canvas, patch, outcomes));
        totals.forEach((outcome, count) -> canvas.legend(counted(outcome, count), Tone.of(outcome)));
        return canvas.chart();
    }

    private void target(Canvas canvas, Patch patch, Map<Outcome, Integer> outcomes) {
        long x = patch.x() * PATCH_MM;
        long y = patch.y() * PATCH_MM;
        Text flaws = outcomes.entrySet().stream()
                .map(one -> counted(one.getKey(), one.getValue()))
                .reduce((a, b) -> Text.of("{0}, {1}", "{0}，{1}", a, b))
                .orElseThrow();
        canvas.target(
                across((double) y),
                down((double) x + PATCH_MM),
                PATCH_MM * scale,
                PATCH_MM * scale,
                Text.of(
                        "Flaws at x {0} to {1} mm, y {2} to {3} mm: {4}",
                        "x {0} 至 {1} mm、y {2} 至 {3} mm 处的缺陷：{4}", x, x + PATCH_MM, y, y + PATCH_MM, flaws),
                Map.of("area", x + "," + y + "," + (x + PATCH_MM) + "," + (y + PATCH_MM)));
    }

    private static long floor(double mm, double stepMm) {
        return (long) Math.floor(mm / stepMm);
    }

    private static Text counted(Outcome outcome, int count) {
        return Text.of("{0} {1}", "{0} {1}", name(outcome), count);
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
