package org.ncideal.questions.claim;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ncideal.driver.Composite;
import org.ncideal.driver.Decidable;
import org.ncideal.driver.Members;
import org.ncideal.engine.rules.Rule;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;
import org.ncideal.model.Builtin;
import org.ncideal.model.Condition;
import org.ncideal.model.Equality;
import org.ncideal.model.Excerpt;
import org.ncideal.model.Fulfilment;
import org.ncideal.model.PieceReader;
import org.ncideal.model.Posing;
import org.ncideal.model.Reading;
import org.ncideal.model.Section;
import org.ncideal.model.Symbol;

/** Reads a {@code claim} as its parts: one for each conclusion, entry of a block matrix, direction and member. */
public final class ClaimReader {
    private final Statement statement;
    private final Piece head;
    private final Syntax.ClaimLine line;
    private final Section ideal;
    private final Reading reading;
    private final UsingList using;

    private final List<Composite.Part> parts = new ArrayList<>(1);
    private final List<Integer> ends = new ArrayList<>(1);

    /** The equations that can be cited. Those of a witness cannot, so that writing one in renumbers nothing. */
    private final List<Claim> claims = new ArrayList<>(1);

    /** One direction of one member. The predicate tells the sections whose inverses only its proof has brought in. */
    private record Direction(Hypotheses hypotheses, String place, Predicate<Section> hasNewInverse) {}

    private ClaimReader(Statement statement, Section ideal, PieceReader reader) {
        this.statement = statement;
        this.head = statement.head();
        this.line = (Syntax.ClaimLine) head.syntax();
        this.ideal = ideal;
        this.reading = reader.reading(head);
        this.using = new UsingList(head, line.certificates(), reading, ideal);
    }

    /** A claim with an error is kept, so that it is listed as undecided and its label stays known. */
    public static Decidable<?> read(Statement statement, Section ideal, PieceReader reader) {
        Piece head = statement.head();
        Expr.Name label = head.defines();
        ClaimReader read = reader.attempt(head, () -> new ClaimReader(statement, ideal, reader).readAll())
                .orElse(null);
        List<Claim> claims = read == null ? List.of(unreadable(statement, ideal)) : read.claims;
        if (label != null) {
            declare(label, read != null && read.isNumbered(), claims, head, ideal, reader);
        }
        claims.forEach(ideal::addClaim);
        return read == null || (!read.isNumbered() && claims.get(0).section() == ideal)
                ? claims.get(0)
                : new Conjunction(statement, read.parts, read.ends);
    }

    private static Claim unreadable(Statement statement, Section ideal) {
        Piece head = statement.head();
        Expr.Name label = head.defines();
        Origin origin = new Origin(new Hypotheses(List.of(), head, ""), null, Set.of(), null);
        return new Claim(
                statement,
                ideal,
                label == null ? null : label.text(),
                null,
                false,
                null,
                null,
                null,
                head.span(),
                head.span(),
                origin);
    }

    private static void declare(
            Expr.Name label, boolean numbered, List<Claim> claims, Piece head, Section ideal, PieceReader reader) {
        Span place = head.locate(label.span());
        int first = ideal.claims().size();
        if (!numbered
                || reader.declare(ideal, new Symbol(Symbol.Kind.CLAIMS, label.text(), place, first, null, null))) {
            for (int i = 0; i < claims.size(); i++) {
                reader.declare(
                        ideal,
                        new Symbol(
                                Symbol.Kind.CLAIM,
                                label.text() + (numbered ? "." + (i + 1) : ""),
                                place,
                                first + i,
                                null,
                                claims.get(i).arrow()));
            }
        }
    }

    /** Whether its equations are cited by its label and a number. */
    private boolean isNumbered() {
        return claims.size() != 1 || parts.size() != 1 || line.family() != null;
    }

    private ClaimReader readAll() {
        reading.forEachMember(line.family(), this::readMember);
        if (parts.isEmpty()) {
            throw Members.emptyFamily(statement);
        } else if (!line.certifiesEachMember()) {
            using.finish();
        }
        return this;
    }

    private void readMember(String place) {
        Syntax.Side first = line.hypotheses();
        Syntax.Side second = line.conclusions();
        if (first == null) {
            conclude(List.of(), reading.conditions(second), place, "");
        } else if (!line.bothWays()) {
            reading.suppose(first, hypotheses -> conclude(hypotheses, reading.conditions(second), place, ""));
        } else {
            // An inverse that either side writes is assumed in both directions.
            List<Condition> left = reading.conditions(first);
            List<Condition> right = reading.conditions(second);
            reading.suppose(first, left, hypotheses -> conclude(hypotheses, right, place, Hypotheses.FORWARDS));
            reading.suppose(second, right, hypotheses -> conclude(hypotheses, left, place, Hypotheses.BACKWARDS));
        }
        if (line.certifiesEachMember()) {
            using.finish();
        }
    }

    private void conclude(List<Condition> assumed, List<Condition> conclusions, String place, String name) {
        Direction direction = new Direction(
                new Hypotheses(assumed, head, name),
                place,
                ideal.header().matrices() ? reading.hasNewPseudoInverse() : section -> false);
        for (Condition conclusion : conclusions) {
            boolean alone = conclusions.size() == 1 && !line.bothWays();
            if (!conclusion.needsWitness()) {
                addEquations(conclusion, direction, alone && conclusion.size() == 1);
                continue;
            }
            if (ideal.header().isModule()) {
                throw Section.noWitnesses(head.locate(conclusion.span()));
            }
            String caption = alone ? "" : describe(conclusion, "", name);
            Builtin.Call witness = conclusion.isNegated() ? null : using.witness();
            if (witness == null) {
                add(
                        new Existence(statement, reading.under(ideal, assumed), conclusion, direction.hypotheses),
                        place,
                        caption,
                        true);
                continue;
            }
            Fulfilment fulfilment = reading.fulfil(conclusion, witness);
            for (int entry = 0; entry < fulfilment.equations().size(); entry++) {
                Origin.Given given = new Origin.Given(fulfilment, Posing.witnessNames(conclusion, head), entry == 0);
                add(
                        claim(fulfilment.equations(), entry, direction, false, given),
                        place,
                        describe(conclusion, "", name),
                        true);
            }
        }
    }

    private void addEquations(Condition conclusion, Direction direction, boolean alone) {
        for (int entry = 0; entry < conclusion.size(); entry++) {
            Claim claim = claim(conclusion, entry, direction, alone, null);
            String which = conclusion.size() == 1 ? "" : "entry " + conclusion.place(entry) + " of ";
            claims.add(claim);
            // Two block matrices differ if any entry does.
            add(
                    claim,
                    direction.place,
                    alone ? "" : describe(conclusion, which, direction.hypotheses.direction()),
                    !conclusion.isNegated() || entry == conclusion.size() - 1);
        }
    }

    private <Q extends Conclusion & Decidable<?>> void add(Q part, String place, String caption, boolean endsRun) {
        parts.add(new Composite.Part(part.section(), part, Members.caption(place, caption)));
        reading.countParts(parts.size());
        if (endsRun) {
            ends.add(parts.size());
        }
    }

    private String describe(Condition conclusion, String entry, String direction) {
        return (direction.isEmpty() ? "" : direction + ", ") + "in " + entry + "`"
                + Excerpt.of(conclusion.span().in(head.text())) + "`";
    }

    private Claim claim(
            Condition conclusion, int entry, Direction direction, boolean alone, Origin.@Nullable Given given) {
        List<Condition> hypotheses = direction.hypotheses.conditions();
        Expr item = using.certificate();
        Reading.Certified certified = item == null ? null : reading.certificate(item, ideal, hypotheses);
        Section section = certified == null ? reading.under(ideal, hypotheses) : certified.section();
        Span place = alone ? statement.keywordSpan().to(head.locate(line.sides())) : head.locate(conclusion.span());
        // What follows from the two-sided ideal alone holds in the algebra, and so can be cited with factors on both
        // sides.
        Equality equality = new Equality(conclusion, entry, head, certified != null && certified.isTwoSided());
        Set<Rule> rules = EnumSet.noneOf(Rule.class);
        if (direction.hasNewInverse.test(section)) {
            rules.add(Rule.MOORE_PENROSE);
        }
        if (given != null && given.fulfilment().needsSquareRoot()) {
            rules.add(Rule.SQUARE_ROOT);
        }
        return new Claim(
                statement,
                section,
                line.label() == null ? null : line.label().text(),
                equality.polynomial(section),
                conclusion.isNegated(),
                certified == null ? null : certified.certificate(),
                certified == null ? null : certified.rule(),
                conclusion.arrow(entry, section),
                place,
                item == null ? place : head.locate(item.span()),
                new Origin(direction.hypotheses, equality, rules, given));
    }
}
