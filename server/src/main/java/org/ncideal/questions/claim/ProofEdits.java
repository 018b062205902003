package org.ncideal.questions.claim;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ncideal.driver.Results;
import org.ncideal.driver.Standing;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Family;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;
import org.ncideal.model.Question;
import org.ncideal.model.Section;
import org.ncideal.report.Abbreviations;
import org.ncideal.report.ArgumentText;
import org.ncideal.report.Blocks;
import org.ncideal.report.Derivation;
import org.ncideal.report.KnownClaims;
import org.ncideal.report.ProofWriter;
import org.ncideal.report.Report;
import org.ncideal.text.Labels;
import org.ncideal.text.Wrapping;

/** Writes the proofs of claims into the text, from the top down. A lemma is written once, and then cited. */
final class ProofEdits {
    private final Results results;
    private final String text;
    private final Supplier<String> labels;
    private final IntPredicate stays;
    private final Cancellation cancellation;
    private final Map<Section, KnownClaims> known = new HashMap<>();
    private final Set<Question> proved = Collections.newSetFromMap(new IdentityHashMap<>());

    /**
     * @param remaining the text that new labels must not occur in
     * @param stays whether the claim at an offset will still be there
     */
    ProofEdits(Results results, String remaining, IntPredicate stays, Cancellation cancellation) {
        this.results = results;
        this.text = results.worksheet().text();
        this.labels = Labels.fresh("lemma", remaining);
        this.stays = stays;
        this.cancellation = cancellation;
        results.standings().stream()
                .flatMap(standing -> standing.leaves(results).stream())
                .map(Standing.Leaf::standing)
                .filter(leaf -> leaf.answer() instanceof Membership.Member)
                .forEach(leaf -> proved.add(leaf.question()));
    }

    /** The proved claims above that it may cite. */
    KnownClaims knownTo(Conclusion part) {
        return known.computeIfAbsent(
                part.section(),
                section -> KnownClaims.above(
                        section,
                        part.statement().span().start(),
                        claim -> proved.contains(claim)
                                && stays.test(claim.statement().span().start()),
                        cancellation));
    }

    /** The report has a proof of the part. */
    Blocks.Written written(Conclusion part, Report report) {
        Section section = part.section();
        ProofWriter writer = new ProofWriter(
                section,
                part.hypotheses().before(section),
                Abbreviations.at(part.statement().span().start(), results.worksheet(), section),
                knownTo(part),
                labels);
        Derivation certificate = report.proof();
        Blocks.Written proof = certificate == null
                ? ArgumentText.of(report, results.worksheet(), labels, cancellation)
                        .written(writer, cancellation)
                : writer.write(certificate.theorem(), report.sides(), cancellation);
        // A witness that is written already stays as it is, before the certificates of its equations.
        Origin.Given given = part instanceof Claim claim ? claim.origin().given() : null;
        return given == null || !given.first()
                ? proof
                : new Blocks.Written(
                        proof.lemmas(),
                        given.fulfilment().place().in(text) + ", " + proof.certificate(),
                        proof.terms());
    }

    /** The certificates of a family follow its {@code for}, since each is for one member. */
    static List<Edit> edits(Statement claim, List<Blocks.Written> proofs, String text) {
        Piece head = claim.head();
        Syntax.ClaimLine line = (Syntax.ClaimLine) head.syntax();
        Family family = line.family();
        int sidesEnd = head.locate(line.sides()).end();
        int end = family == null ? sidesEnd : head.locate(family.span()).end();
        String using = proofs.stream().map(Blocks.Written::certificate).collect(Collectors.joining(", "));
        boolean fits = end - Characters.startOfLine(text, end) + (" using " + using).length() <= Wrapping.NARROW;
        List<Edit> edits = new ArrayList<>();
        String lemmas = proofs.stream().map(Blocks.Written::lemmas).collect(Collectors.joining());
        if (!lemmas.isEmpty()) {
            edits.add(Edit.insert(head.start(), lemmas));
        }
        if (family != null && line.certifiesEachMember()) {
            edits.add(new Edit(new Span(sidesEnd, head.locate(family.span()).start()), " "));
        }
        edits.add(new Edit(
                new Span(end, head.span().end()),
                fits ? " using " + using : "\n" + Wrapping.using(using).stripTrailing()));
        return edits;
    }
}
