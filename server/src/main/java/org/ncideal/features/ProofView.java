package org.ncideal.features;

import static java.util.Objects.requireNonNull;

import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ncideal.driver.Snapshot;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.proof.Proof;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;
import org.ncideal.explanation.Explanation;
import org.ncideal.explanation.Passage;
import org.ncideal.explanation.Passages;
import org.ncideal.explanation.Style;
import org.ncideal.model.Section;
import org.ncideal.model.Worksheet;
import org.ncideal.report.Derivation;
import org.ncideal.report.Phrases;
import org.ncideal.report.Report;

/** Proofs for the panel, a lemma at a time, so that their length does not matter. */
public final class ProofView {
    private static final Duration PATIENCE = Duration.ofSeconds(5);
    private static final int COFACTOR_TERMS = 300;

    /** Of more lemmas than this, only those are listed that the reader comes to. */
    private static final int LISTED = 80;

    public record Heading(int number, String statement) {}

    /**
     * The conclusion of a proof with what it uses, or just one lemma, or else a note on why there is neither.
     *
     * @param count how many lemmas there are
     */
    public record Shown(
            List<Passage.Citation> assumptions,
            List<Passage> passages,
            List<Heading> lemmas,
            int count,
            boolean hasCofactors,
            @Nullable String note) {
        Shown(String note) {
            this(List.of(), List.of(), List.of(), 0, false, note);
        }
    }

    /** It holds on to neither once the file has changed, and the explanation only while there is memory to spare. */
    private record Kept(
            WeakReference<Object> proof,
            WeakReference<Worksheet> worksheet,
            int offset,
            SoftReference<Explanation> explanation) {}

    /** A reader opens one lemma after another of the same proof. */
    private volatile @Nullable Kept last;

    /** What stays the same object for as long as a certified report has the same proof. */
    static Object identity(Report report) {
        return report.proof() == null ? requireNonNull(report.evidence().deduction()) : requireNonNull(report.proof());
    }

    /** The lemma with this number, or for 0 the conclusion. */
    public Shown of(Snapshot snapshot, int offset, int part, int lemma, Cancellation cancellation) {
        Report report = leaf(snapshot, offset, part).filter(Report::isCertified).orElse(null);
        if (report == null) {
            return new Shown("There is no proof here just now.");
        }
        try {
            Cancellation token = cancellation.within(PATIENCE);
            Explanation explanation = explanation(report, snapshot.worksheet(), token);
            Passages passages = new Passages(explanation, Style.PANEL, 0, token);
            int count = explanation.lemmas();
            if (lemma != 0) {
                return lemma < 0 || lemma > count
                        ? new Shown("The proof has changed.")
                        : new Shown(List.of(), List.of(passages.lemma(lemma)), List.of(), count, false, null);
            }
            return new Shown(
                    passages.assumptions(),
                    passages.conclusions(),
                    passages.numbers()
                            .filter(number -> count <= LISTED)
                            .mapToObj(number -> new Heading(number, passages.statement(number)))
                            .toList(),
                    count,
                    report.proof() != null,
                    null);
        } catch (Stopped stopped) {
            cancellation.poll();
            return new Shown("The proof has been checked, but it is too long to show here.");
        }
    }

    @SuppressWarnings("ReferenceEquality") // equal worksheets are not worth comparing
    private Explanation explanation(Report report, Worksheet worksheet, Cancellation cancellation) {
        Kept kept = last;
        int offset = report.statement().span().start();
        Explanation known = kept != null
                        && kept.proof.get() == identity(report)
                        && kept.worksheet.get() == worksheet
                        && kept.offset == offset
                ? kept.explanation.get()
                : null;
        if (known != null) {
            return known;
        }
        Explanation made = Explanation.of(report, worksheet, cancellation);
        last = new Kept(
                new WeakReference<>(identity(report)),
                new WeakReference<>(worksheet),
                offset,
                new SoftReference<>(made));
        return made;
    }

    private static Optional<Report> leaf(Snapshot snapshot, int offset, int part) {
        return Panel.reportAt(snapshot, offset)
                .map(Report::leaves)
                .filter(all -> part >= 0 && part < all.size())
                .map(all -> all.get(part));
    }

    /** The certificate of a question's part in the generators alone, or the cofactors of a block's entry. */
    public static Tables.Cofactors cofactors(Snapshot snapshot, int offset, int part, Cancellation cancellation) {
        Cancellation token = cancellation.within(PATIENCE);
        Optional<Polynomial> entry = Panel.entryAt(snapshot, offset);
        if (entry.isPresent()) {
            return CofactorView.of(snapshot.resultsAt(offset).orElseThrow(), List.of(entry.get()), token)
                    .get(0)
                    .typeset(COFACTOR_TERMS);
        }
        Report report = leaf(snapshot, offset, part).orElse(null);
        Derivation proof = report == null ? null : report.proof();
        if (report == null || proof == null) {
            return new Tables.Cofactors(null, "A proof with witnesses or rules has no cofactors.");
        }
        Optional<ModuleElement> flat;
        try {
            flat = Proof.of(proof.theorem(), token).expanded(Proof.EXPANDED_TERMS, token);
        } catch (Stopped stopped) {
            flat = Optional.empty();
        }
        Section section = report.section();
        return flat.map(certificate -> new Tables.Cofactors(
                        Panel.tex(proof.theorem().polynomial(), Hovers.TERMS) + " = "
                                + Printer.tex(section.header().algebra())
                                        .element(certificate, section.order(), section::nameOf, COFACTOR_TERMS)
                                + Panel.omitted(certificate.size() - COFACTOR_TERMS),
                        Phrases.cut(certificate, section, COFACTOR_TERMS),
                        "Each label stands for the left side of its equation minus the right."))
                .orElse(new Tables.Cofactors(null, "In the generators alone, this proof is too long to write out."));
    }
}
