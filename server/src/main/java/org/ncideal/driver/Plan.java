package org.ncideal.driver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.model.Question;
import org.ncideal.model.Section;

/**
 * What a front end wants to know about one ideal. This is all that the editor and the commands differ in.
 *
 * @param questions those to decide
 * @param products how far to compute each, although no question needs it; those that are missing are not wanted
 * @param live whether someone watches, so that each degree's result is read out as it comes
 * @param checkBlocks whether to check the blocks whose verdict is not known from an earlier version
 * @param idleMillis how long a run may go on that no question needs
 * @param refiningMillis how long the proofs may be shortened, all together
 */
public record Plan(
        Budget budget,
        List<Question> questions,
        Map<Product, Reach> products,
        boolean live,
        boolean checkBlocks,
        long idleMillis,
        long refiningMillis) {
    public Plan(
            Budget budget, List<Question> questions, Map<Product, Reach> products, boolean live, boolean checkBlocks) {
        this(budget, questions, products, live, checkBlocks, IdleLimits.MILLIS, live ? IdleLimits.REFINING_MILLIS : 0);
    }
    /** What can be computed about an ideal as a whole. */
    public enum Product {
        BASIS,
        /** The basis, but no further than the ambiguities between the generators reach. */
        FIRST_BASIS,
        SIGNATURES,
        QUOTIENT,
        /** Whether the ideal contains 1. This is also looked into whenever there is a question. */
        CONSISTENCY,
        /** Which generators follow from the others. */
        REDUNDANCY
    }

    /** All that the editor shows. Bases are often infinite, so they stay small unless the user has asked for more. */
    public static Plan editing(Section section, Budget budget, boolean saved, boolean continued) {
        Reach further = continued ? Reach.FULL : Reach.IDLE;
        Reach bases = section.header().degree() == Ideal.UNBOUNDED ? further : Reach.FULL;
        Map<Product, Reach> products = Map.of(
                Product.BASIS, bases,
                Product.SIGNATURES, bases,
                Product.QUOTIENT, further,
                Product.CONSISTENCY, Reach.IDLE,
                Product.REDUNDANCY, Reach.IDLE);
        return new Plan(budget, section.questions(), products, true, saved);
    }

    /** The answers to these questions, and all the diagnostics that a save in the editor gives about the ideal. */
    public static Plan checking(List<Question> questions, Budget budget) {
        return new Plan(
                budget,
                questions,
                Map.of(Product.CONSISTENCY, Reach.IDLE, Product.REDUNDANCY, Reach.IDLE),
                false,
                true);
    }

    /** The answers to these questions, with their conditions. */
    public static Plan answering(List<Question> questions, Budget budget) {
        return new Plan(budget, questions, Map.of(Product.CONSISTENCY, Reach.IDLE), false, true);
    }

    /** The same with short proofs. Someone waits for those, so they get less time than in the editor. */
    public static Plan proving(List<Question> questions, Budget budget) {
        return answering(questions, budget).refiningFor(IdleLimits.REFINING_MILLIS / 2);
    }

    public Plan refiningFor(long millis) {
        return new Plan(budget, questions, products, live, checkBlocks, idleMillis, millis);
    }

    /** One product, as far as the budget allows. */
    public static Plan computing(Product product, Budget budget) {
        return new Plan(budget, List.of(), Map.of(product, Reach.FULL), false, false);
    }

    /** For an ideal that a question makes by its own assumptions. The editor shows normal forms there too. */
    Plan local() {
        Map<Product, Reach> wanted = live
                ? Map.of(Product.CONSISTENCY, Reach.IDLE, Product.FIRST_BASIS, Reach.IDLE)
                : Map.of(Product.CONSISTENCY, Reach.IDLE);
        long ideals = questions.stream()
                .filter(Composite.class::isInstance)
                .flatMap(question -> ((Composite) question).parts().stream())
                .map(Composite.Part::section)
                .filter(section -> section != section.root())
                .distinct()
                .count();
        return new Plan(
                budget, List.of(), wanted, live, checkBlocks, IdleLimits.millisForEachOf(ideals), refiningMillis);
    }

    Optional<Reach> reach(Product product) {
        return Optional.ofNullable(products.get(product));
    }
}
