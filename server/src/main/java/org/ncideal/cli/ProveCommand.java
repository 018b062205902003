package org.ncideal.cli;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.driver.Plan;
import org.ncideal.driver.Results;
import org.ncideal.driver.Standing;
import org.ncideal.driver.Unreadable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.proof.Arrangement;
import org.ncideal.engine.proof.Proof;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.explanation.Explanation;
import org.ncideal.explanation.ProofText;
import org.ncideal.grammar.Keyword;
import org.ncideal.model.Section;
import org.ncideal.questions.claim.Shortest;
import org.ncideal.report.ArgumentText;
import org.ncideal.report.Blocks;
import org.ncideal.report.Derivation;
import org.ncideal.report.Existential;
import org.ncideal.report.Obstacle;
import org.ncideal.report.Parts;
import org.ncideal.report.Phrases;
import org.ncideal.report.ProofWriter;
import org.ncideal.report.Report;
import org.ncideal.report.Verdict;
import org.ncideal.text.Labels;
import org.ncideal.text.Wrapping;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Print each claim's verdict and certificate.")
final class ProveCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "FILE", description = "A worksheet, or - for standard input.")
    String path = "-";

    @Option(names = "--shorten", description = "Go on looking for shorter proofs, beyond the first seconds.")
    boolean shorten;

    @Option(names = "--explain", description = "Print each proof as chains of equalities, for a person to read.")
    boolean explain;

    @Mixin
    SharedOptions options = new SharedOptions();

    private final Terminal terminal;
    private final List<Object> claims = new ArrayList<>();
    private final List<Object> expressions = new ArrayList<>();

    /** Whether there was no time to print some proof. */
    private boolean omitted;

    ProveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Job job = new Job(path, options, terminal);
        Input input = job.input;

        Answers answers = job.answer(
                question -> question.statement().keyword() == Keyword.CLAIM
                        || (question.statement().keyword() == Keyword.EXPRESS && !(question instanceof Unreadable)),
                Plan::proving);
        terminal.err.print(input.describe(answers.problems));
        Supplier<String> labels = Labels.fresh("lemma", input.worksheet().text());
        for (Results results : answers.snapshot.results()) {
            for (Standing<?> standing : results.standings()) {
                ShortProofs known = new ShortProofs();
                IdentityHashMap<Report, Shortest> shortened = known.shortened;
                Report report = shorten
                        ? known.shortest(standing, results, options.json, job)
                        : known.asFound(standing, results);
                if (options.json) {
                    (report.statement().keyword() == Keyword.CLAIM ? claims : expressions)
                            .add(answers.json(report, part -> {
                                Map<String, @Nullable Object> keys = new LinkedHashMap<>();
                                Optional.ofNullable(shortened.get(part))
                                        .ifPresent(s -> keys.putAll(
                                                Json.object("termsBefore", s.termsBefore(), "shortest", s.shortest())));
                                keys.putAll(certificate(part, known.flat.get(part), job));
                                if (explain && part.isCertified()) {
                                    keys.put(
                                            "explanation",
                                            explanation(part, job).orElse(null));
                                }
                                return keys;
                            }));
                } else {
                    terminal.out.print("# line " + answers.line(report) + ": " + report.verdict()
                            + (shortened.isEmpty()
                                    ? ""
                                    : " (" + Shortest.summary(List.copyOf(shortened.values())) + ")")
                            + "\n");
                    if (explain) {
                        explain(report, job);
                    } else {
                        print(report, labels, job);
                    }
                }
            }
        }
        if (options.json) {
            new Json(terminal.out)
                    .put("claims", claims)
                    .put("expressions", expressions)
                    .end();
        }
        return Exit.worse(Exit.of(answers.problems), omitted ? Exit.UNDECIDED : Exit.DONE);
    }

    private void explain(Report report, Job job) {
        ProofText.of(report, part -> explanation(part, job).orElseGet(() -> part.omission() + "\n"))
                .lines()
                .forEach(line -> terminal.out.print(Input.printable(line) + "\n"));
        terminal.out.print("\n");
    }

    private Optional<String> explanation(Report report, Job job) {
        Optional<String> text = job.withGrace(
                token -> Optional.of(ProofText.of(Explanation.of(report, job.input.worksheet(), token), token)),
                Optional::empty);
        if (text.isEmpty()) {
            omit(job);
        }
        return text;
    }

    /** The text is comments and claims, which can be pasted under the ideal. */
    private void print(Report report, Supplier<String> labels, Job job) {
        report.conditions().sentences().forEach(sentence -> terminal.out.print("# " + Phrases.plain(sentence) + "\n"));
        Parts parts = report.parts();
        for (int i = 0; i < parts.reports().size(); i++) {
            // Of two block matrices that differ, some entries may be equal.
            if (report.verdict() == Verdict.PROVED && parts.reports().get(i).verdict() != Verdict.PROVED) {
                continue;
            }
            terminal.out.print(
                    "# " + Input.printable(Phrases.plain(parts.captions().get(i))) + ": "
                            + parts.reports().get(i).verdict() + "\n");
            printClaim(parts.reports().get(i), labels, job);
        }
        printClaim(report, labels, job);
    }

    private void printClaim(Report report, Supplier<String> labels, Job job) {
        Section section = report.section();
        Report.Equation equation = report.equation();
        Derivation proof = report.proof();
        Existential existential = report.evidence().existential();
        Optional.ofNullable(report.evidence().refutation())
                .filter(found -> report.parts().reports().isEmpty())
                .ifPresent(found -> terminal.out.print("# counterexample: " + Input.printable(found.inline()) + "\n"));
        if (existential != null || report.evidence().deduction() != null) {
            job.withGrace(token -> Optional.of(argued(report, labels, job, token)), Optional::<String>empty)
                    .ifPresentOrElse(terminal.out::print, () -> omit(job));
        } else if (equation != null && proof != null) {
            Optional<Blocks.Written> written = job.withGrace(
                    token -> Optional.of(
                            ProofWriter.plain(section, labels).write(proof.theorem(), report.sides(), token)),
                    () -> proof.lastResort((steps, token) ->
                            ProofWriter.plain(section, labels).write(Arrangement.unarranged(steps), token)));
            if (written.isEmpty()) {
                omit(job);
            }
            terminal.out.print(written.map(text -> text.claim(equation.toString()))
                    .orElseGet(() -> "# " + report.omission() + "\n" + Wrapping.entry("claim " + equation, "")));
        } else if (equation != null) {
            terminal.out.print(Wrapping.entry("claim " + equation, ""));
        }
    }

    /** A claim that something exists, or one whose proof uses a rule, with that proof if there is one. */
    private static String argued(Report report, Supplier<String> labels, Job job, Cancellation cancellation) {
        Existential existential = report.evidence().existential();
        String claim = existential == null ? String.valueOf(report.equation()) : existential.text(cancellation);
        return report.evidence().deduction() == null
                ? Wrapping.entry("claim " + claim, "")
                : ArgumentText.of(report, job.input.worksheet(), labels, cancellation)
                        .written(ProofWriter.plain(report.section(), labels), cancellation)
                        .claim(claim);
    }

    /** The certificate in the generators alone, and its steps if it has none or they are shorter. A proof with witnesses or rules is given as text. */
    private Map<String, @Nullable Object> certificate(Report report, @Nullable Derivation shortest, Job job) {
        Section section = report.section();
        Map<String, @Nullable Object> keys = Json.object("generators", Json.generators(section, section.ideal()));
        Derivation derivation = report.proof();
        if (derivation == null) {
            keys.put("certificate", null);
            if (report.evidence().deduction() != null) {
                Supplier<String> labels =
                        Labels.fresh("lemma", job.input.worksheet().text());
                job.withGrace(token -> Optional.of(argued(report, labels, job, token)), Optional::<String>empty)
                        .ifPresentOrElse(text -> keys.put("proof", text), () -> omit(job));
            }
            return keys;
        }

        Printer printer = new Printer(section.header().algebra());
        keys.put("assumptions", derivation.assumptions().stream().map(section::numberOf));
        Derivation source = Objects.requireNonNullElse(shortest, derivation);
        Optional<ModuleElement> flat = source.steps() == 1 && source.terms() <= Proof.EXPANDED_TERMS
                ? Optional.of(source.theorem().certificate())
                : job.withGrace(
                        token -> Proof.of(source.theorem(), token).expanded(Proof.EXPANDED_TERMS, token),
                        Optional::empty);
        flat.ifPresent(certificate ->
                keys.put("certificate", printer.element(certificate, section.order(), section::numberOf)));
        if (flat.filter(certificate -> certificate.size() <= derivation.terms()).isPresent()) {
            return keys;
        }
        job.withGrace(
                        token -> Optional.of(steps(Proof.of(derivation.theorem(), token), section, token)),
                        () -> derivation.lastResort((proof, token) -> steps(proof, section, token)))
                .ifPresentOrElse(steps -> keys.put("steps", steps), () -> {
                    if (flat.isEmpty()) {
                        keys.put("certificate", null);
                        omit(job);
                    }
                });
        return keys;
    }

    private void omit(Job job) {
        omitted = true;
        job.cutShort(Obstacle.TIME);
    }

    private static List<Object> steps(Proof proof, Section section, Cancellation cancellation) {
        Algebra algebra = section.header().algebra();
        Printer printer = new Printer(algebra);
        int generators = section.ideal().generators().size();
        List<String> labels = Stream.generate(Labels.fresh("lemma", algebra.names() + " " + algebra.field()))
                .limit(proof.steps().size())
                .toList();
        IntFunction<String> names = i -> i < generators ? section.numberOf(i) : labels.get(i - generators);
        ModuleOrder order = proof.order(section.header().signatures());
        List<Object> steps = new ArrayList<>();
        for (int i = 0; i < labels.size(); i++) {
            cancellation.poll();
            steps.add(Json.object(
                    "label",
                    labels.get(i),
                    "polynomial",
                    proof.steps().get(i).polynomial().toString(),
                    "certificate",
                    printer.element(proof.steps().get(i).certificate(), order, names)));
        }
        return steps;
    }
}
