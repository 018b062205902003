package org.ncideal.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.grammar.Edit;
import org.ncideal.model.Worksheet;
import org.ncideal.questions.Worksheets;

class RenamingTest {
    private static String rename(String marked, String name) {
        Worksheet worksheet = Worksheets.of(marked.replace("$0", ""));
        return Edit.apply(worksheet.text(), Renaming.rename(worksheet, marked.indexOf("$0"), name));
    }

    @Test
    void renamesInsideJuxtaposedWords() {
        assertThat(rename("variables x < y\nweights x = 2\nideal x { xy$0x^2 } # x\nexpress y using x", "u"))
                .isEqualTo("variables u < y\nweights u = 2\nideal x { uyu^2 } # x\nexpress y using u");
    }

    @Test
    void renamesAShorthandsLabelWithItsGenerators() {
        assertThat(rename("variables a, x\nideal { i: inverse(a, x) }\nclaim axa = a using $0i.1*a", "inv"))
                .isEqualTo("variables a, x\nideal { inv: inverse(a, x) }\nclaim axa = a using inv.1*a");
    }

    @Test
    void renamesAParameterThatHasAWarning() {
        assertThat(rename("field QQ(i)\nvariables x\nideal { x^2 - $0i }", "t"))
                .isEqualTo("field QQ(t)\nvariables x\nideal { x^2 - t }");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "variables x, y, $0z; ideal { xy - z }      | xy",
                "variables x, y, $0z; ideal { xyx }         | yx",
                "variables x, $0y; ideal { y }              | x",
                "variables $0x; ideal { x }                 | 2x",
                "variables $0x, y; ideal { y }; claim y x   | using",
                "variables $0s_1, s_2; reduce s_i for i in 1..2 | t",
                "variables x, $0y; involution; claim normal(x) | normal",
                "variables x1..x3; ideal { $0x2 }           | y"
            })
    void refusesANameThatChangesTheMeaning(String text, String name) {
        assertThatThrownBy(() -> rename(text, name)).isInstanceOf(Renaming.Refusal.class);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "variables s_1..s_3; ideal { $0s_is_{i+1} = s_2 for i in 1..2 } | t  | variables t_1..t_3; ideal { t_it_{i+1} = t_2 for i in 1..2 }",
                "variables u_{i,j} for i, j in 1..2; reduce $0u_{1,2} | v_ | variables v_{i,j} for i, j in 1..2; reduce v_{1,2}",
                "variables x, s_1..s_2; reduce x$0s_1 | t  | variables x, t_1..t_2; reduce xt_1",
                "variables $0s_1, s_2; reduce s_1*s_2 | t  | variables t, s_2; reduce t*s_2",
                "variables x; let $0m_k = x^k for k in 1..2; reduce m_2 | p  | variables x; let p_k = x^k for k in 1..2; reduce p_2",
                "variables x_1..x_2; reduce i*x_$0i^i for i in 1..2; reduce x_i for i in 1..2 | k  | variables x_1..x_2; reduce k*x_k^k for k in 1..2; reduce x_i for i in 1..2",
                "constant $0n = 2; variables x_1..x_n; reduce sum(n*x_i for i in 1..n) | m  | constant m = 2; variables x_1..x_m; reduce sum(m*x_i for i in 1..m)",
                "field QQ($0r) where r^2 = 2; variables x; reduce rx | s  | field QQ(s) where s^2 = 2; variables x; reduce sx",
                "variables $0T; involution; reduce T^T | A  | variables A; involution; reduce A^T",
                "variables a; claim exists $0X: a*X = 1 | Y  | variables a; claim exists Y: a*Y = 1",
                "variables a; claim $0c: a = a = a; claim 0 using c.2 | d  | variables a; claim d: a = a = a; claim 0 using d.2",
            })
    void renamesWhatFamiliesAreMadeOf(String text, String name, String renamed) {
        assertThat(rename(text, name)).isEqualTo(renamed);
    }
}
