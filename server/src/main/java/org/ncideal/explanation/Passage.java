package org.ncideal.explanation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A lemma or a conclusion with its proof, in text or in TeX.
 *
 * @param rule what a rule about matrices then gives, if one is used: words and formulas in turn
 */
public record Passage(String statement, List<Chain> chains, List<String> rule) {
    /**
     * The first line, and each line that it then equals.
     *
     * @param omitted how many steps are left out at the end
     */
    public record Chain(String first, List<Step> steps, int omitted) {}

    /** Without a citation, the line is the one before it with brackets and abbreviations written out, or put in. */
    public record Step(String line, @Nullable Citation by) {}

    /**
     * An equation that the proof uses.
     *
     * @param label that of an assumption or another claim; null for a lemma
     * @param lemma the number of a lemma, or 0
     * @param adjoint whether the adjoint of that lemma is used
     */
    public record Citation(@Nullable String label, int lemma, boolean adjoint, String equation) {}
}
