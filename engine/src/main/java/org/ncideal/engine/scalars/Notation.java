package org.ncideal.engine.scalars;

import java.util.List;
import java.util.function.Predicate;

/**
 * A back end of printing: the few things that text and TeX write differently. Scalars and polynomials describe their
 * structure to it, mostly through a {@link SumWriter}, so whatever prints in one notation prints in both.
 */
@SuppressWarnings("ClassInitializationDeadlock") // nothing but the constants touches the two classes
public interface Notation {
    /** What a worksheet reads back. */
    Notation TEXT = new TextNotation(false);

    /** The same for the eye: coefficients are factored where that is shorter. */
    Notation FACTORED_TEXT = new TextNotation(true);

    /** Mathematics that both pdflatex and KaTeX accept, for names that cannot be mixed up. */
    Notation TEX = new TexNotation(name -> false);

    /** The same where no name is set like one of those that are declared, as {@code x1} would be beside {@code x_1}. */
    static Notation tex(Predicate<String> declared) {
        return new TexNotation(name -> {
            String twin = TexNotation.twin(name);
            // A declared name goes first, and of two the one that is written with a subscript.
            return name.contains("_")
                    ? declared.test(twin) && !declared.test(name)
                    : declared.test(twin) || !declared.test(name);
        });
    }

    boolean isTex();

    /** Whether a coefficient is factored where that is shorter. */
    boolean factors();

    /** The name of an equation, perhaps with a prime. In TeX it cannot be taken for a product. */
    String label(String name);

    /** As a factor inside which no line breaks, unless it is very long. */
    String unbroken(Formula factor);

    /** Appends a positive power of a variable, parameter or label. The name is plain text, and may end in a prime. */
    void appendPower(StringBuilder out, String name, int exponent);

    /** What stands between two factors. */
    char times();

    Formula fraction(Formula above, Formula below);

    /** QQ for the characteristic 0, or GF(p). */
    String primeField(int characteristic);

    default String name(String name) {
        StringBuilder out = new StringBuilder();
        appendPower(out, name, 1);
        return out.toString();
    }

    /** A prime field with names adjoined, such as {@code QQ(q, t)}. */
    default String field(int characteristic, List<String> adjoined) {
        List<String> names = adjoined.stream().map(this::name).toList();
        return primeField(characteristic) + (names.isEmpty() ? "" : "(" + String.join(", ", names) + ")");
    }
}
