package org.epdinspect.service.page.model;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.page.Pages;
import org.epdinspect.service.revision.Preview;
import org.epdinspect.service.revision.Revisions;

/**
 * Shows what a profile would change, however it came about. The form that saves it is part of this preview and carries
 * the previewed text, so nothing is saved unseen.
 */
@Singleton
final class Proposals {
    private final Pages pages;
    private final Models models;
    private final Revisions revisions;
    private final Lots lots;

    Proposals(Pages pages, Models models, Revisions revisions, Lots lots) {
        this.pages = pages;
        this.models = models;
        this.revisions = revisions;
        this.lots = lots;
    }

    Response preview(Profile next) {
        boolean isNew = models.profiles().revisions(next.id()).isEmpty();
        int base = isNew ? 0 : models.profiles().get(next.id()).revision();
        Preview preview = revisions.preview(next);
        List<String> simulatedLots = preview.units().stream()
                .map(Preview.ChangedUnit::lotId)
                .distinct()
                .filter(lotId -> lots.get(lotId).simulated())
                .toList();
        return pages.view("model/preview")
                .with("model", next)
                .with("isNew", isNew)
                .with("base", base)
                .with("changes", revisions.changes(next))
                .with("preview", preview)
                .with("simulatedLots", simulatedLots)
                .ok();
    }
}
