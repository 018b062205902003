package org.ncideal.explanation;

/** Where a proof is shown, which decides its notation, its marks and how much of it is set. */
public enum Style {
    /** What a step replaces stands in square brackets. */
    TEXT(false, Integer.MAX_VALUE, Integer.MAX_VALUE),
    /** It is underlined. */
    LATEX(true, Integer.MAX_VALUE, Integer.MAX_VALUE),
    /** What the step brings in has a colour too, and what is too long to read is cut. */
    PANEL(true, 60, 24);

    final boolean tex;
    final int mostLinks;
    final int mostTerms;

    Style(boolean tex, int mostLinks, int mostTerms) {
        this.tex = tex;
        this.mostLinks = mostLinks;
        this.mostTerms = mostTerms;
    }

    String goes(String formula) {
        return tex ? "\\underline{" + formula + "}" : "[" + formula + "]";
    }

    /** The panel's style sheet puts the theme's colour in place of this one. */
    String comes(String formula) {
        return this == PANEL ? "\\textcolor{teal}{" + formula + "}" : formula;
    }
}
