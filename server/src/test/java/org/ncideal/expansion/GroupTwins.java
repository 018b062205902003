package org.ncideal.expansion;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.ncideal.RandomText;

/** Finite groups on a and b, and the same as algebras with the inverse letters A and B. */
final class GroupTwins {
    /** The text needs no brackets as a factor or before a caret. */
    private record Element(String text, String letters) {
        String inverse() {
            StringBuilder inverse = new StringBuilder();
            letters.chars().forEach(c -> inverse.insert(0, (char) (c ^ ('a' ^ 'A'))));
            return inverse.toString();
        }
    }

    private GroupTwins() {}

    static Twin of(Random random) {
        // The triangle groups (2, 2, k) and (2, 3, k) are finite for these k.
        int order = 2 + random.nextInt(2);
        int k = 2 + random.nextInt(3);
        Element x = element(random, 1);
        Element y = element(random, 1);
        int kind = random.nextInt(4);
        String text = "group a, b\nideal { a^2, b^" + order + " = 1, (a*b)^" + k
                + List.of("", "", ", " + x.text + "^2", ", " + x.text + " = " + y.text)
                        .get(kind) + " }\n";
        String ideal = "variables a < A < b < B\nideal I { a^2 = 1, b^" + order + " = 1, (a*b)^" + k + " = 1"
                + List.of("", "", ", (" + x.letters + ")^2 = 1", ", " + x.letters + " = " + y.letters)
                        .get(kind)
                + " }\nideal extends I { inverse(a, A), inverse(b, B) }\n";
        Element p = element(random, 2);
        Element q = element(random, 2);
        return new Twin(
                text + "claim a^-1 = a\nclaim " + p.text + "^2\nclaim " + p.text + " = " + q.text + "\nreduce 2*"
                        + p.text + " - " + q.text + "\n",
                Map.of(),
                ideal,
                List.of(
                        List.of(ideal + "claim A = a"),
                        List.of(ideal + "claim (" + p.letters + ")^2 = 1"),
                        List.of(ideal + "claim " + p.letters + " = " + q.letters),
                        List.of(ideal + "reduce 2*" + p.letters + " - " + q.letters)));
    }

    private static Element element(Random random, int depth) {
        if (depth == 0) {
            String letter = RandomText.pick(random, "a", "b");
            return new Element(letter, letter);
        }
        Element p = element(random, depth - 1);
        Element q = element(random, random.nextInt(depth));
        return switch (random.nextInt(6)) {
            case 0 -> new Element("(" + p.text + "*" + q.text + ")", p.letters + q.letters);
            case 1 -> new Element("(" + p.text + RandomText.pick(random, "^-1", "⁻¹") + ")", p.inverse());
            case 2 -> new Element("(" + p.text + "^-2)", p.inverse().repeat(2));
            case 3 -> new Element("(inv(" + p.text + ") " + q.text + ")", p.inverse() + q.letters);
            case 4 ->
                new Element("[" + p.text + ", " + q.text + "]", p.inverse() + q.inverse() + p.letters + q.letters);
            default -> {
                String exponent = q.text.startsWith("[") ? "{" + q.text + "}" : q.text;
                yield new Element("(" + p.text + "^" + exponent + ")", q.inverse() + p.letters + q.letters);
            }
        };
    }
}
