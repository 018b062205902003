package org.ncideal.engine.tables;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.parameters.KnownFactors;
import org.ncideal.engine.rewriting.WordIndex;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Scalar;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Each kernel beside its obvious version, so that their ratio comes from one run. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class KernelBenchmark {
    /** A combination of 100 rows of about 100 terms, among 1,000 words. */
    @State(Scope.Thread)
    public static class Rows {
        @Param({"GF(p)", "12 bits", "500 bits"})
        public String coefficients = "";

        @Param({"kernel", "boxed"})
        public String version = "";

        RowArithmetic arithmetic = new ScalarRows();
        final Row[] rows = new Row[100];
        Row weights = SmallRow.ZERO;

        @Setup
        public void fill() {
            Random random = new Random(1);
            Field field = coefficients.startsWith("GF") ? Field.of(Integer.MAX_VALUE, List.of()) : Field.QQ;
            int bits = coefficients.startsWith("12") ? 12 : 500;
            arithmetic = version.equals("kernel") ? RowArithmetic.of(field, new KnownFactors()) : new ScalarRows();
            Function<int[], Row> row = words -> arithmetic.row(
                    words,
                    Arrays.stream(words)
                            .mapToObj(word -> field.of(new BigInteger(bits, random).setBit(0)))
                            .toArray(Scalar[]::new),
                    () -> {});
            Arrays.setAll(
                    rows, i -> row.apply(random.ints(105, 0, 1000).distinct().toArray()));
            weights = row.apply(new int[rows.length]);
        }
    }

    /** 2,000 leading words, and a word of 40 letters to find them in. */
    @State(Scope.Thread)
    public static class Words {
        final Random random = new Random(1);
        final List<Word> leading = Stream.generate(
                        () -> Word.of(random.ints(14, 0, 3).toArray()))
                .limit(2000)
                .toList();
        final WordIndex index = new WordIndex(MonomialOrder.degreeLexicographic(3));
        final Word text = Word.of(random.ints(40, 0, 3).toArray());

        @Setup
        public void fill() {
            leading.forEach(index::add);
        }
    }

    @Benchmark
    public Object combine(Rows state) {
        return state.arithmetic.combine(state.weights, state.weights.words, state.rows, 1000, () -> {});
    }

    @Benchmark
    public boolean findReducerByAutomaton(Words state) {
        return state.index.occursIn(state.text);
    }

    @Benchmark
    public boolean findReducerByScanning(Words state) {
        return state.leading.stream().anyMatch(word -> word.occursIn(state.text));
    }
}
