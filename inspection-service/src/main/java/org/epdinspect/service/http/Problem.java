package org.epdinspect.service.http;

import io.netty.handler.codec.http.HttpResponseStatus;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.epdinspect.rules.text.Text;

/** An RFC 9457 problem document, with a stable {@code code} and the detail in Chinese too. */
public record Problem(
        @Schema(examples = "about:blank") String type,
        @Schema(examples = "Conflict") String title,
        @Schema(examples = "409") int status,
        @Schema(examples = "lot-exists") String code,
        @Schema(examples = "Lot L-2611 exists already.") String detail,
        @Schema(examples = "批次 L-2611 已存在。") String detailZh) {

    public static final String MEDIA_TYPE = "application/problem+json";

    static Problem of(int status, String code, Text detail) {
        return new Problem(
                "about:blank",
                HttpResponseStatus.valueOf(status).reasonPhrase(),
                status,
                code,
                detail.en(),
                detail.zh());
    }

    public Text text() {
        return new Text(detail, detailZh);
    }
}
