package org.epdinspect.camera.calibration;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.epdinspect.camera.flaw.BorderMap;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A calibration as it is stored: JSON in gzip, whose checksum shows any damage. Grids are Base64 of big-endian floats.
 * Format 2 adds the remarks, and the picture of the reference module's Zone B.
 *
 * @param remarks what was found on the reference module
 * @param pictureBits of a sample in the pictures that it was made from; 0 in format 1, which did not look
 */
record CalibrationFile(
        int format,
        String model,
        String createdAt,
        int widthPx,
        int heightPx,
        Residuals residuals,
        Optics optics,
        List<Text> remarks,
        int pictureBits) {
    static final int FORMAT = 2;
    static final int MAX_BYTES = 32_000_000;

    private record PackedGrid(int width, int height, ByteBuffer floats) {}

    private interface SampleMayBeAbsent {
        @JsonSetter(nulls = Nulls.SET)
        BorderMap.@Nullable Sample sample();
    }

    private static final ObjectMapper JSON = JsonMapper.builder()
            .addModule(new SimpleModule()
                    .addSerializer(Grid.class, new GridWriter())
                    .addDeserializer(Grid.class, new GridReader()))
            .visibility(PropertyAccessor.IS_GETTER, Visibility.NONE)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .defaultSetterInfo(JsonSetter.Value.forValueNulls(Nulls.FAIL))
            .addMixIn(BorderMap.class, SampleMayBeAbsent.class)
            .build();

    static CalibrationFile unpack(String name, byte[] bytes) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            JsonNode root = JSON.readTree(in.readNBytes(MAX_BYTES));
            if (root.path("format").asInt() > FORMAT) {
                throw new BadInput(
                        "{0} was made by a newer release. Update epd-inspect, or calibrate again.",
                        "{0} 由更新的版本生成。请升级 epd-inspect，或重新校准。", name);
            }
            if (!root.isObject()) {
                throw damaged(name);
            }
            if (root.path("format").asInt() == 1 && root.at("/optics/border") instanceof ObjectNode border) {
                border.putNull("sample");
                ((ObjectNode) root).putArray("remarks");
                ((ObjectNode) root).put("pictureBits", 0);
                if (root.at("/optics/tone") instanceof ObjectNode tone) {
                    tone.put("straight", false);
                }
            }
            CalibrationFile file = JSON.treeToValue(root, CalibrationFile.class);
            Instant unused = Instant.parse(file.createdAt);
            return file;
        } catch (IOException | IllegalArgumentException | DateTimeParseException e) {
            throw damaged(name);
        }
    }

    static BadInput damaged(String name) {
        return new BadInput(
                "{0} is not a calibration file, or is damaged. Make one with \"epd-inspect calibrate\".",
                "{0} 不是校准文件或已损坏。请用“epd-inspect calibrate”生成。", name);
    }

    CalibrationFile withRemarks(List<Text> more) {
        List<Text> all = Stream.concat(remarks.stream(), more.stream()).toList();
        return new CalibrationFile(FORMAT, model, createdAt, widthPx, heightPx, residuals, optics, all, pictureBits);
    }

    byte[] pack() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(JSON.writeValueAsBytes(this));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static final class GridWriter extends JsonSerializer<Grid> {
        @Override
        public void serialize(Grid grid, JsonGenerator out, SerializerProvider provider) throws IOException {
            ByteBuffer floats = ByteBuffer.allocate(Float.BYTES * grid.values().length);
            floats.asFloatBuffer().put(grid.values());
            provider.defaultSerializeValue(new PackedGrid(grid.width(), grid.height(), floats), out);
        }
    }

    private static final class GridReader extends JsonDeserializer<Grid> {
        @Override
        public Grid deserialize(JsonParser in, DeserializationContext context) throws IOException {
            PackedGrid packed = context.readValue(in, PackedGrid.class);
            if (packed.width < 1 || (long) Float.BYTES * packed.width * packed.height != packed.floats.remaining()) {
                throw new IOException("A grid's size does not match its content");
            }
            Grid grid = new Grid(packed.width, packed.height);
            packed.floats.asFloatBuffer().get(grid.values());
            return grid;
        }
    }
}
