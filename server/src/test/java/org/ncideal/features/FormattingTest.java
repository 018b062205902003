package org.ncideal.features;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.RandomText;
import org.ncideal.model.Section;
import org.ncideal.questions.Worksheets;

class FormattingTest {
    private static String format(String text) {
        return Formatting.of(Worksheets.of(text)).orElseThrow();
    }

    private static List<Object> meaning(String text) {
        Section section = Worksheets.of(text).sections().get(0);
        List<String> comments = Pattern.compile("(#|//).*")
                .matcher(text)
                .results()
                .map(java.util.regex.MatchResult::group)
                .toList();
        return List.of(
                section.ideal(),
                section.header().degree(),
                section.claims().get(0).polynomial(),
                comments);
    }

    @Test
    void laysOutStatementsAndEntries() {
        assertThat(
                        format(
                                "\n\n# title\n  variables x,y;degree   4\n\n\n\nideal I{f:x*y=-y * x,(x+ # half\ny)^2 x;\n\n# last\n}\nclaim x**2 ** y!=0\nusing @1"))
                .isEqualTo("""
                        # title
                        variables x, y
                        degree 4

                        ideal I {
                          f: x*y = -y*x
                          (x + # half
                              y)^2 x

                          # last
                        }
                        claim x**2 ** y != 0
                            using @1
                        """);
    }

    @Test
    void keepsCommentsMeaningAndLineEndsAndIsIdempotent() {
        for (int seed = 0; seed < 500; seed++) {
            String end = List.of("\n", "\r\n", "\r").get(seed % 3);
            String text = RandomText.worksheet(new Random(seed)).replace("\n", end);
            String formatted = format(text);
            assertThat(meaning(formatted)).isEqualTo(meaning(text));
            assertThat(format(formatted)).isEqualTo(formatted);
            assertThat(formatted.replace(end, "")).doesNotContain("\n", "\r");
        }
    }

    @Test
    void leavesAFileWithAnErrorAlone() {
        assertThat(Formatting.of(Worksheets.of("variables x\nideal {x+}"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "claim x_{ 1 }^ -1*x_2^+=x_1^*=>{x_1,x_2}=0,hermitian( x_1 ) | claim x_{1}^-1*x_2^+ = x_1^* => {x_1, x_2} = 0, hermitian(x_1)",
                "reduce [1,x_1;0 ,1]^{n - 1}*block(x_1,1)' | reduce [1, x_1; 0, 1]^{n-1}*block(x_1, 1)'",
                "claim x_{i + 1}*u_{1, 2}-i   for i,j in - 1 + 1 .. n - 1 if i<j,j!=n + 1 | claim x_{i+1}*u_{1,2} - i for i, j in -1+1..n-1 if i < j, j != n + 1",
                "reduce sum( x_{k mod 2 + 1} for k in 1..n+1 )+1 | reduce sum(x_{k mod 2 + 1} for k in 1..n + 1) + 1",
                "claim l:range(x_1)<=range(x_2)<=>exists X,Y:x_1=x_2*X | claim l: range(x_1) <= range(x_2) <=> exists X, Y: x_1 = x_2*X",
            })
    void spacesTheNewerForms(String written, String formatted) {
        String header = "constant n = 2\nvariables x_1..x_n, u_{1,2}\ninvolution\n";
        assertThat(format(header + written)).isEqualTo(header + formatted + "\n");
        assertThat(format(header + formatted)).isEqualTo(header + formatted + "\n");
    }

    @Test
    void leavesAFileAloneThatWouldReadOtherwise() {
        String text = "variables a >\ninvolution; ideal { a }";
        assertThat(format(text)).isEqualTo(text);
    }
}
