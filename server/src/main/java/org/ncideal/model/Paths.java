package org.ncideal.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Markers;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.algebra.Quiver;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.scalars.Scalar;

/** What is special about the relations of a path algebra. */
final class Paths {
    private Paths() {}

    /**
     * The equations as generators. One whose paths have different ends stands for one for each pair of ends, as multiplying
     * by the vertices shows. A one-sided ideal is multiplied from its own side alone.
     */
    static Condition uniform(Condition condition, Algebra algebra, Markers.@Nullable Side side) {
        Quiver quiver = algebra.order().quiver();
        if (quiver == null) {
            return condition;
        }
        List<Cell> cells = new ArrayList<>();
        for (Cell cell : condition.cells) {
            Polynomial whole = algebra.inPaths(cell.polynomial());
            Map<Long, Map<Word, Scalar>> parts = new TreeMap<>();
            for (int i = 0; i < whole.size(); i++) {
                long source = side == Markers.Side.RIGHT ? 0 : quiver.source(whole.word(i));
                long target = side == Markers.Side.LEFT ? 0 : quiver.target(whole.word(i));
                parts.computeIfAbsent(source << Integer.SIZE | target, ends -> new HashMap<>())
                        .put(whole.word(i), whole.coefficient(i));
            }
            if (parts.size() <= 1) {
                cells.add(cell);
            } else {
                parts.values().forEach(terms -> cells.add(Cell.of(algebra.sum(terms), cell.arrow())));
            }
        }
        return condition.with(cells);
    }

    /** A warning if a written 1 makes the equations say that some vertex is 0. The parts are those of {@link #uniform}. */
    static Optional<String> lostVertex(Condition written, Condition parts, Algebra algebra) {
        boolean hasOne = written.cells.stream()
                .map(Cell::polynomial)
                .anyMatch(p -> p.words().contains(Word.EMPTY)
                        && p.words().stream().noneMatch(Word::isVertex)
                        && !p.isConstant());
        return parts.cells.stream()
                .map(Cell::polynomial)
                .filter(part -> hasOne && part.size() == 1 && part.leadingWord().isVertex())
                .findFirst()
                .map(part -> "`1` is the sum of all vertices, so this also says `"
                        + new Printer(algebra).word(part.leadingWord())
                        + " = 0`. For the identity at one vertex, write its idempotent.");
    }

    /** For a word that is no path. */
    static String whyZero(Algebra algebra, Word word) {
        int end = 1;
        while (algebra.composes(word.slice(end - 1, end + 1), Word.EMPTY, Word.EMPTY)) {
            end++;
        }
        return whyZero(algebra, word.slice(end - 1, end), word.slice(end, end + 1));
    }

    /** For two paths that do not compose. */
    static String whyZero(Algebra algebra, Word first, Word second) {
        Quiver quiver = requireNonNull(algebra.order().quiver());
        Printer printer = new Printer(algebra);
        return "`" + Excerpt.of(printer.word(first)) + "` ends at "
                + quiver.vertices().get(quiver.target(first)) + ", but `" + Excerpt.of(printer.word(second))
                + "` starts at " + quiver.vertices().get(quiver.source(second)) + "."
                + (algebra.composes(second, first, Word.EMPTY)
                        ? " A path is written in the order in which it is walked."
                        : "");
    }
}
