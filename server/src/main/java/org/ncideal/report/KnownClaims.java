package org.ncideal.report;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.proof.RelativeProof;
import org.ncideal.engine.proof.Theorem;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.model.Citable;
import org.ncideal.model.Section;
import org.ncideal.model.Symbol;

/** The equations that a proof may cite by a label and need not prove again, by their polynomials in one section. */
public final class KnownClaims {
    private final Section section;
    private final Map<Polynomial, String> labels = new HashMap<>();

    public KnownClaims(Section section) {
        this.section = section;
    }

    /** The labelled claims above the offset that the predicate accepts, and that assume no more than the section does. */
    public static KnownClaims above(Section section, int offset, Predicate<Citable> usable, Cancellation cancellation) {
        KnownClaims known = new KnownClaims(section);
        section.labels(offset)
                .filter(label -> label.kind() == Symbol.Kind.CLAIM)
                .forEach(label -> {
                    cancellation.poll();
                    Citable claim = section.claims().get(label.index());
                    Polynomial polynomial = claim.polynomial();
                    if (polynomial != null
                            && !claim.negated()
                            && claim.statement().span().end() <= offset
                            && usable.test(claim)
                            && section.includes(claim.section(), cancellation)) {
                        known.add(section.carry(polynomial, claim.section()), label.name());
                    }
                });
        return known;
    }

    /** Those that the report's own certificate cites. */
    public static KnownClaims citedBy(Report report, Cancellation cancellation) {
        Section section = report.section();
        ModuleElement certificate = report.evidence().certificate();
        if (certificate == null || !section.citesClaims(certificate)) {
            return new KnownClaims(section);
        }
        Set<Citable> cited = Collections.newSetFromMap(new IdentityHashMap<>());
        certificate
                .indexes()
                .tailSet(section.ideal().generators().size())
                .forEach(index -> cited.add(section.claimAt(index)));
        return above(section, report.statement().span().start(), cited::contains, cancellation);
    }

    public void add(Polynomial polynomial, String label) {
        labels.put(polynomial, label);
        if (section.header().algebra().involution()) {
            labels.putIfAbsent(polynomial.adjoint(), label + "'");
        }
    }

    public boolean has(Polynomial polynomial) {
        return labels.containsKey(polynomial);
    }

    /** The theorem, proved from the generators and these. */
    public Theorem restrict(Theorem theorem, Cancellation cancellation) {
        return labels.isEmpty()
                ? theorem
                : RelativeProof.of(theorem, this::has, cancellation).theorem();
    }

    /** The name of a generator of the ideal of such a theorem. */
    public String nameOf(int generator, Ideal extended) {
        return generator < section.ideal().generators().size()
                ? section.nameOf(generator)
                : requireNonNull(labels.get(extended.generators().get(generator)));
    }
}
