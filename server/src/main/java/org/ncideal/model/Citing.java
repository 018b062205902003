package org.ncideal.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Markers;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;

/**
 * What the certificates of one piece cite. The numbers of generators and claims depend on all that a question assumes,
 * which is known only at its end. So a draft numbers what it cites as it comes, each followed by its adjoint.
 */
final class Citing {
    private final Map<Object, Integer> numbers = new HashMap<>(0);
    private final List<Function<Section, ModuleElement>> cited = new ArrayList<>(0);
    private final Cancellation cancellation;

    Citing(Cancellation cancellation) {
        this.cancellation = cancellation;
    }

    /** The ideal whose generators can be cited. */
    static Section ideal(Scope scope, Span span) {
        return Optional.ofNullable(scope.labels())
                .orElseThrow(() -> new Invalid(
                        Code.CERTIFICATE,
                        scope.piece().locate(span),
                        "A generator can be cited only after `using` and in `syzygies`."));
    }

    /** The index of the generator that {@code @N} cites. */
    static int number(Expr.Reference reference, Scope scope) {
        int count = ideal(scope, reference.span()).generators().size();
        int number = reference.digits().length() > 9 ? 0 : Integer.parseInt(reference.digits());
        if (number < 1 || number > count) {
            throw new Invalid(
                    Code.UNKNOWN_NAME,
                    scope.piece().locate(reference.span()),
                    count == 0
                            ? "This ideal has no generators."
                            : "This ideal has the generators @1 to @" + count + ".");
        }
        return number - 1;
    }

    Block generator(int index, Scope scope, Span span) {
        Generator generator = ideal(scope, span).generators().get(index);
        if (generator.broken()) {
            throw new Invalid(null);
        }
        return cite(index, section -> section.unit(index), generator.arrow(), scope, span);
    }

    /** A claim brings its inverses along, but its hypotheses must hold where it is cited. */
    Block claim(int index, Scope scope, Inverses inverses, Span span) {
        Citable claim = ideal(scope, span).claims().get(index);
        Span place = scope.piece().locate(span);
        if (claim.polynomial() == null) {
            throw new Invalid(null);
        }
        inverses.inherit(claim.section().ownAssumptions(), span);
        return cite(
                List.of(index),
                section -> {
                    if (claim.negated()) {
                        throw new Invalid(
                                Code.CERTIFICATE,
                                place,
                                "`" + claim.label() + "` says that two sides differ, so it cannot be cited.");
                    } else if (!section.implies(claim.section(), cancellation)) {
                        throw new Invalid(
                                Code.CERTIFICATE,
                                place,
                                "`" + claim.label()
                                        + "` has a hypothesis that is not assumed here, so it cannot be cited.");
                    }
                    return section.unit(section.indexOfClaim(index));
                },
                claim.arrow(),
                scope,
                span);
    }

    Block relation(Cell relation, Scope scope, Span span) {
        return cite(
                relation.polynomial(),
                section -> section.find(section.alphabet().inAlgebra(relation.polynomial()), cancellation)
                        .orElseThrow(() -> new Invalid(
                                Code.CERTIFICATE,
                                scope.piece().locate(span),
                                "In a group, only the generators have such relations.")),
                relation.arrow(),
                scope,
                span);
    }

    private Block cite(
            Object what, Function<Section, ModuleElement> find, @Nullable Arrow arrow, Scope scope, Span span) {
        int number = numbers.computeIfAbsent(what, first -> {
            cited.add(find);
            return cited.size() - 1;
        });
        Algebra algebra = scope.header().algebra();
        Value value = new Value(algebra.zero(), ModuleElement.of(algebra.field().one(), ModuleTerm.unit(2 * number)));
        return Block.of(new Cell(value, arrow == null ? Arrow.SCALAR : arrow), span);
    }

    /** The draft in the letters and numbers of an ideal that assumes all that it does. */
    ModuleElement in(Section section, ModuleElement draft, Piece piece) {
        Map<Integer, ModuleElement> found = new HashMap<>();
        ModuleElement.Sum sum = new ModuleElement.Sum();
        draft.terms().forEach((term, coefficient) -> {
            ModuleElement middle = found.computeIfAbsent(term.index(), index -> {
                ModuleElement plain = cited.get(index / 2).apply(section);
                if (index % 2 == 1 && plain.indexes().stream().anyMatch(section::isOneSided)) {
                    throw new Invalid(
                            Code.CERTIFICATE,
                            piece.span(),
                            "A one-sided ideal does not contain the adjoints of its elements.");
                }
                return index % 2 == 0 ? plain : section.adjoint(plain);
            });
            sum.add(
                    coefficient,
                    section.alphabet().of(term.left()),
                    middle,
                    section.alphabet().of(term.right()));
        });
        ModuleElement element = sum.element();
        return section.header().isModule() && element.indexes().stream().anyMatch(section::isOneSided)
                ? marked(element, section, piece)
                : element;
    }

    /** In a certificate about a module, each term that cites an equation of the algebra gets the marker that it lacks. */
    private static ModuleElement marked(ModuleElement element, Section section, Piece piece) {
        Markers markers = requireNonNull(section.header().algebra().markers());
        boolean left = markers.side() == Markers.Side.LEFT;
        ModuleElement.Sum sum = new ModuleElement.Sum();
        element.terms().forEach((term, coefficient) -> {
            if (!section.isOneSided(term.index())) {
                for (int letter : markers.letters()) {
                    ModuleTerm whole =
                            term.between(left ? Word.EMPTY : Word.of(letter), left ? Word.of(letter) : Word.EMPTY);
                    if (markers.letters().size() == 1
                            || !section.cited(term.index())
                                    .between(whole.left(), whole.right())
                                    .isZero()) {
                        sum.add(whole, coefficient);
                    }
                }
            } else if ((left ? term.right() : term.left()).isEmpty()) {
                sum.add(term, coefficient);
            } else {
                throw new Invalid(
                        Code.CERTIFICATE,
                        piece.span(),
                        "An element of a " + markers.side() + " ideal can only be multiplied from the " + markers.side()
                                + ".");
            }
        });
        return sum.element();
    }
}
