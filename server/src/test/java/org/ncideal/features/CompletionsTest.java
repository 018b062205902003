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
}
