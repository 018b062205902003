package org.ncideal.cli;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ncideal.lsp.Transport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Run the language server on standard input and output.")
final class LspCommand implements Callable<Integer> {
    @Option(names = "--stdio", description = "Accepted for the editors that pass it.")
    boolean stdio;

    @Option(names = "--clientProcessId", paramLabel = "PID", hidden = true)
    @Nullable
    Long client;

    private final Terminal terminal;

    LspCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return Transport.serve(terminal.in, terminal.rawOut, Ncideal.version(), client);
    }
}
