package org.epdinspect.service.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.lot.SerialLists;
import org.epdinspect.service.report.SerialImport;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Lots")
@RolesAllowed(Permission.INSPECT)
class SerialListsResource {
    record SerialList(
            @Schema(examples = "[\"SN000123\", \"SN000124\"]")
            List<String> serials) {}

    record Listed(@Schema(examples = "560") int count) {}

    private final SerialLists lists;
    private final SerialImport files;
    private final Caller caller;

    SerialListsResource(SerialLists lists, SerialImport files, Caller caller) {
        this.lists = lists;
        this.files = files;
        this.caller = caller;
    }

    @GET
    @Path("/lots/{lotId}/serials")
    @Operation(summary = "A lot's serial list; empty if it takes any serial")
    public SerialList get(String lotId) {
        return new SerialList(lists.of(lotId));
    }

    @PUT
    @Path("/lots/{lotId}/serials")
    @RolesAllowed({Permission.DECIDE, Permission.INTEGRATE})
    @Operation(summary = "Replace a lot's serial list; an empty one removes it")
    public Listed replace(String lotId, SerialList body) {
        return new Listed(lists.replace(lotId, body.serials(), caller.name()));
    }

    @PUT
    @Path("/lots/{lotId}/serials/file")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed({Permission.DECIDE, Permission.INTEGRATE})
    @Operation(summary = "Replace a lot's serial list from a CSV or XLSX file of up to 8 MB and 200,000 rows")
    public Listed upload(
            String lotId, @RestForm(FileUpload.ALL) List<FileUpload> file, @RestForm @Nullable String column)
            throws IOException {
        if (file.size() != 1) {
            throw new BadInput("Send one file, in the form field \"file\".", "请在表单字段“file”中上传一个文件。");
        }
        try (InputStream in = Files.newInputStream(file.get(0).uploadedFile())) {
            return new Listed(files.replace(lotId, file.get(0).fileName(), in, column, caller.name()));
        }
    }
}
