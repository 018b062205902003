package org.ncideal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ncideal.RandomText.pick;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ncideal.Fixture;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.questions.Worksheets;

/** Text with an error supports no verdict that the error could change. In the samples, {@code ~} is a line break. */
class DoubtsTest {
    private static final int SEEDS = Integer.getInteger("seeds", 12);
    private static final int EDITS_PER_SEED = 60;

    private static void check(String text, String verdicts) {
        Fixture fixture = Fixture.of(text.replace('~', '\n'));
        assertThat(fixture.worksheet().hasErrors()).isTrue();
        assertThat(String.join(" ", fixture.verdicts())).isEqualTo(verdicts);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{x, y, z} = 0",
                "{x, y} + {y, w}",
                "z^2 = {y, x, z}",
                "x*delta(i, 1) for i in 1..2~    fi i > 1",
                "x*delta(i, 1) for i in 1..2, fi i > 1",
                "commute y, x, z)",
                "commute(y,~    x,~    z",
                "(y~    + z~    x",
                "x~    + y~    + z)",
                "x~  = y",
                "x~  * y",
                "x,'",
                "y -, x",
                "y - 0.~x",
                "y,x f: z",
                "y: x",
                "x~inv*y",
                "x - 0,5*y",
                "x } - y",
                "y -l~    x",
                "y -~  ; x",
                "y ,x f: z",
            })
    void aPartOfABrokenEntryIsNoGenerator(String entry) {
        check(
                "variables x, y, z, xinv~ideal {~  z^3~  g: z^4 - z~  h: y^5~  k: y^6,~  " + entry + "~}~claim x",
                "undecided");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "ideal { x^2 }~y~}~claim y~claim x^3                          | undecided proved",
                "ideal { x^2 }~claim y~~y*x - y~claim x^3                     | undecided proved",
                "ideal { x^2 }~y~ideal { x }~claim y                          | refuted",
                "ideal I { x^2 }~y~ideal extends I { }~claim y                | undecided",
                "ideal { x #- y }~claim x                                     | undecided",
                "ideal { x~express -x using x, y~claim y                      | undecided",
                "ideal { x~ideal~{ y }~claim x                                | undecided",
                "ideal { x }~claim y~idealJ { y }~claim x                     | refuted undecided",
                "ideal { x }~claim y~assume { y }~claim x                     | refuted undecided",
                "ideal { x }~#ideal {~  y~}~claim x                           | undecided",
                "ideal { x }~claim x^2~~  y~}~claim x                         | proved undecided",
                "ideal { x }~claim x = yideal { y }~claim x                   | undecided undecided",
                "ideal I { x }~ideal I { y }~ideal extends I { }~claim x      | undecided",
                "ideal { x }~claim x = 0; + y                                 | undecided",
                "ideal { x }~claim x~~= y                                     | undecided",
                "ideal { x }~claim x~  y                                      | undecided",
                "ideal { x }~claim x {+ y                                     | undecided",
                "ideal { x }~claim y:x                                        | undecided",
                "let p = x~ideal { x }~lte p = y~claim p~claim y              | undecided refuted",
                "let p = x~ideal { x }~letp = y~claim p~let p = 2x~claim p    | undecided proved",
                "let p = x~ideal { x }~let = y~claim p                        | undecided",
                "let p = x~ideal { x }~define p = y~claim p                   | undecided",
                "let p = x~ideal { x }~reduce ylet p = y~claim p              | undecided",
                "ideal { x }~lett xy = y~claim xy~claim x*y                   | undecided proved",
                "ideal { x }~let p = x~  * y - y~claim p                      | undecided",
                "ideal { x }~let x = y~claim x~claim y                        | undecided refuted",
                "let p = x~ideal { x }~le=t p = y~claim p                     | undecided",
                "ideal { x }~claim y -{~ideal~{ y }~claim x                   | undecided refuted",
                "let p = x~ideal { x }~let{ p = y~claim p                     | undecided",
                "ideal { x #- y }~reduce -x~claim x                           | undecided",
                "ideal { x^2 }~constant n = 3~  * 0~claim x^n                 | undecided",
                "constant n = 3 +~ideal { x^2 }~claim x^n~claim x^3           | undecided proved",
                "constant n = 3~constant n = 1~ideal { x^2 }~claim x^n        | undecided",
                "let p_1 = x~ideal { x }~let p_k = y + for k in 1..2~claim p_1 | undecided",
                "let p_1 = x~ideal { x }~lte p_k = y for k in 1..2~claim p_1  | undecided",
                "x*y = y*x~claim x*y = y*x                                    | undecided",
                "characteristic 2~ideal { 2x }~claim x                        | undecided",
                "fi eld GF(2)~ideal { 2x }~claim x                            | undecided",
                "degree 4involution~ideal { x }~claim x                       | undecided",
                "ideal { x }~field GF(2)~claim 2y                             | undecided",
            })
    void anErrorSpoilsWhatItCouldChange(String text, String verdicts) {
        check("variables x, y~" + text, verdicts);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "c", "cl", "clai", "claim", "claim x +", "claim (x", "claim z", "clam x = y", "claim {x, y, x} = 0",
                        "r",
                "reduce", "le", "let", "let q =", "let p", "usi", "bas", "basis {", "basis { x +", "basi { x }",
                "syzygies { @7 }", "this is a remark", "}", "ideal {", "ideal { x + }", "idael { y }", "degree 5"
            })
    void anErrorThatCannotChangeAVerdictLeavesItStanding(String typed) {
        String text = "variables x, y\nideal { x^2 }\nclaim x^3\nclaim y\n" + typed;
        Fixture fixture = Fixture.of(text);
        assertThat(fixture.worksheet().hasErrors()).isTrue();
        assertThat(fixture.verdicts()).startsWith("proved", "refuted");
    }

    @Test
    void aHalfTypedEntryLeavesTheOthers() {
        for (String entries : List.of("x^2, y^", "y*z, x^2", "x^2\n  (y +\n", "y^\n  f: x^2", "x^2\n  inverse(y\n")) {
            check("variables x, y\nideal {\n  " + entries + "}\nclaim x^3", "proved");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void oneSlipThatMakesAnErrorChangesNoVerdict(boolean withFamilies) {
        int compared = 0;
        List<String> failures = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            String text = withFamilies ? families(random) : worksheet(random);
            Fixture original = Fixture.of(text);
            assertThat(original.worksheet().problems()).noneMatch(Problem::isError);
            Map<Integer, String> before = verdicts(original);
            for (int round = 0; round < EDITS_PER_SEED; round++) {
                Edit slip = slip(random, text);
                String damaged = Edit.apply(text, List.of(slip));
                if (!Worksheets.of(damaged).hasErrors()) {
                    continue;
                }
                int growth = damaged.length() - text.length();
                for (Map.Entry<Integer, String> claim :
                        verdicts(Fixture.of(damaged)).entrySet()) {
                    int start = claim.getKey() - (claim.getKey() > slip.span().start() ? growth : 0);
                    if (!claim.getValue().equals("undecided")) {
                        compared++;
                        if (!claim.getValue().equals(before.get(start))) {
                            failures.add(
                                    "seed " + seed + ": " + around(text, slip) + " became " + around(damaged, slip));
                            break;
                        }
                    }
                }
            }
        }
        assertThat(String.join("\n", failures)).isEmpty();
        assertThat(compared).isGreaterThan(SEEDS * EDITS_PER_SEED);
    }

    private static String around(String text, Edit slip) {
        int at = slip.span().start();
        return "<"
                + text.substring(Math.max(0, at - 20), Math.min(text.length(), at + 80))
                        .replace('\n', '~') + ">";
    }

    /** By the offset of the claim. */
    private static Map<Integer, String> verdicts(Fixture fixture) {
        List<Statement> claims = fixture.worksheet().tree().statements().stream()
                .filter(statement -> statement.keyword() == Keyword.CLAIM)
                .filter(claim ->
                        fixture.worksheet().sectionAt(claim.span().start()).isPresent())
                .toList();
        List<String> verdicts = fixture.verdicts();
        assertThat(verdicts).hasSameSizeAs(claims);
        Map<Integer, String> byOffset = new HashMap<>();
        for (int i = 0; i < claims.size(); i++) {
            byOffset.put(claims.get(i).span().start(), verdicts.get(i));
        }
        return byOffset;
    }

    /** Deletes or inserts a character, or swaps two within a line. */
    private static Edit slip(Random random, String text) {
        int at = random.nextInt(text.length() - 1);
        String pair = text.substring(at, at + 2);
        return switch (random.nextInt(pair.contains("\n") ? 3 : 4)) {
            case 0 -> new Edit(new Span(at, at + 1), "");
            case 1 -> Edit.insert(at, pick(random, "\n", "\n", " ", ",", ";", "(", ")", "[", "]", "{", "}"));
            case 2 -> Edit.insert(at, pick(random, "#:=+-*^'.@!?1elxy".split("")));
            default -> new Edit(new Span(at, at + 2), pair.substring(1) + pair.charAt(0));
        };
    }

    /** Homogeneous, so that every claim is decided, and with claims that a part of a generator would prove. */
    private static String worksheet(Random random) {
        StringBuilder text = new StringBuilder(pick(random, "", "# A title\n"))
                .append(pick(random, "", "field GF(5)\n", "field GF(5)\n"))
                .append("variables x, y, xinv\n")
                .append(pick(random, "degree 3\n", "degree 3\ninvolution\n", "signatures top\ndegree 3\n"))
                .append("let p = " + word(random) + "\n");
        for (String head : List.of("ideal I", pick(random, "ideal", "ideal J", "ideal J extends I"))) {
            List<String> entries = new ArrayList<>();
            List<String> claims = new ArrayList<>(List.of("x", "y", "p", "5xinv"));
            for (int i = 1 + random.nextInt(2); i > 0; i--) {
                String first = word(random);
                String second = word(random);
                entries.add(pick(random, "", "", "f" + head.length() + i + ": ")
                        + pick(random, "%s - %s", "%s = %s", "(%s\n      - %s)", "%s -\n      %s", "2(%s - %s)")
                                .formatted(first, second));
                claims.addAll(List.of(first, second, first + pick(random, " = ", " != ", " -\n    ") + second));
            }
            entries.add(pick(random, "commute(x, y, xinv)", "commute(x,\n    y)", "[x, y]", "p", "{x**y, y**x}"));
            text.append(head)
                    .append(pick(
                            random,
                            " { " + String.join(", ", entries) + " }\n",
                            " {\n  " + String.join("\n  ", entries) + "\n}\n",
                            "\n{\n  " + String.join(",\n  ", entries) + "\n}\n"))
                    .append(pick(random, "", "reduce -x*y\n", "let p = " + word(random) + " + " + word(random) + "\n"));
            claims.forEach(claim -> text.append("claim ").append(claim).append(pick(random, "\n", "\n", "\n\n", "; ")));
            text.append(pick(random, "\n", "syzygies { @1 - @1 }\n"));
        }
        return text.toString();
    }

    /** Homogeneous too, and with claims that a family without its condition, or a claim without a hypothesis, would get wrong. */
    private static String families(Random random) {
        String gap = pick(random, " ", " ", "\n    ");
        return "constant n = 3\nvariables x_1..x_n, y\ndegree 3\nlet m_k = x_k*y for k in 1..n\nideal {\n"
                + "  c: x_i*x_j = x_j*x_i" + gap + "for i, j in 1..n" + pick(random, " ", gap) + "if i < j,"
                + pick(random, " ", gap) + "j != 3\n"
                + pick(
                        random,
                        "  {x_1, y} = 0\n",
                        "  [m_1, 0; 0, m_2] = 0\n",
                        "  sum(m_k for k in 1..2)\n",
                        "  m_1 = m_2 = y^2\n")
                + "  x_i^2 for i in 2..n\n}\n"
                + "claim [x_1, x_2]\nclaim [x_1, x_3]\nclaim x_1^2\nclaim x_1\nclaim y\nclaim m_1\nclaim m_3\n"
                + "claim x_1 = y," + gap + "x_3 = y" + pick(random, " ", gap) + "=>" + gap + "x_1 = x_3\n"
                + "claim x_k^2 = 0" + gap + "for k in 1..n if k > 1\n"
                + "claim x_2^2 = 0," + gap + "y^3 = x_3^3\n";
    }

    private static String word(Random random) {
        return pick(random, "x*y", "y*x", "xy", "y x", "x^2", "y^{2}", "xinv*y", "x*xinv", "2y*x", "0.5x*y");
    }
}
