package org.ncideal.engine.signature;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.rewriting.Edges;

/**
 * Finds the stored signatures that divide a given one. It is a trie read outwards from the generator: all of the left
 * factor, a separator, and then the right factor. Node i is the root for generator i.
 */
final class SignatureIndex {

    @FunctionalInterface
    interface Visitor {
        /** The divisor's word lies from {@code from} to {@code to} in the multiple's. Returns true to end the search. */
        boolean visit(int id, int from, int to);
    }

    private final int separator;
    private final Edges children;
    /** For each node, 1 more than the id of the signature that ends there, or 0. */
    private int[] ids;

    private int size;

    SignatureIndex(int generators, int letters) {
        this.separator = letters;
        this.children = new Edges(letters + 1);
        this.ids = new int[generators];
        this.size = generators;
    }

    void add(ModuleTerm signature, int id) {
        int node = signature.index();
        for (int i = signature.split() - 1; i >= 0; i--) {
            node = childOrNew(node, signature.word().letter(i));
        }
        node = childOrNew(node, separator);
        for (int i = signature.split(); i < signature.word().length(); i++) {
            node = childOrNew(node, signature.word().letter(i));
        }
        ids = IntArrays.grow(ids, size);
        ids[node] = id + 1;
    }

    private int childOrNew(int node, int letter) {
        int child = children.get(node, letter);
        if (child == 0) {
            child = size++;
            children.put(node, letter, child);
        }
        return child;
    }

    /** Visits those with a shorter left factor first, and among them those with a shorter right one. */
    boolean anyDivisor(ModuleTerm multiple, Visitor visitor) {
        Word word = multiple.word();
        int left = multiple.index();
        for (int from = multiple.split(); ; from--) {
            int right = children.get(left, separator);
            for (int to = multiple.split(); right != 0; to++) {
                if (ids[right] != 0 && visitor.visit(ids[right] - 1, from, to)) {
                    return true;
                }
                right = to < word.length() ? children.get(right, word.letter(to)) : 0;
            }
            left = from > 0 ? children.get(left, word.letter(from - 1)) : 0;
            if (left == 0) {
                return false;
            }
        }
    }
}
