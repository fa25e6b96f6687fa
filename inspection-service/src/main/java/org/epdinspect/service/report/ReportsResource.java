package org.epdinspect.service.report;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.epdinspect.reports.lot.CartonLabels;
import org.epdinspect.reports.lot.LotCsv;
import org.epdinspect.reports.lot.LotPdf;
import org.epdinspect.reports.lot.LotReport;
import org.epdinspect.reports.lot.LotXlsx;
import org.epdinspect.reports.lot.Shipment;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.lot.Lot;
import org.epdinspect.service.lot.Lots;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Reports", description = "A document is in the station's language unless `language` is `en` or `zh`.")
@RolesAllowed(Permission.INSPECT)
class ReportsResource {
    private final Lots lots;
    private final LotReports reports;
    private final LotFigures figures;
    private final UnitPictures pictures;
    private final Downloads downloads;

    ReportsResource(Lots lots, LotReports reports, LotFigures figures, UnitPictures pictures, Downloads downloads) {
        this.pictures = pictures;
        this.lots = lots;
        this.reports = reports;
        this.figures = figures;
        this.downloads = downloads;
    }

    @GET
    @Path("/lots/{lotId}/report.pdf")
    @Operation(summary = "The lot report")
    @APIResponse(responseCode = "200", content = @Content(mediaType = Downloads.PDF))
    public Response pdf(String lotId, @RestQuery @Nullable String language) {
        return downloads.of(lotId + ".pdf", Downloads.PDF, language, (printing, out) -> {
            LotReport lot = reports.of(lotId);
            pictures.workAhead(lot);
            LotPdf.write(lot, printing, out);
        });
    }

    @GET
    @Path("/lots/{lotId}/report.xlsx")
    @Operation(summary = "Every attempt, finding and flaw of a lot, as a workbook")
    @APIResponse(responseCode = "200", content = @Content(mediaType = Downloads.XLSX))
    public Response xlsx(String lotId, @RestQuery @Nullable String language) {
        return downloads.of(
                lotId + ".xlsx",
                Downloads.XLSX,
                language,
                (printing, out) -> LotXlsx.write(reports.of(lotId), printing, out));
    }

    @GET
    @Path("/lots/{lotId}/report.csv")
    @Operation(summary = "Every attempt of a lot with its measurements, one a line")
    @APIResponse(responseCode = "200", content = @Content(mediaType = "text/csv"))
    public Response csv(String lotId, @RestQuery @Nullable String language) {
        return downloads.of(
                lotId + ".csv",
                Downloads.CSV,
                language,
                (printing, out) -> LotCsv.write(reports.of(lotId), printing, out));
    }

    @GET
    @Path("/lots/{lotId}/labels.pdf")
    @Operation(summary = "The carton QC labels of an accepted lot; perCarton overrides the datasheet's count")
    @APIResponse(responseCode = "200", content = @Content(mediaType = Downloads.PDF))
    public Response labels(String lotId, @RestQuery @Nullable Integer perCarton, @RestQuery @Nullable String language) {
        Shipment shipment = reports.shipment(lotId, perCarton);
        return downloads.of(
                lotId + "-labels.pdf",
                Downloads.PDF,
                language,
                (printing, out) -> CartonLabels.write(shipment, printing, out));
    }

    @GET
    @Path("/lots/{lotId}/statistics")
    @Operation(summary = "A lot's findings by clause, capability, repeating flaws and p-chart")
    public StatisticsJson statistics(String lotId) {
        Lot lot = lots.get(lotId);
        return StatisticsJson.of(lot, figures.of(lotId), figures.upTo(lot));
    }
}
