package org.ncideal.driver;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.proof.Theorem;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.model.Section;
import org.ncideal.report.Contradiction;

/**
 * Finds out whether an ideal contains 1. Every equation follows from such assumptions, so a bare "proved" would
 * mislead. The question is undecidable, and the search for it keeps to the {@link IdleLimits}.
 */
final class Consistency {
    private final Section section;
    private final Computation computation;
    private final Tasks tasks;
    private final AtomicBoolean noticed = new AtomicBoolean();
    private volatile List<String> zeroSpaces = List.of();

    /** In a {@code matrices} file: the spaces that the rules about matrices show to be zero. */
    private final List<String> zeroForMatrices = new CopyOnWriteArrayList<>();

    private volatile boolean unmet;

    Consistency(Section section, Computation computation, Tasks tasks) {
        this.section = section;
        this.computation = computation;
        this.tasks = tasks;
    }

    /** Membership does not depend on the order, so the basis in the degree order serves as well as the file's. */
    void demand(Feed<Basis> graded, Feed<Basis> own) {
        if (computation.containsOne) {
            contradicted();
        } else if (!vanishesAtZeroOrOne(section.ideal())) {
            BooleanSupplier known = () -> noticed.get() || computation.lacksOne || !zeroForMatrices.isEmpty();
            if (!computation.lacksOne && !section.assumed().isEmpty()) {
                tasks.enqueue(token -> computation.lacksOne = ScalarPoint.exists(section.ideal(), token));
            }
            graded.demand(Reach.IDLE, known, this::learnFrom);
            if (own != graded) {
                own.demand(Reach.IDLE, known, this::learnFrom);
            }
        }
    }

    /** An ideal can lack 1, and still have no matrices that satisfy it. */
    void demandMatrices(SettledAnswers memory, long millis) {
        if (vanishesAtZeroOrOne(section.ideal())
                || memory.recall(Satisfiability.class).isPresent()) {
            memory.remember(Satisfiability.class, true);
            return;
        }
        tasks.speculate(() -> false, turn -> {
            try {
                Satisfiability search = new Satisfiability(section, space -> {
                    zeroForMatrices.add(space);
                    tasks.changed();
                });
                if (search.decide(IdleLimits.limit(turn, millis))) {
                    computation.lacksOne = true;
                    memory.remember(Satisfiability.class, true);
                }
            } catch (Stopped stopped) {
                unmet = true;
                throw stopped;
            }
        });
    }

    /** Whether all variables can be 0, or all 1. That settles it for most operator identities, and for all groups. */
    private static boolean vanishesAtZeroOrOne(Ideal ideal) {
        Scalar zero = ideal.algebra().field().zero();
        return ideal.generators().stream()
                        .allMatch(f -> f.words().stream()
                                .noneMatch(
                                        word -> ideal.algebra().unmarked(word).isEmpty()))
                || ideal.generators().stream()
                        .allMatch(f -> IntStream.range(0, f.size())
                                .mapToObj(f::coefficient)
                                .reduce(zero, Scalar::plus)
                                .isZero());
    }

    boolean learnFrom(Basis basis, Cancellation cancellation) {
        if (basis.isWholeAlgebra()) {
            contradicted();
        }
        return true;
    }

    /** A proof may pass through 1 = 0 before any basis has got there. */
    void learnFrom(Theorem theorem) {
        if (Stream.concat(Stream.of(theorem), theorem.lemmas().stream())
                .map(Theorem::polynomial)
                .anyMatch(p -> p.isConstant() && !p.isZero())) {
            contradicted();
        }
    }

    private void contradicted() {
        computation.containsOne = true;
        if (!noticed.getAndSet(true) && section.header().isTyped()) {
            tasks.submit(turn -> zeroSpaces = ZeroSpaces.of(section, turn));
        }
        tasks.changed();
    }

    /** Null if none is known. */
    @Nullable
    Contradiction contradiction() {
        boolean typed = section.header().isTyped();
        if (noticed.get() || !zeroForMatrices.isEmpty()) {
            return new Contradiction(
                    noticed.get() ? Contradiction.Kind.IN_EVERY_RING : Contradiction.Kind.FOR_MATRICES,
                    typed,
                    Stream.concat(zeroSpaces.stream(), zeroForMatrices.stream())
                            .filter(space -> typed)
                            .distinct()
                            .sorted()
                            .toList());
        }
        return unmet ? new Contradiction(Contradiction.Kind.SUSPECTED, typed, List.of()) : null;
    }
}
