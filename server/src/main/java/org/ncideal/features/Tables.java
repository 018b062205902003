package org.ncideal.features;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.driver.Results;
import org.ncideal.engine.algebra.Markers;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;
import org.ncideal.engine.signature.SignatureBasis;
import org.ncideal.model.Section;
import org.ncideal.report.Phrases;

/** The rows of the panel's tables, a window at a time, so that their number does not matter. */
public final class Tables {
    private static final int TERMS = 12;
    private static final int SEARCHED_TERMS = 200;
    private static final int COFACTOR_TERMS = 200;
    private static final int WINDOW = 500;

    public enum Table {
        BASIS,
        SIGNATURES,
        SYZYGIES
    }

    /** The formulas are TeX, and the text is what the filter searches. */
    public record Row(int index, @Nullable String signature, String polynomial, String text, int degree) {}

    public record Window(int total, List<Row> rows) {}

    /**
     * Either TeX with its plain text, or a message.
     *
     * @param note what the steps in the TeX are, and whether better ones may come
     * @param lines the same TeX with a formula for each step, which unlike an array can wrap
     */
    public record Cofactors(
            @Nullable String tex, String text, @Nullable String note, List<String> lines) {
        Cofactors(@Nullable String tex, String text, @Nullable String note) {
            this(tex, text, note, tex == null ? List.of() : List.of(tex));
        }

        Cofactors(@Nullable String tex, String text) {
            this(tex, text, null);
        }
    }

    /** The rows that match the last filter, since scrolling asks for the same ones again and again. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Matches(java.lang.ref.WeakReference<List<?>> source, String filter, int[] indexes) {}

    private volatile @Nullable Matches last;

    private static List<?> source(Results results, Table table) {
        if (table == Table.BASIS) {
            return results.basis() == null ? List.of() : results.basis().shown();
        }
        SignatureBasis signatures = results.signatures();
        return signatures == null
                ? List.of()
                : table == Table.SIGNATURES ? signatures.elements() : signatures.syzygies();
    }

    public Window rows(Results results, Table table, String filter, int from, int count, Cancellation cancellation) {
        List<?> source = source(results, table);
        Section section = results.section();
        String wanted = squeeze(filter);
        Matches matches = last;
        if (matches == null || matches.source.get() != source || !matches.filter.equals(wanted)) {
            int[] indexes = IntStream.range(0, source.size())
                    .filter(i -> {
                        cancellation.poll();
                        return wanted.isEmpty()
                                || squeeze(text(source.get(i), section, SEARCHED_TERMS))
                                        .contains(wanted);
                    })
                    .toArray();
            matches = new Matches(new java.lang.ref.WeakReference<>(source), wanted, indexes);
            last = matches;
        }
        List<Row> rows = Arrays.stream(matches.indexes)
                .skip(Math.max(0, from))
                .limit(Math.max(0, Math.min(WINDOW, count)))
                .mapToObj(i -> {
                    Object item = source.get(i);
                    String signature = item instanceof SignatureBasis.Entry entry
                            ? Printer.tex(section.header().algebra()).term(entry.signature(), section::nameOf)
                            : null;
                    return new Row(
                            i,
                            signature,
                            Panel.tex(polynomial(item), TERMS),
                            text(item, section, TERMS),
                            degree(item, results));
                })
                .toList();
        return new Window(matches.indexes.length, rows);
    }

    /** That of the polynomial, or of the signature if it has one. */
    private static int degree(Object item, Results results) {
        Markers markers = results.section().header().algebra().markers();
        if (item instanceof SignatureBasis.Entry entry) {
            ModuleTerm signature = entry.signature();
            boolean marked = markers != null && markers.marks(results.section().cited(signature.index()));
            return requireNonNull(results.signatures()).order().degree(signature) - (marked ? 1 : 0);
        }
        return ((Polynomial) item).degree() - (markers == null ? 0 : 1);
    }

    static SortedMap<Integer, Long> countsByDegree(Results results, Table table) {
        return source(results, table).stream()
                .collect(Collectors.groupingBy(item -> degree(item, results), TreeMap::new, Collectors.counting()));
    }

    /** A filter need not spell out spaces and stars. */
    private static String squeeze(String text) {
        return text.replace(" ", "").replace("*", "");
    }

    private static Polynomial polynomial(Object item) {
        return item instanceof SignatureBasis.Entry entry ? entry.polynomial() : (Polynomial) item;
    }

    private static String text(Object item, Section section, int terms) {
        return (item instanceof SignatureBasis.Entry entry ? Phrases.term(entry.signature(), section) + ": " : "")
                + Phrases.cut(polynomial(item), terms);
    }

    public static Cofactors cofactors(Results results, Table table, int index, Cancellation cancellation) {
        List<?> source = source(results, table);
        if (index < 0 || index >= source.size()) {
            return new Cofactors(null, "The table has changed.");
        }
        Section section = results.section();
        Object item = source.get(index);
        Cancellation token = cancellation.within(Duration.ofSeconds(3));
        if (!(item instanceof SignatureBasis.Entry entry && table == Table.SYZYGIES)) {
            return CofactorView.of(results, List.of(polynomial(item)), token)
                    .get(0)
                    .typeset(COFACTOR_TERMS);
        }
        try {
            ModuleElement syzygy = entry.cofactors(token);
            String printed = Printer.tex(section.header().algebra())
                    .element(syzygy, section.order(), section::nameOf, COFACTOR_TERMS);
            return new Cofactors(
                    "0 = " + printed + Panel.omitted(syzygy.size() - COFACTOR_TERMS),
                    Phrases.cut(syzygy, section, COFACTOR_TERMS));
        } catch (Stopped stopped) {
            return new Cofactors(null, "These cofactors take too long. Choose the row again to go on.");
        }
    }
}
