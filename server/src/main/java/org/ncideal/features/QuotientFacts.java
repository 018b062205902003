package org.ncideal.features;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ncideal.driver.Census;
import org.ncideal.driver.Results;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.quotient.Quotient;
import org.ncideal.model.Section;
import org.ncideal.report.Conditions;

/** Says about the quotient algebra only what follows from the basis at hand. */
public record QuotientFacts(Census census, Section section) {
    private static final int COUNTS_SHOWN = 24;
    private static final int FEW_COUNTS = 8;

    static final String SERIES = "Hilbert series";

    /** Empty while nothing is counted, and for an ideal with an error. */
    public static Optional<QuotientFacts> of(Results results) {
        return Optional.ofNullable(results.section().isDoubtful() ? null : results.census())
                .map(census -> new QuotientFacts(census, results.section()));
    }

    /** For a code lens; empty if nothing is known. */
    Optional<String> dimension() {
        Quotient quotient = census.quotient();
        BigInteger dimension = quotient.dimension();
        String caveat = section.header().isTyped() ? " without the maps" : "";
        if (dimension == null) {
            return quotient.exact() ? Optional.of("infinite-dimensional" + caveat) : Optional.empty();
        }
        return Optional.of("dimension " + (quotient.exact() ? "" : "at most ") + dimension + caveat);
    }

    /** For a small hover: the dimension, and the first values of the Hilbert function. */
    String brief() {
        return dimension().orElse("dimension not known") + "; normal words by degree: " + counts(FEW_COUNTS);
    }

    private String counts(int most) {
        Quotient quotient = census.quotient();
        List<BigInteger> counts = quotient.counts();
        String listed = IntStream.range(0, Math.min(counts.size(), most))
                .mapToObj(degree -> (degree < quotient.exactDegrees() ? "" : "≤") + counts.get(degree))
                .collect(Collectors.joining(", "));
        return counts.isEmpty() ? "0" : listed + (quotient.dimension() == null || counts.size() > most ? ", …" : "");
    }

    /** What the facts rest on, and what they are about, in sentences. */
    public List<String> conditions() {
        List<String> sentences = new ArrayList<>(
                Conditions.assuming(section, census.basis().assumedNonzero()).sentences());
        if (section.header().isTyped()) {
            sentences.add("The `maps` are ignored here: this counts all words, also those that do not compose.");
        }
        if (!census.basis().ideal().algebra().equals(section.header().algebra())) {
            sentences.add("Growth is read off a degree order, so the elimination blocks are left out here.");
        }
        return sentences;
    }

    /** Each a heading and its value. */
    public Map<String, String> facts() {
        Quotient quotient = census.quotient();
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
        facts.put("Hilbert function", counts(COUNTS_SHOWN));
        Optional.ofNullable(quotient.series()).ifPresent(series -> facts.put(SERIES, series));
        if (!quotient.firstWords().isEmpty()) {
            facts.put(
                    wordsHeading(),
                    words(new Printer(section.header().algebra())).stream()
                                    .map(degree -> String.join(", ", degree))
                                    .collect(Collectors.joining("; "))
                            + (hasAllWords() ? "" : ", …"));
        }
        return facts;
    }

    /** There are some. */
    String wordsHeading() {
        Quotient quotient = census.quotient();
        List<Word> words = quotient.firstWords();
        boolean sure = quotient.exact()
                || section.header().algebra().order().degree(words.get(words.size() - 1)) < quotient.exactDegrees();
        return sure ? "Normal words" : "Words normal so far";
    }

    /** The first normal words, by degree. */
    Collection<List<String>> words(Printer printer) {
        return census.quotient().firstWords().stream()
                .collect(Collectors.groupingBy(
                        section.header().algebra().order()::degree,
                        TreeMap::new,
                        Collectors.mapping(printer::word, Collectors.toList())))
                .values();
    }

    boolean hasAllWords() {
        return BigInteger.valueOf(census.quotient().firstWords().size())
                .equals(census.quotient().dimension());
    }
}
