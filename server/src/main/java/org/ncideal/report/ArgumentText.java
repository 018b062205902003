package org.ncideal.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.CompoundName;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.rules.Argument;
import org.ncideal.engine.rules.Fact;
import org.ncideal.engine.rules.Facts;
import org.ncideal.engine.rules.Reason;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.statements.Definition;
import org.ncideal.engine.statements.Operator;
import org.ncideal.engine.statements.Setting;
import org.ncideal.engine.statements.Type;
import org.ncideal.model.Builtin;
import org.ncideal.model.PolynomialMatrix;
import org.ncideal.model.Scope;
import org.ncideal.model.Section;
import org.ncideal.model.Worksheet;

/**
 * An argument as worksheet text, which is checked again without any search. Each use of a rule is a claim of its own.
 *
 * <pre>
 * claim lemma1: A'*A*X = 0 => A*X = 0 using squares((A*X)'*(A*X), X'*@1)
 * </pre>
 */
public final class ArgumentText {
    /** A step with no more terms than this is written out where it is used, and so is a longer one that is used once. */
    private static final int TRIVIAL_TERMS = 3;

    private static final int READABLE_TERMS = 24;

    /**
     * A step that has a name.
     *
     * @param certificates its one certificate, or those of its rule's premises
     */
    public record Line(String label, Fact fact, List<ModuleElement> certificates) {}

    private final Argument argument;
    private final Setting setting;
    private final Section section;
    private final Scope scope;
    private final List<Fact> steps;
    private final ModuleOrder order;

    /** By the number of the step. */
    private final Map<Integer, String> names = new HashMap<>();

    /** Each step as a certificate in those that have names. */
    private final Map<Fact, ModuleElement> written = new HashMap<>();

    /** The setting's, which also knows how to set the names of all the relations in TeX. */
    private final Algebra algebra;

    private final List<Line> lemmas = new ArrayList<>();
    private final List<Line> conclusions = new ArrayList<>();

    /** Of a report that has a deduction. The worksheet says which words are free to be functions. */
    public static ArgumentText of(
            Report report, Worksheet worksheet, Supplier<String> labels, Cancellation cancellation) {

        return new ArgumentText(
                requireNonNull(report.evidence().deduction()).argument(),
                report.section(),
                worksheet.scope(report.statement().head()),
                labels,
                cancellation);
    }

    private ArgumentText(
            Argument argument, Section section, Scope scope, Supplier<String> labels, Cancellation cancellation) {
        this.argument = argument;
        this.setting = argument.setting();
        this.section = section;
        this.scope = scope;
        Algebra plain = setting.algebra();
        this.algebra = plain.renamed(plain.names(), new HashMap<>(plain.compounds()));
        List<Fact> last =
                argument.facts().stream().map(ArgumentText::withoutRestatement).toList();
        this.steps = Facts.inOrder(last, cancellation);
        this.order = new ModuleOrder(
                section.header().signatures(),
                setting.algebra(),
                steps.stream().map(step -> step.zero().polynomial()).toList());
        Map<Fact, Long> uses = steps.stream()
                .flatMap(step -> step.premises().stream())
                .collect(Collectors.groupingBy(premise -> premise, Collectors.counting()));
        Set<Fact> turned = steps.stream()
                .filter(step -> step.reason() instanceof Reason.Adjoint)
                .map(step -> step.premises().get(0))
                .collect(Collectors.toSet());
        for (int number = 0; number < steps.size(); number++) {
            Fact step = steps.get(number);
            if (uses.containsKey(step) || step.reason() instanceof Reason.Assumed) {
                write(
                        step,
                        number,
                        turned.contains(step) ? -1 : uses.getOrDefault(step, 0L) > 1 ? TRIVIAL_TERMS : READABLE_TERMS,
                        labels,
                        cancellation);
            }
        }
        last.forEach(fact -> conclusions.add(new Line("", fact, certificates(fact, cancellation))));
    }

    /** A rule gives any multiple of what it shows, so that needs no step of its own. */
    private static Fact withoutRestatement(Fact fact) {
        return fact.reason() instanceof Reason.Sum sum
                        && sum.certificate().size() == 1
                        && sum.certificate().terms().containsKey(ModuleTerm.unit(0))
                        && fact.premises().get(0).reason().rule().isPresent()
                ? fact.premises().get(0)
                : fact;
    }

    private void write(Fact step, int number, int inlined, Supplier<String> labels, Cancellation cancellation) {
        written.put(step, ModuleElement.of(setting.algebra().field().one(), ModuleTerm.unit(number)));
        if (step.reason() instanceof Reason.Assumed assumed) {
            names.put(number, nameOf(assumed.index()));
            return;
        } else if (step.reason() instanceof Reason.Adjoint) {
            String name = requireNonNull(names.get(cited(step, 0).indexes().first()));
            names.put(number, name.endsWith("'") ? name.substring(0, name.length() - 1) : name + "'");
            return;
        }
        List<ModuleElement> certificates = certificates(step, cancellation);
        // Without adjoints, no text stands for the identity of one space.
        boolean unwritable =
                step.zero().polynomial().isConstant() && !setting.algebra().involution();
        if (step.reason() instanceof Reason.Sum && (certificates.get(0).size() <= inlined || unwritable)) {
            written.put(step, certificates.get(0));
        } else {
            String label = labels.get();
            names.put(number, label);
            lemmas.add(new Line(label, step, certificates));
        }
    }

    private ModuleElement cited(Fact step, int premise) {
        return requireNonNull(written.get(step.premises().get(premise)));
    }

    private List<ModuleElement> certificates(Fact step, Cancellation cancellation) {
        return step.reason() instanceof Reason.Sum sum
                ? List.of(sum.certificate().substitute(premise -> cited(step, premise), cancellation))
                : IntStream.range(0, step.premises().size())
                        .mapToObj(premise -> cited(step, premise))
                        .toList();
    }

    /** After the section's own generators come the relations of the inverses that were added, each with its adjoint. */
    private String nameOf(int assumption) {
        int rest = assumption - section.ideal().generators().size();
        if (rest < 0) {
            return section.nameOf(assumption);
        }
        for (Definition added : addedInverses()) {
            if (rest < 2 * added.relations().size()) {
                String name =
                        Builtin.PINV.spelling(scope) + "(" + added.first().print(this::text) + ")." + (rest / 2 + 1);
                String tex = "[\\mathinner{\\mathrm{pinv}("
                        + PolynomialMatrix.of(added.first()).tex(Printer.tex(algebra)::polynomial) + ")}."
                        + (rest / 2 + 1) + "]";
                algebra.compounds().put(name, new CompoundName(name, tex, false));
                algebra.compounds().put(name + "'", new CompoundName(name + "'", tex + "^{*}", false));
                return rest % 2 == 0 ? name : name + "'";
            }
            rest -= 2 * added.relations().size();
        }
        throw new IllegalArgumentException("there is no such assumption");
    }

    private List<Definition> addedInverses() {
        return setting.definitions()
                .subList(
                        section.posing().setting().definitions().size(),
                        setting.definitions().size());
    }

    /** A scalar would fit every space, so the identity of one is written as a power of a map on it. */
    private String text(Operator map) {
        Polynomial p = map.polynomial();
        if (!p.isConstant()
                || p.isZero()
                || setting.spaces().size() == 1
                || !setting.algebra().involution()) {
            return p.toString();
        }
        int letter = setting.types().stream()
                .map(Type::columns)
                .toList()
                .indexOf(map.type().columns());
        return (p.leadingCoefficient().isOne() ? "" : p.leadingCoefficient() + "*") + "("
                + setting.algebra().word(Word.of(setting.algebra().adjoint(letter), letter)) + ")^0";
    }

    public Algebra algebra() {
        return algebra;
    }

    /** The steps that come before the conclusion. */
    public List<Line> lemmas() {
        return lemmas;
    }

    /** One for each equation of the goal. They have no labels. */
    public List<Line> conclusions() {
        return conclusions;
    }

    /** The name of a step that a certificate cites. */
    public String nameOfStep(int number) {
        return requireNonNull(names.get(number));
    }

    public Polynomial polynomialOfStep(int number) {
        return steps.get(number).zero().polynomial();
    }

    /** What follows {@code using}. */
    private String using(Line line, ProofWriter writer, Cancellation cancellation) {
        Stream<String> certificates = line.certificates.stream()
                .map(certificate -> writer.certificate(certificate, order, this::nameOfStep, cancellation));
        Reason reason = line.fact.reason();
        if (reason instanceof Reason.Squares squares) {
            Stream<String> sums = squares.squares().stream()
                    .collect(Collectors.groupingBy(
                            square -> square.root().type().columns(),
                            TreeMap::new,
                            Collectors.mapping(this::square, Collectors.joining(" + "))))
                    .values()
                    .stream();
            return call(squares.trace() ? Builtin.TRACE : Builtin.SQUARES, Stream.concat(sums, certificates));
        }
        return reason instanceof Reason.OneSided pair
                ? call(
                        Builtin.ONESIDED,
                        Stream.concat(
                                Stream.of(pair.left(), pair.right()).map(map -> map.print(this::text)), certificates))
                : certificates.findFirst().orElseThrow();
    }

    private String square(Reason.Square square) {
        String root = text(square.root());
        String factor = root.matches("\\w+") ? root : "(" + root + ")";
        return (square.weight().isOne() ? "" : square.weight() + "*") + factor + "'*" + factor;
    }

    private String call(Builtin function, Stream<String> arguments) {
        return arguments.collect(Collectors.joining(", ", function.spelling(scope) + "(", ")"));
    }

    /** The item {@code witness(...)}, if the goal has unknowns. */
    public Optional<String> witness() {
        return argument.witnesses().isEmpty()
                ? Optional.empty()
                : Optional.of(call(
                        Builtin.WITNESS,
                        argument.witnesses().stream()
                                .map(value ->
                                        value.print(entry -> entry.polynomial().toString()))));
    }

    /** The claims that go above the claim, and all that goes after its {@code using}. */
    public Blocks.Written written(ProofWriter plain, Cancellation cancellation) {
        ProofWriter writer = plain.in(setting.algebra());
        StringBuilder claims = new StringBuilder();
        for (Line line : lemmas) {
            Operator zero = line.fact.zero();
            String equation = zero.polynomial().isConstant()
                    ? text(zero) + " = 0"
                    : writer.equation(zero.polynomial(), cancellation);
            claims.append(writer.lemma(line.label, equation, using(line, writer, cancellation)));
        }
        return new Blocks.Written(
                claims.toString(),
                Stream.concat(witness().stream(), conclusions.stream().map(line -> using(line, writer, cancellation)))
                        .collect(Collectors.joining(", ")),
                Stream.concat(lemmas.stream(), conclusions.stream())
                        .flatMap(line -> line.certificates.stream())
                        .mapToLong(ModuleElement::size)
                        .sum());
    }
}
