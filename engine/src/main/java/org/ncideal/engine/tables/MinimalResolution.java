package org.ncideal.engine.tables;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.scalars.Divisors;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Scalar;

/**
 * The minimal free resolution {@code ... -> F2 -> F1 -> F0} of a graded right module, a degree at a time, in tables of
 * normal forms. Only the number of generators in each place and degree comes out.
 *
 * <p>Each map {@code F(i+1) -> F(i)} is a {@link Level}, with a Gröbner basis of its image. A rule there says {@code [e]*u =
 * smaller terms + trace}, where [e] is a generator of F(i), and the trace is in the generators of F(i+1). An overlap with a
 * leading word of the algebra gives either a new rule, or a pure trace. Those traces generate the kernel (Schreyer), and go
 * to the next level. There, each that the rules do not reduce to 0 is a new generator. As the overlaps of a degree come
 * first, no generator is ever redundant, so nothing has to be cancelled afterwards, as it would in Anick's resolution.
 *
 * <p>A generator is a {@linkplain WordTable#tag tag} that counts as the leading word of its image. It has two: one for the
 * traces of its own level, and one for the next level. A run that was stopped cannot go on.
 */
public final class MinimalResolution {
    /** An element of F0: for some of its generators, what each is multiplied by. */
    public record Element(Map<Integer, Polynomial> coordinates) {}

    private static final class Level {
        /** The leading words of its rules that may have more overlaps. */
        IntList leading = new IntArrayList();

        /** The generators of F(i+1), by degree. */
        final SortedMap<Integer, Integer> generators = new TreeMap<>();
    }

    private final Field field;
    private final Workers workers;
    private final NormalForms normalForms;
    private final WordTable table;
    private final RowReader reader;
    private final List<TableReducer> reducers;
    private final TableReducer reducer;
    private final Echelon echelon;
    private final TaggedOverlaps leadingWords;
    private final int[] roots;
    private final List<Level> levels = new ArrayList<>(List.of(new Level()));

    /** From the letter of each tag of a trace, to that of the same generator in the next level. */
    private final Int2IntMap nextTags = new Int2IntOpenHashMap();

    private int degree;

    /** F0 has so many generators, all of degree 0. */
    public MinimalResolution(Algebra algebra, int rank, Divisors divisors, Workers workers) {
        this.field = algebra.field();
        this.workers = workers;
        this.normalForms = new NormalForms(algebra.order());
        this.table = normalForms.table;
        this.reader = new RowReader(algebra, table, divisors.known());
        this.reducers = TableReducer.forAll(workers.threads(), table, field, divisors.known(), null);
        this.reducer = reducers.get(0);
        this.echelon = new Echelon(this::compare, workers, reducers, divisors);
        this.leadingWords = new TaggedOverlaps(table, algebra.order());
        this.roots =
                IntStream.range(0, rank).map(root -> table.tag(WordTable.EMPTY)).toArray();
    }

    /** A trace is smaller than all else, so a row has only traces left once its image is 0. */
    private int compare(int a, int b) {
        int difference = Boolean.compare(isTrace(b), isTrace(a));
        difference = difference != 0 ? difference : table.compare(a, b);
        return difference != 0 ? difference : table.first(a) - table.first(b);
    }

    private boolean isTrace(int word) {
        return nextTags.containsKey(table.first(word));
    }

    /** The last one that is done. */
    public int degree() {
        return degree;
    }

    /** For F1, F2 and so on: the number of generators in each degree that has any. */
    public List<SortedMap<Integer, Integer>> generators() {
        return levels.stream()
                .<SortedMap<Integer, Integer>>map(level -> new TreeMap<>(level.generators))
                .filter(counts -> !counts.isEmpty())
                .toList();
    }

    /** Whether no overlap is left at any level. Only further relations of the module could then add to it. */
    public boolean isExhausted() {
        return levels.stream().allMatch(level -> level.leading.isEmpty());
    }

    /**
     * Does the next degree.
     *
     * @param elements those of the algebra's reduced basis in that degree
     * @param last whether that basis has none in a higher degree
     * @param relations those of the module in that degree. They need not be independent.
     */
    public void advance(List<Polynomial> elements, boolean last, List<Element> relations, Cancellation cancellation) {
        degree++;
        for (Polynomial element : elements) {
            normalForms.define(
                    table.number(element.leadingWord()),
                    reader.row(element.tail().negate(), cancellation));
            leadingWords.add(element.leadingWord());
        }
        normalForms.sweep(cancellation);
        List<Row> candidates =
                relations.stream().map(relation -> row(relation, cancellation)).toList();
        Int2ObjectOpenHashMap<Row> rules = new Int2ObjectOpenHashMap<>();
        for (int i = 0; i < levels.size() || !candidates.isEmpty(); i++) {
            cancellation.poll();
            if (i == levels.size()) {
                levels.add(new Level());
            }
            candidates = extend(levels.get(i), candidates, last, rules, cancellation);
        }
        rules.forEach(normalForms::define);
        normalForms.sweep(cancellation);
    }

    private Row row(Element element, Cancellation cancellation) {
        IntList tagged = new IntArrayList();
        List<Scalar> coefficients = new ArrayList<>();
        element.coordinates.forEach((root, polynomial) -> {
            polynomial.words().forEach(word -> tagged.add(table.append(roots[root], word, 0, word.length())));
            polynomial.coefficients().forEach(coefficients::add);
        });
        return reducer.arithmetic.row(tagged.toIntArray(), coefficients.toArray(new Scalar[0]), cancellation);
    }

    /** Adds the level's rules of this degree to the map, and returns the new elements of its kernel. */
    private List<Row> extend(
            Level level,
            List<Row> candidates,
            boolean last,
            Int2ObjectOpenHashMap<Row> rules,
            Cancellation cancellation) {
        IntList overlaps = overlaps(level, last, cancellation);
        Int2ObjectOpenHashMap<Row> pivots = echelon.extend(
                new Int2ObjectOpenHashMap<>(),
                rows(
                        overlaps.size(),
                        (own, i) -> own.sPolynomial(
                                table.prefix(overlaps.getInt(i)), table.last(overlaps.getInt(i)), cancellation)),
                cancellation);
        Int2ObjectOpenHashMap<Row> generators = echelon.extend(
                new Int2ObjectOpenHashMap<>(),
                rows(
                        candidates.size(),
                        (own, i) -> image(
                                own.substitute(
                                        own.normalForm(candidates.get(i), TableReducer.Side.NEITHER, 0, cancellation),
                                        pivots,
                                        cancellation),
                                own,
                                cancellation)),
                cancellation);
        List<Row> kernel = new ArrayList<>();
        for (int word : ascending(pivots, cancellation)) {
            rules.put(word, pivots.get(word));
            if (isTrace(word)) {
                kernel.add(inNextLevel(reducer.difference(word, null, pivots.get(word), cancellation)));
            } else {
                level.leading.add(word);
            }
        }
        for (int word : ascending(generators, cancellation)) {
            int trace = table.tag(word);
            nextTags.put(table.first(trace), table.first(table.tag(word)));
            Row alone = reducer.arithmetic.row(new int[] {trace}, new Scalar[] {field.one()}, cancellation);
            rules.put(word, reducer.difference(0, generators.get(word), alone, cancellation));
            level.leading.add(word);
            level.generators.merge(degree, 1, Integer::sum);
        }
        return kernel;
    }

    private Row[] rows(int count, BiFunction<TableReducer, Integer, Row> task) {
        Row[] rows = new Row[count];
        workers.forEach(count, count > 1, (worker, i) -> rows[i] = task.apply(reducers.get(worker), i));
        return rows;
    }

    /** Word numbers depend on the timing of threads, so the order must come from the words. */
    private int[] ascending(Int2ObjectOpenHashMap<Row> pivots, Cancellation cancellation) {
        int[] sorted = pivots.keySet().toIntArray();
        IntArrays.quickSort(sorted, (a, b) -> {
            cancellation.poll();
            return compare(a, b);
        });
        return sorted;
    }

    /** The row without its trace. */
    private Row image(Row row, TableReducer own, Cancellation cancellation) {
        Row zero = own.arithmetic.row(new int[0], new Scalar[0], cancellation);
        Int2ObjectOpenHashMap<Row> dropped = new Int2ObjectOpenHashMap<>();
        Arrays.stream(row.words).filter(this::isTrace).forEach(word -> dropped.put(word, zero));
        return own.substitute(row, dropped, cancellation);
    }

    private Row inNextLevel(Row trace) {
        return trace.withWords(Arrays.stream(trace.words)
                .map(word -> table.prepend(nextTags.get(table.first(word)), table.suffix(word)))
                .toArray());
    }

    /** The minimal overlaps in this degree. Once the algebra's basis is all there, words without more are dropped. */
    private IntList overlaps(Level level, boolean last, Cancellation cancellation) {
        IntList found = new IntArrayList();
        IntList open = new IntArrayList();
        for (int leading : level.leading) {
            if (leadingWords.collect(leading, degree, found, cancellation) || !last) {
                open.add(leading);
            }
        }
        level.leading = open;
        return found;
    }
}
