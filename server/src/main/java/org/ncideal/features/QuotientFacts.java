package org.ncideal.features;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.quotient.Quotient;

/** Says about the quotient algebra only what follows from the basis at hand. */
public final class QuotientFacts {
    private static final int COUNTS_SHOWN = 24;

    private QuotientFacts() {}

    /** For a code lens; empty if nothing is known. */
    static Optional<String> dimension(Quotient quotient) {
        BigInteger dimension = quotient.dimension();
        if (dimension == null) {
            return quotient.exact() ? Optional.of("infinite-dimensional") : Optional.empty();
        }
        return Optional.of("dimension " + (quotient.exact() ? "" : "at most ") + dimension);
    }

    /** Each a heading and its value. */
    public static Map<String, String> of(Quotient quotient, Algebra algebra) {
        Map<String, String> facts = new LinkedHashMap<>();
        String bound = quotient.exact() ? "" : "at most ";
        BigInteger dimension = quotient.dimension();
        facts.put("Dimension", dimension != null ? bound + dimension : quotient.exact() ? "infinite" : "not known");
        if (quotient.growthKnown() && quotient.gkDimension().isPresent()) {
            int growth = quotient.gkDimension().getAsInt();
            facts.put("Gelfand-Kirillov dimension", (growth == 0 ? "" : bound) + growth);
        } else {
            facts.put(
                    "Gelfand-Kirillov dimension",
                    quotient.exact() && quotient.growthKnown() ? "infinite (exponential growth)" : "not known");
        }
        List<BigInteger> counts = quotient.counts();
        String listed = IntStream.range(0, Math.min(counts.size(), COUNTS_SHOWN))
                .mapToObj(degree -> (degree < quotient.exactDegrees() ? "" : "≤") + counts.get(degree))
                .collect(Collectors.joining(", "));
        facts.put(
                "Hilbert function",
                counts.isEmpty() ? "0" : listed + (dimension == null || counts.size() > COUNTS_SHOWN ? ", …" : ""));
        Optional.ofNullable(quotient.series()).ifPresent(series -> facts.put("Hilbert series", series));
        Printer printer = new Printer(algebra);
        List<Word> words = quotient.firstWords();
        if (!words.isEmpty()) {
            String byDegree = words.stream()
                    .collect(Collectors.groupingBy(
                            algebra.order()::degree,
                            TreeMap::new,
                            Collectors.mapping(printer::word, Collectors.joining(", "))))
                    .values()
                    .stream()
                    .collect(Collectors.joining("; "));
            boolean all = BigInteger.valueOf(words.size()).equals(dimension);
            boolean sure =
                    quotient.exact() || algebra.order().degree(words.get(words.size() - 1)) < quotient.exactDegrees();
            facts.put(sure ? "Normal words" : "Words normal so far", byDegree + (all ? "" : ", …"));
        }
        return facts;
    }
}
