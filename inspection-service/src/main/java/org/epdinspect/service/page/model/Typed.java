package org.epdinspect.service.page.model;

import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.epdinspect.service.page.View;

/** What a person typed into a form of profile values. */
final class Typed {
    private Typed() {}

    /** The values that differ from the saved ones, by path. An input method's full-width digits count as digits. */
    static Map<String, String> changes(MultivaluedMap<String, String> form, Map<String, String> saved) {
        Map<String, String> changes = new LinkedHashMap<>();
        saved.forEach((path, value) -> {
            String given = form.getFirst(path);
            String typed = given == null
                    ? value
                    : Normalizer.normalize(given, Normalizer.Form.NFKC).strip();
            if (!typed.equals(value)) {
                changes.put(path, typed);
            }
        });
        return changes;
    }

    /** Puts the form back in its own place, with its mistakes. */
    static Response again(View form, String id) {
        return Response.fromResponse(form.ok())
                .header("HX-Retarget", "#" + id)
                .header("HX-Reswap", "outerHTML")
                .build();
    }
}
