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
import java.util.stream.Stream;
import org.ncideal.driver.Census;
import org.ncideal.driver.Results;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.algebra.Quiver;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.quotient.EasyQuotient;
import org.ncideal.engine.quotient.Quotient;
import org.ncideal.engine.run.Extent;
import org.ncideal.model.Section;
import org.ncideal.report.Conditions;
import org.ncideal.report.Phrases;

/** Says about the quotient algebra, or the module, only what follows from the basis at hand. */
public record QuotientFacts(Census census, Section section) {
    private static final int COUNTS_SHOWN = 24;
    private static final int FEW_COUNTS = 8;

    static final String SERIES = "Hilbert series";
    public static final String CARTAN = "Cartan matrix";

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
            return isInfinite() ? Optional.of("infinite-dimensional" + caveat) : Optional.empty();
        }
        return Optional.of("dimension " + (quotient.exact() ? "" : "at most ") + dimension + caveat);
    }

    /** Whether the dimension is known to be infinite. */
    public boolean isInfinite() {
        return census.infinite() != null
                || (census.quotient().exact() && census.quotient().dimension() == null);
    }

    /** Whether the counts by degree are those of the file's degrees. */
    public boolean hasDegrees() {
        return census.hasDegreesOf(section.header().algebra());
    }

    /** That of the normal words. */
    public Algebra algebra() {
        return census.basis().ideal().algebra();
    }

    public Conditions restsOn() {
        Census.Infinite infinite = census.infinite();
        return Conditions.assuming(
                section,
                Stream.concat(
                                census.basis().assumedNonzero().stream(),
                                infinite == null ? Stream.empty() : infinite.assumedNonzero().stream())
                        .toList());
    }

    /** For a small hover: the dimension, and the first values of the Hilbert function. */
    String brief() {
        return dimension().orElse("dimension not known")
                + (hasDegrees() ? "; normal words by degree: " + counts(FEW_COUNTS) : "");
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
        List<String> sentences = new ArrayList<>(restsOn().sentences());
        if (section.header().isTyped()) {
            sentences.add("The `maps` are ignored here: this counts all words, also those that do not compose.");
        }
        Algebra foundIn = census.foundIn();
        boolean moved = foundIn != null && foundIn.equals(algebra());
        if (foundIn != null) {
            sentences.add("This was found in " + Phrases.orderAndWeights(foundIn) + "."
                    + (moved ? " The normal words are those of that order." : ""));
        }
        if (!moved && !algebra().equals(section.header().algebra())) {
            sentences.add("Growth is read off a degree order, so the elimination blocks are left out here.");
        }
        if (census.quotient().exact() && census.basis().extent().status() == Extent.Status.PARTIAL) {
            sentences.add(
                    "The variables act on these words as every relation demands, so the figures are exact without the rest of the basis.");
        }
        Optional.ofNullable(census.infinite())
                .ifPresent(
                        infinite -> sentences.add("The dimension is infinite even " + describe(infinite.easy()) + "."));
        return sentences;
    }

    private static String describe(EasyQuotient easy) {
        Algebra algebra = easy.ideal().algebra();
        String letters =
                Phrases.clip(easy.letters().stream().map(algebra.names()::get).collect(Collectors.joining(" = ")), 120);
        return switch (easy.kind()) {
            case ZERO -> "with `" + letters + " = 0`";
            case ONE -> "with `" + letters + " = 1`";
            case COMMUTATIVE -> "where all variables commute";
        };
    }

    /** Empty unless it is known, for a path algebra. An entry is empty if it is infinite. */
    public Optional<List<List<Optional<BigInteger>>>> cartanMatrix() {
        return Optional.of(census.quotient().paths())
                .filter(paths -> !paths.isEmpty() && !section.header().isModule());
    }

    /** The same for a module over a path algebra: its dimension at each vertex. */
    public Optional<List<Optional<BigInteger>>> dimensionVector() {
        List<List<Optional<BigInteger>>> paths = census.quotient().paths();
        return Optional.of(IntStream.range(0, paths.size())
                        .mapToObj(vertex -> paths.stream()
                                .map(row -> row.get(vertex))
                                .reduce(Optional.of(BigInteger.ZERO), (a, b) -> a.flatMap(sum -> b.map(sum::add))))
                        .toList())
                .filter(vector -> !vector.isEmpty() && section.header().isModule());
    }

    public static List<String> printed(List<Optional<BigInteger>> counts, String infinite) {
        return counts.stream()
                .map(count -> count.map(BigInteger::toString).orElse(infinite))
                .toList();
    }

    /** Each a heading and its value. */
    public Map<String, String> facts() {
        Quotient quotient = census.quotient();
        Map<String, String> facts = new LinkedHashMap<>();
        String bound = quotient.exact() ? "" : "at most ";
        BigInteger dimension = quotient.dimension();
        facts.put("Dimension", dimension != null ? bound + dimension : isInfinite() ? "infinite" : "not known");
        facts.put("Gelfand-Kirillov dimension", growth());
        if (hasDegrees()) {
            facts.put("Hilbert function", counts(COUNTS_SHOWN));
            Optional.ofNullable(quotient.series()).ifPresent(series -> facts.put(SERIES, series));
        }
        Quiver quiver = algebra().order().quiver();
        if (quiver != null && !quotient.paths().isEmpty()) {
            facts.put("Vertices", String.join(", ", quiver.vertices()));
        }
        dimensionVector().ifPresent(vector -> facts.put("Dimension vector", String.join(", ", printed(vector, "∞"))));
        cartanMatrix()
                .ifPresent(rows -> facts.put(
                        CARTAN,
                        rows.stream()
                                .map(row -> String.join(", ", printed(row, "∞")))
                                .collect(Collectors.joining("; ", "[", "]"))));
        if (!quotient.firstWords().isEmpty()) {
            facts.put(
                    wordsHeading(),
                    words(new Printer(algebra())).stream()
                                    .map(degree -> String.join(", ", degree))
                                    .collect(Collectors.joining("; "))
                            + (hasAllWords() ? "" : ", …"));
        }
        return facts;
    }

    /** The normal words bound it from above, and an easy quotient from below. */
    private String growth() {
        Quotient quotient = census.quotient();
        Census.Infinite infinite = census.infinite();
        boolean bounded = quotient.growthKnown() && quotient.gkDimension().isPresent();
        if (isGrowthExact()) {
            return bounded ? Integer.toString(quotient.gkDimension().getAsInt()) : "infinite (exponential growth)";
        }
        List<String> bounds = new ArrayList<>();
        if (infinite != null) {
            bounds.add("at least " + infinite.gkDimension().orElse(1));
        }
        if (bounded) {
            bounds.add("at most " + quotient.gkDimension().getAsInt());
        }
        return bounds.isEmpty() ? "not known" : String.join(", ", bounds);
    }

    /** Whether the growth of the normal words is that of the quotient. */
    public boolean isGrowthExact() {
        Quotient quotient = census.quotient();
        Census.Infinite infinite = census.infinite();
        return quotient.growthKnown()
                && (quotient.exact()
                        || quotient.dimension() != null
                        || (infinite != null && infinite.gkDimension().equals(quotient.gkDimension())));
    }

    /** There are some. */
    String wordsHeading() {
        Quotient quotient = census.quotient();
        List<Word> words = quotient.firstWords();
        boolean sure = quotient.exact() || degree(words.get(words.size() - 1)) < quotient.exactDegrees();
        return sure ? "Normal words" : "Words normal so far";
    }

    /** The first normal words, by degree. */
    Collection<List<String>> words(Printer printer) {
        return census.quotient().firstWords().stream()
                .collect(Collectors.groupingBy(
                        this::degree, TreeMap::new, Collectors.mapping(printer::word, Collectors.toList())))
                .values();
    }

    /** As a user counts it. */
    public int degree(Word word) {
        return algebra().order().degree(algebra().unmarked(word));
    }

    boolean hasAllWords() {
        return BigInteger.valueOf(census.quotient().firstWords().size())
                .equals(census.quotient().dimension());
    }
}
