package org.ncideal.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Syntax;

/** The names after {@code exists}: as what a conclusion asks for, as what a hypothesis gives, and with values written in. */
final class Unknowns {
    private final Scope scope;
    private final Indices indices;
    private final Evaluator evaluator;
    private final BlockArithmetic blocks;

    Unknowns(Scope scope, Evaluator evaluator) {
        this.scope = scope;
        this.indices = evaluator.indices;
        this.evaluator = evaluator;
        this.blocks = evaluator.blocks;
    }

    /**
     * The statements that have none of the names stay as they are. All the others become one, in the place of the first.
     */
    List<Condition> concluded(Syntax.Side side, Supplier<List<Condition>> statements) {
        List<Condition.Unknown> unknowns = new ArrayList<>();
        List<Condition> read = read(side, statements, unknowns);
        List<Condition> conditions = new ArrayList<>();
        List<Condition> joint = new ArrayList<>();
        int place = 0;
        for (Condition condition : read) {
            boolean about = condition.cells.stream()
                    .flatMap(cell -> cell.polynomial().words().stream())
                    .flatMapToInt(Word::letters)
                    .anyMatch(letter -> indexOf(letter, unknowns) >= 0);
            List<Cell> cells = condition.cells.stream()
                    .map(cell -> new Cell(cell.value(), blocks.types.known(cell.arrow())))
                    .toList();
            about |= cells.stream()
                    .anyMatch(cell -> TypeChecker.isOpen(cell.arrow().domain())
                            || TypeChecker.isOpen(cell.arrow().codomain()));
            place = joint.isEmpty() ? conditions.size() : place;
            (about ? joint : conditions).add(condition.with(cells));
        }
        if (!joint.isEmpty()) {
            conditions.add(
                    place,
                    Condition.existence(
                            unknowns,
                            joint.stream()
                                    .flatMap(condition -> condition.cells.stream())
                                    .toList(),
                            joint.stream().anyMatch(Condition::isNegated),
                            side.span()));
        }
        return conditions;
    }

    /** Reads the statements with a fresh letter for each name, and lists those with their types. */
    private List<Condition> read(
            Syntax.Side side, Supplier<List<Condition>> statements, List<Condition.Unknown> unknowns) {
        if (scope.header().isQuiver()) {
            throw blocks.invalid(
                    Code.TYPE,
                    side.span(),
                    "`exists` cannot be asked about a quiver. `express` finds an equal polynomial.");
        }
        int outer = indices.locals.size();
        try {
            List<Cell> letters = new ArrayList<>();
            for (Expr.Name name : side.witnesses()) {
                Cell letter =
                        Cell.of(scope.symbols().hidden.named(blocks, name.span()), blocks.types.ofWitness(name.text()));
                declare(name, new Expansion(Block.of(letter, name.span()), List.of()));
                letters.add(letter);
            }
            List<Condition> conditions = statements.get();
            for (int i = 0; i < letters.size(); i++) {
                unknowns.add(new Condition.Unknown(
                        side.witnesses().get(i).text(),
                        letters.get(i).polynomial().leadingWord().letter(0),
                        blocks.types.known(letters.get(i).arrow())));
            }
            return conditions;
        } finally {
            indices.locals.subList(outer, indices.locals.size()).clear();
        }
    }

    /** While the work runs, the names are letters like any other. A space that nothing settles is a new one, such as {@code domain(X)}. */
    void suppose(Syntax.Side side, Supplier<List<Condition>> statements, Consumer<List<Condition>> work) {
        List<Condition.Unknown> unknowns = new ArrayList<>();
        read(side, statements, unknowns);
        int outer = indices.locals.size();
        try {
            for (int i = 0; i < unknowns.size(); i++) {
                Expr.Name name = side.witnesses().get(i);
                Hidden hidden = scope.symbols()
                        .hidden
                        .supposed(
                                name.text(), TypeChecker.closed(unknowns.get(i).arrow()), blocks, name.span());
                List<Assumption> assumption =
                        List.of(new Assumption(hidden, scope.piece().locate(name.span()), List.of()));
                declare(name, new Expansion(hidden.unknowns.get(0), assumption));
                evaluator.inverses.inherit(assumption, name.span());
            }
            work.accept(statements.get());
        } finally {
            indices.locals.subList(outer, indices.locals.size()).clear();
        }
    }

    private void declare(Expr.Name name, Expansion value) {
        indices.requireFree(name, new HashSet<>());
        if (indices.locals.size() >= Limits.INDICES) {
            throw Limits.exceeded(
                    scope.piece().locate(name.span()), "A line", Limits.INDICES, "indices and names after `exists`");
        }
        indices.locals.add(
                new Symbol(Symbol.Kind.WITNESS, name.text(), scope.piece().locate(name.span()), 0, value, null));
    }

    /** The unknown that a letter of a draft is, or is the adjoint of; or -1. */
    private int indexOf(int letter, List<Condition.Unknown> unknowns) {
        int plain = blocks.algebra.involution() ? letter & ~1 : letter;
        return unknowns.stream().map(Condition.Unknown::letter).toList().indexOf(plain);
    }

    /** The equations that a conclusion comes to with the values in {@code witness(...)}. */
    Fulfilment fulfil(Condition open, Builtin.Call call) {
        Hidden hidden = open.witness;
        int wanted = hidden == null ? open.unknowns.size() : hidden.unknowns.size();
        if (call.arguments().size() != wanted) {
            throw blocks.invalid(
                    Code.CERTIFICATE,
                    call.span(),
                    "`" + open.title(scope.piece()) + "` takes "
                            + (wanted == 1 ? "one witness." : wanted + " witnesses."));
        }
        List<Block> given = evaluator.arguments(call.arguments());
        List<Condition> variants = open.variants(scope.header());
        Condition conclusion = variants.stream()
                .filter(variant -> IntStream.range(0, variant.unknowns.size())
                        .allMatch(k -> variant.unknowns
                                .get(k)
                                .arrow()
                                .plus(given.get(k).first().arrow())
                                .isPresent()))
                .findFirst()
                .orElse(variants.get(0));
        List<Block> values = new ArrayList<>();
        boolean root = false;
        for (Block value : given) {
            Block model = hidden == null
                    ? Block.of(
                            Cell.of(
                                    blocks.algebra.zero(),
                                    conclusion.unknowns.get(values.size()).arrow()),
                            value.span())
                    : hidden.unknowns.get(values.size());
            Optional<Block> typed = like(model, value);
            root = typed.isEmpty()
                    && hidden != null
                    && hidden.kind == Witness.FACTOR
                    && scope.header().matrices();
            if (typed.isEmpty() && !root) {
                throw blocks.invalid(
                        Code.TYPE,
                        value.span(),
                        "This witness must "
                                + (model.isSingle() && value.isSingle()
                                        ? "map " + model.first().arrow()
                                        : "be " + model.size() + ", between the spaces that the conclusion needs")
                                + ".");
            }
            values.add(typed.orElse(value));
        }
        List<Cell> cells = hidden == null
                ? conclusion.cells.stream()
                        .map(cell -> substitute(cell, conclusion.unknowns, values, call.span()))
                        .toList()
                : hidden
                        .kind
                        .relations(
                                hidden.arguments.stream()
                                        .map(argument -> argument.at(conclusion.span()))
                                        .toList(),
                                values,
                                blocks,
                                call.span())
                        .stream()
                        .flatMap(block -> block.cells().stream())
                        .toList();
        return new Fulfilment(
                Condition.equation(new Block(cells.size(), 1, cells, conclusion.span()), List.of(), false, null),
                values,
                root,
                scope.piece().locate(call.span()));
    }

    /** The value with the model's size and types, if it can have them. */
    private Optional<Block> like(Block model, Block value) {
        return blocks.fit(value, model.rows(), model.columns())
                .filter(fitted -> IntStream.range(0, fitted.cells().size()).allMatch(i -> {
                    Arrow wanted = model.cells().get(i).arrow();
                    return wanted.plus(fitted.cells().get(i).arrow()).isPresent();
                }))
                .map(fitted -> Block.of(
                        model.rows(),
                        model.columns(),
                        (row, column) -> new Cell(
                                fitted.cell(row, column).value(),
                                model.cell(row, column).arrow()),
                        value.span()));
    }

    private Cell substitute(Cell cell, List<Condition.Unknown> unknowns, List<Block> values, Span span) {
        Polynomial p = cell.polynomial();
        List<Value> terms = new ArrayList<>();
        for (int i = 0; i < p.size(); i++) {
            Value product = Value.of(blocks.algebra.constant(p.coefficient(i)));
            for (int letter : p.word(i).letters().toArray()) {
                int index = indexOf(letter, unknowns);
                Value factor = index < 0
                        ? Value.of(blocks.algebra.word(Word.of(letter)))
                        : values.get(index).first().value();
                boolean adjoint = index >= 0 && unknowns.get(index).letter() != letter;
                product = blocks.arithmetic.times(
                        product, adjoint ? blocks.arithmetic.adjoint(factor, span) : factor, span);
            }
            terms.add(product);
        }
        return terms.isEmpty() ? cell : new Cell(blocks.arithmetic.sum(terms, i -> false, span), cell.arrow());
    }
}
