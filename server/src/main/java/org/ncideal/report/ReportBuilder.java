package org.ncideal.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.rules.Rule;
import org.ncideal.grammar.Mistake;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.model.Code;
import org.ncideal.model.Equality;
import org.ncideal.model.PolynomialMatrix;
import org.ncideal.model.Problem;
import org.ncideal.model.Section;

/** Collects the parts of a {@link Report} in any order. Without a verdict, the report says that work goes on. */
public final class ReportBuilder {
    private final Statement statement;
    private Section section;
    private final Report.Display display;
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
    private Report.@Nullable Equation equation;
    private @Nullable Derivation proof;
    private Evidence evidence = Evidence.NONE;
    private @Nullable Polynomial reduced;
    private List<Report.Member> members = List.of();
    private Parts parts = Parts.NONE;

    ReportBuilder(Statement statement, Section section, Report.Display display) {
        this.statement = statement;
        this.section = section;
        this.display = display;
        this.conditions = Conditions.none(section);
        this.span = statement.head().span();
    }

    /** Where a diagnostic about the whole question goes, if not on all of its head. */
    public ReportBuilder at(Span place) {
        span = place;
        return this;
    }

    /** A verdict cannot be given without saying what it rests on. */
    public ReportBuilder says(Verdict given, String because, Conditions restsOn) {
        verdict = given;
        grounds = because;
        conditions = restsOn;
        return this;
    }

    /** One more sentence of the grounds that were given. */
    public ReportBuilder adding(String sentence) {
        grounds = (grounds + " " + sentence).strip();
        return this;
    }

    /** That work has ended without an answer, with a warning. The last sentence says how far it got. */
    public ReportBuilder undecided(Obstacle obstacle, String progress) {
        says(
                Verdict.UNDECIDED,
                (obstacle.describe(section.header()) + " " + progress).strip(),
                Conditions.none(section));
        flag = new Problem(Code.UNDECIDED, span, "", obstacle.repairs(section.header()));
        return this;
    }

    /** That a theorem of the free algebra was found, which is none about operators. See {@link Derivation#of}. */
    public ReportBuilder mixesIdentities(@Nullable Contradiction contradiction) {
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
    public ReportBuilder flagged(Code code) {
        return flagged(code, List.of());
    }

    public ReportBuilder flagged(Code code, List<Mistake.Repair> repairs) {
        flag = new Problem(code, span, "", repairs);
        return this;
    }

    /** The report is about these parts, and the panel shows the reduction of this one. */
    ReportBuilder sumsUp(Parts all, Report shown) {
        parts = all;
        section = shown.section();
        reduced = shown.reduced();
        return this;
    }

    /** A diagnostic about a part of the question. */
    public ReportBuilder finding(Problem problem) {
        findings.add(problem);
        return this;
    }

    public ReportBuilder value(Polynomial polynomial) {
        value = polynomial;
        return this;
    }

    public ReportBuilder equation(Polynomial left, boolean negated, Polynomial right) {
        equation = new Report.Equation(section, left, negated, right);
        return this;
    }

    /** The equation follows from the ideal, which is known to be contradictory if that is given. */
    public ReportBuilder follows(Verdict given, Derivation derivation, @Nullable Contradiction contradiction) {
        return follows(given, derivation, Set.of(), contradiction);
    }

    /** The same, where the question itself took these rules to be posed. */
    public ReportBuilder follows(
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
    public ReportBuilder follows(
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
    public ReportBuilder brokenBy(Verdict given, Refutation refutation, String failure) {
        evidence = evidence.with(refutation);
        return says(
                given,
                "For these matrices" + (section.generators().isEmpty() ? ", " : ", every assumption holds, but ")
                        + failure + ". This was checked in exact arithmetic.",
                Conditions.ofExample(section));
    }

    public ReportBuilder states(@Nullable Equality equality, @Nullable ModuleElement ownProof) {
        evidence = evidence.stating(equality, ownProof);
        return this;
    }

    public ReportBuilder about(Existential conclusion) {
        evidence = evidence.about(conclusion);
        return this;
    }

    /** They are named in the grounds too, which have been given. */
    public ReportBuilder witnesses(List<Exhibit<PolynomialMatrix>> found) {
        evidence = evidence.with(found);
        return found.isEmpty() ? this : adding(evidence.witnessSentence());
    }

    /** The part that decides is shown by its counterexample, if it has one. */
    ReportBuilder decidedBy(Report part) {
        Optional.ofNullable(part.evidence().refutation()).ifPresent(found -> evidence = evidence.with(found));
        return this;
    }

    public ReportBuilder listing(Listing answer) {
        evidence = evidence.with(answer);
        return this;
    }

    /** For a question that only asks for a value: that none is known, and why. */
    public ReportBuilder unknown(String what, Optional<Obstacle> obstacle) {
        return says(Verdict.UNTRIED, what + " not known yet." + reason(obstacle), Conditions.none(section));
    }

    /** For such a question: the value is exact, or else the obstacle says why it is not. */
    public ReportBuilder found(boolean exact, String extent, Optional<Obstacle> obstacle, Conditions restsOn) {
        return says(exact ? Verdict.EXACT : Verdict.PROVISIONAL, extent + (exact ? "" : reason(obstacle)), restsOn);
    }

    private String reason(Optional<Obstacle> obstacle) {
        return obstacle.map(known -> " " + known.describe(section.header())).orElse("");
    }

    /** That the answer counts words that do not compose, if the file has maps. */
    public ReportBuilder ignoringMaps() {
        return section.header().isTyped()
                ? adding("The `maps` are ignored here. To keep to words that compose, write a `quiver`.")
                : this;
    }

    public ReportBuilder reduced(Polynomial polynomial) {
        reduced = polynomial;
        return this;
    }

    public ReportBuilder members(List<Report.Member> entries) {
        members = entries;
        return this;
    }

    public ReportBuilder offers(Action action) {
        actions.add(action);
        return this;
    }

    /** An action that is the quick fix for the first error, if there is one. */
    public ReportBuilder fixedBy(Action action) {
        fixes.add(action);
        return this;
    }

    /** The value is null, a number, a boolean, a list or a map, or else is written as its text. */
    public ReportBuilder key(String name, @Nullable Object json) {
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
        Problem error = problems.stream().filter(Problem::isError).findFirst().orElse(null);
        return Stream.concat(fixes.stream().map(fix -> fix.fixing(error)), actions.stream())
                .toList();
    }
}
