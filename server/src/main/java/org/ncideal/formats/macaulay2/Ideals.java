package org.ncideal.formats.macaulay2;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ncideal.formats.script.Call;
import org.ncideal.formats.script.Computations;
import org.ncideal.formats.script.Computations.Subject;
import org.ncideal.formats.script.Library;
import org.ncideal.formats.script.Lists;
import org.ncideal.formats.script.Scalars;
import org.ncideal.formats.script.Structure;
import org.ncideal.formats.script.Structure.Relation;
import org.ncideal.formats.script.Value;
import org.ncideal.formats.script.Value.Element;
import org.ncideal.formats.script.Value.Ideal;
import org.ncideal.formats.script.Value.Items;

/** The ideals of a script, their quotients and their bases. */
final class Ideals {
    private Ideals() {}

    static void addTo(Library library) {
        library.function("ideal", Value.Effect.OTHER, call -> written(call, () -> ideal(call)))
                .function("NCGB", Value.Effect.OTHER, Ideals::basis);
    }

    /** Of polynomials, of a list of them, or of the relations of a quotient. */
    private static Value ideal(Call call) {
        if (call.count() == 1 && call.get(0) instanceof Structure quotient) {
            Structure free = quotient.free();
            return new Ideal(Stream.concat(
                            quotient.relations().stream().map(Relation::left),
                            Stream.of(call.scalar("0", Scalars.ANY))
                                    .limit(quotient.relations().isEmpty() ? 1 : 0))
                    .map(f -> new Element(f.line(), f.text(), f.scalars(), free))
                    .toList());
        }
        return new Ideal(generators(call, Value.list(call.arguments())));
    }

    private static List<Element> generators(Call call, Value value) {
        List<Element> generators = new ArrayList<>();
        for (Value leaf : call.leaves(value)) {
            List<Element> more = leaf instanceof Ideal ideal ? ideal.generators() : List.of(call.element(leaf));
            call.spend(more.size());
            generators.addAll(more);
        }
        return generators;
    }

    /** Whether the operator makes an ideal from one. */
    static boolean isOperator(String operator) {
        return Set.of("+", "*", "^", ":").contains(operator);
    }

    static Value operate(Call call) {
        return written(call, () -> sumOrProduct(call));
    }

    /** Macaulay2 multiplies the generators, which is not the product of the two-sided ideals. */
    private static Value sumOrProduct(Call call) {
        call.require(call.name().equals("+") || call.name().equals("*"));
        call.require(!(call.get(0) instanceof Items) && !(call.get(1) instanceof Items));
        List<Value> sides =
                List.of(Value.list(generators(call, call.get(0))), Value.list(generators(call, call.get(1))));
        return new Ideal((call.name().equals("+")
                        ? Lists.joined(call, sides).stream()
                        : Lists.cartesian(call, sides).stream().map(pair -> Lists.fold(call, "*", pair)))
                .map(call::element)
                .toList());
    }

    static Structure home(Call call, List<Element> elements) {
        return elements.stream()
                .map(Element::home)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(() -> call.unclear("This does not lie in a free algebra, such as `QQ<|x, y|>`."));
    }

    /** Takes note of the ideal that the work gives, unless that is known to lie in a commutative ring. */
    private static Value written(Call call, Supplier<Value> work) {
        Value value = call.attempt(work);
        if (!(value instanceof Ideal ideal) || ideal.generators().stream().anyMatch(f -> f.home() != null)) {
            call.interpreter().computations().written(call, () -> {
                List<Element> generators = call.as(value, Ideal.class).generators();
                return Subject.of(modulo(call, home(call, generators), generators));
            });
        }
        return value;
    }

    /** {@code A/I}. It must be known, since naming it changes what the names of the variables mean. */
    static Value quotient(Call call) {
        Structure quotient = modulo(call, call.get(0, Structure.class), generators(call, call.get(1)));
        return call.interpreter().computations().quotient(call, () -> Subject.of(quotient));
    }

    /** {@code NCGB(I, degree)}. Without a degree, Macaulay2 goes to twice that of the largest generator. */
    private static Value basis(Call call) {
        return call.interpreter().computations().basis(call, () -> {
            Call plain = call.with(
                    "NCGB",
                    Options.of(call, call.arguments(), "Strategy").others().toArray(Value[]::new));
            List<Element> generators = plain.taking(1, 2).get(0, Ideal.class).generators();
            Structure quotient = modulo(call, home(call, generators), generators);
            long degree = plain.count() == 2
                    ? plain.integer(plain.get(1))
                    : 2
                            * generators.stream()
                                    .mapToLong(f -> f.text().highest())
                                    .max()
                                    .orElse(0);
            return Computations.truncated(
                    quotient, Math.max(1, degree), quotient.declaration().degrees());
        });
    }

    /**
     * Macaulay2 compares words by their degree, then by their length, and then from the left. With different degrees
     * no order of ours does that. But the terms of a homogeneous relation are compared by length alone.
     */
    private static Structure modulo(Call call, Structure algebra, List<Element> generators) {
        boolean sameDegrees = Set.copyOf(algebra.declaration().degrees()).size() == 1;
        for (Element generator : generators) {
            if (!sameDegrees && !generator.text().isHomogeneous()) {
                throw call.unclear(
                        "With different `Degrees`, Macaulay2's order has an equal here only for homogeneous relations.");
            } else if (!algebra.declaration()
                    .scalars()
                    .names()
                    .containsAll(generator.scalars().names())) {
                throw call.unclear("A coefficient here does not lie in the algebra's field.");
            }
        }
        // A parameter's name may have been bound before it became that of a root, so the algebra's field counts.
        return algebra.modulo(
                call,
                generators.stream()
                        .map(f -> new Relation(new Element(f.line(), f.text(), Scalars.ANY, f.home()), null))
                        .toList());
    }
}
