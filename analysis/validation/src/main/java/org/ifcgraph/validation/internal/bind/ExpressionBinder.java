package org.ifcgraph.validation.internal.bind;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.schema.Declaration;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.shared.Facts;
import org.ifcgraph.validation.internal.syntax.Expression;
import org.ifcgraph.validation.internal.syntax.Operator;
import org.ifcgraph.validation.internal.value.Arithmetic;
import org.ifcgraph.validation.internal.value.Builtin;
import org.ifcgraph.validation.internal.value.Logical;
import org.ifcgraph.validation.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** Resolves the names in an expression, and recognizes the idioms with which schemas test a value's type. */
final class ExpressionBinder {
    private static final Map<String, Value> BUILT_IN_CONSTANTS = Map.of(
            "?", Value.MISSING,
            "TRUE", Logical.TRUE,
            "FALSE", Logical.FALSE,
            "UNKNOWN", Logical.UNKNOWN,
            "PI", new Value.Real(Math.PI),
            "CONST_E", new Value.Real(Math.E));

    private final Symbols symbols;
    private final @Nullable Declaration owner;

    private final Scope scope;

    ExpressionBinder(Symbols symbols, @Nullable Declaration owner, Scope scope) {
        this.symbols = symbols;
        this.owner = owner;

        this.scope = scope;
    }

    List<Bound> bindAll(List<Expression> expressions) {
        List<Bound> bound = new ArrayList<>();
        for (Expression expression : expressions) {
            bound.add(bind(expression));
        }
        return bound;
    }

    Bound bind(Expression expression) {
        if (expression instanceof Expression.Name name) {
            return name(name.name());
        }
        if (expression instanceof Expression.Binary binary) {
            return binary(binary.operator(), bind(binary.left()), bind(binary.right()));
        }
        if (expression instanceof Expression.Call call) {
            return call(call.name(), bindAll(call.arguments()));
        }
        if (expression instanceof Expression.Dot dot) {
            return dot(dot);
        }
        if (expression instanceof Expression.Group group) {
            return group(bind(group.base()), entity(group.entity()));
        }
        if (expression instanceof Expression.Index index) {
            return new Bound.Index(bind(index.base()), bind(index.index()));
        }
        if (expression instanceof Expression.Not not) {
            return new Bound.Not(bind(not.operand()));
        }
        if (expression instanceof Expression.Negate negate) {
            return negated(bind(negate.operand()));
        }
        if (expression instanceof Expression.Interval range) {
            return new Bound.Interval(
                    bind(range.low()), range.lower(), bind(range.item()), range.upper(), bind(range.high()));
        }
        if (expression instanceof Expression.Query query) {
            return query(query);
        }
        if (expression instanceof Expression.Members members) {
            return new Bound.Members(bindAll(members.members()));
        }
        if (expression instanceof Expression.Repeated repeated) {
            return new Bound.Repeated(bind(repeated.member()), bind(repeated.times()));
        }
        if (expression instanceof Expression.TextLiteral text) {
            return text(text.value());
        }
        return new Bound.Constant(
                expression instanceof Expression.IntegerLiteral integer
                        ? new Value.Int(integer.value())
                        : new Value.Real(((Expression.RealLiteral) expression).value()));
    }

    /** TYPEOF gives names in upper case, so a string that names a type is put in upper case too. */
    private Bound text(String text) {
        boolean namesType = text.regionMatches(
                true, 0, symbols.prefix(), 0, symbols.prefix().length());
        return new Bound.Constant(new Value.Text(namesType ? Facts.key(text) : text));
    }

    private static Bound negated(Bound operand) {
        return operand instanceof Bound.Constant constant
                        && (constant.value() instanceof Value.Int || constant.value() instanceof Value.Real)
                ? new Bound.Constant(Arithmetic.negate(constant.value()))
                : new Bound.Negate(operand);
    }

    private Bound name(String name) {
        String key = Facts.key(name);
        Value builtIn = BUILT_IN_CONSTANTS.get(key);
        if (builtIn != null) {
            return new Bound.Constant(builtIn);
        }
        Bound local = local(name);
        if (local != null) {
            return local;
        }
        String function = symbols.function(name);
        if (function != null) {
            return new Bound.Call(function, List.of());
        }
        if (symbols.isLiteral(name)) {
            return new Bound.Constant(new Value.Literal(key));
        }
        throw undeclared(name);
    }

    /** A variable, SELF, or an attribute of SELF. */
    private @Nullable Bound local(String name) {
        Bound variable = scope.find(name);
        if (variable != null || owner == null) {
            return variable;
        }
        if (name.equalsIgnoreCase("SELF")) {
            return new Bound.Self();
        }
        return owner instanceof Entity entity && hasAttribute(entity, name) ? attribute(new Bound.Self(), name) : null;
    }

    private static boolean hasAttribute(Entity entity, String name) {
        return entity.attribute(name).isPresent()
                || entity.inverse(name).isPresent()
                || entity.derivedAttributes().stream().anyMatch(name::equalsIgnoreCase);
    }

    private Bound dot(Expression.Dot dot) {
        if (dot.base() instanceof Expression.Name type
                && local(type.name()) == null
                && symbols.schema().declaration(type.name()).orElse(null) instanceof Declaration.Enumeration) {
            return new Bound.Constant(new Value.Literal(Facts.key(dot.name())));
        }
        return attribute(bind(dot.base()), dot.name());
    }

    private Bound attribute(Bound base, String name) {
        String declared = symbols.attribute(name);
        if (declared == null) {
            return new Bound.Unavailable("it reads the attribute " + name + ", which no entity of the schema has");
        }
        return new Bound.Attribute(base, Facts.key(name).intern(), declared);
    }

    private Bound group(Bound base, Entity entity) {
        boolean certain = base instanceof Bound.Self && owner instanceof Entity self && self.isA(entity.name());
        return certain ? base : new Bound.Group(base, symbols.prefix() + Facts.key(entity.name()));
    }

    private Bound query(Expression.Query query) {
        Bound source = bind(query.source());
        Bound.Variable variable = scope.declare(query.variable());
        Bound condition = bind(query.condition());
        scope.endInnermost();
        return new Bound.Query(variable, source, condition);
    }

    private Bound binary(Operator operator, Bound left, Bound right) {
        String leftText = textOf(left);
        String rightText = textOf(right);
        if (operator == Operator.PLUS && leftText != null && rightText != null) {
            return text(leftText + rightText);
        }
        Bound typed = argumentOfTypeOf(right);
        if (operator == Operator.IN && leftText != null && typed != null) {
            return new Bound.IsA(typed, leftText);
        }
        if (operator == Operator.IN
                && right instanceof Bound.Members listed
                && listed.members().stream().allMatch(Bound.Constant.class::isInstance)) {
            return new Bound.OneOf(left, listed.members());
        }
        return new Bound.Binary(operator, left, right);
    }

    private Bound call(String name, List<Bound> arguments) {
        String key = Facts.key(name);
        for (Builtin builtin : Builtin.values()) {
            if (builtin.name().equals(key)) {
                requireArguments(name, 1, arguments);
                Bound count = builtin == Builtin.SIZEOF ? typeCount(arguments.get(0)) : null;
                return count != null ? count : new Bound.BuiltinCall(builtin, arguments.get(0));
            }
        }
        if (key.equals("NVL") || key.equals("USEDIN")) {
            requireArguments(name, 2, arguments);
            return key.equals("NVL")
                    ? new Bound.Substitute(arguments.get(0), arguments.get(1))
                    : usedIn(arguments.get(0), textOf(arguments.get(1)));
        }
        String function = symbols.function(name);
        return function != null ? new Bound.Call(function, arguments) : constructor(entity(name), arguments);
    }

    /** A constructor takes the attributes that its entity declares itself. Alone, it may also take all of them. */
    private static Bound constructor(Entity entity, List<Bound> arguments) {
        if (arguments.size() != entity.attributes().size()) {
            long own = entity.attributes().stream()
                    .filter(attribute -> attribute.owner().equals(entity.name()))
                    .count();
            requireArguments(entity.name(), own, arguments);
        }
        return new Bound.Construct(entity, arguments);
    }

    private Bound usedIn(Bound value, @Nullable String role) {
        String[] parts = role == null ? new String[0] : role.split("\\.", -1);
        if (parts.length < 2) {
            throw new IfcGraphException("USEDIN is supported only with a role of the form 'SCHEMA.ENTITY.ATTRIBUTE'");
        }
        Entity referrer = entity(parts[parts.length - 2]);
        String attribute = parts[parts.length - 1];
        return new Bound.UsedIn(
                value,
                referrer.name(),
                referrer.attribute(attribute)
                        .orElseThrow(() -> undeclared(referrer + "." + attribute))
                        .name());
    }

    private static @Nullable Bound typeCount(Bound argument) {
        if (!(argument instanceof Bound.Binary product) || product.operator() != Operator.TIMES) {
            return null;
        }
        boolean typeFirst = argumentOfTypeOf(product.left()) != null;
        Bound value = argumentOfTypeOf(typeFirst ? product.left() : product.right());
        if (value == null || !((typeFirst ? product.right() : product.left()) instanceof Bound.Members listed)) {
            return null;
        }
        Set<String> keys = new LinkedHashSet<>();
        for (Bound member : listed.members()) {
            String key = textOf(member);
            if (key == null) {
                return null;
            }
            keys.add(key);
        }
        return new Bound.TypeCount(value, List.copyOf(keys));
    }

    private static @Nullable Bound argumentOfTypeOf(Bound bound) {
        return bound instanceof Bound.BuiltinCall call && call.function() == Builtin.TYPEOF ? call.argument() : null;
    }

    private static @Nullable String textOf(Bound bound) {
        return bound instanceof Bound.Constant constant && constant.value() instanceof Value.Text text
                ? text.value()
                : null;
    }

    Entity entity(String name) {
        return symbols.schema().entity(name).orElseThrow(() -> undeclared(name));
    }

    private static void requireArguments(String name, long expected, List<Bound> arguments) {
        if (arguments.size() != expected) {
            throw new IfcGraphException(name + " takes " + expected + " arguments but is given " + arguments.size());
        }
    }

    private static IfcGraphException undeclared(String name) {
        return new IfcGraphException(name + " is not declared in the schema, or is not supported");
    }
}
