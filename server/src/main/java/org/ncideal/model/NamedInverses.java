package org.ncideal.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Span;

/** Notes an inverse that is written in place beside a variable that is the same inverse, as {@code x^-1} beside {@code inverse(x, y)}. */
final class NamedInverses {
    /** Each inverse is compared with each candidate, so only this many of either are looked at. */
    private static final int MOST = 64;

    /** An inverse itself, rather than a power, an adjoint, a statement or an abbreviation that brings it in. */
    private static final Pattern PLAIN =
            Pattern.compile("[^'†_]*(\\^-1|\\^\\{-1}|\\^\\(-1\\)|⁻¹|\\^\\+)|p?inv\\([^'†_]*\\)");

    private NamedInverses() {}

    static List<Problem> notes(String text, List<Section> sections, Cancellation cancellation) {
        Map<Span, Problem> notes = new LinkedHashMap<>();
        for (Section ideal : sections) {
            for (Section section :
                    Stream.concat(Stream.of(ideal), ideal.locals().stream()).toList()) {
                List<Assumption> inverses = (section == ideal ? section.assumptions() : section.ownAssumptions())
                        .stream()
                                .filter(one -> one.hidden().kind.isInverse()
                                        && one.hidden().arguments.get(0).isSingle())
                                .limit(MOST)
                                .toList();
                int[] candidates = inverses.isEmpty() ? new int[0] : candidates(section);
                for (Assumption inverse : inverses) {
                    cancellation.poll();
                    Arrays.stream(candidates)
                            .filter(letter -> isSame(inverse.hidden(), letter, section, cancellation)
                                    && !isClaimed(inverse.hidden(), letter, section))
                            .findFirst()
                            .ifPresent(letter -> notes.putIfAbsent(
                                    inverse.place(),
                                    note(
                                            text,
                                            inverse,
                                            section.header().algebra().names().get(letter),
                                            section)));
                }
            }
        }
        return List.copyOf(notes.values());
    }

    /** The variables of the first shorthands. */
    private static int[] candidates(Section section) {
        Algebra algebra = section.header().algebra();
        return IntStream.range(0, section.generators().size())
                .limit(MOST * MOST)
                .filter(i -> section.generators().get(i).shorthand())
                .flatMap(i -> section.cited(i).words().stream().flatMapToInt(Word::letters))
                .distinct()
                .filter(letter ->
                        !algebra.compounds().containsKey(algebra.names().get(letter)))
                .limit(MOST)
                .toArray();
    }

    /** Whether the letter has all the relations of the inverse. Both kinds are unique. */
    private static boolean isSame(Hidden inverse, int letter, Section section, Cancellation cancellation) {
        Algebra algebra = section.header().algebra();
        int hidden = section.alphabet().of(inverse.firstLetter());
        IntUnaryOperator replaced = other -> other == hidden
                ? letter
                : algebra.involution() && other == algebra.adjoint(hidden) ? algebra.adjoint(letter) : other;
        return inverse.relations.stream()
                .allMatch(relation -> section.find(
                                section.alphabet().of(relation.polynomial()).map(algebra, word -> word.map(replaced)),
                                cancellation)
                        .isPresent());
    }

    /** Whoever claims that the two are equal need not be told. */
    private static boolean isClaimed(Hidden inverse, int letter, Section section) {
        Algebra algebra = section.header().algebra();
        Polynomial difference = algebra.word(Word.of(section.alphabet().of(inverse.firstLetter())))
                .minus(algebra.word(Word.of(letter)));
        return section.claims().stream()
                .anyMatch(claim -> claim.section() == section
                        && (difference.equals(claim.polynomial())
                                || difference.negate().equals(claim.polynomial())));
    }

    private static Problem note(String text, Assumption inverse, String variable, Section section) {
        String name = section.header()
                .algebra()
                .names()
                .get(section.alphabet().of(inverse.hidden().firstLetter()));
        Span place = inverse.place();
        Problem note = new Problem(
                Code.SAME_INVERSE,
                place,
                "`" + Excerpt.of(name) + "` and `" + variable
                        + "` are equal, since both are this inverse. With just one of them, there is less to compute.");
        boolean touches = Character.isLetterOrDigit(text.charAt(place.start() - 1))
                || (place.end() < text.length() && Character.isLetterOrDigit(text.charAt(place.end())));
        return PLAIN.matcher(place.in(text)).matches()
                ? note.withRepair("Write " + variable, new Edit(place, touches ? "(" + variable + ")" : variable))
                : note;
    }
}
