package org.ncideal.engine.tables;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.parameters.KnownFactors;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.AlgebraicField;
import org.ncideal.engine.scalars.LongArithmetic;
import org.ncideal.engine.scalars.Scalar;

/**
 * Rows over an algebraic extension, by restriction of scalars: the kernel of the ground field does all sums.
 *
 * <p>Let {@code e_j} be the field's basis. A weight {@code sum c_j*e_j} times a row r is {@code sum c_j*(e_j*r)}, so a
 * combination of rows is one combination over the ground field of their multiples {@code e_j*r}. Those are made when
 * they are first needed. Coordinates that are 0 are not stored, so rational rows cost little more than over QQ.
 *
 * <p>Layout: a row's {@code flat} is a row over the ground field, whose "word" {@code (w << shift) + j} is the column of
 * coordinate j of the word w. Its term k belongs to {@code words[positions[k]]}.
 */
final class CoordinateRows implements RowArithmetic {
    /** Above this degree, keeping the multiples of each row would take too much memory. */
    private static final int MOST_MULTIPLES = 8;

    private static final class Coordinates extends Row {
        final Row flat;
        final int[] positions;
        final int shift;
        /** The flat form of {@code e_j} times the row. Two threads may both fill an entry, which is harmless. */
        @Nullable
        Row @Nullable [] multiples;

        Coordinates(int[] words, Row flat, int[] positions, int shift) {
            super(words);
            this.flat = flat;
            this.positions = positions;
            this.shift = shift;
        }

        int coordinate(int term) {
            return flat.words[term] & ((1 << shift) - 1);
        }

        int[] termsAt(int position) {
            return IntStream.range(0, positions.length)
                    .filter(k -> positions[k] == position)
                    .toArray();
        }

        int[] columnsOn(int[] others) {
            int[] columns = new int[positions.length];
            for (int k = 0; k < columns.length; k++) {
                columns[k] = (others[positions[k]] << shift) + coordinate(k);
            }
            return columns;
        }

        @Override
        Row withWords(int[] others) {
            return new Coordinates(others, flat.withWords(columnsOn(others)), positions, shift);
        }

        @Override
        boolean isWord() {
            return flat.isWord() && coordinate(0) == 0;
        }

        @Override
        long cost() {
            return flat.cost();
        }

        @Override
        long bytes() {
            return super.bytes() + flat.bytes();
        }
    }

    private final AlgebraicField field;
    private final RowArithmetic ground;
    private final int degree;
    private final int shift;
    private final @Nullable Coordinates[] ofBasis;

    private @Nullable Row[] flats = new Row[16];
    /** One more than the position of each word in the row that is being made; all zeros between uses. */
    private int[] places = new int[0];

    CoordinateRows(AlgebraicField field, KnownFactors known) {
        this.field = field;
        this.ground = RowArithmetic.of(field.ground(), known);
        this.degree = field.degree();
        this.shift = Integer.SIZE - Integer.numberOfLeadingZeros(degree - 1);
        this.ofBasis = new Coordinates[degree];
    }

    @Override
    public Row row(int[] words, Scalar[] coefficients, Cancellation cancellation) {
        IntArrayList columns = new IntArrayList();
        IntArrayList positions = new IntArrayList();
        List<Scalar> values = new ArrayList<>();
        for (int i = 0; i < words.length; i++) {
            List<Scalar> coordinates = field.coordinates(coefficients[i]);
            for (int j = 0; j < degree; j++) {
                if (!coordinates.get(j).isZero()) {
                    columns.add((words[i] << shift) + j);
                    positions.add(i);
                    values.add(coordinates.get(j));
                }
            }
        }
        Row flat = ground.row(columns.toIntArray(), values.toArray(new Scalar[0]), cancellation);
        return new Coordinates(words, flat, positions.toIntArray(), shift);
    }

    @Override
    public Scalar coefficient(Row row, int position, Cancellation cancellation) {
        Coordinates source = (Coordinates) row;
        List<Scalar> coordinates =
                new ArrayList<>(Collections.nCopies(degree, field.ground().zero()));
        for (int k : source.termsAt(position)) {
            coordinates.set(source.coordinate(k), ground.coefficient(source.flat, k, cancellation));
        }
        return field.ofCoordinates(coordinates);
    }

    @Override
    public Scalar[] coefficients(Row row, Cancellation cancellation) {
        Coordinates source = (Coordinates) row;
        Scalar[] values = ground.coefficients(source.flat, cancellation);
        Scalar[] all = new Scalar[row.size() * degree];
        Arrays.fill(all, field.ground().zero());
        for (int k = 0; k < values.length; k++) {
            all[source.positions[k] * degree + source.coordinate(k)] = values[k];
        }
        List<Scalar> coordinates = Arrays.asList(all);
        Scalar[] coefficients = new Scalar[row.size()];
        Arrays.setAll(coefficients, i -> field.ofCoordinates(coordinates.subList(i * degree, (i + 1) * degree)));
        return coefficients;
    }

    @Override
    public Row combine(Row weights, int[] words, @Nullable Row[] rows, int wordCount, Cancellation cancellation) {
        Coordinates factors = (Coordinates) weights;
        if (flats.length < factors.positions.length) {
            flats = new Row[2 * factors.positions.length];
        }
        for (int k = 0; k < factors.positions.length; k++) {
            flats[k] = rows[factors.positions[k]] instanceof Coordinates row
                    ? multiple(row, factors.coordinate(k), wordCount, cancellation)
                    : null;
        }
        return gathered(
                ground.combine(factors.flat, factors.columnsOn(words), flats, columns(wordCount), cancellation),
                wordCount);
    }

    @Override
    public Row solve(Row row, int position, Cancellation cancellation) {
        Coordinates source = (Coordinates) row;
        int wordCount = Arrays.stream(row.words).max().orElseThrow() + 1;
        int[] terms = source.termsAt(position);
        if (terms.length == 1 && source.coordinate(terms[0]) == 0) {
            return gathered(ground.solve(source.flat, terms[0], cancellation), wordCount);
        }
        Scalar factor = coefficient(row, position, cancellation).inverse(cancellation);
        return gathered(
                times(matrix(factor.negate(), cancellation), source, position, wordCount, cancellation), wordCount);
    }

    private int columns(int wordCount) {
        return Math.multiplyExact(wordCount, 1 << shift);
    }

    /** The row that has this flat form. */
    private Row gathered(Row flat, int wordCount) {
        if (places.length < wordCount) {
            places = new int[wordCount + wordCount / 2];
        }
        int[] words = new int[flat.size()];
        int[] positions = new int[flat.size()];
        int size = 0;
        for (int k = 0; k < positions.length; k++) {
            int word = flat.words[k] >> shift;
            if (places[word] == 0) {
                words[size++] = word;
                places[word] = size;
            }
            positions[k] = places[word] - 1;
        }
        for (int i = 0; i < size; i++) {
            places[words[i]] = 0;
        }
        return new Coordinates(size == words.length ? words : Arrays.copyOf(words, size), flat, positions, shift);
    }

    private Row multiple(Coordinates row, int j, int wordCount, Cancellation cancellation) {
        if (j == 0) {
            return row.flat;
        }
        @Nullable Row[] known = row.multiples;
        if (known == null) {
            known = new Row[degree];
            row.multiples = degree <= MOST_MULTIPLES ? known : null;
        }
        Row multiple = known[j];
        if (multiple == null) {
            if (ofBasis[j] == null) {
                ofBasis[j] = matrix(basis(j), cancellation);
            }
            multiple = times(requireNonNull(ofBasis[j]), row, -1, wordCount, cancellation);
            known[j] = multiple;
        }
        return multiple;
    }

    /** The flat form of a scalar times a row, without the word at one position; that may be -1. */
    private Row times(Coordinates matrix, Coordinates row, int omitted, int wordCount, Cancellation cancellation) {
        Row[] parts = new Row[degree];
        int[] terms = new int[row.positions.length];
        for (int j = 0; j < degree; j++) {
            int size = 0;
            for (int k = 0; k < terms.length; k++) {
                if (row.coordinate(k) == j && row.positions[k] != omitted) {
                    terms[size++] = k;
                }
            }
            parts[j] = size == 0
                    ? ground.row(new int[0], new Scalar[0], cancellation)
                    : part(row, Arrays.copyOf(terms, size));
        }
        @Nullable Row[] moved = new Row[matrix.positions.length];
        for (int entry = 0; entry < moved.length; entry++) {
            Row part = parts[matrix.positions[entry]];
            int[] columns = new int[part.size()];
            for (int k = 0; k < columns.length; k++) {
                columns[k] = part.words[k] - matrix.positions[entry] + matrix.coordinate(entry);
            }
            moved[entry] = part.withWords(columns);
        }
        return ground.combine(matrix.flat, matrix.flat.words, moved, columns(wordCount), cancellation);
    }

    private static Row part(Coordinates row, int[] terms) {
        int[] columns = new int[terms.length];
        for (int k = 0; k < terms.length; k++) {
            columns[k] = row.flat.words[terms[k]];
        }
        return ((GroundRow) row.flat).part(terms, columns);
    }

    /** The matrix of the multiplication by a scalar: position j has the coordinates of {@code factor*e_j}. */
    private Coordinates matrix(Scalar factor, Cancellation cancellation) {
        Scalar[] images = new Scalar[degree];
        Arrays.setAll(images, j -> LongArithmetic.times(factor, basis(j), cancellation));
        return (Coordinates) row(new int[degree], images, cancellation);
    }

    private Scalar basis(int j) {
        List<Scalar> coordinates =
                new ArrayList<>(Collections.nCopies(degree, field.ground().zero()));
        coordinates.set(j, field.ground().one());
        return field.ofCoordinates(coordinates);
    }
}
