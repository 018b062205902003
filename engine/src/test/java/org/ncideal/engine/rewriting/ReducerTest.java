package org.ncideal.engine.rewriting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ncideal.engine.Samples.NEVER;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ncideal.engine.Samples;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Rational;

class ReducerTest {
    private static final Algebra ALGEBRA = Samples.algebra(Field.QQ, "xy");

    /** Short and long fractions are mixed, and the long denominators are all the same or all different. */
    private static Polynomial random(Random random, int degree) {
        BigInteger shared = random.nextBoolean() ? new BigInteger(200, random).setBit(0) : null;
        Polynomial.Sum sum = new Polynomial.Sum(ALGEBRA);
        for (int term = 0; term < 12; term++) {
            BigInteger below = shared == null ? new BigInteger(150, random).setBit(0) : shared;
            sum.add(
                    random.nextInt(3) == 0
                            ? Rational.of(1 + random.nextInt(3), 2)
                            : Rational.of(new BigInteger(180, random), below),
                    Samples.word(random, 2, term == 0 ? degree : random.nextInt(degree + 1)));
        }
        return sum.polynomial();
    }

    @Test
    void theStepsAddUpWithLongFractions() {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            RuleSet rules = RuleSet.frozen(ALGEBRA, List.of(random(random, 3).monic(NEVER)), NEVER);
            Polynomial[] sum = {random(random, 5)};
            Polynomial remainder = new Reducer(ALGEBRA)
                    .reduce(
                            sum[0],
                            rules,
                            (coefficient, rewrite) ->
                                    sum[0] = sum[0].plus(rewrite.polynomial().times(coefficient)),
                            NEVER);
            assertThat(remainder).isEqualTo(sum[0]);
            assertThat(remainder.words()).noneMatch(rules.index()::occursIn);
        }
    }
}
