package org.epdinspect.service.page;

import java.util.List;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Paths;

/** Keeps the pages, whose addresses are no promise, out of the OpenAPI schema. */
public final class ApiOnlySchema implements OASFilter {
    @Override
    public void filterOpenAPI(OpenAPI schema) {
        Paths paths = schema.getPaths();
        List.copyOf(paths.getPathItems().keySet()).stream()
                .filter(path -> !path.startsWith("/api/"))
                .forEach(paths::removePathItem);
    }
}
