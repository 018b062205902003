package org.ncideal.questions.claim;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ncideal.driver.Decidable;
import org.ncideal.driver.Members;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;
import org.ncideal.model.Code;
import org.ncideal.model.Condition;
import org.ncideal.model.Excerpt;
import org.ncideal.model.Invalid;
import org.ncideal.model.PieceReader;
import org.ncideal.model.Reading;
import org.ncideal.model.Section;
import org.ncideal.model.Symbol;
import org.ncideal.report.Phrases;

/** Reads a {@code claim} as its equations: one for each conclusion, entry of a block matrix, direction and member. */
public final class ClaimReader {
    private final Statement statement;
    private final Piece head;
    private final Syntax.ClaimLine line;
    private final Section ideal;
    private final Reading reading;

    private final List<Claim> claims = new ArrayList<>(1);
    private final List<String> captions = new ArrayList<>(1);
    private final List<Integer> ends = new ArrayList<>(1);

    /** The first conclusion that says that something exists. */
    private Conjunction.@Nullable Open open;

    private int certificatesUsed;

    private ClaimReader(Statement statement, Section ideal, PieceReader reader) {
        this.statement = statement;
        this.head = statement.head();
        this.line = (Syntax.ClaimLine) head.syntax();
        this.ideal = ideal;
        this.reading = reader.reading(head);
    }

    /** A claim with an error is kept, so that it is listed as undecided and its label stays known. */
    public static Decidable<?> read(Statement statement, Section ideal, PieceReader reader) {
        Piece head = statement.head();
        Expr.Name label = head.defines();
        ClaimReader read = reader.attempt(head, () -> new ClaimReader(statement, ideal, reader).readAll())
                .orElse(null);
        List<Claim> claims = read == null
                ? List.of(new Claim(
                        statement,
                        ideal,
                        label == null ? null : label.text(),
                        null,
                        false,
                        null,
                        null,
                        head.span(),
                        head.span()))
                : read.claims;
        if (label != null) {
            declare(label, read != null && read.isNumbered(), claims, head, ideal, reader);
        }
        claims.forEach(ideal::addClaim);
        return read == null || (!read.isNumbered() && claims.get(0).section() == ideal)
                ? claims.get(0)
                : new Conjunction(statement, claims, read.captions, read.ends, read.open);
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
        return claims.size() != 1 || open != null || line.family() != null;
    }

    private ClaimReader readAll() {
        Syntax.Side hypotheses = line.hypotheses();
        if (hypotheses != null && !line.bothWays() && !hypotheses.witnesses().isEmpty()) {
            throw new Invalid(
                    Code.SYNTAX,
                    head.locate(hypotheses.span()),
                    "`exists` begins a conclusion. For a hypothesis, declare these names as variables.");
        }
        reading.forEachMember(line.family(), this::readMember);
        if (claims.isEmpty() && open == null) {
            throw Members.emptyFamily(statement);
        }
        checkCertificatesUsed();
        return this;
    }

    private void readMember(String place) {
        Syntax.Side first = line.hypotheses();
        List<Condition> hypotheses = first == null ? List.of() : reading.conditions(first);
        List<Condition> conclusions = reading.conditions(line.conclusions());
        certificatesUsed = line.certifiesEachMember() ? 0 : certificatesUsed;
        boolean assumable = first == null || first.witnesses().isEmpty();
        if (!assumable || !line.conclusions().witnesses().isEmpty()) {
            leaveOpen(
                    (first == null || assumable ? line.conclusions() : first).span(),
                    assumable ? hypotheses : List.of());
            return;
        }
        conclude(hypotheses, conclusions, place, line.bothWays() ? "from left to right" : "");
        if (line.bothWays()) {
            conclude(conclusions, hypotheses, place, "from right to left");
        }
        if (line.certifiesEachMember()) {
            checkCertificatesUsed();
        }
    }

    private void leaveOpen(Span conclusion, List<Condition> hypotheses) {
        if (open == null) {
            open = new Conjunction.Open(head.locate(conclusion), reading.under(ideal, hypotheses));
        }
    }

    private void conclude(List<Condition> hypotheses, List<Condition> conclusions, String place, String direction) {
        for (Condition conclusion : conclusions) {
            if (conclusion.needsWitness()) {
                leaveOpen(conclusion.span(), hypotheses);
                continue;
            }
            for (int entry = 0; entry < conclusion.size(); entry++) {
                boolean alone = conclusions.size() == 1 && conclusion.size() == 1 && !line.bothWays();
                claims.add(claim(conclusion, entry, hypotheses, alone));
                captions.add(Members.caption(place, alone ? "" : describe(conclusion, entry, direction)));
                reading.countParts(claims.size());
                // Two block matrices differ if any entry does.
                if (!conclusion.isNegated() || entry == conclusion.size() - 1) {
                    ends.add(claims.size());
                }
            }
        }
    }

    private String describe(Condition conclusion, int entry, String direction) {
        return (direction.isEmpty() ? "" : direction + ", ") + "in "
                + (conclusion.size() == 1 ? "" : "entry " + conclusion.place(entry) + " of ") + "`"
                + Excerpt.of(conclusion.span().in(head.text())) + "`";
    }

    private Claim claim(Condition conclusion, int entry, List<Condition> hypotheses, boolean alone) {
        Expr using = line.certificates().isEmpty()
                        || certificatesUsed++ >= line.certificates().size()
                ? null
                : line.certificates().get(certificatesUsed - 1);
        Reading.Certified certified = using == null ? null : reading.certificate(using, ideal, hypotheses);
        Section section = certified == null ? reading.under(ideal, hypotheses) : certified.section();
        Span place = alone ? statement.keywordSpan().to(head.locate(line.sides())) : head.locate(conclusion.span());
        return new Claim(
                statement,
                section,
                line.label() == null ? null : line.label().text(),
                conclusion.polynomial(entry, section),
                conclusion.isNegated(),
                certified == null ? null : certified.certificate(),
                conclusion.arrow(entry, section),
                place,
                using == null ? place : head.locate(using.span()));
    }

    private void checkCertificatesUsed() {
        List<Expr> given = line.certificates();
        if (given.size() != certificatesUsed) {
            throw new Invalid(
                    Code.CERTIFICATE,
                    head.locate(
                            given.get(0).span().to(given.get(given.size() - 1).span())),
                    "There " + (given.size() == 1 ? "is " : "are ") + Phrases.count(given.size(), "certificate")
                            + " for " + Phrases.count(certificatesUsed, "equation")
                            + ". Each equation takes one, with commas between them.");
        }
    }
}
