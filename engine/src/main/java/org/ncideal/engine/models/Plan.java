package org.ncideal.engine.models;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.statements.Definition;
import org.ncideal.engine.statements.Operator;
import org.ncideal.engine.statements.Setting;
import org.ncideal.engine.statements.Type;

/**
 * An order in which to choose the matrices of a setting, with what follows each choice. Inverses are always computed.
 * Another witness is either computed, or is chosen like a variable: {@code p = q*z} then is an equation for p.
 */
final class Plan {
    /** It computes the definition, or else tests the equation. */
    record Test(@Nullable Definition definition, @Nullable Operator equation) {}

    /**
     * The choice of one matrix. The last stage has none, and the letter -1.
     *
     * @param spaces those that get their sizes here
     * @param linear the equations that can be solved for the letter, perhaps together with later ones
     * @param later the other letters that those have
     * @param tests those that can be made from here on
     */
    record Stage(int letter, List<Integer> spaces, List<Operator> linear, List<Integer> later, List<Test> tests) {}

    final List<Stage> stages = new ArrayList<>();

    private final Setting setting;
    private final List<Definition> uncomputed = new ArrayList<>();
    private final Map<Operator, BitSet> untested = new LinkedHashMap<>();
    private final BitSet known = new BitSet();
    private final BitSet sized = new BitSet();

    /** The predicate says which witnesses are computed. With a source of chance, the order is a random one. */
    Plan(
            Setting setting,
            Predicate<Definition> computed,
            @Nullable SplittableRandom random,
            Cancellation cancellation) {
        this.setting = setting;

        List<Integer> open = new ArrayList<>(setting.variables());
        for (Definition definition : setting.definitions()) {
            if (isUnique(definition) || computed.test(definition)) {
                uncomputed.add(definition);
            } else {
                definition.letters().forEach(open::add);
            }
        }
        collectEquations(cancellation);
        if (random != null) {
            Collections.shuffle(open, new Random(random.nextLong()));
        }
        boolean greedy = random != null && random.nextInt(4) > 0 && open.size() <= 64;
        boolean lookAhead = random != null && random.nextInt(3) == 0;
        while (!open.isEmpty()) {
            Integer letter = greedy ? Collections.max(open, Comparator.comparingDouble(this::progress)) : open.get(0);
            open.remove(letter);
            stages.add(stage(letter, lookAhead ? open : List.of(), cancellation));
        }
        List<Integer> unsized = IntStream.range(0, setting.spaces().size())
                .filter(space -> !sized.get(space))
                .boxed()
                .toList();
        stages.add(new Stage(
                -1,
                unsized,
                List.of(),
                List.of(),
                untested.keySet().stream()
                        .map(equation -> new Test(null, equation))
                        .toList()));
    }

    static boolean isUnique(Definition definition) {
        return definition.kind() == Definition.Kind.INVERSE || definition.kind() == Definition.Kind.PSEUDO_INVERSE;
    }

    /** One of each equation and its adjoint, and none that holds by the way in which its letters are computed. */
    private void collectEquations(Cancellation cancellation) {
        Set<Polynomial> seen = new HashSet<>();
        Consumer<Polynomial> see = p -> {
            seen.add(p.monic(cancellation));
            seen.add(
                    setting.algebra().involution()
                            ? p.adjoint().monic(cancellation)
                            : p.algebra().zero());
        };
        uncomputed.forEach(definition -> definition.relations().forEach(see));
        for (Operator assumption : setting.assumptions()) {
            cancellation.poll();
            // A constant stands for different equations on different spaces.
            if (assumption.polynomial().isConstant()
                    || !seen.contains(assumption.polynomial().monic(cancellation))) {
                see.accept(assumption.polynomial());
                BitSet letters = new BitSet();
                assumption.letters().forEach(letters::set);
                untested.put(assumption, letters);
            }
        }
    }

    /** How much nearer the letter brings the tests. Early tests cut the search short. */
    private double progress(int letter) {
        return untested.values().stream()
                .filter(letters -> setting.withAdjoint(letter).anyMatch(letters::get))
                .mapToDouble(letters -> Math.pow(0.25, (double)
                        letters.stream().filter(l -> !known.get(l)).count()))
                .max()
                .orElse(0);
    }

    /**
     * It may look ahead to some of the open letters: with E chosen, {@code E*F - F*E = H} restricts H, although F is not
     * chosen yet.
     */
    private Stage stage(int letter, List<Integer> open, Cancellation cancellation) {
        Type type = setting.types().get(letter);
        List<Integer> spaces = Stream.of(type.rows(), type.columns())
                .distinct()
                .filter(space -> !sized.get(space))
                .toList();
        spaces.forEach(sized::set);
        BitSet unknown = new BitSet();
        Stream.concat(Stream.of(letter), open.stream())
                .filter(l -> sized.get(setting.types().get(l).rows())
                        && sized.get(setting.types().get(l).columns()))
                .flatMapToInt(setting::withAdjoint)
                .forEach(unknown::set);
        List<Operator> linear = untested.keySet().stream()
                .filter(equation -> setting.withAdjoint(letter).anyMatch(requireNonNull(untested.get(equation))::get)
                        && equation.letters().allMatch(l -> known.get(l) || unknown.get(l))
                        && equation.polynomial().words().stream()
                                .allMatch(word ->
                                        word.letters().filter(unknown::get).count() <= 1))
                .toList();
        List<Integer> later = open.stream()
                .filter(l -> linear.stream()
                        .anyMatch(equation ->
                                setting.withAdjoint(l).anyMatch(requireNonNull(untested.get(equation))::get)))
                .toList();
        setting.withAdjoint(letter).forEach(known::set);
        return new Stage(letter, spaces, linear, later, dueTests(cancellation));
    }

    /** An equation without letters is left for the end, when all spaces have their sizes. */
    private boolean isDue(Operator equation) {
        BitSet letters = requireNonNull(untested.get(equation));
        return !letters.isEmpty() && letters.stream().allMatch(known::get);
    }

    private List<Test> dueTests(Cancellation cancellation) {
        List<Test> tests = new ArrayList<>();
        for (boolean more = true; more; ) {
            cancellation.poll();
            List<Operator> due = untested.keySet().stream().filter(this::isDue).toList();
            due.forEach(untested::remove);
            due.forEach(equation -> tests.add(new Test(null, equation)));
            Optional<Definition> next = uncomputed.stream()
                    .filter(definition -> definition.argumentLetters().allMatch(known::get)
                            && definition.arguments().stream()
                                    .flatMap(grid -> Stream.concat(grid.rows().stream(), grid.columns().stream()))
                                    .allMatch(sized::get))
                    .findFirst();
            next.ifPresent(definition -> {
                uncomputed.remove(definition);
                definition.letters().flatMap(setting::withAdjoint).forEach(known::set);
                tests.add(new Test(definition, null));
            });
            more = next.isPresent();
        }
        return tests;
    }

    /** Makes the tests of a stage, and gives the model what they compute. */
    static boolean passes(Stage stage, Model model, Matrix.Entries free, Cancellation cancellation) {
        for (Test test : stage.tests) {
            Definition definition = test.definition;
            if (definition == null) {
                if (!model.vanishes(requireNonNull(test.equation), cancellation)) {
                    return false;
                }
                continue;
            }
            List<Matrix> values = model.solve(definition, free, cancellation);
            if (values == null) {
                return false;
            }
            for (int k = 0; k < values.size(); k++) {
                model.set(definition.unknowns().get(k), values.get(k));
            }
        }
        return true;
    }

    /** The letters that are chosen. */
    List<Integer> letters() {
        return stages.stream().map(Stage::letter).filter(letter -> letter >= 0).toList();
    }

    /** The model with the sizes and the chosen matrices of another, if those satisfy the assumptions. */
    Optional<Model> replay(Model chosen, Cancellation cancellation) {
        Model model = new Model(setting);
        System.arraycopy(chosen.sizes, 0, model.sizes, 0, model.sizes.length);
        for (Stage stage : stages) {
            if (stage.letter >= 0) {
                model.set(stage.letter, chosen.get(stage.letter));
            }
            if (!passes(stage, model, (i, j) -> model.field().zero(), cancellation)) {
                return Optional.empty();
            }
        }
        return Optional.of(model);
    }
}
