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
import org.ncideal.engine.run.Stopped;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;
import org.ncideal.report.Action;
import org.ncideal.report.Blocks;
import org.ncideal.report.Deduction;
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

    /** Each part has a proof. When the time is over, the best so far is written. */
    Action.Result shorter() {
        ProofEdits before = writing(cancellation);
        List<Shortest> searches = new ArrayList<>();
        List<Report> shortened = new ArrayList<>();
        boolean stopped = false;
        for (int i = 0; i < parts.size(); i++) {
            // Once the search has been stopped, the remaining parts keep the proofs that they have.
            Report best = reports.get(i);
            try {
                best = stopped ? best : shorter(parts.get(i), best, before, searches);
                cancellation.poll();
            } catch (Stopped over) {
                stopped = true;
            }
            shortened.add(best);
        }
        ProofEdits writing = stopped ? writing(Cancellation.after(WINDING_UP)) : before;
        List<Blocks.Written> proofs = IntStream.range(0, parts.size())
                .mapToObj(i -> writing.written(parts.get(i), shortened.get(i)))
                .toList();
        long terms = proofs.stream().mapToLong(Blocks.Written::terms).sum();
        boolean shortest = searches.size() == parts.size() && searches.stream().allMatch(Shortest::cannotBeBeaten);
        if (!parts.stream().allMatch(part -> part instanceof Claim claim && claim.hasOwnProof())) {
            return new Action.Result(
                    edits(proofs), "The proof has " + Shortest.summary(terms, 0, shortest, stopped) + ".");
        }
        long written = old.terms()
                + parts.stream()
                        .mapToLong(part -> ((Claim) part).writtenTerms())
                        .sum();
        return terms < written
                ? new Action.Result(
                        edits(proofs), "The proof has " + Shortest.summary(terms, written, shortest, stopped) + ".")
                : new Action.Result(
                        List.of(),
                        shortest && old.terms() == 0
                                ? "No proof is shorter than this one."
                                : "No shorter proof was found.");
    }

    /** The search for a plain certificate is added to the list. */
    private Report shorter(Conclusion part, Report report, ProofEdits writing, List<Shortest> searches) {
        Results own = results.about(part.section());
        Derivation proof = report.proof();
        if (proof == null) {
            Deduction deduction = requireNonNull(report.evidence().deduction()).after(0);
            while (deduction.canBeShortened()) {
                deduction = deduction.shortened(
                        i -> i < part.section().ideal().generators().size(), cancellation);
            }
            return part.provedBy(deduction, own);
        }
        Shortest found = Shortest.of((Claim) part, proof, writing.knownTo(part)::has, cancellation);
        searches.add(found);
        return ((Claim) part).report(new Membership.Member(found.proof(), null), own);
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
