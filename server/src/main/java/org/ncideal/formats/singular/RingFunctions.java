package org.ncideal.formats.singular;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.formats.presentation.WorkLimit;
import org.ncideal.formats.singular.Expression.Call;
import org.ncideal.formats.singular.Value.Ideal;
import org.ncideal.formats.singular.Value.Int;

/** Those harmless functions that scripts use to write generators down, or to count them, in the basering. */
record RingFunctions(Ring ring, WorkLimit limit) {
    /** Null if only Singular can work it out. */
    @Nullable
    Value value(Call call, List<Value> arguments) {
        int line = call.line();
        String function = call.function();
        if (arguments.size() == 1) {
            return unary(line, function, arguments.get(0));
        } else if (function.equals("bracket") || function.equals("lieBracket")) {
            return arguments.size() == 2
                    ? bracket(line, arguments.get(0), arguments.get(1), 1)
                    : arguments.size() == 3 && arguments.get(2) instanceof Int times
                            ? bracket(line, arguments.get(0), arguments.get(1), times.value())
                            : null;
        }
        return (function.equals("imap") || function.equals("fetch")) && arguments.size() == 2
                ? fromAmbient(
                        arguments.get(0), call.arguments().get(call.arguments().size() - 1))
                : null;
    }

    private @Nullable Value unary(int line, String function, Value argument) {
        return switch (function) {
            case "maxideal" -> argument instanceof Int n ? words(line, n.value()) : null;
            case "var" ->
                argument instanceof Int n
                                && n.value() >= 1
                                && n.value() <= ring.declaration.variables().size()
                        ? ring.variable(n.value() - 1)
                        : null;
            case "size" -> size(argument);
            case "ncols" ->
                argument instanceof Ideal ideal && ideal.form() == Ideal.Form.AS_LISTED
                        ? new Int(ideal.generators().size())
                        : null;
            // In a free algebra, `nvars` counts each letter once for every place.
            case "nvars" ->
                argument instanceof Ring other && other.free == null
                        ? new Int(other.declaration.variables().size())
                        : null;
            case "lpVarBlockSize" ->
                argument instanceof Ring other && other.free != null && !other.free.hasExtraLetters()
                        ? new Int(other.declaration.variables().size())
                        : null;
            case "lpDegBound" ->
                argument instanceof Ring other && other.free != null ? new Int(other.free.lengthBound()) : null;
            default -> null;
        };
    }

    /** That of an ideal counts the generators that are not zero. */
    private @Nullable Value size(Value argument) {
        if (argument instanceof Value.Integers integers) {
            return new Int(integers.entries().size());
        } else if (argument instanceof Ideal ideal && ideal.form() == Ideal.Form.AS_LISTED) {
            List<Formula> counted = ideal.generators().stream()
                    .map(Value.Generator::formula)
                    .filter(formula -> !formula.text().is("0"))
                    .toList();
            return ring.areSurelyNonzero(counted) ? new Int(counted.size()) : null;
        }
        return null;
    }

    /** All words of this length, the first letter running fastest. */
    private @Nullable Value words(int line, int length) {
        int letters = ring.declaration.variables().size();
        if (ring.free == null
                || ring.free.hasExtraLetters()
                || length > ring.free.lengthBound()
                || Math.pow(letters, length) * length > 10.0 * Operators.LONGEST_LIST) {
            return null;
        }
        List<Formula> alphabet =
                IntStream.range(0, letters).mapToObj(ring::variable).toList();
        List<Formula> words = length < 1 ? List.of(Formula.number("1")) : alphabet;
        for (int i = 1; i < length; i++) {
            List<Formula> shorter = words;
            limit.spend(line, (long) letters * shorter.size());
            words = alphabet.stream()
                    .flatMap(last -> shorter.stream().map(word -> word.product("*", last)))
                    .toList();
        }
        return Operators.convert(line, "ideal", new Value.Several(List.copyOf(words)));
    }

    /** {@code [a, [a, ... [a, b]]]} */
    private @Nullable Value bracket(int line, Value a, Value b, int times) {
        // Each bracket doubles the text.
        if (ring.free == null || times < 1 || times > 10) {
            return null;
        }
        Value left = Operators.convert(line, "poly", a);
        Value result = Operators.convert(line, "poly", b);
        for (int i = 0; i < times; i++) {
            result = Operators.binary(
                    line, "-", Operators.binary(line, "*", left, result), Operators.binary(line, "*", result, left));
        }
        return ring.admit(line, result);
    }

    /** What a name means in the free algebra of which the basering is a quotient. */
    private @Nullable Value fromAmbient(Value source, Expression name) {
        Names.Slot slot =
                ring.quotient != null && source.equals(ring.quotient.ambient()) && name instanceof Expression.Name word
                        ? ring.quotient.ambient().scope.get(word.name())
                        : null;
        // A basis of an ideal of the free algebra is none in the quotient.
        return slot == null
                ? null
                : slot.value() instanceof Ideal ideal && ideal.form() == Ideal.Form.BASIS
                        ? ideal.in(Ideal.Form.REPLACED)
                        : slot.value();
    }
}
