package org.ncideal.features;

import java.time.Duration;
import java.util.function.Consumer;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;
import org.ncideal.model.Section;
import org.ncideal.report.Page;
import org.ncideal.report.Phrases;

/** A hover while it is put together. A part that takes too long is replaced by a sentence that says so. */
final class HoverPage {
    private static final int WAITING = 15;

    final Page text = new Page();
    private final Cancellation cancellation;
    private final Duration patience;

    /** Each part gets this much time. */
    HoverPage(Cancellation cancellation, Duration patience) {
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

    /** A signature belongs to a representation, so the two are always shown together. */
    void representation(ModuleElement cofactors, Section section) {
        if (!cofactors.isZero()) {
            text.show("Signature", Phrases.term(cofactors.signature(section.order()), section));
        }
        text.show("Cofactors", Phrases.cut(cofactors, section, Hovers.TERMS));
    }
}
