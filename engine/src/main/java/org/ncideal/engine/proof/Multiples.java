package org.ncideal.engine.proof;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.rewriting.WordIndex;
import org.ncideal.engine.run.Cancellation;

/** Finds the multiples {@code a*f*b} of the generators that could take part in a short certificate. */
final class Multiples {
    /** A word of a generator. */
    private record Source(int generator, int length) {}

    private final Ideal ideal;
    private final IntPredicate allowed;
    private final boolean onlyRewrites;
    private final WordIndex terms;
    private final List<Source> sources = new ArrayList<>();

    /** Only those of the generators are found that the predicate allows at the moment. */
    Multiples(Ideal ideal, IntPredicate allowed, Cancellation cancellation) {
        this.ideal = ideal;
        this.allowed = allowed;
        this.onlyRewrites = ideal.generators().stream().allMatch(f -> f.isZero() || RewritePath.isDifference(f));
        this.terms = new WordIndex(ideal.algebra().order());
        for (int i = 0; i < ideal.generators().size(); i++) {
            for (Word word : ideal.generators().get(i).words()) {
                cancellation.poll();
                terms.add(word);
                sources.add(new Source(i, word.length()));
            }
        }
    }

    /** Whether the claim and all generators are differences of two words. */
    boolean onlyRewrite(Polynomial claim) {
        return onlyRewrites && RewritePath.isDifference(claim);
    }

    Polynomial polynomial(ModuleTerm multiple) {
        return ideal.generators().get(multiple.index()).between(multiple.left(), multiple.right());
    }

    int degree(ModuleTerm multiple) {
        return ideal.algebra().order().degree(multiple.word())
                + ideal.generators().get(multiple.index()).degree();
    }

    /** Those in which the word is a term. */
    List<ModuleTerm> touching(Word word, Cancellation cancellation) {
        List<ModuleTerm> found = new ArrayList<>();
        terms.occurrences(word, (id, position) -> {
            cancellation.poll();
            Source source = sources.get(id);
            Word left = word.prefix(position);
            Word right = word.from(position + source.length);
            // A constant term also occurs beyond a marker.
            if (allowed.test(source.generator)
                    && (source.length > 0
                            || ideal.algebra()
                                    .admits(
                                            left,
                                            ideal.generators()
                                                    .get(source.generator)
                                                    .leadingWord(),
                                            right))) {
                found.add(ModuleTerm.of(left, source.generator, right));
            }
            return false;
        });
        return found;
    }

    /** The certificate's own multiples, then those up to the degree that touch them, and so on, up to a count. */
    Map<ModuleTerm, Polynomial> around(ModuleElement certificate, int degree, int count, Cancellation cancellation) {
        Map<ModuleTerm, Polynomial> found = new LinkedHashMap<>();
        Set<Word> seen = new HashSet<>();
        Deque<Word> frontier = new ArrayDeque<>();
        BiConsumer<ModuleTerm, Polynomial> add = (multiple, polynomial) -> {
            cancellation.poll();
            found.put(multiple, polynomial);
            polynomial.words().stream().filter(seen::add).forEach(frontier::add);
        };
        certificate.terms().keySet().forEach(multiple -> add.accept(multiple, polynomial(multiple)));
        while (!frontier.isEmpty() && found.size() < count) {
            cancellation.poll();
            for (ModuleTerm multiple : touching(frontier.remove(), cancellation)) {
                if (degree(multiple) <= degree && !found.containsKey(multiple)) {
                    add.accept(multiple, polynomial(multiple));
                }
            }
        }
        return found;
    }

    /** Removes, repeatedly, each multiple with a word that nothing else could cancel. */
    static void prune(Map<ModuleTerm, Polynomial> multiples, Polynomial claim, Cancellation cancellation) {
        Object2IntOpenHashMap<Word> uses = new Object2IntOpenHashMap<>();
        claim.words().forEach(word -> uses.addTo(word, 1));
        multiples.values().forEach(polynomial -> polynomial.words().forEach(word -> uses.addTo(word, 1)));
        for (boolean removed = true; removed; ) {
            removed = multiples.values().removeIf(polynomial -> {
                cancellation.poll();
                boolean useless = polynomial.words().stream().anyMatch(word -> uses.getInt(word) == 1);
                if (useless) {
                    polynomial.words().forEach(word -> uses.addTo(word, -1));
                }
                return useless;
            });
        }
    }
}
