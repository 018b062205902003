package org.ncideal.driver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.signature.SignatureBasis;
import org.ncideal.model.Header;
import org.ncideal.model.Question;
import org.ncideal.model.Section;
import org.ncideal.model.Worksheet;

/** The work on one ideal in one version of a file. It turns a {@link Plan} and its questions into demands on runs. */
final class IdealAnalysis {
    final Section section;
    final Plan plan;
    final Computations cache;
    final Tasks tasks;
    final Computation computation;
    final SettledAnswers memory;
    final Feed<Basis> basis;
    final ProofSearch proofs;
    final Consistency consistency;
    final OtherOrders anyOrder;
    final ArgumentSearch arguments;
    final Counterexamples counterexamples;
    final Refinements refinements;

    private final Worksheet worksheet;

    /** The same ideal under the degree order. Without elimination blocks, these are the two above. */
    final Computation graded;

    private final Feed<Basis> gradedBasis;
    private final SharedRun<SignatureBasis> signatureRun;
    private final CofactorSearch cofactors;
    private final Counting counting;
    private final List<Inquiry<?>> inquiries = new ArrayList<>();
    /** For each of the plan's questions, how it stands at the moment. */
    private final List<Supplier<Standing<?>>> standings = new ArrayList<>();

    private final Map<Section, IdealAnalysis> locals = new LinkedHashMap<>();

    /** Shared with the local ideals, as the tasks are, since a certificate may cite a claim of any of them. */
    private final IdentityHashMap<Question, Inquiry<?>> byQuestion;

    private volatile Map<Integer, ModuleElement> redundant = Map.of();

    IdealAnalysis(Worksheet worksheet, Section section, Plan plan, Computations cache, Tasks tasks) {
        this(
                worksheet,
                section,
                plan,
                cache,
                tasks,
                new Refinements(tasks, plan.refiningMillis()),
                new IdentityHashMap<>());
        Plan localPlan = plan.local();
        for (Question question : plan.questions()) {
            standings.add(
                    question instanceof Composite composite
                            ? askParts(composite, localPlan)
                            : ask((Decidable<?>) question)::standing);
        }
    }

    private IdealAnalysis(
            Worksheet worksheet,
            Section section,
            Plan plan,
            Computations cache,
            Tasks tasks,
            Refinements refinements,
            IdentityHashMap<Question, Inquiry<?>> byQuestion) {
        Header header = section.header();
        this.byQuestion = byQuestion;
        this.worksheet = worksheet;
        this.section = section;
        this.plan = plan;
        this.cache = cache;
        this.tasks = tasks;
        this.refinements = refinements;
        this.computation = cache.get(section.ideal(), header.bound());
        this.graded = header.algebra().order().isGraded()
                ? computation
                : cache.get(section.ideal().graded(), header.bound());
        this.memory = computation.memoryFor(section, cache.version());
        this.basis = new Feed<>(computation.basis, IdleLimits::allowsMore, plan.idleMillis(), tasks, plan.live());
        this.gradedBasis = graded == computation
                ? basis
                : new Feed<>(graded.basis, IdleLimits::allowsMore, plan.idleMillis(), tasks, false);
        this.signatureRun = computation.signatures(header.signatures());
        this.cofactors = new CofactorSearch(section, computation, plan.budget(), tasks);
        this.proofs = new ProofSearch(computation, tasks);
        this.arguments = new ArgumentSearch(section, tasks);
        this.counterexamples = new Counterexamples(section, tasks, () -> {
            Milestone<Basis> latest = computation.basis.latest();
            return !plan.live() && (latest == null || !latest.finished());
        });
        this.counting = new Counting(computation, graded, plan, tasks);
        this.consistency = new Consistency(section, computation, tasks);
        this.anyOrder = new OtherOrders(computation, basis, proofs, consistency, tasks);
    }

    private Inquiry<?> ask(Decidable<?> question) {
        Inquiry<?> inquiry = new Inquiry<>(question, this);
        inquiries.add(inquiry);
        byQuestion.put(question, inquiry);
        return inquiry;
    }

    private Supplier<Standing<?>> askParts(Composite composite, Plan localPlan) {
        List<Inquiry<?>> parts = composite.parts().stream()
                .<Inquiry<?>>map(part -> about(part.section(), localPlan).ask(part.question()))
                .toList();

        for (Inquiry<?> part : parts) {
            part.whenSettled(() -> {
                if (composite.isDecidedBy(part.standing())) {
                    parts.forEach(Inquiry::windDown);
                }
            });
        }
        return () -> new Standing<>(
                composite, parts.stream().<Standing<?>>map(Inquiry::standing).toList());
    }

    private IdealAnalysis about(Section other, Plan localPlan) {
        return other == section
                ? this
                : locals.computeIfAbsent(
                        other,
                        local -> new IdealAnalysis(worksheet, local, localPlan, cache, tasks, refinements, byQuestion));
    }

    void start() {
        demand();
        locals.values().forEach(IdealAnalysis::demand);
        tasks.started(computation::dropCaches);
    }

    private void demand() {
        // A header with an error may not describe the algebra that was meant, so no answer would have grounds.
        boolean sound = !section.header().doubtful();
        if (sound) {
            plan.reach(Plan.Product.CONSISTENCY).ifPresent(reach -> consistency.demand(gradedBasis, basis));
            if (section.header().matrices()
                    && plan.reach(Plan.Product.CONSISTENCY).isPresent()) {
                consistency.demandMatrices(memory, plan.idleMillis());
            }
            inquiries.forEach(Inquiry::start);
        }
        plan.reach(Plan.Product.BASIS).ifPresent(reach -> basis.demandLast(reach, this::prepareForHovers));
        plan.reach(Plan.Product.FIRST_BASIS)
                .ifPresent(reach -> basis.demandLast(
                        reach,
                        (result, token) -> prepareForHovers(result, token)
                                && result.extent().degree()
                                        < 2 * section.ideal().degree()));
        plan.reach(Plan.Product.QUOTIENT).ifPresent(reach -> counting.demand(reach, gradedBasis, basis));
        arguments.start();
        proofs.start(arguments::goesFirst);
        // The basis of a written ideal is on show, and other kinds of question wait for it.
        basis.start(() -> section != section.root() && arguments.goesFirst());
        if (gradedBasis != basis) {
            gradedBasis.start(() -> false);
        }
        counterexamples.start();
        plan.reach(Plan.Product.SIGNATURES).ifPresent(reach -> {
            Feed<SignatureBasis> signatures =
                    new Feed<>(signatureRun, IdleLimits::allowsMore, plan.idleMillis(), tasks, plan.live());
            signatures.demandLast(reach, (result, token) -> true);
            signatures.start(plan::live);
        });
        if (sound && plan.reach(Plan.Product.REDUNDANCY).isPresent()) {
            Consumer<Turn> search = turn -> redundant = computation.redundantGenerators(section, turn);
            if (plan.live()) {
                tasks.submitPatient(search);
            } else {
                tasks.submit(search);
            }
        }
    }

    /** Indexing a large basis takes a moment, which a hover must not wait for. */
    private boolean prepareForHovers(Basis result, Cancellation cancellation) {
        if (plan.live()) {
            result.rules(cancellation);
        }
        return true;
    }

    @SuppressWarnings("unchecked") // each inquiry was made from the question that is its key
    <A> Optional<Inquiry<A>> inquiry(Decidable<A> question) {
        return Optional.ofNullable((Inquiry<A>) byQuestion.get(question));
    }

    int degreeReached() {
        int own = Math.max(signatureRun.degree(), Math.max(computation.basis.degree(), graded.basis.degree()))
                - section.header().algebra().markerDegree();
        return locals.values().stream().mapToInt(IdealAnalysis::degreeReached).reduce(own, Math::max);
    }

    Results results() {
        // This is read first: work that ends meanwhile must not be shown as ended without its answers.
        return results(tasks.isRunning());
    }

    private Results results(boolean running) {
        Map<Section, Results> local = new HashMap<>();
        locals.forEach((key, analysis) -> local.put(key, analysis.results(running)));
        Milestone<Basis> plain = computation.basis.latest();
        Milestone<SignatureBasis> signatures = signatureRun.latest();
        return new Results(
                worksheet,
                section,
                plain == null ? null : plain.result(),
                plain != null && plain.finished(),
                signatures == null ? null : signatures.result(),
                signatures != null && signatures.finished(),
                cofactors,
                counting.census(),
                consistency.contradiction(),
                redundant,
                standings.stream().<Standing<?>>map(Supplier::get).toList(),
                local,
                plan.checkBlocks(),
                running,
                tasks.stopped());
    }
}
