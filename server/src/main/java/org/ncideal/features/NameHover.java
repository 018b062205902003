package org.ncideal.features;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ncideal.driver.Results;
import org.ncideal.engine.algebra.Quiver;
import org.ncideal.engine.algebra.Word;
import org.ncideal.model.Arrow;
import org.ncideal.model.Expansion;
import org.ncideal.model.Scope;
import org.ncideal.model.Symbol;
import org.ncideal.report.Page;
import org.ncideal.report.Phrases;

/** What a name stands for. A family lists its first members. */
record NameHover(Scope scope, Page page) {
    private static final int MEMBERS = 12;

    void describe(Symbol symbol, Optional<Results> results) {
        String name = "`" + symbol.name() + "`";
        Expansion value = symbol.value();
        Quiver quiver = scope.header().algebra().order().quiver();
        Arrow arrow =
                symbol.kind() == Symbol.Kind.VARIABLE ? scope.header().arrows().get(symbol.index()) : null;
        if (value != null) {
            page.show(name + " abbreviates", Hovers.print(scope.print(value)));
        } else if (symbol.kind() == Symbol.Kind.GENERATOR && results.isPresent()) {
            page.show(
                    name + " is the generator",
                    Phrases.cut(results.get().section().cited(symbol.index()), Hovers.TERMS));
        } else if (symbol.kind() == Symbol.Kind.CONSTANT) {
            page.show(name + " is the constant", Integer.toString(symbol.index()));
        } else if (symbol.kind() == Symbol.Kind.NUMBER) {
            page.show(
                    name + " is a number of the field",
                    scope.header().algebra().field().toString());
        } else if (symbol.kind() == Symbol.Kind.FAMILY) {
            family(symbol.name());
        } else if (quiver != null && symbol.kind() == Symbol.Kind.VERTEX) {
            page.show(
                    name + " is the idempotent of the vertex", quiver.vertices().get(symbol.index()));
        } else if (quiver != null && symbol.kind() == Symbol.Kind.VARIABLE) {
            Word path = Word.of(symbol.index());
            page.show(
                    name + " is an arrow",
                    quiver.vertices().get(quiver.source(path)) + " -> "
                            + quiver.vertices().get(quiver.target(path)));
        } else if (arrow != null) {
            page.show(name + " maps", arrow.toString());
        }
    }

    private void family(String stem) {
        List<Symbol> members = scope.symbols()
                .globals(scope.offset())
                .filter(member -> Symbol.stem(member.name()).equals(stem))
                .toList();
        String caption = "The family `" + stem + "` has " + Phrases.count(members.size(), "member");
        String rest = members.size() > MEMBERS
                ? "… " + members.get(members.size() - 1).name()
                : "";
        List<Symbol> first = members.subList(0, Math.min(MEMBERS, members.size()));
        if (first.stream().allMatch(member -> member.value() == null)) {
            page.show(
                    caption,
                    first.stream().map(Symbol::name).collect(Collectors.joining(", "))
                            + (rest.isEmpty() ? "" : ", " + rest));
            return;
        }
        Stream<String> lines = first.stream()
                .map(member -> member.name()
                        + Optional.ofNullable(member.value())
                                .map(value ->
                                        " = " + Phrases.clip(scope.print(value).print(Phrases::brief), 200))
                                .orElse(""));
        page.list(
                caption,
                Stream.concat(lines, Stream.of(rest).filter(line -> !line.isEmpty()))
                        .toList());
    }
}
