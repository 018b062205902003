package org.ncideal.model;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.CompoundName;
import org.ncideal.engine.algebra.Markers;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;

/**
 * The letters of one ideal: the declared ones, and those of what it assumes to exist, each in its place in the order.
 * It turns drafts into polynomials of that algebra. The inverse of a variable comes just above the variable and its
 * adjoint; the other hidden letters come above all variables, in the order of the assumptions.
 */
final class Alphabet {
    /** A relation of hidden letters, with the name by which it is cited. */
    record Relation(String name, Polynomial polynomial, Arrow arrow) {}

    final Header header;
    final List<Assumption> assumptions;
    final List<Relation> relations = new ArrayList<>();

    /** What an answer says about the assumptions, in their order. */
    final Map<Hidden, Assumed> assumed = new LinkedHashMap<>();

    private final Algebra declared;

    /** For each letter, the one that it is in a draft, and the other way round. Empty if nothing is assumed. */
    private final int[] drafts;

    private final Int2IntOpenHashMap places = new Int2IntOpenHashMap();

    /** Inner assumptions come before the ones that they occur in. The scope says which words are free to be functions. */
    Alphabet(Scope scope, List<Assumption> assumptions) {
        Header base = scope.header();
        this.declared = base.algebra();
        this.assumptions = assumptions;
        if (assumptions.isEmpty() && !base.group()) {
            this.header = base;
            this.drafts = new int[0];
            return;
        }
        int[] anchors = assumptions.stream()
                .mapToInt(assumption -> anchor(assumption.hidden()))
                .toArray();
        Map<Integer, Arrow> draftArrows = new HashMap<>(base.arrows());
        List<List<Integer>> above = Stream.<List<Integer>>generate(() -> new ArrayList<>(0))
                .limit(declared.letters() + 1L)
                .toList();
        for (int i = 0; i < anchors.length; i++) {
            for (Cell cell : assumptions.get(i).hidden().unknowns.stream()
                    .flatMap(block -> block.cells().stream())
                    .toList()) {
                int letter = cell.polynomial().leadingWord().letter(0);
                above.get(anchors[i]).add(letter);
                draftArrows.put(letter, cell.arrow());
                if (declared.involution()) {
                    above.get(anchors[i]).add(letter + 1);
                    draftArrows.put(letter + 1, cell.arrow().adjoint());
                }
            }
        }
        List<Integer> letters = new ArrayList<>();
        List<Integer> blocks = new ArrayList<>();
        for (int letter = 0; letter <= declared.letters(); letter++) {
            if (letter < declared.letters()) {
                letters.add(letter);
            }
            letters.addAll(above.get(letter));
            blocks.addAll(Collections.nCopies(
                    letters.size() - blocks.size(), declared.order().block(letter)));
        }
        this.drafts = letters.stream().mapToInt(letter -> letter).toArray();
        Map<Integer, Arrow> arrows = new HashMap<>();
        for (int place = 0; place < drafts.length; place++) {
            places.put(drafts[place], place);
            Arrow arrow = base.isTyped() ? draftArrows.get(drafts[place]) : null;
            if (arrow != null) {
                arrows.put(place, arrow);
            }
        }
        // A name is printed from the names inside it, so the algebra exists before all its names do.
        List<String> names = new ArrayList<>(letters.stream()
                .map(letter -> letter < declared.letters() ? declared.names().get(letter) : "")
                .toList());
        Map<String, CompoundName> compounds = new HashMap<>(declared.compounds());
        Algebra algebra = new Algebra(
                declared.field(),
                names,
                new MonomialOrder(
                        Arrays.stream(drafts).map(declared.order()::weight).toArray(),
                        blocks.stream().mapToInt(block -> block).toArray(),
                        declared.order().tiesRight(),
                        null),
                declared.involution()
                        ? letters.stream()
                                .map(letter -> places.get(declared.adjoint(letter)))
                                .toList()
                        : List.of(),
                compounds,
                null);
        this.header = base.over(algebra, arrows);
        HiddenNames namer = new HiddenNames(this, scope, names, compounds);
        if (base.group()) {
            namer.nameGroupRelations(declared);
        }
        assumptions.forEach(namer::name);
    }

    /** The same letters with markers above them, for a one-sided ideal. */
    Alphabet(Alphabet plain, Markers.Side side) {
        this.declared = plain.declared;
        this.assumptions = plain.assumptions;
        this.drafts = plain.drafts;
        this.header = plain.header.over(Markers.adjoin(plain.header.algebra(), side), plain.header.arrows());
        places.putAll(plain.places);
        assumed.putAll(plain.assumed);
        plain.relations.forEach(relation ->
                relations.add(new Relation(relation.name, relation.polynomial.in(header.algebra()), relation.arrow)));
    }

    /** The declared letter that its letters come just above, or the number of those if they come above all. */
    private int anchor(Hidden hidden) {
        int letter = hidden.kind == Witness.INVERSE ? Hidden.letterOf(hidden.arguments) : -1;
        if (letter < 0 || letter >= declared.letters()) {
            return declared.letters();
        }
        return declared.involution() ? Math.max(letter, declared.adjoint(letter)) : letter;
    }

    /** How many letters the header has. They are the first drafts. */
    int declaredLetters() {
        return declared.letters();
    }

    boolean has(int draft) {
        return draft < declared.letters() || places.containsKey(draft);
    }

    int of(int draft) {
        return drafts.length == 0 ? draft : places.get(draft);
    }

    Word of(Word draft) {
        return drafts.length == 0 ? draft : draft.map(this::of);
    }

    /** As an element of the module, if there is one. All its hidden letters must be among the assumptions. */
    Polynomial of(Polynomial draft) {
        Markers markers = header.algebra().markers();
        return markers == null ? inAlgebra(draft) : markers.mark(inAlgebra(draft));
    }

    /** The same as an element of the algebra. */
    Polynomial inAlgebra(Polynomial draft) {
        return header.algebra()
                .inPaths(drafts.length == 0 && !header.isModule() ? draft : draft.map(header.algebra(), this::of));
    }

    PolynomialMatrix of(Block draft) {
        // Every `reduce` line comes here at every keystroke.
        if (draft.isSingle()) {
            return new PolynomialMatrix(
                    1,
                    List.of(of(draft.first().polynomial())),
                    header.isTyped() ? List.of(draft.first().arrow()) : List.of());
        }
        return new PolynomialMatrix(
                draft.columns(),
                draft.cells().stream().map(cell -> of(cell.polynomial())).toList(),
                header.isTyped() ? draft.cells().stream().map(Cell::arrow).toList() : List.of());
    }

    /** Where a letter of the other alphabet stands in this one, which assumes at least as much. */
    int from(Alphabet other, int letter) {
        if (other.header.isModule() && letter == other.header.algebra().letters() - 1) {
            // A path algebra has several markers, but no hidden letters to move them.
            return header.algebra().letters() - 1;
        }
        return of(other.drafts.length == 0 ? letter : other.drafts[letter]);
    }
}
