package org.ncideal.engine.tables;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Multidegree;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.scalars.Divisors;
import org.ncideal.engine.scalars.Point;
import org.ncideal.engine.scalars.Scalar;

/**
 * The first steps of Anick's resolution for a homogeneous basis, at a point, in tables of normal forms.
 *
 * <p>Each letter x and each element g has a {@linkplain WordTable#tag tag}, written [x] and [g]. For an element {@code
 * g = x*u - y*v} there is the rule {@code [x]*u = [y]*v + [g]}, so reducing a tagged word leaves a trace of the elements
 * that were used at its left end. An overlap {@code x*u*t} thus gives a syzygy, whose leading term {@code [g]*t} is called
 * a chain. Syzygies are rules too. Their own overlaps with the elements leave only syzygies, and a chain that leads one of
 * those belongs to a redundant overlap.
 *
 * <p>Each degree has two passes. The first keeps only the chains of that degree, which is enough to see the leading
 * terms. The second finds all its syzygies in full, and waits until a higher degree is asked for. After a stop, either
 * goes on from where it was.
 */
final class SyzygyTables {
    /** Its {@code head} is {@code [x]*u}. In its own degree only the trace [g] counts; later, the {@code whole} rule. */
    private record Element(Word leading, int tag, int head, Row whole) {}

    /** The work in one degree, or one multidegree. All numbers are those of tagged words. */
    private static final class Block {
        /** The overlaps {@code [x]*u*t}, and beside each its chain. */
        final IntList overlaps = new IntArrayList();

        final IntList chains = new IntArrayList();

        /** The words whose S-polynomials this pass reduces, of which {@code done} are. */
        IntList pairs = new IntArrayList();

        int done;

        /** Those that did not reduce to 0. */
        final IntList useful = new IntArrayList();

        Int2ObjectOpenHashMap<Row> pivots = new Int2ObjectOpenHashMap<>();
    }

    /** In the units of {@link Row#cost}. */
    private static final int LOOKUP_COST = 8;

    private final Point point;
    private final boolean multigraded;
    private final Workers workers;
    private final WordTable table;
    private final List<TableReducer> reducers;
    private final Echelon echelon;
    private final int[] letterTags;
    private final TaggedOverlaps leadingWords;
    private final List<Element> elements = new ArrayList<>();
    private final IntList chains = new IntArrayList();

    /** The degree under way. */
    private int degree;

    private final Deque<Block> firstPass = new ArrayDeque<>();
    private final Deque<Block> secondPass = new ArrayDeque<>();
    private Set<Word> redundant = new HashSet<>();

    SyzygyTables(MonomialOrder order, Point point, boolean multigraded, Workers workers) {
        this.point = point;
        this.multigraded = multigraded;
        this.workers = workers;
        this.table = new WordTable(order);
        Divisors none = new Divisors(point.residues());
        this.reducers = TableReducer.forAll(workers.threads(), table, point.residues(), none.known(), null);
        this.echelon = new Echelon(table::compare, workers, reducers, none);
        this.leadingWords = new TaggedOverlaps(table, order);
        this.letterTags = new int[order.letters()];
        for (int letter = 0; letter < letterTags.length; letter++) {
            letterTags[letter] = table.tag(table.append(WordTable.EMPTY, letter));
        }
    }

    /**
     * As {@link SyzygyCriterion#redundant}, or empty if the basis is not defined at the point. Once all its work so far
     * has cost more than the allowance, it returns what it has.
     */
    Optional<Set<Word>> redundant(List<Polynomial> basis, int wanted, long allowance, Cancellation cancellation) {
        if (wanted < degree) {
            throw new IllegalArgumentException("the degree fell from " + degree + " to " + wanted);
        }
        while ((degree < wanted || !firstPass.isEmpty()) && cost() <= allowance) {
            cancellation.poll();
            if (!firstPass.isEmpty()) {
                if (eliminate(firstPass.element(), Integer.MAX_VALUE, allowance, cancellation)) {
                    secondPass.add(endFirstPass(firstPass.element()));
                    firstPass.remove();
                }
            } else if (elements.size() < basis.size()
                    && basis.get(elements.size()).degree() <= degree) {
                if (!add(basis.get(elements.size()), cancellation)) {
                    return Optional.empty();
                }
            } else if (!secondPass.isEmpty()) {
                // The words with a tagged letter would all cancel, so their coefficients are not computed.
                int lastLetterTag = table.first(letterTags[letterTags.length - 1]);
                if (eliminate(secondPass.element(), lastLetterTag, allowance, cancellation)) {
                    endSecondPass(secondPass.remove());
                }
            } else {
                nextDegree(cancellation);
            }
        }
        return Optional.of(degree == wanted ? redundant : Set.of());
    }

    long cost() {
        long cost = 0;
        for (TableReducer reducer : reducers) {
            cost += reducer.arithmeticCost + LOOKUP_COST * reducer.lookups;
        }
        return cost;
    }

    private boolean add(Polynomial g, Cancellation cancellation) {
        IntList words = new IntArrayList();
        IntList tagged = new IntArrayList();
        List<Scalar> values = new ArrayList<>();
        for (int i = 1; i < g.size(); i++) {
            cancellation.poll();
            Scalar value = point.value(g.coefficient(i));
            if (value == null) {
                return false;
            }
            if (!value.isZero()) {
                words.add(table.number(g.word(i)));
                tagged.add(withFirstLetterTagged(g.word(i)));
                values.add(value.negate());
            }
        }
        int leading = table.number(g.leadingWord());
        table.setEntry(leading, row(words, values, cancellation));
        int tag = table.tag(leading);
        tagged.add(tag);
        values.add(point.residues().one());
        int head = withFirstLetterTagged(g.leadingWord());
        table.setEntry(head, justTheWord(tag, cancellation));
        elements.add(new Element(g.leadingWord(), tag, head, row(tagged, values, cancellation)));
        leadingWords.add(g.leadingWord());
        return true;
    }

    private int withFirstLetterTagged(Word word) {
        return table.append(letterTags[word.letter(0)], word, 1, word.length());
    }

    private Row row(IntList words, List<Scalar> values, Cancellation cancellation) {
        return reducers.get(0).arithmetic.row(words.toIntArray(), values.toArray(new Scalar[0]), cancellation);
    }

    private Row justTheWord(int word, Cancellation cancellation) {
        return row(IntList.of(word), List.of(point.residues().one()), cancellation);
    }

    private void nextDegree(Cancellation cancellation) {
        Map<Long, Block> blocks = new LinkedHashMap<>();
        for (Element element : elements) {
            table.setEntry(element.head, element.whole);
            for (int overlap : overlapsOf(element.head, cancellation)) {
                Word spelled = table.word(overlap);
                Block block = blocks.computeIfAbsent(multidegree(overlap), unseen -> new Block());
                block.overlaps.add(overlap);
                block.chains.add(table.append(element.tag, spelled, element.leading.length(), spelled.length()));
            }
        }
        for (int chain : chains) {
            for (int overlap : overlapsOf(chain, cancellation)) {
                Block block = blocks.get(multidegree(overlap));
                if (block != null) {
                    block.pairs.add(overlap);
                }
            }
        }
        for (Block block : blocks.values()) {
            // That keeps them in the rows of the first pass, which ignores normal words.
            block.chains.forEach(chain -> table.setEntry(chain, justTheWord(chain, cancellation)));
        }
        firstPass.addAll(blocks.values());
        redundant = new HashSet<>();
        degree++;
    }

    private long multidegree(int word) {
        return multigraded ? Multidegree.of(table.word(word)) : 0;
    }

    /** The minimal overlaps in the next degree of a tagged leading word with those of the elements. */
    private IntList overlapsOf(int tagged, Cancellation cancellation) {
        IntList found = new IntArrayList();
        leadingWords.collect(tagged, degree + 1, found, cancellation);
        return found;
    }

    /** Returns the work for the second pass: the pairs that counted, and the overlaps that are needed. */
    private Block endFirstPass(Block block) {
        Block next = new Block();
        next.chains.addAll(block.chains);
        next.pairs = block.useful;
        for (int i = 0; i < block.chains.size(); i++) {
            int chain = block.chains.getInt(i);
            table.setEntry(chain, WordTable.NORMAL);
            if (block.pivots.containsKey(chain)) {
                redundant.add(table.word(chain));
            } else {
                next.pairs.add(block.overlaps.getInt(i));
            }
        }
        return next;
    }

    private void endSecondPass(Block block) {
        if (block.pivots.size() != block.chains.size() || !block.pivots.keySet().containsAll(block.chains)) {
            throw new IllegalStateException("the syzygies of degree " + degree + " do not match the overlaps");
        }
        chains.addAll(block.chains);
    }

    /**
     * Makes rules of the S-polynomials, until every chain has one. Taking the smallest first keeps the rows short. Returns
     * false if the allowance ends before that.
     */
    private boolean eliminate(Block block, int lastIgnoredTag, long allowance, Cancellation cancellation) {
        reducers.forEach(reducer -> reducer.ignoreNormalWords(degree, lastIgnoredTag));
        if (block.done == 0) {
            int[] ascending = block.pairs.toIntArray();
            IntArrays.quickSort(ascending, (a, b) -> {
                cancellation.poll();
                return table.compare(a, b);
            });
            block.pairs = IntArrayList.wrap(ascending);
        }
        while (block.done < block.pairs.size() && block.pivots.size() < block.chains.size()) {
            if (cost() > allowance) {
                return false;
            }
            Row[] rows = new Row[Math.min(block.pairs.size() - block.done, workers.threads() + block.done / 16)];
            workers.forEach(rows.length, true, (worker, i) -> {
                TableReducer reducer = reducers.get(worker);
                int pair = block.pairs.getInt(block.done + i);
                Row row = reducer.sPolynomial(table.prefix(pair), table.last(pair), cancellation);
                rows[i] = reducer.substitute(row, block.pivots, cancellation);
            });
            block.pivots = echelon.extend(block.pivots, rows.clone(), cancellation);
            block.pivots.forEach(table::setEntry);
            for (Row row : rows) {
                if (row.size() > 0) {
                    block.useful.add(block.pairs.getInt(block.done));
                }
                block.done++;
            }
        }
        reducers.forEach(TableReducer::freeTransient);
        return true;
    }
}
