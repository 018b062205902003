package org.ncideal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.AdjointClosure;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Cancellation;

/** The generators of an ideal as the engine gets them: the written ones, the relations of hidden letters, then new adjoints. */
final class Numbering {
    final AdjointClosure closure;
    final long terms;

    private final List<Generator> written;
    private final List<Alphabet.Relation> relations;

    /** The first generator for each monic polynomial. Few files cite by value, so it is made on first use. */
    private @Nullable Map<Polynomial, Integer> places;

    Numbering(List<Generator> written, Alphabet alphabet, Cancellation cancellation) {
        this.written = written;
        List<Polynomial> generators = new ArrayList<>(written.size());
        written.forEach(generator -> generators.add(
                generator.oneSided() ? alphabet.of(generator.draft()) : alphabet.inAlgebra(generator.draft())));
        // A statement such as `invertible(p)` has written the relations of its witness already.
        Set<Polynomial> present = alphabet.relations.isEmpty() ? Set.of() : new HashSet<>(generators);
        this.relations = alphabet.relations.stream()
                .filter(relation -> !present.contains(relation.polynomial()))
                .toList();
        relations.forEach(relation -> generators.add(relation.polynomial()));
        this.closure = new AdjointClosure(alphabet.header.algebra(), generators, cancellation);
        this.terms = closure.ideal().generators().stream()
                .mapToLong(generator -> generator.size() + 1L)
                .sum();
    }

    int stated() {
        return written.size() + relations.size();
    }

    synchronized Optional<ModuleElement> find(Polynomial polynomial, Cancellation cancellation) {
        if (polynomial.isZero()) {
            return Optional.of(ModuleElement.ZERO);
        }
        List<Polynomial> generators = closure.ideal().generators();
        if (places == null) {
            Map<Polynomial, Integer> all = new HashMap<>();
            for (int i = 0; i < generators.size(); i++) {
                all.putIfAbsent(generators.get(i).monic(cancellation), i);
            }
            places = all;
        }
        return Optional.ofNullable(places.get(polynomial.monic(cancellation)))
                .map(i -> ModuleElement.of(
                        polynomial
                                .leadingCoefficient()
                                .times(generators.get(i).leadingCoefficient().inverse(cancellation)),
                        ModuleTerm.unit(i)));
    }

    @Nullable
    Arrow arrowOf(int generator) {
        int source = closure.source(generator);
        Arrow arrow = source < written.size()
                ? written.get(source).arrow()
                : relations.get(source - written.size()).arrow();
        return arrow == null || generator < stated() ? arrow : arrow.adjoint();
    }

    String nameOf(int generator, boolean byLabel) {
        int source = closure.source(generator);
        String name = source >= written.size()
                ? relations.get(source - written.size()).name()
                : byLabel ? written.get(source).label() : null;
        return (name == null ? "@" + (source + 1) : name) + (generator < stated() ? "" : "'");
    }
}
