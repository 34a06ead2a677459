package org.ifcgraph.objects.shared.rule;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ifcgraph.instances.shared.Instance;
import org.jspecify.annotations.Nullable;

/** An object's type and predefined type. */
public final class Types {
    private static final String USER_DEFINED = "USERDEFINED";
    private static final List<String> USER_TEXTS = List.of("ObjectType", "ElementType", "ProcessType", "ResourceType");

    private Types() {}

    /** The object's type, or null. If it has several, this is the one whose GlobalId sorts first. */
    public static @Nullable Instance of(Instance object) {
        if (!object.isA("IfcRoot")) {
            return null;
        }
        for (Instance type : Refs.across(object, "IfcRelDefinesByType", "RelatedObjects", "RelatingType")) {
            if (!type.equals(object)) {
                return type;
            }
        }
        return null;
    }

    public static Optional<String> predefined(Instance object) {
        String own = literal(object);
        if (own != null && !own.equals(USER_DEFINED)) {
            return Optional.of(own);
        }
        Instance type = of(object);
        if (own != null) {
            return userText(object).or(() -> userText(type)).or(() -> Optional.of(own));
        }
        String inherited = literal(type);
        return USER_DEFINED.equals(inherited)
                ? userText(type).or(() -> userText(object)).or(() -> Optional.of(USER_DEFINED))
                : Optional.ofNullable(inherited);
    }

    private static @Nullable String literal(@Nullable Instance instance) {
        String literal = instance == null ? null : instance.text("PredefinedType");
        return "NOTDEFINED".equals(literal) ? null : literal;
    }

    private static Optional<String> userText(@Nullable Instance instance) {
        return instance == null
                ? Optional.empty()
                : USER_TEXTS.stream()
                        .flatMap(attribute -> Stream.ofNullable(instance.text(attribute)))
                        .filter(text -> !text.isEmpty())
                        .findFirst();
    }
}
