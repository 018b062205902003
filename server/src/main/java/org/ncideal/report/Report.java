package org.ncideal.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.proof.TwoSides;
import org.ncideal.engine.rules.Rule;
import org.ncideal.grammar.Mistake;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.model.Code;
import org.ncideal.model.Equality;
import org.ncideal.model.PolynomialMatrix;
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

    public static Builder on(Statement statement, Section section, Display display) {
        return new Builder(statement, section, display);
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

    /** Collects the parts in any order. Without a verdict, the report says that work goes on. */
    public static final class Builder {
        private final Statement statement;
        private Section section;
        private final Display display;
        private final List<Problem> findings = new ArrayList<>();
        private final List<Action> actions = new ArrayList<>();
        private final List<Action> fixes = new ArrayList<>();
        private final Map<String, @Nullable Object> keys = new LinkedHashMap<>();
        private Verdict verdict = Verdict.WORKING;
        private String grounds = "The search goes on.";
        private Conditions conditions;
        private Span span;
        private @Nullable Problem flag;
        private @Nullable Polynomial value;
        private @Nullable Equation equation;
        private @Nullable Derivation proof;
        private Evidence evidence = Evidence.NONE;
        private @Nullable Polynomial reduced;
        private List<Member> members = List.of();
        private Parts parts = Parts.NONE;

        private Builder(Statement statement, Section section, Display display) {
            this.statement = statement;
            this.section = section;
            this.display = display;
            this.conditions = Conditions.none(section);
            this.span = statement.head().span();
        }

        /** Where a diagnostic about the whole question goes, if not on all of its head. */
        public Builder at(Span place) {
            span = place;
            return this;
        }

        /** A verdict cannot be given without saying what it rests on. */
        public Builder says(Verdict given, String because, Conditions restsOn) {
            verdict = given;
            grounds = because;
            conditions = restsOn;
            return this;
        }

        /** One more sentence of the grounds that were given. */
        public Builder adding(String sentence) {
            grounds = grounds + " " + sentence;
            return this;
        }

        /** That work has ended without an answer, with a warning. The last sentence says how far it got. */
        public Builder undecided(Obstacle obstacle, String progress) {
            says(
                    Verdict.UNDECIDED,
                    (obstacle.describe(section.header()) + " " + progress).strip(),
                    Conditions.none(section));
            flag = new Problem(Code.UNDECIDED, span, "", obstacle.repairs(section.header()));
            return this;
        }

        /** That a theorem of the free algebra was found, which is none about operators. See {@link Derivation#of}. */
        public Builder mixesIdentities(@Nullable Contradiction contradiction) {
            return says(
                            Verdict.UNDECIDED,
                            "It holds in the free algebra, but the proof that was found treats the identities of different spaces as one.",
                            Conditions.none(section).under(contradiction))
                    .flagged(Code.UNDECIDED);
        }

        public Verdict verdict() {
            return verdict;
        }

        /** Makes the verdict a diagnostic. */
        public Builder flagged(Code code) {
            return flagged(code, List.of());
        }

        public Builder flagged(Code code, List<Mistake.Repair> repairs) {
            flag = new Problem(code, span, "", repairs);
            return this;
        }

        /** The report is about these parts, and the panel shows the reduction of this one. */
        Builder sumsUp(Parts all, Report shown) {
            parts = all;
            section = shown.section;
            reduced = shown.reduced;
            return this;
        }

        /** A diagnostic about a part of the question. */
        public Builder finding(Problem problem) {
            findings.add(problem);
            return this;
        }

        public Builder value(Polynomial polynomial) {
            value = polynomial;
            return this;
        }

        public Builder equation(Polynomial left, boolean negated, Polynomial right) {
            equation = new Equation(section, left, negated, right);
            return this;
        }

        /** The equation follows from the ideal, which is known to be contradictory if that is given. */
        public Builder follows(Verdict given, Derivation derivation, @Nullable Contradiction contradiction) {
            return follows(given, derivation, Set.of(), contradiction);
        }

        /** The same, where the question itself took these rules to be posed. */
        public Builder follows(
                Verdict given, Derivation derivation, Set<Rule> rules, @Nullable Contradiction contradiction) {
            proof = derivation;
            // What is true without any assumption does not rest on contradictory ones.
            return says(
                    given,
                    (given == Verdict.REFUTED ? "The two sides are equal modulo the ideal: a" : "A")
                            + " certificate for the equation has been multiplied out.",
                    Conditions.ofProof(section, derivation.provisos(), rules)
                            .under(derivation.theorem().polynomial().isZero() ? null : contradiction));
        }

        /** The same for a proof with witnesses or rules. */
        public Builder follows(
                Verdict given, Deduction deduction, Set<Rule> rules, @Nullable Contradiction contradiction) {
            evidence = evidence.with(deduction);
            Set<Rule> all = new HashSet<>(rules);
            all.addAll(deduction.argument().rules());
            return says(
                            given,
                            (given == Verdict.REFUTED ? "The two sides are equal: each" : "Each")
                                    + " step of a proof has been checked.",
                            Conditions.ofProof(section, deduction.provisos(), all)
                                    .under(deduction.assumptions().isEmpty() ? null : contradiction))
                    .key("terms", deduction.terms());
        }

        /** The words say what happens for the matrices. */
        public Builder brokenBy(Verdict given, Refutation refutation, String failure) {
            evidence = evidence.with(refutation);
            return says(
                    given,
                    "For these matrices" + (section.generators().isEmpty() ? ", " : ", every assumption holds, but ")
                            + failure + ". This was checked in exact arithmetic.",
                    Conditions.ofExample(section));
        }

        public Builder states(@Nullable Equality equality, @Nullable ModuleElement ownProof) {
            evidence = evidence.stating(equality, ownProof);
            return this;
        }

        public Builder about(Existential conclusion) {
            evidence = evidence.about(conclusion);
            return this;
        }

        /** They are named in the grounds too, which have been given. */
        public Builder witnesses(List<Exhibit<PolynomialMatrix>> found) {
            evidence = evidence.with(found);
            return found.isEmpty() ? this : adding(evidence.witnessSentence());
        }

        /** The part that decides is shown by its counterexample, if it has one. */
        Builder decidedBy(Report part) {
            Optional.ofNullable(part.evidence.refutation()).ifPresent(found -> evidence = evidence.with(found));
            return this;
        }

        public Builder reduced(Polynomial polynomial) {
            reduced = polynomial;
            return this;
        }

        public Builder members(List<Member> entries) {
            members = entries;
            return this;
        }

        public Builder offers(Action action) {
            actions.add(action);
            return this;
        }

        /** An action that is the quick fix for the first error, if there is one. */
        public Builder fixedBy(Action action) {
            fixes.add(action);
            return this;
        }

        /** The value is null, a number, a boolean, a list or a map, or else is written as its text. */
        public Builder key(String name, @Nullable Object json) {
            keys.put(name, json);
            return this;
        }

        public Report build() {
            List<Problem> problems =
                    new Messages(verdict, grounds, conditions).problems(findings, flag, span, evidence.refutation());

            return new Report(
                    statement,
                    section,
                    display,
                    verdict,
                    grounds,
                    conditions,
                    value,
                    equation,
                    proof,
                    evidence,
                    reduced,
                    members,
                    parts,
                    problems,
                    fixes.isEmpty() ? actions : withFixes(problems),
                    keys);
        }

        private List<Action> withFixes(List<Problem> problems) {
            Problem error =
                    problems.stream().filter(Problem::isError).findFirst().orElse(null);
            return Stream.concat(fixes.stream().map(fix -> fix.fixing(error)), actions.stream())
                    .toList();
        }
    }
}
