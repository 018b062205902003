package org.ncideal.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.rewriting.Statistics;
import org.ncideal.engine.run.Extent;
import org.ncideal.model.Section;
import org.ncideal.report.Conditions;

/** Writes one JSON object as it goes, since results can be too large to hold twice. */
final class Json {
    /** Python refuses a whole document that has a longer integer. */
    private static final int PYTHON_DIGITS = 4_300;

    private final PrintWriter out;
    private final JsonWriter writer;
    /** A longer number is written as a string. */
    private final int numberDigits;

    @FunctionalInterface
    private interface Step {
        JsonWriter write() throws IOException;
    }

    Json(PrintWriter out) {
        this(out, Integer.MAX_VALUE);
    }

    private Json(PrintWriter out, int numberDigits) {
        this.out = out;
        this.writer = new JsonWriter(out);
        this.numberDigits = numberDigits;
        then(writer::beginObject);
    }

    /** Not for {@code prove} or {@code info}, whose integers are promised to be numbers at any length. */
    static Json quotingLongIntegers(PrintWriter out) {
        return new Json(out, PYTHON_DIGITS);
    }

    private Json then(Step step) {
        try {
            step.write();
            return this;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The value is null, a string, number or boolean, or a map or an iterable or stream of those. Anything else is its text. */
    Json put(String key, @Nullable Object value) {
        return then(() -> write(writer.name(key), value));
    }

    private JsonWriter write(JsonWriter to, @Nullable Object value) throws IOException {
        if (value instanceof Map<?, ?> map) {
            to.beginObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                write(to.name(entry.getKey().toString()), entry.getValue());
            }
            return to.endObject();
        }
        if (value instanceof Iterable<?> || value instanceof Stream<?>) {
            to.beginArray();
            for (Iterator<?> items =
                            value instanceof Stream<?> stream ? stream.iterator() : ((Iterable<?>) value).iterator();
                    items.hasNext(); ) {
                write(to, items.next());
            }
            return to.endArray();
        }
        if (value instanceof Number || value instanceof Boolean) {
            String text = value.toString();
            return text.length() > numberDigits ? to.value(text) : to.jsonValue(text);
        }
        return value == null ? to.nullValue() : to.value(value.toString());
    }

    /** An object from alternating keys and values, in that order. */
    static Map<String, @Nullable Object> object(@Nullable Object... pairs) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            object.put(String.valueOf(pairs[i]), pairs[i + 1]);
        }
        return object;
    }

    Json extent(Extent extent, Conditions conditions) {
        return extent(extent, conditions, conditions.sentences());
    }

    /** The sentences are those of the conditions, and any others about this result. */
    Json extent(Extent extent, Conditions conditions, List<String> sentences) {
        return put("status", extent.status())
                .put("degree", extent.degree())
                .put("assumedNonzero", conditions.nonzero())
                .put("conditions", sentences);
    }

    static Map<String, Polynomial> generators(Section section, Ideal ideal) {
        Map<String, Polynomial> generators = new LinkedHashMap<>();
        for (int i = 0; i < ideal.generators().size(); i++) {
            generators.put(section.numberOf(i), ideal.generators().get(i));
        }
        return generators;
    }

    Json statistics(Statistics statistics) {
        Map<String, Long> criteria = new LinkedHashMap<>();
        for (Statistics.Criterion criterion : Statistics.Criterion.values()) {
            criteria.put(criterion.name().toLowerCase(Locale.ROOT), statistics.discardedBy(criterion));
        }
        return put(
                "stats",
                object(
                        "sPolynomials",
                        statistics.sPolynomials(),
                        "zeroReductions",
                        statistics.zeroReductions(),
                        "criteria",
                        criteria));
    }

    void end() {
        then(writer::endObject);
        out.print('\n');
    }
}
