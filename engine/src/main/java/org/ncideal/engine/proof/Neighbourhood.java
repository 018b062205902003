package org.ncideal.engine.proof;

import java.util.Map;
import java.util.Set;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Denominator;
import org.ncideal.engine.scalars.Field;

/**
 * One search for a shorter certificate, after Hofstadler and Verron, "Short proofs of ideal membership"
 * (arXiv:2302.02832). Two certificates differ by a syzygy, so it collects the multiples around the present one and looks
 * for a sparser combination of them. What it finds is not checked yet.
 *
 * @param columns how many multiples, after pruning, the linear algebra is given
 * @param slack how far above the certificate's degree to look
 */
record Neighbourhood(int columns, int slack) {
    /** Most multiples are pruned, so this many are collected for each column. */
    private static final int COLLECTED = 54;

    /** The shortest that is found, which may be the one given. If that divides by nothing, so does this. */
    ModuleElement shorten(ModuleElement start, Polynomial claim, Multiples multiples, Cancellation cancellation) {
        if (start.size() <= 1) {
            return start;
        }
        int degree = slack
                + start.terms().keySet().stream()
                        .mapToInt(multiples::degree)
                        .max()
                        .orElse(0);
        Field field = claim.algebra().field();
        if (multiples.onlyRewrite(claim)) {
            Set<ModuleTerm> near = multiples
                    .around(start, degree, COLLECTED * columns + 3 * start.size(), cancellation)
                    .keySet();
            return RewritePath.along(multiples, near, claim, cancellation)
                    .map(path -> better(start, path.certificate(multiples, claim, cancellation), field))
                    .orElse(start);
        }
        Map<ModuleTerm, Polynomial> near = collect(start, claim, degree, multiples, cancellation);
        ModuleElement best = start;
        if (field.equals(Field.QQ) && near.size() > start.size() && near.size() <= 2 * columns) {
            best = better(start, SmallestNorm.among(near, claim, cancellation).orElse(start), field);
        }
        return better(best, SyzygyDescent.from(best, near, cancellation), field);
    }

    private Map<ModuleTerm, Polynomial> collect(
            ModuleElement start, Polynomial claim, int degree, Multiples multiples, Cancellation cancellation) {
        Map<ModuleTerm, Polynomial> near = multiples.around(start, degree, 0, cancellation);
        for (int count = 2 * start.size(); count <= COLLECTED * columns; count += count / 2 + 1) {
            Map<ModuleTerm, Polynomial> wider = multiples.around(start, degree, count, cancellation);
            boolean all = wider.size() < count;
            Multiples.prune(wider, claim, cancellation);
            if (wider.size() > Math.max(columns, 2 * start.size())) {
                break;
            }
            near = wider;
            if (all) {
                break;
            }
        }
        return near;
    }

    /** A proof that holds in every ring is not given up for one that does not. */
    private static ModuleElement better(ModuleElement present, ModuleElement other, Field field) {
        return other.size() < present.size() && (divides(present, field) || !divides(other, field)) ? other : present;
    }

    private static boolean divides(ModuleElement certificate, Field field) {
        return certificate.terms().values().stream()
                .anyMatch(coefficient -> !field.denominator(coefficient).equals(Denominator.ONE));
    }
}
