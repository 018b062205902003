package org.ncideal.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.AdjointClosure;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Markers;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;

/**
 * An ideal and the questions about it. It is filled in while the file is read, and never changes afterwards.
 *
 * <p>A question with hypotheses or inverses of its own is about a larger ideal, perhaps in more letters. That is a
 * <em>local</em> section, which shares the labels and claims of the written one, its {@link #root}.
 */
public final class Section {
    private final Statement statement;
    private final @Nullable Symbol name;
    private final @Nullable Section root;
    private final List<Generator> generators = new ArrayList<>();
    private final Map<Hidden, Assumption> assumptions = new LinkedHashMap<>();
    private final Map<String, Symbol> labels = new LinkedHashMap<>();
    private final List<Question> questions = new ArrayList<>();
    private final List<Citable> claims = new ArrayList<>();
    private final LocalSections locals = new LocalSections(this);
    /** Null for a two-sided ideal. */
    final Markers.@Nullable Side side;

    private final int inherited;
    private boolean doubtful;
    private @Nullable Alphabet alphabet;
    private @Nullable Numbering numbering;

    /** Few sections need it, so it is made on first use. */
    private @Nullable Posing posing;

    private Supplier<List<Block>> factors = List::of;

    Section(Header header, Statement statement, @Nullable Symbol name, @Nullable Section parent) {
        this.statement = statement;
        this.side = statement
                .side()
                .map(word -> word.equals("left") ? Markers.Side.LEFT : Markers.Side.RIGHT)
                .orElse(null);
        this.name = name;
        this.root = null;
        this.doubtful = header.doubtful();
        if (parent != null) {
            generators.addAll(parent.generators);
            assumptions.putAll(parent.assumptions);
            parent.labels.values().stream()
                    .filter(s -> s.kind() != Symbol.Kind.CLAIM && s.kind() != Symbol.Kind.CLAIMS)
                    .forEach(this::addLabel);
            doubtful |= parent.doubtful;
        }
        this.inherited = generators.size();
    }

    Section(Section root, List<Generator> hypotheses, List<Assumption> more, Scope scope, Cancellation cancellation) {
        this.statement = root.statement;
        this.side = root.side;
        this.name = root.name;
        this.root = root;
        generators.addAll(root.generators);
        generators.addAll(hypotheses);
        assumptions.putAll(root.assumptions);
        assume(more);
        this.inherited = generators.size();
        close(scope, cancellation);
    }

    void add(Generator generator) {
        generators.add(generator);
        doubtful |= generator.broken();
    }

    void assume(List<Assumption> more) {
        more.forEach(assumption -> assumptions.putIfAbsent(assumption.hidden(), assumption));
    }

    void addLabel(Symbol label) {
        labels.put(label.name(), label);
    }

    void add(Question question) {
        questions.add(question);
    }

    /** Makes it citable, at the index that is the number of {@link #claims} so far. */
    public void addClaim(Citable claim) {
        root().claims.add(claim);
    }

    void doubt() {
        doubtful = true;
    }

    /** Ends the list of generators. */
    void close(Scope scope, Cancellation cancellation) {
        factors = scope.symbols()::factors;
        Alphabet plain = new Alphabet(scope, List.copyOf(assumptions.values()));
        alphabet = side == null ? plain : new Alphabet(plain, side);
        numbering = new Numbering(generators, alphabet, cancellation);
    }

    /** This ideal with more generators and letters. Questions that assume the same get one section, and so share their work. */
    Section assuming(
            List<Condition> hypotheses,
            List<Assumption> written,
            Scope scope,
            Allowance allowance,
            Cancellation cancellation) {
        return hypotheses.isEmpty() && written.isEmpty()
                ? this
                : locals.assuming(hypotheses, written, scope, allowance, cancellation);
    }

    Collection<Section> locals() {
        return locals.all();
    }

    /** Its numbered generators and its letters, as a measure of what a local section costs. */
    long size() {
        return header().algebra().letters() + numbering().terms;
    }

    /** The error for a statement that something exists, under a one-sided ideal. */
    public static Invalid noWitnesses(Span span) {
        return new Invalid(
                Code.MISPLACED,
                span,
                "That something exists is a statement about the algebra. Put it under the two-sided ideal.");
    }

    /** Throws if the statement, which asks about an algebra, stands under a one-sided ideal. */
    public void requireAlgebra(Statement question) {
        if (side != null) {
            throw new Invalid(
                    Code.MISPLACED,
                    question.keywordSpan(),
                    "`" + question.keyword()
                            + "` is about an algebra, not a module. Put it under the two-sided ideal.");
        }
    }

    /** Whether the generator or claim that a certificate cites by this index is an element of the module. */
    boolean isOneSided(int index) {
        Markers markers = header().algebra().markers();
        return markers != null && markers.marks(cited(index));
    }

    /** The written ideal: this one, unless it is local. */
    public Section root() {
        return root == null ? this : root;
    }

    /** Its algebra and maps include the hidden letters. */
    public Header header() {
        return alphabet().header;
    }

    Alphabet alphabet() {
        return requireNonNull(alphabet);
    }

    private Numbering numbering() {
        return requireNonNull(numbering);
    }

    /** Above the first ideal, the questions are about the zero ideal, whose statement is empty. */
    public Statement statement() {
        return statement;
    }

    public boolean isWritten() {
        return !statement.head().text().isEmpty() || statement.block() != null;
    }

    public Optional<Symbol> name() {
        return Optional.ofNullable(name);
    }

    /** Those that have a number {@code @N}: of an extended ideal first, and hypotheses last. */
    public List<Generator> generators() {
        return Collections.unmodifiableList(generators);
    }

    /** How a generator of the {@link #ideal} is written. An added adjoint or the relation of an inverse is not. */
    public Optional<Equality> equalityOf(int generator) {
        return Optional.ofNullable(
                generator < generators.size() ? generators.get(generator).equality() : null);
    }

    /** How many generators come from the ideal that this one extends. */
    public int inherited() {
        return inherited;
    }

    /** How many generators of the {@link #ideal} are no added adjoints: the numbered ones, then the relations of hidden letters. */
    public int stated() {
        return numbering().stated();
    }

    public List<Polynomial> hypotheses() {
        return ideal().generators().subList(root().generators.size(), generators.size());
    }

    /** The names that its hypotheses bring in after {@code exists}. */
    public List<String> namedInHypotheses() {
        return assumptions.keySet().stream()
                .filter(hidden -> hidden.kind == Witness.NAMED)
                .map(hidden -> hidden.name)
                .toList();
    }

    boolean assumes(Hidden hidden) {
        return assumptions.containsKey(hidden);
    }

    List<Assumption> assumptions() {
        return alphabet().assumptions;
    }

    /** Those that the written ideal lacks. */
    List<Assumption> ownAssumptions() {
        return assumptions().subList(root().assumptions.size(), assumptions.size());
    }

    /** The inverses and other witnesses that every answer about it rests on. */
    public List<Assumed> assumed() {
        return alphabet().assumed.isEmpty()
                ? List.of()
                : alphabet().assumed.entrySet().stream()
                        .map(one -> new Assumed(
                                one.getValue().name(), one.getValue().relation(), isNews(one.getKey())))
                        .toList();
    }

    /** A matrix always has a Moore-Penrose inverse, and a hypothesis about matrices is in view in its usual words. */
    private boolean isNews(Hidden hidden) {
        return !root().assumes(hidden)
                && !(header().matrices()
                        && (hidden.kind == Witness.PSEUDO_INVERSE
                                || generators.stream()
                                        .anyMatch(generator -> generator
                                                .draft()
                                                .equals(hidden.relations.get(0).polynomial()))));
    }

    /** The same as a statement about linear maps. */
    public synchronized Posing posing() {
        if (posing == null) {
            posing = new Posing(this, factors.get());
        }
        return posing;
    }

    public AdjointClosure closure() {
        return numbering().closure;
    }

    public Ideal ideal() {
        return closure().ideal();
    }

    /** Whether an error hides part of the ideal. What lies in the rest still lies in it, but nothing can be refuted. */
    public boolean isDoubtful() {
        return root().doubtful;
    }

    public List<Question> questions() {
        return Collections.unmodifiableList(questions);
    }

    /** One for each equation that is claimed under the written ideal. */
    public List<Citable> claims() {
        return Collections.unmodifiableList(root().claims);
    }

    /** The indexes of the generators that an entry stands for. */
    public List<Integer> generatorsOf(Piece entry) {
        return IntStream.range(inherited, generators.size())
                .filter(i -> generators.get(i).piece().start() == entry.start())
                .boxed()
                .toList();
    }

    /** The label, if it is declared before the offset. */
    public @Nullable Symbol label(String text, int offset) {
        Symbol label = root().labels.get(text);
        return label != null && label.declaration().end() <= offset ? label : null;
    }

    public Stream<Symbol> labels(int offset) {
        return root().labels.values().stream()
                .filter(label -> label.declaration().end() <= offset);
    }

    ModuleElement unit(int index) {
        return ModuleElement.of(header().algebra().field().one(), ModuleTerm.unit(index));
    }

    /** The polynomial as a multiple of one generator, if it is one. */
    public Optional<ModuleElement> find(Polynomial polynomial, Cancellation cancellation) {
        return numbering().find(polynomial, cancellation);
    }

    /** Where each letter of the other section stands in this one, which assumes all that the other does. */
    public IntUnaryOperator lettersOf(Section other) {
        return letter -> alphabet().from(other.alphabet(), letter);
    }

    public Polynomial carry(Polynomial polynomial, Section from) {
        return from == this ? polynomial : polynomial.map(header().algebra(), word -> word.map(lettersOf(from)));
    }

    /** Whether a claim about the other can be cited here. */
    public boolean includes(Section other, Cancellation cancellation) {
        return other == this
                || (other.assumptions.keySet().stream().allMatch(this::assumes) && implies(other, cancellation));
    }

    /** Whether each hypothesis of the other is a generator here. This one has all its letters. */
    boolean implies(Section other, Cancellation cancellation) {
        return other == this
                || other.hypotheses().stream()
                        .allMatch(hypothesis ->
                                find(carry(hypothesis, other), cancellation).isPresent());
    }

    /** In a certificate, claims are numbered after the generators, each followed by its adjoint. */
    int indexOfClaim(int claim) {
        return ideal().generators().size() + 2 * claim;
    }

    public Citable claimAt(int index) {
        return claims().get((index - ideal().generators().size()) / 2);
    }

    public boolean isAdjointClaim(int index) {
        return (index - ideal().generators().size()) % 2 == 1;
    }

    ModuleElement adjoint(ModuleElement element) {
        return closure().adjoint(element, index -> isAdjointClaim(index) ? index - 1 : index + 1);
    }

    /** The polynomial of a generator or claim that a certificate cites. */
    public Polynomial cited(int index) {
        if (index < ideal().generators().size()) {
            return ideal().generators().get(index);
        }
        Polynomial claim = carry(
                requireNonNull(claimAt(index).polynomial()), claimAt(index).section());
        return isAdjointClaim(index) ? claim.adjoint() : claim;
    }

    public boolean citesClaims(ModuleElement element) {
        return !element.isZero()
                && element.indexes().last() >= ideal().generators().size();
    }

    public @Nullable Arrow arrowOf(int generator) {
        return header().isTyped() ? numbering().arrowOf(generator) : null;
    }

    public ModuleOrder order() {
        return new ModuleOrder(header().signatures(), header().algebra(), ideal().generators());
    }

    /** {@code @3}, {@code @3'} or {@code inv(A + B).1}. */
    public String numberOf(int generator) {
        return numbering().nameOf(generator, false);
    }

    /** The label where there is one, else the number. */
    public String nameOf(int generator) {
        return numbering().nameOf(generator, true);
    }
}
