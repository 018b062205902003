package org.ncideal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Word;

/**
 * An inverse or another witness that is written in place: the letters that stand for it, and their relations. There is
 * one for each kind and arguments, so they are told apart by identity.
 */
final class Hidden {
    final Witness kind;
    final List<Block> arguments;
    final List<Block> unknowns;

    /** Each is 0. They are numbered in this order. */
    final List<Cell> relations;

    /** For the inverse of {@code x'}: that of {@code x}, whose adjoint it is. */
    private final @Nullable Hidden source;

    /** The spaces of its arguments' rows and columns. Null if it is {@link Witness#NAMED}. */
    final @Nullable Sides sides;

    /** Empty unless it is named. */
    final String name;

    Hidden(String name, Block letter) {
        this.kind = Witness.NAMED;
        this.arguments = List.of();
        this.unknowns = List.of(letter);
        this.relations = List.of();
        this.source = null;
        this.sides = null;
        this.name = name;
    }

    Hidden(Witness kind, Sides sides, List<Block> unknowns, List<Cell> relations, @Nullable Hidden source) {
        this.sides = sides;
        this.name = "";
        this.kind = kind;
        this.arguments = sides.arguments;
        this.unknowns = unknowns;
        this.relations = relations;
        this.source = source;
    }

    /** The one whose letters it uses: itself, as a rule. */
    Hidden owner() {
        return source == null ? this : source;
    }

    /** The letter that is its only argument, or -1. */
    static int letterOf(List<Block> arguments) {
        Word word = arguments.size() == 1 && arguments.get(0).isWord()
                ? arguments.get(0).first().polynomial().leadingWord()
                : Word.EMPTY;
        return word.length() == 1 ? word.letter(0) : -1;
    }

    /** Inner ones have smaller letters. */
    int firstLetter() {
        return unknowns.get(0).first().polynomial().leadingWord().letter(0);
    }
}
