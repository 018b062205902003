package org.ncideal.features;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;
import org.ncideal.model.Section;
import org.ncideal.report.Page;
import org.ncideal.report.Phrases;

/** A hover while it is put together. A part that takes too long is replaced by a sentence that says so. */
final class HoverPage {
    private static final int WAITING = 15;

    /** Beside a panel, longer cofactors are left to that. */
    private static final int SHORT_COFACTORS = 60;

    final Page text = new Page();

    /** Whether the editor has our panel. It then also shows the diagnostics in the same box, which is small. */
    final boolean panel;

    private final Cancellation cancellation;
    private final Duration patience;

    /** Each part gets this much time. */
    HoverPage(Cancellation cancellation, Duration patience, boolean panel) {
        this.panel = panel;
        this.cancellation = cancellation;
        this.patience = patience;
    }

    /** For a part that only waits for work in the background. */
    Cancellation waiting() {
        return cancellation.within(patience.multipliedBy(WAITING));
    }

    void briefly(String otherwise, Consumer<Cancellation> work) {
        try {
            work.accept(cancellation.within(patience));
        } catch (Stopped stopped) {
            text.say(otherwise);
        }
    }

    /** How many terms of a polynomial it shows. */
    String cut(Polynomial polynomial) {
        return panel ? Phrases.fit(polynomial, 150) : Phrases.cut(polynomial, Hovers.TERMS);
    }

    /** Beside a panel they make one paragraph, which takes less room. */
    void sentences(List<String> sentences) {
        (panel && !sentences.isEmpty() ? List.of(String.join(" ", sentences)) : sentences).forEach(text::say);
    }

    void link(String title, String section) {
        if (panel) {
            text.link(title, section);
        }
    }

    /** A signature belongs to a representation, so its cofactors are shown with it, or are a click away. */
    void representation(ModuleElement cofactors, Section section) {
        if (!cofactors.isZero()) {
            text.show("Signature", Phrases.term(cofactors.signature(section.order()), section));
        }
        String printed = Phrases.cut(cofactors, section, Hovers.TERMS);
        if (panel && printed.length() > SHORT_COFACTORS) {
            link("Show the cofactors (" + Phrases.count(cofactors.size(), "term") + ")", "cofactors");
        } else {
            text.show("Cofactors", printed);
        }
    }
}
