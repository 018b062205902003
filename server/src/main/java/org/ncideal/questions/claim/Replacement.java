package org.ncideal.questions.claim;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.driver.Results;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;
import org.ncideal.report.Action;
import org.ncideal.report.Blocks;
import org.ncideal.report.Derivation;
import org.ncideal.report.Report;

/** Gives one claim another proof, in place of the one that it has and of the lemmas that only that one needed. */
final class Replacement {
    /** After the search has been stopped, its best proof still has to be written. */
    private static final Duration WINDING_UP = Duration.ofSeconds(1);

    private final Results results;
    private final List<Conclusion> parts;
    private final List<Report> reports;
    private final Cancellation cancellation;
    private final Statement statement;
    private final String text;
    private final OwnLemmas old;

    Replacement(Results results, List<Conclusion> parts, List<Report> reports, Cancellation cancellation) {
        this.results = results;
        this.parts = parts;
        this.reports = reports;
        this.cancellation = cancellation;
        this.statement = parts.get(0).statement();
        this.text = results.worksheet().text();
        this.old = new OwnLemmas(statement, parts.get(0).section(), text, cancellation);
    }

    private ProofEdits writing(Cancellation token) {
        Piece head = statement.head();
        int sidesEnd = head.locate(((Syntax.ClaimLine) head.syntax()).sides()).end();
        List<Edit> removals = new ArrayList<>(old.removals());
        removals.add(new Edit(new Span(sidesEnd, head.span().end()), ""));
        return new ProofEdits(results, Edit.apply(text, removals), offset -> !old.contains(offset), token);
    }

    private List<Edit> edits(List<Blocks.Written> proofs) {
        return Stream.concat(old.removals().stream(), ProofEdits.edits(statement, proofs, text).stream())
                .toList();
    }

    /** Each part is a {@link Claim} with a certificate. When the time is over, the best so far is written. */
    Action.Result shorter() {
        ProofEdits before = writing(cancellation);
        List<Shortest> found = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Derivation proof = requireNonNull(reports.get(i).proof());
            // Once the search has been stopped, the remaining equations keep the proofs that they have.
            found.add(
                    found.stream().anyMatch(Shortest::interrupted)
                            ? Shortest.unchanged(proof)
                            : Shortest.of(
                                    (Claim) parts.get(i), proof, before.knownTo(parts.get(i))::has, cancellation));
        }
        boolean stopped = found.stream().anyMatch(Shortest::interrupted);
        ProofEdits writing = stopped ? writing(Cancellation.after(WINDING_UP)) : before;
        List<Blocks.Written> proofs = IntStream.range(0, parts.size())
                .mapToObj(i -> writing.written(
                        parts.get(i),
                        ((Claim) parts.get(i))
                                .report(
                                        new Membership.Member(found.get(i).proof(), null),
                                        results.about(parts.get(i).section()))))
                .toList();
        long terms = proofs.stream().mapToLong(Blocks.Written::terms).sum();
        boolean bare = parts.stream().anyMatch(part -> ((Claim) part).certificate() == null);
        long termsBefore = bare
                ? found.stream().mapToLong(Shortest::termsBefore).sum()
                : old.terms()
                        + parts.stream()
                                .mapToLong(part -> ((Claim) part).writtenTerms())
                                .sum();
        List<Edit> edits = edits(proofs);
        if (!bare && terms >= termsBefore) {
            boolean shortest = old.terms() == 0 && found.stream().allMatch(Shortest::cannotBeBeaten);
            return new Action.Result(
                    List.of(), shortest ? "No proof is shorter than this one." : "No shorter proof was found.");
        }
        return new Action.Result(edits, "The proof has " + Shortest.summary(terms, termsBefore, found) + ".");
    }

    /** Each part that has no proof is a {@link Claim} whose certificate is wrong. */
    Action.Result correct() {
        List<Report> proved = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Conclusion part = parts.get(i);
            Optional<Report> report = reports.get(i).isCertified()
                    ? Optional.of(reports.get(i))
                    : SecondSearch.of((Claim) part, results.about(part.section()), cancellation);
            if (report.isEmpty()) {
                return new Action.Result(
                        List.of(),
                        "No proof was found, so the claim may be false. Remove its certificate to have it decided.");
            }
            proved.add(report.get());
        }
        ProofEdits writing = writing(cancellation);
        return new Action.Result(
                edits(IntStream.range(0, parts.size())
                        .mapToObj(i -> writing.written(parts.get(i), proved.get(i)))
                        .toList()),
                null);
    }
}
