package org.ncideal.report;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.proof.TwoSides;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Statement;
import org.ncideal.model.Equality;
import org.ncideal.model.Problem;
import org.ncideal.model.Section;

/**
 * All that is said about one question at one moment.
 *
 * @param section the ideal that its polynomials and proof belong to, with the question's own assumptions
 * @param grounds why the verdict is what it is, in whole sentences with formulas in backticks
 * @param value the polynomial that the question asks for, or else the one that the grounds rest on
 * @param equation what the verdict is about, if it is about one
 * @param proof that the two sides of the equation are equal
 * @param evidence its witnesses, its proof if that is more than a certificate, or its counterexample
 * @param reduced the polynomial whose reduction the panel shows step by step
 * @param members the entries of a block that should lie in the ideal
 * @param parts the reports that it sums up, if the question has several equations or members
 * @param problems its diagnostics, each with the conditions in its message
 * @param ownKeys those that only its kind of question has in JSON
 */
public record Report(
        Statement statement,
        Section section,
        Display display,
        Verdict verdict,
        String grounds,
        Conditions conditions,
        @Nullable Polynomial value,
        @Nullable Equation equation,
        @Nullable Derivation proof,
        Evidence evidence,
        @Nullable Polynomial reduced,
        List<Member> members,
        Parts parts,
        List<Problem> problems,
        List<Action> actions,
        Map<String, @Nullable Object> ownKeys) {

    /** What the editor writes after the line. */
    public enum Display {
        VERDICT,
        NORMAL_FORM,
        EXPRESSION,
        NOTHING
    }

    public record Equation(Section section, Polynomial left, boolean negated, Polynomial right) {
        /** As it stands in a claim, after any hypotheses. */
        @Override
        public String toString() {
            return Blocks.hypotheses(section) + left + (negated ? " != " : " = ") + right;
        }
    }

    public record Member(Piece piece, Polynomial polynomial) {}

    public static ReportBuilder on(Statement statement, Section section, Display display) {
        return new ReportBuilder(statement, section, display);
    }

    /** The value, if that is what the question asks for. */
    public Optional<Polynomial> answer() {
        return Optional.ofNullable(display == Display.VERDICT ? null : value);
    }

    /** The same as text, also where it is a block matrix or a family. */
    public Optional<String> answer(Function<Polynomial, String> printer) {
        List<Report> all = leaves();
        List<String> values = all.stream()
                .flatMap(report -> report.answer().stream())
                .map(printer)
                .toList();
        return values.size() < all.size()
                ? Optional.empty()
                : Optional.of(parts.layout().apply(values));
    }

    /** Whether a checker has accepted a proof of it. */
    public boolean isCertified() {
        return proof != null || evidence.deduction() != null;
    }

    /** Whether it has this verdict, by a checked proof. */
    public boolean certifies(Verdict wanted) {
        return isCertified() && verdict == wanted;
    }

    /** What stands in place of its proof if there was no time to print that. */
    public String omission() {
        return (proof == null ? "The proof" : "The proof has " + Phrases.count(proof.steps(), "step") + ". It")
                + " was checked, but the time ran out before it was written.";
    }

    /** The two sides of its equation, as they are written. It has one. */
    public TwoSides sides() {
        Equality written = evidence.equality();
        Equation plain = requireNonNull(equation);
        return written == null ? new TwoSides(plain.left, plain.right) : written.sides(section);
    }

    /** Its parts, or else just itself. */
    public List<Report> leaves() {
        return parts.reports().isEmpty() ? List.of(this) : parts.reports();
    }

    /** Its own, or those of its parts. */
    public List<Deduction> deductions() {
        return Stream.concat(Stream.of(this), parts.reports().stream())
                .flatMap(part -> Stream.ofNullable(part.evidence.deduction()))
                .toList();
    }

    /** Its counterexample or its witnesses, in words that follow the verdict on its line. */
    public Optional<String> exhibit() {
        return Optional.ofNullable(evidence.refutation())
                .map(found -> "by " + found.inline())
                .or(() -> Optional.of(evidence.witnessEquations())
                        .filter(all -> !all.isEmpty())
                        .map(all -> "with " + String.join(", ", all)));
    }

    /** For JSON. */
    public Map<String, @Nullable Object> keys() {
        Map<String, @Nullable Object> keys = new LinkedHashMap<>();
        keys.put("verdict", verdict);
        keys.putAll(ownKeys);
        if (verdict == Verdict.PROVED && keys.containsKey("polynomial")) {
            Map<String, String> witnesses = new LinkedHashMap<>();
            evidence.witnesses()
                    .forEach(witness ->
                            witnesses.put(witness.name(), witness.value().print(Polynomial::toString)));
            keys.put("witnesses", witnesses);
            keys.put("rules", conditions.rules());
        }
        Optional.ofNullable(evidence.refutation()).ifPresent(found -> keys.put("counterexample", found.json()));
        keys.putAll(conditions.keys());
        return keys;
    }

    /** The verdict, its grounds and its conditions. */
    public List<String> sentences() {
        return new Messages(verdict, grounds, conditions).sentences();
    }
}
