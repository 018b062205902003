package org.ncideal.formats.singular;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.formats.presentation.Presentation;
import org.ncideal.formats.presentation.Refusal;
import org.ncideal.formats.presentation.WorkLimit;
import org.ncideal.formats.singular.Doubt.Reach;
import org.ncideal.formats.singular.Names.Slot;
import org.ncideal.formats.singular.Statement.Block;
import org.ncideal.formats.singular.Value.Int;
import org.ncideal.formats.singular.Value.Unknown;
import org.ncideal.text.Lines;

/** Runs a script: its sequence of statements, conditions, loops and procedures, and its changes of ring. */
public final class Interpreter {
    /** A {@code break}, {@code return} or {@code quit} on its way out to what it ends. */
    private record Exit(int line, Reach reach, Value value) {}

    private final Names names = new Names();
    private final Doubt doubt = new Doubt();
    private final ComputedIdeal computed = new ComputedIdeal();
    private final WorkLimit limit;
    private final Rings rings;
    private final Builtins builtins;
    private final ScriptEvaluator evaluator;
    private final Assignments assignments;

    private Interpreter(String script, Cancellation cancellation) {
        limit = new WorkLimit("Singular", script.length(), cancellation);
        rings = new Rings(script, limit);
        builtins = new Builtins(names, rings, computed, doubt, limit);
        evaluator = new ScriptEvaluator(names, limit, this::call);
        assignments = new Assignments(names, evaluator, computed, doubt, limit);
    }

    /** Throws {@link Refusal}. */
    public static Presentation read(String script, Cancellation cancellation) {
        return new Interpreter(script, cancellation)
                .runToEnd(new Parser(new Scanner(new Lines(script), 0, script.length()), true));
    }

    private Presentation runToEnd(Parser parser) {
        Exit exit = null;
        while (exit == null && parser.hasNext()) {
            exit = run(parser.next());
        }
        requireReach(exit, Reach.SCRIPT);
        return computed.presentation(rings.hasFreeAlgebra(), limit);
    }

    private static void requireReach(@Nullable Exit exit, Reach least) {
        if (exit != null && exit.reach.compareTo(least) < 0) {
            throw new Refusal(exit.line, "This stands outside the loop or procedure that it would end.");
        }
    }

    private @Nullable Exit run(Block block) {
        for (Statement statement : block.get()) {
            limit.enter(statement.line());
            Exit exit = run(statement);
            limit.leave();
            if (exit != null) {
                return exit;
            }
        }
        return null;
    }

    private @Nullable Exit run(Statement statement) {
        int line = statement.line();
        if (statement instanceof Statement.If branch) {
            return branch(branch);
        } else if (statement instanceof Statement.Loop loop) {
            return doubt.within(Reach.LOOP, () -> loop(loop));
        } else if (statement instanceof Statement.Jump jump) {
            return jump(jump);
        } else if (statement instanceof Statement.Print print) {
            print(print.values());
        } else if (statement instanceof Statement.Declaration declaration) {
            declare(declaration);
        } else if (statement instanceof Statement.Assignment assignment) {
            assignments.run(assignment);
        } else if (statement instanceof Statement.Kill kill) {
            assignments.run(kill);
        } else if (statement instanceof Statement.SetRing setRing) {
            enter(line, evaluator.value(setRing.ring()));
        } else {
            Statement.Procedure procedure = (Statement.Procedure) statement;
            doubt.refuse(line);
            names.declare(line, procedure.name(), new Slot("proc", Operators.notWorkedOut(line, "proc"), procedure));
        }
        return null;
    }

    private void print(List<Expression> values) {
        if (values.size() == 1 && values.get(0) instanceof Expression.Call call && procedure(call) != null) {
            call(call, evaluator.values(call.arguments()), true);
        } else {
            evaluator.values(values);
        }
    }

    private void declare(Statement.Declaration declaration) {
        int line = declaration.line();
        List<Expression> parts = declaration.values();
        Value ring;
        if (declaration.type().equals("qring")) {
            String name = evaluator.requireNames(declaration.targets().get(0)).get(0);
            ring = rings.quotient(line, names.basering(), name, Value.of(evaluator.values(parts)));
        } else if (declaration.type().equals("ring")) {
            ring = parts.size() == 3 ? rings.declared(line, parts, evaluator) : Value.of(evaluator.values(parts));
        } else {
            assignments.run(declaration);
            return;
        }
        for (Expression target : declaration.targets()) {
            evaluator.requireNames(target).forEach(name -> names.declare(line, name, new Slot("ring", ring, null)));
        }
        enter(line, ring);
    }

    private void enter(int line, Value value) {
        doubt.refuse(line);
        if (names.inProcedure()) {
            throw new Refusal(line, "A procedure that changes the ring cannot be imported.");
        } else if (!(value instanceof Ring ring)) {
            throw new Refusal(
                    line, "This ring is not known. Declare it like `ring r = 0, (x, y), Dp;`, or by `freeAlgebra`.");
        } else {
            names.setBasering(ring);
        }
    }

    private @Nullable Exit branch(Statement.If branch) {
        if (doubt.cast(branch.line(), evaluator.value(branch.condition())) instanceof Int truth) {
            return run(truth.value() != 0 ? branch.then() : branch.otherwise());
        }
        return doubt.within(Reach.BRANCH, () -> {
            doubt.raise(Reach.BRANCH, branch.line());
            run(branch.then());
            return run(branch.otherwise());
        });
    }

    /** Turns while the condition is known. From then on one more turn, in doubt, stands for all the others. */
    private @Nullable Exit loop(Statement.Loop loop) {
        Exit exit = run(loop.start());
        boolean last = false;
        while (exit == null && !last) {
            Value condition = doubt.cast(loop.line(), evaluator.value(loop.condition()));
            if (condition.equals(new Int(0))) {
                return null;
            }
            last = !(condition instanceof Int) || !limit.allowsTurn();
            if (last) {
                doubt.raise(Reach.LOOP, loop.line());
                evaluator.value(loop.condition());
            }
            exit = run(loop.body());
            exit = exit != null ? exit : run(loop.step());
        }
        return exit != null && exit.reach == Reach.LOOP ? null : exit;
    }

    /** A jump in doubt is not taken. Instead, all that it would have skipped is in doubt too. */
    private @Nullable Exit jump(Statement.Jump jump) {
        Value value = Value.of(evaluator.values(jump.values()));
        Reach reach = switch (jump.keyword()) {
            case "quit" -> Reach.SCRIPT;
            case "return" -> Reach.PROCEDURE;
            default -> Reach.LOOP;
        };
        // Singular's `continue` skips the step of a `for` loop, which few writers mean. It is not followed.
        if (doubt.isPresent() || jump.keyword().equals("continue")) {
            doubt.raise(reach, jump.line());
            return null;
        }
        return new Exit(jump.line(), reach, value);
    }

    private Statement.@Nullable Procedure procedure(Expression.Call call) {
        Slot slot = names.slot(call.function());
        return slot == null ? null : slot.procedure();
    }

    private Value call(Expression.Call call, List<Value> arguments) {
        return call(call, arguments, false);
    }

    private Value call(Expression.Call call, List<Value> arguments, boolean standsAlone) {
        Statement.Procedure procedure = procedure(call);
        if (procedure == null) {
            return builtins.call(call, arguments);
        }
        int line = call.line();
        Unknown unknown = Operators.notWorkedOut(line, procedure.name() + "(...)");
        names.enterProcedure(standsAlone);
        List<Statement.Parameter> parameters = procedure.parameters();
        for (int i = 0; i < parameters.size(); i++) {
            limit.spend(line, 1);
            assignments.bind(line, parameters.get(i), i < arguments.size() ? arguments.get(i) : unknown);
        }
        Exit exit = doubt.within(Reach.PROCEDURE, () -> run(procedure.body()));
        names.leaveProcedure();
        requireReach(exit, Reach.PROCEDURE);
        if (exit != null && exit.reach == Reach.SCRIPT) {
            // The expression around the call cannot be left halfway, so the rest of the script is put in doubt.
            doubt.raise(Reach.SCRIPT, exit.line);
        }
        return exit == null || exit.value.each().findAny().isEmpty() ? unknown : exit.value;
    }
}
