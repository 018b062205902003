/** What the standard library does not do for integers, or does too slowly for the inner loops of exact arithmetic. */
@NullMarked
package org.ncideal.engine.integers;

import org.jspecify.annotations.NullMarked;
