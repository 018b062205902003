package org.ncideal.engine.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ncideal.engine.Samples.NEVER;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ncideal.engine.Quivers;
import org.ncideal.engine.Samples;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Reordering;
import org.ncideal.engine.algebra.Substitution;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.basis.Kernel;
import org.ncideal.engine.basis.KernelByElimination;
import org.ncideal.engine.basis.PromisingOrders;
import org.ncideal.engine.proof.BasisProver;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.scalars.Field;

class SubalgebrasTest {
    @Test
    void theCentreOfAGroupAlgebraCountsTheConjugacyClasses() {
        for (int n = 3; n <= 8; n++) {
            Basis dihedral =
                    Samples.basis(Samples.ideal("st", "ss - 1", "tt - 1", "st".repeat(n) + " - 1"), Ideal.UNBOUNDED);
            Centre centre = Centre.of(dihedral, n, NEVER);
            assertThat(centre.exact()).isTrue();
            assertThat(centre.elements()).hasSize(n % 2 == 0 ? n / 2 + 3 : (n + 3) / 2);
        }
    }

    @Test
    void theCentreIsCentralAndInReducedEchelonForm() {
        int found = 0;
        for (int seed = 0; seed < 300; seed++) {
            Ideal ideal = seed % 2 == 0
                    ? Quivers.ideal(new Random(seed), false)
                    : Samples.random(new Random(seed)).graded();
            Basis basis = Samples.basis(ideal, 6);
            List<Polynomial> elements = Centre.of(basis, 3, NEVER).elements();
            found += elements.size() > 1 ? 1 : 0;
            for (Polynomial element : elements) {
                assertThat(element.leadingCoefficient().isOne()).isTrue();
                assertThat(elements)
                        .filteredOn(other -> other.words().contains(element.leadingWord()))
                        .containsExactly(element);
                assertThat(Centre.commutators(element, NEVER))
                        .allMatch(zero ->
                                basis.normalForm(zero, NEVER).polynomial().isZero());
            }
        }
        assertThat(found).isGreaterThan(50);
    }

    @Test
    void linearAlgebraAndEliminationFindTheSameRelations() {
        int compared = 0;
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            Ideal ideal = Samples.random(random).graded();
            Algebra algebra = ideal.algebra();
            Basis basis = Samples.basis(ideal, 6);
            Substitution substitution = new Substitution(
                    Algebra.of(algebra.field(), List.of("u", "v")),
                    algebra,
                    List.of(
                            algebra.word(Samples.word(random, algebra.letters(), 2)),
                            Quivers.uniform(algebra, random, true)));
            Optional<Basis> eliminated = NEVER.attempt(
                    5_000, token -> new KernelByElimination(substitution, ideal, 9, new Workers(1)).finish(token));
            if (!basis.extent().isComplete()
                    || eliminated.filter(found -> found.extent().isComplete()).isEmpty()) {
                continue;
            }
            Kernel kernel = new Kernel(substitution);
            while (!kernel.extent().covers(3)) {
                assertThat(kernel.step(basis, NEVER)).isTrue();
            }
            List<Polynomial> relations = kernel.result(NEVER).elements();
            assertThat(relations)
                    .isEqualTo(eliminated.get().elements().stream()
                            .filter(g -> kernel.extent().covers(g.degree()))
                            .toList());
            BasisProver prover = new BasisProver(ideal, Reordering.own(algebra), 6, new Workers(1));
            Evaluation evaluation = new Evaluation(
                    substitution, p -> basis.normalForm(p, NEVER).polynomial(), zero -> prover.prove(zero, NEVER));
            assertThat(relations).allMatch(relation -> evaluation.vanishes(relation, NEVER));
            assertThat(relations)
                    .filteredOn(relation -> relation.size() > 1)
                    .noneMatch(relation -> evaluation.vanishes(relation.tail(), NEVER));
            compared += relations.isEmpty() ? 0 : 1;
        }
        assertThat(compared).isGreaterThan(20);
    }

    @Test
    void aWrongShortValueProvesNothing() {
        Ideal ideal = Samples.ideal("x", "xx - 1");
        Algebra source = Samples.algebra(Field.QQ, "u");
        BasisProver prover = new BasisProver(ideal, Reordering.own(ideal.algebra()), 6, new Workers(1));
        Evaluation lying = new Evaluation(
                new Substitution(
                        source, ideal.algebra(), List.of(ideal.algebra().word(Word.of(0)))),
                p -> ideal.algebra().zero(),
                zero -> prover.prove(zero, NEVER));
        assertThat(lying.vanishes(Samples.polynomial(source, "u"), NEVER)).isFalse();
    }

    @Test
    void aChangeOfOrderGivesTheBasisInThatOrder() {
        Ideal ideal = Samples.ideal("ab", "aaaaa - 1", "bbbb - 1", "ab - baa");
        for (Reordering order : PromisingOrders.of(ideal, NEVER)) {
            assertThat(Kernel.changeOrder(Samples.basis(order.apply(ideal), Ideal.UNBOUNDED), order, ideal, NEVER)
                            .elements())
                    .isEqualTo(Samples.basis(ideal, Ideal.UNBOUNDED).elements());
        }
    }
}
