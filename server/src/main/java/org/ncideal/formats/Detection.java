package org.ncideal.formats;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ncideal.text.Lines;

/** Tells from a file's name and text which system it is for. */
final class Detection {
    /** These extensions decide. The others count only for a text that says nothing. */
    private static final List<Format> BY_EXTENSION =
            List.of(Format.NCIDEAL, Format.SYMBOLICDATA, Format.SINGULAR, Format.MSOLVE);

    /** Singular's {@code < "file";}, Mathematica's {@code <<package} and a pasted {@code <a, b | a^2>} start alike. */
    private static final Pattern XML = Pattern.compile("\\s*+<(?!<|\\s*\"|[^>\\n]*\\|)");

    private static final Pattern OURS =
            Pattern.compile("(?im)^\\h*+(variables\\s(?!\\s*+:?=)|(group|matrices|quiver)\\h+\\p{L})");
    private static final Pattern RING = Pattern.compile("(?m)(^|;)\\h*+ring\\s+\\w+\\s*=");
    private static final Pattern MACAULAY2 = Pattern.compile("\"AssociativeAlgebras\"|<\\|[^|]*+\\|>|\\bNCGB\\b");
    private static final Pattern BERGMAN =
            Pattern.compile("(?im)\\(\\s*+(algforminput|noncommify)\\s*+\\)|^\\h*+vars\\s[\\w\\s,]++;");
    private static final Pattern GAP = Pattern.compile(
            "\\b(Free(Group|Monoid|Semigroup|AssociativeAlgebra(WithOne)?)|LoadPackage|S?Grobner\\w*+|GP2NP\\w*+)\\s*+\\(");
    private static final Pattern CHARACTERISTIC = Pattern.compile("(?m)^\\h*+[0-9]++\\h*+$");

    /** A system whose files are not imported, and how to get at the relations in it. */
    private record Unread(String name, List<String> extensions, Pattern sign, String relations) {}

    private static final List<Unread> UNREAD = List.of(
            new Unread(
                    "NCAlgebra",
                    List.of(".nb", ".wl", ".wls"),
                    Pattern.compile(
                            "\\A\\s*+<<|\\bNC(Algebra|GBX?)`|\\b(SetNonCommutative|SNC|SetMonomialOrder|NCMakeGB)\\["),
                    "the list of relations, as in `x ** y - y ** x`, with or without its braces"),
            new Unread(
                    "Oscar",
                    List.of(".jl"),
                    Pattern.compile("\\busing\\s++(Oscar|AbstractAlgebra)\\b|\\bfree_(associative_algebra|group)\\("),
                    "the relations that stand in `ideal([...])`, without the brackets, and with `1/2` for `1//2`"),
            new Unread(
                    "Magma",
                    List.of(".mag", ".magma", ".mgm"),
                    Pattern.compile(
                            "\\w<[\\w\\s,\\[\\]]++>\\s*+:=|:=\\s*+(ideal|quo|Group|FPGroup|FPAlgebra)\\s*+<|:=\\s*+FreeAlgebra\\(\\s*+(Rationals|RationalField)\\(\\)"),
                    "the relations that stand after the `|` of `ideal<F | ...>`, without square brackets"),
            new Unread(
                    "Sage",
                    List.of(".sage", ".ipynb"),
                    Pattern.compile(
                            "\\w\\.<[\\w\\s,]++>\\s*+=|\\bfrom\\s++(operator_gb|sage)\\b|[^:]=\\s*+Free(Algebra|Group)\\("),
                    "the list of relations as Sage prints it, without its square brackets"));

    private Detection() {}

    /** Throws {@link Unconvertible} for the file of a system that is recognised, but not imported. */
    static Format of(String fileName, String text) {
        String name = fileName.toLowerCase(Locale.ROOT);
        Optional<Format> named = Format.IMPORTED.stream()
                .filter(format -> name.endsWith(format.extension()))
                .findFirst();
        if (named.isPresent() && BY_EXTENSION.contains(named.get())) {
            return named.get();
        } else if (XML.matcher(text).lookingAt()) {
            return Format.SYMBOLICDATA;
        } else if (OURS.matcher(text).find()) {
            return Format.NCIDEAL;
        } else if (RING.matcher(text).find()) {
            return Format.SINGULAR;
        } else if (named.isPresent()) {
            return named.get();
        }
        for (Unread system : UNREAD) {
            Matcher sign = system.sign.matcher(text);
            if (sign.find()) {
                throw refusal(new Lines(text).line(sign.end() - 1) + 1, system);
            }
        }
        if (MACAULAY2.matcher(text).find()) {
            return Format.MACAULAY2;
        } else if (BERGMAN.matcher(text).find()) {
            return Format.BERGMAN;
        } else if (GAP.matcher(text).find()) {
            return Format.GBNP;
        } else if (CHARACTERISTIC.matcher(text).find()) {
            return Format.MSOLVE;
        }
        for (Unread system : UNREAD) {
            if (system.extensions.stream().anyMatch(name::endsWith)) {
                throw refusal(1, system);
            }
        }
        return Format.NCIDEAL;
    }

    private static Unconvertible refusal(int line, Unread system) {
        return new Unconvertible(
                line,
                "This is a file of " + system.name
                        + ", which is not imported. Begin a worksheet with the variables, as in"
                        + " `variables x < y`. Into an `ideal { }` block below, paste " + system.relations + ".");
    }
}
