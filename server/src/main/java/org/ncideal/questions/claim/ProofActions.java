package org.ncideal.questions.claim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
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
import org.ncideal.report.Blocks;
import org.ncideal.report.Derivation;
import org.ncideal.report.Phrases;
import org.ncideal.report.Report;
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
    /** The proof of one equation of a claim. */
    private record Proved(Section section, @Nullable Arrow arrow, Derivation proof) {}

    /** A claim with a proof for each of its equations. */
    private record Whole(Statement statement, List<Proved> equations) {
        Syntax.ClaimLine line() {
            return (Syntax.ClaimLine) statement.head().syntax();
        }

        long terms() {
            return equations.stream().mapToLong(proved -> proved.proof.terms()).sum();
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
            if (standing.question() instanceof Claim
                    || (standing.question() instanceof Conjunction several && several.open() == null)) {
                List<Proved> proofs = new ArrayList<>();
                List<Standing.Leaf> leaves = standing.leaves(results);
                for (Standing.Leaf leaf : leaves) {
                    if (leaf.standing().question() instanceof Claim claim
                            && !claim.negated()
                            && claim.certificate() == null
                            && leaf.standing().answer() instanceof Membership.Member member) {
                        proofs.add(new Proved(claim.section(), claim.arrow(), member.proof()));
                    }
                }
                if (proofs.size() == leaves.size()) {
                    bare.add(new Whole(standing.question().statement(), proofs));
                }
            }
        }
        return bare.isEmpty()
                ? List.of()
                : List.of(insert(
                        "Insert proof" + (bare.size() > 1 ? "s" : "") + " of " + Phrases.count(bare.size(), "claim"),
                        bare));
    }

    /** For a claim of one equation. */
    List<Action> forClaim(Claim claim, Derivation proof) {
        return forClaim(new Whole(claim.statement(), List.of(new Proved(claim.section(), claim.arrow(), proof))));
    }

    /** None unless each of its equations has a proof. */
    List<Action> forClaim(Conjunction claim, List<Report> reports) {
        List<Proved> proofs = new ArrayList<>();
        for (int i = 0; i < reports.size(); i++) {
            Claim part = (Claim) claim.parts().get(i).question();
            Derivation proof = reports.get(i).proof();
            if (proof == null || part.negated()) {
                return List.of();
            }
            proofs.add(new Proved(part.section(), part.arrow(), proof));
        }
        return forClaim(new Whole(claim.statement(), proofs));
    }

    private List<Action> forClaim(Whole claim) {
        Action shorten =
                new Action("Shorten proof", null, true, token -> shorten(claim, token), token -> Optional.empty());
        return claim.line().certificates().isEmpty()
                ? List.of(insert("Insert proof", List.of(claim)), shorten)
                : List.of(shorten);
    }

    private Action insert(String title, List<Whole> claims) {
        Action action = Action.of(title, token -> {
            Supplier<String> labels = Labels.fresh("lemma", text);
            List<Edit> edits = new ArrayList<>();
            for (Whole claim : claims) {
                edits.addAll(write(
                        claim,
                        claim.equations.stream()
                                .map(proved -> Blocks.proof(proved.proof.theorem(), proved.section, labels, token))
                                .toList()));
            }
            return edits;
        });
        long terms = claims.stream().mapToLong(Whole::terms).sum();
        return action.askingFirst(
                token -> terms > Action.LARGE_TERMS ? Optional.of(new Action.Oversize(null)) : Optional.empty());
    }

    private Action.Result shorten(Whole claim, Cancellation cancellation) {
        List<Shortening> found = new ArrayList<>();
        List<Blocks.Written> written = new ArrayList<>();
        for (Proved proved : claim.equations) {
            // Once the search has been stopped, the remaining equations keep the proofs that they have.
            boolean stopped = found.stream().anyMatch(Shortening::interrupted);
            Shortening one = (stopped
                            ? Shortening.flat(proved.section, proved.arrow, proved.proof)
                            : Shortening.of(proved.section, proved.arrow, proved.proof, cancellation))
                    .orElse(null);
            if (one == null) {
                return new Action.Result(
                        List.of(), "Written out in the generators alone, this proof is too long to shorten.");
            }
            found.add(one);
            written.add(new Blocks.Written(
                    "",
                    new Printer(proved.section.header().algebra())
                            .element(
                                    one.proof().theorem().certificate(),
                                    proved.section.order(),
                                    proved.section::nameOf)));
        }
        // A proof in steps counts with all the steps under it.
        if (!claim.line().certificates().isEmpty()
                && found.stream().mapToLong(one -> one.proof().terms()).sum() >= claim.terms()) {
            boolean shortest = found.stream().allMatch(Shortening::shortest)
                    && claim.equations.stream()
                            .allMatch(proved -> proved.proof.theorem().lemmas().isEmpty());
            return new Action.Result(
                    List.of(), shortest ? "No proof is shorter than this one." : "No shorter proof was found.");
        }
        return new Action.Result(write(claim, written), "The proof has " + Shortening.summary(found) + ".");
    }

    /** The certificates of a family follow its {@code for}, since each is for one member. */
    private List<Edit> write(Whole claim, List<Blocks.Written> proofs) {
        Piece head = claim.statement.head();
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
