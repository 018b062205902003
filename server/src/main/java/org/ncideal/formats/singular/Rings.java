package org.ncideal.formats.singular;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ncideal.formats.presentation.Refusal;
import org.ncideal.formats.presentation.WorkLimit;
import org.ncideal.formats.singular.Expression.Call;
import org.ncideal.formats.singular.Ring.Maker;
import org.ncideal.formats.singular.Value.Int;
import org.ncideal.grammar.Characters;

/** Makes the rings of a script: the commutative ones that it declares, and the free algebras over them. */
final class Rings {
    /** The comment with which our own export says that it replaced a name. */
    private static final Pattern RENAMING = Pattern.compile("(?m)^// (\\w+) stands for (\\S+)$");

    private final Map<String, String> originals = new HashMap<>();
    private final WorkLimit limit;
    private boolean hasFreeAlgebra;

    Rings(String script, WorkLimit limit) {
        this.limit = limit;
        RENAMING.matcher(script)
                .results()
                .filter(renaming -> Characters.isName(renaming.group(2)))
                .forEach(renaming -> originals.put(renaming.group(1), renaming.group(2)));
    }

    boolean hasFreeAlgebra() {
        return hasFreeAlgebra;
    }

    /** From the three parts of {@code ring r = (0, q), (x, y), Dp;}. */
    Ring declared(int line, List<Expression> parts, ScriptEvaluator evaluator) {
        List<Expression> field = items(parts.get(0));
        List<String> parameters = new ArrayList<>();
        for (Expression item : field.subList(1, field.size())) {
            // Numbers, as in `(real, 20)`, come with coefficients that are refused if the ring is imported.
            parameters.addAll(item instanceof Expression.Literal ? List.of("?") : evaluator.requireNames(item));
        }
        List<Orderings.Part> ordering = items(parts.get(2)).stream()
                .map(item -> part(item, evaluator))
                .filter(part -> !part.kind().equalsIgnoreCase("c")) // It orders only the components of modules.
                .toList();
        return new Ring(
                new Ring.Declaration(
                        line,
                        characteristic(field.get(0), evaluator),
                        parameters,
                        evaluator.requireNames(parts.get(1)),
                        ordering),
                null,
                originals);
    }

    private static List<Expression> items(Expression expression) {
        return expression instanceof Expression.Tuple tuple ? tuple.items() : List.of(expression);
    }

    private static String characteristic(Expression expression, ScriptEvaluator evaluator) {
        if (evaluator.value(expression) instanceof Int n) {
            return Integer.toString(n.value());
        }
        return expression instanceof Expression.Name name ? name.name().replaceFirst("^QQ$", "0") : "...";
    }

    private static Orderings.Part part(Expression expression, ScriptEvaluator evaluator) {
        if (expression instanceof Call call) {
            return new Orderings.Part(
                    call.function(),
                    Operators.integers(call.line(), evaluator.values(call.arguments()))
                                    instanceof Value.Integers numbers
                            ? numbers.entries()
                            : List.of(-1));
        }
        return new Orderings.Part(expression instanceof Expression.Name name ? name.name() : "...", List.of());
    }

    /** {@code freeAlgebra(r, d)}. A third argument adds letters that only {@code lift} and {@code syz} use. */
    Ring freeAlgebra(int line, List<Value> arguments) {
        if (arguments.size() < 2 || arguments.size() > 3) {
            throw new Refusal(line, "`freeAlgebra` takes a ring and a bound on the length of words.");
        }
        return free(line, Maker.FREE_ALGEBRA, arguments.get(0), arguments.get(1), arguments.size() == 3);
    }

    /** {@code makeLetterplaceRing(d)} or {@code makeLetterplaceRing(d, h)}, over the basering. */
    Ring letterplaceRing(int line, Value basering, List<Value> arguments) {
        Value variant = arguments.size() == 2 ? arguments.get(1) : new Int(-1);
        if (arguments.isEmpty() || arguments.size() > 2 || !(variant instanceof Int h)) {
            throw new Refusal(line, "`makeLetterplaceRing` takes one or two integers.");
        }
        Maker maker = switch (h.value()) {
            case 0 -> Maker.LETTERPLACE_DP;
            case 1 -> Maker.LETTERPLACE_HOMOGENEOUS;
            case 2 -> Maker.LETTERPLACE_GRADED;
            default -> Maker.LETTERPLACE;
        };
        return free(line, maker, basering, arguments.get(0), false);
    }

    private Ring free(int line, Maker maker, Value base, Value bound, boolean hasExtraLetters) {
        if (!(base instanceof Ring ring) || ring.free != null) {
            throw new Refusal(
                    line, "A free algebra needs a commutative ring above it, declared like `ring r = 0, (x, y), Dp;`.");
        }
        if (!(bound instanceof Int length) || length.value() < 2) {
            throw new Refusal(
                    line,
                    "The bound on the length of words must be a known integer, at least 2."
                            + (bound instanceof Value.Unknown unknown ? " " + unknown.reason() : ""));
        }
        payForCopy(line, ring);
        hasFreeAlgebra = true;
        Ring algebra =
                new Ring(ring.declaration, new Ring.Free(line, maker, length.value(), hasExtraLetters), originals);
        algebra.minimalPolynomial = ring.minimalPolynomial;
        return algebra;
    }

    /** {@code qring name = relations;} */
    Ring quotient(int line, @Nullable Ring ambient, String name, Value relations) {
        if (relations instanceof Value.Unknown unknown) {
            throw new Refusal(unknown.line(), "The `qring` on line " + line + " depends on this. " + unknown.reason());
        } else if (ambient == null
                || ambient.free == null
                || ambient.quotient != null
                || !(relations instanceof Value.Ideal ideal && ideal.form() == Value.Ideal.Form.BASIS)) {
            throw new Refusal(
                    line, "A `qring` can be imported only as a free algebra modulo a basis: `qring Q = twostd(I);`.");
        } else {
            payForCopy(line, ambient);
            return ambient.modulo(name, ideal);
        }
    }

    private void payForCopy(int line, Ring ring) {
        limit.spend(
                line,
                20L
                        * (ring.declaration.variables().size()
                                + ring.declaration.parameters().size()));
    }
}
