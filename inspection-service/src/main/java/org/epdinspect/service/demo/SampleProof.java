package org.epdinspect.service.demo;

import java.util.List;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.profile.Profile;

/** The demo's call to the features above it, as an event, to store their own sample records. It makes up their measurements. */
@Internal
public final class SampleProof {
    public static final String OPERATOR = "qa";

    private final Profile profile;
    private final List<String> nests;
    private final GoodModules modules;

    SampleProof(Profile profile, List<String> nests) {
        this.profile = profile;
        this.nests = nests;
        this.modules = new GoodModules(profile, 0);
    }

    public Profile profile() {
        return profile;
    }

    public List<String> nests() {
        return nests;
    }

    public Measurements good() {
        return modules.next(false).measurements();
    }

    /** A module with one round spot of this size, give or take what a station's readings scatter by. */
    public Measurements withSpot(double sizeMm) {
        return good().withFlaws(List.of(modules.spot(sizeMm)));
    }
}
