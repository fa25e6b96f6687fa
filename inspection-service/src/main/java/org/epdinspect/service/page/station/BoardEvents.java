package org.epdinspect.service.page.station;

import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import org.epdinspect.rules.text.Language;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.page.Forms;
import org.epdinspect.service.page.Pages;
import org.epdinspect.service.page.Templates;
import org.epdinspect.service.station.Station;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestStreamElementType;
import org.jspecify.annotations.Nullable;

/** The station's screen as server-sent events: at each change of a nest, and on a beat that shows the link is alive. */
@Path("/")
@RolesAllowed(Permission.INSPECT)
class BoardEvents {
    private static final Duration BEAT = Duration.ofSeconds(3);

    /** The browser then connects again, and so shows that it is still signed in. */
    private static final Duration LIFETIME = Duration.ofMinutes(5);

    private final Pages pages;
    private final Templates templates;
    private final Station station;
    private final Lots lots;
    private final Boards boards;

    BoardEvents(Pages pages, Templates templates, Station station, Lots lots, Boards boards) {
        this.pages = pages;
        this.templates = templates;
        this.station = station;
        this.lots = lots;
        this.boards = boards;
    }

    @GET
    @Path("/station/events")
    @Blocking
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @RestStreamElementType(MediaType.TEXT_PLAIN)
    public Multi<String> follow(@RestQuery @Nullable String lot) {
        String lotId = lots.get(Forms.text(lot)).lotId();
        Language language = pages.language();
        Multi<Long> changes =
                Multi.createFrom().emitter(emitter -> emitter.onTermination(station.listen(nest -> emitter.emit(0L))));
        Multi<Long> beats = Multi.createFrom().ticks().every(BEAT).onOverflow().drop();
        return Multi.createBy()
                .merging()
                .streams(changes, beats)
                .select()
                .first(LIFETIME)
                .onOverflow()
                .dropPreviousItems()
                .emitOn(Infrastructure.getDefaultWorkerPool(), 1)
                .map(change -> templates
                        .view("station/board", language)
                        .with("board", boards.of(lotId))
                        .html())
                .map(html -> html.replaceAll("\\s*\\R\\s*", " "));
    }
}
