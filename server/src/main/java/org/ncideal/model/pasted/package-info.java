/**
 * Recognises text that was pasted from a paper: a presentation such as {@code <a, b | a^2, b^3>}, or LaTeX. It stays an
 * error, but one that names its cause and offers a translation.
 *
 * <p>{@link org.ncideal.model.pasted.Pastes} finds how far each paste reaches, since the grammar cuts it into pieces of
 * which some may read well. That is linear in the file, and comes before the ideals are read. Afterwards, when the names
 * are {@link org.ncideal.model.pasted.Declarations declared}, {@code Presentation} and {@code Formula} make the fixes,
 * with a {@code Translator} for the mathematics. Whatever could mean two things is {@code Untranslatable}, and gets no
 * fix.
 */
@NullMarked
package org.ncideal.model.pasted;

import org.jspecify.annotations.NullMarked;
