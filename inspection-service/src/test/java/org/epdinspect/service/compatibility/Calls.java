package org.epdinspect.service.compatibility;

import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.epdinspect.service.cli.Main;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/**
 * What a caller can ask for, one line each: commands with their flags, and routes. A line that begins with "needs" is
 * something that the caller must give, so an old call must gain none.
 */
final class Calls {
    private static final String NEEDS = "needs ";

    private Calls() {}

    static SortedSet<String> of(List<Class<?>> classes) {
        SortedSet<String> lines = new TreeSet<>();
        command(new CommandLine(Main.class).getCommandSpec(), lines);
        classes.forEach(type -> routes(type, lines));
        return lines;
    }

    static List<String> breaks(Set<String> released, Set<String> current) {
        SortedSet<String> breaks = new TreeSet<>();
        for (String line : released) {
            if (!line.startsWith(NEEDS) && !current.contains(line)) {
                breaks.add("gone: " + line);
            }
        }
        for (String line : current) {
            if (line.startsWith(NEEDS) && !released.contains(line) && released.contains(owner(line))) {
                breaks.add("new: " + line);
            }
        }
        return List.copyOf(breaks);
    }

    /** The command, route or enclosing field of a line such as "needs POST /lots : plan.level". */
    private static String owner(String line) {
        String call = line.substring(NEEDS.length());
        int dot = call.lastIndexOf('.');
        return call.substring(0, dot > call.indexOf(" : ") ? dot : call.indexOf(" : "));
    }

    private static void command(CommandSpec command, Set<String> lines) {
        String name = command.qualifiedName();
        lines.add(name);
        command.options().forEach(option -> {
            for (String flag : option.names()) {
                lines.add(name + " : " + flag + (option.arity().min() > 0 ? " VALUE" : ""));
            }
            if (option.required()) {
                lines.add(NEEDS + name + " : " + option.longestName());
            }
        });
        for (int i = 0; i < command.positionalParameters().size(); i++) {
            var argument = command.positionalParameters().get(i);
            lines.add(name + " : argument " + i + (argument.isMultiValue() ? " and more" : ""));
            if (argument.required()) {
                lines.add(NEEDS + name + " : argument " + i);
            }
        }
        command.subcommands().values().forEach(sub -> command(sub.getCommandSpec(), lines));
    }

    private static void routes(Class<?> type, Set<String> lines) {
        for (Method method : type.getDeclaredMethods()) {
            for (Annotation annotation : method.getAnnotations()) {
                HttpMethod verb = annotation.annotationType().getAnnotation(HttpMethod.class);
                if (verb != null) {
                    route(
                            verb.value(),
                            path(type.getAnnotation(Path.class), method.getAnnotation(Path.class)),
                            method,
                            lines);
                }
            }
        }
    }

    /** People bookmark pages, but only the product's own forms post to them. */
    private static void route(String verb, String path, Method method, Set<String> lines) {
        String route = verb + " " + path;
        if (path.startsWith("/api/")) {
            lines.add(route);
            for (Parameter parameter : method.getParameters()) {
                body(route + " : ", parameter.getParameterizedType(), lines);
            }
        } else if (verb.equals("GET")) {
            lines.add(route);
        }
    }

    private static void body(String prefix, Type type, Set<String> lines) {
        if (type instanceof ParameterizedType generic) {
            List.of(generic.getActualTypeArguments()).forEach(argument -> body(prefix, argument, lines));
        } else if (type instanceof Class<?> record && record.isRecord()) {
            for (RecordComponent component : record.getRecordComponents()) {
                String field = prefix + component.getName();
                lines.add(field);
                if (!component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                    lines.add(NEEDS + field);
                }
                body(field + ".", component.getGenericType(), lines);
            }
        }
    }

    private static String path(Path outer, Path inner) {
        String joined = "/" + (outer == null ? "" : outer.value()) + "/" + (inner == null ? "" : inner.value());
        return joined.replaceAll("\\{[^/]*}", "{}").replaceAll("/+", "/").replaceFirst("(?<=.)/$", "");
    }
}
