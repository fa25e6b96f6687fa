package org.epdinspect.service.testing;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.measurement.Check;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.measurement.Unevenness;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Judge;
import org.epdinspect.service.inspection.Capture;

/** Made-up cycles of one model, for tests of what happens after measuring. */
public final class Captures {
    public static final String MODEL = "OKRA0213RWS800F41";
    public static final Profile PROFILE = Profiles.builtIn().get(MODEL);

    public static final Measurements CLEAN = new Measurements(
            EnumSet.of(Check.PICTURE, Check.ZONE_A, Check.ZONE_B, Check.UNIFORMITY, Check.COLOUR, Check.GHOSTING),
            List.of(),
            List.of(),
            Map.of(Ink.BLACK, new Lab(12, 3, -1), Ink.WHITE, new Lab(65, -0.7, 1), Ink.RED, new Lab(29.5, 40.5, 24)),
            Map.of(Ink.BLACK, 0.3, Ink.WHITE, 0.3, Ink.RED, 0.3),
            Map.of(
                    Ink.BLACK,
                    new Unevenness(0.4, 5, 5),
                    Ink.WHITE,
                    new Unevenness(0.4, 5, 5),
                    Ink.RED,
                    new Unevenness(0.4, 5, 5)),
            null,
            List.of());

    public static final Capture PASS = of(CLEAN);
    public static final Capture MINOR = with(flaw(FlawKind.SPOT, 0.6, 0.6));
    public static final Capture MAJOR = with(flaw(FlawKind.CRACK, 6, 0.1));

    /** A hairline that is allowed as a scratch and forbidden as a line. */
    public static final Capture REVIEW = with(flaw(FlawKind.LINE, 3, 0.05));

    public static final Capture ERROR = Capture.error(
            new Fault("empty-nest", Text.verbatim("The nest is empty."), Text.verbatim("Seat a module.")));

    private Captures() {}

    public static Flaw flaw(FlawKind kind, double lengthMm, double widthMm) {
        return new Flaw(
                kind,
                Zone.A,
                10,
                20,
                lengthMm,
                widthMm,
                -30,
                List.of(Ink.WHITE),
                new Box(10 - lengthMm / 2, 20 - widthMm / 2, lengthMm, widthMm),
                null);
    }

    public static Capture with(Flaw... flaws) {
        return of(CLEAN.withFlaws(List.of(flaws)));
    }

    public static Capture of(Measurements measured) {
        Photo photo = new Photo(new byte[] {(byte) 0xFF, (byte) 0xD8, 1, 2, 3});
        return new Capture(
                measured,
                Judge.judge(PROFILE, measured),
                null,
                Map.of(TestPattern.WHITE, photo),
                Map.of(),
                "test",
                Map.of(),
                Map.of("cycle", 1000L));
    }

    public static Capture withoutPictures(Capture capture) {
        return new Capture(
                capture.measurements(),
                capture.judgement(),
                capture.fault(),
                Map.of(),
                Map.of(),
                null,
                Map.of(),
                Map.of());
    }
}
