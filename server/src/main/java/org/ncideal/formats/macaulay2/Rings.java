package org.ncideal.formats.macaulay2;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ncideal.formats.presentation.FiniteField;
import org.ncideal.formats.presentation.Ordering;
import org.ncideal.formats.script.Call;
import org.ncideal.formats.script.Interpreter;
import org.ncideal.formats.script.Library;
import org.ncideal.formats.script.Scalars;
import org.ncideal.formats.script.Structure;
import org.ncideal.formats.script.Value;
import org.ncideal.formats.script.Value.Domain;
import org.ncideal.formats.script.Value.Element;
import org.ncideal.formats.script.Value.Ideal;
import org.ncideal.formats.script.Value.Int;
import org.ncideal.formats.script.Value.Items;
import org.ncideal.formats.script.Value.Symbol;
import org.ncideal.formats.script.Value.Truth;

/** Makes the free algebras of a script, their fields, and the commutative rings from which those are built. */
record Rings(Symbols symbols) {
    void addTo(Library library) {
        library.constant("QQ", new Domain(Scalars.RATIONALS, List.of(), true))
                .function("GF", Value.Effect.OTHER, this::galoisField)
                .function("frac", call -> field(call, Scalars.Parameter.class))
                .function("toField", call -> field(call, Scalars.Root.class))
                .function("freeAlgebra", Value.Effect.OTHER, this::freeAlgebra)
                .function("use", Value.Effect.OTHER, call -> use(call, call.get(0)))
                .function("gens generators", call -> Value.list(generators(call.taking(1, 1), call.get(0))))
                .function(
                        "numgens",
                        call -> new Int((call.get(0) instanceof Ideal ideal
                                        ? ideal.generators()
                                        : generators(call, call.get(0)))
                                .size()))
                .function("ambient", call -> call.get(0, Structure.class).free())
                .function(
                        "ring",
                        call -> Ideals.home(
                                call,
                                call.get(0) instanceof Ideal ideal
                                        ? ideal.generators()
                                        : List.of(call.element(call.get(0)))))
                .function(
                        "coefficientRing",
                        call -> new Domain(
                                call.get(0, Structure.class).declaration().scalars(), List.of(), true));
    }

    private static List<Element> generators(Call call, Value ring) {
        return ring instanceof Domain domain
                ? domain.generators()
                : call.as(ring, Structure.class).generators(call);
    }

    /** Makes the names of the ring's variables mean those. */
    Value use(Call call, Value ring) {
        List<Element> variables = generators(call, ring);
        for (int i = 0; i < variables.size(); i++) {
            Element variable = variables.get(i);
            symbols.bind(
                    call, ring instanceof Structure algebra ? algebra.names().get(i) : call.spell(variable), variable);
        }
        return ring;
    }

    /** {@code QQ[q, t]} */
    Value polynomialRing(Call call) {
        Scalars scalars = call.get(0, Domain.class).scalars();
        List<Element> variables = new ArrayList<>();
        for (Value variable : Options.of(call, call.leaves(call.get(1)), "Degrees", "MonomialOrder")
                .others()) {
            variables.add(scalars.adjoin(call, new Scalars.Parameter(symbols.name(call, variable))));
            scalars = variables.get(variables.size() - 1).scalars();
        }
        return use(call, new Domain(scalars, variables, false));
    }

    /** {@code ZZ/7}, or {@code QQ[r]/(r^2 - 2)}. */
    Value quotient(Call call) {
        if (!(call.get(0) instanceof Domain ring)) {
            call.require(call.integer(call.get(1)) > 1);
            return new Domain(Scalars.modulo(call.integer(call.get(1))), List.of(), true);
        }
        List<Element> relations =
                call.get(1) instanceof Ideal ideal ? ideal.generators() : List.of(call.element(call.get(1)));
        call.require(!ring.isField()
                && ring.generators().size() == 1
                && relations.size() == 1
                && relations.get(0).home() == null);
        List<Scalars.Adjoined> adjoined = new ArrayList<>(ring.scalars().adjoined());
        Scalars.Adjoined variable = adjoined.remove(adjoined.size() - 1);
        call.require(variable instanceof Scalars.Parameter
                && ring.scalars().names().containsAll(relations.get(0).scalars().names()));
        Element root = new Scalars(ring.scalars().characteristic(), adjoined)
                .adjoin(call, new Scalars.Root(variable.name(), call.spell(relations.get(0))));
        return new Domain(root.scalars(), List.of(root), false);
    }

    /** The ring as a field, if what was adjoined last is of this kind. */
    private static Domain field(Call call, Class<? extends Scalars.Adjoined> kind) {
        Domain ring = call.get(0, Domain.class);
        List<Scalars.Adjoined> adjoined = ring.scalars().adjoined();
        call.require(ring.isField() || (!adjoined.isEmpty() && kind.isInstance(adjoined.get(adjoined.size() - 1))));
        return new Domain(ring.scalars(), ring.generators(), true);
    }

    /** {@code GF 9}, {@code GF(3, 2)} or {@code GF(ring)}. The generator is called {@code a}, unless an option names it. */
    private Value galoisField(Call call) {
        Options options = Options.of(call, call.arguments(), "Variable");
        Call plain = call.with("GF", options.others().toArray(Value[]::new));
        if (plain.get(0) instanceof Domain) {
            call.require(options.given().isEmpty());
            return field(plain, Scalars.Root.class);
        }
        FiniteField field = Scalars.finiteField(plain);
        String name = symbols.name(call, options.get("Variable", new Symbol("a")));
        Scalars prime = Scalars.modulo(field.prime());
        if (field.degree() == 1) {
            return new Domain(prime, List.of(), true);
        }
        call.spend(Math.min(field.size(), 1 << 16));
        Element generator = prime.adjoin(call, new Scalars.Root(name, field.conwayPolynomial(call.line(), name)));
        return new Domain(generator.scalars(), List.of(generator), true);
    }

    /** {@code QQ<|x, y|>} or {@code freeAlgebra(QQ, {x, y})}. The first variable is the largest. */
    Value freeAlgebra(Call call) {
        if (call.get(0).equals(new Symbol("ZZ"))
                || !call.taking(2, 2).get(0, Domain.class).isField()) {
            throw call.unclear("The coefficients must be a field. `frac` or `toField` makes one.");
        }
        Options options = Options.of(call, call.leaves(call.get(1)), "Degrees", "Weights", "UseVariables");
        List<String> names = options.others().stream()
                .map(variable -> symbols.name(call, variable))
                .toList();
        Ordering plain = Ordering.byLength(names, Ordering.First.LARGEST);
        List<Integer> degrees = options.given().containsKey("Degrees")
                ? call.leaves(options.get("Degrees", Interpreter.NOTHING)).stream()
                        .map(call::integer)
                        .toList()
                : plain.weights();
        if (names.isEmpty() || degrees.size() != names.size() || Collections.min(degrees) < 1) {
            throw call.unclear("There must be variables, and one degree for each, which is a positive integer.");
        }
        Ordering ordering = plain.after(weightVectors(call, options.get("Weights", Value.list(List.of()))))
                .orElseThrow(
                        () -> call.unclear(
                                "These `Weights` have no equal here. Only elimination blocks, such as `{{1, 0, 0}, {0, 1, 0}}`, can be imported."));
        Structure algebra = new Structure(new Structure.Declaration(
                call.line(),
                Structure.Kind.ALGEBRA,
                call.get(0, Domain.class).scalars(),
                ordering,
                degrees,
                List.of()));
        return options.get("UseVariables", new Truth(false)).equals(new Truth(true)) ? use(call, algebra) : algebra;
    }

    /** One vector, or a list of them. */
    private static List<List<Integer>> weightVectors(Call call, Value weights) {
        List<Value> items = call.items(weights);
        boolean several = items.stream().allMatch(item -> item instanceof Items list && !list.isSequence());
        return (several ? items : List.of(weights))
                .stream()
                        .map(vector ->
                                call.leaves(vector).stream().map(call::integer).toList())
                        .toList();
    }
}
