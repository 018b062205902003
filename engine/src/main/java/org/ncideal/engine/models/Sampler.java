package org.ncideal.engine.models;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Rational;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.engine.statements.Definition;
import org.ncideal.engine.statements.Operator;
import org.ncideal.engine.statements.Setting;
import org.ncideal.engine.statements.Type;

/**
 * Draws random models of a setting. The same seed gives the same ones.
 *
 * <p>Each <em>walk</em> has its own plan, sizes and kind of entries, since no one choice suits all statements. Small sizes
 * come first, and larger ones get a share of the walks as those go on. Shapes that pass a letter's tests are drawn more often.
 */
public final class Sampler {
    /** A stage is tried this often before the walk backs up. */
    private static final int TRIES = 6;

    private static final int WALKS_PER_PLAN = 8;
    private static final int LARGEST_SIZE = 16;

    private final Setting setting;
    private final Field field;
    private final Predicate<Definition> computable;
    private final SplittableRandom random;

    /** Entries beyond 0, 1 and -1: small numbers, and those that the field and the assumptions have. */
    private final List<Scalar> rarities = new ArrayList<>();

    /** For some letters, an assumption in that letter alone. */
    private final Map<Integer, Polynomial> minimal = new HashMap<>();

    /** How often a shape was tried for a letter, and how often it passed without being 0. */
    private static final class Score {
        long tried;
        long passed;
    }

    private final Map<Integer, Map<Shapes.Shape, Score>> scores = new HashMap<>();

    /** Whether each assumption says that two words are equal, and some word is 1. */
    private final boolean binomial;

    private @Nullable Plan plan;
    private long walks;

    /** The predicate says which witnesses need not be chosen. */
    Sampler(Setting setting, Predicate<Definition> computable, long seed) {
        this.setting = setting;
        this.field = setting.algebra().field();
        this.computable = computable;
        this.random = new SplittableRandom(seed);
        Set<Scalar> seen = new LinkedHashSet<>(List.of(field.of(2), field.of(-2), field.of(3)));
        if (field.characteristic() == 0) {
            seen.add(field.of(Rational.of(1, 2)));
        }
        IntStream.range(0, field.numbers().size()).mapToObj(field::number).forEach(seen::add);
        IntStream.range(0, field.parameters().size()).mapToObj(field::parameter).forEach(seen::add);
        for (Operator assumption : setting.assumptions()) {
            assumption
                    .polynomial()
                    .coefficients()
                    .filter(c -> c.bits() < 64)
                    .limit(8)
                    .forEach(c -> seen.addAll(List.of(c, c.negate())));
            if (assumption.letters().distinct().count() == 1) {
                minimal.putIfAbsent(assumption.polynomial().leadingWord().letter(0), assumption.polynomial());
            }
        }
        rarities.addAll(seen);
        List<Polynomial> all =
                setting.assumptions().stream().map(Operator::polynomial).toList();
        this.binomial = all.stream()
                        .allMatch(p -> p.size() == 2
                                && p.coefficient(0).plus(p.coefficient(1)).isZero())
                && all.stream().anyMatch(p -> p.word(1).isEmpty());
    }

    /** For models in which every letter has a value. */
    public static Sampler of(Setting setting) {
        return new Sampler(setting, definition -> definition.kind() != Definition.Kind.FACTOR, 1);
    }

    /** The model that one walk ends at, if any. Its spaces are mostly small. */
    public Optional<Model> walk(Cancellation cancellation) {
        // After w walks, sizes reach about log2(w) - 2. The larger cost more, and are drawn less often.
        // Permutations are cheap, and a group may need many points.
        int reach = Math.max(1, Math.min(LARGEST_SIZE, (binomial ? 64 : 61) - Long.numberOfLeadingZeros(walks + 1)));
        int largest = Math.min(reach, 2);
        while (largest < reach && random.nextInt(5) < (binomial ? 4 : 3)) {
            largest++;
        }
        int bound = largest;
        int least =
                setting.spaces().size() == 1 ? bound : List.of(0, 1, 1, bound).get(random.nextInt(4));
        return walk(space -> least + random.nextInt(bound - least + 1), cancellation);
    }

    /** The same, with sizes from the function. */
    public Optional<Model> walk(IntUnaryOperator sizes, Cancellation cancellation) {
        if (plan == null || walks % WALKS_PER_PLAN == 0) {
            plan = new Plan(
                    setting, definition -> computable.test(definition) && random.nextInt(4) > 0, random, cancellation);
        }
        walks++;
        return new Walk(plan, sizes, cancellation).model();
    }

    private final class Walk {
        private final Plan plan;
        private final IntUnaryOperator sizes;
        private final Cancellation cancellation;
        private final Model model = new Model(setting);
        private final Shapes shapes;
        private final double density = List.of(0.2, 0.35, 0.5, 0.7, 0.9).get(random.nextInt(5));
        private final double negative = random.nextInt(3) == 0 ? 0 : 0.4;
        private final double rare = List.of(0.0, 0.0, 0.15, 0.5).get(random.nextInt(4));

        /** The pattern that all matrices of this walk have, or else a negative number. */
        private final int commonPattern = random.nextInt(-6, 4);

        /** Whether it sticks to permutations where it can. Those satisfy the relations of a group far more often. */
        private final boolean permuting = random.nextInt(8) < (binomial ? 7 : 1);

        Walk(Plan plan, IntUnaryOperator sizes, Cancellation cancellation) {
            this.plan = plan;
            this.sizes = sizes;
            this.cancellation = cancellation;
            this.shapes = new Shapes(field, random, this::entry, permuting, cancellation);
        }

        private Scalar entry() {
            if (random.nextDouble() >= density) {
                return field.zero();
            } else if (random.nextDouble() < rare) {
                return rarities.get(random.nextInt(rarities.size()));
            }
            return random.nextDouble() < negative ? field.one().negate() : field.one();
        }

        /** It ends at the first model, or when it has failed often. */
        Optional<Model> model() {
            int count = plan.stages.size();
            int[] failures = new int[count];
            for (int at = 0, left = 3 * TRIES * count; left > 0; left--) {
                cancellation.poll();
                if (take(plan.stages.get(at))) {
                    if (++at == count) {
                        return Optional.of(model);
                    }
                    failures[at] = 0;
                } else if (++failures[at] >= TRIES || plan.stages.get(at).letter() < 0) {
                    at = random.nextBoolean() ? Math.max(0, at - 1) : random.nextInt(at + 1);
                    failures[at] = 0;
                }
            }
            return Optional.empty();
        }

        private boolean take(Plan.Stage stage) {
            stage.spaces().forEach(space -> model.sizes[space] = sizes.applyAsInt(space));
            if (stage.letter() < 0) {
                return passes(stage);
            }
            Type type = setting.types().get(stage.letter());
            Supplier<Matrix> seeds = seeds(stage, type);
            if (seeds == null) {
                return false;
            }
            boolean square = model.size(type.rows()) == model.size(type.columns());
            Shapes.Shape shape = !permuting || !square || !stage.linear().isEmpty()
                    ? shape(stage.letter(), square)
                    : minimal.containsKey(stage.letter()) ? Shapes.Shape.ROOT : Shapes.Shape.PERMUTATION;
            Matrix value = shapes.make(shape, seeds, minimal.get(stage.letter()));
            model.set(stage.letter(), value);
            boolean passed = value != null && passes(stage);
            // Nearly everything holds for 1 by 1 matrices and for 0, so those teach nothing.
            if (model.size(type.rows()) * model.size(type.columns()) > 1) {
                Score score = score(stage.letter(), shape);
                score.tried++;
                score.passed += value != null && passed && !value.isZero() ? 1 : 0;
            }
            return passed;
        }

        private boolean passes(Plan.Stage stage) {
            return Plan.passes(stage, model, (i, j) -> entry(), cancellation);
        }

        private Score score(int letter, Shapes.Shape shape) {
            return scores.computeIfAbsent(letter, first -> new EnumMap<>(Shapes.Shape.class))
                    .computeIfAbsent(shape, first -> new Score());
        }

        private Shapes.Shape shape(int letter, boolean square) {
            Shapes.Shape chosen = Shapes.Shape.SEED;
            double total = 0;
            for (Shapes.Shape shape : Shapes.Shape.values()) {
                if (square || !shape.needsSquare()) {
                    Score score = score(letter, shape);
                    double weight = shape.weight * (0.01 + (score.passed + 1.0) / (score.tried + 2.0));
                    total += weight;
                    chosen = random.nextDouble() * total < weight ? shape : chosen;
                }
            }
            return chosen;
        }

        /** Null if the linear equations have no solution with the pattern that was drawn. */
        private @Nullable Supplier<Matrix> seeds(Plan.Stage stage, Type type) {
            int rows = model.size(type.rows());
            int columns = model.size(type.columns());
            LinearSystem.Pattern pattern = pattern(
                    commonPattern >= 0 && random.nextInt(8) > 0 ? commonPattern : random.nextInt(-12, 4),
                    Math.max(rows, columns));
            if (stage.linear().isEmpty()) {
                return () -> Matrix.of(field, rows, columns, (i, j) -> pattern.allows(i, j) ? entry() : field.zero());
            }
            // The last unknowns are the ones that stay free, so this letter comes after the later ones.
            List<LinearSystem.Unknown> unknowns = new ArrayList<>();
            stage.later()
                    .forEach(letter -> unknowns.add(
                            new LinearSystem.Unknown(letter, setting.types().get(letter), (i, j) -> true)));
            unknowns.add(new LinearSystem.Unknown(stage.letter(), type, pattern));
            LinearSystem system = new LinearSystem(model, unknowns, stage.linear(), cancellation);
            return system.isSolvable() ? () -> system.solution(stage.letter(), type, this::entry) : null;
        }

        private LinearSystem.Pattern pattern(int kind, int size) {
            return switch (kind) {
                case 0 -> (i, j) -> i <= j;
                case 1 -> (i, j) -> i < j;
                case 2 -> random.nextBoolean() ? (i, j) -> i == j : (i, j) -> Math.abs(i - j) <= 1;
                case 3 -> {
                    int[] images = shapes.shuffled(size);
                    yield (i, j) -> images[j] == i;
                }
                default -> (i, j) -> true;
            };
        }
    }
}
