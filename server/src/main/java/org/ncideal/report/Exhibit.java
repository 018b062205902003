package org.ncideal.report;

import org.ncideal.model.Section;

/**
 * What is called so has this value: a witness, or a map in a counterexample.
 *
 * @param name as a worksheet writes it
 * @param tex the name in TeX
 */
public record Exhibit<T>(String name, String tex, T value) {
    /** The text is one that a worksheet reads. */
    public static <T> Exhibit<T> written(String text, Section section, T value) {
        return new Exhibit<>(text, new Typeset(section.header().algebra()).of(text), value);
    }
}
