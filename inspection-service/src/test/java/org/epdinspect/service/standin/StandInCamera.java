package org.epdinspect.service.standin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.testing.Programs;

/** A program that behaves as {@code rpicam-still}, over a scene that the test supplies. */
public final class StandInCamera implements AutoCloseable {
    /**
     * How the program was set for a photo.
     *
     * @param light the exposure in microseconds times the gain
     * @param adapts whether anything that depends on the scene was left on
     */
    public record Shot(double light, double red, double blue, double lens, boolean adapts, int width, int height) {}

    /** The shape of libcamera's files, with no more in it than the product reads. */
    private static final String TUNING = """
            {"version": 2.0, "target": "pisp", "algorithms": [
              {"rpi.alsc": {"n_iter": 100}}, {"rpi.contrast": {"ce_enable": 1, "gamma_curve": [0, 0, 65535, 65535]}}%s]}
            """;

    public final Path program;
    final AtomicInteger starts = new AtomicInteger();
    final AtomicInteger photos = new AtomicInteger();

    /** Each entry replaces some of one photo's metadata. The key "error" ends the program instead. */
    final Queue<Map<String, Object>> mishaps = new ConcurrentLinkedQueue<>();

    /** Null while it is unplugged. */
    volatile String model;

    private final Function<Shot, byte[]> scene;
    private final Listener listener;

    /** The model is imx477, the HQ camera, or imx708, Camera Module 3. */
    public StandInCamera(Path folder, String model, Function<Shot, byte[]> scene) throws IOException {
        Programs.require("python3");
        this.model = model;
        this.scene = scene;
        this.program = Listener.unpack("rpicam-still", folder);
        Path tuning = Files.createDirectories(folder.resolve("tuning"));
        Files.writeString(tuning.resolve("imx477.json"), TUNING.formatted(""));
        Files.writeString(
                tuning.resolve("imx708.json"), TUNING.formatted(", {\"rpi.af\": {\"map\": [0.0, 445, 15.0, 925]}}"));
        this.listener = new Listener(folder.resolve("camera.socket"), this::serve);
    }

    /** The keys under {@code pi} that lead a station on this computer to the stand-in. */
    public String settings() {
        return "program: '%s', tuningFile: '%s'".formatted(program, tuningFile());
    }

    Path tuningFile() {
        return program.resolveSibling("tuning").resolve(model + ".json");
    }

    private void serve(InputStream in, OutputStream out) throws IOException {
        ObjectNode question =
                (ObjectNode) Json.MAPPER.readTree(new BufferedReader(new InputStreamReader(in, UTF_8)).readLine());
        String call = question.remove("call").asText();
        Object answer = Json.MAPPER.createObjectNode().put("model", model);
        if (call.equals("start")) {
            starts.incrementAndGet();
        } else if (call.equals("photo")) {
            photos.incrementAndGet();
            Path output = Path.of(question.remove("output").asText());
            Files.write(output, scene.apply(Json.MAPPER.treeToValue(question, Shot.class)));
            answer = requireNonNullElse(mishaps.poll(), Map.of());
        }
        out.write((Json.write(answer) + "\n").getBytes(UTF_8));
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
