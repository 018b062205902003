package org.ncideal.engine.models;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.engine.statements.Definition;
import org.ncideal.engine.statements.Goal;
import org.ncideal.engine.statements.Grid;
import org.ncideal.engine.statements.Operator;
import org.ncideal.engine.statements.Setting;
import org.ncideal.engine.statements.Type;

/**
 * The checker of counterexamples: exact matrices that satisfy every assumption of a setting, and for which a goal fails.
 * It can only be made by {@link #check}, which shares no code with the search.
 */
public final class Counterexample {
    private final Setting setting;
    private final List<Integer> sizes;
    private final Map<Integer, Table> values = new HashMap<>();

    private Counterexample(Setting setting, List<Integer> sizes) {
        this.setting = setting;
        this.sizes = List.copyOf(sizes);
    }

    /**
     * Empty unless the matrices are one.
     *
     * @param sizes of the spaces
     * @param matrices for the variables and the defined letters, as lists of rows. For complex matrices, the z of {@code
     *     p = z'*z} may be left out, since it may need square roots; p is then tested for being positive.
     */
    public static Optional<Counterexample> check(
            Setting setting,
            Goal goal,
            List<Integer> sizes,
            Map<Integer, List<List<Scalar>>> matrices,
            Cancellation cancellation) {
        Counterexample candidate = new Counterexample(setting, sizes);
        return Optional.of(candidate)
                .filter(c -> c.take(matrices) && c.meetsAssumptions(cancellation) && c.breaks(goal, cancellation));
    }

    private boolean take(Map<Integer, List<List<Scalar>>> matrices) {
        for (Map.Entry<Integer, List<List<Scalar>>> given : matrices.entrySet()) {
            int letter = given.getKey();
            Type type = setting.types().get(letter);
            int columns = sizes.get(type.columns());
            if (given.getValue().size() != sizes.get(type.rows())
                    || given.getValue().stream().anyMatch(row -> row.size() != columns)) {
                return false;
            }
            Table table = new Table(field(), given.getValue(), columns);
            values.put(letter, table);
            if (setting.algebra().involution()) {
                values.put(setting.algebra().adjoint(letter), table.adjoint());
            }
        }
        return true;
    }

    private boolean meetsAssumptions(Cancellation cancellation) {
        List<Polynomial> solvable = new ArrayList<>();
        for (Definition definition : setting.definitions()) {
            if (definition.letters().noneMatch(values::containsKey)
                    && definition.kind() == Definition.Kind.FACTOR
                    && setting.complex()
                    && definition.argumentLetters().allMatch(values::containsKey)
                    && evaluate(definition.first(), cancellation)
                            .isPositive(cancellation)
                            .orElse(false)) {
                definition.relations().forEach(relation -> solvable.addAll(List.of(relation, relation.adjoint())));
            }
        }
        return setting.assumptions().stream()
                .allMatch(assumption -> assumption.letters().allMatch(values::containsKey)
                        ? onEachSpace(assumption)
                                .allMatch(one ->
                                        evaluate(one, values, cancellation).isZero())
                        : solvable.stream().anyMatch(assumption.polynomial()::isProportionalTo));
    }

    private Stream<Operator> onEachSpace(Operator operator) {
        return operator.type().isDefinite()
                ? Stream.of(operator)
                : IntStream.range(0, sizes.size()).mapToObj(s -> new Operator(operator.polynomial(), Type.on(s)));
    }

    private boolean breaks(Goal goal, Cancellation cancellation) {
        if (!goal.equations().stream()
                .flatMapToInt(Operator::letters)
                .allMatch(letter -> goal.isUnknown(letter) || values.containsKey(letter))) {
            return false;
        } else if (goal.is(Definition.Kind.FACTOR)) {
            Table p = evaluate(requireNonNull(goal.definition()).first(), cancellation);
            // Signs mean something only among the complex numbers.
            return !p.equals(p.adjoint())
                    || ((setting.complex() || field().equals(Field.QQ))
                            && !p.isPositive(cancellation).orElse(true));
        }
        return linearEquationsFail(goal, cancellation);
    }

    /**
     * Whether already the equations that are linear in the unknowns have no solution, over any larger field. An unknown and
     * its adjoint count as independent, which can only add solutions. The equations' adjoints make up for that.
     */
    private boolean linearEquationsFail(Goal goal, Cancellation cancellation) {
        boolean involution = setting.algebra().involution();
        List<Operator> linear = goal.equations().stream()
                .filter(goal::isLinear)
                // It is not clear which space an equation between scalars is about, so it must fail on all.
                .filter(equation -> equation.type().isDefinite() || !sizes.contains(0))
                .flatMap(equation -> involution ? Stream.of(equation, equation.adjoint()) : Stream.of(equation))
                .flatMap(this::onEachSpace)
                .toList();
        Map<Integer, Table> zeros = new HashMap<>();
        for (int k = 0; k < goal.unknowns().size(); k++) {
            Type type = goal.unknowns().get(k);
            Table zero = Table.scalar(field(), field().zero(), sizes.get(type.rows()), sizes.get(type.columns()));
            zeros.put(goal.letterOf(k), zero);
            if (involution) {
                zeros.put(goal.letterOf(k) + 1, zero.adjoint());
            }
        }
        Map<Integer, Table> point = new HashMap<>(values);
        point.putAll(zeros);
        // The values are an affine function of the unknown entries. It has a zero just if its value at 0 is a
        // combination of the changes that the single entries make.
        List<Scalar> atZero = entries(linear, point, cancellation);
        List<List<Scalar>> changes = new ArrayList<>();
        zeros.forEach((letter, zero) -> {
            for (Table unit : zero.units()) {
                point.put(letter, unit);
                List<Scalar> atUnit = entries(linear, point, cancellation);
                changes.add(IntStream.range(0, atZero.size())
                        .mapToObj(i -> atUnit.get(i).plus(atZero.get(i).negate()))
                        .toList());
            }
            point.put(letter, zero);
        });
        int rank = new Table(field(), changes, atZero.size()).rank(cancellation);
        changes.add(atZero);
        return new Table(field(), changes, atZero.size()).rank(cancellation) > rank;
    }

    private List<Scalar> entries(List<Operator> equations, Map<Integer, Table> point, Cancellation cancellation) {
        return equations.stream()
                .flatMap(equation -> evaluate(equation, point, cancellation).rows().stream())
                .flatMap(List::stream)
                .toList();
    }

    private Table evaluate(Operator operator, Map<Integer, Table> point, Cancellation cancellation) {
        int rows = sizes.get(operator.type().rows());
        Table sum = Table.scalar(
                field(), field().zero(), rows, sizes.get(operator.type().columns()));
        Polynomial polynomial = operator.polynomial();
        for (int i = 0; i < polynomial.size(); i++) {
            Table product = Table.scalar(field(), polynomial.coefficient(i), rows, rows);
            for (int letter : polynomial.word(i).letters().toArray()) {
                cancellation.poll();
                product = product.times(requireNonNull(point.get(letter)));
            }
            sum = sum.plus(product);
        }
        return sum;
    }

    private Table evaluate(Grid grid, Cancellation cancellation) {
        List<Table> blocks = grid.operators().stream()
                .map(entry -> evaluate(entry, values, cancellation))
                .toList();
        int width = grid.columns().size();
        List<List<Scalar>> rows = new ArrayList<>();
        for (int first = 0; first < blocks.size(); first += width) {
            for (int i = 0; i < blocks.get(first).rows().size(); i++) {
                List<Scalar> row = new ArrayList<>();
                for (Table block : blocks.subList(first, first + width)) {
                    row.addAll(block.rows().get(i));
                }
                rows.add(row);
            }
        }
        return new Table(
                field(), rows, grid.columns().stream().mapToInt(sizes::get).sum());
    }

    private Field field() {
        return setting.algebra().field();
    }

    /** Of the spaces. */
    public List<Integer> sizes() {
        return sizes;
    }

    /** The rows of any map in the setting's letters. Empty if one of those was left out. */
    public Optional<List<List<Scalar>>> valueOf(Grid map, Cancellation cancellation) {
        return map.letters().allMatch(values::containsKey)
                ? Optional.of(evaluate(map, cancellation).rows())
                : Optional.empty();
    }
}
