package org.ncideal.explanation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Markers;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.proof.Chain;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.engine.scalars.SumWriter;

/** Prints a line of a chain, with marks on what the step before it has brought in and on what the next one replaces. */
record MarkedLine(Printer printer, Style style) {
    String print(List<Chain.Term> line) {
        StringBuilder out = new StringBuilder(line.isEmpty() ? "0" : "");
        int shown = 0;
        boolean skipping = false;
        for (Chain.Term term : line) {
            // Of a very long line, only the terms that change are shown.
            boolean skipped = line.size() > style.mostTerms
                    && (shown >= style.mostTerms || (term.goes() == null && term.comes() == null));
            if (!skipped) {
                out.append(Printer.sign(term.coefficient().isNegative(), out.isEmpty()))
                        .append(print(unmarked(term)));
                shown++;
            } else if (!skipping) {
                out.append(Printer.sign(false, out.isEmpty())).append("\\cdots");
            }
            skipping = skipped;
        }
        return out.toString();
    }

    /** A module's marker is never shown, so the marks move past it. */
    private Chain.Term unmarked(Chain.Term term) {
        Algebra algebra = printer.algebra();
        Markers markers = algebra.markers();
        if (markers == null || !markers.marks(term.word())) {
            return term;
        }
        Word word = algebra.unmarked(term.word());
        int shift = markers.side() == Markers.Side.RIGHT ? 1 : 0;
        IntUnaryOperator place = at -> Math.max(0, Math.min(word.length(), at - shift));
        Function<Chain.@Nullable Part, Chain.@Nullable Part> moved = part ->
                part == null ? null : new Chain.Part(place.applyAsInt(part.from()), place.applyAsInt(part.to()));
        return new Chain.Term(term.coefficient(), word, moved.apply(term.comes()), moved.apply(term.goes()));
    }

    /** Without its sign. */
    private String print(Chain.Term term) {
        Scalar size = term.coefficient().isNegative() ? term.coefficient().negate() : term.coefficient();
        SumWriter product = new SumWriter(printer.notation()).term(size);
        Chain.Part goes = term.goes();
        int length = term.word().length();
        if (length == 0) {
            if (term.word().isVertex()) {
                product.printedFactor(printer.word(term.word()));
            }
            String constant = product.formula().text();
            String coloured = term.comes() == null ? constant : style.comes(constant);
            return goes == null ? coloured : style.goes(coloured);
        } else if (goes == null) {
            letters(term, 0, length).forEach(product::printedFactor);
            return product.formula().text();
        }
        letters(term, 0, goes.from()).forEach(product::printedFactor);
        if (goes.from() < goes.to()) {
            String times = String.valueOf(printer.notation().times());
            product.printedFactor(style.goes(String.join(times, letters(term, goes.from(), goes.to()))));
        } else {
            // The step replaces a factor 1, which has to be written to be marked.
            String dot = style.tex ? "{\\cdot}" : "";
            product.printedFactor(
                    (goes.from() > 0 || !size.isOne() ? dot : "") + style.goes("1") + (goes.to() < length ? dot : ""));
        }
        letters(term, goes.to(), length).forEach(product::printedFactor);
        return product.formula().text();
    }

    /** Some letters of the term's word, in up to three pieces, of which the middle one is new. */
    private List<String> letters(Chain.Term term, int from, int to) {
        Chain.Part comes = style == Style.PANEL ? term.comes() : null;
        int start = comes == null ? to : Math.max(from, Math.min(to, comes.from()));
        int end = comes == null ? to : Math.max(start, Math.min(to, comes.to()));
        Word word = term.word();
        if (start == end) {
            return from == to ? List.of() : List.of(printer.word(word.slice(from, to)));
        }
        List<String> pieces = new ArrayList<>();
        if (from < start) {
            pieces.add(printer.word(word.slice(from, start)));
        }
        pieces.add(style.comes(printer.word(word.slice(start, end))));
        if (end < to) {
            pieces.add(printer.word(word.slice(end, to)));
        }
        return pieces;
    }
}
