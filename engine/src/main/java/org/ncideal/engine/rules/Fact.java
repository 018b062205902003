package org.ncideal.engine.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.proof.Theorem;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.engine.statements.Grid;
import org.ncideal.engine.statements.Operator;
import org.ncideal.engine.statements.Setting;
import org.ncideal.engine.statements.Type;

/**
 * The checker of steps. A fact says that a map is 0 wherever the assumptions of a setting hold. It can only be made by
 * {@link #check}, which searches for nothing, and which checks the spaces of every product.
 */
public final class Fact {
    private final Setting setting;
    private final Operator zero;
    private final Reason reason;
    private final List<Fact> premises;

    private Fact(Setting setting, Operator zero, Reason reason, List<Fact> premises) {
        this.setting = setting;
        this.zero = zero;
        this.reason = reason;
        this.premises = List.copyOf(premises);
    }

    public static Fact assumption(Setting setting, int index) {
        return new Fact(setting, setting.assumptions().get(index), new Reason.Assumed(index), List.of());
    }

    /** Empty unless the reason shows that the map is 0, given the premises. */
    public static Optional<Fact> check(
            Setting setting, Operator zero, Reason reason, List<Fact> premises, Cancellation cancellation) {
        return Optional.of(new Fact(setting, zero, reason, premises)).filter(fact -> fact.holds(cancellation));
    }

    /** As {@link #check}, for a step that our own search produced: if that is wrong, the search has a bug. */
    public static Fact certify(
            Setting setting, Operator zero, Reason reason, List<Fact> premises, Cancellation cancellation) {
        return check(setting, zero, reason, premises, cancellation)
                .orElseThrow(() -> new IllegalStateException("the checker rejected a step"));
    }

    @SuppressWarnings("ReferenceEquality") // a setting is made once, and is too large to compare at every step
    private boolean holds(Cancellation cancellation) {
        if (premises.stream().anyMatch(premise -> premise.setting != setting)
                || (reason.rule().isPresent() && !setting.complex())) {
            return false;
        } else if (reason instanceof Reason.Adjoint) {
            return setting.algebra().involution()
                    && premises.size() == 1
                    && premises.get(0).zero.adjoint().equals(zero);
        } else if (reason instanceof Reason.Sum sum) {
            return isSum(sum.certificate(), cancellation);
        } else if (reason instanceof Reason.Squares squares) {
            return isRoot(squares, cancellation);
        } else if (reason instanceof Reason.OneSided pair) {
            return isOtherSide(pair.left(), pair.right(), cancellation);
        }
        return premises.isEmpty()
                && setting.assumptions().get(((Reason.Assumed) reason).index()).equals(zero);
    }

    private boolean isSum(ModuleElement certificate, Cancellation cancellation) {
        for (ModuleTerm term : certificate.terms().keySet()) {
            cancellation.poll();
            Type inner = premises.get(term.index()).zero.type();
            int rows = setting.start(term.left(), zero.type().rows());
            // An equation between scalars holds on every space.
            if (rows < 0
                    || (inner.isDefinite() && inner.rows() != rows)
                    || setting.start(term.right(), inner.isDefinite() ? inner.columns() : rows)
                            != zero.type().columns()) {
                return false;
            }
        }
        Ideal cited = new Ideal(
                setting.algebra(),
                premises.stream().map(premise -> premise.zero.polynomial()).toList());
        return Theorem.check(cited, zero.polynomial(), certificate, List.of(), cancellation)
                .isPresent();
    }

    /** A word that is summed with others: in the space that it maps to itself, or for the trace up to rotation. */
    private record Loop(Word word, int space) {}

    private boolean isRoot(Reason.Squares reason, Cancellation cancellation) {
        Field field = setting.algebra().field();
        Map<Loop, Scalar> difference = new HashMap<>();
        BiConsumer<Scalar, Operator> add = (factor, square) -> {
            Polynomial p = square.polynomial();
            for (int i = 0; i < p.size(); i++) {
                cancellation.poll();
                // The identities of different spaces have different traces.
                Loop loop = reason.trace() && !p.word(i).isEmpty()
                        ? new Loop(leastRotation(p.word(i), cancellation), -1)
                        : new Loop(p.word(i), square.type().rows());
                difference.merge(loop, factor.times(p.coefficient(i)), Scalar::plus);
            }
        };
        for (Reason.Square square : reason.squares()) {
            if (square.weight().isNegative() || square.weight().isZero() || !setting.isMap(square.root())) {
                return false;
            }
            add.accept(field.of(square.weight()), square.root().square(cancellation));
        }
        for (Fact premise : premises) {
            if (!premise.zero.type().isSquare() || !setting.isMap(premise.zero)) {
                return false;
            }
            add.accept(field.one().negate(), premise.zero);
        }
        return difference.values().stream().allMatch(Scalar::isZero)
                && reason.squares().stream()
                        .map(Reason.Square::root)
                        .anyMatch(root -> isMultipleOf(root) || isMultipleOf(root.adjoint()));
    }

    private Word leastRotation(Word word, Cancellation cancellation) {
        Word least = word;
        for (int at = 1; at < word.length(); at++) {
            cancellation.poll();
            Word turned = word.from(at).times(word.prefix(at));
            least = setting.algebra().order().compare(turned, least) < 0 ? turned : least;
        }
        return least;
    }

    private boolean isOtherSide(Grid left, Grid right, Cancellation cancellation) {
        return left.isSquare()
                && left.columns().equals(right.rows())
                && left.rows().equals(right.columns())
                && Stream.of(left, right)
                        .flatMap(grid -> grid.operators().stream())
                        .allMatch(setting::isMap)
                && left.times(right, cancellation)
                        .minusIdentity()
                        .operators()
                        .equals(premises.stream().map(Fact::zero).toList())
                && right.times(left, cancellation).minusIdentity().operators().stream()
                        .anyMatch(this::isMultipleOf);
    }

    private boolean isMultipleOf(Operator known) {
        return zero.type().equals(known.type()) && zero.polynomial().isProportionalTo(known.polynomial());
    }

    public Setting setting() {
        return setting;
    }

    /** The map that is 0. */
    public Operator zero() {
        return zero;
    }

    public Reason reason() {
        return reason;
    }

    public List<Fact> premises() {
        return premises;
    }
}
