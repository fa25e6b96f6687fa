package org.epdinspect.service.plant;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.epdinspect.camera.picture.CaptureFolder;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.event.Events;
import org.epdinspect.service.http.Parameters;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.storage.Page;
import org.epdinspect.service.storage.Paging;

/** The routes under {@code /plant} are for this product's own stations, and stay out of the schema. */
@Path("/api/v1")
@Tag(name = "Plant")
@RolesAllowed(Permission.FORWARD)
class PlantResource {
    static final String CHANGES = "/api/v1/plant/changes";
    static final String PICTURES = "/api/v1/plant/pictures/";
    static final String CHECK_INS = "/api/v1/plant/check-ins";

    static final String RETESTS = "/api/v1/plant/retests";

    private static final int CHANGES_PER_ANSWER = 50;

    private final Arrivals arrivals;
    private final Stations stations;
    private final Events events;
    private final Inspections inspections;

    PlantResource(Arrivals arrivals, Stations stations, Events events, Inspections inspections) {
        this.arrivals = arrivals;
        this.stations = stations;
        this.events = events;
        this.inspections = inspections;
    }

    @GET
    @Path("/stations")
    @RolesAllowed(Permission.INSPECT)
    @Operation(summary = "The stations that forward to this server")
    public Page<Stations.StationState> stations() {
        return Page.whole(stations.all());
    }

    @POST
    @Path("/plant/changes")
    @Operation(hidden = true)
    public void changes(Batch batch) {
        arrivals.take(batch);
    }

    @PUT
    @Path("/plant/pictures/{id}/{pattern}")
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(hidden = true)
    public void picture(UUID id, String pattern, byte[] file) throws IOException {
        arrivals.take(id, pattern.equals(CaptureFolder.SIDE) ? null : Parameters.pattern(pattern), new Photo(file));
    }

    /** A cursor beyond the log's end comes from another plant server, or from before a restore. */
    @POST
    @Path("/plant/check-ins")
    @Operation(hidden = true)
    public Page<Change> checkIn(CheckIn checkIn) {
        stations.note(checkIn);
        long cursor = checkIn.cursor() > events.end() ? 0 : checkIn.cursor();
        return events.feed(Change.NEWS, new Paging(cursor, CHANGES_PER_ANSWER)).map(Change::of);
    }

    @POST
    @Path("/plant/retests")
    @Operation(hidden = true)
    public RetestCheck.Answer obstacle(RetestCheck.Question question) {
        return inspections.standing(question.lotId(), question.serial()).stream()
                .flatMap(unit -> unit.beyondRetest(question.withChecklist()).stream())
                .filter(attempt -> !attempt.grounds().station().equals(question.station()))
                .findFirst()
                .map(attempt -> new RetestCheck.Answer(attempt.grounds().station(), attempt.verdict()))
                .orElse(new RetestCheck.Answer(null, null));
    }
}
