package org.ncideal.engine.basis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ncideal.engine.Samples;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Reordering;
import org.ncideal.engine.run.Cancellation;

class PromisingOrdersTest {
    private static final Cancellation NEVER = Cancellation.NEVER;

    @Test
    void findsWeightsThatMakeAnIdealHomogeneous() {
        assertThat(Gradings.of(Samples.ideal("xy", "yxy - xxxxy"), NEVER).orElseThrow())
                .containsExactly(1, 3);
        assertThat(Gradings.of(Samples.ideal("xyz", "xxx - yy", "zx - yyx + xz"), NEVER)
                        .orElseThrow())
                .containsExactly(2, 3, 6);
        assertThat(Gradings.of(Samples.ideal("xy", "xy - 1"), NEVER)).isEmpty();
        assertThat(Gradings.of(Samples.ideal("xy", "xx - y", "yy - x"), NEVER)).isEmpty();
    }

    @Test
    void everyOrderHasTheSameIdeal() {
        int compared = 0;
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            Ideal ideal = Samples.random(random);
            Basis own = Samples.basis(ideal, 4);
            List<Reordering> orders = PromisingOrders.of(ideal, NEVER);
            assertThat(orders).doesNotHaveDuplicates().noneMatch(Reordering::changesNothing);
            for (Reordering order : orders) {
                assertThat(!ideal.isHomogeneous() || order.apply(ideal).isHomogeneous())
                        .isTrue();
                for (Polynomial element : Samples.basis(order.apply(ideal), 4).elements()) {
                    NormalForm form = own.normalForm(order.undo(element), NEVER);
                    assertThat(form.showsNonMembership()).isFalse();
                    compared += form.exact() ? 1 : 0;
                }
            }
        }
        assertThat(compared).isGreaterThan(500);
    }
}
