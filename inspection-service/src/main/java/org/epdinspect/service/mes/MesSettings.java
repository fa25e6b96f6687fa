package org.epdinspect.service.mes;

import java.util.Base64;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.refusal.Fields;
import org.epdinspect.service.remote.Remote;
import org.epdinspect.service.settings.Settings;
import org.jspecify.annotations.Nullable;

/** The {@code mes} section. Each call is made only if its part is present. */
public record MesSettings(
        @Nullable WebhookSettings webhook, @Nullable RouteCheckSettings routeCheck) {

    public record WebhookSettings(
            String url,
            String secret,
            @Nullable String token,
            @Nullable String certificate) {
        private static final int MIN_SECRET_BYTES = 24;

        public WebhookSettings {
            Remote.check(url, token, certificate);
            if (bytesIn(secret) < MIN_SECRET_BYTES) {
                throw new BadInput(
                        "The secret must be whsec_ and at least {0} random bytes in Base64. Make one with: echo whsec_$(openssl rand -base64 32)",
                        "secret 必须是 whsec_ 加至少 {0} 个随机字节的 Base64。可这样生成：echo whsec_$(openssl rand -base64 32)",
                        MIN_SECRET_BYTES);
            }
        }

        private static int bytesIn(String secret) {
            try {
                return Base64.getDecoder().decode(secret.replaceFirst("^whsec_", "")).length;
            } catch (IllegalArgumentException e) {
                return 0;
            }
        }
    }

    /** {@code whenDown} has no default: a plant must choose between a stopped line and an unchecked unit. */
    public record RouteCheckSettings(
            String url,
            WhenDown whenDown,
            @Nullable Double timeoutSeconds,
            @Nullable String token,
            @Nullable String certificate) {
        public RouteCheckSettings {
            Remote.check(url, token, certificate);
            if (timeoutSeconds != null) {
                Fields.within(Text.verbatim("timeoutSeconds"), timeoutSeconds, 0.1, 30);
            }
        }
    }

    public enum WhenDown {
        HOLD,
        CONTINUE
    }

    public static MesSettings from(Settings settings) {
        return settings.optional("mes", MesSettings.class).orElse(new MesSettings(null, null));
    }
}
