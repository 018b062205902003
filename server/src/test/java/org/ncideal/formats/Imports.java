package org.ncideal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.basis.DegreeLadder;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Workers;
import org.ncideal.model.Section;

/** What the tests of the importers share. */
final class Imports {
    private Imports() {}

    /** The reduced basis of the last ideal, up to the worksheet's degree. */
    static List<Polynomial> basis(String worksheet) {
        Section section = FormatsTest.section(worksheet);
        return DegreeLadder.auto(section.ideal(), section.header().degree(), new Workers(1))
                .finish(Cancellation.NEVER)
                .elements();
    }

    /** What another system printed, with commas between, as elements of the worksheet's algebra. */
    static List<Polynomial> pasted(String worksheet, String printed) {
        return FormatsTest.section(worksheet + "ideal {\n" + printed.replace(",", "\n") + "\n}")
                .ideal()
                .generators();
    }

    static List<Polynomial> pastedBasis(String worksheet, String printed) {
        return pasted(worksheet, printed).stream()
                .filter(element -> !element.isZero())
                .map(f -> f.monic(Cancellation.NEVER))
                .toList();
    }

    /** In the text, {@code ¶} is a line break. */
    static String read(Format format, String text) {
        return format.read(text.replace('¶', '\n'), Cancellation.NEVER);
    }

    static void assertRefused(Runnable reading, int line, String message) {
        assertThatThrownBy(reading::run)
                .hasMessageContaining(message)
                .isInstanceOfSatisfying(
                        Unconvertible.class,
                        refusal -> assertThat(refusal.line()).isEqualTo(line));
    }

    /** With a stretch of it replaced by another, the script is imported or refused at a line. */
    static void assertSurvivesDamage(Format format, String sound, Random random) {
        StringBuilder script = new StringBuilder(sound);
        int at = random.nextInt(script.length() - 12);
        int from = random.nextInt(script.length() - 12);
        script.replace(at, at + random.nextInt(12), script.substring(from, from + random.nextInt(12)));
        Throwable thrown = catchThrowable(() -> format.read(script.toString(), Cancellation.NEVER));
        assertThat(thrown == null || (thrown instanceof Unconvertible refusal && refusal.line() > 0))
                .as("%s%s", script, thrown)
                .isTrue();
    }

    /** Replaces each {@code §} and the character after it, also in what is put in. */
    static String fill(String template, Function<Character, String> filling) {
        return Pattern.compile("§(.)")
                .matcher(template)
                .replaceAll(hole -> Matcher.quoteReplacement(
                        fill(filling.apply(hole.group(1).charAt(0)), filling)));
    }

    /** Some of the templates, one to a line. The seed picks the first, so that each of them occurs. */
    static String statements(List<String> templates, int seed, Random random) {
        return Stream.concat(
                        Stream.of(templates.get(seed % templates.size())),
                        Stream.generate(() -> templates.get(random.nextInt(templates.size())))
                                .limit(random.nextInt(2)))
                .collect(Collectors.joining("\n", "", "\n"));
    }
}
