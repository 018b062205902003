package org.ncideal.engine.reasoning;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.models.Matrix;
import org.ncideal.engine.models.Model;
import org.ncideal.engine.models.Sampler;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Rational;
import org.ncideal.engine.statements.Grid;
import org.ncideal.engine.statements.Operator;
import org.ncideal.engine.statements.Setting;
import org.ncideal.engine.statements.Type;

/**
 * Random models of a setting, and what they suggest. A rule can only give what holds in all of them, so they show where to
 * look. They prove nothing.
 */
final class Evidence {
    private static final long PRIME = Integer.MAX_VALUE;

    /** A coefficient with a longer numerator or denominator is taken for an accident. */
    private static final long SMALL = 1_000;

    /** A quick test looks at no more models. */
    private static final int FEW = 12;

    private final Setting setting;
    private final Sampler sampler;
    private final SplittableRandom random = new SplittableRandom(0);
    private final List<Model> models = new ArrayList<>();

    /** The rational ones among the models, letter by letter and modulo the prime. */
    private final Map<Model, long[][][]> residues = new LinkedHashMap<>();

    Evidence(Setting setting) {
        this.setting = setting;
        this.sampler = Sampler.of(setting);
    }

    /** Looks for models until there are this many. */
    void gather(int count, Cancellation cancellation) {
        while (models.size() < count) {
            int largest = 2 + random.nextInt(models.size() < 40 ? 2 : 3);
            sampler.walk(space -> setting.spaces().size() == 1 ? largest : 1 + random.nextInt(largest), cancellation)
                    .ifPresent(this::add);
        }
    }

    private void add(Model model) {
        models.add(model);
        long[][][] letters = new long[setting.types().size()][][];
        for (int letter = 0; letter < letters.length; letter++) {
            if (setting.types().get(letter).isDefinite()) {
                Matrix matrix = model.get(letter);
                letters[letter] = new long[matrix.rows()][matrix.columns()];
                for (int at = 0; at < matrix.rows() * matrix.columns(); at++) {
                    int i = at / matrix.columns();
                    int j = at % matrix.columns();
                    Rational entry = setting.algebra()
                            .field()
                            .asRational(matrix.at(i, j))
                            .orElse(null);
                    if (entry == null) {
                        return;
                    }
                    letters[letter][i][j] = residue(entry.numerator()) * inverse(residue(entry.denominator())) % PRIME;
                }
            }
        }
        residues.put(model, letters);
    }

    private static long residue(BigInteger integer) {
        return integer.mod(BigInteger.valueOf(PRIME)).longValue();
    }

    private static long inverse(long residue) {
        return residue <= 1
                ? residue
                : BigInteger.valueOf(residue)
                        .modInverse(BigInteger.valueOf(PRIME))
                        .longValue();
    }

    boolean mayVanish(Operator operator, Cancellation cancellation) {
        return models.stream().limit(FEW).allMatch(model -> model.vanishes(operator, cancellation));
    }

    boolean mayBeInvertible(Grid square, Cancellation cancellation) {
        return models.stream().limit(FEW).allMatch(model -> model.isInvertible(square, cancellation));
    }

    /** A basis of the combinations of these {@linkplain Theory#normalWords words} that are 0 in every model. */
    List<Operator> relationsAmong(List<Operator> words, Cancellation cancellation) {
        Map<Type, List<Integer>> byType = IntStream.range(0, words.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> words.get(i).type(), LinkedHashMap::new, Collectors.toList()));
        long[][] prints = fingerprints(
                words, 4 + byType.values().stream().mapToInt(List::size).max().orElse(0), cancellation);
        List<Operator> relations = new ArrayList<>();
        for (List<Integer> alike : byType.values()) {
            List<long[]> rows = new ArrayList<>();
            List<Integer> pivots = new ArrayList<>();
            for (int k = 0; k < alike.size(); k++) {
                // After the fingerprint, a row says which combination of the words it is.
                int length = prints[alike.get(k)].length;
                long[] row = Arrays.copyOf(prints[alike.get(k)], length + k + 1);
                row[length + k] = 1;
                for (int r = 0; r < rows.size(); r++) {
                    subtract(row, rows.get(r), pivots.get(r), cancellation);
                }
                int pivot = IntStream.range(0, row.length)
                        .filter(j -> row[j] != 0)
                        .findFirst()
                        .orElseThrow();
                if (pivot < length) {
                    long factor = inverse(row[pivot]);
                    rows.add(Arrays.stream(row).map(c -> c * factor % PRIME).toArray());
                    pivots.add(pivot);
                } else {
                    lift(Arrays.copyOfRange(row, length, row.length), i -> words.get(alike.get(i)))
                            .ifPresent(relations::add);
                }
            }
        }
        return relations;
    }

    private static void subtract(long[] row, long[] monic, int pivot, Cancellation cancellation) {
        long factor = PRIME - row[pivot];
        if (factor != PRIME) {
            cancellation.poll();
            for (int j = pivot; j < monic.length; j++) {
                // 2^31 is 1 modulo the prime.
                long sum = row[j] + factor * monic[j];
                sum = (sum & PRIME) + (sum >>> 31);
                sum = (sum & PRIME) + (sum >>> 31);
                row[j] = sum == PRIME ? 0 : sum;
            }
        }
    }

    /** What each word does to random vectors in all the models, folded to this length. */
    private long[][] fingerprints(List<Operator> words, int length, Cancellation cancellation) {
        Map<Operator, Integer> places = new HashMap<>();
        int[] tails = new int[words.size()];
        for (int i = 0; i < words.size(); i++) {
            Operator word = words.get(i);
            Word letters = word.polynomial().leadingWord();
            places.put(word, i);
            tails[i] = letters.isEmpty()
                    ? -1
                    : requireNonNull(places.get(new Operator(
                            setting.algebra().word(letters.from(1)),
                            new Type(
                                    setting.types().get(letters.letter(0)).columns(),
                                    word.type().columns()))));
        }
        long[][] prints = new long[words.size()][length];
        int[] offsets = new int[setting.spaces().size()];
        residues.forEach((model, letters) -> {
            for (int probe = 0; probe < 2; probe++) {
                long[][] images = new long[words.size()][];
                for (int i = 0; i < words.size(); i++) {
                    int space = words.get(i).type().rows();
                    images[i] = tails[i] < 0
                            ? random.longs(model.size(space), 0, PRIME).toArray()
                            : apply(
                                    letters[
                                            words.get(i)
                                                    .polynomial()
                                                    .leadingWord()
                                                    .letter(0)],
                                    images[tails[i]]);
                    for (int k = 0; k < images[i].length; k++) {
                        int slot = (offsets[space] + k) % length;
                        prints[i][slot] = (prints[i][slot] + images[i][k]) % PRIME;
                    }
                }
                cancellation.poll();
                Arrays.setAll(offsets, space -> offsets[space] + model.size(space));
            }
        });
        return prints;
    }

    private static long[] apply(long[][] matrix, long[] vector) {
        long[] image = new long[matrix.length];
        for (int i = 0; i < image.length; i++) {
            for (int j = 0; j < vector.length; j++) {
                image[i] = (image[i] + matrix[i][j] * vector[j]) % PRIME;
            }
        }
        return image;
    }

    /** The combination with small fractions as its coefficients, found by Euclid's algorithm. */
    private Optional<Operator> lift(long[] coefficients, IntFunction<Operator> words) {
        Polynomial.Sum sum = new Polynomial.Sum(setting.algebra());
        for (int i = 0; i < coefficients.length; i++) {
            long[] before = {PRIME, 0};
            long[] fraction = {coefficients[i], 1};
            while (fraction[0] > SMALL) {
                long quotient = before[0] / fraction[0];
                long[] next = {before[0] - quotient * fraction[0], before[1] - quotient * fraction[1]};
                before = fraction;
                fraction = next;
            }
            if (Math.abs(fraction[1]) > SMALL) {
                return Optional.empty();
            } else if (fraction[0] != 0) {
                sum.add(
                        setting.algebra().field().of(Rational.of(fraction[0], fraction[1])),
                        words.apply(i).polynomial().leadingWord());
            }
        }
        return Optional.of(words.apply(0).with(sum.polynomial()));
    }
}
