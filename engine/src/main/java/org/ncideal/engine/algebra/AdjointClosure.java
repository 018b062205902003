package org.ncideal.engine.algebra;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Scalar;

/** An ideal closed under adjoints: the written generators, then those adjoints that are new up to a scalar. */
public final class AdjointClosure {
    private final Ideal ideal;
    private final List<Integer> sources = new ArrayList<>();
    private final List<ModuleElement> adjoints = new ArrayList<>();

    /** Without an involution nothing is added, and nothing ever is for a generator of a one-sided ideal. */
    public AdjointClosure(Algebra algebra, List<Polynomial> written, Cancellation cancellation) {
        List<Polynomial> generators = new ArrayList<>(written);
        Map<Polynomial, Integer> places = new HashMap<>();
        for (int i = 0; i < written.size(); i++) {
            sources.add(i);
            if (algebra.involution()) {
                places.putIfAbsent(written.get(i).monic(cancellation), i);
            }
        }
        for (int i = 0; i < generators.size() && algebra.involution(); i++) {
            Markers markers = algebra.markers();
            if (markers != null && markers.marks(generators.get(i))) {
                adjoints.add(ModuleElement.ZERO);
                continue;
            }
            Polynomial adjoint = generators.get(i).adjoint();
            int place = places.computeIfAbsent(adjoint.monic(cancellation), unseen -> generators.size());
            if (place == generators.size()) {
                generators.add(adjoint);
                sources.add(i);
            }
            Scalar factor = adjoint.isZero()
                    ? algebra.field().one()
                    : adjoint.leadingCoefficient()
                            .times(generators.get(place).leadingCoefficient().inverse(cancellation));
            adjoints.add(ModuleElement.of(factor, ModuleTerm.unit(place)));
        }
        this.ideal = new Ideal(algebra, generators);
    }

    public Ideal ideal() {
        return ideal;
    }

    /** The written generator that this one is, or is the adjoint of. */
    public int source(int index) {
        return sources.get(index);
    }

    /** The adjoint of a module element. Indexes past the generators are mapped by the function. */
    public ModuleElement adjoint(ModuleElement element, IntUnaryOperator adjointLemma) {
        Algebra algebra = ideal.algebra();
        ModuleElement.Sum sum = new ModuleElement.Sum();
        element.terms().forEach((term, coefficient) -> {
            ModuleElement middle = term.index() < adjoints.size()
                    ? adjoints.get(term.index())
                    : ModuleElement.of(algebra.field().one(), ModuleTerm.unit(adjointLemma.applyAsInt(term.index())));
            sum.add(
                    algebra.field().conjugate(coefficient),
                    algebra.adjoint(term.right()),
                    middle,
                    algebra.adjoint(term.left()));
        });
        return sum.element();
    }
}
