package org.ncideal.engine.algebra;

import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Notation;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.engine.scalars.SumWriter;

/**
 * The one printer for the mathematics of an algebra, as text that parses back or as TeX.
 *
 * <p>In either notation, a {@code names} function gives the plain name of a generator or lemma, such as {@code @3'} or
 * {@code mp.1}.
 */
public final class Printer {
    private final Algebra algebra;
    private final Notation notation;

    /** Prints text. */
    public Printer(Algebra algebra) {
        this(algebra, Notation.TEXT);
    }

    private Printer(Algebra algebra, Notation notation) {
        this.algebra = algebra;
        this.notation = notation;
    }

    /** Prints for the mathematics mode of pdflatex (with amsmath) and KaTeX. */
    public static Printer tex(Algebra algebra) {
        Field field = algebra.field();
        // Most printers meet few of the names, so each is looked for when it comes up.
        Map<String, Boolean> declared = new ConcurrentHashMap<>();
        return new Printer(
                algebra,
                Notation.tex(name -> declared.computeIfAbsent(
                        name,
                        first -> algebra.names().contains(name)
                                || field.parameters().contains(name)
                                || field.numbers().contains(name))));
    }

    /** Prints text for the eye, with coefficients factored where that is shorter. It parses back too. */
    public static Printer factored(Algebra algebra) {
        return new Printer(algebra, Notation.FACTORED_TEXT);
    }

    /** For an algebra with more letters. Those that it has already keep their symbols. */
    public Printer in(Algebra larger) {
        return new Printer(larger, notation);
    }

    public Algebra algebra() {
        return algebra;
    }

    public Notation notation() {
        return notation;
    }

    /** What stands before a term of a sum, in either notation. */
    public static String sign(boolean negative, boolean first) {
        return SumWriter.sign(negative, first);
    }

    public boolean isTex() {
        return notation.isTex();
    }

    public String field() {
        return algebra.field().print(notation);
    }

    /** Standing alone: {@code q - 1} has no brackets. */
    public String scalar(Scalar scalar) {
        return scalar.print(notation).text();
    }

    /** The name of a generator or lemma, perhaps with a prime. */
    public String label(String name) {
        CompoundName compound = algebra.compounds().get(name);
        return compound == null ? notation.label(name) : compound.power(1, isTex());
    }

    /** A variable or a space, perhaps with a prime. */
    public String name(String name) {
        CompoundName compound = algebra.compounds().get(name);
        return compound == null ? notation.name(name) : compound.power(1, isTex());
    }

    public String word(Word word) {
        SumWriter sum = new SumWriter(notation).term(algebra.field().one());
        writeWord(sum, word);
        return sum.formula().text();
    }

    public String polynomial(Polynomial polynomial) {
        return polynomial(polynomial, Integer.MAX_VALUE);
    }

    /** The first terms alone. */
    public String polynomial(Polynomial polynomial, int maxTerms) {
        SumWriter sum = new SumWriter(notation);
        for (int i = 0; i < Math.min(maxTerms, polynomial.size()); i++) {
            writeWord(sum.term(polynomial.coefficient(i)), polynomial.word(i));
        }
        return sum.formula().text();
    }

    public String term(ModuleTerm term, IntFunction<String> names) {
        SumWriter sum = new SumWriter(notation).term(algebra.field().one());
        writeTerm(sum, term, names);
        return sum.formula().text();
    }

    public String element(ModuleElement element, ModuleOrder order, IntFunction<String> names) {
        return element(element, order, names, Integer.MAX_VALUE);
    }

    /** The first terms alone. */
    public String element(
            ModuleElement element, Comparator<ModuleTerm> order, IntFunction<String> names, int maxTerms) {
        SumWriter sum = new SumWriter(notation);
        element.terms().entrySet().stream()
                .sorted(Map.Entry.comparingByKey(order.reversed()))
                .limit(maxTerms)
                .forEachOrdered(term -> writeTerm(sum.term(term.getValue()), term.getKey(), names));
        return sum.formula().text();
    }

    private void writeTerm(SumWriter sum, ModuleTerm term, IntFunction<String> names) {
        writeLetters(sum, term.word(), 0, term.split());
        sum.printedFactor(label(names.apply(term.index())));
        writeLetters(sum, term.word(), term.split(), term.word().length());
    }

    private void writeWord(SumWriter sum, Word word) {
        Word shown = algebra.unmarked(word);
        Quiver quiver = algebra.order().quiver();
        if (quiver != null && shown.isVertex()) {
            sum.factor(Quiver.idempotent(quiver.vertices().get(shown.vertex())), 1);
        }
        writeLetters(sum, shown, 0, shown.length());
    }

    /** The only place where letters are printed. A run of one letter becomes a power. */
    private void writeLetters(SumWriter sum, Word word, int from, int to) {
        Markers markers = algebra.markers();
        for (int i = from, end; i < to; i = end) {
            end = i + 1;
            while (end < to && word.letter(end) == word.letter(i)) {
                end++;
            }
            if (markers == null || !markers.letters().contains(word.letter(i))) {
                writePower(sum, algebra.names().get(word.letter(i)), end - i);
            }
        }
    }

    private void writePower(SumWriter sum, String name, int exponent) {
        CompoundName compound =
                algebra.compounds().isEmpty() ? null : algebra.compounds().get(name);
        if (compound == null) {
            sum.factor(name, exponent);
        } else {
            sum.printedFactor(compound.power(exponent, isTex()));
        }
    }
}
