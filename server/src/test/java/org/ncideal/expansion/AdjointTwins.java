package org.ncideal.expansion;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.ncideal.RandomText;

/** Files whose adjoints are placed by hand. The expansion has no involution: A stands for a', and B for b'. */
final class AdjointTwins {
    private AdjointTwins() {}

    static Twin of(Random random) {
        List<String> letters = new ArrayList<>(List.of("a", "A", "b", "B"));
        Collections.shuffle(letters, random);
        String header =
                "variables " + String.join(RandomText.pick(random, " < ", " > ", ", "), letters) + "\ndegree 4\n";
        String first = binomial(random);
        String second = binomial(random);
        String ideal = header + "ideal I { " + first + ", " + second + " }\nideal extends I { " + adjoint(first) + ", "
                + adjoint(second) + " }\n";
        List<String> questions = List.of(
                "claim a*(" + adjoint(random.nextBoolean() ? first : binomial(random)) + ")",
                "reduce " + word(random, 4));
        String text = header + "involution\nideal { " + first + ", " + second + " }\n" + String.join("\n", questions);
        return new Twin(
                text.replace("A", "a'").replace("B", "b'") + "\n",
                Map.of(),
                ideal,
                questions.stream().map(question -> List.of(ideal + question)).toList());
    }

    private static String binomial(Random random) {
        return word(random, 2) + " + " + word(random, random.nextInt(4) == 0 ? 1 : 2);
    }

    private static String word(Random random, int length) {
        return Stream.generate(() -> RandomText.pick(random, "a", "A", "b", "B"))
                .limit(length)
                .collect(joining("*"));
    }

    /** A sum of words without coefficients can be read backwards. */
    private static String adjoint(String sum) {
        StringBuilder adjoint = new StringBuilder();
        sum.chars().forEach(c -> adjoint.insert(0, (char) (Character.isLetter(c) ? c ^ ('a' ^ 'A') : c)));
        return adjoint.toString();
    }
}
