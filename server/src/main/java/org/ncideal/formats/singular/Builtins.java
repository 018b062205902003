package org.ncideal.formats.singular;

import java.util.List;
import org.ncideal.formats.presentation.Refusal;
import org.ncideal.formats.presentation.WorkLimit;
import org.ncideal.formats.singular.Expression.Call;
import org.ncideal.formats.singular.Value.Ideal;
import org.ncideal.formats.singular.Value.Int;
import org.ncideal.formats.singular.Value.Unknown;
import org.ncideal.model.Excerpt;

/** The functions of Singular and its libraries: a few that are understood, and those of the {@link Whitelist}. */
record Builtins(Names names, Rings rings, ComputedIdeal computed, Doubt doubt, WorkLimit limit) {
    /** The flags of {@code simplify} below this one only scale generators, or drop zeros and repeats. */
    private static final int FIRST_LOSSY_FLAG = 16;

    Value call(Call call, List<Value> arguments) {
        int line = call.line();
        String function = call.function();
        Unknown result = new Unknown(line, "Only Singular can work out `" + function + "`." + ComputedIdeal.ADVICE);
        boolean isRight = function.equals("rightstd");
        if (isRight || Whitelist.TWO_SIDED_BASES.contains(function)) {
            return compute(
                    line, arguments.size() == 1 ? Operators.convert(line, "ideal", arguments.get(0)) : result, isRight);
        }
        return switch (function) {
            case "freeAlgebra" -> rings.freeAlgebra(line, arguments);
            case "makeLetterplaceRing" -> rings.letterplaceRing(line, names.value(line, "basering"), arguments);
            case "poly", "number", "intvec" -> Operators.convert(line, function, Value.of(arguments));
            case "ideal" ->
                arguments.size() > 1 && arguments.stream().anyMatch(Ideal.class::isInstance)
                        ? new Unknown(line, "Singular's `ideal(...)` takes polynomials, or one ideal.")
                        : Operators.convert(line, function, Value.of(arguments));
            case "simplify" ->
                arguments.size() == 2
                                && arguments.get(0) instanceof Ideal ideal
                                && arguments.get(1) instanceof Int flags
                                && flags.value() >= 0
                                && flags.value() < FIRST_LOSSY_FLAG
                        ? ideal.tidied()
                        : result;
            default -> {
                if (!isHarmless(call, arguments)) {
                    throw refusal(call);
                }
                Ring ring = names.basering();
                Value known = ring == null || names.slot(function) != null
                        ? null
                        : new RingFunctions(ring, limit).value(call, arguments);
                yield known == null ? result : known;
            }
        };
    }

    private Value compute(int line, Value ideal, boolean isRight) {
        Ring ring = names.basering();
        if (ring == null) {
            throw new Refusal(line, "This computation needs a ring above it.");
        }
        return computed.compute(line, ring, doubt.cast(line, ideal), isRight);
    }

    private boolean isHarmless(Call call, List<Value> arguments) {
        List<String> words = call.arguments().stream().map(Builtins::word).toList();
        Names.Slot slot = names.slot(call.function());
        return switch (call.function()) {
            case "option" -> words.indexOf("set") == 0 || words.stream().allMatch(Whitelist::isOption);
            case "system" -> !words.isEmpty() && Whitelist.SYSTEM_QUERIES.contains(words.get(0));
            // The attributes of a ring say whether it is a free algebra.
            case "attrib" -> arguments.size() < 3 || !(arguments.get(0) instanceof Ring);
            // A check that only Singular can make is taken to pass, since the script is meant to run.
            case "ERROR" -> doubt.isPresent();
            default ->
                slot == null
                        ? Whitelist.QUERIES.contains(call.function())
                        : slot.type().equals("map");
        };
    }

    private static String word(Expression argument) {
        return argument instanceof Expression.Name name
                ? name.name()
                : argument instanceof Expression.Literal literal ? literal.text() : "...";
    }

    private static Refusal refusal(Call call) {
        String function = Excerpt.of(call.function());
        return new Refusal(
                call.line(),
                switch (function) {
                    case "" -> "The importer cannot tell what is called here. A product needs its `*`.";
                    case "ERROR" -> "The script stops with an error here.";
                    case "execute" -> "`execute` runs text that the importer does not read." + ComputedIdeal.ADVICE;
                    default ->
                        "The importer does not know what `" + function + "(...)` does here, so it could change the"
                                + " ideal. If it does not, remove it.";
                });
    }
}
