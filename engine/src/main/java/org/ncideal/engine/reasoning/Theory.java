package org.ncideal.engine.reasoning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.basis.Buchberger;
import org.ncideal.engine.rewriting.Ledger;
import org.ncideal.engine.rewriting.Lemma;
import org.ncideal.engine.rewriting.Reducer;
import org.ncideal.engine.rewriting.RuleSet;
import org.ncideal.engine.rewriting.Steps;
import org.ncideal.engine.rules.Fact;
import org.ncideal.engine.rules.Facts;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Divisors;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.engine.statements.Operator;
import org.ncideal.engine.statements.Setting;
import org.ncideal.engine.statements.Type;

/**
 * What is known to be 0 in a setting, as rewriting rules that are being completed. Facts can be added on the way.
 *
 * <p>Overlaps of words that compose do so too, so the completion keeps to the spaces by itself, except when it reaches a
 * constant. That says that one space is zero, and not that all are. The completion then begins again without that space.
 */
final class Theory {
    /** A fact, as the start of the ledger's chains. */
    private record Known(Fact fact) implements Lemma {
        @Override
        public Polynomial polynomial(Cancellation cancellation) {
            return fact.zero().polynomial();
        }

        @Override
        public List<Use> uses(Cancellation cancellation) {
            return List.of();
        }

        @Override
        public List<Lemma> premises() {
            return List.of();
        }
    }

    final Setting setting;
    final Algebra algebra;

    private final int bound;
    private final Map<Operator, Fact> axioms = new LinkedHashMap<>();
    private final IdentityHashMap<Lemma, Fact> checked = new IdentityHashMap<>();

    /** For each space that is zero, that its identity is. */
    private final Map<Integer, Fact> zeroSpaces = new TreeMap<>();

    private Ledger ledger;
    private Buchberger completion;
    private Reducer reducer;
    private boolean stale = true;
    private boolean complete;

    /** Ambiguities above the bound are skipped. */
    Theory(Setting setting, IntPredicate assumed, int bound) {
        this.setting = setting;
        this.algebra = setting.algebra();
        this.bound = bound;
        IntStream.range(0, setting.assumptions().size())
                .filter(assumed)
                .mapToObj(index -> Fact.assumption(setting, index))
                .forEach(fact -> axioms.putIfAbsent(fact.zero(), fact));
        this.ledger = Ledger.NONE;
        this.completion = new Buchberger(algebra, true, new Divisors(algebra.field()), ledger);
        this.reducer = new Reducer(algebra);
    }

    /** It counts from the next {@link #advance} on, and so does its adjoint. */
    void learn(Fact fact, Cancellation cancellation) {
        for (Fact one : List.of(fact, Facts.adjoint(fact, cancellation))) {
            if (axioms.putIfAbsent(one.zero(), one) == null) {
                complete = false;
                stale |= one.zero().polynomial().isConstant();
                enter(one);
            }
        }
    }

    /** How many facts it was given. */
    int axioms() {
        return axioms.size();
    }

    private void enter(Fact fact) {
        Polynomial polynomial = fact.zero().polynomial();
        if (!polynomial.isConstant() && zeroSpaceOf(fact.zero().type()) == null) {
            ledger.note(polynomial, new Known(fact));
            completion.add(polynomial);
        }
    }

    private @Nullable Fact zeroSpaceOf(Type type) {
        return zeroSpaces.getOrDefault(type.rows(), zeroSpaces.get(type.columns()));
    }

    /** Goes on with the completion for about this many polls. */
    void advance(long steps, Cancellation cancellation) {
        restartIfStale(cancellation);
        cancellation.spend(steps, token -> {
            while (!complete && !hasConstant()) {
                complete = !completion.step(bound, token);
            }
        });
        if (hasConstant()) {
            Fact one = factOf(ledger.lemma(algebra.one()), cancellation);
            axioms.put(one.zero(), one);
            stale = true;
            restartIfStale(cancellation);
        }
    }

    private boolean hasConstant() {
        RuleSet rules = completion.rules();
        return rules.size() > 0 && rules.get(rules.size() - 1).isConstant();
    }

    private void restartIfStale(Cancellation cancellation) {
        if (!stale) {
            return;
        }
        for (Fact fact : axioms.values()) {
            Polynomial p = fact.zero().polynomial();
            for (int space = 0; space < setting.spaces().size() && p.isConstant() && !p.isZero(); space++) {
                if (fact.zero().type().rows() == space || !fact.zero().type().isDefinite()) {
                    Lemma.Use use = Lemma.Use.of(p.leadingCoefficient().inverse(cancellation), new Known(fact));
                    zeroSpaces.putIfAbsent(space, sum(setting.identity(space), List.of(use), cancellation));
                }
            }
        }
        ledger = Ledger.of(new Ideal(algebra, List.of()));
        completion = new Buchberger(algebra, true, new Divisors(algebra.field()), ledger);
        reducer = new Reducer(algebra);
        for (int letter = 0; letter < algebra.letters(); letter++) {
            Operator map = setting.letter(letter);
            if (zeroSpaceOf(map.type()) != null) {
                ledger.note(map.polynomial(), new Known(prove(map, cancellation).orElseThrow()));
                completion.add(map.polynomial());
            }
        }
        axioms.values().forEach(this::enter);
        complete = false;
        stale = false;
    }

    /** Whether no ambiguity within the bound is left. */
    boolean isComplete() {
        return complete;
    }

    /** Each is monic, and is no constant. */
    List<Operator> rules() {
        return completion.rules().current().stream()
                .map(rule -> new Operator(rule, setting.typeOf(rule.leadingWord())))
                .toList();
    }

    /** A rule, times a scalar and a word. */
    Lemma.Use multiple(Scalar coefficient, Polynomial rule, Word right) {
        return new Lemma.Use(coefficient, Word.EMPTY, ledger.lemma(rule), right);
    }

    /** It is linear, as long as the completion stands still. */
    Operator normalForm(Operator operator, Cancellation cancellation) {
        return operator.with(
                zeroSpaceOf(operator.type()) == null
                        ? reducer.reduce(operator.polynomial(), completion.rules(), Reducer.Trace.NONE, cancellation)
                        : algebra.zero());
    }

    /** The multiples that add up to the map minus its normal form. */
    List<Lemma.Use> reduction(Operator operator, Cancellation cancellation) {
        Fact zeroSpace = zeroSpaceOf(operator.type());
        Polynomial p = operator.polynomial();
        if (zeroSpace != null) {
            boolean onTheLeft =
                    zeroSpace.zero().type().rows() == operator.type().rows();
            return IntStream.range(0, p.size())
                    .mapToObj(i -> new Lemma.Use(
                            p.coefficient(i),
                            onTheLeft ? Word.EMPTY : p.word(i),
                            new Known(zeroSpace),
                            onTheLeft ? p.word(i) : Word.EMPTY))
                    .toList();
        }
        Steps steps = new Steps();
        reducer.reduce(p, completion.rules(), steps, cancellation);
        return Lemma.Use.times(algebra.field().of(-1), ledger.uses(steps), cancellation);
    }

    /** Empty unless the map reduces to 0. */
    Optional<Fact> prove(Operator operator, Cancellation cancellation) {
        return normalForm(operator, cancellation).isZero()
                ? Optional.of(sum(operator, reduction(operator, cancellation), cancellation))
                : Optional.empty();
    }

    /** The multiples add up to the map. */
    Fact sum(Operator operator, List<Lemma.Use> uses, Cancellation cancellation) {
        Map<Fact, Integer> numbers = new LinkedHashMap<>();
        ModuleElement.Sum certificate = new ModuleElement.Sum();
        for (Lemma.Use use : uses) {
            int number = numbers.computeIfAbsent(factOf(use.lemma(), cancellation), first -> numbers.size());
            certificate.add(ModuleTerm.of(use.left(), number, use.right()), use.coefficient());
        }
        return Facts.sum(setting, operator, certificate.element(), List.copyOf(numbers.keySet())::get, cancellation)
                .orElseThrow(() -> new IllegalStateException("the checker rejected a certificate"));
    }

    private Fact factOf(Lemma lemma, Cancellation cancellation) {
        if (lemma instanceof Known known) {
            return known.fact;
        }
        Deque<Lemma> stack = new ArrayDeque<>(List.of(lemma));
        while (!checked.containsKey(lemma)) {
            cancellation.poll();
            Lemma top = stack.element();
            int before = stack.size();
            top.premises().stream()
                    .filter(premise -> !(premise instanceof Known) && !checked.containsKey(premise))
                    .forEach(stack::push);
            if (stack.size() == before && !checked.containsKey(stack.pop())) {
                List<Lemma.Use> uses = top.uses(cancellation);
                checked.put(
                        top,
                        sum(
                                new Operator(top.polynomial(cancellation), typeOf(uses.get(0), cancellation)),
                                uses,
                                cancellation));
            }
        }
        return requireNonNull(checked.get(lemma));
    }

    private Type typeOf(Lemma.Use use, Cancellation cancellation) {
        Type inner = factOf(use.lemma(), cancellation).zero().type();
        return new Type(
                (use.left().isEmpty() ? inner : setting.typeOf(use.left())).rows(),
                (use.right().isEmpty() ? inner : setting.typeOf(use.right())).columns());
    }

    /** The shortest irreducible words in these letters, the identities first. Each comes after what is left without its first letter. */
    List<Operator> normalWords(BitSet letters, int most, Cancellation cancellation) {
        List<Operator> words = new ArrayList<>();
        IntStream.range(0, setting.spaces().size())
                .filter(space -> !zeroSpaces.containsKey(space))
                .forEach(space -> words.add(setting.identity(space)));
        for (int from = 0, to = words.size(); from < to; from = to, to = words.size()) {
            for (int letter : letters.stream().toArray()) {
                Operator first = setting.letter(letter);
                for (int i = from; i < to && words.size() < most; i++) {
                    cancellation.poll();
                    if (first.type().columns() == words.get(i).type().rows()) {
                        Operator word = first.times(words.get(i), cancellation);
                        if (!completion
                                .rules()
                                .index()
                                .occursIn(word.polynomial().leadingWord())) {
                            words.add(word);
                        }
                    }
                }
            }
        }
        return words;
    }
}
