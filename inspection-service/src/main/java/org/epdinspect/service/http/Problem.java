package org.epdinspect.service.http;

import io.netty.handler.codec.http.HttpResponseStatus;
import org.epdinspect.rules.text.Text;

/** An RFC 9457 problem document, with a stable {@code code} and the detail in Chinese too. */
public record Problem(String type, String title, int status, String code, String detail, String detailZh) {

    public static final String MEDIA_TYPE = "application/problem+json";

    static final Problem EXAMPLE = of(409, "lot-exists", new Text("Lot L-2611 exists already.", "批次 L-2611 已存在。"));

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
