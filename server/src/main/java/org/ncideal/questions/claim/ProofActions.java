package org.ncideal.questions.claim;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ncideal.driver.Results;
import org.ncideal.driver.Standing;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;
import org.ncideal.model.Code;
import org.ncideal.report.Action;
import org.ncideal.report.ArgumentText;
import org.ncideal.report.Blocks;
import org.ncideal.report.Deduction;
import org.ncideal.report.Derivation;
import org.ncideal.report.Phrases;
import org.ncideal.report.Report;
import org.ncideal.report.Verdict;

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
            return parts.stream().anyMatch(proved -> !(proved.part instanceof Claim claim) || !claim.hasOwnProof());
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
        return reports.stream().allMatch(report -> report.certifies(Verdict.PROVED))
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
        actions.add(
                Action.searching(Action.SHORTEN, token -> new Replacement(results, parts, reports, token).shorter()));
        return actions;
    }

    /** The quick fix for a claim in which nothing is amiss but some certificates. */
    Optional<Action> forWrongCertificate(List<Conclusion> parts, List<Report> reports) {
        IntPredicate wrong = i -> parts.get(i) instanceof Claim claim
                && !claim.negated()
                && reports.get(i).problems().stream().anyMatch(problem -> problem.code() == Code.CERTIFICATE)
                && claim.hasOwnProof();
        IntPredicate right = i -> reports.get(i).certifies(Verdict.PROVED);
        return IntStream.range(0, parts.size()).allMatch(wrong.or(right))
                        && !IntStream.range(0, parts.size()).allMatch(right)
                ? Optional.of(Action.searching(
                        "Replace with a new proof", token -> new Replacement(results, parts, reports, token).correct()))
                : Optional.empty();
    }

    private Action insert(String title, List<Whole> claims) {
        Action action = Action.of(title, token -> {
            ProofEdits writing = new ProofEdits(results, text, offset -> true, token);
            List<Edit> edits = new ArrayList<>();
            for (Whole claim : claims) {
                edits.addAll(ProofEdits.edits(
                        claim.statement(),
                        claim.parts.stream()
                                .map(proved -> writing.written(proved.part, proved.report))
                                .toList(),
                        text));
            }
            return edits;
        });
        long terms = claims.stream().mapToLong(Whole::terms).sum();
        return action.askingFirst(
                token -> terms > Action.LARGE_TERMS ? Optional.of(new Action.Oversize(null)) : Optional.empty());
    }

    private List<Edit> insertWitnesses(Whole claim, Cancellation cancellation) {
        return ProofEdits.edits(
                claim.statement(),
                claim.parts.stream()
                        .filter(proved -> proved.part instanceof Existence)
                        .map(proved -> ArgumentText.of(proved.report, results.worksheet(), () -> "", cancellation))
                        .map(argument ->
                                new Blocks.Written("", argument.witness().orElseThrow(), 0))
                        .toList(),
                text);
    }
}
