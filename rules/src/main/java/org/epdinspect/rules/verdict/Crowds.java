package org.epdinspect.rules.verdict;

import java.util.Comparator;
import java.util.List;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.profile.Limit;

/** Finds flaws whose centres lie together in one circle. */
final class Crowds {
    private Crowds() {}

    /**
     * More than {@code allowed} of the given flaws that one circle holds, or none. Any such circle can be moved until
     * two of its points lie on its rim, so only those circles are tried.
     */
    static List<Integer> find(List<Flaw> flaws, List<Integer> among, double diameterMm, int allowed) {
        // In order of place, so that the answer does not depend on the order of the flaws.
        List<Integer> points = among.stream()
                .sorted(Comparator.<Integer>comparingDouble(i -> flaws.get(i).xMm())
                        .thenComparingDouble(i -> flaws.get(i).yMm()))
                .toList();
        double radiusMm = diameterMm / 2;
        for (int index : points) {
            Flaw one = flaws.get(index);
            List<Integer> near = within(flaws, points, one.xMm(), one.yMm(), diameterMm);
            for (int i = 0; i < near.size() && near.size() > allowed; i++) {
                Flaw other = flaws.get(near.get(i));
                double dx = other.xMm() - one.xMm();
                double dy = other.yMm() - one.yMm();
                double apart = Math.hypot(dx, dy);
                double aside = apart == 0 ? 0 : Math.sqrt(Math.max(0, radiusMm * radiusMm - apart * apart / 4)) / apart;
                List<Integer> inside =
                        within(flaws, near, one.xMm() + dx / 2 - aside * dy, one.yMm() + dy / 2 + aside * dx, radiusMm);
                if (inside.size() > allowed) {
                    return inside.stream().sorted().toList();
                }
            }
        }
        return List.of();
    }

    private static List<Integer> within(
            List<Flaw> flaws, List<Integer> among, double xMm, double yMm, double radiusMm) {
        return among.stream()
                .filter(i -> Math.hypot(flaws.get(i).xMm() - xMm, flaws.get(i).yMm() - yMm) <= radiusMm + Limit.EPSILON)
                .toList();
    }
}
