package org.ncideal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ncideal.Command;
import org.ncideal.Fixture;
import org.ncideal.RandomText;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.features.Diagnostics;
import org.ncideal.features.Hints;
import org.ncideal.features.Panel;
import org.ncideal.formats.LatexExport;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Span;
import org.ncideal.model.Section;
import org.ncideal.report.Phrases;
import org.ncideal.report.Report;
import org.ncideal.text.Lines;

/** The editor and every command that answers questions give the same answers, with the same conditions. */
class ViewsAgreeTest {
    /** Small and bounded, with parameters, denominators, constant terms, maps and elimination now and then. */
    private static String worksheet(Random random) {
        boolean parameter = random.nextInt(3) == 0;
        boolean homogeneous = random.nextBoolean();
        Supplier<String> scalar = () -> parameter
                ? RandomText.pick(random, "", "q*", "(q - 1)*", "1/2*")
                : RandomText.pick(random, "", "", "3*");
        Supplier<String> polynomial = () -> scalar.get() + "("
                + RandomText.polynomial(random, homogeneous)
                        .replace("# more", "")
                        .replace("\n", "") + ")";
        Supplier<String> generator =
                () -> polynomial.get() + (homogeneous ? "" : RandomText.pick(random, "", " = 1", " = 2"));
        return "field " + (parameter ? "QQ(q)" : RandomText.pick(random, "QQ", "QQ", "GF(5)"))
                + "\nvariables " + RandomText.pick(random, "x < y", "y < x", homogeneous ? "x << y" : "x, y")
                + "\ndegree " + (3 + random.nextInt(2))
                + RandomText.pick(random, "\n", "\n", "\nmaps x, y: U -> U\n")
                + "ideal { f: " + generator.get() + ", " + generator.get()
                + RandomText.pick(random, "", "", "", ", x*y = 1", ", x +") + " }"
                + "\nclaim " + polynomial.get() + RandomText.pick(random, " = 0", " != 0")
                + "\nclaim x*" + polynomial.get() + " = " + polynomial.get()
                + "\nclaim 0 = 0 using " + RandomText.pick(random, "f - f", "f")
                + "\nreduce " + polynomial.get()
                + (homogeneous ? "\nclaim x*y = y*x => x*y^2 = y^2*x, " + polynomial.get() + " = 0" : "")
                + "\nclaim x^-1*x^k = x^(k - 1) using inv(x).2*x^(k - 1) for k in 1..2"
                + (homogeneous ? "\nexpress " + polynomial.get() + " using x" : "")
                + "\nexpress x*y in y*x, x, 1\ncentre 2\nbetti 3" + (homogeneous ? "\nrelations u = x^2, v = x*y" : "")
                + (parameter ? "\nsyzygies { f - f }\n" : "\nbasis { " + polynomial.get() + " }\n");
    }

    private static Map<Integer, JsonObject> byLine(JsonObject json, String... lists) {
        return Arrays.stream(lists)
                .flatMap(list -> json.getAsJsonArray(list).asList().stream())
                .map(JsonElement::getAsJsonObject)
                .collect(Collectors.toMap(object -> object.get("line").getAsInt(), object -> object));
    }

    private static JsonObject json(Report report) {
        StringWriter text = new StringWriter();
        Json json = new Json(new PrintWriter(text));
        report.keys().forEach(json::put);
        json.end();
        return JsonParser.parseString(text.toString()).getAsJsonObject();
    }

    @Test
    void onRandomWorksheets() {
        Set<String> seen = new TreeSet<>();
        for (int seed = 0; seed < 120; seed++) {
            String text = worksheet(new Random(seed));
            // A shorter proof may have fewer terms and conditions, so the views are compared on the first one.
            Fixture editor = Fixture.unshortened(text);
            Map<String, Command> texts = new HashMap<>();
            Stream.of("run", "check", "prove").forEach(command -> texts.put(command, Command.run(text, command, "-")));
            JsonObject run = Command.run(text, "run", "-", "--json").json();
            JsonObject check = Command.run(text, "check", "-", "--json")
                    .json()
                    .getAsJsonArray("files")
                    .get(0)
                    .getAsJsonObject();
            JsonObject prove = Command.run(text, "prove", "-", "--json").json();

            assertThat(run.get("diagnostics")).as(text).isEqualTo(check.get("diagnostics"));
            assertThat(texts.get("run").status())
                    .as(text)
                    .isEqualTo(texts.get("check").status());
            assertThat(run.getAsJsonArray("diagnostics").asList().stream()
                            .map(d -> d.getAsJsonObject().get("message").getAsString()))
                    .as(text)
                    .isEqualTo(Diagnostics.of(editor.snapshot()).stream()
                            .map(p -> p.message())
                            .toList());

            for (Report report : editor.snapshot().reports()) {
                Keyword kind = report.statement().keyword();
                int line = new Lines(text).line(report.statement().span().start()) + 1;
                Map<String, Map<Integer, JsonObject>> commands = new HashMap<>(Map.of("run", byLine(run, "questions")));
                if (!Set.of(Keyword.REDUCE, Keyword.CENTRE, Keyword.BETTI, Keyword.RELATIONS)
                        .contains(kind)) {
                    commands.put("check", byLine(check, kind == Keyword.CLAIM ? "claims" : "questions"));
                }
                if (kind == Keyword.CLAIM || kind == Keyword.EXPRESS) {
                    commands.put("prove", byLine(prove, "claims", "expressions"));
                }
                commands.forEach((command, answers) -> {
                    JsonObject expected = json(report);
                    JsonObject actual = answers.get(line);
                    boolean lost = command.equals("prove") && allowForShortening(expected, actual);
                    assertThat(actual.asMap())
                            .as("%s, line %d of%n%s", command, line, text)
                            .containsAllEntriesOf(expected.asMap());
                    if (!lost
                            && (!command.equals("check") || report.conditions().isRestrictive())) {
                        assertShowsConditions(
                                texts.get(command).out() + texts.get(command).err(), report, text);
                    }
                });
                assertEditorShowsConditions(editor, report);
                seen.add(report.verdict().toString());
                seen.addAll(report.conditions().sentences().stream()
                        .map(sentence -> sentence.substring(0, 15))
                        .toList());
            }
        }
        assertThat(seen)
                .contains(
                        "proved",
                        "refuted",
                        "undecided",
                        "exact",
                        "provisional",
                        "expressed",
                        "impossible",
                        "Assumed nonzero",
                        "The assumptions",
                        "This is about t",
                        "The equation fo");
    }

    private static void assertEditorShowsConditions(Fixture editor, Report report) {
        String text = editor.worksheet().text();
        Span span = report.statement().span();
        assertShowsConditions(new Fixture(editor.snapshot(), span.start()).hover(), report, text);
        Hints.in(editor.snapshot(), Span.at(span.end()))
                .forEach(hint ->
                        assertThat(hint.label()).endsWith(report.conditions().brief()));
        report.problems().forEach(problem -> assertShowsConditions(problem.message(), report, text));
        if (report.reduced() != null) {
            assertShowsConditions(
                    Panel.at(editor.snapshot(), span.start(), Cancellation.NEVER)
                            .reduction()
                            .status(),
                    report,
                    text);
        }
        if (report.equation() != null && report.statement().keyword() == Keyword.CLAIM) {
            Section section = editor.worksheet().sections().get(0);
            String latex = LatexExport.write(editor.worksheet(), section, List.of(report), Cancellation.NEVER);
            // The words before the first formula of each sentence.
            report.conditions()
                    .sentences()
                    .forEach(sentence -> assertThat(latex).contains(sentence.replaceFirst("`.*", "")));
        }
    }

    private static void assertShowsConditions(String shown, Report report, String text) {
        report.conditions()
                .sentences()
                .forEach(sentence -> assertThat(Phrases.plain(shown)).as(text).contains(Phrases.plain(sentence)));
    }

    /**
     * A shorter proof may lose conditions, but gains none. Takes out of the first answer what may therefore differ, and
     * returns whether a condition was lost.
     */
    private static boolean allowForShortening(JsonObject first, JsonObject shorter) {
        first.remove("terms");
        boolean lost = false;
        for (String key : List.of("excludedPrimes", "assumedNonzero")) {
            if (first.has(key) && !first.get(key).equals(shorter.get(key))) {
                assertThat(shorter.getAsJsonArray(key))
                        .isSubsetOf(first.remove(key).getAsJsonArray());
                first.remove("conditions");
                lost = true;
            }
        }
        return lost;
    }
}
