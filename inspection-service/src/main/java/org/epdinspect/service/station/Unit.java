package org.epdinspect.service.station;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.service.cycle.Brake;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Summary;
import org.jspecify.annotations.Nullable;

/** A recorded start on its way to a result. */
final class Unit {
    final Summary summary;
    final Profile profile;
    final @Nullable List<String> failedChecklistItems;
    final boolean wiped;
    final Brake brake = new Brake();
    final CompletableFuture<Inspection> result = new CompletableFuture<>();
    final long queuedNanos = System.nanoTime();

    Unit(Summary summary, Profile profile, Order order) {
        this.summary = summary;
        this.profile = profile;
        this.failedChecklistItems = order.failedChecklistItems();
        this.wiped = order.wiped();
    }
}
