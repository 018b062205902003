package org.ncideal.engine.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.engine.Samples;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Rational;
import org.ncideal.engine.scalars.Scalar;

class PrinterTest {
    private static final Field FIELD = Field.of(0, List.of("q", "λ1"));
    private static final Algebra ALGEBRA = Algebra.of(FIELD, List.of("a", "a'"));
    private static final Printer TEXT = new Printer(ALGEBRA);
    private static final Printer TEX = Printer.tex(ALGEBRA);
    private static final Scalar Q = FIELD.parameter(0);

    private static void assertPrints(Polynomial polynomial, String text, String tex) {
        assertThat(new Printer(polynomial.algebra()).polynomial(polynomial)).isEqualTo(text);
        assertThat(Printer.tex(polynomial.algebra()).polynomial(polynomial)).isEqualTo(tex);
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "x, x",
                "x_1', x_{1}^{*}",
                "ab, \\mathinner{\\mathrm{ab}}",
                "α, {\\alpha}",
                "ж, \\mathtt{[0436]}",
                "a_b, a_{b}",
                "\\x$, \\mathinner{\\mathrm{\\mathtt{[005C]}x\\mathtt{[0024]}}}"
            })
    void namesStayText(String name, String tex) {
        assertThat(TEXT.name(name)).isEqualTo(name);
        assertThat(TEX.name(name)).isEqualTo(tex);
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            delimiter = '|',
            value = {
                "ff | [\\mathsf{ff}]",
                "@3' | [\\mathsf{@3}]^{*}",
                "mx.1 | [\\mathsf{mx.1}]",
                "r_{1,2}.3 | [\\mathsf{r_{1,2}.3}]",
                "a_b | [\\mathsf{a\\_b}]"
            })
    void aLabelLooksLikeNoProduct(String label, String tex) {
        assertThat(TEXT.label(label)).isEqualTo(label);
        assertThat(TEX.label(label)).isEqualTo(tex);
    }

    @Test
    void twoNamesNeverShareASymbol() {
        List<String> names = List.of("x1", "x_1", "x01", "x1_1", "x_11", "x11", "x_a", "xa", "x__1", "x_a1", "x_a_1");
        for (int declared = 0; declared < 1 << names.size(); declared++) {
            int bits = declared;
            Printer tex = Printer.tex(Algebra.of(
                    Field.QQ,
                    names.stream()
                            .filter(name -> (bits >> names.indexOf(name) & 1) == 1)
                            .toList()));
            assertThat(names.stream().map(tex::name)).doesNotHaveDuplicates();
        }
        assertThat(Printer.tex(Algebra.of(Field.QQ, List.of("x12"))).name("x12"))
                .isEqualTo("x_{12}");
    }

    @Test
    void coefficientsAreFactoredWhereThatIsShorter() {
        Scalar square = Q.times(Q).plus(FIELD.of(-1));
        Scalar cube = square.times(square).times(square);
        Printer factored = Printer.factored(ALGEBRA);
        assertThat(factored.scalar(square)).isEqualTo("q^2 - 1");
        assertThat(factored.scalar(cube.times(Q).times(FIELD.of(-2)))).isEqualTo("-2*q*(q^2 - 1)^3");
        assertThat(factored.scalar(cube.times(Q).inverse())).isEqualTo("1/(q*(q^2 - 1)^3)");
        assertThat(TEX.scalar(Q.times(cube.inverse()))).isEqualTo("\\frac{q}{(q^{2} - 1)^{3}}");
        assertThat(TEXT.scalar(cube)).isEqualTo("q^6 - 3*q^4 + 3*q^2 - 1");
    }

    @Test
    void signsOnesAndPowers() {
        Algebra algebra = Samples.algebra(Field.QQ, "xy");
        assertPrints(algebra.zero(), "0", "0");
        assertPrints(algebra.one().negate(), "-1", "-1");
        assertPrints(
                Samples.polynomial(algebra, "-2xxy + y - 2").times(Rational.of(1, 2)),
                "-x^2*y + 1/2*y - 1",
                "-x^{2} y + \\tfrac{1}{2} y - 1");
        assertPrints(
                Samples.polynomial(Samples.algebra(Field.of(7, List.of()), "x"), "5x + 3"), "-2*x + 3", "-2 x + 3");
        assertPrints(ALGEBRA.word(Word.of(1, 1, 0)), "a'^2*a", "(a^{*})^{2} a");
    }

    @Test
    void coefficientsAreBracketedWhereTheyMustBe() {
        Scalar sum = Q.plus(FIELD.of(-1));
        Word a = Word.of(0);
        assertPrints(ALGEBRA.term(sum.negate(), a), "-(q - 1)*a", "-{(q - 1)} a");
        assertPrints(ALGEBRA.term(Q.times(Q).inverse(), a), "1/q^2*a", "\\frac{1}{q^{2}} a");
        assertPrints(ALGEBRA.term(Q.plus(Q).inverse(), a), "1/(2*q)*a", "\\frac{1}{2 q} a");
        assertPrints(
                ALGEBRA.term(sum.times(Q.times(FIELD.parameter(1)).inverse()), a),
                "(q - 1)/(q*λ1)*a",
                "{\\frac{q - 1}{q {\\lambda}_{1}}} a");
        assertThat(TEXT.scalar(sum)).isEqualTo("q - 1");
        assertThat(TEXT.scalar(sum.times(Q.plus(FIELD.one()).inverse()))).isEqualTo("(q - 1)/(q + 1)");
        assertThat(TEX.scalar(Q.negate().inverse())).isEqualTo("-\\frac{1}{q}");
    }

    @Test
    void aLongFractionCanBreakOverLines() {
        Scalar sum = FIELD.one();
        for (int i = 0; i < 20; i++) {
            sum = sum.times(Q).plus(FIELD.one());
        }
        assertThat(TEX.scalar(Q.times(sum.inverse()))).isEqualTo("q (" + TEX.scalar(sum) + ")^{-1}");
    }

    @Test
    void certificatesAndFields() {
        ModuleTerm term = ModuleTerm.of(Word.of(0), 0, Word.of(0, 0));
        ModuleOrder order = new ModuleOrder(ModuleOrder.Kind.TOP, ALGEBRA, List.of(ALGEBRA.one()));
        assertThat(TEXT.term(term, i -> "@1'")).isEqualTo("a*@1'*a^2");
        assertThat(TEX.element(ModuleElement.of(Q.negate(), term), order, i -> "@1'"))
                .isEqualTo("-q a [\\mathsf{@1}]^{*} a^{2}");
        assertThat(TEXT.field()).isEqualTo("QQ(q, λ1)");
        assertThat(TEX.field()).isEqualTo("\\mathbf{Q}(q, {\\lambda}_{1})");
        assertThat(Printer.tex(Samples.algebra(Field.of(7, List.of()), "x")).field())
                .isEqualTo("\\mathbf{F}_{7}");
    }

    @Test
    void aNameThatIsAFormulaHasItsOwnPowers() {
        Algebra algebra = new Algebra(
                Field.QQ,
                List.of("u_{1,-2}", "u^-1", "u^+"),
                MonomialOrder.degreeLexicographic(3),
                List.of(),
                Map.of("u^-1", new CompoundName("u", "u", true), "u^+", new CompoundName("u^+", "u^{+}", false)),
                null);
        assertPrints(algebra.word(Word.of(0, 1, 2)), "u_{1,-2}*u^-1*u^+", "u_{1,-2} u^{-1} u^{+}");
        assertPrints(algebra.word(Word.of(1, 1, 2, 2)), "u^-2*(u^+)^2", "u^{-2} (u^{+})^{2}");
    }
}
