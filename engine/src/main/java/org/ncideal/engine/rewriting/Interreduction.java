package org.ncideal.engine.rewriting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Divisors;

/** Reduces polynomials by each other until no word of one contains the leading word of another. */
public final class Interreduction {
    private Interreduction() {}

    /** The polynomials, reduced by each other and by fixed monic rules: monic, ascending, and without those rules. */
    public static List<Polynomial> modulo(
            Algebra algebra,
            List<Polynomial> fixed,
            List<Polynomial> polynomials,
            Divisors divisors,
            Ledger ledger,
            Cancellation cancellation) {
        if (polynomials.isEmpty()) {
            return List.of();
        }
        Comparator<Polynomial> ascending = ascending(algebra, cancellation);
        RuleSet rules = new RuleSet(algebra);
        rules.addAll(fixed, cancellation);
        Reducer reducer = new Reducer(algebra);
        PriorityQueue<Polynomial> pending = new PriorityQueue<>(ascending);
        polynomials.stream().filter(p -> !p.isZero()).forEach(pending::add);
        Word largest = Word.EMPTY;
        boolean inOrder = true;
        while (!pending.isEmpty()) {
            Ledger.Entry entry = ledger.open(pending.element());
            Polynomial remainder = reducer.reduce(pending.remove(), rules, entry, cancellation);
            if (remainder.isZero()) {
                continue;
            }
            divisors.add(remainder.leadingCoefficient());
            Polynomial rule = entry.close(remainder, cancellation);
            if (algebra.order().compare(rule.leadingWord(), largest) >= 0) {
                largest = rule.leadingWord();
            } else {
                inOrder = false;
                Cancellation seldom = cancellation.everyNth(64);
                for (int id = fixed.size(); id < rules.size(); id++) {
                    seldom.poll();
                    if (!rules.isRetired(id)
                            && Subwords.find(
                                            rule.leadingWord(),
                                            rules.get(id).leadingWord(),
                                            0,
                                            algebra.order(),
                                            cancellation)
                                    >= 0) {
                        rules.retire(id);
                        pending.add(rules.get(id));
                    }
                }
            }
            rules.add(rule);
        }
        List<Polynomial> result = new ArrayList<>();
        for (int id = fixed.size(); id < rules.size(); id++) {
            // A tail is smaller than its leading word, so rules that came in ascending order left it reduced.
            if (!rules.isRetired(id) && !inOrder) {
                reduceTail(rules, id, reducer, ledger, cancellation);
            }
            if (!rules.isRetired(id)) {
                result.add(rules.get(id));
            }
        }
        result.sort(ascending);
        return result;
    }

    /** The same, for monic polynomials whose leading words already contain no other's. Only tails can change. */
    public static List<Polynomial> ofMinimal(Algebra algebra, List<Polynomial> minimal, Cancellation cancellation) {
        List<Polynomial> ascending = new ArrayList<>(minimal);
        ascending.sort(ascending(algebra, cancellation));
        RuleSet rules = new RuleSet(algebra);
        rules.addAll(ascending, cancellation);
        Reducer reducer = new Reducer(algebra);
        for (int id = 0; id < rules.size(); id++) {
            cancellation.poll();
            if (rules.get(id).tail().words().stream().anyMatch(rules.index()::occursIn)) {
                reduceTail(rules, id, reducer, Ledger.NONE, cancellation);
            }
        }
        return rules.all();
    }

    /** By leading word. The order polls, so that a long sort can be stopped. */
    public static Comparator<Polynomial> ascending(Algebra algebra, Cancellation cancellation) {
        return cancellation.polling(Comparator.comparing(Polynomial::leadingWord, algebra.order()));
    }

    private static void reduceTail(RuleSet rules, int id, Reducer reducer, Ledger ledger, Cancellation cancellation) {
        Polynomial rule = rules.get(id);
        Ledger.Entry entry = ledger.open(rule);
        Polynomial tail = reducer.reduce(rule.tail(), rules, entry, cancellation);
        rules.replace(id, entry.close(rule.algebra().word(rule.leadingWord()).plus(tail), cancellation));
    }
}
