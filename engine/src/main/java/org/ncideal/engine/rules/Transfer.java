package org.ncideal.engine.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.statements.Definition;
import org.ncideal.engine.statements.Grid;
import org.ncideal.engine.statements.Operator;
import org.ncideal.engine.statements.Setting;
import org.ncideal.engine.statements.Type;

/**
 * Brings facts from other settings into one that assumes at least as much, and checks each step again there. Where a fact
 * has used Moore-Penrose inverses that the target lacks, the target gets them too.
 */
public final class Transfer {
    /**
     * A fact, and where the letters of its statement's setting go. Those that {@link PseudoInverses} added come after them.
     */
    public record Source(Fact fact, List<Integer> letters) {}

    private final List<Fact> images = new ArrayList<>();
    private Setting target;

    private Transfer(Setting target) {
        this.target = target;
    }

    /** Empty if some fact rests on an assumption that the target does not have. */
    @SuppressWarnings("ReferenceEquality") // as in Fact
    public static Optional<Transfer> of(Setting target, List<Source> sources, Cancellation cancellation) {
        Transfer transfer = new Transfer(target);
        List<List<Integer>> places = sources.stream()
                .map(source -> transfer.places(source, cancellation))
                .toList();
        Map<Operator, Fact> known = new HashMap<>();
        for (int i = 0; i < sources.size(); i++) {
            Fact fact = sources.get(i).fact;
            Optional<Fact> image = fact.setting() == transfer.target
                    ? Optional.of(fact)
                    : transfer.carry(fact, places.get(i), known, cancellation);
            if (image.isEmpty()) {
                return Optional.empty();
            }
            transfer.images.add(image.get());
        }
        return Optional.of(transfer);
    }

    /** The target, with any inverses that were added. */
    public Setting setting() {
        return target;
    }

    /** In the order of the sources. */
    public List<Fact> facts() {
        return images;
    }

    /** Where all the letters of the fact's setting go. */
    private List<Integer> places(Source source, Cancellation cancellation) {
        List<Integer> places = new ArrayList<>(source.letters);
        Setting home = source.fact.setting();
        for (Definition added : home.definitions()) {
            if (added.letters().anyMatch(letter -> letter >= source.letters.size())) {
                Grid map = carry(added.first(), home, places);
                target = PseudoInverses.adjoin(target, map, cancellation);
                target.pseudoInverseOf(map)
                        .orElseThrow()
                        .letters()
                        .flatMap(target::withAdjoint)
                        .forEach(places::add);
            }
        }
        return places;
    }

    private Grid carry(Grid grid, Setting home, List<Integer> places) {
        return new Grid(
                grid.rows().stream().map(space -> space(space, home)).toList(),
                grid.columns().stream().map(space -> space(space, home)).toList(),
                grid.entries().stream()
                        .map(p -> p.map(target.algebra(), word -> word.map(places::get)))
                        .toList());
    }

    private Operator carry(Operator operator, Setting home, List<Integer> places) {
        return new Operator(
                operator.polynomial().map(target.algebra(), word -> word.map(places::get)),
                new Type(
                        space(operator.type().rows(), home),
                        space(operator.type().columns(), home)));
    }

    private int space(int space, Setting home) {
        return space < 0 ? space : target.spaces().indexOf(home.spaces().get(space));
    }

    private Reason carry(Reason reason, Setting home, List<Integer> places) {
        if (reason instanceof Reason.Sum sum) {
            ModuleElement.Sum image = new ModuleElement.Sum();
            sum.certificate()
                    .terms()
                    .forEach((term, c) ->
                            image.add(new ModuleTerm(term.word().map(places::get), term.split(), term.index()), c));
            return new Reason.Sum(image.element());
        } else if (reason instanceof Reason.Squares squares) {
            return new Reason.Squares(
                    squares.squares().stream()
                            .map(square -> new Reason.Square(square.weight(), carry(square.root(), home, places)))
                            .toList(),
                    squares.trace());
        }
        return reason instanceof Reason.OneSided pair
                ? new Reason.OneSided(carry(pair.left(), home, places), carry(pair.right(), home, places))
                : reason;
    }

    private Optional<Fact> carry(
            Fact fact, List<Integer> places, Map<Operator, Fact> known, Cancellation cancellation) {
        Map<Fact, Fact> carried = new HashMap<>();
        for (Fact step : Facts.inOrder(List.of(fact), cancellation)) {
            Operator zero = carry(step.zero(), fact.setting(), places);
            Optional<Fact> image = Optional.ofNullable(known.get(zero))
                    .or(() -> step.reason() instanceof Reason.Assumed
                            ? assumed(zero, cancellation)
                            : Fact.check(
                                    target,
                                    zero,
                                    carry(step.reason(), fact.setting(), places),
                                    step.premises().stream()
                                            .map(premise -> requireNonNull(carried.get(premise)))
                                            .toList(),
                                    cancellation));
            if (image.isEmpty()) {
                return image;
            }
            carried.put(step, image.get());
            known.put(zero, image.get());
        }
        return Optional.ofNullable(carried.get(fact));
    }

    /** As an assumption of the target, or a multiple of one. */
    private Optional<Fact> assumed(Operator zero, Cancellation cancellation) {
        List<Operator> all = target.assumptions();
        if (all.contains(zero)) {
            return Optional.of(Fact.assumption(target, all.indexOf(zero)));
        }
        IntFunction<Fact> assumption = index -> Fact.assumption(target, index);
        Polynomial p = zero.polynomial();
        return p.isZero()
                ? Facts.sum(target, zero, ModuleElement.ZERO, assumption, cancellation)
                : IntStream.range(0, all.size())
                        .filter(index -> all.get(index).polynomial().isProportionalTo(p))
                        .mapToObj(index -> ModuleElement.of(
                                p.leadingCoefficient()
                                        .times(all.get(index)
                                                .polynomial()
                                                .leadingCoefficient()
                                                .inverse(cancellation)),
                                ModuleTerm.unit(index)))
                        .flatMap(multiple -> Facts.sum(target, zero, multiple, assumption, cancellation).stream())
                        .findFirst();
    }
}
