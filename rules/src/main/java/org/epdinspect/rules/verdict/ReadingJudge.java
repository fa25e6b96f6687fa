package org.epdinspect.rules.verdict;

import java.util.ArrayList;
import java.util.List;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Check;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.measurement.Supply;
import org.epdinspect.rules.measurement.Unevenness;
import org.epdinspect.rules.profile.Limit;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Quantity;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/** Sets colour, ghosting, uniformity and supply beside their limits. An absent value is NaN here. */
final class ReadingJudge {
    private static final Lab NO_COLOUR = new Lab(Double.NaN, Double.NaN, Double.NaN);
    private static final Supply NO_SUPPLY = new Supply(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    private final Profile profile;
    private final Findings findings;
    private final List<Reading> readings = new ArrayList<>();

    ReadingJudge(Profile profile, Findings findings) {
        this.profile = profile;
        this.findings = findings;
    }

    List<Reading> judge(Measurements measured) {
        if (measured.checksMade().contains(Check.COLOUR)) {
            colour(measured);
        }
        if (measured.checksMade().contains(Check.GHOSTING)) {
            for (Ink ink : profile.inks()) {
                double ghosting = measured.ghosting().getOrDefault(ink, Double.NaN);
                read(Quantity.of(ink, "ghosting"), new Text("Ghosting", "残影"), Math.abs(ghosting));
            }
        }
        if (measured.checksMade().contains(Check.UNIFORMITY)) {
            profile.inks().forEach(ink -> uniformity(ink, measured.unevenness().get(ink)));
        }
        if (measured.checksMade().contains(Check.SUPPLY_CURRENT)) {
            supply(measured.supply() == null ? NO_SUPPLY : measured.supply());
        }
        return readings;
    }

    private void colour(Measurements measured) {
        for (Ink ink : profile.inks()) {
            Lab lab = measured.optical().getOrDefault(ink, NO_COLOUR);
            Text topic = Text.of("{0} colour", "{0}色度", ink.label());
            read(Quantity.of(ink, "l"), topic, lab.l());
            read(Quantity.of(ink, "a"), topic, lab.a());
            read(Quantity.of(ink, "b"), topic, lab.b());
        }
        double white = measured.optical().getOrDefault(Ink.WHITE, NO_COLOUR).reflectance();
        double black = measured.optical().getOrDefault(Ink.BLACK, NO_COLOUR).reflectance();
        read(Quantity.REFLECTANCE, new Text("Reflectance", "反射率"), 100 * white);
        read(Quantity.CONTRAST, new Text("Contrast", "对比度"), black > 0 ? white / black : Double.NaN);
    }

    private void uniformity(Ink ink, @Nullable Unevenness worst) {
        compare(
                ink.id() + ".unevenness",
                Text.of("{0} {1}", "{0}{1}", ink.label(), Quantity.UNEVENNESS.label()),
                Quantity.UNEVENNESS,
                new Text("Uneven display", "显示不均"),
                worst == null ? Double.NaN : Math.abs(worst.deltaL()));
        if (worst != null && worst.deltaAb() != null) {
            compare(
                    ink.id() + ".unevenness-ab",
                    Text.of("{0} {1}", "{0}{1}", ink.label(), Quantity.UNEVENNESS_AB.label()),
                    Quantity.UNEVENNESS_AB,
                    new Text("Uneven display", "显示不均"),
                    worst.deltaAb());
        }
    }

    private void supply(Supply supply) {
        Text topic = new Text("Supply", "功耗");
        read(Quantity.SUPPLY_PEAK_MA, topic, supply.peakMilliamps());
        read(Quantity.SUPPLY_MEAN_MA, topic, supply.meanMilliamps());
        read(Quantity.SUPPLY_CHARGE_MAS, topic, supply.chargeMilliampSeconds());
        read(Quantity.SUPPLY_MEAN_MW, topic, supply.meanMilliwatts());
    }

    private void read(Quantity quantity, Text topic, double value) {
        compare(quantity.id(), quantity.label(), quantity, topic, value);
    }

    private void compare(String id, Text label, Quantity quantity, Text topic, double value) {
        if (!Double.isFinite(value)) {
            findings.notMeasured(List.of(label));
            return;
        }
        Text name = Findings.capitalised(label);
        Limit limit = profile.limit(quantity).orElse(null);
        if (limit == null) {
            readings.add(new Reading(id, name, value, null, null, null, Outcome.IGNORED));
            return;
        }
        LimitCheck check = LimitCheck.of(limit, label, value);
        if (check.outcome() != Outcome.HELD) {
            findings.add(limit.clause(), check.outcome(), topic, check.message(), value, check.bound(), List.of());
        }
        readings.add(new Reading(
                id,
                name,
                value,
                limit.min() == null ? limit.doubt().under() : limit.min(),
                limit.max() == null ? limit.doubt().over() : limit.max(),
                limit.clause().id(),
                check.outcome()));
    }
}
