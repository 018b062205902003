package org.ncideal.engine.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ncideal.engine.Samples.NEVER;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ncideal.engine.Samples;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Reordering;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.signature.BatchedSigGB;
import org.ncideal.engine.signature.SignatureBasis;

class RepresentationTest {
    private static final int BOUND = 9;
    private static final Ideal BRAID =
            Samples.ideal("xyz", "yxy - zyz", "xyx - zxy", "zxz - yzx", "xxx + yyy + zzz + xyz");

    /** @param steps the polynomials of all the steps that it may cite */
    private static void assertShownStepsHold(Representation shown, Polynomial element, List<Polynomial> steps) {
        List<Polynomial> known = new ArrayList<>(BRAID.generators());
        known.addAll(steps);
        assertThat(Theorem.expand(BRAID.algebra(), shown.last(), known::get, NEVER))
                .isEqualTo(element);
        shown.cited().forEach((number, step) -> {
            assertThat(step.indexes().last()).isLessThan(BRAID.generators().size() + number);
            assertThat(Theorem.expand(BRAID.algebra(), step, known::get, NEVER)).isEqualTo(steps.get(number));
        });
    }

    private static void assertHasSignatureOf(Representation shown, ModuleElement cofactors, ModuleOrder order) {
        int comparison = order.compare(cofactors.signature(order), shown.signature());
        assertThat(comparison).isBetween(shown.exact() ? 0 : Integer.MIN_VALUE, 0);
    }

    @ParameterizedTest
    @EnumSource(ModuleOrder.Kind.class)
    void stepsInTheSignatureBasisMultiplyOutAndGiveTheSignature(ModuleOrder.Kind kind) {
        SignatureBasis basis = Samples.finish(new BatchedSigGB(BRAID, kind, BOUND, null, new Workers(2)));
        List<Polynomial> steps =
                basis.elements().stream().map(SignatureBasis.Entry::polynomial).toList();
        int inSteps = 0;
        for (Polynomial element : Samples.basis(BRAID, BOUND).elements()) {
            Representation shown = Representation.of(element, basis, NEVER).orElseThrow();
            assertShownStepsHold(shown, element, steps);
            int generators = BRAID.generators().size();
            ModuleElement cofactors = shown.last()
                    .substitute(
                            i -> i < generators
                                    ? null
                                    : basis.elements().get(i - generators).cofactors(NEVER),
                            NEVER);
            assertThat(shown.exact()).isTrue();
            assertHasSignatureOf(shown, cofactors, basis.order());
            inSteps += shown.cited().isEmpty() ? 0 : 1;
        }
        assertThat(inSteps).isGreaterThan(10);
    }

    @Test
    void stepsOfAProofMultiplyOutAndBoundTheSignature() {
        BasisProver prover = new BasisProver(BRAID, Reordering.own(BRAID.algebra()), BOUND, new Workers(1));
        ModuleOrder order = new ModuleOrder(ModuleOrder.Kind.TOP, BRAID.algebra(), BRAID.generators());
        int inSteps = 0;
        for (Polynomial element : Samples.basis(BRAID, BOUND).elements()) {
            Theorem theorem = prover.prove(element, NEVER).orElseThrow();
            Proof proof = Proof.of(theorem, NEVER);
            Representation shown = Representation.of(theorem, order, NEVER);
            assertShownStepsHold(
                    shown,
                    element,
                    proof.steps().stream().map(Proof.Step::polynomial).toList());
            assertHasSignatureOf(
                    shown, proof.expanded(Proof.EXPANDED_TERMS, NEVER).orElseThrow(), order);
            inSteps += shown.cited().isEmpty() ? 0 : 1;
        }
        assertThat(inSteps).isGreaterThan(10);
    }
}
