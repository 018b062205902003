package org.ncideal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ncideal.formats.FormatsTest.section;
import static org.ncideal.formats.Imports.assertRefused;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ncideal.engine.run.Cancellation;

/** The formats that are data, not programs: msolve and SymbolicData. */
class DataImportTest {
    private static String msolve(String polynomials) {
        return Format.MSOLVE.read("x,y\n0\n" + polynomials.replace('¶', '\n'), Cancellation.NEVER);
    }

    private static String symbolicData(String content) {
        return Format.SYMBOLICDATA.read(
                "<FREEALGEBRA><vars>y,x</vars>\n" + content.replace('¶', '\n') + "</FREEALGEBRA>", Cancellation.NEVER);
    }

    private static String ncpoly(String polynomial) {
        return symbolicData("<basis><ncpoly>" + polynomial + "</ncpoly></basis>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2//3*x", "x**2", "x**y", "[x*y]", "x y", "xy", "2x", "2x^2", "x2", "x(y)", "(x)(y)", "x # y", "x'",
                        "x=y",
                "2/3^2*x", "x/2/3", "x^2^3", "0.5*x", "1e3*x", "x*", "x*-", "*x", "(x", "x)+(y", "()", "x²", "x·y",
                        "x/y"
            })
    void whatOnlyAWorksheetCanReadIsRefusedInBoth(String polynomial) {
        assertRefused(() -> msolve("y,¶" + polynomial + ",¶x"), 4, "");
        assertRefused(() -> ncpoly(polynomial), 2, "");
    }

    @ParameterizedTest
    @CsvSource({"x/2*y, 1/2*x*y", "(x+y)*x, y*x + x^2", "x*2, 2*x", "2^3*x, 8*x", "x+-y, -y + x", "x^2/3, 1/3*x^2"})
    void symbolicDataHasExpressionsWhereMsolveHasOnlyTerms(String polynomial, String value) {
        assertThat(section(ncpoly(polynomial)).ideal().generators()).hasToString("[" + value + "]");
        assertRefused(() -> msolve(polynomial), 3, "is not a polynomial");
    }

    @Test
    void bothReadSumsOfTerms() {
        String polynomial = "-x^2 + 3/2*x * y^2 - 7";
        assertThat(section(msolve(polynomial)).ideal().generators()).hasToString("[3/2*x*y^2 - x^2 - 7]");
        assertThat(section(ncpoly(polynomial)).ideal().generators()).hasToString("[3/2*x*y^2 - x^2 - 7]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"x*y¶y^2 | 3", "x,¶¶x*y¶¶-y^2 | 5", "x+¶y¶2*x,¶y | 4"})
    void msolveRefusesAMissingComma(String polynomials, int line) {
        assertRefused(() -> msolve(polynomials), line, "comma is missing");
    }

    @Test
    void msolveTellsALineOfWeightsFromAVariableCalledW() {
        assertThat(Format.MSOLVE.read("v,\nw\nw 2 3\n0\nw-v", Cancellation.NEVER))
                .contains("variables v << w\nweights v = 2, w = 3\n");
    }

    @ParameterizedTest
    @CsvSource({"w 1, 2", "w 1 0, 2", "w 1 2 3, 2", "w 1 a, 2", "w 1 2¶z, 3"})
    void msolveRefusesWrongWeights(String weights, int line) {
        assertRefused(
                () -> Format.MSOLVE.read("x,y\n" + weights.replace('¶', '\n') + "\n0\nx", Cancellation.NEVER),
                line,
                "weight");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <basis>¶<poly>x</poly></basis>                     | 3 | element <poly>
            <weights>1,2</weights>                             | 2 | element <weights>
            <basis side="left"><ncpoly>x</ncpoly></basis>      | 2 | attribute `side`
            <basis><ncpoly>x</ncpoly>¶¶y*y¶</basis>            | 4 | `y*y` stands outside
            <basis></basis>¶<basis></basis>                    | 3 | second <basis>
            <vars>z</vars>                                     | 2 | second <vars>
            <uptoDeg>2*3</uptoDeg>                             | 2 | whole number
            """)
    void symbolicDataRefusesWhatItDoesNotKnow(String content, int line, String message) {
        assertRefused(() -> symbolicData(content), line, message);
    }

    @Test
    void aChangeLogAddsNoGenerator() {
        String log = "<ChangeLog><changed by='a'>dropped <ncpoly>y</ncpoly></changed></ChangeLog>";
        assertThat(symbolicData(log + "<basis><ncpoly>x</ncpoly></basis>")).isEqualTo(ncpoly("x"));
    }
}
