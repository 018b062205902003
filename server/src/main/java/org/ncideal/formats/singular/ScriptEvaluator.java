package org.ncideal.formats.singular;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.ncideal.formats.presentation.Refusal;
import org.ncideal.formats.presentation.WorkLimit;
import org.ncideal.formats.singular.Expression.Call;
import org.ncideal.formats.singular.Value.Int;
import org.ncideal.formats.singular.Value.Unknown;

/** Works out expressions. It visits every part, even of one that is unknown, since any call in it could do harm. */
final class ScriptEvaluator {
    private final Names names;
    private final WorkLimit limit;
    private final BiFunction<Call, List<Value>, Value> functions;

    /** The last argument calls a function or a procedure on these values. */
    ScriptEvaluator(Names names, WorkLimit limit, BiFunction<Call, List<Value>, Value> functions) {
        this.names = names;
        this.limit = limit;
        this.functions = functions;
    }

    List<Value> values(List<Expression> expressions) {
        List<Value> values = new ArrayList<>();
        for (Expression expression : expressions) {
            value(expression).each().forEach(values::add);
        }
        return values;
    }

    Value value(Expression expression) {
        limit.enter(expression.line());
        Value value = Value.charge(limit, expression.line(), evaluate(expression));
        limit.leave();
        return value;
    }

    private Value evaluate(Expression expression) {
        int line = expression.line();
        if (expression instanceof Expression.Name name) {
            return lookUp(line, name.name());
        } else if (expression instanceof Expression.Literal literal) {
            return literal(literal);
        } else if (expression instanceof Expression.Chain chain) {
            return chain(chain);
        } else if (expression instanceof Expression.Prefix prefix) {
            return Operators.prefix(line, prefix.operator(), value(prefix.operand()));
        } else if (expression instanceof Expression.Tuple tuple) {
            return Value.of(values(tuple.items()));
        } else if (expression instanceof Expression.Element element) {
            return element(element);
        } else if (expression instanceof Call call) {
            return isName(call) ? indexedName(call) : functions.apply(call, values(call.arguments()));
        }
        values(((Expression.Vector) expression).items());
        return new Unknown(line, "`[...]` is a vector in Singular. Write a commutator out, as `x*y - y*x`.");
    }

    private Value lookUp(int line, String word) {
        limit.spend(line, word.length());
        return Value.charge(limit, line, names.value(line, word));
    }

    private Value literal(Expression.Literal literal) {
        String text = literal.text();
        if (literal.kind() == Scanner.Kind.STRING) {
            return Operators.notWorkedOut(literal.line(), "string");
        } else if (literal.kind() == Scanner.Kind.INTEGER) {
            boolean small = text.length() <= 10 && Long.parseLong(text) <= Integer.MAX_VALUE;
            return small ? new Int(Integer.parseInt(text)) : Formula.number(text);
        }
        return text.contains(".")
                ? new Unknown(literal.line(), "Singular has no decimals over an exact field. Write a fraction.")
                : lookUp(literal.line(), text);
    }

    private Value chain(Expression.Chain chain) {
        Value result = value(chain.first());
        for (Expression.Link link : chain.links()) {
            result = Operators.binary(link.line(), link.operator(), result, value(link.operand()));
            Ring ring = names.basering();
            result = Value.charge(limit, link.line(), ring == null ? result : ring.admit(link.line(), result));
        }
        return result;
    }

    private Value element(Expression.Element element) {
        Value whole = value(element.whole());
        List<Integer> positions = integers(element.line(), Value.of(values(element.indexes())));
        if (positions == null) {
            return whole instanceof Unknown ? whole : Operators.unknownPosition(element.line());
        }
        return Value.of(positions.stream()
                .map(position -> Operators.element(element.line(), whole, position))
                .toList());
    }

    /** Whether this is {@code x(1)} or {@code x(1)(2)} for an {@code x} that is a name with indexes, or a letter. */
    private boolean isName(Call call) {
        return call.callee() instanceof Call inner
                ? isName(inner)
                : names.takesIndex(call.function()) && names.slot(call.function()) == null;
    }

    private Value indexedName(Call call) {
        List<String> spelt = spell(call);
        return spelt == null
                ? Operators.notWorkedOut(call.line(), "(...)")
                : Value.of(spelt.stream().map(name -> lookUp(call.line(), name)).toList());
    }

    /** The names that {@code f}, {@code x(1..3)} or {@code (a, b)} stands for; null if they are not known. */
    @Nullable
    List<String> spell(Expression expression) {
        if (expression instanceof Expression.Name name) {
            return List.of(name.name());
        }
        List<String> all = new ArrayList<>();
        if (expression instanceof Expression.Tuple tuple) {
            for (Expression item : tuple.items()) {
                List<String> some = spell(item);
                if (some == null) {
                    return null;
                }
                all.addAll(some);
            }
            return all;
        }
        if (!(expression instanceof Call call)) {
            value(expression);
            return null;
        }
        List<String> stems = spell(call.callee());
        List<Integer> indexes = integers(call.line(), Value.of(values(call.arguments())));
        if (stems == null || indexes == null) {
            return null;
        }
        for (String stem : stems) {
            limit.spend(call.line(), (stem.length() + 10L) * indexes.size());
            indexes.forEach(index -> all.add(stem + "(" + index + ")"));
        }
        return all;
    }

    /** For a place where only names can stand. */
    List<String> requireNames(Expression expression) {
        List<String> spelt = spell(expression);
        if (spelt == null) {
            throw new Refusal(expression.line(), "The importer cannot tell which name is meant here.");
        }
        return spelt;
    }

    private @Nullable List<Integer> integers(int line, Value value) {
        if (value instanceof Value.Range range) {
            limit.spend(line, range.size());
            return range.entries();
        } else if (value instanceof Value.Integers integers) {
            return integers.entries();
        }
        return value instanceof Int n ? List.of(n.value()) : null;
    }
}
