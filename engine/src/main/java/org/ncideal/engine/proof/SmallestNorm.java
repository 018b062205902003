package org.ncideal.engine.proof;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ncideal.engine.algebra.Elimination;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Confined;
import org.ncideal.engine.scalars.Divisors;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Rational;
import org.ncideal.engine.scalars.Scalar;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * Over QQ, the certificate whose coefficients have the least l1 norm, which tends to have few terms. The linear program
 * runs in floating point and only chooses the terms; their coefficients are then solved for exactly.
 */
final class SmallestNorm {
    private static final double NEGLIGIBLE = 1e-9;

    static {
        // Otherwise ojAlgo prints a notice to standard output on hardware that it has no profile for.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    private SmallestNorm() {}

    static Optional<ModuleElement> among(
            Map<ModuleTerm, Polynomial> multiples, Polynomial claim, Cancellation cancellation) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Map<Word, Expression> equations = new HashMap<>();
        Function<Word, Expression> equation = word ->
                equations.computeIfAbsent(word, w -> model.addExpression().level(0));
        for (Polynomial multiple : multiples.values()) {
            cancellation.poll();
            Variable positive = model.addVariable().lower(0).weight(1);
            Variable negative = model.addVariable().lower(0).weight(1);
            for (int i = 0; i < multiple.size(); i++) {
                BigDecimal value = decimal(multiple.coefficient(i));
                equation.apply(multiple.word(i)).set(positive, value).set(negative, value.negate());
            }
        }
        for (int i = 0; i < claim.size(); i++) {
            equation.apply(claim.word(i)).level(decimal(claim.coefficient(i)));
        }
        Optional<Optimisation.Result> solution =
                minimise(model, cancellation).filter(result -> result.getState().isFeasible());
        if (solution.isEmpty()) {
            return Optional.empty();
        }
        Elimination<ModuleTerm> elimination =
                new Elimination<>(new Divisors(claim.algebra().field()));
        int column = 0;
        for (Map.Entry<ModuleTerm, Polynomial> multiple : multiples.entrySet()) {
            if (Math.abs(solution.get().doubleValue(column) - solution.get().doubleValue(column + 1)) > NEGLIGIBLE) {
                elimination.add(multiple.getKey(), multiple.getValue(), cancellation);
            }
            column += 2;
        }
        return elimination.combination(claim, cancellation).map(ModuleElement::of);
    }

    private static BigDecimal decimal(Scalar scalar) {
        Rational fraction = Field.QQ.asFraction(scalar).orElseThrow();
        return new BigDecimal(fraction.numerator())
                .divide(new BigDecimal(fraction.denominator()), java.math.MathContext.DECIMAL64);
    }

    /** The solver knows no token, but it heeds the interrupt that it gets when it is left behind. */
    private static Optional<Optimisation.Result> minimise(ExpressionsBasedModel model, Cancellation cancellation) {
        return Confined.call(
                () -> {
                    try {
                        return Optional.of(model.minimise());
                    } catch (RuntimeException beyondDoubles) {
                        // Coefficients beyond the range of doubles make the solver fail; the exact search still
                        // applies.
                        return Optional.empty();
                    }
                },
                cancellation);
    }
}
