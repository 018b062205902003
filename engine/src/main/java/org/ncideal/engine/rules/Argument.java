package org.ncideal.engine.rules;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Provisos;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.engine.statements.Definition;
import org.ncideal.engine.statements.Goal;
import org.ncideal.engine.statements.Grid;
import org.ncideal.engine.statements.Operator;
import org.ncideal.engine.statements.Setting;

/** A goal that is proved: values for its unknowns, and a fact for each equation at those. Only {@link #check} makes one. */
public final class Argument {
    private final Setting setting;
    private final List<Grid> witnesses;
    private final List<Fact> facts;
    private final List<Fact> steps;
    private final Set<Rule> rules = EnumSet.noneOf(Rule.class);

    private Argument(Setting setting, List<Grid> witnesses, List<Fact> facts, Cancellation cancellation) {
        this.setting = setting;
        this.witnesses = List.copyOf(witnesses);
        this.facts = List.copyOf(facts);
        this.steps = Facts.inOrder(facts, cancellation);
        steps.forEach(step -> step.reason().rule().ifPresent(rules::add));
    }

    /**
     * Empty unless the facts are the goal's equations at the witnesses.
     *
     * @param setting that of the goal, or one that {@link PseudoInverses} has made from it
     * @param witnesses one for each unknown of the goal's definition, or else for each of its unknowns
     */
    @SuppressWarnings("ReferenceEquality") // as in Fact
    public static Optional<Argument> check(
            Setting setting, Goal goal, List<Grid> witnesses, List<Fact> facts, Cancellation cancellation) {
        Goal posed = goal.in(setting.algebra());
        boolean fit =
                shapes(posed).equals(witnesses.stream().map(Argument::shape).toList());
        boolean root = !fit
                && setting.complex()
                && posed.is(Definition.Kind.FACTOR)
                && witnesses.size() == 1
                && witnesses.get(0).columns().equals(shapes(posed).get(0).get(1));
        if (!(fit || root)
                || !witnesses.stream()
                        .flatMap(grid -> grid.operators().stream())
                        .allMatch(setting::isMap)
                || facts.stream().anyMatch(fact -> fact.setting() != setting)
                || !equations(posed, witnesses, cancellation)
                        .equals(facts.stream().map(Fact::zero).toList())) {
            return Optional.empty();
        }
        Argument argument = new Argument(setting, witnesses, facts, cancellation);
        if (root) {
            argument.rules.add(Rule.SQUARE_ROOT);
        }
        if (argument.letters().anyMatch(goal::isUnknown)) {
            argument.rules.add(Rule.MOORE_PENROSE);
        }
        return Optional.of(argument);
    }

    /** The same with other proofs of its equations. Empty if a new letter in those might be an inverse that is not assumed. */
    @SuppressWarnings("ReferenceEquality") // as in Fact
    Optional<Argument> with(List<Fact> others, Cancellation cancellation) {
        if (others.stream().anyMatch(fact -> fact.setting() != setting)
                || !others.stream()
                        .map(Fact::zero)
                        .toList()
                        .equals(facts.stream().map(Fact::zero).toList())) {
            return Optional.empty();
        }
        Argument other = new Argument(setting, witnesses, others, cancellation);
        // These two are not the reasons of steps.
        Stream.of(Rule.SQUARE_ROOT, Rule.MOORE_PENROSE).filter(rules::contains).forEach(other.rules::add);
        Set<Integer> letters = letters().boxed().collect(Collectors.toSet());
        return Optional.of(other)
                .filter(one ->
                        rules.contains(Rule.MOORE_PENROSE) || one.letters().allMatch(letters::contains));
    }

    private static List<List<List<Integer>>> shapes(Goal goal) {
        Definition definition = goal.definition();
        return definition == null
                ? goal.unknowns().stream()
                        .map(type -> List.of(List.of(type.rows()), List.of(type.columns())))
                        .toList()
                : definition.unknowns().stream().map(Argument::shape).toList();
    }

    private static List<List<Integer>> shape(Grid grid) {
        return List.of(grid.rows(), grid.columns());
    }

    /** What must be 0 for these to be the goal's witnesses. The z of {@code p = z'*z} may have any rows. */
    public static List<Operator> equations(Goal goal, List<Grid> witnesses, Cancellation cancellation) {
        Definition definition = goal.definition();
        if (definition != null) {
            return definition.kind().relations(definition.arguments(), witnesses, cancellation);
        }
        return goal.at(
                witnesses.stream().flatMap(grid -> grid.entries().stream()).toList(), cancellation);
    }

    private IntStream letters() {
        return IntStream.concat(
                witnesses.stream().flatMapToInt(Grid::letters),
                steps.stream()
                        .flatMapToInt(step -> IntStream.concat(
                                step.zero().letters(), step.reason().letters())));
    }

    public Setting setting() {
        return setting;
    }

    public List<Grid> witnesses() {
        return witnesses;
    }

    /** One for each equation. */
    public List<Fact> facts() {
        return facts;
    }

    /** Those and all that they rest on, each after its premises. */
    public List<Fact> steps() {
        return steps;
    }

    public Set<Rule> rules() {
        return Collections.unmodifiableSet(rules);
    }

    /** The indexes of those that some step is. */
    public SortedSet<Integer> assumptions() {
        return steps.stream()
                .flatMap(step ->
                        step.reason() instanceof Reason.Assumed assumed ? Stream.of(assumed.index()) : Stream.empty())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** In all its certificates together. */
    public long terms() {
        return steps.stream()
                .mapToLong(step -> step.reason() instanceof Reason.Sum sum
                        ? sum.certificate().size()
                        : 0)
                .sum();
    }

    /** That the coefficients of all its steps and witnesses are defined, and that a rule was not given a multiple by 0. */
    public Provisos provisos(Cancellation cancellation) {
        Stream<Scalar> stated = Stream.concat(
                        witnesses.stream().flatMap(grid -> grid.entries().stream()),
                        steps.stream().flatMap(Argument::polynomials))
                .flatMap(Polynomial::coefficients);
        Stream<Scalar> factors = steps.stream()
                .flatMap(step -> step.reason() instanceof Reason.Sum sum
                        ? sum.certificate().terms().values().stream()
                        : Stream.empty());
        // A rule gives any multiple of what it shows to be 0, which may divide by a coefficient of that.
        Stream<Scalar> divisors = steps.stream()
                .filter(step -> step.reason().rule().isPresent())
                .flatMap(step -> shown(step, cancellation)
                        .filter(known -> !known.isZero()
                                && known.isProportionalTo(step.zero().polynomial()))
                        .map(known -> step.zero()
                                .polynomial()
                                .leadingCoefficient()
                                .times(known.leadingCoefficient().inverse(cancellation))));
        return Provisos.ofDenominators(
                setting.algebra().field(),
                Stream.of(stated, factors, divisors).flatMap(scalars -> scalars),
                cancellation);
    }

    private static Stream<Polynomial> polynomials(Fact step) {
        Stream<Polynomial> named = step.reason() instanceof Reason.Squares squares
                ? squares.squares().stream().map(square -> square.root().polynomial())
                : step.reason() instanceof Reason.OneSided pair
                        ? Stream.concat(pair.left().entries().stream(), pair.right().entries().stream())
                        : Stream.empty();
        return Stream.concat(Stream.of(step.zero().polynomial()), named);
    }

    private static Stream<Polynomial> shown(Fact step, Cancellation cancellation) {
        return step.reason() instanceof Reason.OneSided pair
                ? pair.right().times(pair.left(), cancellation).minusIdentity().entries().stream()
                : polynomials(step).skip(1).flatMap(root -> Stream.of(root, root.adjoint()));
    }
}
