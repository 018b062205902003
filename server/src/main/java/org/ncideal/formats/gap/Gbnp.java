package org.ncideal.formats.gap;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.formats.presentation.Ordering;
import org.ncideal.formats.presentation.Written;
import org.ncideal.formats.script.Arithmetic;
import org.ncideal.formats.script.Call;
import org.ncideal.formats.script.Computations;
import org.ncideal.formats.script.Computations.Subject;
import org.ncideal.formats.script.Interpreter;
import org.ncideal.formats.script.Library;
import org.ncideal.formats.script.Scalars;
import org.ncideal.formats.script.Structure;
import org.ncideal.formats.script.Structure.Relation;
import org.ncideal.formats.script.Value;
import org.ncideal.formats.script.Value.Element;
import org.ncideal.formats.script.Value.Int;
import org.ncideal.formats.script.Value.Text;
import org.ncideal.formats.script.Value.Unknown;
import org.ncideal.grammar.Characters;

/**
 * The package GBNP. Its polynomials are a list of words and a list of coefficients: {@code [[[1, 2], []], [1, -1]]} is
 * {@code a*b - 1}. It compares words by length and then from the left, and the first variable is the smallest.
 */
final class Gbnp {
    private static final String QUERIES = """
            PrintNP PrintNPList PrintNPListTrace PrintTraceList PrintTracePol EvalTrace NP2GP NP2GPList LMonNP LMonsNP
            LTermNP LTermsNP LtNP GtNP MkMonicNP FactorOutGcdNP NumAlgGensNP NumAlgGensNPList BaseQA DimQA MulQA MatrixQA
            MatricesQA StrongNormalFormNP StrongNormalFormTraceDiff IsGrobnerBasis IsStrongGrobnerBasis IsGrobnerPair
            FinCheckQA DetermineGrowthQA HilbertSeriesQA PreprocessAnalysisQA CheckHomogeneousNPs
            """;

    /** The letters with which GBNP prints its first variables. */
    private static final String LETTERS = "abcdefghijkl";

    private static final int MOST_VARIABLES = 100_000;

    /** A polynomial in GBNP's form. It has no home, but may have come from an algebra. */
    private record Polynomial(Element value, @Nullable Structure source, int variables) implements Value {}

    private List<String> printedNames = List.of();

    void addTo(Library library) {
        library.queries(QUERIES)
                .function("GBNP.ConfigPrint", this::configurePrinting)
                .function("GP2NP", call -> converted(call, call.get(0)))
                .function("GP2NPList", this::convertedList)
                .function("CleanNP", call -> polynomial(call, call.get(0)))
                .function("AddNP", Gbnp::sum)
                .function(
                        "MulNP",
                        call -> combined(call, "*", polynomial(call, call.get(0)), polynomial(call, call.get(1))))
                .function(
                        "BimulNP",
                        call -> combined(
                                call,
                                "*",
                                combined(call, "*", word(call, call.get(0)), polynomial(call, call.get(1))),
                                word(call, call.get(2))))
                // A second argument only limits the number of rounds.
                .function(
                        "SGrobner Grobner SGrobnerTrace",
                        Value.Effect.OTHER,
                        call -> call.interpreter()
                                .computations()
                                .basis(
                                        call,
                                        () -> Subject.of(
                                                quotient(call, call.taking(1, 2).get(0), 0))))
                .function("SGrobnerTrunc", Value.Effect.OTHER, this::truncatedBasis)
                // These compute a basis too, but are mostly given one.
                .function(
                        "BaseQATrunc DimsQATrunc FreqsQATrunc",
                        Value.Effect.OTHER,
                        call -> call.attempt(
                                () -> call.get(0) instanceof Unknown ? call.get(0) : truncatedBasis(call)));
    }

    /** It takes the names, an algebra, or a number with a stem. Anything else leaves the names to the importer. */
    private Value configurePrinting(Call call) {
        printedNames = List.of();
        List<Value> given = call.leaves(Value.list(call.arguments()));
        if (call.get(0) instanceof Structure algebra) {
            printedNames = algebra.names();
        } else if (call.get(0) instanceof Int count) {
            String stem = call.count() > 1 ? call.get(1, Text.class).text() : "x";
            call.require(count.value() <= MOST_VARIABLES);
            call.spend(Math.max(0, count.value()));
            printedNames = LongStream.rangeClosed(1, count.value())
                    .mapToObj(number -> stem + number)
                    .toList();
        } else {
            printedNames =
                    given.stream().map(name -> call.as(name, Text.class).text()).toList();
        }
        return Interpreter.NOTHING;
    }

    private static Polynomial converted(Call call, Value value) {
        Element element = call.element(value);
        Structure home = element.home();
        if (home == null
                || home.kind() != Structure.Kind.ALGEBRA
                || !home.relations().isEmpty()) {
            throw call.unclear("`" + call.name() + "` takes elements of a free algebra.");
        }
        return new Polynomial(
                new Element(element.line(), element.text(), element.scalars(), null),
                home,
                home.names().size());
    }

    private Value convertedList(Call call) {
        Value list = call.attempt(() -> Value.list(call.items(call.get(0)).stream()
                .map(item -> converted(call, item))
                .toList()));
        call.interpreter().computations().written(call, () -> Subject.of(quotient(call, list, 0)));
        return list;
    }

    private static Polynomial polynomial(Call call, Value value) {
        if (value instanceof Polynomial polynomial) {
            return polynomial;
        }
        List<Value> pair = value instanceof Element ? List.of() : call.items(value);
        if (pair.size() != 2
                || call.items(pair.get(0)).size() != call.items(pair.get(1)).size()) {
            throw call.unclear(
                    "A polynomial of GBNP is a list of words and a list of as many coefficients. `GP2NP` makes one.");
        }
        List<Value> words = call.items(pair.get(0));
        List<Value> coefficients = call.items(pair.get(1));
        Polynomial sum = scalar(call, new Int(0));
        for (int i = 0; i < words.size(); i++) {
            Value coefficient = coefficients.get(i);
            // Only for the looks: `x - y` rather than `x + (-y)`.
            Element written = call.element(coefficient);
            boolean subtracts = i > 0 && (written.text().is("-1") || (coefficient instanceof Int n && n.value() < 0));
            Value factor = !subtracts
                    ? coefficient
                    : coefficient instanceof Int n
                            ? new Int(-n.value())
                            : new Element(call.line(), Written.number("1"), written.scalars(), written.home());
            sum = combined(
                    call,
                    subtracts ? "-" : "+",
                    sum,
                    combined(call, "*", scalar(call, factor), word(call, words.get(i))));
        }
        return sum;
    }

    private static Polynomial scalar(Call call, Value value) {
        Element scalar = call.element(value);
        call.require(scalar.home() == null);
        return new Polynomial(scalar, null, 0);
    }

    private static Polynomial word(Call call, Value list) {
        List<Integer> letters = call.integers(list);
        Polynomial word = scalar(call, new Int(1));
        for (int start = 0, end = 0; start < letters.size(); start = end) {
            int letter = letters.get(start);
            if (letter < 1 || letter > MOST_VARIABLES) {
                throw call.unclear("The letter " + letter + " is no variable. GBNP's modules cannot be imported.");
            }
            while (end < letters.size() && letters.get(end) == letter) {
                end++;
            }
            Written run = end - start == 1
                    ? Structure.letter(letter, 1)
                    : Structure.letter(letter, 1).power(end - start);
            word = combined(
                    call, "*", word, new Polynomial(new Element(call.line(), run, Scalars.ANY, null), null, letter));
        }
        return word;
    }

    /** {@code AddNP(f, g, c, d)} is {@code c*f + d*g}. */
    private static Value sum(Call call) {
        return combined(
                call,
                "+",
                combined(call, "*", scalar(call, call.get(2)), polynomial(call, call.get(0))),
                combined(call, "*", scalar(call, call.get(3)), polynomial(call, call.get(1))));
    }

    private static Polynomial combined(Call call, String operator, Polynomial f, Polynomial g) {
        return new Polynomial(
                call.element(Arithmetic.operate(call.with(operator, f.value, g.value))),
                f.source == null ? g.source : f.source,
                Math.max(f.variables, g.variables));
    }

    /** {@code SGrobnerTrunc(polynomials, degree, weights)}. The weights take no part in the order. */
    private Value truncatedBasis(Call call) {
        return call.interpreter().computations().basis(call, () -> {
            List<Integer> weights = call.integers(call.get(2));
            call.require(!weights.isEmpty() && Collections.min(weights) > 0);
            return Computations.truncated(
                    quotient(call, call.get(0), weights.size()), call.integer(call.get(1)), weights);
        });
    }

    /** The polynomials do not say which algebra they lie in. It is the least that has all that the script mentions. */
    private Structure quotient(Call call, Value list, int leastVariables) {
        List<Polynomial> polynomials =
                call.items(list).stream().map(item -> polynomial(call, item)).toList();
        List<String> names = polynomials.stream()
                .map(Polynomial::source)
                .filter(Objects::nonNull)
                .findFirst()
                .map(Structure::names)
                .orElse(printedNames);
        int count = Math.max(
                Math.max(1, Math.max(leastVariables, names.size())),
                polynomials.stream().mapToInt(Polynomial::variables).max().orElse(0));
        call.spend(count);
        if (names.size() < count || !names.stream().allMatch(Characters::isName)) {
            boolean byLetters = count <= LETTERS.length()
                    && polynomials.stream()
                            .flatMap(f -> f.value.scalars().names().stream())
                            .noneMatch(LETTERS.substring(0, count)::contains);
            names = IntStream.range(0, count)
                    .mapToObj(i -> byLetters ? LETTERS.substring(i, i + 1) : "x" + (i + 1))
                    .toList();
        }
        Ordering ordering = Ordering.byLength(names, Ordering.First.SMALLEST);
        return new Structure(Structure.Declaration.plain(
                        call.line(), Structure.Kind.ALGEBRA, Scalars.ANY, ordering, List.of()))
                .modulo(
                        call,
                        polynomials.stream()
                                .map(f -> new Relation(f.value, null))
                                .toList());
    }
}
