package org.ncideal.formats;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ncideal.text.Lines;

/** Reads a FREEALGEBRA file of the SymbolicData project. Its first variable is taken as the largest. */
final class SymbolicDataImport {
    private static final Set<String> READ = Set.of("vars", "parameters", "uptoDeg", "basedomain", "ncpoly", "Comment");

    private record Element(String name, String text, int line) {}

    private SymbolicDataImport() {}

    static String read(String xml) {
        List<Element> elements = elements(xml);
        Function<String, Stream<Element>> all = name -> elements.stream().filter(element -> element.name.equals(name));
        Element variables = all.apply("vars")
                .findFirst()
                .orElseThrow(() -> new Unconvertible(1, "The file has no <vars> element."));
        Draft draft = new Draft();
        all.apply("Comment").forEach(comment -> draft.comment(comment.text));
        Optional<Element> domain = all.apply("basedomain").findFirst();
        draft.field(
                domain.orElse(variables).line,
                domain.map(element -> element.text
                                .strip()
                                .replaceFirst("^QQ?$", "0")
                                .replaceFirst("^GF\\(([0-9]+)\\)$", "$1"))
                        .orElse("0"),
                all.apply("parameters")
                        .filter(e -> !e.text.isBlank())
                        .flatMap(e -> Draft.names(e.line, e.text).stream())
                        .toList());
        draft.statement(variables.line, "variables " + String.join(" > ", Draft.names(variables.line, variables.text)));
        all.apply("uptoDeg")
                .forEach(
                        degree -> draft.statement(degree.line, "degree " + Draft.polynomial(degree.line, degree.text)));
        draft.statement(0, "\nideal I {");
        all.apply("ncpoly").forEach(polynomial -> draft.entry(polynomial.line, polynomial.text));
        draft.statement(0, "}");
        return draft.finish();
    }

    private static List<Element> elements(String xml) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // The parser fails in undocumented ways on some broken declarations, so it is not shown any.
        if (xml.contains("<!DOCTYPE")) {
            throw new Unconvertible(
                    new Lines(xml).line(xml.indexOf("<!DOCTYPE")) + 1,
                    "Document types and entities are not read. Remove the <!DOCTYPE>.");
        }
        List<Element> elements = new ArrayList<>();
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(xml));
            reader.nextTag();
            if (!reader.getLocalName().equals("FREEALGEBRA")) {
                throw new Unconvertible(
                        reader.getLocation().getLineNumber(), "This is no <FREEALGEBRA> file of SymbolicData.");
            }
            while (reader.hasNext()) {
                if (reader.next() == XMLStreamConstants.START_ELEMENT && READ.contains(reader.getLocalName())) {
                    int line = reader.getLocation().getLineNumber();
                    elements.add(new Element(reader.getLocalName(), reader.getElementText(), line));
                }
            }
        } catch (XMLStreamException malformed) {
            String cause = String.valueOf(malformed.getMessage()).replaceFirst("(?s)^.*Message: ", "");
            throw new Unconvertible(
                    malformed.getLocation() == null
                            ? 0
                            : Math.max(0, malformed.getLocation().getLineNumber()),
                    "This is not well-formed XML. " + cause);
        }
        return elements;
    }
}
