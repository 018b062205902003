package org.ncideal.model;

import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.CompoundName;
import org.ncideal.engine.algebra.Polynomial;

/**
 * Something that an answer assumes to exist.
 *
 * @param relation what defines it, unless it is an inverse or a block matrix
 * @param own whether the question brings it in, and it is worth a mention beside the verdict
 */
public record Assumed(CompoundName name, @Nullable Polynomial relation, boolean own) {}
