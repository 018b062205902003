package org.ncideal.engine.proof;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Extent;
import org.ncideal.engine.run.Run;

/**
 * Shortens a proof, with rising effort. It keeps two: the proof in steps, and where that can be written out, a
 * certificate in the generators alone. The result is the shorter one so far, also after a cancellation. Its extent is
 * complete when it is proved that no certificate in the generators has fewer terms.
 */
public final class Shortener implements Run<Theorem> {
    private enum Search {
        STEPS,
        /** Each lemma is shortened before it is multiplied. */
        WRITING_OUT,
        /** Without that, if it has failed: much may cancel only at the end. */
        EXPANDING,
        FLAT,
        /** For a shortest chain of rewrites among all. */
        PATH
    }

    private record Stage(Search search, Neighbourhood near) {
        Stage(Search search, int columns, int slack) {
            this(search, new Neighbourhood(columns, slack));
        }
    }

    /** Each is repeated while it helps. Most is gained by the first few, which take a small part of the time. */
    private static final List<Stage> STAGES = List.of(
            new Stage(Search.STEPS, 12, 0),
            new Stage(Search.WRITING_OUT, 8, 0),
            new Stage(Search.EXPANDING, 0, 0),
            new Stage(Search.FLAT, 60, 0),
            new Stage(Search.STEPS, 60, 0),
            new Stage(Search.WRITING_OUT, 60, 0),
            new Stage(Search.FLAT, 120, 0),
            new Stage(Search.PATH, 120, 0),
            new Stage(Search.STEPS, 200, 0),
            new Stage(Search.FLAT, 400, 0),
            new Stage(Search.FLAT, 400, 2),
            new Stage(Search.FLAT, 1_200, 0),
            new Stage(Search.FLAT, 1_200, 2),
            new Stage(Search.PATH, 1_200, 0),
            new Stage(Search.STEPS, 400, 2));

    private static final int CHEAP_COLUMNS = 120;

    /** How many words the search for a shortest chain of rewrites may visit, for each column of its stage. */
    private static final int PATH_WORDS = 250;

    private final Ideal ideal;
    private final Polynomial claim;
    private final IntPredicate allowed;

    private Theorem inSteps;
    private long stepsLength;
    private @Nullable Theorem flat;
    private boolean pathFound;
    private int stage;

    /** New terms only cite the generators that the predicate allows. */
    public Shortener(Theorem theorem, IntPredicate allowed) {
        this.ideal = theorem.ideal();
        this.claim = theorem.polynomial();
        this.allowed = allowed;
        this.inSteps = theorem;
        this.stepsLength = Long.MAX_VALUE;
        this.flat = theorem.lemmas().isEmpty() ? theorem : null;
    }

    /** One that goes on from here, and leaves this one as it is. */
    public Shortener copy() {
        Shortener copy = new Shortener(inSteps, allowed);
        copy.stepsLength = stepsLength;
        copy.flat = flat;
        copy.pathFound = pathFound;
        copy.stage = stage;
        return copy;
    }

    /** The same without the search that is next, for when that takes too long. */
    public Shortener skipping() {
        Shortener later = copy();
        later.stage = Math.min(STAGES.size(), stage + 1);
        return later;
    }

    /** One that begins again from the best proofs so far, with all the generators. */
    public Shortener unrestricted() {
        Shortener again = new Shortener(inSteps, generator -> true);
        again.stepsLength = stepsLength;
        again.flat = flat;
        return again;
    }

    /** The best certificate in the generators alone, if there is one by now. */
    public Optional<Theorem> flat() {
        return Optional.ofNullable(flat);
    }

    /** Whether it is proved that no certificate in the allowed generators has fewer terms than {@link #flat}. */
    public boolean isShortest() {
        if (flat == null) {
            return false;
        }
        int terms = flat.certificate().size();
        // Every term of the claim must come from some multiple.
        return pathFound
                || terms <= (claim.isZero() ? 0 : 1)
                || ideal.generators().stream().allMatch(f -> (terms - 1L) * f.size() < claim.size());
    }

    @Override
    public boolean isFinished() {
        return stage == STAGES.size() || isShortest();
    }

    /** Whether only those searches are left that take seconds. */
    public boolean isPastCheapSearches() {
        return isFinished() || STAGES.get(stage).near.columns() > CHEAP_COLUMNS;
    }

    /** One search. */
    @Override
    public void advance(Cancellation cancellation) {
        Neighbourhood near = STAGES.get(stage).near;
        boolean again = switch (STAGES.get(stage).search) {
            case STEPS -> shortenSteps(near, cancellation);
            case WRITING_OUT ->
                writeOut(
                        proof -> StepShortening.flatten(proof, multiples(cancellation), near, cancellation),
                        cancellation);
            case EXPANDING ->
                flat == null && writeOut(proof -> proof.expanded(Proof.EXPANDED_TERMS, cancellation), cancellation);
            case FLAT ->
                flat != null
                        && offer(
                                claim.isZero()
                                        ? ModuleElement.ZERO
                                        : near.shorten(
                                                flat.certificate(), claim, multiples(cancellation), cancellation),
                                cancellation);
            case PATH -> seekPath(PATH_WORDS * near.columns(), cancellation);
        };
        stage += again ? 0 : 1;
    }

    private Multiples multiples(Cancellation cancellation) {
        return new Multiples(ideal, allowed, cancellation);
    }

    private boolean shortenSteps(Neighbourhood near, Cancellation cancellation) {
        if (inSteps.lemmas().isEmpty()) {
            return false;
        }
        Proof before = Proof.of(inSteps, cancellation);
        Theorem shorter =
                StepShortening.inPlace(before.merged(Arrangement.MERGED, cancellation), allowed, near, cancellation);
        long length = Proof.room(Proof.of(shorter, cancellation).steps());
        stepsLength = Proof.room(before.steps());
        if (length >= stepsLength) {
            return false;
        }
        // A round over all the steps is dear, so a small gain earns no other.
        boolean again = 10 * length < 9 * stepsLength;
        if (shorter.lemmas().isEmpty()) {
            offer(shorter.certificate(), cancellation);
        }
        inSteps = shorter;
        stepsLength = length;
        return again;
    }

    private boolean writeOut(Function<Proof, Optional<ModuleElement>> method, Cancellation cancellation) {
        if (!inSteps.lemmas().isEmpty()) {
            Proof proof = Proof.of(inSteps, cancellation);
            stepsLength = Proof.room(proof.steps());
            method.apply(proof).ifPresent(certificate -> offer(certificate, cancellation));
        }
        return false;
    }

    private boolean seekPath(int words, Cancellation cancellation) {
        Multiples multiples = multiples(cancellation);
        if (multiples.onlyRewrite(claim)) {
            RewritePath.shortest(multiples, claim, words, cancellation).ifPresent(path -> {
                offer(path.certificate(multiples, claim, cancellation), cancellation);
                pathFound = true;
            });
        }
        return false;
    }

    private boolean offer(ModuleElement certificate, Cancellation cancellation) {
        boolean shorter =
                flat == null || certificate.size() < flat.certificate().size();
        if (shorter) {
            flat = Theorem.certify(ideal, claim, certificate, List.of(), cancellation);
        }
        return shorter;
    }

    @Override
    public Extent extent() {
        return new Extent(isShortest() ? Extent.Status.COMPLETE : Extent.Status.PARTIAL, 0);
    }

    /** It takes no work, and does not poll. */
    @Override
    public Theorem result(Cancellation cancellation) {
        return flat != null && flat.certificate().size() <= stepsLength ? flat : inSteps;
    }
}
