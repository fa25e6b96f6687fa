package org.epdinspect.service.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.Engine;
import io.quarkus.qute.EngineBuilder;
import io.quarkus.qute.ReflectionValueResolver;
import io.quarkus.qute.Template;
import io.quarkus.qute.TemplateLocator.TemplateLocation;
import io.quarkus.qute.UserTagSectionHelper;
import io.quarkus.qute.ValueResolvers;
import io.quarkus.qute.Variant;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.epdinspect.rules.text.Language;

/** The Qute templates in {@code pages/}. Each language has an engine of its own, so rendering needs no request. */
@Singleton
public final class Templates {
    private static final List<String> TAGS = List.of(
            "icon",
            "verdict",
            "disposition",
            "signature",
            "pager",
            "simulated",
            "outcome",
            "role",
            "box",
            "closeup",
            "dialog",
            "chart");

    private final Map<Language, Engine> engines = new EnumMap<>(Language.class);

    Templates(Clock clock) {
        for (Language language : Language.values()) {
            Formats formats = new Formats(language, clock.getZone());
            EngineBuilder builder = Engine.builder()
                    .addDefaults()
                    .addValueResolver(new ReflectionValueResolver())
                    .addValueResolver(ValueResolvers.rawResolver())
                    .addResultMapper(formats)
                    .addLocator(Templates::locate)
                    .strictRendering(true);
            formats.resolvers().forEach(builder::addValueResolver);
            TAGS.forEach(tag -> builder.addSectionHelper(new UserTagSectionHelper.Factory(tag, "tags/" + tag)));
            engines.put(language, builder.build());
        }
    }

    /** {@code name} is a file's path without {@code .html}, or {@code name$id} for a fragment of it. */
    public View view(String name, Language language) {
        String[] parts = name.split("\\$", 2);
        Template template = Objects.requireNonNull(engines.get(language)).getTemplate(parts[0]);
        if (template != null && parts.length > 1) {
            template = template.getFragment(parts[1]);
        }
        return new View(Objects.requireNonNull(template, name).instance());
    }

    private static Optional<TemplateLocation> locate(String name) {
        try (InputStream in = Templates.class.getResourceAsStream("/pages/" + name + ".html")) {
            return in == null
                    ? Optional.empty()
                    : Optional.of(new Source(new String(in.readAllBytes(), UTF_8).strip()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private record Source(String html) implements TemplateLocation {
        @Override
        public Reader read() {
            return new StringReader(html);
        }

        @Override
        public Optional<Variant> getVariant() {
            return Optional.of(Variant.forContentType(Variant.TEXT_HTML));
        }
    }
}
