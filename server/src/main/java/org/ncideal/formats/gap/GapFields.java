package org.ncideal.formats.gap;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ncideal.formats.script.Call;
import org.ncideal.formats.script.Library;
import org.ncideal.formats.script.Lists;
import org.ncideal.formats.script.Scalars;
import org.ncideal.formats.script.Value;
import org.ncideal.formats.script.Value.Domain;
import org.ncideal.formats.script.Value.Element;
import org.ncideal.formats.script.Value.Int;
import org.ncideal.formats.script.Value.Text;

/** GAP's fields and their elements. A polynomial ring counts as its field of fractions, as it does for GBNP. */
final class GapFields {
    private GapFields() {}

    static void addTo(Library library) {
        library.constant("Rationals", new Domain(Scalars.RATIONALS, List.of(), true))
                .function("Z", call -> Scalars.generator(call, Scalars.finiteField(call)))
                .function("E", call -> Scalars.cyclotomic(call, call.integer(call.get(0))))
                .function(
                        "GF GaloisField",
                        call -> generatedBy(call, List.of(Scalars.generator(call, Scalars.finiteField(call)))))
                .function(
                        "CF CyclotomicField",
                        call -> generatedBy(
                                call,
                                List.of(Scalars.cyclotomic(
                                        call, call.integer(call.taking(1, 1).get(0))))))
                .function(
                        "Field",
                        call -> generatedBy(
                                call,
                                call.leaves(Value.list(call.arguments())).stream()
                                        .map(call::element)
                                        .toList()))
                .function(
                        "Indeterminate X",
                        call -> indeterminate(call, call.taking(2, 2).get(1)))
                .function("PolynomialRing FunctionField", GapFields::functionField)
                .function("AlgebraicExtension", GapFields::extension)
                .function(
                        "GeneratorsOfField IndeterminatesOfPolynomialRing IndeterminatesOfFunctionField",
                        call -> Value.list(call.get(0, Domain.class).generators()))
                .function("RootOfDefiningPolynomial", GapFields::root);
    }

    private static Domain generatedBy(Call call, List<Element> generators) {
        call.require(generators.stream().allMatch(generator -> generator.home() == null));
        return new Domain(
                generators.stream().map(Element::scalars).reduce(Scalars.ANY, (a, b) -> a.join(call, b)),
                generators,
                true);
    }

    /** It is given by its name or its number. */
    private static Element indeterminate(Call call, Value which) {
        String name = which instanceof Int number
                ? "x_" + number.value()
                : call.as(which, Text.class).text();
        return call.get(0, Domain.class).scalars().adjoin(call, new Scalars.Parameter(name));
    }

    private static Value functionField(Call call) {
        Value names = call.taking(2, 2).get(1);
        return generatedBy(
                call,
                (names instanceof Int count ? Lists.range(call, 1, count.value(), 1) : call.leaves(names))
                        .stream().map(name -> indeterminate(call, name)).toList());
    }

    /** {@code AlgebraicExtension(field, polynomial)}, perhaps with a name for the root. */
    private static Value extension(Call call) {
        Scalars base = call.taking(2, 3).get(0, Domain.class).scalars();
        Element polynomial = call.element(call.get(1));
        List<String> unknowns = new ArrayList<>(polynomial.scalars().names());
        unknowns.removeAll(base.names());
        call.require(unknowns.size() == 1 && polynomial.home() == null);
        String name = call.count() == 3 ? call.get(2, Text.class).text() : "alpha";
        String equation = call.spell(polynomial)
                .replaceAll(
                        "(?<![\\p{L}\\w])" + Pattern.quote(unknowns.get(0)) + "(?![\\p{L}\\w])",
                        Matcher.quoteReplacement(name));
        return generatedBy(call, List.of(base.adjoin(call, new Scalars.Root(name, equation))));
    }

    private static Value root(Call call) {
        Domain field = call.get(0, Domain.class);
        List<Scalars.Adjoined> adjoined = field.scalars().adjoined();
        call.require(field.generators().size() == 1
                && !adjoined.isEmpty()
                && adjoined.get(adjoined.size() - 1) instanceof Scalars.Root);
        return field.generators().get(0);
    }
}
