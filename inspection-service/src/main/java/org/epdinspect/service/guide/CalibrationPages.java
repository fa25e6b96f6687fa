package org.epdinspect.service.guide;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.epdinspect.camera.calibration.Board;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.calibration.CalibrationImport;
import org.epdinspect.service.calibration.CalibrationRecord;
import org.epdinspect.service.calibration.CalibrationStanding;
import org.epdinspect.service.calibration.Calibrations;
import org.epdinspect.service.http.Addresses;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.nest.Fixtures;
import org.epdinspect.service.nest.SimulatedLine;
import org.epdinspect.service.page.Forms;
import org.epdinspect.service.page.Pages;
import org.epdinspect.service.page.View;
import org.epdinspect.service.station.NestStatus;
import org.epdinspect.service.station.Station;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

@Path("/")
@RolesAllowed(Permission.DECIDE)
class CalibrationPages {
    /** A row of the list of nests. */
    public record NestRow(NestStatus status, boolean guided, List<CalibrationStanding> inForce) {}

    /** A row of the form for the reference module's colours. Only a simulated module's are known beforehand. */
    public record ColourRow(Ink ink, @Nullable Lab known) {}

    private static final String HOME = "/calibration";
    private static final int HISTORY_ROWS = 100;

    private final Pages pages;
    private final Guides guides;
    private final Station station;
    private final Fixtures fixtures;
    private final Calibrations calibrations;
    private final CalibrationImport imports;
    private final Models models;
    private final Caller caller;

    CalibrationPages(
            Pages pages,
            Guides guides,
            Station station,
            Fixtures fixtures,
            Calibrations calibrations,
            CalibrationImport imports,
            Models models,
            Caller caller) {
        this.pages = pages;
        this.guides = guides;
        this.station = station;
        this.fixtures = fixtures;
        this.calibrations = calibrations;
        this.imports = imports;
        this.models = models;
        this.caller = caller;
    }

    @GET
    @Path(HOME)
    @RolesAllowed(Permission.INSPECT)
    public Response list() {
        List<CalibrationStanding> all =
                calibrations.all().stream().map(calibrations::standing).toList();
        return pages.view("calibration/list")
                .with(
                        "nests",
                        station.nests().stream().map(nest -> row(nest, all)).toList())
                .with("history", all.stream().limit(HISTORY_ROWS).toList())
                .with("models", models.profiles().all())
                .ok();
    }

    @POST
    @Path(HOME + "/begin")
    public Response begin(@RestForm @Nullable String nest, @RestForm @Nullable String model) {
        return pages.redirect(pathOf(guides.begin(Forms.text(nest), Forms.text(model), caller.name())));
    }

    @POST
    @Path(HOME + "/import")
    public Response adopt(@RestForm @Nullable String nest, @RestForm(FileUpload.ALL) List<FileUpload> file)
            throws IOException {
        return adopted(imports.adopt(Forms.text(nest), file, caller.name()));
    }

    @GET
    @Path(HOME + "/nests/{nest}")
    public Response guide(String nest) {
        return guides.find(nest)
                .map(guide -> pages.view("calibration/guide")
                        .with("guide", guide)
                        .with("path", pathOf(guide))
                        .with("steps", List.of(Step.values()))
                        .with("simulated", station.simulated())
                        .with("colours", colourRows(guide.profile()))
                        .ok())
                .orElseGet(() -> pages.redirect(HOME));
    }

    /** A fault of the camera is part of the view, which goes on trying. */
    @GET
    @Path(HOME + "/nests/{nest}/view")
    public Response view(String nest) {
        Optional<Guide> guide = guides.find(nest);
        if (guide.isEmpty()) {
            return pages.redirect(HOME);
        }
        View view = pages.view("calibration/view")
                .with("nest", station.nest(nest))
                .with("fault", null)
                .with("live", null);
        try {
            view.with("live", guide.get().view().orElse(null));
        } catch (StationFault fault) {
            view.with("fault", fault.fault());
        }
        return view.ok();
    }

    @POST
    @Path(HOME + "/nests/{nest}/bars")
    public Response bars(String nest) {
        return after(nest, Guide::showBars);
    }

    @POST
    @Path(HOME + "/nests/{nest}/checkerboard")
    public Response checkerboard(
            String nest,
            @RestForm @Nullable String along,
            @RestForm @Nullable String across,
            @RestForm @Nullable String squareMm) {
        Board board = new Board(
                Forms.integer(new Text("number of inner corners along", "长边内角点数"), along),
                Forms.integer(new Text("number of inner corners across", "短边内角点数"), across),
                Forms.number(new Text("size of a square", "方格边长"), squareMm));
        return after(nest, guide -> guide.takeCheckerboard(board));
    }

    @POST
    @Path(HOME + "/nests/{nest}/flat")
    public Response flat(String nest) {
        return after(nest, Guide::takeFlat);
    }

    @POST
    @Path(HOME + "/nests/{nest}/reference")
    public Response reference(String nest) {
        return after(nest, Guide::takeReference);
    }

    /** Each list has one value an ink, in the profile's order. */
    @POST
    @Path(HOME + "/nests/{nest}/finish")
    public Response finish(String nest, @RestForm List<String> l, @RestForm List<String> a, @RestForm List<String> b) {
        List<Ink> inks = guides.get(nest).profile().inks();
        Map<Ink, Lab> colours = new EnumMap<>(Ink.class);
        for (int i = 0; i < inks.size(); i++) {
            Ink ink = inks.get(i);
            colours.put(ink, new Lab(value(ink, "L*", l, i), value(ink, "a*", a, i), value(ink, "b*", b, i)));
        }
        return adopted(guides.finish(nest, colours, caller.name()).record());
    }

    @POST
    @Path(HOME + "/nests/{nest}/cancel")
    public Response cancel(String nest) {
        guides.cancel(nest);
        return pages.redirect(HOME);
    }

    private static double value(Ink ink, String axis, List<String> typed, int index) {
        return Forms.number(
                Text.of("{0} {1}", "{0} {1}", ink.label(), axis), index < typed.size() ? typed.get(index) : null);
    }

    private NestRow row(NestStatus nest, List<CalibrationStanding> all) {
        return new NestRow(
                nest,
                guides.find(nest.name()).isPresent(),
                all.stream()
                        .filter(standing -> standing.record().nest().equals(nest.name())
                                && standing.status() != CalibrationStanding.Status.REPLACED)
                        .toList());
    }

    private List<ColourRow> colourRows(Profile profile) {
        Map<Ink, Lab> known = fixtures.line()
                .map(line ->
                        line.module(profile, SimulatedLine.REFERENCE).truth().optical())
                .orElse(Map.of());
        return profile.inks().stream()
                .map(ink -> new ColourRow(ink, known.get(ink)))
                .toList();
    }

    private Response after(String nest, Consumer<Guide> step) {
        Guide guide = guides.get(nest);
        step.accept(guide);
        return pages.redirect(pathOf(guide));
    }

    private Response adopted(CalibrationRecord record) {
        return pages.redirect(
                HOME,
                Text.of("Nest {0} is calibrated for {1}.", "工位 {0} 已针对 {1} 完成校准。", record.nest(), record.model()));
    }

    private static String pathOf(Guide guide) {
        return HOME + "/nests/" + Addresses.encode(guide.nest());
    }
}
