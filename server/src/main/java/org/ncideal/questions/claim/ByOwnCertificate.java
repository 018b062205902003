package org.ncideal.questions.claim;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ncideal.driver.Decider;
import org.ncideal.driver.Inquiry;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.proof.Citations;
import org.ncideal.engine.proof.Proof;
import org.ncideal.engine.proof.Theorem;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.model.RuleStep;
import org.ncideal.model.Section;

/** Checks the certificate or the rule after {@code using}, as soon as the claims that it cites are proved. It never searches. */
record ByOwnCertificate(Claim claim, Polynomial polynomial) implements Decider<Membership> {
    @Override
    public void start(Inquiry<Membership> inquiry) {
        inquiry.enqueue(token -> {
            if (!checkIfReady(inquiry, token)) {
                findFault(inquiry, token);
            }
        });
    }

    /** The indexes of the claims that it cites. */
    private List<Integer> lemmas() {
        RuleStep rule = claim.rule();
        return (rule == null ? Stream.of(requireNonNull(claim.certificate())) : rule.certificates().stream())
                .flatMap(certificate ->
                        certificate
                                .indexes()
                                .tailSet(claim.section().ideal().generators().size())
                                .stream())
                .distinct()
                .toList();
    }

    /** Returns whether that settled the claim. */
    private boolean checkIfReady(Inquiry<Membership> inquiry, Cancellation cancellation) {
        Section section = inquiry.section();
        if (unproved(inquiry).isPresent()) {
            return false;
        }
        Map<Integer, Membership> proofs = new LinkedHashMap<>();
        lemmas().forEach(index -> proofs.put(
                index, proofOf((Claim) section.claimAt(index), inquiry).orElseThrow()));
        ModuleElement certificate = claim.certificate();
        if (certificate == null || proofs.values().stream().anyMatch(Membership.Argued.class::isInstance)) {
            inquiry.settle(new WrittenStep(claim, polynomial).check(proofs, cancellation));
            return true;
        }
        int generators = section.ideal().generators().size();
        Map<Polynomial, Theorem> carried = new HashMap<>();
        Optional<Theorem> theorem = Citations.of(
                        section.ideal(),
                        certificate,
                        k -> lemma(
                                generators + k,
                                (Membership.Member) requireNonNull(proofs.get(generators + k)),
                                carried,
                                cancellation))
                .check(polynomial, cancellation);
        theorem.ifPresent(checked -> {
            inquiry.share(checked);
            inquiry.settle(Membership.Member.by(checked, claim, section, null, cancellation));
        });
        return theorem.isPresent();
    }

    /** A wrong certificate shows without its lemmas being proved. */
    private void findFault(Inquiry<Membership> inquiry, Cancellation cancellation) {
        ModuleElement certificate = claim.certificate();
        Polynomial expansion = certificate == null
                ? polynomial
                : Theorem.expand(polynomial.algebra(), certificate, inquiry.section()::cited, cancellation);
        if (expansion.equals(polynomial)) {
            inquiry.note(new Membership.AwaitsLemma());
            awaitLemmas(inquiry, cancellation);
        } else {
            inquiry.settle(new Membership.WrongCertificate(polynomial.minus(expansion)));
        }
    }

    private void awaitLemmas(Inquiry<Membership> inquiry, Cancellation cancellation) {
        unproved(inquiry)
                .ifPresentOrElse(
                        lemma -> inquiry.after(lemma, token -> {
                            if (proofOf(lemma, inquiry).isPresent()) {
                                awaitLemmas(inquiry, token);
                            }
                        }),
                        () -> checkIfReady(inquiry, cancellation));
    }

    private Optional<Claim> unproved(Inquiry<Membership> inquiry) {
        return lemmas().stream()
                .map(index -> (Claim) inquiry.section().claimAt(index))
                .filter(lemma -> proofOf(lemma, inquiry).isEmpty())
                .findFirst();
    }

    private static Optional<Membership> proofOf(Claim lemma, Inquiry<Membership> inquiry) {
        return inquiry.answerTo(lemma)
                .filter(answer -> answer instanceof Membership.Member || answer instanceof Membership.Argued);
    }

    /** One that was proved with fewer assumptions is checked again with these. */
    private Theorem lemma(
            int index, Membership.Member member, Map<Polynomial, Theorem> carried, Cancellation cancellation) {
        Section section = claim.section();
        Section home = section.claimAt(index).section();
        Theorem theorem = member.proof().theorem();
        if (home != section) {
            theorem = Proof.of(theorem, cancellation)
                    .carriedTo(
                            section.ideal(),
                            section.lettersOf(home),
                            generator -> section.find(section.carry(home.cited(generator), home), cancellation)
                                    .orElseThrow(),
                            carried,
                            cancellation);
        }
        return section.isAdjointClaim(index)
                ? Proof.of(theorem, cancellation).adjoint(section.closure(), cancellation)
                : theorem;
    }
}
