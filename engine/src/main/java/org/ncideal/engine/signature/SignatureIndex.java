package org.ncideal.engine.signature;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Word;

/** Finds the stored signatures that divide a given one. */
final class SignatureIndex {
    @FunctionalInterface
    interface Visitor {
        /** The divisor's word starts at {@code from} in the multiple's word. Returns true to end the search. */
        boolean visit(int id, int from);
    }

    /** A trie read outwards from the generator: first all of the left factor, then the right one. */
    private static final class Node {
        @Nullable
        Int2ObjectOpenHashMap<Node> children;

        @Nullable
        Node rightFactors;

        int id = -1;

        @Nullable
        Node child(int key) {
            return children == null ? null : children.get(key);
        }

        Node childOrNew(int key) {
            if (children == null) {
                children = new Int2ObjectOpenHashMap<>(2);
            }
            return children.computeIfAbsent(key, unused -> new Node());
        }
    }

    private final Node generators = new Node();

    void add(ModuleTerm signature, int id) {
        Node node = generators.childOrNew(signature.index());
        for (int i = signature.split() - 1; i >= 0; i--) {
            node = node.childOrNew(signature.word().letter(i));
        }
        if (node.rightFactors == null) {
            node.rightFactors = new Node();
        }
        node = node.rightFactors;
        for (int i = signature.split(); i < signature.word().length(); i++) {
            node = node.childOrNew(signature.word().letter(i));
        }
        node.id = id;
    }

    boolean anyDivisor(ModuleTerm multiple, Visitor visitor) {
        Word word = multiple.word();
        Node left = generators.child(multiple.index());
        for (int from = multiple.split(); left != null; from--) {
            Node right = left.rightFactors;
            for (int to = multiple.split(); right != null; to++) {
                if (right.id >= 0 && visitor.visit(right.id, from)) {
                    return true;
                }
                right = to < word.length() ? right.child(word.letter(to)) : null;
            }
            left = from > 0 ? left.child(word.letter(from - 1)) : null;
        }
        return false;
    }
}
