package org.ncideal.engine.rewriting;

import java.util.ArrayList;
import java.util.List;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.LongArithmetic;
import org.ncideal.engine.scalars.Scalar;

/**
 * A member of the ideal that a run came across, with how it follows from earlier ones. Nothing here is checked.
 *
 * <p>A lemma points only to those that it uses, so the garbage collector drops all that led to 0. It keeps the run's
 * own compact data, and spells that out on request. Several threads may ask at once, while the run stands still.
 */
public interface Lemma {
    /** The term {@code coefficient * left * lemma * right}. */
    record Use(Scalar coefficient, Word left, Lemma lemma, Word right) {
        public static Use of(Scalar coefficient, Lemma lemma) {
            return new Use(coefficient, Word.EMPTY, lemma, Word.EMPTY);
        }

        public static List<Use> times(Scalar factor, List<Use> sum, Cancellation cancellation) {
            List<Use> product = new ArrayList<>(sum.size());
            for (Use use : sum) {
                cancellation.poll();
                product.add(new Use(
                        LongArithmetic.times(factor, use.coefficient, cancellation), use.left, use.lemma, use.right));
            }
            return product;
        }
    }

    Polynomial polynomial(Cancellation cancellation);

    /** Their sum is the polynomial. */
    List<Use> uses(Cancellation cancellation);

    /** The lemmas among the uses, in any order and perhaps repeated. This takes no arithmetic. */
    List<Lemma> premises();

    /** The generator with this index, which needs no proof. */
    record Generator(int index, Polynomial generator) implements Lemma {
        @Override
        public Polynomial polynomial(Cancellation cancellation) {
            return generator;
        }

        @Override
        public List<Use> uses(Cancellation cancellation) {
            return List.of();
        }

        @Override
        public List<Lemma> premises() {
            return List.of();
        }
    }
}
