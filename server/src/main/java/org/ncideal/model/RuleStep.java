package org.ncideal.model;

import java.util.List;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.rules.Reason;
import org.ncideal.engine.statements.Type;

/**
 * A use of a rule about matrices, as it is written after {@code using}. It is not checked yet.
 *
 * <pre>
 * claim A'*A*X = 0 => A*X = 0 using squares((A*X)'*(A*X), X'*@1)
 * </pre>
 *
 * @param certificates one for each premise
 * @param types those of the premises
 */
public record RuleStep(Reason reason, List<ModuleElement> certificates, List<Type> types) {}
