package org.ncideal.engine.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ncideal.engine.run.Cancellation.NEVER;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ncideal.engine.Samples;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.scalars.Field;

class ArrangementTest {
    private static Theorem prove(Ideal ideal, Polynomial claim) {
        return Prover.of(ideal).proving(List.of(claim), 40).finish(NEVER).get(0);
    }

    /** A theorem with one certificate of up to 60 terms. */
    private static Theorem longCombination(Ideal ideal, Random random) {
        ModuleElement certificate = Samples.combination(ideal, random, 60, 3, -2);
        return Theorem.certify(ideal, Samples.expand(ideal, certificate), certificate, List.of(), NEVER);
    }

    private static Polynomial sum(Algebra algebra, List<Chain.Term> line) {
        Polynomial.Sum sum = new Polynomial.Sum(algebra);
        line.forEach(term -> sum.add(term.coefficient(), term.word()));
        return sum.polynomial();
    }

    /** Each line differs from the next by one multiple of what is cited, and the marks stand on words of that. */
    private static void assertIsChain(Chain chain, TwoSides sides, Arrangement arranged) {
        Algebra algebra = sides.left().algebra();
        assertThat(sum(algebra, chain.lines().get(0))).isEqualTo(sides.left());
        assertThat(sum(algebra, chain.lines().get(chain.links().size()))).isEqualTo(sides.right());
        for (int i = 0; i < chain.links().size(); i++) {
            Chain.Link link = chain.links().get(i);
            Polynomial cited = arranged.cited(link.term().index());
            assertThat(sum(algebra, chain.lines().get(i))
                            .minus(sum(algebra, chain.lines().get(i + 1))))
                    .isEqualTo(cited.between(link.term().left(), link.term().right())
                            .times(link.coefficient()));
            for (Chain.Term term : chain.lines().get(i)) {
                if (term.goes() != null) {
                    assertThat(cited.words())
                            .contains(term.word()
                                    .slice(term.goes().from(), term.goes().to()));
                }
            }
        }
    }

    @Test
    void everyLemmaIsAShortChainThatOnlyUsesWhatCameBefore() {
        int withLemmas = 0;
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            Theorem theorem = longCombination(Samples.random(random), random);
            Arrangement arranged = Arrangement.of(theorem, TwoSides.of(theorem.polynomial()), true, NEVER);
            List<Proof.Step> steps = arranged.steps();
            assertThat(steps.get(steps.size() - 1).polynomial()).isEqualTo(theorem.polynomial());
            for (int i = 0; i < steps.size(); i++) {
                ModuleElement certificate = steps.get(i).certificate();
                assertThat(certificate.size()).as("seed %d", seed).isLessThanOrEqualTo(Arrangement.LINKS);
                for (int index : certificate.indexes().tailSet(arranged.generators())) {
                    assertThat(arranged.lemmaAt(index)).isLessThan(i);
                }
                TwoSides sides = TwoSides.of(steps.get(i).polynomial());
                assertIsChain(Chain.of(sides, certificate, arranged::cited, 100, NEVER), sides, arranged);
            }
            withLemmas += steps.size() > 1 ? 1 : 0;
        }
        assertThat(withLemmas).isGreaterThan(50);
    }

    @Test
    void aChainBetweenWordsHasOneWordInEachLine() {
        Ideal ideal = Samples.ideal("ab", "aa - 1", "bbb - 1", "abab - 1");
        TwoSides sides =
                new TwoSides(Samples.polynomial(ideal.algebra(), "aba"), Samples.polynomial(ideal.algebra(), "bb"));
        Theorem theorem = new Shortener(prove(ideal, sides.difference()), i -> true).finish(NEVER);
        Chain chain = Chain.of(sides, theorem.certificate(), ideal.generators()::get, 100, NEVER);
        assertThat(chain.lines()).hasSize(3).allMatch(line -> line.size() == 1);
    }

    @Test
    void aCertificateForAnotherEquationMakesNoChain() {
        Ideal ideal = Samples.ideal("ab", "ab - 1");
        TwoSides sides = TwoSides.of(Samples.polynomial(ideal.algebra(), "ba - 1"));
        ModuleElement certificate = ModuleElement.of(Field.QQ.one(), ModuleTerm.unit(0));
        assertThatThrownBy(() -> Chain.of(sides, certificate, ideal.generators()::get, 100, NEVER))
                .isInstanceOf(IllegalStateException.class);
    }
}
