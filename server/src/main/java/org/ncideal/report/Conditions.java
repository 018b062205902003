package org.ncideal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.CompoundName;
import org.ncideal.engine.algebra.Markers;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.rules.Rule;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Provisos;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.model.Assumed;
import org.ncideal.model.Excerpt;
import org.ncideal.model.Limits;
import org.ncideal.model.Section;

/**
 * All that an answer rests on, and what it is about. Views show this whole, as {@link #sentences}, {@link #brief} or
 * {@link #keys}.
 *
 * @param provisos what was divided by, or must not vanish
 * @param assumed the inverses and other witnesses that are taken to exist
 * @param contradiction present if the answer follows from assumptions that are known or suspected to be contradictory
 * @param generality present for a proof in a {@code matrices} file
 */
public record Conditions(
        Algebra algebra,
        Subject subject,
        Provisos provisos,
        List<Assumed> assumed,
        @Nullable Contradiction contradiction,
        @Nullable Generality generality) {
    /** A sentence names no more of what is assumed. */
    private static final int LISTED = 20;
    /** What kind of statement the answer is. */
    public enum Subject {
        /** There is nothing to say beyond the provisos. */
        PLAIN,
        /** A certificate, which is valid wherever its coefficients are defined. */
        CERTIFICATE,
        /** That something is not in the ideal. This says nothing about any one solution of the assumptions. */
        NOT_IN_IDEAL,
        /** It was found over the field, and it is not known for which values of the parameters it fails. */
        GENERIC
    }

    /** How the formulas in a sentence are written. */
    public record Style(Printer printer, UnaryOperator<String> quote) {
        <T> String list(List<T> items, Function<T, String> print) {
            return items.stream().map(print).map(quote).collect(Collectors.joining(", "));
        }
    }

    public static Conditions none(Section section) {
        return of(section, Subject.PLAIN, Provisos.NONE);
    }

    public static Conditions assuming(Section section, List<Scalar> nonzero) {
        return of(section, Subject.PLAIN, nonzero.isEmpty() ? Provisos.NONE : new Provisos(nonzero, List.of()));
    }

    public static Conditions of(Section section, Subject subject, Provisos provisos) {
        return new Conditions(section.header().algebra(), subject, provisos, section.assumed(), null, null);
    }

    /** Of a proof that uses these rules. */
    static Conditions ofProof(Section section, Provisos provisos, Set<Rule> rules) {
        // A rule needs complex scalars, among which every prime is invertible.
        return new Conditions(
                section.header().algebra(),
                Subject.CERTIFICATE,
                rules.isEmpty() ? provisos : new Provisos(provisos.nonzero(), List.of()),
                section.assumed(),
                null,
                section.header().matrices() ? new Generality(rules) : null);
    }

    /** Of a counterexample, in which all that was assumed does exist. */
    static Conditions ofExample(Section section) {
        return new Conditions(section.header().algebra(), Subject.GENERIC, Provisos.NONE, List.of(), null, null);
    }

    /** The rules that a proof uses. */
    public Set<Rule> rules() {
        return generality == null ? Set.of() : generality.rules();
    }

    private boolean isContradictory() {
        return contradiction != null && contradiction.isProved();
    }

    public Conditions under(@Nullable Contradiction known) {
        return new Conditions(algebra, subject, provisos, assumed, known, generality);
    }

    /** Those of an answer that is made of several. There is at least one. */
    public static Conditions all(List<Conditions> parts) {
        Conditions first = parts.get(0);
        Map<CompoundName, Assumed> assumed = new LinkedHashMap<>();
        parts.forEach(part -> part.assumed.forEach(one -> assumed.putIfAbsent(one.name(), one)));
        return new Conditions(
                first.algebra,
                parts.stream().anyMatch(part -> part.subject == Subject.NOT_IN_IDEAL)
                        ? Subject.NOT_IN_IDEAL
                        : first.subject,
                parts.stream()
                        .map(Conditions::provisos)
                        .filter(provisos -> !provisos.isEmpty())
                        .reduce(Provisos.NONE, Provisos::and),
                List.copyOf(assumed.values()),
                parts.stream()
                        .flatMap(part -> Stream.ofNullable(part.contradiction))
                        .min(Comparator.comparing(found -> !found.isProved()))
                        .orElse(null),
                parts.stream()
                        .flatMap(part -> Stream.ofNullable(part.generality))
                        .reduce(Generality::and)
                        .orElse(null));
    }

    /** For messages and hovers, with formulas in backticks. */
    public List<String> sentences() {
        return sentences(new Style(new Printer(algebra), formula -> "`" + formula + "`"));
    }

    public List<String> sentences(Style style) {
        boolean parameters = !algebra.field().parameters().isEmpty();
        Markers markers = algebra.markers();
        String field = style.quote.apply(style.printer.field());
        List<String> sentences = new ArrayList<>();
        if (contradiction != null) {
            sentences.add(contradiction.sentence(style, parameters));
        }
        if (contradiction != null
                && contradiction.kind() == Contradiction.Kind.IN_EVERY_RING
                && contradiction.typed()
                && subject == Subject.PLAIN) {
            sentences.add(
                    "Normal forms treat all spaces as one, so they are all 0, also between spaces that are not zero.");
        }
        if (subject == Subject.NOT_IN_IDEAL) {
            sentences.add(
                    markers != null
                            ? "This is about the module over " + field + "."
                            : "This is about the ideal over " + field
                                    + ", not about particular matrices, which can satisfy more equations.");
        } else if (subject == Subject.GENERIC && parameters) {
            sentences.add("This is about generic values of the parameters.");
        }
        if (generality != null && !rules().isEmpty()) {
            sentences.add(generality.sentence(style.quote, style.printer.isTex()));
        } else if (subject == Subject.CERTIFICATE && !isContradictory()) {
            sentences.add((generality != null
                            ? "This holds for matrices, for operators, and "
                            : "The equation follows from the assumptions"
                                    + (markers == null ? " " : ", modulo the " + markers.side() + " ideal, "))
                    + rings(field) + ".");
        } else if (!provisos.primes().isEmpty()) {
            sentences.add("The proof divides by " + primes() + ".");
        }
        // Of matrices, only what the hint mentions is a restriction.
        List<Assumed> listed = generality != null && generality.word().equals("matrices")
                ? assumed.stream().filter(Assumed::own).toList()
                : assumed;
        if (!listed.isEmpty()) {
            sentences.add("Assumed to exist: "
                    + listed.stream()
                            .limit(LISTED)
                            .map(one -> describe(one, style))
                            .collect(Collectors.joining(", "))
                    + (listed.size() > LISTED ? ", and " + Limits.count(listed.size() - LISTED) + " more." : "."));
        }
        if (!provisos.nonzero().isEmpty()) {
            sentences.add("Assumed nonzero: " + style.list(provisos.nonzero(), style.printer::scalar) + ".");
        }
        return sentences;
    }

    private static String describe(Assumed assumed, Style style) {
        boolean tex = style.printer.isTex();
        String name = assumed.name().power(1, tex);
        Polynomial relation = assumed.relation();
        return style.quote.apply(tex ? name : Phrases.clip(name, 200))
                + (relation == null
                        ? ""
                        : " with "
                                + style.quote.apply((tex
                                                ? Printer.tex(relation.algebra())
                                                        .polynomial(relation)
                                                : Phrases.brief(relation))
                                        + " = 0"));
    }

    /** What the question itself assumes to exist. That of the ideal is in view above it. */
    private List<String> ownAssumptions() {
        return assumed.stream()
                .filter(Assumed::own)
                .map(one -> one.name().power(1, false))
                .toList();
    }

    /** Only the coefficients of a prime field make sense in every ring of its characteristic. */
    private String rings(String fieldName) {
        Field field = algebra.field();
        String invertible = primes() + (provisos.primes().size() == 1 ? " is" : " are") + " invertible";
        if (generality != null) {
            return (field.isPrimeField()
                            ? "in every ring with involution"
                            : "in every algebra with involution over " + fieldName)
                    + (provisos.primes().isEmpty() ? "" : " in which " + invertible);
        } else if (!field.isPrimeField()) {
            return "over " + fieldName + (provisos.primes().isEmpty() ? "" : ", where " + invertible);
        }
        if (field.characteristic() > 0) {
            return "in every ring of characteristic " + field.characteristic();
        }
        return "in every ring"
                + (provisos.primes().isEmpty() ? ": no coefficient has a denominator" : " in which " + invertible);
    }

    private String primes() {
        return provisos.primes().stream()
                .map(prime -> Excerpt.of(prime.toString()))
                .collect(Collectors.joining(", "));
    }

    /** The polynomials in the parameters that must not vanish, as text. */
    public List<String> nonzero() {
        return provisos.nonzero().stream().map(new Printer(algebra)::scalar).toList();
    }

    /** Whatever restricts the answer, in a few words that follow it on its line. Empty if nothing does. */
    public String brief() {
        String nonzero = String.join(", ", nonzero());
        List<String> own = ownAssumptions();
        return (generality == null || isContradictory() ? "" : generality.brief())
                + (nonzero.isEmpty() ? "" : " if " + Phrases.clip(nonzero, 60) + " ≠ 0")
                + (provisos.primes().isEmpty() ? "" : ", dividing by " + Phrases.clip(primes(), 30))
                + (own.isEmpty() ? "" : ", assuming " + shortList(own) + (own.size() == 1 ? " exists" : " exist"))
                + (contradiction == null ? "" : ", but " + contradiction.brief());
    }

    private static String shortList(List<String> names) {
        String all = String.join(", ", names);
        String first = names.get(0).length() > 50
                ? names.get(0).substring(0, names.get(0).offsetByCodePoints(0, 20)) + "…"
                : names.get(0);
        return all.length() <= 50 ? all : first + (names.size() > 1 ? " and " + (names.size() - 1) + " more" : "");
    }

    /** Whether the verdict alone would say more than is known. */
    public boolean isRestrictive() {
        return subject == Subject.NOT_IN_IDEAL
                || !provisos.isEmpty()
                || contradiction != null
                || !ownAssumptions().isEmpty();
    }

    /** For JSON. */
    public Map<String, Object> keys() {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("conditions", sentences());
        keys.put("assumedNonzero", nonzero());
        keys.put(
                "assumedToExist",
                assumed.stream().map(one -> one.name().power(1, false)).toList());
        if (subject == Subject.CERTIFICATE) {
            keys.put("excludedPrimes", provisos.primes());
        }
        if (generality != null) {
            keys.put("holdsFor", generality.word());
        }
        keys.put("contradictory", isContradictory());
        if (contradiction != null && contradiction.isProved() && contradiction.typed()) {
            keys.put("zeroSpaces", contradiction.zeroSpaces());
        }
        return keys;
    }
}
