package org.ncideal.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.net.URLEncoder;
import java.util.List;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Position;
import org.ncideal.report.Page;

/** Ways into the panel, for a client that has one. Its command takes a URI, a line, a character and what to unfold. */
record PanelLinks(Version version, int offset) {
    private static final String SHOW = "ncideal.showPanel";

    Command command(Page.Link link) {
        Position position = version.position(offset);
        return new Command(
                link.title(),
                SHOW,
                List.of(version.uri(), position.getLine(), position.getCharacter(), link.section()));
    }

    String markdown(Page.Link link) {
        String arguments = URLEncoder.encode(new Gson().toJson(command(link).getArguments()), UTF_8);
        return "[" + link.title() + "](command:" + SHOW + "?" + arguments.replace("+", "%20") + ")";
    }
}
