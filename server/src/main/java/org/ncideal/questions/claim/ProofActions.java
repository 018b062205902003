package org.ncideal.questions.claim;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ncideal.driver.Results;
import org.ncideal.driver.Standing;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Family;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;
import org.ncideal.model.Arrow;
import org.ncideal.model.Section;
import org.ncideal.report.Action;
import org.ncideal.report.ArgumentText;
import org.ncideal.report.Blocks;
import org.ncideal.report.Deduction;
import org.ncideal.report.Derivation;
import org.ncideal.report.Phrases;
import org.ncideal.report.Report;
import org.ncideal.report.Verdict;
import org.ncideal.text.Labels;
import org.ncideal.text.Wrapping;

/**
 * The actions that write a proof into the text, after which checking needs no search.
 *
 * <pre>
 * claim x^2*y = 0    →    claim x^2*y = 0 using -f1*y + x*f2 - f3
 * </pre>
 */
final class ProofActions {
    /** One part of a claim, with its report, which has a proof. */
    private record Proved(Conclusion part, Report report) {
        long terms() {
            Derivation proof = report.proof();
            return proof == null ? deduction().terms() : proof.terms();
        }

        Deduction deduction() {
            return requireNonNull(report.evidence().deduction());
        }
    }

    /** A claim with a proof for each of its parts. */
    private record Whole(List<Proved> parts) {
        Statement statement() {
            return parts.get(0).part.statement();
        }

        Syntax.ClaimLine line() {
            return (Syntax.ClaimLine) statement().head().syntax();
        }

        long terms() {
            return parts.stream().mapToLong(Proved::terms).sum();
        }

        /** Whether some part was proved by a search. */
        boolean isBare() {
            return parts.stream()
                    .anyMatch(proved -> !(proved.part instanceof Claim claim)
                            || (claim.certificate() == null && claim.rule() == null));
        }
    }

    private final String text;
    private final Results results;

    ProofActions(Results results) {
        this.text = results.worksheet().text();
        this.results = results;
    }

    /** For all the proved claims that have no certificate yet. */
    List<Action> forIdeal() {
        List<Whole> bare = new ArrayList<>();
        for (Standing<?> standing : results.standings()) {
            if (standing.question() instanceof Claim || standing.question() instanceof Conjunction) {
                List<Standing.Leaf> leaves = standing.leaves(results);
                whole(
                                leaves.stream()
                                        .map(leaf ->
                                                (Conclusion) leaf.standing().question())
                                        .toList(),
                                leaves.stream().map(Standing.Leaf::report).toList())
                        .filter(Whole::isBare)
                        .ifPresent(bare::add);
            }
        }
        return bare.isEmpty()
                ? List.of()
                : List.of(insert(
                        "Insert proof" + (bare.size() > 1 ? "s" : "") + " of " + Phrases.count(bare.size(), "claim"),
                        bare));
    }

    private static Optional<Whole> whole(List<Conclusion> parts, List<Report> reports) {
        return reports.stream().allMatch(report -> report.isCertified() && report.verdict() == Verdict.PROVED)
                ? Optional.of(new Whole(IntStream.range(0, parts.size())
                        .mapToObj(i -> new Proved(parts.get(i), reports.get(i)))
                        .toList()))
                : Optional.empty();
    }

    /** For a claim of one part. */
    List<Action> forClaim(Conclusion part, Report report) {
        return forClaim(List.of(part), List.of(report));
    }

    /** None unless each of its parts has a proof. */
    List<Action> forClaim(List<Conclusion> parts, List<Report> reports) {
        Whole claim = whole(parts, reports).orElse(null);
        if (claim == null) {
            return List.of();
        }
        List<Action> actions = new ArrayList<>();
        if (claim.isBare()) {
            actions.add(insert("Insert proof", List.of(claim)));
        }
        long existences = parts.stream().filter(Existence.class::isInstance).count();
        if (existences > 0 && claim.line().certificates().isEmpty()) {
            actions.add(Action.of(
                    existences == 1 ? "Insert witness" : "Insert witnesses", token -> insertWitnesses(claim, token)));
        }
        if (reports.stream().allMatch(report -> report.proof() != null)) {
            actions.add(
                    new Action("Shorten proof", null, true, token -> shorten(claim, token), token -> Optional.empty()));
        }
        return actions;
    }

    private Action insert(String title, List<Whole> claims) {
        Action action = Action.of(title, token -> {
            Supplier<String> labels = Labels.fresh("lemma", text);
            List<Edit> edits = new ArrayList<>();
            for (Whole claim : claims) {
                edits.addAll(write(
                        claim,
                        claim.parts.stream()
                                .map(proved -> keepingWitness(proved, written(proved, labels, token)))
                                .toList()));
            }
            return edits;
        });
        long terms = claims.stream().mapToLong(Whole::terms).sum();
        return action.askingFirst(
                token -> terms > Action.LARGE_TERMS ? Optional.of(new Action.Oversize(null)) : Optional.empty());
    }

    private Blocks.Written written(Proved proved, Supplier<String> labels, Cancellation cancellation) {
        Derivation proof = proved.report.proof();
        return proof == null
                ? ArgumentText.of(proved.report, results.worksheet(), labels, cancellation)
                        .written()
                : Blocks.proof(proof.theorem(), proved.part.section(), labels, cancellation);
    }

    /** A witness that is written already stays as it is, before the certificates of its equations. */
    private Blocks.Written keepingWitness(Proved proved, Blocks.Written proof) {
        Origin.Given given = proved.part instanceof Claim claim ? claim.origin().given() : null;
        return given == null || !given.first()
                ? proof
                : new Blocks.Written(proof.lemmas(), given.fulfilment().place().in(text) + ", " + proof.certificate());
    }

    private List<Edit> insertWitnesses(Whole claim, Cancellation cancellation) {
        return write(
                claim,
                claim.parts.stream()
                        .filter(proved -> proved.part instanceof Existence)
                        .map(proved -> ArgumentText.of(proved.report, results.worksheet(), () -> "", cancellation))
                        .map(argument ->
                                new Blocks.Written("", argument.witness().orElseThrow()))
                        .toList());
    }

    private Action.Result shorten(Whole claim, Cancellation cancellation) {
        List<Shortening> found = new ArrayList<>();
        List<Blocks.Written> written = new ArrayList<>();
        for (Proved proved : claim.parts) {
            Section section = proved.part.section();
            Arrow arrow = ((Claim) proved.part).arrow();
            Derivation proof = requireNonNull(proved.report.proof());
            // Once the search has been stopped, the remaining equations keep the proofs that they have.
            boolean stopped = found.stream().anyMatch(Shortening::interrupted);
            Shortening one = (stopped
                            ? Shortening.flat(section, arrow, proof)
                            : Shortening.of(section, arrow, proof, cancellation))
                    .orElse(null);
            if (one == null) {
                return new Action.Result(
                        List.of(), "Written out in the generators alone, this proof is too long to shorten.");
            }
            found.add(one);
            written.add(keepingWitness(
                    proved,
                    new Blocks.Written(
                            "",
                            new Printer(section.header().algebra())
                                    .element(one.proof().theorem().certificate(), section.order(), section::nameOf))));
        }
        // A proof in steps counts with all the steps under it.
        if (!claim.isBare()
                && found.stream().mapToLong(one -> one.proof().terms()).sum() >= claim.terms()) {
            boolean shortest = found.stream().allMatch(Shortening::shortest)
                    && claim.parts.stream()
                            .allMatch(proved -> requireNonNull(proved.report.proof())
                                    .theorem()
                                    .lemmas()
                                    .isEmpty());
            return new Action.Result(
                    List.of(), shortest ? "No proof is shorter than this one." : "No shorter proof was found.");
        }
        return new Action.Result(write(claim, written), "The proof has " + Shortening.summary(found) + ".");
    }

    /** The certificates of a family follow its {@code for}, since each is for one member. */
    private List<Edit> write(Whole claim, List<Blocks.Written> proofs) {
        Piece head = claim.statement().head();
        Family family = claim.line().family();
        int sidesEnd = head.locate(claim.line().sides()).end();
        int end = family == null ? sidesEnd : head.locate(family.span()).end();
        String using = proofs.stream().map(Blocks.Written::certificate).collect(Collectors.joining(", ", "using ", ""));
        boolean fits = end - Characters.startOfLine(text, end) + using.length() < 100;
        List<Edit> edits = new ArrayList<>();
        String lemmas = proofs.stream().map(Blocks.Written::lemmas).collect(Collectors.joining());
        if (!lemmas.isEmpty()) {
            edits.add(Edit.insert(head.start(), lemmas));
        }
        if (family != null && claim.line().certifiesEachMember()) {
            edits.add(new Edit(new Span(sidesEnd, head.locate(family.span()).start()), " "));
        }
        edits.add(new Edit(
                new Span(end, head.span().end()),
                fits
                        ? " " + using
                        : "\n" + Wrapping.entry(using, "    ", "    ").stripTrailing()));
        return edits;
    }
}
