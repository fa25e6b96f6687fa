package org.epdinspect.service.page.station;

import com.google.zxing.oned.Code128Writer;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.epdinspect.rules.profile.ChecklistItem;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.page.Pages;
import org.epdinspect.service.page.station.Command.Verb;
import org.epdinspect.service.station.NestStatus;
import org.epdinspect.service.station.Station;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A sheet of barcodes to print, with which the scanner does all that the screen's buttons do. */
@Path("/")
@RolesAllowed(Permission.INSPECT)
class CommandCard {
    /** {@code bars} is an SVG path, one unit high and {@code width} long, with the quiet zones. */
    record Barcode(Text label, String code, String bars, int width) {}

    private static final int QUIET_ZONE = 10;

    private final Pages pages;
    private final Station station;
    private final Models models;

    CommandCard(Pages pages, Station station, Models models) {
        this.pages = pages;
        this.station = station;
        this.models = models;
    }

    @GET
    @Path("/station/commands")
    public Response card(@RestQuery @Nullable String model) {
        List<Barcode> general = new ArrayList<>(List.of(
                barcode(Verb.GO, 0, new Text("Confirm and start", "确认并开始")),
                barcode(Verb.CANCEL, 0, new Text("Cancel this scan", "取消本次扫描")),
                barcode(Verb.LOT, 0, new Text("Change lot", "更换批次"))));
        List<NestStatus> nests = station.nests();
        for (int i = 0; i < nests.size(); i++) {
            general.add(barcode(
                    Verb.NEST,
                    i + 1,
                    Text.of("Use nest {0}", "使用工位 {0}", nests.get(i).name())));
            general.add(barcode(
                    Verb.STOP,
                    i + 1,
                    Text.of("Stop nest {0}", "停止工位 {0}", nests.get(i).name())));
        }
        List<ChecklistItem> rows = model == null || model.isBlank()
                ? List.of()
                : models.profiles().get(model).checklist();
        return pages.view("station/commands")
                .with("general", general)
                .with(
                        "rows",
                        IntStream.range(0, rows.size())
                                .mapToObj(i -> barcode(
                                        Verb.ROW,
                                        i + 1,
                                        Text.of(
                                                "{0} · {1}",
                                                "{0} · {1}", i + 1, rows.get(i).topic())))
                                .toList())
                .ok();
    }

    static Barcode barcode(Verb verb, int number, Text label) {
        String code = new Command(verb, number).code();
        boolean[] modules = new Code128Writer().encode(code);
        StringBuilder bars = new StringBuilder();
        for (int i = 0; i < modules.length; i++) {
            if (modules[i]) {
                bars.append('M').append(QUIET_ZONE + i).append(" 0h1v1h-1z");
            }
        }
        return new Barcode(label, code, bars.toString(), modules.length + 2 * QUIET_ZONE);
    }
}
