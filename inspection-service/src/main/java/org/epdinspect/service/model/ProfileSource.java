package org.epdinspect.service.model;

import org.epdinspect.rules.profile.Profile;

/** A revision as it travels: its YAML text. */
public record ProfileSource(String model, int revision, String yaml) {
    public static ProfileSource of(Profile profile) {
        return new ProfileSource(profile.id(), profile.revision(), profile.source());
    }

    public Profile parse() {
        return Profile.parse(model, yaml);
    }
}
