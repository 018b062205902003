package org.ncideal.formats.macaulay2;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.formats.presentation.Presentation;
import org.ncideal.formats.script.Arithmetic;
import org.ncideal.formats.script.Call;
import org.ncideal.formats.script.Interpreter;
import org.ncideal.formats.script.Language;
import org.ncideal.formats.script.Library;
import org.ncideal.formats.script.Lists;
import org.ncideal.formats.script.Structure;
import org.ncideal.formats.script.Value;
import org.ncideal.formats.script.Value.Domain;
import org.ncideal.formats.script.Value.Element;
import org.ncideal.formats.script.Value.Ideal;
import org.ncideal.formats.script.Value.Int;
import org.ncideal.formats.script.Value.Items;
import org.ncideal.formats.script.Value.Symbol;
import org.ncideal.formats.script.Value.Text;
import org.ncideal.formats.script.Value.Truth;
import org.ncideal.formats.script.Value.Unknown;

/** Macaulay2's operators, its functions on lists, and the list of those that only ask or print. */
public final class Macaulay2 implements Language {
    private static final String QUERIES = """
            print toString toExternalString net netList describe tex texMath assert peek class instance needsPackage
            loadPackage help viewHelp cpuTime currentTime setRandomSeed random entries matrix transpose numcols numrows
            numColumns numRows rank det degree degrees leadTerm leadMonomial leadCoefficient terms coefficients monomials
            isHomogeneous isCommutative char promote lift sub substitute map unique sort max min
            binomial position positions all any tally take drop compress normalElements
            ncBasis NCReductionTwoSided ncHilbertSeries toRationalFunction centralElements isCentral isNormal
            isLeftRegular isRightRegular leftMultiplicationMap rightMultiplicationMap normalAutomorphism
            leftQuadraticMatrix rightQuadraticMatrix ncMatrixMult rightKernel
            """;

    private final Symbols symbols = new Symbols();
    private final Rings rings = new Rings(symbols);

    private Macaulay2() {}

    /** Throws {@link Refusal}. */
    public static Presentation read(String script, Cancellation cancellation) {
        return Interpreter.read(new Macaulay2(), new Macaulay2Parser(script)::next, script.length(), cancellation);
    }

    @Override
    public String system() {
        return "Macaulay2";
    }

    @Override
    public Library library() {
        Library library = new Library()
                .queries(QUERIES)
                .error("error")
                .function("length", Lists::length)
                .function("toList", call -> Value.list(whole(call)))
                .function("toSequence", call -> new Items(whole(call), true))
                .function("apply scan", Macaulay2::apply)
                .function("select", Lists::filter)
                .function("flatten", call -> Value.list(opened(call, true)))
                .function("splice", call -> Value.list(opened(call, false)))
                .function("join", call -> like(call, Lists.joined(call, call.arguments())))
                .function(
                        "append",
                        call -> like(call, Lists.joined(call, List.of(call.get(0), Value.list(List.of(call.get(1)))))))
                .function(
                        "reverse",
                        call -> like(
                                call, Lists.reversed(call, call.taking(1, 1).get(0))))
                .function("first", call -> Lists.item(call, whole(call), 0))
                .function(
                        "last",
                        call -> Lists.item(call, whole(call), whole(call).size() - 1))
                .function("sum", call -> Lists.fold(call, "+", operands(call)))
                .function("product", call -> Lists.fold(call, "*", operands(call)))
                .function("subsets", Macaulay2::subsets)
                .function("table", Macaulay2::table)
                .function("abs", call -> new Int(Math.abs((long) call.integer(call.get(0)))))
                .function("even", call -> new Truth(call.integer(call.get(0)) % 2 == 0))
                .function("odd", call -> new Truth(call.integer(call.get(0)) % 2 != 0))
                .function("member isMember", call -> Lists.contains(call, call.get(1), call.get(0)));
        rings.addTo(library);
        Ideals.addTo(library);
        return library;
    }

    @Override
    public Value operate(Call call) {
        Value left = call.get(0);
        if (call.count() == 1) {
            return switch (call.name()) {
                case "#" -> Lists.length(call);
                case "symbol" -> new Symbol(call.get(0, Text.class).text());
                case "_*" -> Value.list(call.get(0, Ideal.class).generators());
                default -> Arithmetic.operate(call);
            };
        }
        Value right = call.get(1);
        if (Ideals.isOperator(call.name()) && (left instanceof Ideal || right instanceof Ideal)) {
            return Ideals.operate(call);
        }
        return switch (call.name()) {
            case "=>" -> new Options.Option(call.get(0, Symbol.class).name(), right);
            case "[...]" -> call.insist(() -> rings.polynomialRing(call));
            case "<|...|>" -> call.insist(() -> rings.use(call, rings.freeAlgebra(call)));
            case "..", "..<" -> new Items(left instanceof Int ? range(call) : symbols.range(call), true);
            case ":" -> repeated(call);
            case "_", "#" -> subscript(call);
            case "|" -> like(call, Lists.joined(call, call.arguments()));
            case "\\" -> apply(call.with("\\", right, left));
            case "/" -> divide(call);
            default -> Arithmetic.operate(call);
        };
    }

    @Override
    public boolean hasEffect(String operator, Value left) {
        return operator.contains("...")
                || (operator.equals("/") && left instanceof Structure)
                || (Ideals.isOperator(operator) && left instanceof Ideal);
    }

    /** Naming a ring makes the names of its variables mean those. */
    @Override
    public void assignedGlobally(Call assignment) {
        Value value = assignment.get(0);
        if (value instanceof Structure || value instanceof Domain) {
            rings.use(assignment, value);
        }
    }

    private Value divide(Call call) {
        Value left = call.get(0);
        if (left instanceof Items) {
            return apply(call);
        } else if (left instanceof Domain || left.equals(new Symbol("ZZ"))) {
            return rings.quotient(call);
        } else if (left instanceof Unknown && call.get(1) instanceof Ideal) {
            return call.insist(() -> call.get(0, Structure.class));
        }
        return left instanceof Structure ? call.insist(() -> Ideals.quotient(call)) : Arithmetic.operate(call);
    }

    private Value subscript(Call call) {
        Value left = call.get(0);
        Value right = call.get(1);
        if (left instanceof Symbol symbol) {
            return symbols.indexed(call, symbol, right);
        } else if (right instanceof Structure algebra) {
            return algebra.constant(call, call.element(call.get(0, Int.class)));
        } else if (right instanceof Domain field) {
            return call.scalar(Long.toString(call.get(0, Int.class).value()), field.scalars());
        }
        int position = call.integer(right);
        if (left instanceof Structure algebra) {
            return algebra.generator(call, position);
        }
        List<? extends Value> items = left instanceof Ideal ideal
                ? ideal.generators()
                : left instanceof Domain ring ? ring.generators() : call.changeable(left);
        return Lists.item(call, items, position < 0 ? position + items.size() : position);
    }

    private static List<Value> range(Call call) {
        long last = call.integer(call.get(1));
        return Lists.range(call, call.integer(call.get(0)), call.name().equals("..") ? last : last - 1, 1);
    }

    /** {@code 3 : x} */
    private static Value repeated(Call call) {
        int count = Math.max(0, call.integer(call.get(0)));
        call.spend(count);
        return new Items(Collections.nCopies(count, call.get(1)), true);
    }

    /** The items of a list, or the arguments, which are those of a sequence. */
    private static List<Value> whole(Call call) {
        call.spend(call.count());
        return call.count() == 1 && !(call.get(0) instanceof Int || call.get(0) instanceof Element)
                ? call.items(call.get(0))
                : call.arguments();
    }

    /** A list or a sequence, as the first argument is. */
    private static Value like(Call call, List<Value> items) {
        return new Items(items, call.get(0) instanceof Items first && first.isSequence());
    }

    /** The items of a list, or {@code 0, ..., n - 1} for an integer. */
    private static List<Value> counted(Call call, Value value) {
        return value instanceof Int n ? Lists.range(call, 0, n.value() - 1, 1) : call.items(value);
    }

    private static Value apply(Call call) {
        List<Value> items = counted(call, call.taking(2, 3).get(0));
        if (call.count() == 3) {
            List<Value> firsts = items;
            List<Value> seconds = call.items(call.get(1));
            call.require(firsts.size() == seconds.size());
            items = IntStream.range(0, firsts.size())
                    .<Value>mapToObj(i -> new Items(List.of(firsts.get(i), seconds.get(i)), true))
                    .toList();
        }
        return like(call, Lists.map(call, items, call.get(call.count() - 1)));
    }

    private static List<Value> operands(Call call) {
        return call.items(call.count() == 1 ? call.get(0) : apply(call));
    }

    /** The list, with the items of the lists or of the sequences in it in their places. */
    private static List<Value> opened(Call call, boolean lists) {
        List<Value> items = new ArrayList<>();
        for (Value item : call.items(call.taking(1, 1).get(0))) {
            // What is not known could be a list, and then the positions would be others.
            boolean opens = item instanceof Unknown || (item instanceof Items inner && inner.isSequence() != lists);
            items.addAll(opens ? call.items(item) : List.of(item));
        }
        return items;
    }

    /** Macaulay2 lists them with the first position running fastest. */
    private static Value subsets(Call call) {
        List<Value> items = counted(call, call.taking(2, 2).get(0));
        List<Value> subsets = new ArrayList<>();
        for (List<Integer> choice : Lists.choices(call, items.size(), call.integer(call.get(1)))) {
            subsets.add(Lists.picked(
                    items,
                    choice.stream()
                            .map(position -> items.size() - 1 - position)
                            .sorted()
                            .toList()));
        }
        Collections.reverse(subsets);
        return Value.list(subsets);
    }

    private static Value table(Call call) {
        List<Value> rows = new ArrayList<>();
        List<Value> columns = counted(call, call.taking(3, 3).get(1));
        for (Value row : counted(call, call.get(0))) {
            List<Value> pairs = columns.stream()
                    .<Value>map(column -> new Items(List.of(row, column), true))
                    .toList();
            rows.add(Value.list(Lists.map(call, pairs, call.get(2))));
        }
        return Value.list(rows);
    }
}
