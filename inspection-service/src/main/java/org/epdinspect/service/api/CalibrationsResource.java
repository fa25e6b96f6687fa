package org.epdinspect.service.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.calibration.CalibrationImport;
import org.epdinspect.service.calibration.CalibrationRecord;
import org.epdinspect.service.calibration.CalibrationStanding;
import org.epdinspect.service.calibration.Calibrations;
import org.epdinspect.service.http.Addresses;
import org.epdinspect.service.storage.Page;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Calibrations")
@RolesAllowed(Permission.INSPECT)
class CalibrationsResource {
    private final Calibrations calibrations;
    private final CalibrationImport imports;
    private final Caller caller;

    CalibrationsResource(Calibrations calibrations, CalibrationImport imports, Caller caller) {
        this.calibrations = calibrations;
        this.imports = imports;
        this.caller = caller;
    }

    @GET
    @Path("/calibrations")
    @Operation(summary = "Every calibration of this station, the newest first")
    public Page<CalibrationStanding> search(@RestQuery @Nullable String nest, @RestQuery @Nullable String model) {
        return Page.whole(calibrations.all().stream()
                .filter(record -> nest == null || record.nest().equals(nest))
                .filter(record -> model == null || record.model().equals(model))
                .map(calibrations::standing)
                .toList());
    }

    @GET
    @Path("/calibrations/{id}")
    @Operation(summary = "One calibration, and whether it is in force")
    public CalibrationStanding get(String id) {
        return calibrations.standing(calibrations.get(id));
    }

    @GET
    @Path("/calibrations/{id}/file")
    @Operation(summary = "A calibration's file, as analyze --calibration takes it")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    public Response file(String id) {
        CalibrationRecord record = calibrations.get(id);
        return Response.ok(calibrations.content(record), MediaType.APPLICATION_OCTET_STREAM)
                .header("Content-Disposition", Addresses.download(record.model() + "-" + id + ".calibration", false))
                .build();
    }

    @POST
    @Path("/nests/{nest}/calibrations")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed(Permission.DECIDE)
    @Operation(summary = "Put a file made by the calibrate command in force on a nest")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(value = CalibrationStanding.class, responseCode = "201")
    public Response adopt(String nest, @RestForm(FileUpload.ALL) List<FileUpload> file) throws IOException {
        return calibrations.standing(imports.adopt(nest, file, caller.name())).created();
    }
}
