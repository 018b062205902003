package org.ncideal.engine.tables;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.lang.invoke.VarHandle;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Quiver;
import org.ncideal.engine.algebra.Word;

/**
 * Numbers words, together with all their subwords, so that multiplying by a letter on either side is one lookup.
 * Threads may add words at the same time.
 *
 * <p>Each word has a record and an entry, which {@link NormalForms} owns, in the {@link WordPages}, and on each side its
 * {@link Products}.
 */
final class WordTable extends WordPages {
    static final int EMPTY = 0;

    /** The entry of a word in which no leading word occurs. */
    static final Object NORMAL = new Object();

    private static final int MARKER_DEGREE = Integer.MIN_VALUE;
    private static final int MOST_RECENT = 1 << 20;

    private static final int PREFIX = 0; // the word without its last letter
    private static final int SUFFIX = 1; // the word without its first letter
    private static final int FIRST = 2;
    private static final int LAST = 3;
    private static final int LENGTH = 4;
    private static final int KEY_HIGH = 5; // see WordKeys
    private static final int KEY_LOW = 6;

    private final MonomialOrder order;
    private final int letters;
    /** The vertices of a quiver have the numbers from 1 to this. Each multiplies like the empty word. */
    private final int vertices;

    private final WordKeys keys;
    private final Products right;
    private final Products left;

    /** For each tag, the word that it is on its own. */
    private final IntList tags = new IntArrayList();

    /** Products with tags, by a hash of their two parts. Whoever reads one checks it against its record. */
    private int[] recentlyTagged = new int[0];

    WordTable(MonomialOrder order) {
        this.order = order;
        this.letters = order.letters();
        this.keys = new WordKeys(order);
        this.right = new Products(letters);
        this.left = new Products(letters);
        Quiver quiver = order.quiver();
        this.vertices = quiver == null ? 0 : quiver.vertices().size();
        for (int word = EMPTY; word <= vertices; word++) {
            setEntry(allocate(0, true), NORMAL);
            page(word)[start(word) + KEY_LOW] = word;
        }
    }

    int prefix(int word) {
        return get(word, PREFIX);
    }

    int suffix(int word) {
        return get(word, SUFFIX);
    }

    int first(int word) {
        return get(word, FIRST);
    }

    int last(int word) {
        return get(word, LAST);
    }

    boolean isNormal(int word) {
        return entry(word) == NORMAL;
    }

    boolean isVertex(int word) {
        return word <= vertices && word != EMPTY;
    }

    int append(int word, int letter) {
        int product = right.get(word, letter);
        return product != 0 ? product : extend(word, letter, right, SUFFIX);
    }

    int prepend(int letter, int word) {
        if (letter >= letters) {
            return tagged(letter, word);
        }
        int product = left.get(word, letter);
        return product != 0 ? product : extend(word, letter, left, PREFIX);
    }

    /**
     * Numbers a new generator of a free right module, while no other thread works. It is a letter of its own, which only
     * ever stands first, but in spelling and in order it counts as the given word, whose prefix must be normal.
     */
    int tag(int word) {
        if (recentlyTagged.length < Math.min(size(), MOST_RECENT)) {
            recentlyTagged = new int[4 * Integer.highestOneBit(size())];
        }
        int tag = allocate(degree(word), true);
        System.arraycopy(page(word), start(word), page(tag), start(tag), STRIDE);
        page(tag)[start(tag) + SUFFIX] = EMPTY;
        page(tag)[start(tag) + FIRST] = letters + tags.size();
        tags.add(tag);
        setEntry(tag, NORMAL);
        return tag;
    }

    /** Numbers a column that is no word, and is smaller than all words. Markers are all equal in order. */
    int marker() {
        int marker = allocate(MARKER_DEGREE, true);
        setEntry(marker, NORMAL);
        return marker;
    }

    /** Tags are too many to have edges of their own. The word is normal, and so never as long as to fill the stack. */
    private int tagged(int letter, int word) {
        if (word == EMPTY) {
            return tags.getInt(letter - letters);
        }
        int slot = (word + letter * 0x9E3779B1) & (recentlyTagged.length - 1);
        int product = recentlyTagged[slot];
        VarHandle.acquireFence();
        if (suffix(product) != word || first(product) != letter) {
            product = append(tagged(letter, prefix(word)), last(word));
            VarHandle.releaseFence();
            recentlyTagged[slot] = product;
        }
        return product;
    }

    /** Writes the product of each word with the letter to the array, from an offset on. */
    void multiplyAll(int[] words, boolean onLeft, int letter, int[] products, int offset) {
        if (letter >= letters) {
            for (int i = 0; i < words.length; i++) {
                products[offset + i] = tagged(letter, words[i]);
            }
            return;
        }
        Products side = onLeft ? left : right;
        // A loop of lookups alone lets the processor wait for many cache misses at once.
        for (int i = 0; i < words.length; i++) {
            products[offset + i] = side.get(words[i], letter);
        }
        for (int i = 0; i < words.length; i++) {
            if (products[offset + i] == 0) {
                products[offset + i] = extend(words[i], letter, side, onLeft ? PREFIX : SUFFIX);
            }
        }
    }

    /** Shortens the word from the far end until its product is known, then numbers the products on the way back. */
    private int extend(int word, int letter, Products side, int shorter) {
        if (isVertex(word)) {
            return append(EMPTY, letter);
        }
        int product = word == EMPTY ? EMPTY : side.get(get(word, shorter), letter);
        if (product == 0 && word != EMPTY) {
            IntArrayList missing = new IntArrayList();
            for (int part = word; product == 0 && part != EMPTY; ) {
                part = get(part, shorter);
                product = side.get(part, letter);
                if (product == 0) {
                    missing.push(part);
                }
            }
            while (!missing.isEmpty()) {
                product = create(missing.popInt(), letter, shorter, product);
            }
        }
        return create(word, letter, shorter, product);
    }

    private int create(int word, int letter, int shorter, int shorterProduct) {
        if (word == EMPTY || shorter == SUFFIX) {
            int first = word == EMPTY ? letter : first(word);
            int product = record(word, letter, first, shorterProduct);
            // Few reducible words are ever multiplied from the left, and tags have no edges.
            if (first < letters && isNormal(shorterProduct)) {
                left.set(shorterProduct, first, product);
            }
            return product;
        }
        int known = right.get(shorterProduct, last(word));
        int product = known != 0 ? known : record(shorterProduct, last(word), letter, word);
        left.set(word, letter, product);
        return product;
    }

    private int record(int prefix, int last, int first, int suffix) {

        boolean normal = isNormal(prefix) && isNormal(suffix);
        int word = allocate(degree(prefix) + order.weight(last), normal);
        int length = get(prefix, LENGTH) + 1;
        long key = keys.extended(key(prefix), last, length);
        int[] page = page(word);
        int at = start(word);
        page[at + PREFIX] = prefix;
        page[at + SUFFIX] = suffix;
        page[at + FIRST] = first;
        page[at + LAST] = last;

        page[at + LENGTH] = length;
        page[at + KEY_HIGH] = (int) (key >>> 32);
        page[at + KEY_LOW] = (int) key;
        setEntry(word, normal ? NORMAL : null);
        // The right edge decides between threads that number the same word; the loser's record stays unused.
        return right.put(prefix, last, word);
    }

    private long key(int word) {
        return (long) get(word, KEY_HIGH) << 32 | Integer.toUnsignedLong(get(word, KEY_LOW));
    }

    int number(Word word) {
        return word.isVertex() ? word.vertex() + 1 : append(EMPTY, word, 0, word.length());
    }

    /** The product with some consecutive letters of a spelled word. */
    int append(int word, Word letters, int from, int to) {
        int product = word;
        for (int i = from; i < to; i++) {
            product = append(product, letters.letter(i));
        }
        return product;
    }

    Word word(int number) {
        if (isVertex(number)) {
            return Word.at(number - 1);
        }
        int[] spelled = new int[get(number, LENGTH)];
        for (int i = spelled.length - 1, rest = number; i >= 0; i--, rest = prefix(rest)) {
            spelled[i] = last(rest);
        }
        return Word.of(spelled);
    }

    /** The positions of the words, largest first. Each key is fetched once, as the table is too large for the cache. */
    int[] descending(int[] words) {
        int[] positions = new int[words.length];
        int[] degrees = new int[words.length];
        long[] sortKeys = new long[words.length];
        for (int i = 0; i < words.length; i++) {
            positions[i] = i;
            degrees[i] = degree(words[i]);
            sortKeys[i] = keys.hold(degrees[i]) ? key(words[i]) : 0;
        }
        IntArrays.mergeSort(positions, (a, b) -> {
            int difference =
                    degrees[a] != degrees[b] ? degrees[b] - degrees[a] : Long.compare(sortKeys[b], sortKeys[a]);
            return difference != 0 ? difference : compare(words[b], words[a]);
        });
        return positions;
    }

    /** By degree, and then by the monomial order. */
    int compare(int first, int second) {
        if (degree(first) != degree(second)) {
            return Integer.compare(degree(first), degree(second));
        }
        if (!keys.hold(degree(first))) {
            return order.compare(word(first), word(second));
        }
        if (key(first) != key(second)) {
            return Long.compare(key(first), key(second));
        }
        if (Math.max(first(first), first(second)) >= letters) {
            return order.compare(word(first), word(second));
        }
        int a = first;
        int b = second;
        if (order.tiesRight()) {
            while (a != b && last(a) == last(b)) {
                a = prefix(a);
                b = prefix(b);
            }
            return last(a) - last(b);
        }
        while (a != b && first(a) == first(b)) {
            a = suffix(a);
            b = suffix(b);
        }
        return first(a) - first(b);
    }
}
