package org.ncideal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

/** Reads the header statements, which may come in any order. */
final class HeaderReader {
    /** Spelling a name and looking it up takes about as long as this many operations on indices. */
    private static final int STEPS_PER_MAP = 20;

    private final Map<Keyword, Statement> statements = new EnumMap<>(Keyword.class);
    private final List<Piece> maps = new ArrayList<>();
    private final List<Piece> constants = new ArrayList<>();
    private final String text;
    private final Symbols symbols;
    private final List<Problem> problems;
    private final Allowance allowance;
    private final Cancellation cancellation;

    /** See {@link Header#doubtful}. */
    private boolean doubtful;

    HeaderReader(String text, Symbols symbols, List<Problem> problems, Allowance allowance, Cancellation cancellation) {
        this.text = text;
        this.symbols = symbols;
        this.problems = problems;
        this.allowance = allowance;
        this.cancellation = cancellation;
    }

    /** Null if there are no variables or no field to compute with. */
    @Nullable
    Header read(List<Statement> all, Header.Overrides overrides) {
        collect(all);
        ConstantReader constantReader = new ConstantReader(symbols, problems, overrides.constants());
        for (Piece piece : constants) {
            int known = problems.size();
            constantReader.read(piece, indices(piece));
            // As with `degree`, a line with an error may have swallowed the next.
            doubtful |= (problems.size() > known || piece.syntax() instanceof Syntax.Broken)
                    && mentionsAlgebra(piece.text());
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
        Optional<List<VariableList.Letter>> letters = attempt(
                declaration.head(), piece -> new VariableList(piece, indices(piece)).letters(involution, group));
        if (field.isEmpty() || letters.isEmpty()) {
            return null;
        }
        Algebra algebra = algebra(field.get(), letters.get(), involution, group);
        Map<Integer, Arrow> arrows = new HashMap<>();
        maps.forEach(piece ->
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

    private void collect(List<Statement> all) {
        boolean hasVariables = all.stream().anyMatch(statement -> statement.keyword() == Keyword.VARIABLES);
        List<String> openings = all.stream()
                .flatMap(statement -> Stream.ofNullable(statement.keyword()))
                .filter(Keyword::opensFile)
                .distinct()
                .sorted()
                .map(keyword -> "`" + keyword + "`")
                .toList();
        boolean hasList = hasVariables
                || all.stream().anyMatch(statement -> statement.head().syntax() instanceof Syntax.VariablesLine);
        boolean over = false;
        boolean belowIdeal = false;
        boolean first = true;
        Statement before = null;
        for (Statement statement : all) {
            Keyword keyword = statement.keyword();
            // The rest of a constant's value may have been cut off.
            doubtful |= keyword == null
                    && before != null
                    && before.keyword() == Keyword.CONSTANT
                    && Fragments.cannotBegin(statement.head().text());
            before = statement;
            over |= keyword == Keyword.IDEAL || keyword == Keyword.LET;
            belowIdeal |= keyword == Keyword.IDEAL;
            first &= keyword == null;
            if (keyword == null) {
                Optional<Keyword> near = Spelling.keywordNear(statement);
                belowIdeal |= near.equals(Optional.of(Keyword.IDEAL));
                doubtful |= belowIdeal
                        ? near.filter(HeaderReader::changesAnswers).isPresent()
                        : Stray.of(text, statement).mayDescribeAlgebra(first);
            } else if (keyword == Keyword.CONSTANT) {
                constants.add(statement.head());
            } else if (keyword.opensFile()
                    && keyword != Keyword.VARIABLES
                    && hasList
                    && statement.head().syntax() instanceof Syntax.Broken) {
                // It is a title that lacks its `#`, such as "Group of order 6".
                doubtful |= !belowIdeal && Stray.of(text, statement).mayDescribeAlgebra(statements.isEmpty());
            } else if (keyword.isHeader()
                    && keyword != Keyword.MAPS
                    && statements.putIfAbsent(keyword.opensFile() ? Keyword.VARIABLES : keyword, statement) != null) {
                problems.add(new Problem(
                        Code.MISPLACED,
                        statement.keywordSpan(),
                        "A file has only one "
                                + (keyword.opensFile() ? String.join(" or ", openings) : "`" + keyword + "`")
                                + " statement."));
                doubtful |= changesAnswers(keyword);
            } else if (keyword.isHeader() && over) {
                problems.add(new Problem(
                        Code.MISPLACED,
                        statement.keywordSpan(),
                        "`" + keyword + "` belongs before the first `ideal` or `let`."));
                // It may be meant for the ideals below it only.
                doubtful |= changesAnswers(keyword);
            }
            if (keyword == Keyword.MAPS) {
                maps.add(statement.head());
            }
        }
    }

    /** A degree bound or a module order changes how much is found, but not what is true. A lost constant shows at its uses. */
    static boolean changesAnswers(Keyword keyword) {
        return keyword.isHeader()
                && keyword != Keyword.DEGREE
                && keyword != Keyword.SIGNATURES
                && keyword != Keyword.CONSTANT;
    }

    /** Whether the text holds a keyword that changes answers, if only inside a word. */
    static boolean mentionsAlgebra(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return Arrays.stream(Keyword.values())
                .anyMatch(keyword ->
                        changesAnswers(keyword) && !keyword.isCommonWord() && lower.contains(keyword.toString()));
    }

    private <T> Optional<T> optional(Keyword keyword, Function<Piece, T> reader) {
        Statement statement = statements.get(keyword);
        Optional<T> value = statement == null ? Optional.empty() : attempt(statement.head(), reader);
        // Even a line that changes no answer may have swallowed the next, as in `degree 4involution`.
        doubtful |= statement != null
                && value.isEmpty()
                && (changesAnswers(keyword) || mentionsAlgebra(statement.head().text()));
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

    private Algebra algebra(Field field, List<VariableList.Letter> letters, boolean involution, boolean group) {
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
        declareScalars(field.parameters(), Symbol.Kind.PARAMETER);
        declareScalars(field.numbers(), Symbol.Kind.NUMBER);
        int[] weights = new int[letters.size()];
        optional(Keyword.WEIGHTS, piece -> weigh(piece, weights));
        // An adjoint weighs what its variable does, and an inverse weighs 1.
        Arrays.setAll(weights, letter -> Math.max(1, weights[group ? letter : variables[letter]]));
        MonomialOrder order = new MonomialOrder(
                weights,
                letters.stream().mapToInt(VariableList.Letter::block).toArray(),
                optional(Keyword.TIES, HeaderReader::tiesRight).orElse(false));
        return new Algebra(
                field, letters.stream().map(VariableList.Letter::name).toList(), order, List.of(adjoints), inverses);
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
