package org.ifcgraph.validation.internal.bind;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.ifcgraph.schema.Declaration;
import org.ifcgraph.validation.internal.syntax.Algorithm;
import org.ifcgraph.validation.internal.syntax.Expression;
import org.ifcgraph.validation.internal.syntax.Statement;
import org.ifcgraph.validation.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** Resolves the names in the statements of one algorithm, and gives each variable a slot. */
public final class Binder {
    private final Scope scope = new Scope();
    private final ExpressionBinder expressions;
    private final IdentityHashMap<Bound.Variable, Algorithm.CollectionType> collections = new IdentityHashMap<>();
    private final Algorithm algorithm;

    private Binder(Symbols symbols, @Nullable Declaration owner, Algorithm algorithm) {
        this.algorithm = algorithm;
        this.expressions = new ExpressionBinder(symbols, owner, scope);
    }

    /**
     * Binds one algorithm.
     *
     * @param owner the entity or type that SELF stands for, or null in a function or a global rule
     * @throws IfcGraphException if a name is not declared
     */
    public static Routine bind(Symbols symbols, @Nullable Declaration owner, Algorithm algorithm) {
        return new Binder(symbols, owner, algorithm).routine();
    }

    private Routine routine() {
        algorithm.parameters().forEach(scope::declare);
        List<Statement<Bound>> body = new ArrayList<>();
        for (String entity : algorithm.populations()) {
            body.add(new Statement.Assign<>(scope.declare(entity), new Bound.Population(expressions.entity(entity))));
        }
        for (Algorithm.Local local : algorithm.locals()) {
            Bound.Variable variable = scope.declare(local.name());
            if (local.type() != null) {
                collections.put(variable, local.type());
            }
            if (local.initial() != null) {
                body.add(new Statement.Assign<>(variable, converted(local.initial(), local.type())));
            }
        }
        body.addAll(statements(algorithm.body()));
        return new Routine(algorithm.parameters().size(), scope.slots(), body);
    }

    private Bound converted(Expression value, Algorithm.@Nullable CollectionType type) {
        if (type == null) {
            return expressions.bind(value);
        }
        Bound first =
                type.firstIndex() == null ? new Bound.Constant(Value.MISSING) : expressions.bind(type.firstIndex());
        return new Bound.Convert(expressions.bind(value), type.kind(), first);
    }

    private List<Statement<Bound>> statements(List<Statement<Expression>> written) {
        List<Statement<Bound>> bound = new ArrayList<>();
        for (Statement<Expression> statement : written) {
            bound.add(statement(statement));
        }
        return bound;
    }

    private Statement<Bound> statement(Statement<Expression> statement) {
        if (statement instanceof Statement.Return<Expression> result) {
            return new Statement.Return<>(converted(result.value(), algorithm.result()));
        }
        if (statement instanceof Statement.Assign<Expression> assign) {
            Bound target = expressions.bind(assign.target());
            return new Statement.Assign<>(target, converted(assign.value(), collections.get(target)));
        }
        if (statement instanceof Statement.If<Expression> choice) {
            return new Statement.If<>(
                    expressions.bind(choice.condition()), statements(choice.then()), statements(choice.otherwise()));
        }
        if (statement instanceof Statement.Case<Expression> choice) {
            List<Statement.Branch<Bound>> branches = new ArrayList<>();
            for (Statement.Branch<Expression> branch : choice.branches()) {
                branches.add(new Statement.Branch<>(expressions.bindAll(branch.labels()), statements(branch.body())));
            }
            return new Statement.Case<>(expressions.bind(choice.selector()), branches, statements(choice.otherwise()));
        }
        if (statement instanceof Statement.Repeat<Expression> loop) {
            return repeat(loop);
        }
        return statement instanceof Statement.Escape ? new Statement.Escape<>() : new Statement.Skip<>();
    }

    private Statement<Bound> repeat(Statement.Repeat<Expression> loop) {
        Statement.Counter<Expression> written = loop.counter();
        Statement.Counter<Bound> counter = null;
        if (written != null) {
            Bound from = expressions.bind(written.from());
            Bound to = expressions.bind(written.to());
            Bound step = expressions.bind(written.step());
            counter = new Statement.Counter<>(
                    scope.declare(((Expression.Name) written.variable()).name()), from, to, step);
        }
        Statement<Bound> bound = new Statement.Repeat<>(
                counter,
                loop.whileTrue() == null ? null : expressions.bind(loop.whileTrue()),
                loop.until() == null ? null : expressions.bind(loop.until()),
                statements(loop.body()));
        if (counter != null) {
            scope.endInnermost();
        }
        return bound;
    }
}
