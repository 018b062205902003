package org.ncideal.engine.statements;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Word;

/**
 * All that a statement assumes.
 *
 * @param algebra its order is a degree order
 * @param spaces their names
 * @param types one for each letter
 * @param assumptions each is 0. With an involution, the adjoint of each is a multiple of one of them.
 * @param definitions inner ones first. Their relations are among the assumptions.
 * @param blocks square block matrices that the statement multiplies. They say nothing, and are only hints for a search.
 * @param complex whether the letters stand for complex matrices, with the conjugate transpose. Otherwise they stand for
 *     elements of any algebra over the field.
 */
public record Setting(
        Algebra algebra,
        List<String> spaces,
        List<Type> types,
        List<Operator> assumptions,
        List<Definition> definitions,
        List<Grid> blocks,
        boolean complex) {

    /** A letter, with its adjoint if there are any. */
    public IntStream withAdjoint(int letter) {
        return algebra.involution() ? IntStream.of(letter, algebra.adjoint(letter)) : IntStream.of(letter);
    }

    /** The letters that are maps, and are neither adjoints nor defined. */
    public List<Integer> variables() {
        BitSet defined = new BitSet();
        definitions.stream()
                .flatMapToInt(Definition::letters)
                .flatMap(this::withAdjoint)
                .forEach(defined::set);
        return IntStream.range(0, types.size())
                .filter(letter -> types.get(letter).isDefinite()
                        && !defined.get(letter)
                        && !algebra.names().get(letter).endsWith("'"))
                .boxed()
                .toList();
    }

    /** The same, where the letters that neither the assumptions nor the goals have are no maps. Any value suits those. */
    public Setting narrowedTo(Collection<Goal> goals) {
        BitSet used = new BitSet();
        Stream.of(
                        assumptions.stream().flatMapToInt(Operator::letters),
                        goals.stream()
                                .flatMap(goal -> goal.equations().stream())
                                .flatMapToInt(Operator::letters),
                        definitions.stream()
                                .flatMapToInt(definition ->
                                        IntStream.concat(definition.letters(), definition.argumentLetters())))
                .flatMapToInt(letters -> letters)
                .flatMap(this::withAdjoint)
                .forEach(used::set);
        List<Type> kept = IntStream.range(0, types.size())
                .mapToObj(letter -> used.get(letter) ? types.get(letter) : Type.ANY)
                .toList();
        return new Setting(algebra, spaces, kept, assumptions, definitions, blocks, complex);
    }

    public Operator letter(int letter) {
        return new Operator(algebra.word(Word.of(letter)), types.get(letter));
    }

    public Operator identity(int space) {
        return new Operator(algebra.one(), Type.on(space));
    }

    /** Of a word that is not empty, and whose letters compose. */
    public Type typeOf(Word word) {
        return new Type(
                types.get(word.letter(0)).rows(),
                types.get(word.letter(word.length() - 1)).columns());
    }

    /** The space in which a word starts that ends in the given one. It is negative if the letters do not compose so. */
    public int start(Word word, int end) {
        int space = end;
        for (int at = 0; at < word.length() && space >= 0; at++) {
            Type type = types.get(word.letter(at));
            space = type.rows() == space ? type.columns() : -1;
        }
        return space;
    }

    /** Whether each of its words has its type. */
    public boolean isMap(Operator operator) {
        Type type = operator.type();
        return type.isDefinite()
                && operator.polynomial().words().stream().allMatch(word -> start(word, type.rows()) == type.columns());
    }

    /** The Moore-Penrose inverse of this map, if it has letters here. */
    public Optional<Grid> pseudoInverseOf(Grid map) {
        for (Definition definition : definitions) {
            if (definition.kind() == Definition.Kind.PSEUDO_INVERSE) {
                if (definition.first().equals(map)) {
                    return Optional.of(definition.unknowns().get(0));
                } else if (definition.first().adjoint().equals(map)) {
                    return Optional.of(definition.unknowns().get(0).adjoint());
                }
            }
        }
        return Optional.empty();
    }
}
