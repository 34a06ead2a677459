package org.ifcgraph.validation.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.schema.shared.ExpressLexer;
import org.jspecify.annotations.Nullable;

/** Parses an expression by precedence climbing. */
final class ExpressionParser {
    /** Keeps every later stage, each of which recurses over the tree, within the stack. */
    private static final int MAX_DEPTH = 200;

    private static final Operator[] OPERATORS = Operator.values();

    private final ExpressLexer in;
    private int depth;

    ExpressionParser(ExpressLexer in) {
        this.in = in;
    }

    /** Counts one more level of nesting. The caller passes the result to {@link #leave} afterwards. */
    int enter() {
        if (depth >= MAX_DEPTH) {
            throw in.error("the code nests deeper than " + MAX_DEPTH + " levels");
        }
        return depth++;
    }

    void leave(int outerDepth) {
        depth = outerDepth;
    }

    Expression expression() {
        return binary(0);
    }

    private Expression binary(int leastPrecedence) {
        int outer = enter();
        Expression left = unary();
        for (Operator next = operator(); next != null && next.precedence() >= leastPrecedence; next = operator()) {
            in.expect(next.symbol());
            enter();
            left = new Expression.Binary(next, left, binary(next.precedence() + 1));
        }
        leave(outer);
        return left;
    }

    private @Nullable Operator operator() {
        for (Operator operator : OPERATORS) {
            if (in.is(operator.symbol())) {
                return operator;
            }
        }
        return null;
    }

    private Expression unary() {
        boolean not = in.accept("NOT");
        if (!not && !in.accept("-")) {
            in.accept("+");
            return qualified();
        }
        int outer = enter();
        Expression operand = unary();
        leave(outer);
        return not ? new Expression.Not(operand) : new Expression.Negate(operand);
    }

    /** A primary expression with any attributes, groups and indexes after it. */
    Expression qualified() {
        int outer = enter();
        Expression result = primary();
        while (true) {
            if (in.accept(".")) {
                result = new Expression.Dot(result, in.name());
            } else if (in.accept("\\")) {
                result = new Expression.Group(result, in.name());
            } else if (in.accept("[")) {
                result = new Expression.Index(result, expression());
                in.expect("]");
            } else {
                leave(outer);
                return result;
            }
            enter();
        }
    }

    private Expression primary() {
        if (in.accept("(")) {
            Expression inner = expression();
            in.expect(")");
            return inner;
        }
        if (in.accept("[")) {
            return new Expression.Members(members());
        }
        if (in.accept("{")) {
            Expression interval =
                    new Expression.Interval(binary(1), intervalOperator(), binary(1), intervalOperator(), binary(1));
            in.expect("}");
            return interval;
        }
        if (in.accept("?")) {
            return new Expression.Name("?");
        }
        if (in.accept("QUERY")) {
            return query();
        }
        char first = in.token().isEmpty() ? ' ' : in.token().charAt(0);
        if (first == '\'') {
            return text();
        }
        if (Character.isDigit(first)) {
            return number();
        }
        if (!Character.isLetter(first)) {
            throw in.unexpected("an expression");
        }
        String name = in.name();
        return in.accept("(") ? new Expression.Call(name, arguments()) : new Expression.Name(name);
    }

    private Expression text() {
        String quoted = in.token();
        if (quoted.length() < 2 || !quoted.endsWith("'")) {
            throw in.error("a string has no closing quote");
        }
        in.next("a string");
        return new Expression.TextLiteral(
                quoted.substring(1, quoted.length() - 1).replace("''", "'"));
    }

    private Expression number() {
        String digits = in.token();
        try {
            Expression number = digits.contains(".")
                    ? new Expression.RealLiteral(Double.parseDouble(digits))
                    : new Expression.IntegerLiteral(Long.parseLong(digits));
            in.next("a number");
            return number;
        } catch (NumberFormatException e) {
            throw in.unexpected("a number");
        }
    }

    private List<Expression> arguments() {
        List<Expression> arguments = new ArrayList<>();
        while (!in.accept(")")) {
            if (!arguments.isEmpty()) {
                in.expect(",");
            }
            arguments.add(expression());
        }
        return arguments;
    }

    private List<Expression> members() {
        List<Expression> members = new ArrayList<>();
        while (!in.accept("]")) {
            if (!members.isEmpty()) {
                in.expect(",");
            }
            Expression member = expression();
            members.add(in.accept(":") ? new Expression.Repeated(member, expression()) : member);
        }
        return members;
    }

    private Operator intervalOperator() {
        if (in.accept("<=")) {
            return Operator.LESS_OR_EQUAL;
        }
        in.expect("<");
        return Operator.LESS;
    }

    private Expression query() {
        in.expect("(");
        String variable = in.name();
        in.expect("<*");
        Expression source = binary(1);
        in.expect("|");
        Expression condition = expression();
        in.expect(")");
        return new Expression.Query(variable, source, condition);
    }
}
