package org.epdinspect.service.page.lot;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.lot.Conditions;
import org.epdinspect.service.lot.Coverage;
import org.epdinspect.service.lot.Disposition;
import org.epdinspect.service.lot.Dispositions;
import org.epdinspect.service.lot.Lot;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.lot.Lots.LotChange;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.lot.SerialLists;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.page.Forms;
import org.epdinspect.service.page.Links;
import org.epdinspect.service.page.Pages;
import org.epdinspect.service.report.SerialImport;
import org.epdinspect.service.storage.Paging;
import org.epdinspect.service.storage.Sha256;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** What a person does to a lot. */
@Path("/")
@RolesAllowed(Permission.INSPECT)
class LotForms {
    private static final int LOTS_FOR_SUGGESTIONS = 200;
    private static final int SERIALS_SHOWN = 3;

    private final Pages pages;
    private final Lots lots;
    private final Dispositions dispositions;
    private final SerialLists lists;
    private final SerialImport serialImport;
    private final Models models;
    private final Caller caller;

    LotForms(
            Pages pages,
            Lots lots,
            Dispositions dispositions,
            SerialLists lists,
            SerialImport serialImport,
            Models models,
            Caller caller) {
        this.pages = pages;
        this.lots = lots;
        this.dispositions = dispositions;
        this.lists = lists;
        this.serialImport = serialImport;
        this.models = models;
        this.caller = caller;
    }

    /** Not below {@code /lots/}, where any word may be a lot's id. */
    @GET
    @Path("/new-lot")
    public Response form() {
        List<Lot> latest =
                lots.search(Lots.Filter.ALL, Paging.first(LOTS_FOR_SUGGESTIONS)).items();
        return pages.view("lot/new")
                .with("models", models.profiles().all())
                .with("suppliers", latest.stream().map(Lot::supplier).distinct().toList())
                .ok();
    }

    @POST
    @Path("/lots")
    public Response open(
            @RestForm @Nullable String lotId,
            @RestForm @Nullable String model,
            @RestForm @Nullable String size,
            @RestForm @Nullable String supplier,
            @RestForm @Nullable String workOrder,
            @RestForm @Nullable String attributes,
            @RestForm @Nullable String coverage,
            @RestForm @Nullable String temperatureC,
            @RestForm @Nullable String humidityPercent,
            @RestForm @Nullable String illuminanceLux,
            @RestForm boolean inspect) {
        NewLot wanted = new NewLot(
                Forms.text(lotId),
                Forms.text(model),
                sizeOf(size),
                supplier,
                coverageOf(coverage),
                conditionsOf(temperatureC, humidityPercent, illuminanceLux),
                workOrder,
                attributesOf(attributes));
        String id = lots.open(wanted, caller.name()).lotId();
        return inspect
                ? pages.redirect(Links.station(id))
                : pages.redirect(Links.lot(id), Text.of("Lot {0} is open.", "批次 {0} 已建立。", id));
    }

    @POST
    @Path("/lots/{lotId}/conditions")
    public Response recordConditions(
            String lotId,
            @RestForm @Nullable String temperatureC,
            @RestForm @Nullable String humidityPercent,
            @RestForm @Nullable String illuminanceLux) {
        lots.change(
                lotId,
                new LotChange(null, null, conditionsOf(temperatureC, humidityPercent, illuminanceLux)),
                caller.name());
        return pages.redirect(Links.lot(lotId), new Text("The conditions are recorded.", "环境条件已记录。"));
    }

    @POST
    @Path("/lots/{lotId}/plan")
    @RolesAllowed(Permission.DECIDE)
    public Response correct(String lotId, @RestForm @Nullable String size, @RestForm @Nullable String coverage) {
        lots.change(lotId, new LotChange(sizeOf(size), coverageOf(coverage), null), caller.name());
        return pages.redirect(Links.lot(lotId), new Text("The lot is updated.", "批次已更正。"));
    }

    /** The list takes effect only if {@code seen} says that the person was shown this very list. */
    @POST
    @Path("/lots/{lotId}/serials")
    @RolesAllowed(Permission.DECIDE)
    public Response importSerials(
            String lotId,
            @RestForm @Nullable FileUpload file,
            @RestForm @Nullable String column,
            @RestForm @Nullable String seen)
            throws IOException {
        if (file == null) {
            throw new BadInput("Choose a file.", "请选择文件。");
        }
        try (InputStream in = Files.newInputStream(file.uploadedFile())) {
            List<String> serials = serialImport.read(lotId, file.fileName(), in, column);
            String digest = Sha256.of(String.join("\n", serials).getBytes(UTF_8));
            if (seen != null && !seen.equals(digest)) {
                return pages.view("lot/serials-preview")
                        .with("fileName", file.fileName())
                        .with("count", serials.size())
                        .with("lotSize", lots.get(lotId).size())
                        .with("first", serials.subList(0, Math.min(serials.size(), SERIALS_SHOWN)))
                        .with("last", serials.subList(Math.max(0, serials.size() - SERIALS_SHOWN), serials.size()))
                        .with("seen", digest)
                        .ok();
            }
            int count = lists.replace(lotId, serials, caller.name());
            return pages.redirect(Links.lot(lotId), Text.of("Serials on the list: {0}.", "清单共 {0} 个序列号。", count));
        }
    }

    @POST
    @Path("/lots/{lotId}/serials/removal")
    @RolesAllowed(Permission.DECIDE)
    public Response removeSerials(String lotId) {
        lists.replace(lotId, List.of(), caller.name());
        return pages.redirect(Links.lot(lotId), new Text("The serial list is removed.", "序列号清单已移除。"));
    }

    @POST
    @Path("/lots/{lotId}/disposition")
    @RolesAllowed(Permission.DECIDE)
    public Response close(String lotId, @RestForm @Nullable String disposition, @RestForm @Nullable String reason) {
        Disposition chosen = Forms.choice(new Text("disposition", "处置结果"), disposition, Disposition.class);
        dispositions.close(lotId, chosen, caller.signs(Forms.text(reason)));
        return pages.redirect(Links.lot(lotId), Text.of("Lot {0} is {1}.", "批次 {0} {1}。", lotId, chosen.label()));
    }

    @POST
    @Path("/lots/{lotId}/reopening")
    @RolesAllowed(Permission.DECIDE)
    public Response reopen(String lotId, @RestForm @Nullable String reason) {
        dispositions.reopen(lotId, caller.signs(Forms.text(reason)));
        return pages.redirect(Links.lot(lotId), Text.of("Lot {0} is open again.", "批次 {0} 已重新打开。", lotId));
    }

    /** One {@code name = value} a line. An input method's full-width sign counts too. */
    private static Map<String, String> attributesOf(@Nullable String typed) {
        Map<String, String> attributes = new LinkedHashMap<>();
        Forms.text(typed).lines().filter(line -> !line.isBlank()).forEach(line -> {
            String[] parts = line.split("[=＝]", 2);
            if (parts.length < 2 || attributes.put(parts[0].strip(), parts[1]) != null) {
                throw new BadInput(
                        "Write each attribute once, as name = value. Check the line \"{0}\".",
                        "每个属性只写一次，格式为“名称 = 值”。请检查“{0}”这一行。", line.strip());
            }
        });
        return attributes;
    }

    private static int sizeOf(@Nullable String size) {
        return Forms.integer(new Text("lot size", "批量"), size);
    }

    private static Coverage coverageOf(@Nullable String coverage) {
        return Forms.choice(new Text("coverage", "检验方式"), coverage, Coverage.class);
    }

    private static Conditions conditionsOf(
            @Nullable String temperature, @Nullable String humidity, @Nullable String light) {
        return new Conditions(
                Forms.optionalNumber(RoomRow.TEMPERATURE, temperature),
                Forms.optionalNumber(RoomRow.HUMIDITY, humidity),
                Forms.optionalNumber(RoomRow.ILLUMINANCE, light));
    }
}
