package org.epdinspect.service.page;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/** A template and the values that it is given. A name that it uses and is not given is an error. */
public final class View {
    private final TemplateInstance instance;

    View(TemplateInstance instance) {
        this.instance = instance;
    }

    public View with(String name, @Nullable Object value) {
        instance.data(name, value);
        return this;
    }

    public String html() {
        return instance.render();
    }

    public Response ok() {
        return answer(200);
    }

    Response answer(int status) {
        return Response.status(status)
                .type("text/html; charset=UTF-8")
                .header("Cache-Control", "no-store")
                .entity(html())
                .build();
    }
}
