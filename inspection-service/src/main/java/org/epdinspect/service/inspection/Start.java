package org.epdinspect.service.inspection;

import java.util.UUID;
import org.epdinspect.rules.profile.Profile;

/**
 * An inspection that is about to begin.
 *
 * @param id from {@code Ids}
 * @param profile the revision that will judge it
 * @param withChecklist the operator has gone through the appearance checklist
 */
public record Start(
        UUID id,
        String lotId,
        String serial,
        Profile profile,
        String nest,
        String operator,
        boolean simulated,
        boolean withChecklist) {}
