package org.ncideal.questions.claim;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.proof.Theorem;
import org.ncideal.engine.rules.Argument;
import org.ncideal.engine.rules.Fact;
import org.ncideal.engine.rules.Facts;
import org.ncideal.engine.rules.Reason;
import org.ncideal.engine.rules.Transfer;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.statements.Goal;
import org.ncideal.engine.statements.Operator;
import org.ncideal.engine.statements.Setting;
import org.ncideal.engine.statements.Type;
import org.ncideal.model.RuleStep;
import org.ncideal.model.Section;
import org.ncideal.report.Deduction;
import org.ncideal.report.Phrases;

/** Hands the checker a claim's own rule, or its own certificate where that cites a claim that needed one. */
record WrittenStep(Claim claim, Polynomial polynomial) {
    private static final Membership MISTYPED =
            new Membership.WrongStep("The terms of this proof are not maps between the spaces that it needs.");

    /** The proofs are those of the claims that it cites, by their indexes in the certificates. */
    Membership check(Map<Integer, Membership> proofs, Cancellation cancellation) {
        Section section = claim.section();
        List<Transfer.Source> sources = new ArrayList<>();
        proofs.forEach((index, proof) ->
                source((Claim) section.claimAt(index), proof, cancellation).ifPresent(sources::add));
        Transfer transfer = sources.size() < proofs.size()
                ? null
                : Transfer.of(section.posing().setting(), sources, cancellation).orElse(null);
        if (transfer == null) {
            return MISTYPED;
        }
        Setting setting = transfer.setting();
        List<Integer> indexes = List.copyOf(proofs.keySet());
        IntFunction<Fact> cited = index -> {
            if (!indexes.contains(index)) {
                return Fact.assumption(setting, index);
            }
            Fact lemma = transfer.facts().get(indexes.indexOf(index));
            return section.isAdjointClaim(index) ? Facts.adjoint(lemma, cancellation) : lemma;
        };
        Goal goal = claim.goal();
        Operator zero = goal.in(setting.algebra()).equations().get(0);
        RuleStep rule = claim.rule();
        List<ModuleElement> certificates =
                rule == null ? List.of(requireNonNull(claim.certificate())) : rule.certificates();
        List<Fact> sums = new ArrayList<>();
        for (ModuleElement certificate : certificates) {
            Polynomial expansion = Theorem.expand(setting.algebra(), certificate, section::cited, cancellation);
            if (rule == null && !expansion.equals(zero.polynomial())) {
                return new Membership.WrongCertificate(zero.polynomial().minus(expansion));
            }
            Type type = rule == null ? zero.type() : rule.types().get(sums.size());
            Optional<Fact> sum = Facts.sum(setting, new Operator(expansion, type), certificate, cited, cancellation);
            if (sum.isEmpty()) {
                return MISTYPED;
            }
            sums.add(sum.get());
        }
        return (rule == null ? Optional.of(sums.get(0)) : Fact.check(setting, zero, rule.reason(), sums, cancellation))
                .flatMap(fact -> Argument.check(setting, goal, List.of(), List.of(fact), cancellation))
                .<Membership>map(argument -> new Membership.Argued(Deduction.of(argument, cancellation)))
                .orElseGet(() -> rule == null
                        ? MISTYPED
                        : new Membership.WrongStep(fault(rule.reason(), zero, sums, cancellation)));
    }

    private Optional<Transfer.Source> source(Claim lemma, Membership proof, Cancellation cancellation) {
        Section home = lemma.section();
        Optional<Fact> fact = proof instanceof Membership.Member member
                ? Facts.of(
                        member.proof().theorem(),
                        home.posing().setting(),
                        lemma.goal().equations().get(0).type(),
                        cancellation)
                : Optional.of(((Membership.Argued) proof)
                        .deduction()
                        .argument()
                        .facts()
                        .get(0));
        List<Integer> letters = IntStream.range(0, home.header().algebra().letters())
                .map(claim.section().lettersOf(home))
                .boxed()
                .toList();
        return fact.map(found -> new Transfer.Source(found, letters));
    }

    /** What the checker may have minded. This only explains, and decides nothing. */
    private static String fault(Reason reason, Operator zero, List<Fact> premises, Cancellation cancellation) {
        if (!(reason instanceof Reason.Squares squares)) {
            return ((Reason.OneSided) reason).left().isSquare()
                    ? "This does not show the claim. The certificates must give the entries of `a*b - 1`, and the claim must be an entry of `b*a - 1`."
                    : "This rule needs a square matrix, and the sizes of these spaces can differ.";
        } else if (squares.squares().stream()
                .map(square -> square.root().polynomial())
                .noneMatch(root -> root.isProportionalTo(zero.polynomial())
                        || root.adjoint().isProportionalTo(zero.polynomial()))) {
            return "The claim is none of the polynomials that are squared here.";
        }
        Algebra algebra = zero.polynomial().algebra();
        Polynomial difference = Stream.concat(
                        squares.squares().stream()
                                .map(square -> square.root()
                                        .square(cancellation)
                                        .polynomial()
                                        .times(algebra.field().of(square.weight()))),
                        premises.stream()
                                .map(premise -> premise.zero().polynomial().negate()))
                .reduce(algebra.zero(), Polynomial::plus);
        return difference.isZero()
                ? "The squares and the certificates are not maps on the same spaces."
                : "The squares minus the certificates are `" + Phrases.brief(difference) + "`, which is "
                        + (squares.trace() ? "no sum of commutators of square products." : "not 0.");
    }
}
