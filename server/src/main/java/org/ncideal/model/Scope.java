package org.ncideal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;

/**
 * The names that one piece can use, and how its juxtaposed words split into them.
 *
 * @param labels the ideal whose labels count as names: only in a certificate or syzygy
 * @param locals the indices and witnesses that are known at the moment
 * @param offset abbreviations that are defined after it are not known
 */
public record Scope(
        String text,
        Header header,
        Symbols symbols,
        Piece piece,
        @Nullable Section labels,
        List<Symbol> locals,
        int offset) {
    Scope(String text, Header header, Symbols symbols, Piece piece) {
        this(text, header, symbols, piece, null, List.of(), piece.start());
    }

    public Scope withLabels(@Nullable Section section) {
        return new Scope(text, header, symbols, piece, section, locals, offset);
    }

    public Scope withLocals(List<Symbol> known) {
        return new Scope(text, header, symbols, piece, labels, known, offset);
    }

    /** Seen from its end, a piece has declared its own names. */
    public Scope atEnd() {
        return new Scope(
                text, header, symbols, piece, labels, locals, piece.span().end());
    }

    public @Nullable Symbol lookUp(String name) {
        for (int i = 0; i < locals.size(); i++) {
            if (locals.get(i).name().equals(name)) {
                return locals.get(i);
            }
        }
        Symbol label = labels == null ? null : labels.label(name, offset);
        return label != null ? label : symbols.global(name, offset);
    }

    /** What an abbreviation stands for, in letters that can be printed. */
    public PolynomialMatrix print(Expansion expansion) {
        return new Alphabet(this, expansion.assumptions).of(expansion.block);
    }

    /**
     * The declared names that a word stands for, which {@link #canRead}. Throws {@link Invalid} if there are two ways.
     *
     * @param literal whether the word is written so, without an index in it
     */
    List<Symbol> resolve(Expr.Name name, boolean literal) {
        Symbol whole = lookUp(name.text());
        List<List<Symbol>> ways = whole == null ? splits(name.text()) : List.of(List.of(whole));
        if (ways.size() == 1) {
            return ways.get(0);
        }
        Span span = piece.locate(name.span());
        List<String> products = ways.stream()
                .map(way -> way.stream().map(Symbol::name).collect(Collectors.joining("*")))
                .toList();
        Problem problem = new Problem(
                Code.AMBIGUOUS_NAME,
                span,
                "`" + Excerpt.of(name.text()) + "` could be `" + Excerpt.of(products.get(0)) + "` or `"
                        + Excerpt.of(products.get(1)) + "`.");
        for (String product : literal ? products : List.<String>of()) {
            problem = problem.withRepair("Write " + Excerpt.of(product), new Edit(span, product));
        }
        throw new Invalid(problem);
    }

    /**
     * Whether the file's own names give the word a meaning, which then wins over that of a {@link Builtin}. Integers do
     * not spell such a word: nobody means {@code i*n*v} by {@code inv} because there is an index and a constant.
     */
    public boolean claims(String word) {
        if (lookUp(word) != null) {
            return true;
        }
        List<List<Symbol>> ways = splits(word);
        return ways.size() == 1
                && ways.get(0).stream().noneMatch(part -> part.kind().isInteger());
    }

    /** Whether the word is a declared name, or a product of such names. */
    boolean canRead(String word) {
        String name = Characters.normalise(word);
        return lookUp(name) != null || !splits(name).isEmpty();
    }

    public boolean splitsOneWay(String word) {
        return splits(word).size() == 1;
    }

    /** At most two of the ways to write the word as a product of names. */
    private List<List<Symbol>> splits(String word) {
        // ways[i] counts, up to 2, the splittings of the word from i on.
        int[] ways = new int[word.length() + 1];
        ways[word.length()] = 1;
        for (int i = word.length() - 1; i >= 0; i--) {
            for (Symbol first : namesAt(word, i, ways)) {
                ways[i] = Math.min(2, ways[i] + ways[i + first.name().length()]);
            }
        }
        List<List<Symbol>> splits = new ArrayList<>();
        for (int way = 0; way < ways[0]; way++) {
            List<Symbol> split = new ArrayList<>();
            for (int i = 0;
                    i < word.length();
                    i += split.get(split.size() - 1).name().length()) {
                List<Symbol> choices = namesAt(word, i, ways);
                split.add(choices.get(way == 0 ? 0 : choices.size() - 1));
            }
            splits.add(split);
        }
        return splits;
    }

    private List<Symbol> namesAt(String word, int start, int[] ways) {
        List<Symbol> found = new ArrayList<>(1);
        for (int length : symbols.lengths.headSet(word.length() - start, true)) {
            Symbol symbol = ways[start + length] == 0 ? null : lookUp(word.substring(start, start + length));
            if (symbol != null) {
                found.add(symbol);
            }
        }
        for (Symbol local : locals) {
            if (word.startsWith(local.name(), start)
                    && ways[start + local.name().length()] > 0
                    && !found.contains(local)) {
                found.add(local);
            }
        }
        return found;
    }
}
