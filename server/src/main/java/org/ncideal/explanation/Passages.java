package org.ncideal.explanation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.proof.Chain;
import org.ncideal.engine.proof.TwoSides;
import org.ncideal.engine.rules.Fact;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.model.Excerpt;
import org.ncideal.model.Section;
import org.ncideal.report.Abbreviations;
import org.ncideal.report.Typeset;

/** Prints an explanation, a lemma at a time. */
public final class Passages {
    private final Explanation explanation;
    private final Style style;
    private final int lemmasBefore;
    private final Printer printer;
    private final Typeset typeset;
    private final Cancellation cancellation;

    /** Its lemmas are numbered after those that the page has already. */
    public Passages(Explanation explanation, Style style, int lemmasBefore, Cancellation cancellation) {
        Algebra algebra = explanation.abbreviations.plain();
        this.explanation = explanation;
        this.style = style;
        this.lemmasBefore = lemmasBefore;
        this.printer =
                (style.tex ? Printer.tex(algebra) : Printer.factored(algebra)).in(explanation.abbreviations.algebra());
        this.typeset = new Typeset(algebra);
        this.cancellation = cancellation;
    }

    /** Those that the proof uses, as they are written. */
    public List<Passage.Citation> assumptions() {
        return explanation.assumptions().entrySet().stream()
                .map(one -> new Passage.Citation(printer.label(one.getKey()), 0, false, equation(one.getValue())))
                .toList();
    }

    /** These generators of a section as they are written. */
    public static List<Passage.Citation> generators(
            IntStream indexes, Section section, Abbreviations abbreviations, Style style, Cancellation cancellation) {
        return new Passages(Explanation.listing(indexes, section, abbreviations), style, 0, cancellation).assumptions();
    }

    /** The numbers of its lemmas. Each only uses those before it. */
    public IntStream numbers() {
        return IntStream.rangeClosed(lemmasBefore + 1, lemmasBefore + explanation.lemmas());
    }

    public String statement(int number) {
        return equation(explanation.lemmas.get(number - lemmasBefore - 1).statement());
    }

    public Passage lemma(int number) {
        return passage(explanation.lemmas.get(number - lemmasBefore - 1));
    }

    /** One for each equation that is claimed. */
    public List<Passage> conclusions() {
        return explanation.conclusions.stream().map(this::passage).toList();
    }

    private Passage passage(Explanation.Lemma lemma) {
        Fact rule = lemma.rule();
        return new Passage(
                equation(lemma.statement()),
                lemma.calculations().stream().map(this::chain).toList(),
                rule == null ? List.of() : new RuleSentence(printer, p -> side(p, null)).of(rule));
    }

    private String equation(Explanation.Equation equation) {
        return side(equation.sides().left(), equation.left()) + " = "
                + side(equation.sides().right(), equation.right());
    }

    private String side(Polynomial value, @Nullable String written) {
        if (written != null) {
            return style.tex ? typeset.of(written) : Excerpt.onOneLine(written);
        }
        Polynomial named = explanation.abbreviations.in(value, cancellation);
        return printer.polynomial(named, style.mostTerms) + (named.size() > style.mostTerms ? " + \\cdots" : "");
    }

    private Passage.Chain chain(Explanation.Calculation calculation) {
        Explanation.Equation equation = calculation.equation();
        TwoSides sides = equation.sides();
        Chain chain = Chain.of(
                sides,
                calculation.certificate(),
                i -> calculation.cited().apply(i).equation().sides().difference(),
                style.mostLinks,
                cancellation);
        MarkedLine marked = new MarkedLine(printer, style);
        List<Passage.Step> steps = new ArrayList<>();
        String first = marked.print(chain.lines().get(0));
        if (!isWrittenOut(sides.left(), equation.left())) {
            steps.add(new Passage.Step(first, null));
            first = side(sides.left(), equation.left());
        }
        for (int i = 0; i < chain.links().size(); i++) {
            cancellation.poll();
            Explanation.Cited cited =
                    calculation.cited().apply(chain.links().get(i).term().index());
            steps.add(new Passage.Step(marked.print(chain.lines().get(i + 1)), citation(cited)));
        }
        if (steps.isEmpty() || (chain.omitted() == 0 && !isWrittenOut(sides.right(), equation.right()))) {
            steps.add(new Passage.Step(side(sides.right(), equation.right()), null));
        }
        return new Passage.Chain(first, steps, chain.omitted());
    }

    /** Whether the statement shows the side as the chain does, apart from the order of its terms. */
    private boolean isWrittenOut(Polynomial value, @Nullable String written) {
        if (written == null) {
            return explanation.abbreviations.in(value, cancellation).words().equals(value.words());
        }
        Function<String, int[]> signs = text -> Excerpt.onOneLine(text)
                .chars()
                .filter(c -> " *+".indexOf(c) < 0)
                .sorted()
                .toArray();
        return Arrays.equals(signs.apply(written), signs.apply(value.toString()));
    }

    private Passage.Citation citation(Explanation.Cited cited) {
        String label = cited.label();
        return new Passage.Citation(
                label == null ? null : printer.label(label),
                label == null ? lemmasBefore + cited.lemma() : 0,
                cited.adjoint(),
                equation(cited.equation()));
    }
}
