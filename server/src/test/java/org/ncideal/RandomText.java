package org.ncideal;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded random worksheets. */
public final class RandomText {
    private RandomText() {}

    public static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** In x and y, written in the many ways that people do. */
    public static String polynomial(Random random, boolean homogeneous) {
        int degree = 2 + random.nextInt(2);
        StringBuilder text = new StringBuilder(pick(random, "", "", "3", "1/2*"));
        for (int terms = 1 + random.nextInt(3); terms > 0; terms--) {
            for (int letters = homogeneous ? degree : 1 + random.nextInt(3); letters > 0; letters--) {
                text.append(pick(random, "x", "y")).append(letters > 1 ? pick(random, "", "*", " ", " ** ") : "");
            }
            text.append(terms > 1 ? pick(random, " + ", "-", " − 2", " -\n ", "+ # more\n") : "");
        }
        return text.toString();
    }

    public static String generators(Random random, boolean homogeneous) {
        return Stream.generate(() -> polynomial(random, homogeneous))
                .limit(1L + random.nextInt(3))
                .collect(Collectors.joining(pick(random, "\n", ", ", " ;\n\n")));
    }

    /** It has a degree bound, so all work on it ends. */
    public static String worksheet(Random random) {
        return "field " + pick(random, "QQ", "QQ", "GF(5)") + "\nvariables " + pick(random, "x < y", "x>y", "x, y")
                + "\ndegree " + (3 + random.nextInt(4))
                + pick(random, "\n", "\nsignatures end\n", " # bound\n\n\n", "\nweights y=2\n", "\ninvolution\n")
                + "ideal {" + pick(random, "", "\n", " // relations\n") + generators(random, random.nextBoolean())
                + pick(random, "}", "\n}", "\n# end\n\n}")
                + "\nreduce " + polynomial(random, false) + "\nclaim " + polynomial(random, true)
                + pick(random, "", "=0", " != 0", " = [x,y]^2") + pick(random, "", "\n");
    }
}
