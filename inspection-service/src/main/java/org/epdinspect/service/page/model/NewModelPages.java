package org.epdinspect.service.page.model;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.ProfileEditor;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.text.TextFiles;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.lot.Authority;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.page.Forms;
import org.epdinspect.service.page.Pages;
import org.epdinspect.service.page.View;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Adds a model as a copy of another, or from a file. */
@Path("/")
@RolesAllowed(Permission.DECIDE)
class NewModelPages {
    private static final List<Map.Entry<String, Text>> FIELDS = List.of(
            Map.entry("id", new Text("Model", "型号")),
            Map.entry("maker", new Text("Maker", "制造商")),
            Map.entry("geometry/columns", new Text("Pixel columns", "像素列数")),
            Map.entry("geometry/rows", new Text("Pixel rows", "像素行数")),
            Map.entry("geometry/pitch-x-mm", new Text("Pitch along a row (mm)", "横向点距（mm）")),
            Map.entry("geometry/pitch-y-mm", new Text("Pitch along a column (mm)", "纵向点距（mm）")),
            Map.entry("geometry/outline-width-mm", new Text("Glass width (mm)", "外形宽度（mm）")),
            Map.entry("geometry/outline-height-mm", new Text("Glass height (mm)", "外形高度（mm）")),
            Map.entry("geometry/margin-mm", new Text("Margin (mm)", "边距（mm）")),
            Map.entry("chip/source-offset", new Text("First source line (0 or 8)", "起始源极线（0 或 8）")),
            Map.entry("chip/refresh-time", new Text("Refresh time", "刷新时间")),
            Map.entry("chip/busy-timeout", new Text("BUSY time-out", "BUSY 超时")));

    private final Pages pages;
    private final Models models;
    private final Proposals proposals;
    private final Authority authority;

    NewModelPages(Pages pages, Models models, Proposals proposals, Authority authority) {
        this.pages = pages;
        this.models = models;
        this.proposals = proposals;
        this.authority = authority;
    }

    @GET
    @Path("/new-model")
    public Response open(@RestQuery @Nullable String from) {
        Profile original = from == null
                ? models.profiles().all().get(0)
                : models.profiles().get(from);
        return form("model/new", original, Map.of(), Map.of())
                .with("models", models.profiles().all())
                .with("decidedHere", authority.isHere())
                .ok();
    }

    @POST
    @Path("/new-model/copy")
    public Response copy(MultivaluedMap<String, String> form) {
        Profile original = models.profiles().get(Forms.text(form.getFirst("from")));
        Map<String, String> typed = Typed.changes(form, saved(original));
        typed.putIfAbsent("id", "");
        Map<String, Text> mistakes = new LinkedHashMap<>(ProfileEditor.mistakes(original, typed));
        if (!models.profiles().revisions(typed.getOrDefault("id", "")).isEmpty()) {
            mistakes.put("id", new Text("this model exists", "该型号已存在"));
        }
        if (!mistakes.isEmpty()) {
            return Typed.again(form("model/copy", original, typed, mistakes), "copy");
        }
        typed.put("revision", "1");
        String copy = ProfileEditor.edit(original, typed).source().replaceFirst("\\A(#.*\\n)*", "");
        return proposals.preview(Profile.parse("copy", "# Made as a copy of " + original + ".\n" + copy));
    }

    @POST
    @Path("/new-model/upload")
    public Response upload(@RestForm @Nullable FileUpload file) throws IOException {
        if (file == null) {
            throw new BadInput("Choose a file.", "请选择文件。");
        }
        TextFiles.requireSize(file.fileName(), file.size(), Profile.MAX_BYTES);
        String yaml = TextFiles.decode(file.fileName(), Files.readAllBytes(file.uploadedFile()));
        return proposals.preview(Profile.parse(file.fileName(), yaml));
    }

    private View form(String template, Profile original, Map<String, String> typed, Map<String, Text> mistakes) {
        Map<String, String> saved = saved(original);
        List<Field> fields = FIELDS.stream()
                .map(field -> {
                    String value = saved.getOrDefault(field.getKey(), "");
                    return new Field(
                            field.getKey(),
                            field.getValue(),
                            value,
                            typed.getOrDefault(field.getKey(), value),
                            false,
                            mistakes.get(field.getKey()));
                })
                .toList();
        return pages.view(template).with("original", original).with("fields", fields);
    }

    /** A copy starts without an id. */
    private static Map<String, String> saved(Profile original) {
        Map<String, String> values = new LinkedHashMap<>();
        FIELDS.forEach(field -> values.put(field.getKey(), ProfileEditor.value(original, field.getKey())));
        values.put("id", "");
        return values;
    }
}
