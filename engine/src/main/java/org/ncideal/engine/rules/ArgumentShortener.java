package org.ncideal.engine.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.proof.Shortener;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.statements.Setting;

/**
 * Shortens an argument. It keeps each use of a rule, and looks for shorter proofs of the premises and the conclusions,
 * from the assumptions and from all that has been shown before them.
 */
public final class ArgumentShortener {
    private final Setting setting;
    private final int searches;
    private final Cancellation cancellation;

    /** What the next proof may cite, with the number of each old fact that is among those. */
    private final List<Fact> given = new ArrayList<>();

    private final Map<Fact, Integer> numbers = new HashMap<>();
    private final BitSet barred = new BitSet();

    private ArgumentShortener(Setting setting, int searches, Cancellation cancellation) {
        this.setting = setting;
        this.searches = searches;
        this.cancellation = cancellation;
    }

    /**
     * Empty unless one with fewer terms is found.
     *
     * @param allowed the assumptions that new terms may cite
     * @param searches how many each proof in it gets from a {@link Shortener}
     */
    public static Optional<Argument> shorten(
            Argument argument, IntPredicate allowed, int searches, Cancellation cancellation) {
        ArgumentShortener shortener = new ArgumentShortener(argument.setting(), searches, cancellation);
        for (int i = 0; i < argument.setting().assumptions().size(); i++) {
            shortener.given.add(Fact.assumption(argument.setting(), i));
            shortener.barred.set(i, !allowed.test(i));
        }
        Set<Fact> wanted = new HashSet<>(argument.facts());
        argument.steps().stream()
                .filter(step -> !(step.reason() instanceof Reason.Sum))
                .forEach(step -> {
                    wanted.add(step);
                    wanted.addAll(step.premises());
                });
        for (Fact step : argument.steps()) {
            if (wanted.contains(step) && !shortener.redo(step)) {
                return Optional.empty();
            }
        }
        return argument.with(argument.facts().stream().map(shortener::now).toList(), cancellation)
                .filter(shorter -> shorter.terms() < argument.terms());
    }

    private Fact now(Fact old) {
        return given.get(requireNonNull(numbers.get(old)));
    }

    /** False if the new proof mixes up spaces. */
    private boolean redo(Fact step) {
        if (step.reason() instanceof Reason.Assumed assumed) {
            numbers.put(step, assumed.index());
            return true;
        }
        Optional<Fact> redone = step.reason() instanceof Reason.Sum
                ? shorter(step)
                : Fact.check(
                        setting,
                        step.zero(),
                        step.reason(),
                        step.premises().stream().map(this::now).toList(),
                        cancellation);
        redone.ifPresent(fact -> {
            numbers.put(step, given.size());
            given.add(fact);
        });
        return redone.isPresent();
    }

    private Optional<Fact> shorter(Fact sum) {
        Ideal ideal = new Ideal(
                setting.algebra(),
                given.stream().map(fact -> fact.zero().polynomial()).toList());
        Shortener shortener = new Shortener(Facts.asTheorem(sum, ideal, numbers, cancellation), i -> !barred.get(i));
        for (int i = 0; i < searches && !shortener.isFinished(); i++) {
            shortener.advance(cancellation);
        }
        return Facts.of(
                        shortener.result(cancellation),
                        given.size(),
                        given::get,
                        setting,
                        sum.zero().type(),
                        cancellation)
                .filter(fact -> fact.zero().equals(sum.zero()));
    }
}
