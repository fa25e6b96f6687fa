package org.epdinspect.rules.profile;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Turns YAML text into nodes that know their line. */
final class YamlTree {
    private static final YAMLFactory FACTORY = new YAMLFactory();
    private static final int MAX_DEPTH = 12;

    private final String file;
    private final YAMLParser parser;

    private YamlTree(String file, YAMLParser parser) {
        this.file = file;
        this.parser = parser;
    }

    static Node parse(String file, String yaml) {
        try (YAMLParser parser = FACTORY.createParser(yaml)) {
            return new YamlTree(file, parser).document();
        } catch (JsonProcessingException e) {
            throw syntaxError(file, e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Node document() throws IOException {
        if (parser.nextToken() == null) {
            throw Node.errorAt(file, 1, new Text("the file is empty", "文件为空"));
        }
        Node root = value("", line(), 0);
        for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
            if (!token.isScalarValue()
                    || !(token == JsonToken.VALUE_NULL || parser.getText().isEmpty())) {
                throw Node.errorAt(file, line(), new Text("a file holds one profile only", "一个文件只能包含一个型号配置"));
            }
        }
        return root;
    }

    private Node value(String path, int keyLine, int depth) throws IOException {
        if (depth > MAX_DEPTH) {
            throw Node.errorAt(file, line(), new Text("this is nested too deeply", "嵌套层级过深"));
        }
        if (parser.isCurrentAlias()) {
            throw Node.errorAt(
                    file, line(), new Text("write the value out in place of an alias (*)", "请直接写出数值，不要使用别名（*）"));
        }
        JsonToken token = parser.currentToken();
        Map<String, Node> children = new LinkedHashMap<>();
        if (token.isScalarValue()) {
            String text = token == JsonToken.VALUE_NULL ? "" : parser.getText();
            int column = parser.currentTokenLocation().getColumnNr();
            return new Node(file, path, line(), column, Node.Shape.SCALAR, text, children);
        }
        boolean list = token == JsonToken.START_ARRAY;
        while (!parser.nextToken().isStructEnd()) {
            int line = line();
            String key = list ? String.valueOf(children.size() + 1) : parser.currentName();
            if (children.containsKey(key)) {
                throw Node.errorAt(file, line, Text.of("the key \"{0}\" appears twice", "键“{0}”重复", key));
            }
            if (!list) {
                parser.nextToken();
            }
            children.put(key, value(path.isEmpty() ? key : path + "/" + key, line, depth + 1));
        }
        return new Node(file, path, keyLine, 1, list ? Node.Shape.LIST : Node.Shape.MAP, "", children);
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }

    private static BadInput syntaxError(String file, JsonProcessingException e) {
        JsonLocation location = e.getLocation();
        int line = location == null ? 1 : location.getLineNr();
        String problem = e.getOriginalMessage();
        if (e.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
            line = marked.getProblemMark().getLine() + 1;
            problem = marked.getProblem();
        }
        return Node.errorAt(file, line, Text.of("this is not valid YAML: {0}", "YAML 语法错误：{0}", problem));
    }
}
