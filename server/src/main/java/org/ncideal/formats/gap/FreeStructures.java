package org.ncideal.formats.gap;

import java.util.List;
import org.ncideal.formats.presentation.Ordering;
import org.ncideal.formats.presentation.Written;
import org.ncideal.formats.script.Arithmetic;
import org.ncideal.formats.script.Call;
import org.ncideal.formats.script.Computations.Subject;
import org.ncideal.formats.script.Interpreter;
import org.ncideal.formats.script.Library;
import org.ncideal.formats.script.Lists;
import org.ncideal.formats.script.Scalars;
import org.ncideal.formats.script.Structure;
import org.ncideal.formats.script.Structure.Kind;
import org.ncideal.formats.script.Structure.Relation;
import org.ncideal.formats.script.Value;
import org.ncideal.formats.script.Value.Domain;
import org.ncideal.formats.script.Value.Element;
import org.ncideal.formats.script.Value.Ideal;
import org.ncideal.formats.script.Value.Int;
import org.ncideal.formats.script.Value.Items;
import org.ncideal.formats.script.Value.Text;

/** GAP's free groups, monoids and algebras, and their quotients. The first generator is the smallest. */
final class FreeStructures {
    private static final List<String> WITHOUT_ONE =
            List.of("The script's semigroup or algebra has no 1. Here it has one, which adds 1 to a finite dimension.");

    private FreeStructures() {}

    static void addTo(Library library) {
        library.function("FreeGroup", call -> free(call, Kind.GROUP, "f", List.of()))
                .function("FreeMonoid", call -> free(call, Kind.MONOID, "m", List.of()))
                .function("FreeSemigroup", call -> free(call, Kind.MONOID, "s", WITHOUT_ONE))
                .function("FreeAssociativeAlgebraWithOne", call -> free(call, Kind.ALGEBRA, "x", List.of()))
                .function("FreeAssociativeAlgebra", call -> free(call, Kind.ALGEBRA, "x", WITHOUT_ONE))
                .function("GeneratorsOfGroup", call -> generators(call, Kind.GROUP))
                .function("GeneratorsOfMonoid", call -> generators(call, Kind.MONOID))
                .function("GeneratorsOfAlgebraWithOne", call -> generators(call, Kind.ALGEBRA))
                .function("GeneratorsOfSemigroup", call -> generatorsWithOne(call, Kind.MONOID))
                .function("GeneratorsOfAlgebra", call -> generatorsWithOne(call, Kind.ALGEBRA))
                .function("AssignGeneratorVariables", Value.Effect.OTHER, FreeStructures::assignGenerators)
                .function(
                        "LeftActingDomain",
                        call -> new Domain(
                                call.get(0, Structure.class).declaration().scalars(), List.of(), true))
                .function("One Identity", call -> constant(call, "1"))
                .function("Zero", call -> constant(call, "0"))
                .function("Inverse", call -> inverse(call, call.get(0)))
                .function("LeftQuotient", call -> times(call, inverse(call, call.get(0)), call.get(1)))
                .function(
                        "Comm",
                        call -> Lists.fold(
                                call,
                                "*",
                                List.of(
                                        inverse(call, call.get(0)),
                                        inverse(call, call.get(1)),
                                        call.get(0),
                                        call.get(1))))
                .function(
                        "LieBracket",
                        call -> Arithmetic.operate(call.with(
                                "-", times(call, call.get(0), call.get(1)), times(call, call.get(1), call.get(0)))))
                .function("Ideal TwoSidedIdeal", Value.Effect.OTHER, FreeStructures::ideal)
                .function(
                        "FactorGroupFpGroupByRels FactorFreeMonoidByRelations FactorFreeSemigroupByRelations FactorFreeAlgebraByRelators",
                        Value.Effect.OTHER,
                        FreeStructures::quotient);
    }

    /** The generators are given by their names, by their number, by both, or by their number and a stem. */
    private static Value free(Call call, Kind kind, String stem, List<String> notes) {
        Scalars scalars = kind == Kind.ALGEBRA ? call.get(0, Domain.class).scalars() : Scalars.ANY;
        List<Value> given =
                call.leaves(Value.list(call.arguments().subList(kind == Kind.ALGEBRA ? 1 : 0, call.count())));
        call.require(!given.isEmpty());
        boolean counted = given.get(0) instanceof Int;
        List<String> names = given.stream()
                .skip(counted ? 1 : 0)
                .map(name -> call.as(name, Text.class).text())
                .toList();
        if (counted && names.size() <= 1) {
            String prefix = names.isEmpty() ? stem : names.get(0);
            names = call.integers(Value.list(Lists.range(call, 1, call.integer(given.get(0)), 1))).stream()
                    .map(number -> prefix + number)
                    .toList();
        }
        call.require(!names.isEmpty());
        return new Structure(Structure.Declaration.plain(
                call.line(), kind, scalars, Ordering.byLength(names, Ordering.First.SMALLEST), notes));
    }

    private static Items generators(Call call, Kind kind) {
        Structure structure = call.get(0, Structure.class);
        call.require(structure.kind() == kind);
        return Value.list(structure.generators(call));
    }

    /** GAP lists the 1 first, if there is one. */
    private static Value generatorsWithOne(Call call, Kind kind) {
        Items generators = generators(call, kind);
        return call.get(0, Structure.class).declaration().notes().equals(WITHOUT_ONE)
                ? generators
                : Value.list(Lists.joined(call, List.of(Value.list(List.of(constant(call, "1"))), generators)));
    }

    private static Value assignGenerators(Call call) {
        Structure structure = call.get(0, Structure.class);
        List<Element> generators = structure.generators(call);
        for (int i = 0; i < generators.size(); i++) {
            call.interpreter().bind(structure.names().get(i), generators.get(i));
        }
        return Interpreter.NOTHING;
    }

    /** {@code F.1} or {@code F.a} */
    static Value generator(Call call) {
        Structure structure = call.get(0, Structure.class);
        call.spend(call.get(1) instanceof Text ? structure.names().size() : 1);
        return structure.generator(
                call,
                call.get(1) instanceof Text name
                        ? structure.names().indexOf(name.text())
                        : call.integer(call.get(1)) - 1);
    }

    /** The 1 or the 0 of a structure, of a field, or of the one in which an element lies. */
    private static Value constant(Call call, String text) {
        Value of = call.get(0);
        if (of instanceof Int) {
            return new Int(Integer.parseInt(text));
        } else if (of instanceof Domain field) {
            return call.scalar(text, field.scalars());
        } else if (of instanceof Structure structure) {
            return structure.constant(call, call.scalar(text, Scalars.ANY));
        }
        Element element = call.element(of);
        return new Element(call.line(), Written.number(text), element.scalars(), element.home());
    }

    private static Value inverse(Call call, Value element) {
        return Arithmetic.operate(call.with("^", element, new Int(-1)));
    }

    private static Value times(Call call, Value left, Value right) {
        return Arithmetic.operate(call.with("*", left, right));
    }

    private static Value ideal(Call call) {
        Value ideal = call.attempt(() ->
                new Ideal(call.items(call.get(1)).stream().map(call::element).toList()));
        call.interpreter().computations().written(call, () -> subject(call, ideal));
        return ideal;
    }

    /** {@code F / relations} */
    static Value quotient(Call call) {
        return call.interpreter().computations().quotient(call, () -> subject(call, call.get(1)));
    }

    private static Subject subject(Call call, Value relations) {
        Structure structure = call.get(0, Structure.class);
        List<? extends Value> items = relations instanceof Ideal ideal ? ideal.generators() : call.items(relations);
        return Subject.of(structure.modulo(
                call,
                items.stream().map(item -> relation(call, structure, item)).toList()));
    }

    /** A polynomial, a relator, or a pair of words. */
    private static Relation relation(Call call, Structure structure, Value item) {
        if (item instanceof Items && structure.kind() != Kind.ALGEBRA) {
            List<Value> sides = call.items(item);
            call.require(sides.size() == 2);
            return new Relation(call.element(sides.get(0)), call.element(sides.get(1)));
        }
        Element left = call.element(item);
        call.require(structure.kind() != Kind.MONOID);
        return new Relation(
                left,
                structure.kind() == Kind.GROUP
                        ? new Element(left.line(), Written.number("1"), Scalars.ANY, structure)
                        : null);
    }
}
