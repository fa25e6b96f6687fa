package org.epdinspect.rules.verdict;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.measurement.Surface;
import org.epdinspect.rules.profile.Clause;
import org.epdinspect.rules.profile.FlawTable;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.text.Text;

/**
 * Judges what is known to lie on the protective film. It does not count against the module. But where it could hide a
 * flaw that would change the verdict, the module was not measured.
 */
@Internal
public final class OnFilm {
    /** The code of the ERROR that asks for a wipe. */
    public static final String DIRTY_FILM = "dirty-film";

    /** Stands in for a clause in the finding that names the dirt. */
    static final Clause CLAUSE = new Clause("on-film", Severity.MI);

    static final Text WIPE = new Text("Wipe it and scan again.", "请擦拭后重新扫描。");

    /** A mark this near an earlier one has stayed. Raising it sends more fresh dust to review instead of to a wipe. */
    private static final double SAME_PLACE_MM = 0.5;

    /** What a hidden flaw's contrast is taken to be: enough to count under any profile. */
    private static final double HIDDEN_CONTRAST_L = -100;

    private OnFilm() {}

    /** The measurements of a scan that follows a wipe: dirt that lies where something lay before is {@link Surface#STUCK}. */
    public static Measurements afterWipe(Measurements now, Measurements before) {
        Predicate<Flaw> wasThere = mark -> before.flaws().stream()
                .anyMatch(earlier -> canHide(earlier)
                        && Math.hypot(earlier.xMm() - mark.xMm(), earlier.yMm() - mark.yMm())
                                < SAME_PLACE_MM + mark.widthMm() / 2);
        return now.withFlaws(now.flaws().stream()
                .map(flaw -> flaw.surface() == Surface.DIRT && wasThere.test(flaw) ? flaw.on(Surface.STUCK) : flaw)
                .toList());
    }

    /** Adds a finding on the marks that could hide too much, unless the module fails anyway, and gives the flaws' outcomes with it. */
    static List<Outcome> judge(Profile profile, List<Flaw> flaws, List<Outcome> outcomes, Findings findings) {
        List<Flaw> worst = flaws.stream()
                .map(flaw -> canHide(flaw) ? hiddenBy(flaw, profile) : flaw)
                .toList();
        if (findings.hasFailed() || worst.equals(flaws)) {
            return outcomes;
        }
        List<Outcome> atWorst = new FlawJudge(profile, worst, new Findings()).judge();
        List<Integer> hiding = IntStream.range(0, flaws.size())
                .filter(i -> flaws.get(i).onSurface()
                        && !worst.get(i).onSurface()
                        && atWorst.get(i).compareTo(Outcome.REVIEW) >= 0)
                .boxed()
                .toList();
        if (hiding.isEmpty()) {
            return outcomes;
        }
        List<Integer> fresh = hiding.stream()
                .filter(i -> flaws.get(i).surface() == Surface.DIRT)
                .toList();
        List<Integer> named = fresh.isEmpty() ? hiding : fresh;
        findings.add(
                CLAUSE,
                Outcome.REVIEW,
                new Text("On the film", "保护膜表面"),
                message(named.stream().map(flaws::get).toList(), fresh.isEmpty()),
                null,
                null,
                named);
        if (!fresh.isEmpty()) {
            findings.needWipe();
        }
        return IntStream.range(0, flaws.size())
                .mapToObj(i -> named.contains(i) ? Outcome.REVIEW : outcomes.get(i))
                .toList();
    }

    /** The tape is clear, and part of the module. */
    private static boolean canHide(Flaw flaw) {
        return flaw.onSurface() && flaw.surface() != Surface.TAPE;
    }

    /**
     * The largest flaw that fits under a mark, or the mark itself if the sheet would ignore that. A flaw does not
     * follow a fibre, so a line hides a spot of its own width.
     */
    private static Flaw hiddenBy(Flaw mark, Profile profile) {
        boolean line = mark.kind() == FlawKind.LINE;
        Flaw hidden = new Flaw(
                line ? FlawKind.SPOT : mark.kind(),
                mark.zone(),
                mark.xMm(),
                mark.yMm(),
                line ? mark.widthMm() : mark.lengthMm(),
                mark.widthMm(),
                HIDDEN_CONTRAST_L,
                profile.inks(),
                line ? new Box(mark.xMm(), mark.yMm(), 0, 0).grownBy(mark.widthMm() / 2) : mark.bounds(),
                null);
        boolean ignored = new FlawSorter(profile.flaws(), hidden)
                .withinGuardBand().stream().allMatch(place -> place.grade() == FlawTable.Grade.IGNORE);
        return ignored ? mark : hidden;
    }

    private static Text message(List<Flaw> marks, boolean stuck) {
        Flaw largest =
                marks.stream().max(Comparator.comparingDouble(Flaw::widthMm)).orElseThrow();
        Text place = Text.of(
                "x {0} mm, y {1} mm", "x {0} mm、y {1} mm", Math.round(largest.xMm()), Math.round(largest.yMm()));
        if (marks.size() > 1) {
            place = Text.of("{0}, and {1} more", "{0}，另有 {1} 处", place, marks.size() - 1);
        }
        return stuck
                ? Text.of(
                        "What a wipe does not take off the film could hide a flaw, near {0}",
                        "保护膜上有无法擦除的痕迹，可能遮挡缺陷，位于 {0}", place)
                : Text.of("Dirt on the film could hide a flaw, near {0}", "保护膜上的脏污可能遮挡缺陷，位于 {0}", place);
    }
}
