package org.ncideal.questions.claim;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ncideal.driver.Decider;
import org.ncideal.driver.Inquiry;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.proof.Citations;
import org.ncideal.engine.proof.Proof;
import org.ncideal.engine.proof.Theorem;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.model.Section;

/** Checks the certificate after {@code using}, as soon as the claims that it cites are proved. It never searches. */
record ByOwnCertificate(Claim claim, Polynomial polynomial, ModuleElement certificate) implements Decider<Membership> {
    @Override
    public void start(Inquiry<Membership> inquiry) {
        inquiry.enqueue(token -> {
            if (!checkIfReady(inquiry, token)) {
                findFault(inquiry, token);
            }
        });
    }

    /** Returns whether that proved the claim. */
    private boolean checkIfReady(Inquiry<Membership> inquiry, Cancellation cancellation) {
        Section section = inquiry.section();
        if (unproved(inquiry).isPresent()) {
            return false;
        }
        int generators = section.ideal().generators().size();
        Map<Polynomial, Theorem> carried = new HashMap<>();
        Optional<Theorem> theorem = Citations.of(
                        section.ideal(), certificate, k -> lemma(generators + k, inquiry, carried, cancellation))
                .check(polynomial, cancellation);
        theorem.ifPresent(checked -> {
            inquiry.share(checked);
            inquiry.settle(Membership.Member.by(checked, claim, section, null, cancellation));
        });
        return theorem.isPresent();
    }

    /** A wrong certificate shows without its lemmas being proved. */
    private void findFault(Inquiry<Membership> inquiry, Cancellation cancellation) {
        Polynomial expansion =
                Theorem.expand(polynomial.algebra(), certificate, inquiry.section()::cited, cancellation);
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
        Section section = inquiry.section();
        return certificate.indexes().tailSet(section.ideal().generators().size()).stream()
                .map(index -> (Claim) section.claimAt(index))
                .filter(lemma -> proofOf(lemma, inquiry).isEmpty())
                .findFirst();
    }

    private static Optional<Theorem> proofOf(Claim lemma, Inquiry<Membership> inquiry) {
        return inquiry.answerTo(lemma)
                .map(answer -> answer instanceof Membership.Member member
                        ? member.proof().theorem()
                        : null);
    }

    /** One that was proved with fewer assumptions is checked again with these. */
    private static Theorem lemma(
            int index, Inquiry<Membership> inquiry, Map<Polynomial, Theorem> carried, Cancellation cancellation) {
        Section section = inquiry.section();
        Claim lemma = (Claim) section.claimAt(index);
        Section home = lemma.section();
        Theorem theorem = proofOf(lemma, inquiry).orElseThrow();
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
