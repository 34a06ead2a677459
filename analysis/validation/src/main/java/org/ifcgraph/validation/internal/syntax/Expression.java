package org.ifcgraph.validation.internal.syntax;

import java.util.List;

/** An expression as it is written. Its names have not been looked up. */
public sealed interface Expression {
    record IntegerLiteral(long value) implements Expression {}

    record RealLiteral(double value) implements Expression {}

    record TextLiteral(String value) implements Expression {}

    /** Any name, including {@code SELF}, {@code TRUE} and {@code ?}. */
    record Name(String name) implements Expression {}

    /** A call of a function or of an entity's constructor. */
    record Call(String name, List<Expression> arguments) implements Expression {}

    /** {@code base.name}: an attribute, or a literal of an enumeration. */
    record Dot(Expression base, String name) implements Expression {}

    /** {@code base\entity}: the value, seen as one of its supertypes. */
    record Group(Expression base, String entity) implements Expression {}

    record Index(Expression base, Expression index) implements Expression {}

    record Not(Expression operand) implements Expression {}

    record Negate(Expression operand) implements Expression {}

    record Binary(Operator operator, Expression left, Expression right) implements Expression {}

    /** An interval, as in <code>{1 &lt;= item &lt; 5}</code>. */
    record Interval(Expression low, Operator lower, Expression item, Operator upper, Expression high)
            implements Expression {}

    /** {@code QUERY(variable <* source | condition)}. */
    record Query(String variable, Expression source, Expression condition) implements Expression {}

    /** {@code [a, b]}. */
    record Members(List<Expression> members) implements Expression {}

    /** {@code member : times}, inside {@link Members}. */
    record Repeated(Expression member, Expression times) implements Expression {}
}
