package org.ifcgraph.validation.internal.bind;

import java.util.List;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Type;
import org.ifcgraph.validation.internal.syntax.Operator;
import org.ifcgraph.validation.internal.value.Builtin;
import org.ifcgraph.validation.internal.value.Value;

/** An expression whose names have been resolved. A key is a name in upper case. */
public sealed interface Bound {
    record Constant(Value value) implements Bound {}

    /** Code that is well formed, but that the schema makes impossible to run. Only a rule that reaches it is affected. */
    record Unavailable(String reason) implements Bound {}

    record Self() implements Bound {}

    /** A parameter, a local variable, or the variable of a loop or a query. */
    record Variable(int slot, String name) implements Bound {}

    /** In a global rule, all instances of an entity. */
    record Population(Entity entity) implements Bound {}

    record Attribute(Bound base, String key, String name) implements Bound {}

    /** The base if it is of the type, and otherwise the indeterminate value. */
    record Group(Bound base, String typeKey) implements Bound {}

    record Index(Bound base, Bound index) implements Bound {}

    record Not(Bound operand) implements Bound {}

    record Negate(Bound operand) implements Bound {}

    record Binary(Operator operator, Bound left, Bound right) implements Bound {}

    record Interval(Bound low, Operator lower, Bound item, Operator upper, Bound high) implements Bound {}

    /** {@code value IN [a, b]}, where the schema lists the alternatives. */
    record OneOf(Bound value, List<Bound> alternatives) implements Bound {}

    /** {@code 'SCHEMA.TYPE' IN TYPEOF(value)}. */
    record IsA(Bound value, String typeKey) implements Bound {}

    /** {@code SIZEOF(TYPEOF(value) * ['SCHEMA.A', 'SCHEMA.B'])}. */
    record TypeCount(Bound value, List<String> typeKeys) implements Bound {}

    record Query(Variable variable, Bound source, Bound condition) implements Bound {}

    record Members(List<Bound> members) implements Bound {}

    record Repeated(Bound member, Bound times) implements Bound {}

    record BuiltinCall(Builtin function, Bound argument) implements Bound {}

    /** {@code NVL(value, substitute)}. */
    record Substitute(Bound value, Bound substitute) implements Bound {}

    /** {@code USEDIN(value, 'SCHEMA.REFERRER.ATTRIBUTE')}. */
    record UsedIn(Bound value, String referrer, String attribute) implements Bound {}

    /** A call of one of the schema's functions. A constant is a function without parameters. */
    record Call(String function, List<Bound> arguments) implements Bound {}

    /** A constructor. The arguments are the last explicit attributes of the entity. */
    record Construct(Entity entity, List<Bound> arguments) implements Bound {}

    /** A value on its way into a variable or a result that is declared as a collection. */
    record Convert(Bound value, Type.Kind kind, Bound firstIndex) implements Bound {}
}
