package org.ifcgraph.validation.internal.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.schema.Declaration;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.shared.Constraints;
import org.ifcgraph.schema.shared.ExpressFile;
import org.ifcgraph.schema.shared.Facts;
import org.ifcgraph.validation.internal.bind.Binder;
import org.ifcgraph.validation.internal.bind.Symbols;
import org.ifcgraph.validation.internal.run.Executable;
import org.ifcgraph.validation.internal.run.TypeTable;
import org.ifcgraph.validation.internal.syntax.Algorithm;
import org.ifcgraph.validation.internal.syntax.CodeParser;

/**
 * The code of one EXPRESS file. A piece is parsed, bound and compiled when it is first needed, because a model uses
 * only a small part of its schema. Threads may share a program.
 */
public final class Program {
    private final String source;
    private final ExpressFile file;
    private final Symbols symbols;
    private final TypeTable types;
    private final ExpressionCompiler expressions;
    private final StatementCompiler statements;
    private final Map<String, List<ExpressFile.Excerpt>> byOwner = new HashMap<>();
    private final Map<String, List<Rule>> whereRules = new ConcurrentHashMap<>();
    private final Map<String, Compiled> functions = new ConcurrentHashMap<>();
    private final Map<Entity, Map<String, Compiled>> derivations = new ConcurrentHashMap<>();

    /**
     * @param source the name of the file, for error messages
     * @param schema the schema that the model was read with
     */
    public Program(String source, ExpressFile file, Schema schema, Constraints constraints) {
        this.source = source;
        this.file = file;
        this.symbols = new Symbols(schema, file);
        this.types = new TypeTable(schema, constraints, symbols.prefix(), this::derivation);
        this.expressions = new ExpressionCompiler(types, this::function);
        this.statements = new StatementCompiler(expressions);
        for (ExpressFile.Excerpt excerpt : file.excerpts()) {
            byOwner.computeIfAbsent(Facts.key(excerpt.owner()), any -> new ArrayList<>())
                    .add(excerpt);
        }
    }

    /** A program without any code, for a model whose EXPRESS file is not available. */
    public static Program empty(Schema schema, Constraints constraints) {
        Facts nothing = new Facts(schema.identifier(), List.of(), List.of());
        return new Program("", new ExpressFile(nothing, constraints, List.of()), schema, constraints);
    }

    public Schema schema() {
        return symbols.schema();
    }

    public TypeTable types() {
        return types;
    }

    public ExpressionCompiler expressions() {
        return expressions;
    }

    /** The where rules that an entity or a type declares itself. */
    public List<Rule> whereRules(String owner) {
        return whereRules.computeIfAbsent(
                owner,
                any -> excerptsOf(owner).stream()
                        .filter(excerpt -> excerpt.part() == ExpressFile.Part.WHERE)
                        .map(excerpt -> new Rule(owner + "." + excerpt.name(), compile(excerpt)))
                        .toList());
    }

    public List<Rule> globalRules() {
        List<Rule> rules = new ArrayList<>();
        for (ExpressFile.Excerpt excerpt : excerptsOf("")) {
            if (excerpt.part() == ExpressFile.Part.RULE) {
                rules.addAll(conditionsOf(excerpt));
            }
        }
        return rules;
    }

    private List<Rule> conditionsOf(ExpressFile.Excerpt rule) {
        try {
            List<Rule> conditions = new ArrayList<>();
            new CodeParser(source, rule)
                    .globalRule()
                    .forEach((label, algorithm) ->
                            conditions.add(new Rule(rule.name() + "." + label, compile(rule, algorithm))));
            return conditions;
        } catch (IfcGraphException e) {
            return List.of(new Rule(rule.name(), new Compiled.Failed(e.getMessage())));
        }
    }

    /** A function or a constant, by its declared name. */
    public Executable function(String name) {
        Compiled known = functions.get(name);
        if (known == null) {
            known = functions.computeIfAbsent(
                    name,
                    any -> compile(excerptsOf("").stream()
                            .filter(excerpt -> excerpt.name().equals(name) && excerpt.part() != ExpressFile.Part.RULE)
                            .findFirst()
                            .orElseThrow()));
        }
        return known.require();
    }

    private Executable derivation(Entity entity, String key) {
        Map<String, Compiled> known = derivations.get(entity);
        if (known == null) {
            known = derivations.computeIfAbsent(entity, any -> new ConcurrentHashMap<>());
        }
        Compiled compiled = known.get(key);
        return (compiled != null ? compiled : known.computeIfAbsent(key, any -> compileDerivation(entity, key)))
                .require();
    }

    private Compiled compileDerivation(Entity entity, String key) {
        for (String owner : entity.lineage()) {
            for (ExpressFile.Excerpt excerpt : excerptsOf(owner)) {
                if (excerpt.part() == ExpressFile.Part.DERIVED && excerpt.name().equalsIgnoreCase(key)) {
                    return compile(excerpt);
                }
            }
        }
        return new Compiled.Failed("the EXPRESS file does not define the derived attribute " + entity + "." + key);
    }

    /** Compiles all the code at once, and gives the reason for each piece that does not compile. */
    public List<String> problems() {
        Stream<Compiled> others = file.excerpts().stream()
                .filter(excerpt -> excerpt.part() != ExpressFile.Part.RULE)
                .map(this::compile);
        return Stream.concat(others, globalRules().stream().map(Rule::compiled))
                .flatMap(each -> each instanceof Compiled.Failed failed ? Stream.of(failed.reason()) : Stream.empty())
                .toList();
    }

    private List<ExpressFile.Excerpt> excerptsOf(String owner) {
        return byOwner.getOrDefault(Facts.key(owner), List.of());
    }

    private Compiled compile(ExpressFile.Excerpt excerpt) {
        try {
            CodeParser parser = new CodeParser(source, excerpt);
            Algorithm algorithm = switch (excerpt.part()) {
                case WHERE -> parser.whereRule();
                case FUNCTION -> parser.function();
                default -> parser.definition();
            };
            return compile(excerpt, algorithm);
        } catch (IfcGraphException e) {
            return new Compiled.Failed(e.getMessage());
        }
    }

    private Compiled compile(ExpressFile.Excerpt excerpt, Algorithm algorithm) {
        try {
            Declaration owner = schema().declaration(excerpt.owner()).orElse(null);
            return new Compiled.Ready(statements.compile(Binder.bind(symbols, owner, algorithm)));
        } catch (IfcGraphException e) {
            return new Compiled.Failed(source + ", line " + excerpt.line() + ": " + e.getMessage());
        }
    }
}
