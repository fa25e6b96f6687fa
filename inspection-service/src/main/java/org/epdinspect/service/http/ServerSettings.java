package org.epdinspect.service.http;

import java.nio.file.Files;
import java.nio.file.Path;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.refusal.Fields;
import org.epdinspect.service.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The {@code server} section.
 *
 * @param host the address to listen on; 0.0.0.0 for all
 * @param tls present to serve HTTPS only
 */
public record ServerSettings(
        String host, int port, @Nullable Tls tls) {
    public static final ServerSettings DEFAULT = new ServerSettings("127.0.0.1", 8080, null);

    /** Paths of PEM files. */
    public record Tls(String certificate, String key) {
        public Tls {
            requireReadable(certificate);
            requireReadable(key);
        }

        private static void requireReadable(String file) {
            if (!Files.isReadable(Path.of(file))) {
                throw new BadInput("{0} is missing or cannot be read.", "{0} 不存在或无法读取。", file);
            }
        }
    }

    public ServerSettings {
        Fields.within(new Text("port", "端口"), port, 0, 65_535);
    }

    public static ServerSettings from(Settings settings) {
        return settings.section("server", ServerSettings.class, DEFAULT);
    }

    public ServerSettings onPort(@Nullable Integer other) {
        return other == null ? this : new ServerSettings(host, other, tls);
    }
}
