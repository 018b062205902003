package org.ncideal.engine.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.proof.Citations;
import org.ncideal.engine.proof.Proof;
import org.ncideal.engine.proof.Theorem;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.statements.Operator;
import org.ncideal.engine.statements.Setting;
import org.ncideal.engine.statements.Type;

/** Ways to make a fact from others. Each goes through the checker. */
public final class Facts {
    private Facts() {}

    /** These and all that they rest on, each once and after its premises. Chains are too long for recursion. */
    public static List<Fact> inOrder(List<Fact> last, Cancellation cancellation) {
        Set<Fact> listed = new LinkedHashSet<>();
        Deque<Fact> stack = new ArrayDeque<>(last);
        while (!stack.isEmpty()) {
            cancellation.poll();
            List<Fact> missing = stack.element().premises().stream()
                    .filter(premise -> !listed.contains(premise))
                    .toList();
            if (missing.isEmpty()) {
                listed.add(stack.pop());
            }
            missing.forEach(stack::push);
        }
        return List.copyOf(listed);
    }

    public static Fact adjoint(Fact fact, Cancellation cancellation) {
        return Fact.certify(fact.setting(), fact.zero().adjoint(), new Reason.Adjoint(), List.of(fact), cancellation);
    }

    /** Empty unless the certificate expands to the map. The function gives what it cites. */
    public static Optional<Fact> sum(
            Setting setting,
            Operator zero,
            ModuleElement certificate,
            IntFunction<Fact> cited,
            Cancellation cancellation) {
        List<Integer> indexes = List.copyOf(certificate.indexes());
        return Fact.check(
                setting,
                zero,
                new Reason.Sum(certificate.renumbered(index -> Collections.binarySearch(indexes, index))),
                indexes.stream().map(cited::apply).toList(),
                cancellation);
    }

    /** The theorem's ideal has the setting's assumptions as its generators. Empty if its steps mix up spaces. */
    public static Optional<Fact> of(Theorem theorem, Setting setting, Type type, Cancellation cancellation) {
        return of(theorem, setting.assumptions().size(), i -> Fact.assumption(setting, i), setting, type, cancellation);
    }

    /** The same where the function gives the fact that each of so many generators is. */
    static Optional<Fact> of(
            Theorem theorem,
            int assumptions,
            IntFunction<Fact> given,
            Setting setting,
            Type type,
            Cancellation cancellation) {
        List<Proof.Step> steps = Proof.of(theorem, cancellation).steps();
        List<Fact> facts = new ArrayList<>();
        for (Proof.Step step : steps) {
            Polynomial p = step.polynomial().in(setting.algebra());
            Optional<Fact> fact = sum(
                    setting,
                    new Operator(p, p.isConstant() ? type : setting.typeOf(p.leadingWord())),
                    step.certificate(),
                    i -> i < assumptions ? given.apply(i) : facts.get(i - assumptions),
                    cancellation);
            if (fact.isEmpty()) {
                return fact;
            }
            facts.add(fact.get());
        }
        return Optional.of(facts.get(facts.size() - 1));
    }

    /** A fact that is all sums, as a theorem about the ideal of the setting's first assumptions. */
    public static Theorem asTheorem(Fact fact, Ideal ideal, Cancellation cancellation) {
        return asTheorem(fact, ideal, Map.of(), cancellation);
    }

    /** The same where some facts under it are generators too, with these numbers. */
    static Theorem asTheorem(Fact fact, Ideal ideal, Map<Fact, Integer> given, Cancellation cancellation) {
        int generators = ideal.generators().size();
        Map<Fact, Integer> numbers = new HashMap<>(given);
        List<Theorem> theorems = new ArrayList<>();
        for (Fact step : inOrder(List.of(fact), cancellation)) {
            if (numbers.containsKey(step)) {
                continue;
            }
            if (step.reason() instanceof Reason.Sum sum) {
                ModuleElement certificate = sum.certificate()
                        .renumbered(
                                i -> requireNonNull(numbers.get(step.premises().get(i))));
                numbers.put(step, generators + theorems.size());
                theorems.add(Citations.of(ideal, certificate, theorems::get)
                        .check(step.zero().polynomial().in(ideal.algebra()), cancellation)
                        .orElseThrow());
            } else {
                numbers.put(step, ((Reason.Assumed) step.reason()).index());
            }
        }
        return theorems.get(theorems.size() - 1);
    }
}
