package org.epdinspect.service.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.settings.Release;
import org.epdinspect.service.testing.Product;

/** What one release promised: its public classes, its calls and its OpenAPI schema. */
public record Released(Path folder) {
    private static final Path ALL = Product.ROOT.resolve("inspection-service/src/test/resources/released/surface");

    static List<Released> all() throws IOException {
        try (Stream<Path> folders = Files.list(ALL)) {
            return folders.sorted().map(Released::new).toList();
        }
    }

    Path classes() {
        return folder.resolve("signatures.jar");
    }

    Path calls() {
        return folder.resolve("calls.txt");
    }

    Path schema() {
        return folder.resolve("openapi.json");
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }

    /** Records the version that is about to be released, from the schema that it serves. Never run it twice for one. */
    public static void main(String[] args) throws IOException {
        Released release = new Released(Files.createDirectory(ALL.resolve(Release.VERSION)));
        List<Class<?>> product = PublicClasses.product();
        PublicClasses.write(product, release.classes());
        Files.write(release.calls(), Calls.of(product));
        Files.writeString(
                release.schema(), Json.MAPPER.readTree(Path.of(args[0]).toFile()) + "\n");
    }
}
