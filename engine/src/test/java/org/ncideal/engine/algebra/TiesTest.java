package org.ncideal.engine.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ncideal.engine.Samples.NEVER;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ncideal.engine.Samples;

/** Breaking ties from the right is the mirror image of breaking them from the left. */
class TiesTest {
    private static Ideal mirrored(Ideal ideal) {
        Algebra algebra = ideal.algebra();
        MonomialOrder order = algebra.order();
        Algebra mirror = new Algebra(
                algebra.field(),
                algebra.names(),
                new MonomialOrder(
                        IntStream.range(0, order.letters()).map(order::weight).toArray(),
                        IntStream.range(0, order.letters()).map(order::block).toArray(),
                        !order.tiesRight(),
                        null),
                algebra.involution());
        return new Ideal(
                mirror,
                ideal.generators().stream()
                        .map(f -> f.map(mirror, Word::reversed))
                        .toList());
    }

    private static void assertMirrored(Ideal ideal, int bound) {
        Ideal mirror = mirrored(ideal);
        assertThat(Samples.basis(mirror, bound).elements().stream().map(g -> g.map(ideal.algebra(), Word::reversed)))
                .as("%s", ideal)
                .containsExactlyInAnyOrderElementsOf(Samples.basis(ideal, bound).elements());
    }

    @Test
    void theBasisIsTheMirrorImage() {
        for (int seed = 0; seed < 300; seed++) {
            Ideal ideal = Samples.random(new Random(seed));
            if (ideal.isHomogeneous()) {
                assertMirrored(ideal, 7);
            }
        }
    }

    @Test
    void alsoWhereWordsAreLongerThanTheirKeys() {
        String same = "z".repeat(40);
        assertMirrored(
                Samples.ideal("xyz", same + "xy" + same + " - 2" + same + "yx" + same + " + " + same + "xx" + same),
                83);
    }

    @Test
    void theLastLetterDecides() {
        Algebra algebra = mirrored(Samples.ideal("xy")).algebra();
        assertThat(Samples.polynomial(algebra, "yx + xy + xxx")).hasToString("x^3 + x*y + y*x");
        assertThat(Samples.polynomial(algebra, "yx + 2xy").monic(NEVER)).hasToString("x*y + 1/2*y*x");
    }
}
