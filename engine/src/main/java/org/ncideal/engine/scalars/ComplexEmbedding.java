package org.ncideal.engine.scalars;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ncideal.engine.run.Cancellation;

/**
 * Whether a number field lies in the complex numbers in such a way that its conjugation is the complex one.
 *
 * <p>The form {@code Tr(x*conjugate(x))} is a sum over all embeddings. Each of the wanted kind adds a positive square, and
 * the others pair off into one positive and one negative. So there is such an embedding just if the signature is positive.
 */
public final class ComplexEmbedding {
    /** The work grows with the fourth power of the degree. */
    private static final int LARGEST_DEGREE = 32;

    private static final Recent<Field, Boolean> KNOWN = new Recent<>();

    private ComplexEmbedding() {}

    /** False where there is sure to be none. With parameters, or at a high degree, only the characteristic is looked at. */
    public static boolean mayExist(Field field, Cancellation cancellation) {
        if (field.characteristic() > 0) {
            return false;
        }
        return !(field instanceof AlgebraicField numbers)
                || !field.parameters().isEmpty()
                || numbers.degree() > LARGEST_DEGREE
                || KNOWN.get(field, () -> signature(form(numbers, cancellation), cancellation) > 0);
    }

    private static Rational[][] form(AlgebraicField field, Cancellation cancellation) {
        int degree = field.degree();
        List<Scalar> basis = IntStream.range(0, degree)
                .mapToObj(k -> field.ofCoordinates(IntStream.range(0, degree)
                        .<Scalar>mapToObj(i -> Rational.of(i == k ? 1 : 0))
                        .toList()))
                .toList();
        Rational[] traces = new Rational[degree];
        Arrays.fill(traces, Rational.ZERO);
        for (int at = 0; at < degree * degree; at++) {
            cancellation.poll();
            Scalar product = basis.get(at / degree).times(basis.get(at % degree));
            traces[at / degree] =
                    traces[at / degree].plus(field.coordinates(product).get(at % degree));
        }
        Rational[][] form = new Rational[degree][degree];
        for (int at = 0; at < degree * degree; at++) {
            cancellation.poll();
            List<Scalar> product =
                    field.coordinates(basis.get(at / degree).times(field.conjugate(basis.get(at % degree))));
            form[at / degree][at % degree] = IntStream.range(0, degree)
                    .mapToObj(k -> traces[k].times(product.get(k)))
                    .reduce(Rational.ZERO, Rational::plus);
        }
        return form;
    }

    /** Of a symmetric matrix that is not singular. */
    private static int signature(Rational[][] form, Cancellation cancellation) {
        int signature = 0;
        for (int i = 0; i < form.length; i++) {
            for (int j = i + 1; j < form.length && form[i][i].isZero(); j++) {
                // The new corner is 2*c*form[i][j] + c^2*form[j][j], which is 0 for both signs of c only if both are.
                add(form, i, j, form[i][j].plus(form[i][j]).plus(form[j][j]).isZero() ? Rational.of(-1) : Rational.ONE);
            }
            signature += form[i][i].isNegative() ? -1 : 1;
            for (int j = i + 1; j < form.length; j++) {
                cancellation.poll();
                add(form, j, i, form[i][j].times(form[i][i].inverse()).negate());
            }
        }
        return signature;
    }

    /** Adds a multiple of one basis vector to another. */
    private static void add(Rational[][] form, int to, int from, Rational factor) {
        for (int k = 0; k < form.length; k++) {
            form[to][k] = form[to][k].plus(form[from][k].times(factor));
        }
        for (Rational[] row : form) {
            row[to] = row[to].plus(row[from].times(factor));
        }
    }
}
