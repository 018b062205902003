package org.ncideal.engine.signature;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;

/**
 * The syzygies {@code γ*m*h - g*m*δ}, for elements g and h with cofactors γ and δ, and any word m. They say only that
 * {@code g*m*h} equals itself. There are infinitely many, so no run lists them (Lemma 41), and this does up to a
 * degree.
 */
public final class TrivialSyzygies {
    private TrivialSyzygies() {}

    /** Passes on the nonzero ones for which {@code g*m*h} has at most the degree, those with a shorter m first. */
    public static void upTo(int degree, SignatureBasis basis, Consumer<ModuleElement> sink, Cancellation cancellation) {
        Algebra algebra = basis.ideal().algebra();
        int lowest = basis.elements().stream()
                .mapToInt(g -> g.polynomial().degree())
                .min()
                .orElse(degree + 1);
        Deque<Word> middles = new ArrayDeque<>(List.of(Word.EMPTY));
        while (!middles.isEmpty()) {
            cancellation.poll();
            Word middle = middles.remove();
            int room = degree - algebra.order().degree(middle);
            if (room < 2L * lowest) {
                continue;
            }
            for (SignatureBasis.Entry g : basis.elements()) {
                for (SignatureBasis.Entry h : basis.elements()) {
                    cancellation.poll();
                    if (g.polynomial().degree() + h.polynomial().degree() <= room
                            && algebra.admits(
                                    g.polynomial().leadingWord(),
                                    middle,
                                    h.polynomial().leadingWord())) {
                        Optional.of(between(g, middle, h, cancellation))
                                .filter(s -> !s.isZero())
                                .ifPresent(sink);
                    }
                }
            }
            IntStream.range(0, algebra.letters())
                    .filter(letter -> room - algebra.order().weight(letter) >= 2L * lowest)
                    .filter(letter -> algebra.admits(middle, Word.of(letter), Word.EMPTY))
                    .forEach(letter -> middles.add(middle.times(Word.of(letter))));
        }
    }

    private static ModuleElement between(
            SignatureBasis.Entry g, Word m, SignatureBasis.Entry h, Cancellation cancellation) {
        ModuleElement.Sum sum = new ModuleElement.Sum();
        ModuleElement gamma = g.cofactors(cancellation);
        ModuleElement delta = h.cofactors(cancellation);
        for (int i = 0; i < h.polynomial().size(); i++) {
            cancellation.poll();
            sum.add(
                    h.polynomial().coefficient(i),
                    Word.EMPTY,
                    gamma,
                    m.times(h.polynomial().word(i)));
        }
        for (int i = 0; i < g.polynomial().size(); i++) {
            cancellation.poll();
            sum.add(
                    g.polynomial().coefficient(i).negate(),
                    g.polynomial().word(i).times(m),
                    delta,
                    Word.EMPTY);
        }
        return sum.element();
    }
}
