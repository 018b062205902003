package org.ncideal.engine.reasoning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.statements.Operator;
import org.ncideal.engine.statements.Type;

/** Maps that do not reduce to 0, but may well be 0 for matrices. The rules of squares are tried on these. */
final class Suspects {
    private final Theory theory;
    private final Evidence evidence;

    /** Each is monic and in normal form. */
    private final Set<Operator> found = new LinkedHashSet<>();

    Suspects(Theory theory, Evidence evidence) {
        this.theory = theory;
        this.evidence = evidence;
    }

    /** In the order in which they were added. */
    List<Operator> all() {
        return List.copyOf(found);
    }

    private void add(Operator operator, Cancellation cancellation) {
        for (Operator one : List.of(operator, operator.adjoint())) {
            Operator form = theory.normalForm(one, cancellation);
            if (!form.isZero()) {
                found.add(form.with(form.polynomial().monic(cancellation)));
            }
        }
    }

    /** What is to be proved. */
    void addTargets(List<Operator> targets, Cancellation cancellation) {
        targets.forEach(target -> add(target, cancellation));
    }

    /** Its multiples and squares are 0 too if a target is, and are easier to prove. */
    void addMultiples(List<Operator> targets, BitSet letters, Cancellation cancellation) {
        for (Operator target : targets) {
            for (Operator side : List.of(target, target.adjoint())) {
                for (int letter : letters.stream().toArray()) {
                    Operator factor = theory.setting.letter(letter);
                    if (factor.type().columns() == side.type().rows()) {
                        add(factor.times(side, cancellation), cancellation);
                    }
                }
                add(side.square(cancellation), cancellation);
            }
        }
    }

    /** The combinations of the words that the models cannot tell from 0. Without any model, that is each word. */
    void addRelations(List<Operator> words, Cancellation cancellation) {
        List<Operator> relations = new ArrayList<>(evidence.relationsAmong(words, cancellation));
        relations.sort(Comparator.comparingInt(relation -> relation.polynomial().degree()));
        relations.forEach(relation -> add(relation, cancellation));
    }

    /** If {@code a*p} is 0, then p may be. */
    void addCancellations(Cancellation cancellation) {
        for (Operator rule : theory.rules()) {
            Polynomial rest = rule.polynomial();
            Type type = rule.type();
            while (!rest.word(rest.size() - 1).isEmpty()) {
                cancellation.poll();
                int first = rest.leadingWord().letter(0);
                if (!rest.words().stream().allMatch(word -> word.letter(0) == first)) {
                    break;
                }
                rest = rest.map(theory.algebra, word -> word.from(1));
                type = new Type(theory.setting.types().get(first).columns(), type.columns());
                if (!evidence.mayVanish(new Operator(rest, type), cancellation)) {
                    break;
                }
                add(new Operator(rest, type), cancellation);
            }
        }
    }
}
