package org.ncideal.model;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.proof.Proof;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Syntax;
import org.ncideal.grammar.SyntaxTree;

/** Checks the products and sums of one piece against the declared maps, and throws {@link Invalid} where they do not fit. */
public final class TypeChecker {
    private final Header header;
    private final Piece piece;

    /** What has been found out about the spaces of witnesses. Those have a space in their names, which no other has. */
    private final Map<String, String> inferred = new HashMap<>(0);

    TypeChecker(Header header, Piece piece) {
        this.header = header;
        this.piece = piece;
    }

    Arrow ofLetter(int letter, Span span) {
        Arrow arrow = header.isTyped() ? header.arrows().get(letter) : Arrow.SCALAR;
        if (arrow == null) {
            String name = header.algebra().names().get(letter);
            throw new Invalid(
                    Code.NO_MAP,
                    piece.locate(span),
                    "`" + name + "` has no declared map. Add a line such as `maps " + name + ": U -> V`.");
        }
        return arrow;
    }

    /** Its spaces are settled by the first products and sums that it stands in. */
    Arrow ofWitness(String name) {
        Arrow open = new Arrow("the domain of " + name, "the codomain of " + name);
        inferred.remove(open.domain());
        inferred.remove(open.codomain());
        return header.isTyped() ? open : Arrow.SCALAR;
    }

    /** The verb says what is done to the terms. */
    Arrow sum(List<Cell> terms, IntFunction<Span> places, Span whole, String verb) {
        Arrow sum = Arrow.ZERO;
        int shownBy = 0;
        for (int i = 0; i < terms.size(); i++) {
            Arrow arrow = terms.get(i).arrow();
            if (arrow.isDefinite() && sum.isDefinite()) {
                identify(sum.domain(), arrow.domain());
                identify(sum.codomain(), arrow.codomain());
            } else if (arrow.equals(Arrow.SCALAR) || sum.equals(Arrow.SCALAR)) {
                Arrow other = arrow.isDefinite() ? arrow : sum;
                identify(other.domain(), other.codomain());
            }
            Optional<Arrow> next = known(sum).plus(known(arrow));
            if (next.isEmpty()) {
                throw mismatch(
                        whole,
                        describe(places.apply(shownBy), sum) + ", but " + describe(places.apply(i), arrow)
                                + ", so they cannot be " + verb);
            }
            shownBy = next.get().equals(sum) ? shownBy : i;
            sum = next.get();
        }
        return sum;
    }

    Arrow product(Arrow left, Span leftPlace, Arrow right, Span rightPlace) {
        if (left.isDefinite() && right.isDefinite()) {
            identify(left.domain(), right.codomain());
        }
        Optional<Arrow> product = known(left).after(known(right));
        if (product.isEmpty()) {
            Span both = new Span(
                    Math.min(leftPlace.start(), rightPlace.start()), Math.max(leftPlace.end(), rightPlace.end()));
            throw new Invalid(
                    Code.TYPE,
                    piece.locate(both),
                    "`" + factor(leftPlace) + "*" + factor(rightPlace) + "`: " + factor(rightPlace) + " ends in "
                            + known(right).codomain() + ", but " + factor(leftPlace) + " starts in "
                            + known(left).domain() + ".");
        }
        return product.get();
    }

    void checkPower(Arrow base, Span place, int exponent, Span whole) {
        if (exponent != 1 && base.isDefinite()) {
            identify(base.domain(), base.codomain());
            if (!known(base).equals(known(base).adjoint())) {
                throw mismatch(whole, describe(place, base) + ", so it has no powers");
            }
        }
    }

    /** For a commutator or an anticommutator, as the name says. */
    void checkBracket(Block left, Block right, Span whole, String name) {
        Arrow a = known(left.first().arrow());
        Arrow b = known(right.first().arrow());
        boolean settled =
                Stream.of(a.domain(), a.codomain(), b.domain(), b.codomain()).noneMatch(TypeChecker::isOpen);
        if (settled
                && left.isSingle()
                && right.isSingle()
                && a.after(b).flatMap(first -> b.after(a).flatMap(first::plus)).isEmpty()) {
            throw mismatch(
                    whole,
                    describe(left.span(), a) + " and " + describe(right.span(), b) + ", but " + name
                            + " needs one space");
        }
    }

    static boolean isOpen(@Nullable String space) {
        return space != null && space.indexOf(' ') >= 0;
    }

    private void identify(@Nullable String one, @Nullable String other) {
        if (one != null && other != null && (isOpen(one) || isOpen(other))) {
            String a = known(one);
            String b = known(other);
            if (!a.equals(b) && (isOpen(a) || isOpen(b))) {
                inferred.put(isOpen(a) ? a : b, isOpen(a) ? b : a);
            }
        }
    }

    private String known(String space) {
        String next = inferred.get(space);
        return next == null ? space : known(next);
    }

    /** A witness's type, where each space that is still open is a new one with a proper name, such as {@code domain(X)}. */
    static Arrow closed(Arrow witness) {
        UnaryOperator<String> name = space -> space.replaceFirst("the (\\w+) of (.*)", "$1($2)");
        return witness.isDefinite()
                ? new Arrow(
                        name.apply(requireNonNull(witness.domain())), name.apply(requireNonNull(witness.codomain())))
                : witness;
    }

    /** With what has been found out about the spaces of witnesses. */
    Arrow known(Arrow arrow) {
        return inferred.isEmpty() || !arrow.isDefinite()
                ? arrow
                : new Arrow(known(requireNonNull(arrow.domain())), known(requireNonNull(arrow.codomain())));
    }

    private String describe(Span place, Arrow arrow) {
        return text(place) + (arrow.isDefinite() ? " maps " + known(arrow) : " is a multiple of an identity");
    }

    private String text(Span place) {
        return Excerpt.of(place.in(piece.text()));
    }

    /** The argument of a shorthand can be a sum without brackets. */
    private String factor(Span place) {
        boolean sum = SyntaxTree.piece(null, text(place)).syntax() instanceof Syntax.Equation entry
                && entry.left() instanceof Expr.Addition;
        return sum ? "(" + text(place) + ")" : text(place);
    }

    private Invalid mismatch(Span span, String why) {
        return new Invalid(Code.TYPE, piece.locate(span), "`" + text(span) + "`: " + why + ".");
    }

    /** Whether all terms of the proof would compose to the given type if it were written out. It is not written out. */
    public static boolean isWellTyped(Proof proof, Arrow type, Section section, Cancellation cancellation) {
        int generators = section.ideal().generators().size();
        List<Proof.Step> steps = proof.steps();
        List<Set<Arrow>> needed =
                Stream.<Set<Arrow>>generate(HashSet::new).limit(steps.size()).toList();
        needed.get(steps.size() - 1).add(type);
        for (int step = steps.size() - 1; step >= 0; step--) {
            for (Arrow outer : needed.get(step)) {
                for (ModuleTerm term : steps.get(step).certificate().terms().keySet()) {
                    cancellation.poll();
                    Arrow inner = inside(term, outer, section);
                    if (inner == null || (term.index() < generators && !fits(section.arrowOf(term.index()), inner))) {
                        return false;
                    }
                    if (term.index() >= generators) {
                        needed.get(term.index() - generators).add(inner);
                    }
                }
            }
        }
        return true;
    }

    private static boolean fits(@Nullable Arrow generator, Arrow place) {
        return generator != null && place.plus(generator).isPresent();
    }

    /** The type that {@code @i} must have for {@code a*@i*b} to have the given one; null if there is none. */
    private static @Nullable Arrow inside(ModuleTerm term, Arrow type, Section section) {
        String codomain = type.codomain();
        for (int i = 0; i < term.split(); i++) {
            Arrow letter = section.header().arrows().get(term.word().letter(i));
            if (letter == null || !Objects.equals(letter.codomain(), codomain)) {
                return null;
            }
            codomain = letter.domain();
        }
        String domain = type.domain();
        for (int i = term.word().length() - 1; i >= term.split(); i--) {
            Arrow letter = section.header().arrows().get(term.word().letter(i));
            if (letter == null || !Objects.equals(letter.domain(), domain)) {
                return null;
            }
            domain = letter.codomain();
        }
        return new Arrow(domain, codomain);
    }

    /**
     * The terms of a certificate that compose, as operators, to the given type. A generator with a constant term says
     * something about the identity of one space only, while the free algebra would apply it to all of them.
     */
    public static ModuleElement wellTypedPart(ModuleElement certificate, Arrow type, Section section) {
        ModuleElement.Sum part = new ModuleElement.Sum();
        certificate.terms().forEach((term, coefficient) -> {
            Arrow inner = inside(term, type, section);
            if (inner != null && fits(section.arrowOf(term.index()), inner)) {
                part.add(term, coefficient);
            }
        });
        return part.element();
    }
}
