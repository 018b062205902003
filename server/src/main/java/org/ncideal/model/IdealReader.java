package org.ncideal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Markers;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;

/** Reads an {@code ideal} block. */
final class IdealReader {
    private final Header header;
    private final Symbols symbols;
    private final PieceReader reader;
    private final List<Problem> problems;
    private final String text;

    IdealReader(String text, Header header, Symbols symbols, PieceReader reader, List<Problem> problems) {
        this.text = text;
        this.header = header;
        this.symbols = symbols;
        this.reader = reader;
        this.problems = problems;
    }

    /** The other is the nearest two-sided ideal above, in whose quotient a one-sided one lies. */
    Section read(Statement statement, Section twoSided) {
        Piece head = statement.head();
        Expr.Name name = head.defines();
        Expr.Name parentName = head.syntax() instanceof Syntax.IdealLine line ? line.parent() : null;
        boolean unclear = parentName != null && symbols.repeatedIdeals.contains(parentName.text());
        Section named = parentName == null || unclear ? null : symbols.ideals.get(parentName.text());
        boolean fits = fits(statement, named);
        Section parent = !fits ? null : parentName == null && statement.side().isPresent() ? twoSided : named;
        Symbol symbol = name == null ? null : Symbol.of(Symbol.Kind.IDEAL, name.text(), head.locate(name.span()), 0);
        Section section = new Section(header, statement, symbol, parent);
        symbols.sections.add(section);
        if (parentName != null && named == null && !unclear) {
            problems.add(new Problem(
                    Code.UNKNOWN_NAME,
                    head.locate(parentName.span()),
                    "No ideal above is called `" + parentName.text() + "`."));
        }
        if (symbol != null && symbols.ideals.putIfAbsent(symbol.name(), section) != null) {
            problems.add(PieceReader.taken(symbol, symbol.declaration()));
            symbols.repeatedIdeals.add(symbol.name());
        }
        if (!statement.closed()
                || head.syntax() instanceof Syntax.Broken
                || !fits
                || (parentName != null && parent == null)) {
            section.doubt();
        }
        Piece broken = null;
        for (Piece entry : statement.entries()) {
            // The error may be in the operator that made the line above go on.
            boolean hangs = broken != null && Fragments.hangsBelow(text, entry, broken);
            if (!fits || (hangs && entry.defines() == null)) {
                reader.withhold(entry);
            }
            boolean sound = add(section, entry);
            broken = hangs ? broken : sound ? null : entry;
        }
        section.close(reader.scope(head), reader.cancellation);
        reportTrivial(section);
        return section;
    }

    /** Whether its side suits the file, and the ideal that it extends. If not, that is reported. */
    private boolean fits(Statement statement, @Nullable Section extended) {
        String fault = null;
        if (statement.side().isPresent() && (header.matrices() || header.isTyped())) {
            fault = header.matrices()
                    ? "A `matrices` file has no one-sided ideals. Write `variables` and `involution`."
                    : "A file with `maps` has no one-sided ideals. Write a `quiver`.";
        } else if (extended != null
                && extended.side != null
                && !extended.statement().side().equals(statement.side())) {
            fault = "Only a " + extended.side + " ideal can extend a " + extended.side + " ideal.";
        }
        Optional.ofNullable(fault)
                .ifPresent(message -> problems.add(
                        new Problem(Code.MISPLACED, statement.head().span(), message)));
        return fault == null;
    }

    /**
     * What an entry says. It is {@code several} unless it is one plain equation between polynomials.
     *
     * @param warnings by their places in the piece
     */
    private record Entry(
            List<Equality> equations, List<Assumption> assumptions, boolean several, Map<Span, String> warnings) {}

    private Entry entry(Piece piece, Markers.@Nullable Side side) {
        Syntax.Equation entry = (Syntax.Equation) piece.syntax();
        Reading reading = reader.reading(piece);
        return reading.remembering(side == null ? entry : List.of(entry, side), () -> {
            Map<Span, String> warnings = new LinkedHashMap<>(0);
            List<Equality> equations = new ArrayList<>(1);
            Set<Assumption> assumptions = new LinkedHashSet<>(0);
            reading.forEach(entry.family(), () -> {
                List<Condition> conditions = new ArrayList<>(1);
                for (Condition written : Statements.of(entry, reading.evaluator())) {
                    if (side != null && written.needsWitness()) {
                        throw Section.noWitnesses(piece.span());
                    }
                    Condition parts = Paths.uniform(written, header.algebra(), side);
                    conditions.add(parts);
                    if (side == null && header.isQuiver()) {
                        Paths.lostVertex(written, parts, header.algebra())
                                .ifPresent(warning -> warnings.putIfAbsent(written.span(), warning));
                    }
                }
                conditions.forEach(condition -> reading.countEntries(entry.family(), condition.size()));
                equations.addAll(Equality.all(conditions, piece, side != null));
                assumptions.addAll(reading.assumptions(conditions));
            });
            reading.evaluator()
                    .blocks
                    .arithmetic
                    .vanishing
                    .forEach((span, why) -> warnings.put(span, "This product is 0: " + why));
            return new Entry(
                    List.copyOf(equations),
                    List.copyOf(assumptions),
                    equations.size() != 1 || isNumbered(piece),
                    warnings);
        });
    }

    /** Whether its label names a list of generators, even if that has just one. */
    private boolean isNumbered(Piece piece) {
        return piece.syntax() instanceof Syntax.Equation entry
                && (entry.family() != null
                        || Builtin.statement(entry, reader.scope(piece))
                                .filter(call -> call.builtin().role() == Builtin.Role.STATEMENT)
                                .isPresent());
    }

    /** Returns whether it could be used. If not, it keeps its places, as far as they are known. */
    private boolean add(Section section, Piece piece) {
        Expr.Name label = piece.defines();
        Span where = label == null ? piece.span() : piece.locate(label.span());
        String name = label == null
                ? null
                : reader.check(piece, () -> Symbols.plain(label.text(), where)).orElse(label.text());
        if (reader.hasValueAsLabel(piece)) {
            reader.withhold(piece);
        }
        Optional<Entry> read = reader.check(piece, () -> entry(piece, section.side));
        read.ifPresent(found -> found.warnings.forEach(
                (span, message) -> problems.add(new Problem(Code.NOT_A_PATH, piece.locate(span), message))));
        Entry entry = read.filter(found -> !reader.isWithheld(piece)).orElse(null);
        int count = read.isPresent() ? read.get().equations.size() : placesOfBroken(piece);
        boolean several = read.isPresent() ? read.get().several : count > 1 || isNumbered(piece);
        boolean listed = several
                && name != null
                && reader.declare(
                        section,
                        Symbol.of(
                                Symbol.Kind.SHORTHAND,
                                name,
                                where,
                                section.generators().size()));
        for (int i = 0; i < count; i++) {
            reader.poll();
            Equality stated = entry == null ? null : entry.equations.get(i);
            Cell cell = stated == null ? null : stated.cell();
            Arrow arrow = cell != null && header.isTyped() ? cell.arrow() : null;
            String own = several ? (listed ? name + "." + (i + 1) : null) : name;
            boolean named = own != null
                    && reader.declare(
                            section,
                            new Symbol(
                                    Symbol.Kind.GENERATOR,
                                    own,
                                    where,
                                    section.generators().size(),
                                    null,
                                    arrow));
            section.add(new Generator(
                    cell == null ? header.algebra().zero() : cell.polynomial(),
                    named ? own : null,
                    piece,
                    several || (entry != null && !entry.assumptions.isEmpty()),
                    cell == null,
                    section.side != null,
                    arrow,
                    stated));
        }
        if (entry == null) {
            section.doubt();
        } else {
            section.assume(entry.assumptions);
        }
        return entry != null;
    }

    /** As many as a shorthand has for polynomials, so that the numbers below it stay. */
    private int placesOfBroken(Piece piece) {
        Optional<Builtin.Call> call = piece.syntax() instanceof Syntax.Equation entry
                ? Builtin.statement(entry, reader.scope(piece))
                : Optional.empty();
        int arguments = call.map(found -> found.arguments().size()).orElse(0);
        return switch (call.map(Builtin.Call::builtin).orElse(Builtin.BLOCK)) {
            case INVERSE -> arguments == 2 ? 2 : 1;
            case IS_PINV -> arguments == 2 ? 4 : 1;
            case COMMUTE -> arguments < 2 || arguments > Builtin.MOST_COMMUTING ? 1 : arguments * (arguments - 1) / 2;
            default -> 1;
        };
    }

    /** Warns of generators that are zero or repeated. */
    private void reportTrivial(Section section) {
        Map<Polynomial, Integer> places = new HashMap<>();
        ModuleOrder order = null;
        // A large family at the end need not be looked through.
        int end = section.generators().size();
        while (end > 0 && section.generators().get(end - 1).shorthand()) {
            end--;
        }
        for (int i = 0; i < end; i++) {
            reader.poll();
            Generator generator = section.generators().get(i);
            Polynomial polynomial = section.cited(i);
            Integer first = places.putIfAbsent(polynomial.monic(reader.cancellation), i);
            if (i < section.inherited() || generator.broken() || generator.shorthand()) {
                continue;
            }
            if (polynomial.isZero() && !isWarnedOf(generator.piece())) {
                Problem problem = new Problem(
                        Code.ZERO_GENERATOR, generator.piece().span(), "This generator is 0, so it says nothing.");
                problems.add(Removal.offer(problem, text, section, i));
            } else if (first != null && !polynomial.isZero()) {
                Scalar factor = polynomial
                        .leadingCoefficient()
                        .times(section.cited(first).leadingCoefficient().inverse(reader.cancellation));
                order = order == null ? section.order() : order;
                String relation = new Printer(section.header().algebra())
                        .element(ModuleElement.of(factor, ModuleTerm.unit(first)), order, section::nameOf);
                Problem problem = new Problem(
                        Code.REPEATED_GENERATOR,
                        generator.piece().span(),
                        "This repeats an earlier generator: " + section.nameOf(i) + " = " + relation + ".");
                problems.add(Removal.offer(problem, text, section, i));
            }
        }
    }

    private boolean isWarnedOf(Piece entry) {
        return header.isQuiver()
                && problems.stream()
                        .anyMatch(problem -> problem.code() == Code.NOT_A_PATH
                                && entry.span().touches(problem.span().start()));
    }
}
