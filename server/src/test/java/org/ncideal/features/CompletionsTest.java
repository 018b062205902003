package org.ncideal.features;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.questions.Worksheets;

class CompletionsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "$0                                         | field, involution, ideal      | group, variables, x",
                "ideal { x }; cl$0                          | claim, basis                  | field, x",
                "ideal { $0 }                               | x, pinv, inverse              | claim",
                "ideal { x*$0 }                             | x, y                          | commute",
                "let p = x; ideal { f: x }; claim $0        | p, x, using                   | f",
                "ideal { f: x, y }; claim x using x*$0      | f, @2, x                      | using",
                "ideal { f: x }; syzygies { $0              | f, x                          | commute",
                "claim x = y => $0                          | hermitian, range, exists, inv | f",
                "claim x*$0                                 | inv, sum, for                 | hermitian",
                "constant n = 2; ideal { $0 for i, j in 1..n } | i, j, n                    | in",
                "let m_1 = x; reduce $0                     | m_, m_1                       | normal",
                "field QQ(r) $0                             | where                         | x",
                "signatures $0                              | top, end                      | x",
                "ideal I { x }; ideal J extends $0          | I                             | J, x",
                "maps x: U -> V; maps y: $0                 | U, V                          | x"
            })
    void knowsItsPlace(String marked, String offered, String notOffered) {
        String text = "variables x < y\n" + marked;
        assertThat(Completions.at(Worksheets.of(text.replace("$0", "")), text.indexOf("$0")).items().stream()
                        .map(Completions.Item::label))
                .contains(offered.split(", ", -1))
                .doesNotContain(notOffered.split(", ", -1));
    }

    @Test
    void offersNothingInAComment() {
        assertThat(Completions.at(Worksheets.of("variables x # a"), 15).items()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "claim hermitian(x$0                 | hermitian(p) | 0",
                "ideal { pinv($0                     | pinv(a, x)   | 0",
                "reduce x*pinv($0                    | pinv(p)      | 0",
                "claim ldiv(u_{1,2} + {x, y}, [x, $0 | ldiv(q, p)   | 1",
                "claim x = delta(1, $0               | delta(i, j)  | 1",
            })
    void knowsWhoseArgumentsAreBeingTyped(String marked, String signature, String argument) {
        String text = "variables x < y\n" + marked;
        OpenCall call = OpenCall.at(Worksheets.of(text.replace("$0", "")), text.indexOf("$0"))
                .orElseThrow();
        assertThat(call.builtin().signature()).isEqualTo(signature);
        assertThat(call.argument()).hasToString(argument);
    }
}
