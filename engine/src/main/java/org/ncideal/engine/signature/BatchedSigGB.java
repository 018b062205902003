package org.ncideal.engine.signature;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Multidegree;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.macaulay.Packing;
import org.ncideal.engine.macaulay.RowReducer;
import org.ncideal.engine.rewriting.Statistics;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Extent;
import org.ncideal.engine.run.Stopped;
import org.ncideal.engine.run.Workers;

/**
 * SigGB in the manner of F4, which the paper's conclusion asks for: all pairs of a stage are reduced together, by
 * linear algebra on all threads. It finds the same elements and syzygies as {@link SigGB}, whose state it works on.
 *
 * <p>A signature has no divisor in its own stage but itself, and an element has no proper multiple there. So the
 * criteria need only earlier stages, and are applied to all pairs at once. Those that pass form a {@link Block}, or one
 * for each multidegree. The outcomes then join the basis in turn.
 *
 * <p>Once a degree bound has cut off a pair of an inhomogeneous ideal, remainders depend on the choice of reducers.
 * From then on the stages are left to the plain run. So are those with very long words, and all after the element 1,
 * whose trivial syzygies lie in the stage of their other side.
 */
public final class BatchedSigGB implements SignatureRun {
    /** Fewer pairs than this are not worth waking a thread for. */
    private static final int MANY_PAIRS = 8;

    private final SigGB run;
    private final Workers workers;
    private final boolean multigraded;

    private EarlierRows rows;

    /** The stage under way, if it is batched. */
    private @Nullable Stage stage;

    private boolean inPlainStage;

    /** Takes from an earlier run, on other generators or to another degree, each reduction that still holds. */
    public BatchedSigGB(Ideal ideal, ModuleOrder.Kind kind, int bound, @Nullable SigGB earlierRun, Workers workers) {
        this.run = new SigGB(ideal, kind, bound, earlierRun, workers);
        this.workers = workers;
        this.rows = new EarlierRows(run.elements);
        this.multigraded = run.homogeneous && Multidegree.grades(ideal);
    }

    @Override
    public Optional<SigGB> reusable() {
        return Optional.of(run);
    }

    private final class Stage {
        final int number;
        final List<Block.Tools> tools = new ArrayList<>();
        final List<Block> blocks = new ArrayList<>();
        final Statistics discarded = new Statistics();

        /** How many blocks, and how many lines of the next one, have joined the basis. */
        int joinedBlocks;

        int joinedLines;
        boolean eliminated;

        Stage(int number, List<SPair> pairs, Packing packing, Cancellation cancellation) {
            this.number = number;
            for (int worker = 0; worker < workers.threads(); worker++) {
                tools.add(new Block.Tools(
                        worker,
                        run.criteria.fork(),
                        new RowReducer(run.elements.ideal.algebra().field(), packing)));
            }
            Statistics.@Nullable Criterion[] criteria = new Statistics.Criterion[pairs.size()];
            workers.forEach(criteria.length, criteria.length >= 32 * MANY_PAIRS, (worker, i) -> {
                cancellation.poll();
                criteria[i] = tools.get(worker).criteria.discard(pairs.get(i));
            });
            Map<Long, List<SPair>> groups = new TreeMap<>();
            for (int i = 0; i < criteria.length; i++) {
                if (criteria[i] != null) {
                    discarded.discarded(criteria[i], 1);
                } else {
                    cancellation.poll();
                    long group = multigraded ? Multidegree.of(leadingWord(pairs.get(i))) : 0;
                    groups.computeIfAbsent(group, first -> new ArrayList<>()).add(pairs.get(i));
                }
            }
            groups.values().forEach(group -> blocks.add(new Block(run, rows, group)));
            blocks.sort(Comparator.comparingInt(block -> -block.size()));
        }

        /** A block that is more than one thread's share gets all of them. The others get one each. */
        void eliminate(Cancellation cancellation) {
            long total = blocks.stream().mapToLong(Block::size).sum();
            List<Block> small = new ArrayList<>();
            for (Block block : blocks) {
                if ((long) block.size() * workers.threads() > total && block.size() >= MANY_PAIRS) {
                    block.eliminate(tools, workers, cancellation);
                } else {
                    small.add(block);
                }
            }
            workers.forEach(
                    small.size(),
                    total >= MANY_PAIRS,
                    (worker, i) -> small.get(i).eliminate(List.of(tools.get(worker)), workers, cancellation));
            // The tables make rows long, which only pays where the quotient is small beside the free algebra.
            if (run.homogeneous
                    && run.elements.order.kind() == ModuleOrder.Kind.END
                    && tools.stream().anyMatch(own -> own.reducer.metMostlyReducibleWords())) {
                useTables();
            }
            tools.clear();
            eliminated = true;
        }

        void join(Cancellation cancellation) {
            for (; joinedBlocks < blocks.size(); joinedBlocks++, joinedLines = 0) {
                Block block = blocks.get(joinedBlocks);
                for (; joinedLines < block.settled.size(); joinedLines++) {
                    cancellation.poll();
                    run.pending.catchUp(-1, cancellation);
                    Block.Line line = block.settled.get(joinedLines);
                    Polynomial monic = requireNonNull(line.polynomial);
                    if (!monic.isZero()) {
                        rows.add(requireNonNull(line.row));
                    }
                    run.accept(new Outcome(line.pair, monic, requireNonNull(line.scale), run.elements.size(), true));
                }
                run.statistics.add(block.statistics);
            }
            run.pending.catchUp(-1, cancellation);
            run.pending.removeAll(number);
            run.statistics.add(discarded);
            run.endStage(number);
        }
    }

    void useTables() {
        rows.useTables(workers.threads());
    }

    private Word leadingWord(SPair pair) {
        if (!pair.isGenerator()) {
            return pair.word();
        }
        Polynomial generator = run.elements.start(pair);
        return generator.isZero() ? Word.EMPTY : generator.leadingWord();
    }

    @Override
    public void advance(Cancellation cancellation) {
        cancellation.poll();
        if (stage == null && !inPlainStage) {
            boolean containsOne = run.elements.rules.index().occursIn(Word.EMPTY);
            stage = run.hasSkipped() || containsOne ? null : nextStage(cancellation);
            inPlainStage = stage == null;
        }
        Stage current = stage;
        if (current == null) {
            run.advance(cancellation);
        } else {
            while (!current.eliminated) {
                eliminateWithinMemory(current, cancellation);
            }
            current.join(cancellation);
        }
        stage = null;
        inPlainStage = false;
    }

    private void eliminateWithinMemory(Stage current, Cancellation cancellation) {
        try {
            current.eliminate(cancellation);
        } catch (Stopped stopped) {
            if (stopped.reason() != Stopped.Reason.MEMORY || !rows.dropTables()) {
                throw stopped;
            }
        } catch (OutOfMemoryError full) {
            // That leaves room to read out the result so far.
            rows.dropTables();
            throw full;
        }
    }

    /** Null if it is left to the plain run. */
    private @Nullable Stage nextStage(Cancellation cancellation) {
        int number = run.pending.nextStage();
        List<SPair> pairs = run.pending.all(number, cancellation);
        MonomialOrder order = run.elements.ideal.algebra().order();
        int highest = run.homogeneous
                ? number
                : pairs.stream()
                        .mapToInt(pair -> order.degree(leadingWord(pair)))
                        .max()
                        .orElse(0);
        Optional<Packing> packing = Packing.of(order, highest, run.homogeneous);
        if (highest > run.bound || packing.isEmpty() || pairs.isEmpty() || run.elements.ideal.hasVertices()) {
            return null;
        }
        rows.catchUp(number < run.bound || !multigraded, cancellation);
        return new Stage(number, pairs, packing.get(), cancellation);
    }

    @Override
    public boolean isFinished() {
        return run.isFinished();
    }

    @Override
    public Extent extent() {
        return run.extent();
    }

    @Override
    public List<Polynomial> polynomials() {
        return run.polynomials();
    }

    @Override
    public SignatureBasis result(Cancellation cancellation) {
        return run.result(cancellation);
    }

    @Override
    public void dropCaches() {
        run.dropCaches();
        if (stage == null) {
            rows = new EarlierRows(run.elements);
        } else {
            stage.tools.forEach(tools -> tools.reducer.forget());
        }
    }
}
