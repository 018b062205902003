package org.ncideal.formats;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ncideal.model.Excerpt;
import org.ncideal.text.Lines;

/** Reads a FREEALGEBRA file of the SymbolicData project. Its first variable is taken as the largest. */
final class SymbolicDataImport {
    /** The elements that hold text. Besides them there are only {@code basis} around polynomials, and the change log. */
    private static final Set<String> READ = Set.of("vars", "parameters", "uptoDeg", "basedomain", "ncpoly", "Comment");

    private static final Set<String> AT_MOST_ONCE = Set.of("vars", "uptoDeg", "basedomain", "basis");

    /** The attributes that say who wrote something and when, or how to validate the file. */
    private static final Set<String> BOOKKEEPING =
            Set.of("id", "createdAt", "createdBy", "at", "by", "schemaLocation", "noNamespaceSchemaLocation");

    private record Element(String name, String text, int line) {}

    private SymbolicDataImport() {}

    static Draft read(String xml) {
        List<Element> elements = elements(xml);
        Function<String, Stream<Element>> all = name -> elements.stream().filter(element -> element.name.equals(name));
        Element vars = all.apply("vars")
                .findFirst()
                .orElseThrow(() -> new Unconvertible(1, "The file has no <vars> element."));
        List<String> parameters = all.apply("parameters")
                .filter(e -> !e.text.isBlank())
                .flatMap(e -> Draft.names(e.line, e.text).stream())
                .toList();
        List<String> variables = Draft.names(vars.line, vars.text);
        Draft draft = new Draft();
        all.apply("Comment").forEach(comment -> draft.comment(comment.text));
        Element domain = all.apply("basedomain").findFirst().orElse(new Element("basedomain", "0", vars.line));
        draft.field(
                domain.line,
                domain.text.strip().replaceFirst("^QQ?$", "0").replaceFirst("^GF\\(([0-9]+)\\)$", "$1"),
                parameters);
        draft.statement(vars.line, "variables " + String.join(" > ", variables));
        all.apply("uptoDeg").forEach(degree -> {
            if (!degree.text.strip().matches("[0-9]+")) {
                throw new Unconvertible(degree.line, "<uptoDeg> must hold a whole number.");
            }
            draft.statement(degree.line, "degree " + degree.text.strip());
        });
        Set<String> names = new HashSet<>(variables);
        names.addAll(parameters);
        draft.beginIdeal(vars.line, "ideal I");
        all.apply("ncpoly")
                .forEach(e -> draft.generator(e.line, PolynomialSyntax.EXPRESSIONS.check(e.line, e.text, names)));
        draft.endIdeal();
        return draft;
    }

    private static List<Element> elements(String xml) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // Even with DTDs off, the JDK's parser throws undocumented exceptions on a broken <!DOCTYPE>. So none gets
        // there.
        if (xml.contains("<!DOCTYPE")) {
            throw new Unconvertible(
                    new Lines(xml).line(xml.indexOf("<!DOCTYPE")) + 1,
                    "Document types and entities are not read. Remove the <!DOCTYPE>.");
        }
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(xml));
            reader.nextTag();
            if (!reader.getLocalName().equals("FREEALGEBRA")) {
                throw new Unconvertible(
                        reader.getLocation().getLineNumber(), "This is no <FREEALGEBRA> file of SymbolicData.");
            }
            return children(reader);
        } catch (XMLStreamException malformed) {
            String cause = String.valueOf(malformed.getMessage()).replaceFirst("(?s)^.*Message: ", "");
            throw new Unconvertible(
                    malformed.getLocation() == null
                            ? 0
                            : Math.max(0, malformed.getLocation().getLineNumber()),
                    "This is not well-formed XML. " + cause);
        }
    }

    /** All that the root holds, from its start tag on. Whatever is not known could change the ideal, and is refused. */
    private static List<Element> children(XMLStreamReader reader) throws XMLStreamException {
        refuseAttributes(reader);
        List<Element> elements = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        while (reader.hasNext()) {
            int lineBefore = reader.getLocation().getLineNumber();
            reader.next();
            int line = reader.getLocation().getLineNumber();
            if (reader.isCharacters() && !reader.getText().isBlank()) {
                String text = reader.getText();
                long skipped = text.chars()
                        .takeWhile(Character::isWhitespace)
                        .filter(c -> c == '\n')
                        .count();
                throw new Unconvertible(
                        lineBefore + (int) skipped,
                        "`" + Excerpt.of(text.strip()) + "` stands outside <ncpoly> and <Comment>.");
            } else if (!reader.isStartElement()) {
                continue;
            }
            String name = reader.getLocalName();
            if (!seen.add(name) && AT_MOST_ONCE.contains(name)) {
                throw new Unconvertible(line, "The file has a second <" + name + ">.");
            } else if (name.equals("ChangeLog")) {
                skipElement(reader);
            } else if (READ.contains(name)) {
                refuseAttributes(reader);
                elements.add(new Element(name, reader.getElementText(), line));
            } else if (name.equals("basis")) {
                refuseAttributes(reader);
            } else {
                throw unknown(line, "element <" + Excerpt.of(name) + ">");
            }
        }
        return elements;
    }

    private static void skipElement(XMLStreamReader reader) throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            reader.next();
            depth += reader.isStartElement() ? 1 : reader.isEndElement() ? -1 : 0;
        }
    }

    private static void refuseAttributes(XMLStreamReader reader) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            String name = reader.getAttributeLocalName(i);
            if (!BOOKKEEPING.contains(name) && !reader.getLocalName().equals("Comment")) {
                throw unknown(reader.getLocation().getLineNumber(), "attribute `" + Excerpt.of(name) + "`");
            }
        }
    }

    private static Unconvertible unknown(int line, String what) {
        return new Unconvertible(
                line, "The " + what + " is not known, and could change the ideal. If it does not, remove it.");
    }
}
