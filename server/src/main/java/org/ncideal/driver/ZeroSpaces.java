package org.ncideal.driver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.proof.Prover;
import org.ncideal.engine.proof.Theorem;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Run;
import org.ncideal.engine.run.Stopped;
import org.ncideal.model.Arrow;
import org.ncideal.model.Section;

/**
 * The spaces that the assumptions force to be zero.
 *
 * <p>The free algebra has one 1 for all spaces, so an ideal that contains it does not say which of them collapses.
 * Here each space U gets a letter of its own for its identity, which replaces the 1 in the generators of type U -> U.
 * On the direct sum of the spaces, that letter is the projection onto U. So if it lies in the new ideal, U is zero.
 */
final class ZeroSpaces {
    /** The search for a space that is not zero need not end. A count of steps ends it alike on every machine. */
    private static final long STEPS = 200_000;

    private final Section section;
    private final List<String> spaces;
    private final Algebra algebra;
    private final Map<String, Word> identities = new HashMap<>();

    private ZeroSpaces(Section section) {
        this.section = section;
        this.spaces = section.header().spaces();
        List<String> names = new ArrayList<>(section.header().algebra().names());
        for (String space : spaces) {
            identities.put(space, Word.of(names.size()));
            names.add(space);
        }
        this.algebra = Algebra.of(section.header().algebra().field(), names);
    }

    /** Each has a checked proof. The search is short, so it may miss some. */
    static List<String> of(Section section, Cancellation cancellation) {
        return new ZeroSpaces(section).search(cancellation);
    }

    private List<String> search(Cancellation cancellation) {
        List<Polynomial> goals =
                spaces.stream().map(space -> algebra.word(identity(space))).toList();
        Run<List<Theorem>> run = Prover.of(typedIdeal()).proving(goals, Ideal.UNBOUNDED);
        try {
            run.finish(cancellation.withinSteps(STEPS));
        } catch (Stopped stopped) {
            if (stopped.reason() != Stopped.Reason.SIZE) {
                throw stopped;
            }
        }
        List<Polynomial> proved =
                run.result(cancellation).stream().map(Theorem::polynomial).toList();
        return spaces.stream()
                .filter(space -> proved.contains(algebra.word(identity(space))))
                .toList();
    }

    private Ideal typedIdeal() {
        List<Polynomial> generators = new ArrayList<>();
        spaces.stream().map(this::identity).forEach(one -> generators.add(difference(one.times(one), one)));
        new TreeMap<>(section.header().arrows()).forEach((letter, arrow) -> {
            Word map = Word.of(letter);
            generators.add(difference(map.times(identity(arrow.domain())), map));
            generators.add(difference(identity(arrow.codomain()).times(map), map));
        });
        for (int i = 0; i < section.ideal().generators().size(); i++) {
            Arrow arrow = section.arrowOf(i);
            // A generator that is a mere scalar fits every space.
            for (String space :
                    arrow != null && arrow.isDefinite() ? List.of(requireNonNull(arrow.domain())) : spaces) {
                generators.add(section.cited(i).map(algebra, word -> word.isEmpty() ? identity(space) : word));
            }
        }
        return new Ideal(algebra, generators);
    }

    private Word identity(@Nullable String space) {
        return requireNonNull(identities.get(space));
    }

    private Polynomial difference(Word left, Word right) {
        return algebra.word(left).minus(algebra.word(right));
    }
}
