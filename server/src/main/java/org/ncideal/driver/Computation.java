package org.ncideal.driver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Reordering;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.proof.BasisProver;
import org.ncideal.engine.proof.Prover;
import org.ncideal.engine.proof.Representation;
import org.ncideal.engine.quotient.Quotient;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;
import org.ncideal.engine.signature.Redundancy;
import org.ncideal.engine.signature.SigGB;
import org.ncideal.engine.signature.SignatureBasis;
import org.ncideal.engine.signature.SignatureRun;
import org.ncideal.model.Section;

/** All work on one ideal up to one degree bound. It outlives the edits that leave those two alone. */
final class Computation {
    final Ideal ideal;
    final int bound;
    final SharedRun<Basis> basis;
    final Resumable<Prover> prover;
    volatile boolean containsOne;
    volatile boolean lacksOne;

    private final Computations cache;
    private final Map<ModuleOrder.Kind, SharedRun<SignatureBasis>> signatures = new ConcurrentHashMap<>();
    private final Map<ModuleOrder.Kind, Map<Polynomial, Representation>> representations = new ConcurrentHashMap<>();
    private final Map<Reordering, Resumable<BasisProver>> basisProvers = new ConcurrentHashMap<>();
    private final Map<Set<Integer>, Resumable<Prover>> eliminations = new ConcurrentHashMap<>();

    /** The redundant generators, cached for each choice of which generators the user could delete. */
    private final Map<List<Boolean>, Map<Integer, ModuleElement>> redundancies = new ConcurrentHashMap<>();

    /** By their circumstances: those of the last version of the file that had this ideal, and of the one before. */
    private Map<Object, SettledAnswers> memories = Map.of();

    private Map<Object, SettledAnswers> earlierMemories = Map.of();
    private int memoryVersion = -1;
    private volatile @Nullable Census census;

    // What the {@link Counting} has found in other orders and easy quotients, and whether its idle search is over.
    volatile @Nullable Census censusElsewhere;
    volatile Census.@Nullable Infinite infinite;
    volatile boolean lookedElsewhere;

    private volatile @Nullable Reordering ownOrder;
    private volatile @Nullable Reordering helpfulOrder;

    Computation(Ideal ideal, int bound, Computations cache) {
        this.ideal = ideal;
        this.bound = bound;
        this.cache = cache;
        this.prover = new Resumable<>(() -> Prover.of(ideal));
        this.basis = new SharedRun<>(() -> cache.startBasis(ideal, bound), false);
    }

    SharedRun<SignatureBasis> signatures(ModuleOrder.Kind kind) {
        return signatures.computeIfAbsent(
                kind, k -> new SharedRun<>(() -> cache.startSignatures(ideal, k, bound), true));
    }

    /** The run that one on an edited ideal can reuse, if there is one. */
    Optional<SigGB> signatureRun(ModuleOrder.Kind kind) {
        return Optional.ofNullable(signatures.get(kind))
                .flatMap(shared ->
                        shared.holder().peek() instanceof SignatureRun run ? run.reusable() : Optional.empty());
    }

    /** The cofactors that views have asked for. */
    Map<Polynomial, Representation> representations(ModuleOrder.Kind kind) {
        return representations.computeIfAbsent(kind, first -> new ConcurrentHashMap<>());
    }

    Reordering ownOrder() {
        Reordering known = ownOrder;
        if (known == null) {
            known = Reordering.own(ideal.algebra());
            ownOrder = known;
        }
        return known;
    }

    /** The file's order without its elimination blocks. */
    Reordering gradedOrder() {
        return ideal.algebra().order().isGraded() ? ownOrder() : Reordering.graded(ideal.algebra());
    }

    /** Another order that has decided a claim, and so is the first to try for the next one. */
    Optional<Reordering> helpfulOrder() {
        return Optional.ofNullable(helpfulOrder);
    }

    void helped(Reordering order) {
        helpfulOrder = order;
    }

    Resumable<BasisProver> basisProver(Reordering order) {
        return basisProvers.computeIfAbsent(
                order, key -> new Resumable<>(() -> new BasisProver(ideal, order, bound, cache.workers)));
    }

    Resumable<Prover> elimination(Set<Integer> kept) {
        return eliminations.computeIfAbsent(kept, letters -> new Resumable<>(() -> Prover.keeping(ideal, letters)));
    }

    /** Sections of one version that have the same generators and types share their answers. */
    synchronized SettledAnswers memoryFor(Section section, int version) {
        if (version != memoryVersion) {
            earlierMemories = memories;
            memories = new HashMap<>();
            memoryVersion = version;
        }
        return memories.computeIfAbsent(
                SettledAnswers.circumstances(section), same -> new SettledAnswers(earlierMemories.get(same)));
    }

    /** Only a generator that has an entry of its own in this ideal can be deleted. */
    Map<Integer, ModuleElement> redundantGenerators(Section section, Cancellation cancellation) {
        List<Boolean> removable = IntStream.range(0, ideal.generators().size())
                .mapToObj(i -> i >= section.inherited()
                        && i < section.generators().size()
                        && !section.generators().get(i).shorthand())
                .toList();
        Map<Integer, ModuleElement> known = redundancies.get(removable);
        if (known == null) {
            known = Redundancy.of(ideal, removable::get, section.closure()::source, cancellation);
            redundancies.put(removable, known);
        }
        return known;
    }

    /** The newest count, which may be that of an earlier basis. */
    @Nullable
    Census census() {
        return census;
    }

    void count(Basis of, Cancellation cancellation) {
        Census known = census;
        if (known == null || known.basis() != of) {
            known = new Census(of, Quotient.withoutSeries(of, cancellation), null, null);
            census = known;
        }
        census = known.withSeries(cancellation);
    }

    /** As {@link #count}, but running out of time only leaves the earlier count in place. */
    void tryCounting(Basis of, Cancellation cancellation) {
        try {
            count(of, cancellation);
        } catch (Stopped stopped) {
            if (stopped.reason() != Stopped.Reason.TIME) {
                throw stopped;
            }
        }
    }

    void dropCaches() {
        signatures
                .values()
                .forEach(shared -> shared.holder().ifIdle(run -> {
                    if (run instanceof SignatureRun cached) {
                        cached.dropCaches();
                    }
                }));
    }

    /** Keeps the results, and frees what only serves to go on. */
    void dropRuns() {
        basis.holder().dropIfIdle();
        prover.dropIfIdle();
        representations.clear();
        basisProvers.clear();
        eliminations.clear();
        dropCaches();
    }

    /** A measure of the memory that the results take. */
    long terms() {
        Stream<Polynomial> plain = basis.newest().stream().flatMap(result -> result.elements().stream());
        Stream<Polynomial> signed = signatures.values().stream()
                .flatMap(shared -> shared.newest().stream())
                .flatMap(result -> result.elements().stream())
                .map(SignatureBasis.Entry::polynomial);
        return Stream.concat(plain, signed).mapToLong(Polynomial::size).sum();
    }
}
