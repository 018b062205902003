package org.ncideal.driver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.basis.Algorithm;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.basis.DegreeLadder;
import org.ncideal.engine.run.Run;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.signature.BatchedSigGB;
import org.ncideal.engine.signature.LabelledGB;
import org.ncideal.engine.signature.SigGB;
import org.ncideal.engine.signature.SignatureBasis;

/** The computations of one file: those in use, and a bounded number of earlier ones for undo and for resuming. */
final class Computations {
    private static final int KEPT = 16;
    private static final long KEPT_TERMS = 300_000;

    private record Key(Ideal ideal, int bound) {}

    final Workers workers;

    private final Algorithm algorithm;
    private final LinkedHashMap<Key, Computation> all = new LinkedHashMap<>(16, 0.75f, true);
    private Set<Computation> inUse = new HashSet<>();
    private int version;

    /** The file's module order. For a basis, it matters only to the algorithms that go through signatures. */
    private volatile ModuleOrder.Kind kind = ModuleOrder.Kind.TOP;

    Computations(Algorithm algorithm, Workers workers) {
        this.algorithm = algorithm;

        this.workers = workers;
    }

    /** Begins a new version of the file, which says through {@link #get} what it uses. */
    synchronized void beginVersion(ModuleOrder.Kind order) {
        kind = order;
        version++;
        inUse = new HashSet<>();
    }

    synchronized int version() {
        return version;
    }

    synchronized Computation get(Ideal ideal, int bound) {
        Computation computation =
                all.computeIfAbsent(new Key(ideal, bound), key -> new Computation(ideal, bound, this));
        inUse.add(computation);
        return computation;
    }

    /** Forgets the least recently used of those that the version does not need. */
    synchronized void trim() {
        List<Computation> unused = all.values().stream()
                .filter(computation -> !inUse.contains(computation))
                .toList();
        Set<Computation> dropped = new HashSet<>();
        long terms = 0;
        for (int age = 0; age < unused.size(); age++) {
            Computation computation = unused.get(unused.size() - 1 - age);
            computation.dropRuns();
            terms += computation.terms();
            // The latest is kept whatever its size, for one step of undo.
            if (age >= KEPT || (age > 0 && terms > KEPT_TERMS)) {
                dropped.add(computation);
            }
        }
        all.values().removeIf(dropped::contains);
    }

    synchronized void releaseMemory() {
        all.values().retainAll(inUse);
        all.values().forEach(Computation::dropRuns);
    }

    private synchronized List<Computation> newestFirst() {
        List<Computation> list = new ArrayList<>(all.values());
        Collections.reverse(list);
        return list;
    }

    /** Resumes from the furthest basis of the same generators, or else of the most of them. */
    Run<Basis> startBasis(Ideal ideal, int bound) {
        Run<Basis> run = algorithm.start(ideal, kind, bound, workers);
        if (run instanceof DegreeLadder ladder) {
            Iterator<Basis> candidates = newestFirst().stream()
                    .filter(other -> mayResume(ideal, other))
                    .flatMap(other -> other.basis.newest().stream())
                    .sorted(Comparator.comparingInt(
                                    (Basis basis) -> -basis.ideal().generators().size())
                            .thenComparingInt(b -> -b.extent().degree()))
                    .iterator();
            for (boolean resumed = false; !resumed && candidates.hasNext(); ) {
                resumed = ladder.resumeFrom(candidates.next());
            }
        }
        return run;
    }

    /** A resumed basis inherits what was divided by. That must not hang on which ideal of the file gets a core first. */
    private synchronized boolean mayResume(Ideal ideal, Computation other) {
        return ideal.algebra().field().parameters().isEmpty() || other.ideal.equals(ideal) || !inUse.contains(other);
    }

    /** Reuses the run that shares the most leading generators. */
    Run<SignatureBasis> startSignatures(Ideal ideal, ModuleOrder.Kind order, int bound) {
        if (algorithm == Algorithm.LABELLED) {
            return new LabelledGB(ideal, order, bound);
        }
        SigGB earlier = newestFirst().stream()
                .filter(other -> other.ideal.algebra().equals(ideal.algebra())
                        && other.signatureRun(order).isPresent())
                .max(Comparator.comparingLong(other -> sharedGenerators(other.ideal, ideal)))
                .flatMap(other -> other.signatureRun(order))
                .orElse(null);
        return algorithm == Algorithm.SIGNATURE
                ? new SigGB(ideal, order, bound, earlier)
                : new BatchedSigGB(ideal, order, bound, earlier, workers);
    }

    private static long sharedGenerators(Ideal a, Ideal b) {
        return IntStream.range(0, Math.min(a.generators().size(), b.generators().size()))
                .takeWhile(i -> a.generators().get(i).equals(b.generators().get(i)))
                .count();
    }
}
