package org.epdinspect.service.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.stream.Collectors;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;

/** Says in plain words why a document does not fit its record. */
public final class JsonErrors {
    private JsonErrors() {}

    public static Text explain(JsonProcessingException error) {
        if (error.getCause() instanceof BadInput refused) {
            return refused.text();
        }
        String field = path(error);
        if (error instanceof UnrecognizedPropertyException unknown) {
            String known = unknown.getKnownPropertyIds().stream()
                    .map(String::valueOf)
                    .sorted()
                    .collect(Collectors.joining(", "));
            return Text.of("\"{0}\" is not known. The known names are: {1}.", "无法识别“{0}”。可用的名称：{1}。", field, known);
        }
        if (error instanceof InvalidNullException || error.getOriginalMessage().startsWith("Missing required")) {
            return Text.of("\"{0}\" is missing.", "缺少“{0}”。", field);
        }
        if (error instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null) {
            Text expected = expected(mismatch.getTargetType());
            return field.isEmpty()
                    ? Text.of("The document must be {0}.", "文档必须是{0}。", expected)
                    : Text.of("\"{0}\" must be {1}.", "“{0}”必须是{1}。", field, expected);
        }
        Throwable cause = error.getCause();
        String reason = cause instanceof IllegalArgumentException
                ? String.valueOf(cause.getMessage())
                : error.getOriginalMessage();
        return Text.of("The document cannot be read: {0}", "无法读取文档：{0}", reason);
    }

    /** Where the error is, such as {@code webhooks[0].url}; empty at the top. */
    public static String path(JsonProcessingException error) {
        if (!(error instanceof JsonMappingException mapping)) {
            return "";
        }
        return mapping.getPath().stream()
                .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                .collect(Collectors.joining())
                .replaceFirst("^\\.", "");
    }

    /** What a value of this type looks like, to follow "must be". */
    public static Text expected(Class<?> type) {
        if (type.isEnum()) {
            String names = Arrays.stream(type.getEnumConstants())
                    .map(c -> Json.name((Enum<?>) c))
                    .collect(Collectors.joining(", "));
            return Text.of("one of: {0}", "以下之一：{0}", names);
        }
        if (type == int.class || type == long.class || type == Integer.class || type == Long.class) {
            return new Text("a whole number", "整数");
        }
        if (type == double.class || type == Double.class) {
            return new Text("a number", "数字");
        }
        if (type == boolean.class || type == Boolean.class) {
            return new Text("true or false", "true 或 false");
        }
        if (type == Instant.class) {
            return new Text("a time such as 2026-03-01T08:00:00Z", "形如 2026-03-01T08:00:00Z 的时间");
        }
        if (Collection.class.isAssignableFrom(type) || type.isArray()) {
            return new Text("a list", "列表");
        }
        return type.isRecord() ? new Text("an object with named values", "包含具名字段的对象") : new Text("valid text", "有效的文本");
    }
}
