package org.ncideal.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.statements.Definition;
import org.ncideal.engine.statements.Goal;
import org.ncideal.engine.statements.Grid;
import org.ncideal.engine.statements.Operator;
import org.ncideal.engine.statements.Setting;
import org.ncideal.engine.statements.Type;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;

/** A section and its conclusions as the engine's {@linkplain org.ncideal.engine.statements statements} about linear maps. */
public final class Posing {
    /** The name of the one space of a file without maps. */
    private static final String ONLY_SPACE = "n";

    /**
     * A side of an equation, or an argument of a statement.
     *
     * @param written where it stands in its piece, if it does
     */
    public record Shown(Grid value, @Nullable Span written) {}

    private final Section section;
    private final Algebra algebra;
    private final List<String> spaces;
    private final Setting setting;

    /** The blocks are the file's {@linkplain Symbols#factors factors}. */
    Posing(Section section, List<Block> blocks) {
        Header header = section.header();
        this.section = section;
        this.algebra = header.algebra().graded();
        this.spaces = header.isTyped() ? header.spaces() : List.of(ONLY_SPACE);
        List<Type> types = IntStream.range(0, algebra.letters())
                .mapToObj(letter -> type(header.arrows().get(letter)))
                .toList();
        List<Operator> assumptions = IntStream.range(
                        0, section.ideal().generators().size())
                .mapToObj(i -> equation(section.cited(i), section.arrowOf(i)))
                .toList();
        List<Definition> definitions = new ArrayList<>();
        Alphabet alphabet = section.alphabet();
        for (int draft = 0; header.group() && draft < alphabet.declaredLetters(); draft += 2) {
            inverseInGroup(alphabet.of(draft), alphabet.of(draft + 1), types).ifPresent(definitions::add);
        }
        section.assumptions().stream()
                .map(Assumption::hidden)
                .filter(hidden -> hidden.kind != Witness.NAMED)
                .forEach(hidden -> definitions.add(definition(hidden)));
        Setting bare = new Setting(algebra, spaces, types, assumptions, definitions, List.of(), header.matrices());
        List<Grid> known = blocks.stream()
                .filter(block -> block.cells().stream()
                        .flatMap(cell -> cell.polynomial().words().stream())
                        .flatMapToInt(Word::letters)
                        .allMatch(section.alphabet()::has))
                .map(this::grid)
                .filter(grid -> grid.operators().stream().allMatch(bare::isMap))
                .distinct()
                .toList();
        this.setting = new Setting(algebra, spaces, types, assumptions, definitions, known, header.matrices());
    }

    public Setting setting() {
        return setting;
    }

    private int number(String space) {
        return Collections.binarySearch(spaces, space);
    }

    /** The arrow is null for a letter without a map, and in a file without maps. */
    private Type type(@Nullable Arrow arrow) {
        return !section.header().isTyped()
                ? Type.SQUARE
                : arrow != null && arrow.isDefinite()
                        ? new Type(number(requireNonNull(arrow.codomain())), number(requireNonNull(arrow.domain())))
                        : Type.ANY;
    }

    /** That a polynomial of the section is 0. A scalar is a map on the only space, if there is just one, and 0 on any. */
    public Operator equation(Polynomial polynomial, @Nullable Arrow arrow) {
        Type type = type(arrow);
        boolean anywhere = !type.isDefinite() && (spaces.size() == 1 || polynomial.isZero());
        return new Operator(polynomial.in(algebra), anywhere ? Type.SQUARE : type);
    }

    private Optional<Definition> inverseInGroup(int letter, int inverse, List<Type> types) {
        if (!types.get(letter).isDefinite()) {
            return Optional.empty();
        }
        return Optional.of(new Definition(
                Definition.Kind.INVERSE,
                List.of(Grid.of(new Operator(algebra.word(Word.of(letter)), types.get(letter)))),
                List.of(Grid.of(new Operator(algebra.word(Word.of(inverse)), types.get(inverse)))),
                List.of(
                        algebra.word(Word.of(letter, inverse)).minus(algebra.one()),
                        algebra.word(Word.of(inverse, letter)).minus(algebra.one()))));
    }

    private Definition definition(Hidden hidden) {
        Sides sides = requireNonNull(hidden.sides);
        List<Witness.Pair> shapes = hidden.kind.shapes();
        return new Definition(
                hidden.kind.forEngine(),
                arguments(hidden),
                IntStream.range(0, shapes.size())
                        .mapToObj(k -> grid(hidden.unknowns.get(k), sides, shapes.get(k)))
                        .toList(),
                hidden.relations.stream()
                        .map(cell -> polynomial(cell.polynomial()))
                        .toList());
    }

    private List<Grid> arguments(Hidden hidden) {
        return IntStream.range(0, hidden.arguments.size())
                .mapToObj(k ->
                        grid(hidden.arguments.get(k), requireNonNull(hidden.sides), new Witness.Pair(2 * k, 2 * k + 1)))
                .toList();
    }

    Polynomial polynomial(Polynomial draft) {
        return section.alphabet().of(draft).in(algebra);
    }

    Operator operator(Cell cell) {
        return equation(section.alphabet().of(cell.polynomial()), cell.arrow());
    }

    Grid grid(Block block, Sides sides, Witness.Pair shape) {
        IntFunction<List<Integer>> spacesOf = side -> IntStream.range(0, sides.length(side))
                .mapToObj(i -> sides.space(side, i).map(this::number).orElse(0))
                .toList();
        return new Grid(
                spacesOf.apply(shape.rows()),
                spacesOf.apply(shape.columns()),
                block.cells().stream()
                        .map(cell -> polynomial(cell.polynomial()))
                        .toList());
    }

    private Grid grid(Block block) {
        return grid(block, new Sides(block), new Witness.Pair(Witness.FIRST_ROWS, Witness.FIRST_COLUMNS));
    }

    /** A conclusion that {@linkplain Condition#needsWitness needs a witness}, and is one of its own {@linkplain Condition#variants variants}. */
    public Goal goal(Condition conclusion, Cancellation cancellation) {
        Hidden hidden = conclusion.witness;
        if (hidden != null) {
            return Goal.of(algebra, hidden.kind.forEngine(), arguments(hidden), cancellation);
        }
        int stride = algebra.involution() ? 2 : 1;
        Map<Integer, Integer> places = new HashMap<>();
        for (int at = 0; at < stride * conclusion.unknowns.size(); at++) {
            places.put(conclusion.unknowns.get(at / stride).letter() + at % stride, algebra.letters() + at);
        }
        IntUnaryOperator place = letter -> places.containsKey(letter)
                ? places.get(letter)
                : section.alphabet().of(letter);
        return new Goal(
                algebra,
                conclusion.cells.stream()
                        .map(cell -> equation(cell.polynomial().map(algebra, word -> word.map(place)), cell.arrow()))
                        .toList(),
                conclusion.unknowns.stream()
                        .map(unknown -> type(unknown.arrow()))
                        .toList(),
                null);
    }

    /** What tells such a conclusion from all others, also in other versions of the file. It multiplies nothing out. */
    public Object identify(Condition conclusion) {
        Hidden hidden = conclusion.witness;
        return hidden == null ? goal(conclusion, () -> {}) : List.of(hidden.kind, arguments(hidden));
    }

    /** What the witnesses of such a conclusion are called: {@code X}, or what they stand for, such as {@code ldiv(A, B)}. */
    public static List<String> witnessNames(Condition conclusion, Piece piece) {
        Hidden hidden = conclusion.witness;
        if (hidden == null) {
            return conclusion.unknowns.stream().map(Condition.Unknown::name).toList();
        }
        String arguments = conclusion.terms.stream()
                .map(term -> Excerpt.onOneLine(requireNonNull(term.written()).in(piece.text())))
                .collect(Collectors.joining(", "));
        return IntStream.range(0, hidden.unknowns.size())
                .mapToObj(k -> hidden.kind.function(k) + "(" + arguments + ")")
                .toList();
    }

    /** The maps that a conclusion speaks of. A side that is a scalar takes the size of the equation. */
    public List<Shown> shown(Condition conclusion) {
        Hidden hidden = conclusion.witness;
        List<Grid> arguments = hidden == null ? List.of() : arguments(hidden);
        List<Shown> shown = new ArrayList<>();
        for (Condition.Term term : conclusion.terms) {
            shown.add(new Shown(
                    hidden == null ? side(term.value(), conclusion) : arguments.get(shown.size()), term.written()));
        }
        return shown.stream().allMatch(one -> one.value.operators().stream().allMatch(setting::isMap))
                ? shown
                : List.of();
    }

    private Grid side(Block side, Condition equation) {
        Block whole = new Block(equation.size() / equation.columns, equation.columns, equation.cells, equation.span());
        Grid shape = grid(whole);
        return Grid.of(
                shape.rows(),
                shape.columns(),
                (i, j) -> side.cells().size() == whole.cells().size()
                        ? polynomial(side.cell(i, j).polynomial())
                        : i.equals(j) ? polynomial(side.first().polynomial()) : algebra.zero());
    }
}
