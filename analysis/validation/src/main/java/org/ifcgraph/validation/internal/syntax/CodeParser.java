package org.ifcgraph.validation.internal.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ifcgraph.schema.Type;
import org.ifcgraph.schema.shared.ExpressFile;
import org.ifcgraph.schema.shared.ExpressLexer;
import org.jspecify.annotations.Nullable;

/** Parses the executable parts of a schema. Each method throws {@code IfcGraphException} at the first syntax error. */
public final class CodeParser {
    private final ExpressLexer in;
    private final ExpressionParser expressions;

    /** @param source the name of the file, for error messages */
    public CodeParser(String source, ExpressFile.Excerpt excerpt) {
        in = new ExpressLexer(source, excerpt.text(), excerpt.line(), "");
        expressions = new ExpressionParser(in);
    }

    /** The expression of a where rule. */
    public Algorithm whereRule() {
        return returning(null);
    }

    /** The type and the expression of a derived attribute or a constant. */
    public Algorithm definition() {
        Algorithm.CollectionType type = type();
        in.expect(":=");
        return returning(type);
    }

    private Algorithm returning(Algorithm.@Nullable CollectionType type) {
        Expression expression = expressions.expression();
        if (!in.token().isEmpty()) {
            throw in.unexpected("the end of the expression");
        }
        return new Algorithm(List.of(), List.of(), List.of(), List.of(new Statement.Return<>(expression)), type);
    }

    public Algorithm function() {
        List<String> parameters = new ArrayList<>();
        if (in.accept("(")) {
            do {
                parameters.addAll(names());
                in.expect(":");
                type();
            } while (in.accept(";"));
            in.expect(")");
        }
        in.expect(":");
        Algorithm.CollectionType result = type();
        in.expect(";");
        List<Algorithm.Local> locals = locals();
        List<Statement<Expression>> body = statementsBefore("END_FUNCTION");
        return new Algorithm(parameters, List.of(), locals, body, result);
    }

    /** A global rule, as one algorithm for each of its conditions, by the condition's label. */
    public Map<String, Algorithm> globalRule() {
        in.expect("FOR");
        in.expect("(");
        List<String> populations = names();
        in.expect(")");
        in.expect(";");
        List<Algorithm.Local> locals = locals();
        List<Statement<Expression>> body = statementsBefore("WHERE");
        Map<String, Algorithm> conditions = new LinkedHashMap<>();
        while (!in.accept("END_RULE")) {
            String label = "WR" + (conditions.size() + 1);
            Expression condition = expressions.expression();
            if (condition instanceof Expression.Name name && in.accept(":")) {
                label = name.name();
                condition = expressions.expression();
            }
            in.expect(";");
            List<Statement<Expression>> whole = new ArrayList<>(body);
            whole.add(new Statement.Return<>(condition));
            conditions.put(label, new Algorithm(List.of(), populations, locals, whole, null));
        }
        return conditions;
    }

    private List<String> names() {
        List<String> names = new ArrayList<>();
        do {
            names.add(in.name());
        } while (in.accept(","));
        return names;
    }

    private List<Algorithm.Local> locals() {
        List<Algorithm.Local> locals = new ArrayList<>();
        if (in.accept("LOCAL")) {
            while (!in.accept("END_LOCAL")) {
                List<String> names = names();
                in.expect(":");
                Algorithm.CollectionType type = type();
                Expression initial = in.accept(":=") ? expressions.expression() : null;
                in.expect(";");
                names.forEach(name -> locals.add(new Algorithm.Local(name, type, initial)));
            }
            in.expect(";");
        }
        return locals;
    }

    /** Reads a type. Values carry their own types, so only the outermost collection is kept. */
    private Algorithm.@Nullable CollectionType type() {
        Algorithm.CollectionType outermost = collection();
        Algorithm.CollectionType inner = outermost;
        while (inner != null) {
            inner = collection();
        }
        String name = in.name();
        if (name.toUpperCase(Locale.ROOT).startsWith("GENERIC") && in.accept(":")) {
            in.name();
        } else if (in.accept("(")) {
            in.skipPast(")");
            in.accept("FIXED");
        }
        return outermost;
    }

    private Algorithm.@Nullable CollectionType collection() {
        for (Type.Kind kind : Type.Kind.values()) {
            if (in.accept(kind.name())) {
                Expression low = null;
                if (in.accept("[")) {
                    low = expressions.expression();
                    in.expect(":");
                    expressions.expression();
                    in.expect("]");
                }
                in.expect("OF");
                in.accept("OPTIONAL");
                in.accept("UNIQUE");
                return new Algorithm.CollectionType(kind, kind == Type.Kind.ARRAY ? low : null);
            }
        }
        return null;
    }

    /** Reads statements up to a keyword, and consumes that keyword. */
    private List<Statement<Expression>> statementsBefore(String end) {
        List<Statement<Expression>> statements = new ArrayList<>();
        while (!in.accept(end)) {
            statements.addAll(statement());
        }
        return statements;
    }

    /** A compound statement gives all the statements in it, and an empty statement gives none. */
    private List<Statement<Expression>> statement() {
        int outer = expressions.enter();
        List<Statement<Expression>> result = List.of();
        if (in.accept("BEGIN")) {
            result = statementsBefore("END");
        } else if (!in.is(";")) {
            result = List.of(single());
        }
        in.expect(";");
        expressions.leave(outer);
        return result;
    }

    private Statement<Expression> single() {
        if (in.accept("IF")) {
            return ifStatement();
        }
        if (in.accept("CASE")) {
            return caseStatement();
        }
        if (in.accept("REPEAT")) {
            return repeat();
        }
        if (in.accept("RETURN")) {
            return new Statement.Return<>(expressions.expression());
        }
        if (in.accept("ESCAPE")) {
            return new Statement.Escape<>();
        }
        if (in.accept("SKIP")) {
            return new Statement.Skip<>();
        }
        Expression target = expressions.qualified();
        in.expect(":=");
        return new Statement.Assign<>(target, expressions.expression());
    }

    private Statement<Expression> ifStatement() {
        Expression condition = expressions.expression();
        in.expect("THEN");
        List<Statement<Expression>> then = new ArrayList<>();
        while (!in.is("ELSE") && !in.is("END_IF")) {
            then.addAll(statement());
        }
        in.accept("ELSE");
        return new Statement.If<>(condition, then, statementsBefore("END_IF"));
    }

    private Statement<Expression> caseStatement() {
        Expression selector = expressions.expression();
        in.expect("OF");
        List<Statement.Branch<Expression>> branches = new ArrayList<>();
        while (!in.is("OTHERWISE") && !in.is("END_CASE")) {
            List<Expression> labels = new ArrayList<>();
            do {
                labels.add(expressions.expression());
            } while (in.accept(","));
            in.expect(":");
            branches.add(new Statement.Branch<>(labels, statement()));
        }
        if (in.accept("OTHERWISE")) {
            in.expect(":");
        }
        return new Statement.Case<>(selector, branches, statementsBefore("END_CASE"));
    }

    private Statement<Expression> repeat() {
        Statement.Counter<Expression> counter = null;
        if (!in.is("WHILE") && !in.is("UNTIL") && !in.is(";")) {
            Expression variable = new Expression.Name(in.name());
            in.expect(":=");
            Expression from = expressions.expression();
            in.expect("TO");
            Expression to = expressions.expression();
            Expression step = in.accept("BY") ? expressions.expression() : new Expression.IntegerLiteral(1);
            counter = new Statement.Counter<>(variable, from, to, step);
        }
        Expression whileTrue = in.accept("WHILE") ? expressions.expression() : null;
        Expression until = in.accept("UNTIL") ? expressions.expression() : null;
        in.expect(";");
        return new Statement.Repeat<>(counter, whileTrue, until, statementsBefore("END_REPEAT"));
    }
}
