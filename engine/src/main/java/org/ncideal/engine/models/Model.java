package org.ncideal.engine.models;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.statements.Definition;
import org.ncideal.engine.statements.Goal;
import org.ncideal.engine.statements.Grid;
import org.ncideal.engine.statements.Operator;
import org.ncideal.engine.statements.Setting;
import org.ncideal.engine.statements.Type;

/** Sizes for the spaces of a setting, and matrices for its letters. Outside this package, one satisfies the assumptions. */
public final class Model {
    final Setting setting;
    final int[] sizes;
    private final @Nullable Matrix[] values;

    Model(Setting setting) {
        this(
                setting,
                new int[setting.spaces().size()],
                new Matrix[setting.types().size()]);
    }

    private Model(Setting setting, int[] sizes, @Nullable Matrix[] values) {
        this.setting = setting;
        this.sizes = sizes;
        this.values = values;
    }

    Model copy() {
        return new Model(setting, sizes.clone(), values.clone());
    }

    Field field() {
        return setting.algebra().field();
    }

    public int size(int space) {
        return sizes[space];
    }

    /** The sum of the sizes. */
    int dimension() {
        return Arrays.stream(sizes).sum();
    }

    boolean has(int letter) {
        return values[letter] != null;
    }

    public Matrix get(int letter) {
        return requireNonNull(values[letter]);
    }

    /** Its adjoint gets a value too. */
    void set(int letter, @Nullable Matrix value) {
        values[letter] = value;
        if (setting.algebra().involution()) {
            values[setting.algebra().adjoint(letter)] = value == null ? null : value.adjoint();
        }
    }

    /** Gives each letter of an unknown its block of the matrix. */
    void set(Grid unknown, Matrix value) {
        for (int i = 0, top = 0; i < unknown.rows().size(); i++) {
            int height = sizes[unknown.rows().get(i)];
            for (int j = 0, left = 0; j < unknown.columns().size(); j++) {
                int width = sizes[unknown.columns().get(j)];
                set(unknown.entry(i, j).leadingWord().letter(0), value.part(top, height, left, width));
                left += width;
            }
            top += height;
        }
    }

    Matrix zero(Type type) {
        return Matrix.zero(field(), sizes[type.rows()], sizes[type.columns()]);
    }

    /** The product of some letters of a word, which ends in the space. */
    Matrix product(Word word, int from, int to, int space, Cancellation cancellation) {
        Matrix product = from < to ? get(word.letter(from)) : Matrix.identity(field(), sizes[space]);
        for (int at = from + 1; at < to; at++) {
            cancellation.poll();
            product = product.times(get(word.letter(at)));
        }
        return product;
    }

    Matrix value(Operator operator, Cancellation cancellation) {
        Polynomial polynomial = operator.polynomial();
        Matrix sum = zero(operator.type());
        // Neighbouring words tend to begin alike, so the products of the last word's prefixes are kept.
        List<Matrix> prefixes = new ArrayList<>();
        Word last = Word.EMPTY;
        for (int i = 0; i < polynomial.size(); i++) {
            Word word = polynomial.word(i);
            int shared = 0;
            while (shared < Math.min(word.length(), last.length()) && word.letter(shared) == last.letter(shared)) {
                shared++;
            }
            prefixes.subList(shared, prefixes.size()).clear();
            for (int at = shared; at < word.length(); at++) {
                cancellation.poll();
                Matrix next = get(word.letter(at));
                prefixes.add(at == 0 ? next : prefixes.get(at - 1).times(next));
            }
            sum = sum.plus(
                    polynomial.coefficient(i),
                    word.isEmpty() ? Matrix.identity(field(), sum.rows) : prefixes.get(word.length() - 1));
            last = word;
        }
        return sum;
    }

    Matrix value(Grid grid, Cancellation cancellation) {
        List<Matrix> blocks = grid.operators().stream()
                .map(entry -> value(entry, cancellation))
                .toList();
        if (grid.isSingle()) {
            return blocks.get(0);
        }
        int[][] rows = places(grid.rows());
        int[][] columns = places(grid.columns());
        return Matrix.of(
                field(),
                rows.length,
                columns.length,
                (i, j) -> blocks.get(rows[i][0] * grid.columns().size() + columns[j][0])
                        .at(rows[i][1], columns[j][1]));
    }

    /** For each coordinate of a sum of spaces: which summand it is in, and where in that. */
    private int[][] places(List<Integer> spaces) {
        return IntStream.range(0, spaces.size())
                .boxed()
                .flatMap(block -> IntStream.range(0, sizes[spaces.get(block)]).mapToObj(i -> new int[] {block, i}))
                .toArray(int[][]::new);
    }

    public boolean vanishes(Operator operator, Cancellation cancellation) {
        return operator.type().isDefinite()
                ? value(operator, cancellation).isZero()
                : operator.isZero() || dimension() == 0;
    }

    public boolean isInvertible(Grid square, Cancellation cancellation) {
        Matrix value = value(square, cancellation);
        return value.rank(cancellation) == value.rows;
    }

    /**
     * Values for the unknowns of a definition, or null if there are none. A factor of a positive matrix gets no value. The
     * entries are taken where there is a choice.
     */
    @Nullable
    List<Matrix> solve(Definition definition, Matrix.Entries free, Cancellation cancellation) {
        Matrix a = value(definition.first(), cancellation);
        Matrix b = definition.arguments().size() == 1 ? a : value(definition.last(), cancellation);
        return switch (definition.kind()) {
            case INVERSE -> only(a.inverse(cancellation));
            case PSEUDO_INVERSE -> only(a.pseudoInverse(cancellation));
            case LEFT_INVERSE -> only(solveLeft(a, Matrix.identity(field(), a.columns), free, cancellation));
            case RIGHT_INVERSE -> only(a.solve(Matrix.identity(field(), a.rows), free, cancellation));
            case FACTOR -> a.isPositive(cancellation) ? List.of() : null;
            case LEFT_QUOTIENT -> only(a.solve(b, free, cancellation));
            case RIGHT_QUOTIENT -> only(solveLeft(b, a, free, cancellation));
            case HOMOTOPY -> homotopy(a, b, free, cancellation);
        };
    }

    private static @Nullable List<Matrix> only(@Nullable Matrix value) {
        return value == null ? null : List.of(value);
    }

    /** Some x with {@code x*a = b}. */
    private static @Nullable Matrix solveLeft(Matrix a, Matrix b, Matrix.Entries free, Cancellation cancellation) {
        Matrix adjoint = a.adjoint().solve(b.adjoint(), free, cancellation);
        return adjoint == null ? null : adjoint.adjoint();
    }

    /** In {@code f*s + t*g = 1}, the first term must be the identity on the kernel of g. */
    private @Nullable List<Matrix> homotopy(Matrix f, Matrix g, Matrix.Entries free, Cancellation cancellation) {
        Matrix ontoKernel = requireNonNull(g.solve(
                Matrix.zero(field(), g.rows, g.columns),
                (i, j) -> i == j ? field().one() : field().zero(),
                cancellation));
        Matrix s = f.solve(ontoKernel, free, cancellation);
        return s == null ? null : List.of(s, requireNonNull(solveLeft(g, ontoKernel.complement(), free, cancellation)));
    }

    /** Whether the goal looks false here. */
    public boolean breaks(Goal goal, Cancellation cancellation) {
        Definition definition = goal.definition();
        if (goal.unknowns().isEmpty()) {
            return !goal.equations().stream()
                    .allMatch(equation -> vanishes(equation, cancellation)
                            || (!equation.type().isDefinite()
                                    && Arrays.stream(sizes).anyMatch(size -> size == 0)));
        } else if (definition != null) {
            return solve(definition, (i, j) -> field().zero(), cancellation) == null;
        }
        List<LinearSystem.Unknown> unknowns = IntStream.range(0, goal.unknowns().size())
                .mapToObj(k -> new LinearSystem.Unknown(
                        goal.letterOf(k), goal.unknowns().get(k), (i, j) -> true))
                .toList();
        List<Operator> linear = goal.equations().stream()
                .filter(equation -> goal.isLinear(equation) && equation.type().isDefinite())
                .toList();
        return !new LinearSystem(this, unknowns, linear, cancellation).isSolvable();
    }
}
