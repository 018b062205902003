package org.ncideal.engine.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ncideal.engine.Samples;

class ModuleOrderTest {
    private static ModuleTerm term(Random random, Ideal ideal, int longest) {
        Word word = Samples.word(random, 2, random.nextInt(longest));
        return new ModuleTerm(
                word,
                random.nextInt(word.length() + 1),
                random.nextInt(ideal.generators().size()));
    }

    @ParameterizedTest
    @EnumSource(ModuleOrder.Kind.class)
    void theQuickComparisonsAgreeWithThePlainOne(ModuleOrder.Kind kind) {
        int inLevel = 0;
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            Ideal ideal = Samples.random(random).graded();
            ModuleOrder order = new ModuleOrder(kind, ideal.algebra(), ideal.generators());
            for (int turn = 0; turn < 200; turn++) {
                Word u = Samples.word(random, 2, turn % 10 == 0 ? 40 * random.nextInt(30) : random.nextInt(4));
                Word v = random.nextBoolean() ? u : u.reversed();
                int from = random.nextInt(u.length() + 1);
                int to = Math.min(u.length(), from + random.nextInt(3));
                ModuleTerm s = term(random, ideal, 3);
                ModuleTerm t = term(random, ideal, 3);
                ModuleTerm first = s.between(u.prefix(from), u.from(to));
                ModuleTerm second = t.between(v.prefix(v.length() - to), v.from(v.length() - from));
                int expected = Integer.signum(order.compare(first, second));
                assertThat(Long.compare(order.sortKey(first), order.sortKey(second)))
                        .isIn(0, expected);
                if (order.level(first) == order.level(second)) {
                    assertThat(Integer.signum(
                                    order.compareInLevel(s, u, from, to, t, v, v.length() - to, v.length() - from)))
                            .isEqualTo(expected);
                    inLevel++;
                }
            }
        }
        assertThat(inLevel).isGreaterThan(5000);
    }
}
