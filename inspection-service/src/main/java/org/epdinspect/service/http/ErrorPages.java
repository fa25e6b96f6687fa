package org.epdinspect.service.http;

import jakarta.ws.rs.core.Response;

/** Shows a problem to a person. It gets every failure outside {@code /api/}, a missing sign-in (401) among them. */
public interface ErrorPages {
    Response show(Problem problem);
}
