package org.ncideal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.CompoundName;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.ComplexEmbedding;
import org.ncideal.engine.scalars.Field;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;
import org.ncideal.grammar.SyntaxTree;

/** Reads the header statements, which may come in any order. */
final class HeaderReader {
    /** Spelling a name and looking it up takes about as long as this many operations on indices. */
    private static final int STEPS_PER_MAP = 20;

    private final HeaderStatements sorted;
    private final Map<Keyword, Statement> statements;
    private final List<Statement> all;
    private final Symbols symbols;
    private final List<Problem> problems;
    private final Allowance allowance;
    private final Cancellation cancellation;

    /** See {@link Header#doubtful}. */
    private boolean doubtful;

    HeaderReader(
            SyntaxTree tree, Symbols symbols, List<Problem> problems, Allowance allowance, Cancellation cancellation) {
        this.all = tree.statements();
        this.sorted = new HeaderStatements(tree.text(), all, problems);
        this.statements = sorted.first;
        this.doubtful = sorted.doubtful;
        this.symbols = symbols;
        this.problems = problems;
        this.allowance = allowance;
        this.cancellation = cancellation;
    }

    /** Null if there are no variables or no field to compute with. */
    @Nullable
    Header read(Header.Overrides overrides) {
        ConstantReader constantReader = new ConstantReader(symbols, problems, overrides.constants());
        for (Piece piece : sorted.constants) {
            int known = problems.size();
            constantReader.read(piece, indices(piece));
            // As with `degree`, a line with an error may have swallowed the next.
            doubtful |= (problems.size() > known || piece.syntax() instanceof Syntax.Broken)
                    && HeaderStatements.mentionsAlgebra(piece.text());
        }
        Statement declaration = statements.get(Keyword.VARIABLES);
        if (declaration == null) {
            all.stream()
                    .filter(s -> s.keyword() != null)
                    .findFirst()
                    .ifPresent(first -> problems.add(new Problem(
                            Code.HEADER,
                            first.keywordSpan(),
                            "Declare the variables first, as in `variables x < y`.")));
            return null;
        }
        boolean group = declaration.keyword() == Keyword.GROUP;
        boolean matrices = declaration.keyword() == Keyword.MATRICES;
        boolean involution = optional(Keyword.INVOLUTION, piece -> true).isPresent() || matrices;
        Optional<Field> field = field(overrides.field(), involution, declaration.head())
                .filter(found -> !matrices || isComplex(found, declaration));
        QuiverReader quiver = declaration.keyword() == Keyword.QUIVER ? new QuiverReader() : null;
        Optional<List<VariableList.Letter>> letters = quiver != null
                ? arrows(quiver)
                : attempt(
                        declaration.head(),
                        piece -> new VariableList(piece, indices(piece)).letters(involution, group));
        if (field.isEmpty() || letters.isEmpty()) {
            return null;
        }
        Algebra algebra = algebra(field.get(), letters.get(), involution, group, quiver);
        Map<Integer, Arrow> arrows = new HashMap<>();
        sorted.maps.forEach(piece ->
                doubtful |= attempt(piece, p -> map(p, arrows, algebra, group)).isEmpty());
        int degree = optional(
                        Keyword.DEGREE,
                        p -> indices(p)
                                .integers
                                .within(((Syntax.DegreeLine) p.syntax()).degree(), 0, Limits.DEGREE, "The degree"))
                .orElse(Ideal.UNBOUNDED);
        ModuleOrder.Kind signatures =
                optional(Keyword.SIGNATURES, HeaderReader::moduleOrder).orElse(ModuleOrder.Kind.TOP);
        return new Header(
                algebra,
                Objects.requireNonNullElse(overrides.degree(), degree),
                Objects.requireNonNullElse(overrides.signatures(), signatures),
                arrows,
                group,
                doubtful,
                statements);
    }

    /** Empty after any error, since a lost arrow or vertex changes every answer. */
    private Optional<List<VariableList.Letter>> arrows(QuiverReader quiver) {
        boolean sound = true;
        for (Piece piece : sorted.quivers) {
            sound &= attempt(piece, line -> quiver.read(line, indices(line))).isPresent();
        }
        List<Piece> unfit = new ArrayList<>(sorted.maps);
        Optional.ofNullable(statements.get(Keyword.INVOLUTION)).ifPresent(line -> unfit.add(line.head()));
        unfit.forEach(piece -> problems.add(new Problem(
                Code.HEADER,
                piece.span(),
                "A quiver has no `maps` and no `involution`. Declare each opposite arrow as an arrow of its own.")));
        return sound && unfit.isEmpty() ? attempt(sorted.quivers.get(0), quiver::letters) : Optional.empty();
    }

    /** The rules about matrices are false over a finite field, and with any other conjugation. */
    private boolean isComplex(Field field, Statement declaration) {
        if (ComplexEmbedding.mayExist(field, cancellation)) {
            return true;
        }
        problems.add(new Problem(
                Code.HEADER,
                statements.getOrDefault(Keyword.FIELD, declaration).head().span(),
                "`matrices` are complex, but "
                        + (field.characteristic() > 0
                                ? "this field has the characteristic " + field.characteristic()
                                : "this field's conjugation is not that of complex numbers")
                        + ". For other coefficients, write `variables` and `involution`."));
        return false;
    }

    private Indices indices(Piece piece) {
        return new Indices(symbols, piece, allowance, cancellation);
    }

    private Optional<Field> field(@Nullable String override, boolean involution, Piece variables) {
        Function<Piece, Field> reader =
                piece -> new FieldReader(piece, symbols, allowance, cancellation).read(involution, variables.text());
        Statement line = statements.get(Keyword.FIELD);
        Optional<Field> written = line == null ? Optional.of(Field.QQ) : attempt(line.head(), reader);
        if (override == null) {
            return written;
        }
        try {
            return Optional.of(reader.apply(FieldReader.piece(override)));
        } catch (Invalid invalid) {
            problems.add(new Problem(Code.HEADER, Span.at(0), "--field: " + invalid.getMessage()));
            return Optional.empty();
        }
    }

    private <T> Optional<T> optional(Keyword keyword, Function<Piece, T> reader) {
        Statement statement = statements.get(keyword);
        Optional<T> value = statement == null ? Optional.empty() : attempt(statement.head(), reader);
        // Even a line that changes no answer may have swallowed the next, as in `degree 4involution`.
        doubtful |= statement != null
                && value.isEmpty()
                && (HeaderStatements.changesAnswers(keyword)
                        || HeaderStatements.mentionsAlgebra(statement.head().text()));
        return value;
    }

    private <T> Optional<T> attempt(Piece piece, Function<Piece, T> reader) {
        try {
            return piece.syntax() instanceof Syntax.Broken ? Optional.empty() : Optional.of(reader.apply(piece));
        } catch (Invalid invalid) {
            invalid.problem().ifPresent(problems::add);
            return Optional.empty();
        }
    }

    private Algebra algebra(
            Field field,
            List<VariableList.Letter> letters,
            boolean involution,
            boolean group,
            @Nullable QuiverReader quiver) {
        Map<String, CompoundName> inverses = new HashMap<>();
        Set<String> declared = letters.stream().map(VariableList.Letter::name).collect(Collectors.toSet());
        int[] variables = new int[letters.size()];
        for (int i = 0; i < letters.size(); i++) {
            VariableList.Letter letter = letters.get(i);
            if (letter.isVariable()) {
                declare(Symbol.of(Symbol.Kind.VARIABLE, letter.name(), letter.span(), i));
            } else if (group) {
                inverses.put(letter.name(), HiddenNames.inverseOf(letter.variable(), declared::contains));
            }
        }
        Arrays.setAll(
                variables,
                i -> symbols.variable(letters.get(i).variable(), letters.get(i).span())
                        .index());
        Integer[] adjoints = new Integer[involution ? letters.size() : 0];
        for (int i = 0; i < adjoints.length; i++) {
            if (variables[i] != i) {
                adjoints[i] = variables[i];
                adjoints[variables[i]] = i;
            }
        }
        Optional.ofNullable(quiver).ifPresent(read -> read.idempotents().forEach(this::declare));
        declareScalars(field.parameters(), Symbol.Kind.PARAMETER);
        declareScalars(field.numbers(), Symbol.Kind.NUMBER);
        int[] weights = new int[letters.size()];
        optional(Keyword.WEIGHTS, piece -> weigh(piece, weights));
        // An adjoint weighs what its variable does, and an inverse weighs 1.
        Arrays.setAll(weights, letter -> Math.max(1, weights[group ? letter : variables[letter]]));
        MonomialOrder order = new MonomialOrder(
                weights,
                letters.stream().mapToInt(VariableList.Letter::block).toArray(),
                optional(Keyword.TIES, HeaderReader::tiesRight).orElse(false),
                quiver == null ? null : quiver.quiver());
        return new Algebra(
                field,
                letters.stream().map(VariableList.Letter::name).toList(),
                order,
                List.of(adjoints),
                inverses,
                null);
    }

    /** If the name is taken, a variable wins, but nothing is decided. */
    private void declare(Symbol symbol) {
        Symbol taken = symbols.global(symbol.name(), 0);
        if (taken != null) {
            problems.add(new Problem(
                    Code.DUPLICATE_NAME,
                    symbol.declaration(),
                    "`" + symbol.name() + "` cannot be both a " + symbol.kind() + " and a " + taken.kind() + "."));
            symbols.constants.remove(symbol.name());
            doubtful = true;
        }
        if (taken == null || symbol.kind() == Symbol.Kind.VARIABLE) {
            symbols.declare(symbol);
        }
    }

    private void declareScalars(List<String> names, Symbol.Kind kind) {
        Statement statement = statements.get(Keyword.FIELD);
        Map<String, Span> places = new HashMap<>();
        if (statement != null && statement.head().syntax() instanceof Syntax.FieldLine line) {
            line.parameters()
                    .forEach(name -> places.put(name.text(), statement.head().locate(name.span())));
        }
        for (int i = 0; i < names.size(); i++) {
            declare(Symbol.of(kind, names.get(i), places.getOrDefault(names.get(i), Span.at(0)), i));
        }
    }

    private boolean weigh(Piece piece, int[] weights) {
        Syntax.WeightsLine line = (Syntax.WeightsLine) piece.syntax();
        Indices indices = indices(piece);
        indices.forEachMember(
                line.family(),
                () -> line.weights().forEach(weight -> {
                    Span span = piece.locate(weight.name().span());
                    Symbol variable = symbols.variable(indices.spell(weight.name()), span);
                    if (weights[variable.index()] != 0) {
                        throw new Invalid(Code.DUPLICATE_NAME, span, "`" + variable.name() + "` has a weight already.");
                    }
                    weights[variable.index()] = indices.integers.within(weight.value(), 1, Limits.WEIGHT, "A weight");
                }));
        return true;
    }

    private boolean map(Piece piece, Map<Integer, Arrow> arrows, Algebra algebra, boolean group) {
        Syntax.MapsLine line = (Syntax.MapsLine) piece.syntax();
        Indices indices = indices(piece);
        Function<Expr, String> space = written -> symbols.spaces
                .computeIfAbsent(
                        indices.spell(written),
                        name -> Symbol.of(Symbol.Kind.SPACE, name, piece.locate(written.span()), 0))
                .name();
        indices.forEachMember(line.family(), () -> {
            Arrow written = new Arrow(space.apply(line.domain()), space.apply(line.codomain()));
            for (Syntax.NameRange range : line.ranges()) {
                Arrow arrow = range.adjoint() ? written.adjoint() : written;
                for (String name : NameRanges.expand(piece, range, indices)) {
                    indices.integers.steps(line.family() == null ? 0 : STEPS_PER_MAP, range.span());
                    int letter =
                            symbols.variable(name, piece.locate(range.span())).index();
                    Arrow before = arrows.putIfAbsent(letter, arrow);
                    if (before != null && !before.equals(arrow)) {
                        throw new Invalid(
                                Code.TYPE, piece.locate(range.span()), "`" + name + "` maps " + before + " already.");
                    }
                    if (group || algebra.involution()) {
                        arrows.put(group ? letter + 1 : algebra.adjoint(letter), arrow.adjoint());
                    }
                }
            }
        });
        return true;
    }

    private static ModuleOrder.Kind moduleOrder(Piece piece) {
        Expr.Name name = ((Syntax.ChoiceLine) piece.syntax()).choice();
        return ModuleOrder.Kind.named(name.text())
                .orElseThrow(() -> new Invalid(
                        Code.HEADER, piece.locate(name.span()), "The module order is one of top, dtop, dpot and end."));
    }

    private static boolean tiesRight(Piece piece) {
        Expr.Name end = ((Syntax.ChoiceLine) piece.syntax()).choice();
        if (!end.text().equalsIgnoreCase("right") && !end.text().equalsIgnoreCase("left")) {
            throw new Invalid(
                    Code.HEADER, piece.locate(end.span()), "Ties are broken from the `left` or from the `right`.");
        }
        return end.text().equalsIgnoreCase("right");
    }
}
