package org.epdinspect.service.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.audit.AuditTrail;
import org.epdinspect.service.storage.Page;
import org.epdinspect.service.storage.Paging;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Audit trail")
@RolesAllowed(Permission.DECIDE)
class AuditResource {
    private final AuditTrail audit;

    AuditResource(AuditTrail audit) {
        this.audit = audit;
    }

    @GET
    @Path("/audit")
    @Operation(summary = "Decisions, limit changes, calibrations and changes of access, the newest first")
    public Page<AuditTrail.AuditEntry> search(
            @RestQuery @Nullable String action,
            @RestQuery @Nullable String subject,
            @RestQuery @Nullable String cursor,
            @RestQuery @Nullable Integer limit) {
        return audit.search(action, subject, Paging.of(cursor, limit));
    }
}
