package org.ncideal.model;

import java.util.List;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Expr;
import org.ncideal.model.notation.Vocabulary;

/** Tells the search for misread notation what the names in a scope mean. */
record ScopeVocabulary(Scope scope) implements Vocabulary {
    @Override
    public List<Expr.Name> parts(Expr.Name word) {
        return scope.lookUp(word.text()) == null && scope.splitsOneWay(word.text())
                ? Juxtaposition.parts(word, scope)
                : List.of(word);
    }

    @Override
    public boolean isVariable(String name) {
        Symbol symbol = scope.lookUp(name);
        return symbol != null && symbol.kind() == Symbol.Kind.VARIABLE;
    }

    @Override
    public boolean isScalar(String name) {
        Symbol symbol = scope.lookUp(name);
        return symbol != null
                && (symbol.kind() == Symbol.Kind.PARAMETER
                        || symbol.kind() == Symbol.Kind.NUMBER
                        || symbol.kind().isInteger()
                        || (symbol.value() != null && symbol.value().isScalar()));
    }

    @Override
    public boolean hasParameters() {
        return !scope.header().algebra().field().parameters().isEmpty();
    }

    @Override
    public boolean hasInvolution() {
        return scope.header().algebra().involution();
    }

    @Override
    public List<Edit> addInvolution() {
        return scope.header().addInvolution(scope.text());
    }

    @Override
    public String excerpt(String text) {
        return Excerpt.of(text);
    }
}
