package org.ncideal.engine.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.CompoundName;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.statements.Definition;
import org.ncideal.engine.statements.Grid;
import org.ncideal.engine.statements.Operator;
import org.ncideal.engine.statements.Setting;
import org.ncideal.engine.statements.Type;

/** The rule that every matrix has a Moore-Penrose inverse: it adds letters for one, with the four equations of Penrose. */
public final class PseudoInverses {
    private PseudoInverses() {}

    /**
     * The setting with the inverse of a map. The new letters and assumptions come after the others, and each new relation
     * is followed by its adjoint. Nothing is added for scalars, or if the inverse is there already.
     */
    public static Setting adjoin(Setting setting, Grid map, Cancellation cancellation) {
        if (!setting.complex() || !map.operators().stream().allMatch(setting::isMap)) {
            throw new IllegalArgumentException("only a complex matrix is sure to have a Moore-Penrose inverse");
        }
        String text = map.print(entry -> entry.polynomial().toString());
        if (map.letters().findAny().isEmpty() || setting.pseudoInverseOf(map).isPresent()) {
            return setting;
        } else if (text.endsWith("'") && setting.algebra().names().contains(text)) {
            // In a worksheet, the inverse of an adjoint is the adjoint of the inverse.
            return adjoin(setting, map.adjoint(), cancellation);
        }
        Algebra algebra = withLetters(setting.algebra(), map);
        Grid a = map.map(entry -> entry.in(algebra));
        int first = setting.algebra().letters();
        Grid z = Grid.of(
                /* rows= */ a.columns(),
                /* columns= */ a.rows(),
                (i, j) -> algebra.word(Word.of(first + 2 * (i * a.rows().size() + j))));
        List<Operator> relations = Definition.Kind.PSEUDO_INVERSE.relations(List.of(a), List.of(z), cancellation);
        List<Type> types = new ArrayList<>(setting.types());
        z.operators()
                .forEach(letter ->
                        types.addAll(List.of(letter.type(), letter.type().adjoint())));
        List<Operator> assumptions = new ArrayList<>();
        setting.assumptions()
                .forEach(known -> assumptions.add(known.with(known.polynomial().in(algebra))));
        relations.forEach(relation -> assumptions.addAll(List.of(relation, relation.adjoint())));
        List<Definition> definitions = new ArrayList<>();
        setting.definitions().forEach(known -> definitions.add(known.map(p -> p.in(algebra))));
        definitions.add(new Definition(
                Definition.Kind.PSEUDO_INVERSE,
                List.of(a),
                List.of(z),
                relations.stream().map(Operator::polynomial).toList()));
        return new Setting(
                algebra,
                setting.spaces(),
                types,
                assumptions,
                definitions,
                setting.blocks().stream()
                        .map(block -> block.map(p -> p.in(algebra)))
                        .toList(),
                true);
    }

    /** Their names are formulas that a worksheet reads back. */
    private static Algebra withLetters(Algebra old, Grid map) {
        String text = map.print(entry -> entry.polynomial().toString());
        String tex = map.print(entry -> Printer.tex(old).polynomial(entry.polynomial()))
                .replace("block(", "\\mathrm{block}(");
        boolean bare = !map.isSingle()
                || (old.names().contains(text) && !old.compounds().containsKey(text));
        CompoundName whole = new CompoundName(
                (bare ? text : "(" + text + ")") + "^+", (bare ? tex : "(" + tex + ")") + "^{+}", false);
        List<String> names = new ArrayList<>(old.names());
        List<Integer> adjoints = new ArrayList<>(old.adjoints());
        Map<String, CompoundName> compounds = new HashMap<>(old.compounds());
        for (int at = 0; at < map.entries().size(); at++) {
            String place = ")_{" + (at / map.rows().size() + 1) + ","
                    + (at % map.rows().size() + 1) + "}";
            CompoundName entry = map.isSingle()
                    ? whole
                    : new CompoundName("(" + whole.text() + place, "(" + whole.tex() + place, false);
            adjoints.addAll(List.of(names.size() + 1, names.size()));
            for (CompoundName name :
                    List.of(entry, new CompoundName(entry.text() + "'", "(" + entry.tex() + ")^{*}", false))) {
                names.add(name.text());
                compounds.put(name.text(), name);
            }
        }
        int[] weights =
                IntStream.range(0, names.size()).map(old.order()::weight).toArray();
        return new Algebra(
                old.field(),
                names,
                new MonomialOrder(weights, new int[names.size()], old.order().tiesRight(), null),
                adjoints,
                compounds,
                null);
    }
}
