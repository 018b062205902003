package org.ncideal.lsp;

import java.util.List;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageClient;

/** The editor, with the one notification that is ours. */
public interface Client extends LanguageClient {
    record LineMark(int line, String state) {}

    record StatusParams(String uri, int version, boolean running, String summary, List<LineMark> marks) {}

    @JsonNotification("ncideal/status")
    void status(StatusParams params);
}
