package org.epdinspect.service.page;

import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/** The reports' Chinese font as a static file. A browser asks for it only if it has no such font of its own. */
@Path("/")
class FontFiles {
    @GET
    @Path("/static/fonts/{file: NotoSansSC-(?:Regular|Bold)\\.ttf}")
    @PermitAll
    public Response font(String file) {
        return Response.ok(FontFiles.class.getResourceAsStream("/fonts/ttf/NotoSansSC/" + file), "font/ttf")
                .header("Cache-Control", "public, max-age=31536000, immutable")
                .build();
    }
}
