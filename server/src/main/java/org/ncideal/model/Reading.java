package org.ncideal.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Family;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Syntax;

/** One piece while it is read, and all that a question can ask about it. Every method throws {@link Invalid}. */
public final class Reading {
    /** A value in the algebra of an ideal that assumes all the inverses in it. */
    public record Posed(Section section, PolynomialMatrix value) {}

    /** What follows {@code using}, in such an ideal: a certificate, or else a rule. */
    public record Certified(
            Section section,
            @Nullable ModuleElement certificate,
            @Nullable RuleStep rule) {
        /** Whether it is a certificate that cites nothing of a one-sided ideal. */
        public boolean isTwoSided() {
            return certificate != null && certificate.indexes().stream().noneMatch(section::isOneSided);
        }
    }

    private final Scope scope;
    private final Indices indices;
    private final Allowance allowance;
    private final Memo memo;
    private final Cancellation cancellation;

    /** Made on first use, since after an edit most pieces are found in the memo. */
    private @Nullable Evaluator evaluator;

    private long parts;

    Reading(Scope scope, Allowance allowance, Memo memo, Cancellation cancellation) {
        this.indices = new Indices(scope.symbols(), scope.piece(), allowance, cancellation);
        this.scope = scope.withLocals(indices.locals);
        this.allowance = allowance;
        this.memo = memo;
        this.cancellation = cancellation;
    }

    Evaluator evaluator() {
        if (evaluator == null) {
            evaluator = new Evaluator(scope, indices, allowance, cancellation);
        }
        return evaluator;
    }

    /** Hands each member its place, such as {@code i = 2}. Without a family there is one, whose place is empty. */
    public void forEachMember(@Nullable Family family, Consumer<String> member) {
        if (family == null) {
            member.accept("");
        } else {
            forEach(family, () -> member.accept(indices.place()));
        }
    }

    /** Each member begins with no assumptions. */
    void forEach(@Nullable Family family, Runnable member) {
        indices.forEachMember(family, () -> {
            // An abbreviation could take the name of an index.
            evaluator().dependsOnNames |= family != null;
            evaluator().inverses.clear();
            evaluator().blocks.arithmetic.beginMember();
            member.run();
        });
    }

    /** Counts what one member of a family stands for, if there is a family. */
    void countEntries(@Nullable Family family, int count) {
        if (family != null && (allowance.entries -= count) < 0) {
            throw Limits.exceeded(
                    scope.piece().locate(family.span()), "All families together", Limits.FAMILY_ENTRIES, "generators");
        }
    }

    /** Counts the parts of a question, of which it has so many by now. One alone is free. */
    public void countParts(int total) {
        long more = (total > 1 ? total : 0) - parts;
        if (more > allowance.parts) {
            allowance.parts += parts;
            throw Limits.exceeded(
                    scope.piece().span(),
                    "The questions of a file",
                    Limits.PARTS,
                    "equations and members together, not counting those that have just one");
        }
        allowance.parts -= more;
        parts += more;
    }

    /** The result of the work on this syntax, which is taken from the version before where that is the same. */
    @SuppressWarnings("unchecked") // each kind of syntax is only ever given one kind of work
    <T> T remembering(Object syntax, Supplier<T> work) {
        Object known = indices.locals.isEmpty() ? memo.recall(syntax, scope.symbols().lost, allowance) : null;
        if (known != null) {
            return (T) known;
        }
        Allowance.Share before = allowance.left();
        T result = work.get();
        Evaluator used = evaluator();
        if (used.usesLostName) {
            throw new Invalid(null);
        } else if (indices.locals.isEmpty()
                && used.selfContained
                && used.inverses.uses == 0
                && !used.blocks.notedFactors) {
            memo.remember(
                    syntax,
                    new Memo.Entry(
                            requireNonNull(result),
                            used.dependsOnNames ? scope.symbols().abbreviations.size() : -1,
                            allowance.usedSince(before)));
        }
        return result;
    }

    String spell(Expr name) {
        return indices.spell(name);
    }

    Expansion expansion(Expr expr) {
        return new Expansion(remembering(expr, () -> evaluator().value(expr)), assumptions(List.of()));
    }

    List<Assumption> assumptions(List<Condition> assumed) {
        return evaluator == null ? List.of() : evaluator.inverses.assumptions(assumed);
    }

    /** Under the ideal, with the inverses that are written so far. */
    public Posed value(Expr expr, Section ideal) {
        return pose(remembering(expr, () -> evaluator().value(expr)), ideal);
    }

    /** The same for a polynomial or the difference of two. Unlike a statement, a word of a group is itself. */
    public Posed difference(Syntax.Equation equation, Section ideal) {
        return pose(remembering(equation.expressions(), () -> difference(equation)), ideal);
    }

    /** Several polynomials of one type, as a row, in the algebra of one ideal. */
    public Posed row(List<Expr> exprs, Section ideal) {
        List<Block> values = exprs.stream().map(this::polynomial).toList();
        evaluator()
                .blocks
                .sum(
                        values,
                        i -> false,
                        exprs.get(0).span().to(exprs.get(exprs.size() - 1).span()),
                        "compared");
        return pose(values, ideal);
    }

    /** The elements of a {@code relations} line. Each name goes to the consumer, with its place. */
    public Posed named(Syntax.RelationsLine line, BiConsumer<String, Span> names, Section ideal) {
        List<Block> values = new ArrayList<>();
        indices.forEachMember(
                line.family(),
                () -> line.elements().forEach(element -> {
                    evaluator().dependsOnNames = true;
                    Span span = scope.piece().locate(element.name().span());
                    names.accept(Symbols.plain(spell(element.name()), span), span);
                    values.add(polynomial(element.value()));
                }));
        return pose(values, ideal);
    }

    private Block polynomial(Expr expr) {
        Block value = evaluator().value(expr).at(expr.span());
        if (!value.isSingle()) {
            throw evaluator().blocks.wrongSize(expr.span(), "only a polynomial can stand here");
        }
        return value;
    }

    private Posed pose(List<Block> row, Section ideal) {
        return pose(new Block(1, row.size(), row.stream().map(Block::first).toList(), Span.at(0)), ideal);
    }

    public int degree(Expr expr) {
        return indices.integers.within(expr, 0, Limits.DEGREE, "The degree");
    }

    private Block difference(Syntax.Equation equation) {
        if (!equation.isPlain()) {
            throw new Invalid(Code.SYNTAX, scope.piece().span(), "Only a polynomial or one equation can stand here.");
        }
        Block left = evaluator().value(equation.left());
        return equation.isBare()
                ? left
                : evaluator()
                        .blocks
                        .difference(
                                left, evaluator().value(equation.expressions().get(1)), equation.sides());
    }

    private Posed pose(Block block, Section ideal) {
        Section section = under(ideal, List.of());
        return new Posed(section, section.alphabet().of(block));
    }

    /** The entry of a {@code basis} block, for each member. It can only use the ideal's own letters. */
    public List<Polynomial> elements(Syntax.Equation entry, Section ideal) {
        if (entry.family() == null) {
            return own(remembering(entry.expressions(), () -> difference(entry)), ideal);
        }
        List<Polynomial> elements = new ArrayList<>();
        forEach(entry.family(), () -> {
            List<Polynomial> member = elements(withoutFamily(entry), ideal);
            countEntries(entry.family(), member.size());
            elements.addAll(member);
        });
        return elements;
    }

    private static Syntax.Equation withoutFamily(Syntax.Equation entry) {
        return new Syntax.Equation(null, entry.expressions(), entry.relations(), null);
    }

    private List<Polynomial> own(Block block, Section ideal) {
        requireAssumedBy(ideal);
        return block.isSingle()
                ? List.of(ideal.alphabet().of(block.first().polynomial()))
                : ideal.alphabet().of(block).entries();
    }

    private void requireAssumedBy(Section ideal) {
        for (Assumption assumption : assumptions(List.of())) {
            if (!ideal.assumes(assumption.hidden())) {
                throw new Invalid(
                        ideal.isDoubtful()
                                ? null
                                : new Problem(
                                        Code.UNKNOWN_NAME,
                                        assumption.place(),
                                        "This needs an inverse that the ideal does not have. An entry such as `invertible(p)` gives it one."));
            }
        }
    }

    /** The entry of a {@code syzygies} block, for each member. */
    public List<ModuleElement> syzygies(Syntax.Equation entry, Section ideal) {
        List<ModuleElement> syzygies = new ArrayList<>(1);
        forEach(entry.family(), () -> {
            ModuleElement draft = cited(withoutFamily(entry), ideal);
            requireAssumedBy(ideal);
            syzygies.add(evaluator().citing.in(ideal, draft, scope.piece()));
        });
        return syzygies;
    }

    /** What the statements say. Names after {@code exists} are known in them alone. */
    public List<Condition> conditions(Syntax.Side side) {
        return side.witnesses().isEmpty()
                ? statements(side)
                : new Unknowns(scope, evaluator()).concluded(side, () -> statements(side));
    }

    private List<Condition> statements(Syntax.Side side) {
        // Most claims are one equation, and are found in the memo at every keystroke.
        if (side.statements().size() == 1) {
            return conditions(side.statements().get(0));
        }
        List<Condition> conditions = new ArrayList<>();
        side.statements().forEach(statement -> conditions.addAll(conditions(statement)));
        return conditions;
    }

    /** Hands the work the statements as hypotheses. Their names after {@code exists} are known until it ends. */
    public void suppose(Syntax.Side side, Consumer<List<Condition>> work) {
        suppose(side, side.witnesses().isEmpty() ? statements(side) : List.of(), work);
    }

    /** The same for a side whose conditions have been read. The inverses that the work writes are forgotten after it. */
    public void suppose(Syntax.Side side, List<Condition> read, Consumer<List<Condition>> work) {
        evaluator().inverses.aside(() -> {
            if (side.witnesses().isEmpty()) {
                work.accept(read);
            } else {
                new Unknowns(scope, evaluator()).suppose(side, () -> statements(side), work);
            }
            return side;
        });
    }

    /** The call, if an item after {@code using} is {@code witness(...)}, and no label of the ideal has that name. */
    public Optional<Builtin.Call> witness(Expr item, Section ideal) {
        return Builtin.step(item, scope.withLabels(ideal)).filter(call -> call.builtin() == Builtin.WITNESS);
    }

    /** The inverses that the witnesses write are assumed from here on. */
    public Fulfilment fulfil(Condition conclusion, Builtin.Call witness) {
        return new Unknowns(scope, evaluator()).fulfil(conclusion, witness);
    }

    /** Tells of a section whether it has a Moore-Penrose inverse that neither the ideal nor the text so far has. */
    public Predicate<Section> hasNewPseudoInverse() {
        List<Hidden> stated =
                assumptions(List.of()).stream().map(Assumption::hidden).toList();
        return section -> section.ownAssumptions().stream()
                .map(Assumption::hidden)
                .anyMatch(hidden -> hidden.kind == Witness.PSEUDO_INVERSE && !stated.contains(hidden));
    }

    private List<Condition> conditions(Syntax.Equation statement) {
        return remembering(statement, () -> Statements.of(statement, evaluator()));
    }

    /** The ideal with these hypotheses, and with the inverses that are written so far. Equal ones are one object. */
    public Section under(Section ideal, List<Condition> hypotheses) {
        return ideal.assuming(hypotheses, assumptions(hypotheses), scope, allowance, cancellation);
    }

    /** What follows {@code using}. The inverses that it writes are assumed for its equation alone. */
    public Certified certificate(Expr using, Section ideal, List<Condition> hypotheses) {
        return evaluator().inverses.aside(() -> {
            Section labels = under(ideal, hypotheses);
            RuleReader rule = Builtin.step(using, scope.withLabels(labels))
                    .map(call -> citing(labels, () -> new RuleReader(call, evaluator())))
                    .orElse(null);
            ModuleElement draft = rule == null ? cited(Syntax.Equation.of(using), labels) : ModuleElement.ZERO;
            // The order of letters does not matter to a check. With a fixed one, the steps of a proof share their
            // ideals.
            List<Assumption> sorted = assumptions(hypotheses).stream()
                    .sorted(Comparator.comparingInt(
                            assumption -> assumption.hidden().firstLetter()))
                    .toList();
            Section section = ideal.assuming(hypotheses, sorted, scope, allowance, cancellation);
            return rule == null
                    ? new Certified(section, evaluator().citing.in(section, draft, scope.piece()), null)
                    : new Certified(section, null, rule.in(section));
        });
    }

    /** While the work runs, the generators and claims of the section can be cited. */
    private <T> T citing(Section labels, Supplier<T> work) {
        Evaluator citing = evaluator();
        citing.scope = scope.withLabels(labels);
        try {
            return work.get();
        } finally {
            citing.scope = scope;
            // A certificate is checked, so no verdict rests on what its names mean.
            citing.usesLostName = false;
        }
    }

    private ModuleElement cited(Syntax.Equation equation, Section labels) {
        Evaluator citing = evaluator();
        return citing(labels, () -> {
            Block block = difference(equation);
            if (!block.isSingle()) {
                throw citing.blocks.wrongSize(
                        equation.sides(),
                        "a certificate is no block matrix. Each entry has its own, with commas between them");
            } else if (!block.first().polynomial().isZero()) {
                Polynomial rest = new Alphabet(scope, assumptions(List.of()))
                        .of(block.first().polynomial());
                throw citing.blocks.invalid(
                        Code.CERTIFICATE,
                        equation.sides(),
                        "Each term must cite one generator or claim, as in `x*@1*y`, but `"
                                + Excerpt.of(new Printer(rest.algebra()).polynomial(rest, 1)) + "` cites none.");
            }
            return block.first().value().cited();
        });
    }

    /** The letters that a list such as {@code a, b', x1..x3, c^-1} names. Its inverses are assumed from here on. */
    public Function<Section, Set<Integer>> letters(List<Syntax.NameRange> ranges, List<Expr> others) {
        return ListedLetters.of(ranges, others, this);
    }
}
