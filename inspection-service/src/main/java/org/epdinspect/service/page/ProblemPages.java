package org.epdinspect.service.page;

import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import org.epdinspect.service.http.Addresses;
import org.epdinspect.service.http.ErrorPages;
import org.epdinspect.service.http.Problem;

/** A problem as a whole page or, for htmx, as a message that the script puts into the form that caused it. */
@Singleton
final class ProblemPages implements ErrorPages {
    private final Pages pages;

    ProblemPages(Pages pages) {
        this.pages = pages;
    }

    @Override
    public Response show(Problem problem) {
        HttpServerRequest request = pages.request();
        boolean signedOut = problem.code().equals("unauthenticated");
        if (signedOut && !pages.isPartial() && request.method().equals(HttpMethod.GET)) {
            return pages.redirect("/sign-in?next=" + Addresses.encode(Objects.requireNonNull(request.uri())));
        }
        return pages.view(pages.isPartial() ? "problem$message" : "problem")
                .with("problem", problem)
                .with("signedOut", signedOut)
                .answer(problem.status());
    }
}
