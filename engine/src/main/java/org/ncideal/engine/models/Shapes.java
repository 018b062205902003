package org.ncideal.engine.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Scalar;

/**
 * Random matrices with the structure that hypotheses tend to ask for. Most shapes are made from <em>seeds</em>, which solve
 * the linear equations for the matrix. So the projection onto the range of a seed that commutes with A and A' does too.
 */
final class Shapes {
    enum Shape {
        SEED(6),
        LOW_RANK(2),
        PROJECTION(1),
        IDEMPOTENT(1),
        REFLECTION(1),
        SQUARE_ZERO(1),
        GRAM(1),
        PERMUTATION(1),
        UNITARY(1),
        NORMAL(1),
        PARTIAL_ISOMETRY(1),
        /** A root of an assumption in this letter alone. */
        ROOT(2);

        /** How often it is tried before anything is known. */
        final int weight;

        Shape(int weight) {
            this.weight = weight;
        }

        boolean needsSquare() {
            return this != SEED && this != LOW_RANK && this != UNITARY && this != PARTIAL_ISOMETRY;
        }
    }

    private final Field field;
    private final SplittableRandom random;
    private final Supplier<Scalar> entry;
    private final boolean permuting;
    private final Cancellation cancellation;

    /** If it is permuting, a permutation has no signs, and a root of {@code x^k - 1} is a permutation. */
    Shapes(Field field, SplittableRandom random, Supplier<Scalar> entry, boolean permuting, Cancellation cancellation) {
        this.permuting = permuting;
        this.field = field;
        this.random = random;
        this.entry = entry;
        this.cancellation = cancellation;
    }

    /** Null if it does not work out, as when a seed has no inverse. The equation is for {@link Shape#ROOT}. */
    @Nullable
    Matrix make(Shape shape, Supplier<Matrix> seeds, @Nullable Polynomial equation) {
        Matrix seed = seeds.get();
        int n = seed.rows;
        return switch (shape) {
            case SEED -> seed;
            case LOW_RANK -> lowRank(seed);
            case PROJECTION -> idempotent(seed, true);
            case IDEMPOTENT -> idempotent(seed, false);
            case REFLECTION -> {
                Matrix p = idempotent(seed, random.nextBoolean());
                yield p == null ? null : p.complement().minus(p);
            }
            case SQUARE_ZERO -> {
                Matrix p = idempotent(seed, random.nextBoolean());
                yield p == null ? null : p.times(seeds.get()).times(p.complement());
            }
            case GRAM -> seed.adjoint().times(seed);
            case PERMUTATION -> permutation(n, !permuting);
            case UNITARY ->
                n == seed.columns && random.nextBoolean() ? cayley(seed) : isometry(seed, Math.max(n, seed.columns));
            case NORMAL -> normal(n);
            case PARTIAL_ISOMETRY -> isometry(seed, random.nextInt(Math.min(n, seed.columns) + 1));
            case ROOT -> equation == null ? null : root(equation, n);
        };
    }

    private Matrix any(int rows, int columns) {
        return Matrix.of(field, rows, columns, (i, j) -> entry.get());
    }

    private Matrix lowRank(Matrix seed) {
        int rank = 1 + random.nextInt(Math.max(1, Math.min(seed.rows, seed.columns) - 1));
        return seed.part(0, seed.rows, 0, Math.min(rank, seed.columns))
                .times(any(Math.min(rank, seed.columns), seed.columns));
    }

    /** Onto the range of the seed, or of a part of it. */
    private @Nullable Matrix idempotent(Matrix seed, boolean orthogonal) {
        Matrix onto = random.nextBoolean() ? seed : seed.part(0, seed.rows, 0, random.nextInt(seed.columns + 1));
        Matrix along =
                orthogonal ? onto.adjoint() : any(onto.rows, onto.columns).adjoint();
        Matrix middle = along.times(onto).pseudoInverse(cancellation);
        if (middle == null) {
            return null;
        }
        Matrix p = onto.times(middle).times(along);
        return random.nextInt(4) == 0 ? p.complement() : p;
    }

    /** The images of the indexes under a random permutation. */
    int[] shuffled(int size) {
        int[] images = new int[size];
        for (int i = 0; i < size; i++) {
            int j = random.nextInt(i + 1);
            images[i] = images[j];
            images[j] = i;
        }
        return images;
    }

    private Matrix permutation(int size, boolean signed) {
        int[] images = shuffled(size);
        return Matrix.of(
                field,
                size,
                size,
                (i, j) -> images[j] != i
                        ? field.zero()
                        : signed && random.nextBoolean() ? field.one().negate() : field.one());
    }

    /** The Cayley transform of the seed's skew part. */
    private @Nullable Matrix cayley(Matrix seed) {
        Matrix skew = seed.minus(seed.adjoint());
        return skew.complement().solve(skew.plus(Matrix.identity(field, seed.rows)), cancellation);
    }

    private Matrix unitary(int size) {
        Matrix rotation = random.nextBoolean() ? cayley(any(size, size)) : null;
        return rotation == null ? permutation(size, true) : rotation.times(permutation(size, true));
    }

    /** A partial isometry of the seed's size, and at most this rank. */
    private Matrix isometry(Matrix seed, int rank) {
        int kept = Math.min(rank, Math.min(seed.rows, seed.columns));
        return unitary(seed.rows)
                .part(0, seed.rows, 0, kept)
                .times(unitary(seed.columns).part(0, kept, 0, seed.columns));
    }

    /** Up to a rotation, a real normal matrix has blocks {@code [a]} and {@code [a, b; -b, a]}. */
    private Matrix normal(int size) {
        List<Matrix> blocks = new ArrayList<>();
        for (int left = size; left > 0; left -= blocks.get(blocks.size() - 1).rows) {
            Scalar a = entry.get();
            Scalar b = entry.get();
            int width = left > 1 && random.nextInt(3) == 0 ? 2 : 1;
            blocks.add(Matrix.of(field, width, width, (i, j) -> i == j ? a : i < j ? b : b.negate()));
        }
        Matrix rotation = unitary(size);
        return rotation.times(diagonal(blocks, size)).times(rotation.adjoint());
    }

    /** The blocks are companion matrices of the polynomial, of which the equation gives the coefficients, and of divisors. */
    private @Nullable Matrix root(Polynomial equation, int size) {
        int degree = equation.leadingWord().length();
        Scalar[] coefficients = new Scalar[degree + 1];
        Arrays.fill(coefficients, field.zero());
        for (int i = 0; i < equation.size(); i++) {
            coefficients[equation.word(i).length()] = equation.coefficient(i);
        }
        List<Matrix> blocks = new ArrayList<>();
        for (int left = size, tries = 0; left > 0; tries++) {
            cancellation.poll();
            int width = degree <= left && random.nextInt(4) > 0 ? degree : 1 + random.nextInt(Math.min(left, degree));
            Scalar scale = coefficients[degree].inverse(cancellation).negate();
            Matrix block = Matrix.of(
                    field,
                    width,
                    width,
                    (i, j) -> j < width - 1
                            ? (i == j + 1 ? field.one() : field.zero())
                            : width == degree
                                    ? coefficients[i].times(scale)
                                    : !permuting ? entry.get() : i == 0 ? field.one() : field.zero());
            if (width == degree || isRoot(block, coefficients)) {
                blocks.add(block);
                left -= width;
            } else if (tries > 8 * size) {
                return null;
            }
        }
        Matrix change = permuting || random.nextInt(3) > 0 ? permutation(size, false) : any(size, size);
        Matrix back = change.inverse(cancellation);
        return back == null ? null : change.times(diagonal(blocks, size)).times(back);
    }

    private boolean isRoot(Matrix x, Scalar[] coefficients) {
        Matrix one = Matrix.identity(field, x.rows);
        Matrix value = Matrix.zero(field, x.rows, x.rows);
        for (int k = coefficients.length - 1; k >= 0; k--) {
            cancellation.poll();
            value = value.times(x).plus(coefficients[k], one);
        }
        return value.isZero();
    }

    private Matrix diagonal(List<Matrix> blocks, int size) {
        Matrix sum = Matrix.zero(field, size, size);
        int corner = 0;
        for (Matrix block : blocks) {
            int from = corner;
            corner += block.rows;
            int to = corner;
            sum = sum.plus(Matrix.of(
                    field,
                    size,
                    size,
                    (i, j) -> Math.min(i, j) >= from && Math.max(i, j) < to
                            ? block.at(i - from, j - from)
                            : field.zero()));
        }
        return sum;
    }
}
