package org.epdinspect.camera.flaw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.epdinspect.camera.light.Exposure;
import org.epdinspect.camera.light.Lightness;
import org.epdinspect.camera.light.Retouching;
import org.epdinspect.camera.light.Rgb;
import org.epdinspect.camera.locate.Homography;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.measurement.Surface;
import org.epdinspect.rules.measurement.Zone;
import org.jspecify.annotations.Nullable;

/** The pull tab's clear tape on one module. Its place varies by millimetres, so it is found anew each time. */
@Internal
public final class Tape {
    /** For a module without tape, or with one too faint to find, which then shows as no flaw either. */
    public static final Tape NONE = new Tape(null);

    private record Parts(Geometry geometry, TapeOutline outline, TapeVeil veil, Shot black, Shot white) {}

    /** The width that is reported for its edge. */
    private static final double EDGE_WIDTH_MM = 0.1;

    private static final double POINT_STEP_MM = 0.25;

    private final @Nullable Parts parts;

    private Tape(@Nullable Parts parts) {
        this.parts = parts;
    }

    /** From the pictures of the black and the white pattern. */
    public static Tape find(Geometry geometry, Shot black, Shot white, double blurMm) {
        return new Attachments(geometry, white)
                .tabs().stream()
                        .flatMap(tab -> new TapeSearch(geometry, black, white, tab).find().stream())
                        .max(Comparator.comparingDouble(TapeSearch.Found::votes))
                        .map(found -> {
                            TapeOutline outline =
                                    TapeTrace.traced(found.outline(), geometry.activeArea(), black, white);
                            TapeVeil veil = new TapeVeil(outline, geometry, black, white, blurMm);
                            return new Tape(new Parts(geometry, outline, veil, black, white));
                        })
                        .orElse(NONE);
    }

    /** The picture as it would be without the tape's edge and tint. What lies under the tape stays in it. */
    public Shot removedFrom(Shot shot) {
        if (parts == null) {
            return shot;
        }
        Box box = Axes.bounds(parts.outline.points(POINT_STEP_MM, TapeEdge.REACH_MM + POINT_STEP_MM));
        List<Point> pixels =
                Pose.corners(box).stream().map(shot.pose()::toPixel).toList();
        // Over so small an area the lens's distortion is lost in a plain perspective.
        Homography toModule = Homography.between(Pose.corners(box), pixels).inverse();
        double mmPerPx = shot.pose().mmPerPx(box);
        TapeVeil veil = parts.veil;
        Rgb lamp = shot.lamp();
        Box inPixels = Axes.bounds(pixels);
        Point first = new Point(inPixels.xMm(), inPixels.yMm());
        Point last = first.plus(new Point(inPixels.widthMm(), inPixels.heightMm()));
        Exposure bare = shot.picture().retouched(first, last, new Retouching() {
            @Override
            public float luma(float x, float y, float seen) {
                return (float) (lamp.luma() * veil.beneath(toModule.map(x, y), seen / lamp.luma()));
            }

            @Override
            public Rgb colour(Point pixel, double sidePx, Rgb seen) {
                return veil.beneath(toModule.map(pixel.x(), pixel.y()), sidePx * mmPerPx, seen.over(lamp))
                        .times(lamp);
            }
        });
        return new Shot(shot.pattern(), bare, shot.pose(), lamp);
    }

    /** Whether a place is within a margin of the tape's cut edge, which scatters light. */
    public boolean onEdge(Point mm, double marginMm) {
        return parts != null && Math.abs(parts.outline.place(mm).outMm()) < marginMm;
    }

    public boolean covers(Point mm) {
        return parts != null && parts.outline.place(mm).outMm() < 0;
    }

    /** The flaws less the pieces of the tape's edge, and with its creases and trapped air marked as tape. */
    public List<Flaw> sorted(List<Flaw> flaws, ZoneAScan scan) {
        if (parts == null || flaws.isEmpty()) {
            return flaws;
        }
        TapeRemnants remnants = new TapeRemnants(parts.outline, parts.veil.tintE());
        TapeMarks marks = new TapeMarks(parts.outline);
        Box active = parts.geometry.activeArea();
        return flaws.stream()
                .map(flaw -> new Suspect(flaw, active, scan))
                .filter(suspect -> !remnants.isOne(suspect))
                .map(suspect -> marks.isOne(suspect) ? suspect.flaw().on(Surface.TAPE) : suspect.flaw())
                .toList();
    }

    /** Colour and uniformity are measured through a smooth tape, and around one with creases or air. */
    public Measurements maskedIfCreased(Measurements measured) {
        return measured.flaws().stream().anyMatch(flaw -> flaw.surface() == Surface.TAPE)
                ? reportedIn(measured)
                : measured;
    }

    /** With the tape itself as one more flaw, whose box holds the ink that it covers. */
    public Measurements reportedIn(Measurements measured) {
        return parts == null
                ? measured
                : measured.withFlaws(
                        Stream.concat(measured.flaws().stream(), edge(parts, removedFrom(parts.white)).stream())
                                .toList());
    }

    /** The tape's edge as one line on the film, with its length and its box in the active area. */
    private static Optional<Flaw> edge(Parts parts, Shot bare) {
        Samples contrasts = new Samples();
        List<Point> onInk = new ArrayList<>();
        for (Point mm : parts.outline.points(POINT_STEP_MM, 0)) {
            if (parts.geometry.activeArea().contains(mm.x(), mm.y())) {
                onInk.add(mm);
                contrasts.add(Lightness.of(parts.white.luma(mm)) - Lightness.of(bare.luma(mm)));
            }
        }
        if (onInk.isEmpty()) {
            return Optional.empty();
        }
        Point centre = Point.mean(onInk);
        return Optional.of(new Flaw(
                        FlawKind.LINE,
                        Zone.A,
                        centre.x(),
                        centre.y(),
                        onInk.size() * POINT_STEP_MM,
                        EDGE_WIDTH_MM,
                        contrasts.mean(),
                        List.of(Ink.WHITE),
                        Axes.bounds(onInk).grownBy(EDGE_WIDTH_MM / 2),
                        null)
                .on(Surface.TAPE));
    }
}
