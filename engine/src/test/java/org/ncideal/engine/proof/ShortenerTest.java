package org.ncideal.engine.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ncideal.engine.run.Cancellation.NEVER;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ncideal.engine.Samples;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.scalars.Field;

class ShortenerTest {
    private static ModuleElement term(long coefficient, Word left, int index, Word right) {
        return ModuleElement.of(Field.QQ.of(coefficient), ModuleTerm.of(left, index, right));
    }

    /**
     * Proves {@code x^(2^n) = 1} from {@code x = 1} by squaring, with a detour by the second generator in each step.
     */
    private static Theorem bySquaring(Ideal ideal, int steps) {
        Theorem theorem =
                Theorem.certify(ideal, ideal.generators().get(0), term(1, Word.EMPTY, 0, Word.EMPTY), List.of(), NEVER);
        for (int i = 0; i < steps; i++) {
            Word power = theorem.polynomial().leadingWord();
            ModuleElement certificate = term(1, power, 2, Word.EMPTY)
                    .plus(term(1, Word.EMPTY, 2, Word.EMPTY))
                    .plus(term(1, power, 0, Word.EMPTY))
                    .plus(term(-1, power, 1, Word.EMPTY));
            Polynomial square = ideal.algebra()
                    .word(power.times(power))
                    .minus(ideal.algebra().one());
            theorem = Theorem.certify(ideal, square, certificate, List.of(theorem), NEVER);
        }
        return theorem;
    }

    @Test
    void aProofThatIsLongWrittenOutIsShortenedInItsSteps() {
        Ideal ideal = Samples.ideal("xyz", "yx - xy", "yx - xy");
        // Lemma k moves y past x^(2^k), and uses the one before it twice.
        Word y = Word.of(1);
        Word power = Word.of(0);
        Theorem theorem =
                Theorem.certify(ideal, ideal.generators().get(0), term(1, Word.EMPTY, 0, Word.EMPTY), List.of(), NEVER);
        for (int i = 0; i < 8; i++) {
            ModuleElement certificate = term(1, Word.EMPTY, 2, power)
                    .plus(term(1, power, 2, Word.EMPTY))
                    .plus(term(1, Word.of(2), 0, Word.EMPTY))
                    .plus(term(-1, Word.of(2), 1, Word.EMPTY));
            power = power.times(power);
            Polynomial moved =
                    ideal.algebra().word(y.times(power)).minus(ideal.algebra().word(power.times(y)));
            theorem = Theorem.certify(ideal, moved, certificate, List.of(theorem), NEVER);
        }
        Proof before = Proof.of(theorem, NEVER);
        Proof after = Proof.of(StepShortening.inPlace(before, i -> true, new Neighbourhood(12, 0), NEVER), NEVER);
        assertThat(before.terms()).isEqualTo(33);
        assertThat(after.terms()).isLessThanOrEqualTo(17);
        Shortener shortener = new Shortener(theorem, i -> true);
        assertThat(Proof.of(shortener.finish(NEVER), NEVER).terms()).isLessThan(33);
        assertThat(shortener.flat().orElseThrow().certificate().size()).isEqualTo(256);
    }

    @Test
    void onlyAllowedGeneratorsComeIn() {
        Ideal ideal = Samples.ideal("x", "x - 1", "xxx - 1");
        Word x = Word.of(0);
        ModuleElement three = term(1, Word.EMPTY, 0, Word.EMPTY)
                .plus(term(1, x, 0, Word.EMPTY))
                .plus(term(1, x.times(x), 0, Word.EMPTY));
        Theorem theorem = Theorem.certify(ideal, ideal.generators().get(1), three, List.of(), NEVER);
        assertThat(new Shortener(theorem, i -> i == 0)
                        .finish(NEVER)
                        .certificate()
                        .indexes())
                .containsExactly(0);
        assertThat(new Shortener(theorem, i -> true).finish(NEVER).certificate().size())
                .isEqualTo(1);
    }

    @Test
    void aProofForEveryRingIsNotGivenUpForAShorterOneThatDivides() {
        Ideal ideal = Samples.ideal("xy", "x - y", "y", "2x");
        ModuleElement two = term(1, Word.EMPTY, 0, Word.EMPTY).plus(term(1, Word.EMPTY, 1, Word.EMPTY));
        Theorem theorem = Theorem.certify(ideal, Samples.polynomial(ideal.algebra(), "x"), two, List.of(), NEVER);
        assertThat(Proof.of(new Shortener(theorem, i -> true).finish(NEVER), NEVER)
                        .provisos(NEVER)
                        .isEmpty())
                .isTrue();
    }

    @Test
    void aKnownLemmaEndsTheProof() {
        Ideal ideal = Samples.ideal("x", "x - 1", "x - 1");
        Theorem theorem = bySquaring(ideal, 3);
        Polynomial fourth = theorem.lemmas().get(0).polynomial();
        RelativeProof relative = RelativeProof.of(theorem, fourth::equals, NEVER);
        assertThat(relative.theorem().lemmas()).isEmpty();
        assertThat(relative.theorem().ideal().generators()).endsWith(fourth);
        assertThat(relative.absolute(relative.theorem(), NEVER).lemmas()).isEqualTo(theorem.lemmas());
    }
}
