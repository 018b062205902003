package org.ncideal.engine.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.run.Cancellation;

/** Shortens a proof one step at a time, so that its certificate in the generators alone need never be written out. */
final class StepShortening {
    /** A lemma that stays longer than this, written out and shortened, ends the attempt to write the proof out. */
    private static final int LONGEST_FLAT_LEMMA = 3_000;

    /** Longer lemmas are left as they are, unless they are chains of rewrites, where the search is cheap. */
    private static final int LONGEST_SEARCHED = 200;

    private StepShortening() {}

    /** From the theorem down, each step gets a shorter certificate in the generators and the lemmas that are still needed. */
    static Theorem inPlace(Proof proof, IntPredicate allowed, Neighbourhood search, Cancellation cancellation) {
        int generators = proof.ideal().generators().size();
        List<Proof.Step> steps = new ArrayList<>(proof.steps());
        int[] uses = proof.uses();
        int[] current = {steps.size() - 1};
        Multiples multiples = new Multiples(
                proof.withLemmas(),
                i -> i < generators ? allowed.test(i) : i - generators < current[0] && uses[i - generators] > 0,
                cancellation);
        for (; current[0] >= 0; current[0]--) {
            cancellation.poll();
            Proof.Step step = steps.get(current[0]);
            boolean needed = current[0] == steps.size() - 1 || uses[current[0]] > 0;
            ModuleElement shorter = needed
                    ? search.shorten(step.certificate(), step.polynomial(), multiples, cancellation)
                    : ModuleElement.ZERO;
            proof.countUses(shorter, 1, uses);
            proof.countUses(step.certificate(), -1, uses);
            steps.set(current[0], new Proof.Step(step.polynomial(), shorter));
        }
        return Proof.check(proof.ideal(), steps, cancellation);
    }

    /** Writes the lemmas out from the bottom up, and shortens each before it is multiplied. Empty if one stays too long. */
    static Optional<ModuleElement> flatten(
            Proof proof, Multiples multiples, Neighbourhood search, Cancellation cancellation) {
        return Flattening.of(
                proof.ideal(),
                proof.steps(),
                LONGEST_FLAT_LEMMA,
                (flat, lemma) -> Optional.of(
                                flat.size() <= LONGEST_SEARCHED || multiples.onlyRewrite(lemma)
                                        ? search.shorten(flat, lemma, multiples, cancellation)
                                        : flat)
                        .filter(shortened -> shortened.size() <= LONGEST_FLAT_LEMMA),
                cancellation);
    }
}
