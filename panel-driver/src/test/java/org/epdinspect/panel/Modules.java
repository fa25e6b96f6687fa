package org.epdinspect.panel;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.epdinspect.rules.display.Frame;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;

/** Models and pictures for tests. */
public final class Modules {
    public static final Profile THREE_INKS = Profiles.builtIn().get("OKRA0213RWS800F41");
    public static final Profile LARGE = Profiles.builtIn().get("OKRA0266BNS800F34");
    public static final Profile IL3895 = Profiles.builtIn().get("WAVESHARE-2.13-V1");

    private Modules() {}

    /** No shift, mirror or swap of inks leaves such a picture unchanged. */
    public static Frame randomFrame(Profile profile, long seed) {
        Random random = new Random(seed);
        return new Frame(
                profile.geometry().columns(),
                profile.geometry().rows(),
                (column, row) ->
                        profile.inks().get(random.nextInt(profile.inks().size())));
    }

    public static String faultOf(ThrowingCallable call) {
        StationFault thrown = catchThrowableOfType(StationFault.class, call);
        return thrown == null ? "no fault" : thrown.fault().code();
    }
}
