package org.ncideal.engine.proof;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Scalar;

/**
 * A certificate as a chain of equalities from one side of an equation to the other. Each link uses one cited equation
 * once, at one place:
 *
 * <pre>
 * x*[1] = [x*a]*y = y        from  x - y = -x*f2 + f1*y,  where f1 is x*a = 1 and f2 is a*y = 1
 * </pre>
 *
 * @param lines one more than there are links
 * @param omitted how many links are left out at the end
 */
public record Chain(List<List<Term>> lines, List<Link> links, int omitted) {
    /** A term of the certificate, and the polynomial that it takes away from its line. Links are told apart by the term. */
    public record Link(Scalar coefficient, ModuleTerm term, Polynomial polynomial) {
        @Override
        public boolean equals(@Nullable Object object) {
            return object instanceof Link other && term.equals(other.term);
        }

        @Override
        public int hashCode() {
            return term.hashCode();
        }

        /** Where the cited equation stands in one of the words. */
        Part in(Word word) {
            return new Part(term.split(), word.length() - term.word().length() + term.split());
        }
    }

    /** Some letters of a word, or the place between two. */
    public record Part(int from, int to) {}

    /**
     * A term of a line. It keeps its place from line to line, and new terms take the place of those that they replace.
     *
     * @param comes what the link before this line has brought in
     * @param goes what the link after it replaces
     */
    public record Term(
            Scalar coefficient,
            Word word,
            @Nullable Part comes,
            @Nullable Part goes) {}

    /**
     * The certificate expands to the left side minus the right, and the function gives what it cites. That the chain ends
     * at the right side is checked.
     */
    public static Chain of(
            TwoSides sides,
            ModuleElement certificate,
            IntFunction<Polynomial> cited,
            int maxLinks,
            Cancellation cancellation) {
        List<Link> all = Route.of(sides, certificate, cited, cancellation);
        List<Link> links = all.subList(0, Math.min(maxLinks, all.size()));
        Polynomial left = sides.left();
        List<Term> line = IntStream.range(0, left.size())
                .mapToObj(i -> new Term(left.coefficient(i), left.word(i), null, null))
                .collect(Collectors.toCollection(ArrayList::new));
        List<List<Term>> lines = new ArrayList<>();
        for (Link link : links) {
            lines.add(line);
            line = apply(link, line, cancellation);
        }
        lines.add(line);
        return new Chain(lines, List.copyOf(links), all.size() - links.size());
    }

    /** Marks what goes in the line, and returns the next one. */
    private static List<Term> apply(Link link, List<Term> line, Cancellation cancellation) {
        Map<Word, Scalar> change = new LinkedHashMap<>();
        for (int i = 0; i < link.polynomial.size(); i++) {
            change.put(link.polynomial.word(i), link.polynomial.coefficient(i).negate());
        }
        List<Term> next = new ArrayList<>();
        List<Integer> cancelled = new ArrayList<>();
        List<Integer> altered = new ArrayList<>();
        int gap = -1;
        for (int i = 0; i < line.size(); i++) {
            cancellation.poll();
            Term term = line.get(i);
            Scalar added = change.remove(term.word);
            Scalar sum = added == null ? term.coefficient : term.coefficient.plus(added);
            if (sum.isZero()) {
                cancelled.add(i);
                gap = gap < 0 ? next.size() : gap;
            } else {
                next.add(new Term(sum, term.word, added == null ? null : link.in(term.word), null));
                if (added != null) {
                    altered.add(i);
                }
            }
        }
        for (int i : cancelled.isEmpty() ? altered : cancelled) {
            Term term = line.get(i);
            line.set(i, new Term(term.coefficient, term.word, term.comes, link.in(term.word)));
        }
        next.addAll(
                gap < 0 ? next.size() : gap,
                change.entrySet().stream()
                        .map(term -> new Term(term.getValue(), term.getKey(), link.in(term.getKey()), null))
                        .toList());
        return next;
    }
}
