package org.ncideal.model;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Family;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;

/** Runs through the families of one piece, and spells its names with the values that the indices have at the moment. */
final class Indices {
    final Integers integers;

    /** The indices that have a value, outermost first, and any witnesses. */
    final List<Symbol> locals = new ArrayList<>(0);

    private final Symbols symbols;
    private final Piece piece;
    private final Allowance allowance;
    private final Cancellation cancellation;

    Indices(Symbols symbols, Piece piece, Allowance allowance, Cancellation cancellation) {
        this.symbols = symbols;
        this.piece = piece;
        this.allowance = allowance;
        this.cancellation = cancellation;
        this.integers = new Integers(symbols, piece, locals, allowance);
    }

    /** Once for each member, or just once without a family. The members count towards the file's limit. */
    void forEachMember(@Nullable Family family, Runnable action) {
        if (family == null) {
            action.run();
            return;
        }
        Allowance.Share before = allowance.left();
        try {
            IntArrayList values = enumerate(family, allowance.members);
            allowance.members -= values.size() / family.indices().size();
            run(family, values, action);
        } catch (Invalid invalid) {
            // A family with a slip in one member is not refunded, or a file could run through any number of them.
            if (invalid.isLimit()) {
                allowance.refund(before);
            }
            throw invalid;
        }
    }

    /** Once for each term of a {@code sum} or {@code prod}. */
    void forEachTerm(Family family, Runnable action) {
        run(family, enumerate(family, Limits.MEMBERS), action);
    }

    /** Such as {@code i = 1, j = 2}; empty outside a family. */
    String place() {
        return locals.stream()
                .filter(local -> local.kind().isInteger())
                .map(index -> index.name() + " = " + index.index())
                .collect(Collectors.joining(", "));
    }

    /** The values of all members in a row. They are listed first, so that a family that is too large costs little. */
    private IntArrayList enumerate(Family family, long most) {
        Set<String> names = new HashSet<>();
        for (Family.Index index : family.indices()) {
            requireFree(index.name(), names);
        }
        if (locals.size() + names.size() > Limits.INDICES) {
            throw Limits.exceeded(piece.locate(family.span()), "A line", Limits.INDICES, "indices");
        }
        // Each condition is tested as soon as its indices have values.
        List<List<Family.Condition>> due = Stream.<List<Family.Condition>>generate(ArrayList::new)
                .limit(names.size())
                .toList();
        family.conditions()
                .forEach(condition -> due.get(lastIndexIn(condition, family)).add(condition));
        IntArrayList values = new IntArrayList();

        int outer = locals.size();
        try {
            enumerate(family, due, 0, values, most);
            return values;
        } catch (Invalid invalid) {
            throw invalid.isLimit() ? invalid : invalid.at(place());
        } finally {
            locals.subList(outer, locals.size()).clear();
        }
    }

    /** Throws unless the name can be given to an index or a witness. It is added to the set. */
    void requireFree(Expr.Name name, Set<String> siblings) {
        Span span = piece.locate(name.span());
        Symbol taken = symbols.global(Symbols.plain(name.text(), span), piece.start());
        if (taken != null) {
            throw new Invalid(PieceReader.taken(taken, span));
        } else if (!siblings.add(name.text())
                || locals.stream().anyMatch(local -> local.name().equals(name.text()))) {
            throw new Invalid(Code.DUPLICATE_NAME, span, "`" + name.text() + "` is in use here already.");
        }
    }

    private static int lastIndexIn(Family.Condition condition, Family family) {
        int last = family.indices().size() - 1;
        while (last > 0
                && !mentions(
                        condition.sides(), family.indices().get(last).name().text())) {
            last--;
        }
        return last;
    }

    /** Whether the index stands in one of them, on its own or as in {@code x_i}. */
    static boolean mentions(List<Expr> exprs, String index) {
        return exprs.stream()
                .anyMatch(expr -> expr instanceof Expr.Name name
                        ? name.text().equals(index) || name.text().contains("_" + index)
                        : mentions(expr.children(), index));
    }

    private void enumerate(Family family, List<List<Family.Condition>> due, int depth, IntArrayList values, long most) {
        if (depth == due.size()) {
            if (values.size() >= most * depth) {
                throw Limits.exceeded(
                        piece.locate(family.span()),
                        most == Limits.MEMBERS ? "A family" : "All families together",
                        Limits.MEMBERS,
                        "members");
            }
            for (int i = locals.size() - depth; i < locals.size(); i++) {
                integers.step(family.span());
                values.add(locals.get(i).index());
            }
            return;
        }
        Family.Index index = family.indices().get(depth);
        int from = integers.value(index.from());
        int to = integers.value(index.to());
        for (long value = from; value <= to; value++) {
            cancellation.poll();
            integers.step(family.span());
            locals.add(bound(index, (int) value));
            if (holdAll(due.get(depth))) {
                enumerate(family, due, depth + 1, values, most);
            }
            locals.remove(locals.size() - 1);
        }
    }

    private boolean holdAll(List<Family.Condition> conditions) {
        for (Family.Condition condition : conditions) {
            if (!integers.holds(condition)) {
                return false;
            }
        }
        return true;
    }

    private Symbol bound(Family.Index index, int value) {
        return Symbol.of(
                Symbol.Kind.INDEX,
                index.name().text(),
                piece.locate(index.name().span()),
                value);
    }

    private void run(Family family, IntArrayList values, Runnable action) {
        int outer = locals.size();
        for (int at = 0; at < values.size(); ) {
            cancellation.poll();
            for (Family.Index index : family.indices()) {
                locals.add(bound(index, values.getInt(at++)));
            }
            try {
                action.run();
            } catch (Invalid invalid) {
                throw invalid.at(place());
            } finally {
                locals.subList(outer, locals.size()).clear();
            }
        }
    }

    /** A name that is being declared: {@code s_3} for {@code s_i} or {@code s_{i + 1}}. */
    String spell(Expr name) {
        return spell(name, word -> !endsInInteger(word) || symbols.global(word, piece.start()) != null);
    }

    private boolean endsInInteger(String word) {
        return integers.lookUp(word.substring(word.lastIndexOf('_') + 1)) != null;
    }

    /** A word that can be read as it stands is left so, unless its subscript is an index. */
    String spell(Expr name, Predicate<String> readable) {
        if (name instanceof Expr.Subscripted member) {
            StringBuilder subscript = new StringBuilder();
            for (Expr index : member.children()) {
                subscript.append(subscript.isEmpty() ? "" : ",").append(integers.value(index));
            }
            String stem = member.stem().text();
            boolean alone = stem.indexOf('_') == stem.length() - 1 || symbols.family(stem) != null;
            return (alone ? stem : substitute(member.stem())) + braced(subscript.toString());
        }
        Expr.Name word = (Expr.Name) name;
        int underscore = word.text().lastIndexOf('_');
        if (underscore < 0 || (locals.isEmpty() && symbols.constants.isEmpty())) {
            return word.text();
        }
        Symbol last = integers.lookUp(word.text().substring(underscore + 1));
        boolean indexed = last != null && last.kind() == Symbol.Kind.INDEX;
        if (indexed && symbols.family(word.text().substring(0, underscore + 1)) != null) {
            return word.text().substring(0, underscore + 1)
                    + braced(Integer.toString(requireNonNull(last).index()));
        }
        return !indexed && readable.test(word.text()) ? word.text() : substitute(word);
    }

    /** Replaces each integer after an underscore, as in {@code x_iy_j}. */
    private String substitute(Expr.Name word) {
        String text = word.text();
        StringBuilder spelt = new StringBuilder();
        for (int at = 0; at < text.length(); ) {
            spelt.append(text.charAt(at++));
            Symbol integer = text.charAt(at - 1) == '_' ? integerAt(text, at) : null;
            if (integer != null) {
                at += integer.name().length();
                if (at < text.length() && (Characters.isDigit(text.charAt(at)) || integerAt(text, at) != null)) {
                    throw new Invalid(
                            Code.AMBIGUOUS_NAME,
                            piece.locate(word.span()),
                            "A subscript with several parts needs braces and commas, as in `x_{i,j}`.");
                }
                spelt.append(braced(Integer.toString(integer.index())));
            }
        }
        return spelt.toString();
    }

    /** The index or constant with the longest name that starts here. */
    private @Nullable Symbol integerAt(String word, int start) {
        for (int end = Math.min(word.length(), start + Limits.INDEX_NAME); end > start; end--) {
            Symbol integer = integers.lookUp(word.substring(start, end));
            if (integer != null) {
                return integer;
            }
        }
        return null;
    }

    private static String braced(String subscript) {
        return subscript.indexOf(',') < 0 && subscript.indexOf('-') < 0 ? subscript : "{" + subscript + "}";
    }
}
