package org.ncideal.formats.singular;

import java.util.ArrayList;
import java.util.List;
import org.ncideal.formats.presentation.Refusal;
import org.ncideal.formats.presentation.WorkLimit;
import org.ncideal.formats.singular.Names.Slot;
import org.ncideal.formats.singular.Value.Int;
import org.ncideal.formats.singular.Value.Unknown;
import org.ncideal.model.Excerpt;

/** Runs the statements that declare, assign or kill names. */
record Assignments(Names names, ScriptEvaluator evaluator, ComputedIdeal computed, Doubt doubt, WorkLimit limit) {
    /** The name is reset before the right side is read, so {@code ideal I = I, f;} loses what was in {@code I}. */
    void run(Statement.Declaration declaration) {
        int line = declaration.line();
        List<String> declared = changedBy(declaration.targets());
        for (String name : declared) {
            if (doubt.isPresent()) {
                names.forget(name, doubt.unknown(line));
            }
            Value zero = Operators.convert(line, declaration.type(), new Int(0));
            names.declare(line, name, new Slot(declaration.type(), doubt.cast(line, zero), null));
        }
        List<Expression> right = declaration.values();
        if (!right.isEmpty()) {
            Value value = Value.of(evaluator.values(right));
            boolean isAnswer = right.size() == 1
                    && right.get(0) instanceof Expression.Call call
                    && Whitelist.QUERIES.contains(call.function());
            storeAll(
                    line, declared, isWhole(declaration.targets()) ? value : Operators.unknownPosition(line), isAnswer);
        }
    }

    void run(Statement.Assignment assignment) {
        int line = assignment.line();
        List<Expression> targets = assignment.targets();
        Value value = Value.of(evaluator.values(assignment.values()));
        if (targets.size() == 1
                && targets.get(0) instanceof Expression.Element element
                && element.whole() instanceof Expression.Name whole) {
            Value changed = Operators.unknownPosition(line);
            if (Value.of(evaluator.values(element.indexes())) instanceof Int index) {
                limit.spend(line, Math.max(0, index.value()));
                changed = Operators.withElement(line, evaluator.value(whole), index.value(), value);
            }
            store(line, whole.name(), changed, false);
        } else {
            storeAll(line, changedBy(targets), isWhole(targets) ? value : Operators.unknownPosition(line), false);
        }
    }

    void run(Statement.Kill kill) {
        for (String name : changedBy(kill.targets())) {
            names.checkChange(kill.line(), name);
            if (doubt.isPresent()) {
                names.forget(name, doubt.unknown(kill.line()));
            } else {
                names.kill(name);
            }
        }
    }

    /** Gives a parameter of a procedure its argument. */
    void bind(int line, Statement.Parameter parameter, Value argument) {
        names.declare(line, parameter.name(), new Slot("def", argument, null));
        String type = parameter.type().equals("def") ? Operators.typeOf(argument) : parameter.type();
        names.update(line, parameter.name(), new Slot(type, Operators.convert(line, type, argument), null));
    }

    private static boolean isWhole(List<Expression> targets) {
        return targets.stream().noneMatch(Expression.Element.class::isInstance);
    }

    /** The names on the left side: {@code M} for {@code M[1][2]}, and {@code f(1)}, {@code f(2)} for {@code f(1..2)}. */
    private List<String> changedBy(List<Expression> targets) {
        List<String> changed = new ArrayList<>();
        for (Expression target : targets) {
            Expression whole = target;
            while (whole instanceof Expression.Element element) {
                evaluator.values(element.indexes());
                whole = element.whole();
            }
            if (!(whole instanceof Expression.Name)) {
                // In a loop that is visited only once, `f(k)` would be another name in each turn.
                doubt.refuse(target.line());
            }
            changed.addAll(evaluator.requireNames(whole));
        }
        return changed;
    }

    private void storeAll(int line, List<String> targets, Value value, boolean isAnswer) {
        Value each = targets.size() == 1 ? value : new Unknown(line, "Assign to one name at a time.");
        targets.forEach(name -> store(line, name, each, isAnswer));
    }

    /** An answer, as in {@code ideal B = lpMonomialBasis(...)}, is never the ideal that a script is about. */
    private void store(int line, String name, Value given, boolean isAnswer) {
        Slot slot = names.slot(name);
        Value value = doubt.cast(line, given);
        if (slot == null) {
            setSystemVariable(line, name, value);
            return;
        }
        if (slot.type().equals("ring") || slot.procedure() != null) {
            throw new Refusal(line, "The " + slot.type() + " `" + Excerpt.of(name) + "` cannot be assigned again.");
        }
        names.checkChange(line, name);
        String type = slot.type().equals("def") ? Operators.typeOf(value) : slot.type();
        value = Value.charge(limit, line, Operators.convert(line, type, value));
        Ring ring = names.basering();
        if (ring != null && !names.isLocal(name) && Whitelist.RING_TYPES.contains(type)) {
            // The other ideals of a worksheet lie in the free algebra, so those of a quotient are not listed.
            value = ring.quotient != null && type.equals("ideal")
                    ? value instanceof Value.Ideal ideal
                            ? new Value.Ideal(name, ideal.generators(), ideal.form())
                            : value
                    : ring.transcript.assigned(line, name, value);
            if (type.equals("ideal") && !isAnswer) {
                computed.written(line, ring, value);
            }
        }
        names.update(line, name, new Slot(type, value, null));
    }

    private void setMinimalPolynomial(int line, Value value) {
        Ring ring = names.basering();
        if (value.equals(new Int(0))) {
            return;
        } else if (value instanceof Unknown unknown) {
            throw new Refusal(unknown.line(), unknown.reason());
        } else if (ring == null
                || ring.declaration.parameters().size() != 1
                || ring.galoisField().isPresent()
                || ring.minimalPolynomial != null
                || !(value instanceof Formula formula && formula.isScalar())) {
            throw new Refusal(line, "`minpoly` is set once, to a polynomial in the ring's only parameter.");
        } else if (!ring.transcript.isEmpty() || !ring.scope.isEmpty() || names.inProcedure()) {
            // Singular kills them.
            throw new Refusal(line, "Set `minpoly` directly after the ring, before its polynomials and ideals.");
        } else {
            ring.minimalPolynomial = limit.write(line, formula.text());
        }
    }

    private void setSystemVariable(int line, String name, Value value) {
        if (name.equals("degBound")) {
            computed.setDegBound(line, value);
        } else if (name.equals("minpoly")) {
            setMinimalPolynomial(line, value);
        } else if (!Whitelist.DISPLAY_SETTINGS.contains(name)) {
            throw new Refusal(
                    line, "`" + Excerpt.of(name) + "` is neither declared nor a setting that is known to be harmless.");
        }
    }
}
