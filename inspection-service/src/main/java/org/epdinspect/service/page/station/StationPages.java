package org.epdinspect.service.page.station;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.NewCookie;
import jakarta.ws.rs.core.Response;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.http.Addresses;
import org.epdinspect.service.lot.Disposition;
import org.epdinspect.service.lot.Draws;
import org.epdinspect.service.lot.Lot;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.page.Forms;
import org.epdinspect.service.page.Links;
import org.epdinspect.service.page.Pages;
import org.epdinspect.service.serial.Serials;
import org.epdinspect.service.station.Station;
import org.epdinspect.service.storage.Paging;
import org.jboss.resteasy.reactive.RestCookie;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/")
@RolesAllowed(Permission.INSPECT)
class StationPages {
    private static final String LOT_COOKIE = "epd-lot";
    private static final Duration LOT_REMEMBERED = Duration.ofDays(7);

    private final Pages pages;
    private final Station station;
    private final Lots lots;
    private final Draws draws;
    private final Boards boards;
    private final ScanDialogue dialogue;
    private final Serials serials;
    private final Caller caller;

    StationPages(
            Pages pages,
            Station station,
            Lots lots,
            Draws draws,
            Boards boards,
            ScanDialogue dialogue,
            Serials serials,
            Caller caller) {
        this.pages = pages;
        this.station = station;
        this.lots = lots;
        this.draws = draws;
        this.boards = boards;
        this.dialogue = dialogue;
        this.serials = serials;
        this.caller = caller;
    }

    /** Without a lot, it goes back to the one that this browser last worked on, if that is still open. */
    @GET
    @Path("/station")
    public Response screen(@RestQuery @Nullable String lot, @RestCookie(LOT_COOKIE) @Nullable String remembered) {
        if (station.nests().isEmpty()) {
            return pages.redirect("/lots");
        }
        if (lot == null || lot.isEmpty()) {
            return pages.redirect(stillOpen(remembered).map(Links::station).orElse("/station/lots"));
        }
        Response page = pages.view("station/station")
                .with("board", boards.of(lot))
                .with("simulated", station.simulated())
                .ok();
        return Response.fromResponse(page)
                .cookie(new NewCookie.Builder(LOT_COOKIE)
                        .value(Addresses.encode(lot))
                        .path("/station")
                        .maxAge((int) LOT_REMEMBERED.toSeconds())
                        .httpOnly(true)
                        .sameSite(NewCookie.SameSite.LAX)
                        .build())
                .build();
    }

    @GET
    @Path("/station/lots")
    public Response openLots() {
        Lots.Filter open = new Lots.Filter(null, null, null, Disposition.OPEN, null, null);
        return pages.view("station/lots")
                .with("lots", lots.search(open, Paging.of(null, null)).items())
                .ok();
    }

    /** The units to take, to print and carry to the cartons. */
    @GET
    @Path("/station/draw")
    public Response draw(@RestQuery @Nullable String lot) {
        Lot drawn = lots.get(Forms.text(lot));
        return pages.view("station/draw")
                .with("lot", drawn)
                .with(
                        "rounds",
                        List.copyOf(draws.of(drawn).stream()
                                .collect(Collectors.groupingBy(Draws.Pick::round, TreeMap::new, Collectors.toList()))
                                .values()))
                .with("left", Set.copyOf(draws.left(drawn)))
                .ok();
    }

    /** A lot that is not known yet leads to the form that opens it. */
    @POST
    @Path("/station/lots")
    public Response chooseLot(@RestForm @Nullable String typed) {
        if (Command.in(Forms.text(typed)).isPresent()) {
            throw new BadInput("That is a command code. Scan the lot's barcode.", "这是指令条码。请扫描批次条码。");
        }
        String lotId = serials.stripped(Forms.text(typed));
        return pages.redirect(
                lots.find(lotId).isPresent()
                        ? Links.station(lots.getOpen(lotId).lotId())
                        : "/new-lot?inspect=true&lotId=" + Addresses.encode(lotId));
    }

    @POST
    @Path("/station/scan")
    public Response scan(
            @RestForm @Nullable String lot,
            @RestForm @Nullable String typed,
            @RestForm @Nullable String serial,
            @RestForm @Nullable String nest,
            @RestForm List<String> failed) {
        if (Command.in(Forms.text(typed))
                .filter(command -> command.verb() == Command.Verb.LOT)
                .isPresent()) {
            return pages.redirect("/station/lots");
        }
        Pending pending = new Pending(Forms.text(serial), Forms.text(nest), failed);
        Prompt prompt =
                dialogue.answer(new ScanDialogue.Context(caller.name(), Forms.text(lot), pending), Forms.text(typed));
        return pages.view("station/prompt")
                .with("prompt", prompt)
                .with("lotId", lot)
                .ok();
    }

    private Optional<String> stillOpen(@Nullable String cookie) {
        try {
            return lots.find(URLDecoder.decode(Forms.text(cookie), StandardCharsets.UTF_8))
                    .filter(lot -> lot.disposition() == Disposition.OPEN)
                    .map(Lot::lotId);
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }
}
