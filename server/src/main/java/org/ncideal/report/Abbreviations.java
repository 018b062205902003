package org.ncideal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.model.Section;
import org.ncideal.model.Worksheet;

/**
 * Writes polynomials with the names that a file's {@code let} lines give. After {@code let m = a*b} and {@code let s = a +
 * b}, the polynomial {@code a*b*a + a*b^2} is {@code m*s}.
 */
public final class Abbreviations {
    private static final int MOST_NAMES = 64;

    /** Sums are only looked for in polynomials with at most this many terms. */
    private static final int MOST_TERMS = 100;

    private record Name(int letter, Polynomial value) {}

    private final Map<String, Polynomial> defined;
    private final Algebra plain;
    private final Algebra algebra;
    private final List<Name> words = new ArrayList<>();
    private final List<Name> sums = new ArrayList<>();

    /** Those in force at the offset. */
    public static Abbreviations at(int offset, Worksheet worksheet, Section section) {
        return new Abbreviations(
                worksheet.symbols().abbreviations(section, offset, MOST_NAMES),
                section.header().algebra());
    }

    /** The same in an algebra that has more letters after the section's. */
    public Abbreviations in(Algebra larger) {
        return new Abbreviations(defined, larger);
    }

    public static Abbreviations none(Algebra plain) {
        return new Abbreviations(Map.of(), plain);
    }

    private Abbreviations(Map<String, Polynomial> defined, Algebra plain) {
        this.defined = defined;
        this.plain = plain;
        Map<String, Polynomial> values = new LinkedHashMap<>(defined);
        if (plain.involution()) {
            defined.forEach((name, value) -> values.put(name + "'", value.adjoint()));
        }
        List<String> names = new ArrayList<>(plain.names());
        values.forEach((name, value) -> {
            if (value.size() > 1) {
                sums.add(new Name(names.size(), value));
            } else if (value.leadingWord().length() > 1
                    && value.leadingCoefficient().isOne()) {
                words.add(new Name(names.size(), value));
            }
            names.add(name);
        });
        sums.sort(Comparator.comparingInt(name -> -name.value.size()));
        this.algebra = plain.renamed(names, plain.compounds());
    }

    public Algebra plain() {
        return plain;
    }

    /** With a further letter for each name. It only serves to print. */
    public Algebra algebra() {
        return algebra;
    }

    /** The same polynomial, in {@link #algebra}. */
    public Polynomial in(Polynomial polynomial, Cancellation cancellation) {
        Polynomial rest = polynomial.map(algebra, word -> word);
        for (Name sum : rest.size() > MOST_TERMS ? List.<Name>of() : sums) {
            for (Optional<Polynomial> fewer = gather(rest, sum, cancellation);
                    fewer.isPresent();
                    fewer = gather(rest, sum, cancellation)) {
                rest = fewer.get();
            }
        }
        return words.isEmpty() ? rest : rest.map(algebra, word -> shortest(word, cancellation));
    }

    /** The same for the words on either side of what a certificate cites. */
    public ModuleTerm in(ModuleTerm term, Cancellation cancellation) {
        return words.isEmpty()
                ? term
                : ModuleTerm.of(
                        shortest(term.left(), cancellation), term.index(), shortest(term.right(), cancellation));
    }

    /** With one multiple of the sum, all of whose terms are there, as one term. */
    private Optional<Polynomial> gather(Polynomial polynomial, Name sum, Cancellation cancellation) {
        Word lead = sum.value.leadingWord();
        for (int i = 0; i < polynomial.size(); i++) {
            Word word = polynomial.word(i);
            for (int at = 0; at + lead.length() <= word.length(); at++) {
                cancellation.poll();
                if (!lead.occursAt(word, at)) {
                    continue;
                }
                Word left = word.prefix(at);
                Word right = word.from(at + lead.length());
                Scalar factor = polynomial
                        .coefficient(i)
                        .times(sum.value.leadingCoefficient().inverse(cancellation));
                Polynomial rest =
                        polynomial.minus(sum.value.between(left, right).times(factor));
                if (rest.size() == polynomial.size() - sum.value.size()) {
                    return Optional.of(
                            rest.plus(algebra.term(factor, Word.of(sum.letter).between(left, right))));
                }
            }
        }
        return Optional.empty();
    }

    /** With as few factors as possible, by dynamic programming from the end. */
    private Word shortest(Word word, Cancellation cancellation) {
        int[] factors = new int[word.length() + 1];
        int[] letter = new int[word.length()];
        int[] next = new int[word.length()];
        for (int at = word.length() - 1; at >= 0; at--) {
            cancellation.poll();
            letter[at] = word.letter(at);
            next[at] = at + 1;
            for (Name name : words) {
                int end = at + name.value.leadingWord().length();
                if (name.value.leadingWord().occursAt(word, at) && factors[end] < factors[next[at]]) {
                    letter[at] = name.letter;
                    next[at] = end;
                }
            }
            factors[at] = 1 + factors[next[at]];
        }
        return Word.of(IntStream.iterate(0, at -> at < word.length(), at -> next[at])
                .map(at -> letter[at])
                .toArray());
    }
}
