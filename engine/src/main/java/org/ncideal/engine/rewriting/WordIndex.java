package org.ncideal.engine.rewriting;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;

/**
 * An Aho-Corasick automaton over a changing set of numbered words. It finds their occurrences in a text in one pass,
 * and their overlaps with a word by degree.
 *
 * <p>Adding a word costs only its length: failure links carry the version at which they were computed, and are renewed
 * when a scan reaches them. So even a scan writes, and threads may share the index only after {@link #freeze}.
 *
 * <p>The vertices of a quiver have no letters, and are kept beside the automaton. Only the searches in a whole text find
 * them.
 */
public final class WordIndex {
    public static final int ROOT = 0;
    public static final int NONE = -1;

    // One record of STRIDE ints for each node of the trie.
    private static final int VERSION = 0;
    private static final int FAILURE = 1; // the node of the longest proper suffix
    private static final int OUTPUT = 2; // the nearest node among this and its failures where a word ends, or NONE
    private static final int FIRST_WORD = 3; // a word that ends here, or NONE; `sameWord` chains the others
    private static final int LENGTH = 4;
    private static final int DEGREE = 5;
    private static final int PARENT = 6;
    private static final int LETTER = 7;
    private static final int CHILD = 8;
    private static final int SIBLING = 9;
    private static final int WORDS_BELOW = 10; // removal leaves nodes behind, with 0 here
    private static final int STRIDE = 11;

    /** With more letters, a table of all transitions would take too much memory. */
    private static final int TABLED_LETTERS = 16;

    @FunctionalInterface
    public interface Visitor {
        /** Returns true to end the search. */
        boolean visit(int id, int position);
    }

    private final MonomialOrder order;
    private final Edges children;
    private final IntArrayList sameWord = new IntArrayList();
    /** For each vertex that was added, a word's id; {@code sameWord} chains the others. */
    private final Map<Integer, Integer> vertices = new HashMap<>(0);

    private int[] nodes = new int[STRIDE * 16];
    private int size = 1;
    private int version = 1;
    private int frozenAt;

    /** While it is frozen, and unless there are many letters: the state after each state and letter. */
    private int @Nullable [] transitions;

    public WordIndex(MonomialOrder order) {
        this.order = order;
        this.children = new Edges(order.letters());
        nodes[FIRST_WORD] = NONE;
        changed();
    }

    private int get(int node, int field) {
        return nodes[node * STRIDE + field];
    }

    private void set(int node, int field, int value) {
        nodes[node * STRIDE + field] = value;
    }

    /** Returns the word's id; ids count from 0. */
    public int add(Word word) {
        if (word.isVertex()) {
            sameWord.add((int) vertices.getOrDefault(word.vertex(), NONE));
            vertices.put(word.vertex(), sameWord.size() - 1);
            return sameWord.size() - 1;
        }
        int node = ROOT;
        nodes[WORDS_BELOW]++;
        for (int i = 0; i < word.length(); i++) {
            int child = children.get(node, word.letter(i));
            node = child != ROOT ? child : newNode(node, word.letter(i));
            nodes[node * STRIDE + WORDS_BELOW]++;
        }
        int id = sameWord.size();
        sameWord.add(get(node, FIRST_WORD));
        set(node, FIRST_WORD, id);
        changed();
        return id;
    }

    /** Uses up the next id, as if a word had been added and removed. */
    public void skipId() {
        sameWord.add(NONE);
    }

    /** Removes a word that was added only once. Its id is not used again. */
    public void remove(Word word) {
        if (word.isVertex()) {
            vertices.remove(word.vertex());
            return;
        }
        int node = ROOT;
        nodes[WORDS_BELOW]--;
        for (int i = 0; i < word.length(); i++) {
            node = children.get(node, word.letter(i));
            nodes[node * STRIDE + WORDS_BELOW]--;
        }
        set(node, FIRST_WORD, NONE);
        changed();
    }

    private int newNode(int parent, int letter) {
        nodes = IntArrays.grow(nodes, Math.multiplyExact(size + 1, STRIDE));
        int node = size++;
        set(node, FIRST_WORD, NONE);
        set(node, LENGTH, get(parent, LENGTH) + 1);
        set(node, DEGREE, get(parent, DEGREE) + order.weight(letter));
        set(node, PARENT, parent);
        set(node, LETTER, letter);
        set(node, SIBLING, get(parent, CHILD));
        set(parent, CHILD, node);
        children.put(parent, letter, node);
        return node;
    }

    private void changed() {
        transitions = null;
        nodes[VERSION] = ++version;
        nodes[OUTPUT] = nodes[FIRST_WORD] == NONE ? NONE : ROOT;
    }

    /** Renews every link, so that scans write nothing until the next change. */
    public void freeze(Cancellation cancellation) {
        if (frozenAt == version) {
            return;
        }
        Cancellation seldom = cancellation.everyNth(1024);
        // A parent has a smaller number than its children.
        for (int node = 1; node < size; node++) {
            seldom.poll();
            step(get(node, PARENT), get(node, LETTER));
        }
        if (order.letters() <= TABLED_LETTERS) {
            transitions = allTransitions(seldom);
        }
        frozenAt = version;
    }

    /** Breadth first, so that a node finds the transitions of its failure done. */
    private int[] allTransitions(Cancellation cancellation) {
        int letters = order.letters();
        int[] table = new int[Math.multiplyExact(size, letters)];
        int[] queue = new int[size];
        for (int head = 0, tail = 1; head < tail; head++) {
            cancellation.poll();
            int node = queue[head];
            for (int letter = 0; letter < letters; letter++) {
                int child = children.get(node, letter);
                table[node * letters + letter] = child != ROOT ? child : table[get(node, FAILURE) * letters + letter];
                if (child != ROOT) {
                    queue[tail++] = child;
                }
            }
        }
        return table;
    }

    /** The automaton's state after one more letter. States stay valid until the next change. */
    public int step(int state, int letter) {
        int[] table = transitions;
        return table != null ? table[state * order.letters() + letter] : stepByLinks(state, letter);
    }

    private int stepByLinks(int state, int letter) {
        int next = follow(state, letter);
        if (get(next, VERSION) != version) {
            renew(next);
        }
        return next;
    }

    private int follow(int state, int letter) {
        for (int node = state; ; node = get(node, FAILURE)) {
            int child = children.get(node, letter);
            if (child != ROOT || node == ROOT) {
                return child;
            }
        }
    }

    /** Renews the chain of failures from a node whose parent is up to date. */
    private void renew(int start) {
        int output = NONE;
        int end = start;
        while (get(end, VERSION) != version) {
            int parent = get(end, PARENT);
            set(end, FAILURE, parent == ROOT ? ROOT : follow(get(parent, FAILURE), get(end, LETTER)));
            end = get(end, FAILURE);
        }
        for (int node = start; node != end; node = get(node, FAILURE)) {
            if (node == start || get(node, LENGTH) < (output == NONE ? 0 : get(output, LENGTH))) {
                output = node;
                while (output != end && get(output, FIRST_WORD) == NONE) {
                    output = get(output, FAILURE);
                }
                output = output == end ? get(end, OUTPUT) : output;
            }
            set(node, OUTPUT, output);
            set(node, VERSION, version);
        }
    }

    /** Whether some word ends where the scan stands. */
    public boolean matches(int state) {
        return get(state, OUTPUT) != NONE;
    }

    /** Scans part of a text; returns the state reached, or NONE as soon as a word occurs. */
    public int scan(int start, Word text, int from, int to) {
        int state = start;
        for (int i = from; i < to && !matches(state); i++) {
            state = step(state, text.letter(i));
        }
        return matches(state) ? NONE : state;
    }

    public boolean occursIn(Word text) {
        return scan(ROOT, text, 0, text.length()) == NONE || verticesIn(text, (id, position) -> true);
    }

    /** Visits each occurrence with the position of its first letter: the vertices, then those that end first. */
    public boolean occurrences(Word text, Visitor visitor) {
        return verticesIn(text, visitor) || occurrences(text, 0, text.length(), visitor);
    }

    private boolean verticesIn(Word text, Visitor visitor) {
        for (int position = 0; !vertices.isEmpty() && position <= text.length(); position++) {
            int vertex = requireNonNull(order.quiver()).vertexAt(text, position);
            if (visitChain(vertices.getOrDefault(vertex, NONE), position, visitor)) {
                return true;
            }
        }
        return false;
    }

    /** The same, within a part of the text. */
    public boolean occurrences(Word text, int from, int to, Visitor visitor) {
        int state = ROOT;
        for (int end = from; ; end++) {
            if (endingAt(state, end, visitor)) {
                return true;
            }
            if (end == to) {
                return false;
            }
            state = step(state, text.letter(end));
        }
    }

    /** Visits the words that end where the scan stands, after {@code end} letters, the longest first. */
    public boolean endingAt(int state, int end, Visitor visitor) {
        int node = get(state, OUTPUT);
        while (node != NONE) {
            if (visitWords(node, end - get(node, LENGTH), visitor)) {
                return true;
            }
            node = node == ROOT ? NONE : get(get(node, FAILURE), OUTPUT);
        }
        return false;
    }

    /** Pushes each letter with which some word goes on that began more than {@code back} letters ago. */
    public void continuations(int state, int back, IntArrayList letters) {
        if (transitions != null) {
            for (int letter = 0; letter < order.letters(); letter++) {
                if (get(step(state, letter), LENGTH) > back + 1) {
                    letters.push(letter);
                }
            }
            return;
        }
        for (int begun = state; get(begun, LENGTH) > back; begun = get(begun, FAILURE)) {
            for (int child = get(begun, CHILD); child != ROOT; child = get(child, SIBLING)) {
                if (follow(state, get(child, LETTER)) == child) {
                    letters.push(get(child, LETTER));
                }
            }
        }
    }

    private boolean visitWords(int node, int position, Visitor visitor) {
        return visitChain(get(node, FIRST_WORD), position, visitor);
    }

    private boolean visitChain(int first, int position, Visitor visitor) {
        for (int id = first; id != NONE; id = sameWord.getInt(id)) {
            if (visitor.visit(id, position)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Visits each word that starts at a position strictly inside {@code left} and sticks out of it by a degree in
     * {@code (above, upTo]}.
     *
     * @return a lower bound, above {@code upTo}, on how far the other overlapping words stick out; {@link
     *     Ideal#UNBOUNDED} if there are none, and NONE if the visitor ended the search
     */
    public int overlaps(Word left, int above, int upTo, Visitor visitor, Cancellation cancellation) {
        return overlaps(left, above, upTo, false, visitor, cancellation);
    }

    /** With {@code prune}, leaves out the words that still go on after another has ended beyond {@code left}. */
    public int overlaps(Word left, int above, int upTo, boolean prune, Visitor visitor, Cancellation cancellation) {
        int state = ROOT;
        for (int i = 1; i < left.length(); i++) {
            state = step(state, left.letter(i));
        }
        int next = Ideal.UNBOUNDED;
        // The automaton's state after each letter beyond `left`.
        int[] states = new int[16];
        states[0] = state;
        for (int shared = state; shared != ROOT; shared = get(shared, FAILURE)) {
            cancellation.poll();
            int position = left.length() - get(shared, LENGTH);
            int node = get(shared, CHILD);
            while (node != ROOT) {
                int excess = get(node, DEGREE) - get(shared, DEGREE);
                boolean descend = get(node, WORDS_BELOW) > 0;
                if (descend && excess > upTo) {
                    next = Math.min(next, excess);
                    descend = false;
                }
                if (descend && excess > above && visitWords(node, position, visitor)) {
                    return NONE;
                }
                if (descend && prune) {
                    int beyond = get(node, LENGTH) - get(shared, LENGTH);
                    states = IntArrays.grow(states, beyond + 1);
                    states[beyond] = step(states[beyond - 1], get(node, LETTER));
                    descend = !matches(states[beyond]);
                }
                node = descend && get(node, CHILD) != ROOT ? get(node, CHILD) : nextBranch(node, shared);
            }
        }
        return next;
    }

    /** The next node of a depth-first walk below {@code top} that is not below this one; ROOT at the end. */
    private int nextBranch(int from, int top) {
        int node = from;
        while (node != top && get(node, SIBLING) == ROOT) {
            node = get(node, PARENT);
        }
        return node == top ? ROOT : get(node, SIBLING);
    }
}
