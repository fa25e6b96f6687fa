package org.epdinspect.service.json;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.sampling.InspectionLevel;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.verdict.Outcome;
import org.epdinspect.rules.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** Carries the source's nullness into JSON, and names enum constants in kebab case. */
final class RecordConventions extends JacksonAnnotationIntrospector {
    private static final long serialVersionUID = 1L;

    /** The datasheets print these in capitals. */
    private static final List<String> CAPITALS = Stream.of(
                    Verdict.class, Outcome.class, Severity.class, Zone.class, InspectionLevel.class)
            .map(Class::getSimpleName)
            .toList();

    static String nameOf(Enum<?> constant) {
        return nameOf(constant.getDeclaringClass().getSimpleName(), constant.name());
    }

    static String nameOf(String type, String constant) {
        return CAPITALS.contains(type)
                ? constant
                : constant.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public String[] findEnumValues(MapperConfig<?> config, AnnotatedClass type, Enum<?>[] constants, String[] names) {
        for (int i = 0; i < constants.length; i++) {
            names[i] = nameOf(constants[i]);
        }
        return super.findEnumValues(config, type, constants, names);
    }

    @Override
    public Boolean hasRequiredMarker(AnnotatedMember member) {
        return isRequired(member);
    }

    @Override
    public JsonSetter.Value findSetterInfo(Annotated member) {
        return JsonSetter.Value.construct(
                isRequired(member) ? Nulls.FAIL : Nulls.DEFAULT,
                componentOf(member) == null ? Nulls.DEFAULT : Nulls.FAIL);
    }

    private static boolean isRequired(Annotated member) {
        RecordComponent component = componentOf(member);
        return component != null && !component.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    private static @Nullable RecordComponent componentOf(Annotated member) {
        if (member instanceof AnnotatedParameter parameter
                && parameter.getDeclaringClass().isRecord()) {
            RecordComponent[] components = parameter.getDeclaringClass().getRecordComponents();
            return parameter.getOwner().getParameterCount() == components.length
                    ? components[parameter.getIndex()]
                    : null;
        }
        return null;
    }
}
