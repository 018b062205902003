package org.ncideal.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.grammar.Span;

/**
 * Hands out the letters that stand for the inverses and witnesses of one file. They are spare letters of the declared
 * algebra, numbered as they are met. Hovers evaluate text too, so this is shared between threads.
 */
final class HiddenLetters {
    /** The depth of a letter after {@code exists}. Nothing can be assumed about it. */
    private static final int NAMED = -1;

    private final Map<List<Object>, Hidden> known = new HashMap<>();

    /** For each spare letter: about how long its name is, and how deeply inverses are nested in it. */
    private final IntArrayList lengths = new IntArrayList();

    private final IntArrayList depths = new IntArrayList();

    /** The arguments are no certificates. */
    synchronized Hidden of(Witness kind, List<Block> written, Header header, BlockArithmetic blocks, Span span) {
        List<Object> key = new ArrayList<>(List.of(kind));
        written.forEach(block -> key.addAll(List.of(block.columns(), block.cells())));
        Hidden hidden = known.get(key);
        if (hidden == null) {
            Sides sides = new Sides(kind, written, blocks, span);
            Hidden source = ofVariable(kind, written, header, blocks, span);
            List<Block> unknowns;
            if (source != null) {
                unknowns = List.of(blocks.adjoint(source.unknowns.get(0).at(span), span));
            } else if (kind == Witness.INVERSE && header.isGroupElement(written.get(0))) {
                unknowns = List.of(groupInverse(written.get(0), span, blocks.arithmetic.cancellation));
            } else {
                unknowns = kind.shapes().stream()
                        .map(shape -> unknown(shape, sides, header, blocks, span))
                        .toList();
            }
            List<Cell> relations = kind.relations(sides.arguments, unknowns, blocks, span).stream()
                    .flatMap(block -> block.cells().stream())
                    .toList();
            hidden = new Hidden(kind, sides, unknowns, relations, source);
            known.put(key, hidden);
        }
        return hidden;
    }

    /** For an inverse of {@code x'}, the same inverse of {@code x}. Otherwise null. */
    private @Nullable Hidden ofVariable(
            Witness kind, List<Block> arguments, Header header, BlockArithmetic blocks, Span span) {
        int letter = Hidden.letterOf(arguments);
        List<String> names = header.algebra().names();
        return kind.isInverse()
                        && letter >= 0
                        && letter < names.size()
                        && names.get(letter).endsWith("'")
                ? of(kind, List.of(blocks.adjoint(arguments.get(0), span)), header, blocks, span)
                : null;
    }

    /** In a group, each even letter is followed by its inverse. */
    static Block groupInverse(Block element, Span span, Cancellation cancellation) {
        Polynomial term = element.first().polynomial();
        Word inverse = term.leadingWord().reversed().map(letter -> letter ^ 1);
        return Block.of(
                Cell.of(
                        term.algebra().term(term.leadingCoefficient().inverse(cancellation), inverse),
                        element.first().arrow().adjoint()),
                span);
    }

    private Block unknown(Witness.Pair shape, Sides sides, Header header, BlockArithmetic blocks, Span span) {
        List<String> names = header.algebra().names();
        long length = 0;
        int depth = 0;
        for (Cell cell : sides.arguments.stream()
                .flatMap(block -> block.cells().stream())
                .toList()) {
            length += 3
                    + cell.polynomial()
                            .coefficients()
                            .mapToLong(c -> 3 + c.bits() / 3)
                            .sum();
            for (int letter : cell.polynomial().words().stream()
                    .flatMapToInt(Word::letters)
                    .toArray()) {
                int spare = letter - names.size();
                if (spare >= 0 && depths.getInt(spare) == NAMED) {
                    throw blocks.invalid(
                            Code.ARITHMETIC,
                            span,
                            "Nothing can be assumed about a name after `exists`. List its inverse there too, and write `inverse(X, Y)`.");
                }
                length += 1 + (spare < 0 ? names.get(letter).length() : lengths.getInt(spare));
                depth = Math.max(depth, spare < 0 ? 0 : depths.getInt(spare));
            }
        }
        if (length > Limits.HIDDEN_NAME || depth >= Limits.HIDDEN_DEPTH) {
            throw blocks.arithmetic.tooLarge(
                    span,
                    "an inverse can be nested " + Limits.HIDDEN_DEPTH + " deep, and take "
                            + Limits.count(Limits.HIDDEN_NAME) + " characters to print");
        }
        int rows = sides.length(shape.rows());
        int columns = sides.length(shape.columns());
        blocks.reserve(rows, columns, span);
        blocks.arithmetic.charge(length * rows * columns, span);
        int nameLength = (int) length;
        int nesting = depth + 1;
        BiFunction<Integer, Integer, String> space = (side, index) -> sides.space(side, index)
                .orElseThrow(() ->
                        blocks.invalid(Code.TYPE, span, "This has only scalars in it, so its spaces are not known."));
        return Block.of(
                rows,
                columns,
                (row, column) -> {
                    Arrow arrow = header.isTyped()
                            ? new Arrow(space.apply(shape.columns(), column), space.apply(shape.rows(), row))
                            : Arrow.SCALAR;
                    return Cell.of(letter(nameLength, nesting, blocks, span), arrow);
                },
                span);
    }

    /** For a name after {@code exists} in a hypothesis. Claims that suppose the same get one letter, and can cite each other. */
    synchronized Hidden supposed(String name, Arrow arrow, BlockArithmetic blocks, Span span) {
        return known.computeIfAbsent(
                List.of(name, arrow),
                key -> new Hidden(name, Block.of(Cell.of(letter(name.length(), 0, blocks, span), arrow), span)));
    }

    /** For a name after {@code exists} in a conclusion. */
    synchronized Polynomial named(BlockArithmetic blocks, Span span) {
        return letter(0, NAMED, blocks, span);
    }

    private Polynomial letter(int length, int depth, BlockArithmetic blocks, Span span) {
        int stride = blocks.algebra.involution() ? 2 : 1;
        if (lengths.size() >= stride * Limits.HIDDEN_LETTERS) {
            throw blocks.arithmetic.tooLarge(
                    span,
                    "a file can have at most " + Limits.count(Limits.HIDDEN_LETTERS)
                            + " inverses and witnesses, counting each entry of a block");
        }
        int letter = blocks.algebra.letters() + lengths.size();
        for (int i = 0; i < stride; i++) {
            lengths.add(length);
            depths.add(depth);
        }
        return blocks.algebra.word(Word.of(letter));
    }
}
