/** The engine as a library. Start with {@link org.ncideal.engine.api.FreeAlgebra}. */
@NullMarked
package org.ncideal.engine.api;

import org.jspecify.annotations.NullMarked;
