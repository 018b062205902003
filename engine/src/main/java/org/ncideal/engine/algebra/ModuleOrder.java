package org.ncideal.engine.algebra;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A fair order on {@code a*@i*b} that is compatible with a graded monomial order. */
public final class ModuleOrder implements Comparator<ModuleTerm> {
    /** The keys that are compared, where d = deg a + deg f_i + deg b. */
    public enum Kind {
        /** ab, a, i. */
        TOP,
        /** d, ab, a, i. */
        DTOP,
        /** d, i, ab, a. */
        DPOT,
        /** d, minus deg b, i, ab. */
        END;

        public static Optional<Kind> named(String name) {
            return Arrays.stream(values())
                    .filter(kind -> kind.name().equalsIgnoreCase(name))
                    .findFirst();
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final int LEVEL_BITS = 10;

    private final Kind kind;
    private final MonomialOrder words;
    private final int[] degrees;

    /** Under an elimination order no module order is fair and compatible, so the degree order is used. */
    public ModuleOrder(Kind kind, Algebra algebra, List<Polynomial> generators) {
        this.kind = kind;
        this.words = algebra.order().graded();
        this.degrees = generators.stream().mapToInt(Polynomial::degree).toArray();
    }

    public Kind kind() {
        return kind;
    }

    /** The d above. */
    public int degree(ModuleTerm term) {
        return words.degree(term.word()) + degrees[term.index()];
    }

    /** The degree that is compared first. Only finitely many terms share a level. */
    public int level(ModuleTerm term) {
        return kind == Kind.TOP ? words.degree(term.word()) : degree(term);
    }

    /** The first 63 bits of all that is compared. Where the keys of two terms differ, they order the terms. */
    public long sortKey(ModuleTerm term) {
        int level = level(term);
        if (level >= 1 << LEVEL_BITS) {
            return Long.MAX_VALUE;
        }
        KeyWriter key = new KeyWriter().add(level, LEVEL_BITS);
        int levelBits = bits(level);
        if (kind == Kind.END) {
            key.add(level - rightDegree(term), levelBits);
        }
        if (kind == Kind.END || kind == Kind.DPOT) {
            key.add(term.index(), bits(degrees.length));
        }
        if (kind == Kind.DTOP) {
            key.add(words.degree(term.word()), levelBits);
        }
        int letterBits = words.letterBits();
        for (int i = 0; i < term.word().length() && key.room > 0; i++) {
            key.add(words.decidingLetter(term.word(), i), letterBits);
        }
        return key.add(term.split(), levelBits).add(term.index(), bits(degrees.length)).value;
    }

    private static int bits(int largest) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(largest);
    }

    /** Fills a long from the top, and drops what does not fit. */
    private static final class KeyWriter {
        long value;
        int room = Long.SIZE - 1;

        KeyWriter add(long field, int bits) {
            value |= bits <= room ? field << (room - bits) : field >> (bits - room);
            room = Math.max(0, room - bits);
            return this;
        }
    }

    @Override
    public int compare(ModuleTerm s, ModuleTerm t) {
        int difference = level(s) - level(t);
        if (difference == 0 && kind == Kind.END) {
            difference = rightDegree(t) - rightDegree(s);
        }
        if (difference == 0 && (kind == Kind.END || kind == Kind.DPOT)) {
            difference = s.index() - t.index();
        }
        if (difference == 0) {
            difference = words.compare(s.word(), t.word());
        }
        if (difference == 0) {
            difference = s.split() - t.split();
        }
        return difference != 0 ? difference : s.index() - t.index();
    }

    /**
     * Compares two multiples of the same level without making them. The first is {@code u} with {@code s} in place of
     * its letters from {@code uFrom} to {@code uTo}, and the second likewise.
     */
    public int compareInLevel(ModuleTerm s, Word u, int uFrom, int uTo, ModuleTerm t, Word v, int vFrom, int vTo) {
        int difference = 0;
        if (kind == Kind.END) {
            difference = rightDegree(t)
                    + words.degree(v, vTo, v.length())
                    - rightDegree(s)
                    - words.degree(u, uTo, u.length());
        }
        if (difference == 0 && (kind == Kind.END || kind == Kind.DPOT)) {
            difference = s.index() - t.index();
        }
        if (difference == 0 && kind != Kind.TOP) {
            // What is left of the level is the degree of ab.
            difference = degrees[t.index()] - degrees[s.index()];
        }
        if (difference != 0) {
            return difference;
        }
        int[] first = s.word().letters;
        int[] second = t.word().letters;
        // Of two words of one degree, neither begins or ends with the other.
        int firstLength = u.length() - (uTo - uFrom) + first.length;
        int secondLength = v.length() - (vTo - vFrom) + second.length;
        int length = Math.min(firstLength, secondLength);
        if (words.tiesRight()) {
            for (int i = 1; i <= length && difference == 0; i++) {
                difference = letter(u.letters, uFrom, uTo, first, firstLength - i)
                        - letter(v.letters, vFrom, vTo, second, secondLength - i);
            }
        } else {
            for (int i = u.letters == v.letters ? Math.min(uFrom, vFrom) : 0; i < length && difference == 0; i++) {
                difference = letter(u.letters, uFrom, uTo, first, i) - letter(v.letters, vFrom, vTo, second, i);
            }
        }
        if (difference == 0) {
            difference = uFrom + s.split() - vFrom - t.split();
        }
        return difference != 0 ? difference : s.index() - t.index();
    }

    private static int letter(int[] outer, int from, int to, int[] inner, int i) {
        return i < from ? outer[i] : i < from + inner.length ? inner[i - from] : outer[i - from - inner.length + to];
    }

    private int rightDegree(ModuleTerm term) {
        return words.degree(term.word(), term.split(), term.word().length());
    }
}
