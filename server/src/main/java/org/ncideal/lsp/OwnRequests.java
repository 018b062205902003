package org.ncideal.lsp;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;
import org.ncideal.driver.Results;
import org.ncideal.engine.run.Stopped;
import org.ncideal.features.Panel;
import org.ncideal.features.ProofView;
import org.ncideal.features.Tables;
import org.ncideal.formats.Exported;
import org.ncideal.formats.Format;
import org.ncideal.formats.Unconvertible;
import org.ncideal.grammar.Keyword;
import org.ncideal.model.Section;
import org.ncideal.report.Report;
import org.ncideal.text.TextFile;

/** The {@code ncideal} requests, for the panel and for import and export. docs/protocol.md describes them. */
public final class OwnRequests {
    public record Place(TextDocumentIdentifier textDocument, Position position) {}

    public record RowsParams(
            TextDocumentIdentifier textDocument,
            Position position,
            String table,
            @Nullable String filter,
            int from,
            int count) {}

    public record RowParams(TextDocumentIdentifier textDocument, Position position, String table, int index) {}

    /** The part counts from 0, and lemmas from 1. Without a lemma, the conclusion is meant. */
    public record ProofParams(TextDocumentIdentifier textDocument, Position position, int part, int lemma) {}

    public record ExportParams(TextDocumentIdentifier textDocument, Position position, String format) {}

    /** The content is the file's bytes in Base64, so that encodings are detected in one place. */
    public record ImportParams(String fileName, String content) {}

    /** After this, the proofs of an export are set as they stand. */
    private static final Duration EXPORT_TIME = Duration.ofSeconds(10);

    private final Connection connection;
    private final Tables tables = new Tables();
    private final ProofView proofs = new ProofView();

    OwnRequests(Connection connection) {
        this.connection = connection;
    }

    @JsonRequest("ncideal/view")
    public CompletableFuture<Panel.View> view(Place params) {
        required(params.textDocument, params.position);
        return connection.answer(
                params.textDocument,
                (version, token) -> Panel.at(version.snapshot(), version.offset(params.position), token));
    }

    @JsonRequest("ncideal/rows")
    public CompletableFuture<Tables.Window> rows(RowsParams params) {
        required(params.textDocument, params.position, params.table);
        return connection.answer(
                params.textDocument,
                (version, token) -> tables.rows(
                        results(version, params.position),
                        table(params.table),
                        Objects.toString(params.filter, ""),
                        params.from,
                        params.count,
                        token));
    }

    @JsonRequest("ncideal/cofactors")
    public CompletableFuture<Tables.Cofactors> cofactors(RowParams params) {
        required(params.textDocument, params.position, params.table);
        return connection.answer(
                params.textDocument,
                (version, token) ->
                        Tables.cofactors(results(version, params.position), table(params.table), params.index, token));
    }

    @JsonRequest("ncideal/proof")
    public CompletableFuture<ProofView.Shown> proof(ProofParams params) {
        required(params.textDocument, params.position);
        return connection.answer(
                params.textDocument,
                (version, token) -> proofs.of(
                        version.snapshot(), version.offset(params.position), params.part, params.lemma, token));
    }

    @JsonRequest("ncideal/certificate")
    public CompletableFuture<Tables.Cofactors> certificate(ProofParams params) {
        required(params.textDocument, params.position);
        return connection.answer(
                params.textDocument,
                (version, token) ->
                        ProofView.cofactors(version.snapshot(), version.offset(params.position), params.part, token));
    }

    @JsonRequest("ncideal/text")
    public CompletableFuture<Exported> text(Place params) {
        required(params.textDocument, params.position);
        return connection.answer(
                params.textDocument,
                (version, token) -> converting(() -> new Exported(
                        Panel.text(version.snapshot(), version.offset(params.position), token.within(EXPORT_TIME))
                                .orElseThrow(() -> Connection.error(
                                        ResponseErrorCode.RequestFailed, "There is nothing to copy yet.")),
                        List.of())));
    }

    /** LaTeX and Coq are of the claim at the position, or else of all claims about the ideal there. */
    @JsonRequest("ncideal/export")
    public CompletableFuture<Exported> export(ExportParams params) {
        required(params.textDocument, params.position, params.format);
        Format format = Format.named(params.format)
                .filter(f -> f != Format.NCIDEAL && Format.EXPORTED.contains(f))
                .orElseThrow(
                        () -> Connection.error(ResponseErrorCode.InvalidParams, "Unknown format: " + params.format));
        return connection.answer(params.textDocument, (version, token) -> {
            Results results = results(version, params.position);
            Section section = results.section();
            if (section.isDoubtful()) {
                throw Connection.error(
                        ResponseErrorCode.RequestFailed, "The ideal has an error, so nothing was written.");
            }
            List<Report> claims = results.reports().stream()
                    .filter(report -> report.statement().keyword() == Keyword.CLAIM)
                    .toList();
            List<Report> here = claims.stream()
                    .filter(c -> c.statement().span().touches(version.offset(params.position)))
                    .toList();
            return converting(() -> format.hasProofs()
                    ? format.write(
                            results.worksheet(), section, here.isEmpty() ? claims : here, token.within(EXPORT_TIME))
                    : format.write(section));
        });
    }

    @JsonRequest("ncideal/import")
    public CompletableFuture<Exported> importFile(ImportParams params) {
        required(params.fileName, params.content);
        return connection.inBackground(token -> converting(() -> {
            try {
                String text = TextFile.read(new ByteArrayInputStream(
                                java.util.Base64.getDecoder().decode(params.content)))
                        .text();
                return new Exported(Format.detect(params.fileName, text).read(text, token), List.of());
            } catch (IOException | IllegalArgumentException unreadable) {
                throw Connection.error(
                        ResponseErrorCode.RequestFailed, "The file cannot be read: " + unreadable.getMessage() + ".");
            }
        }));
    }

    private static Exported converting(Supplier<Exported> work) {
        try {
            return work.get();
        } catch (Unconvertible refusal) {
            throw Connection.error(
                    ResponseErrorCode.RequestFailed,
                    (refusal.line() > 0 ? "Line " + refusal.line() + ": " : "") + refusal.getMessage());
        } catch (Stopped stopped) {
            throw stopped.reason() == Stopped.Reason.CANCELLED
                    ? stopped
                    : Connection.error(ResponseErrorCode.RequestFailed, "This is too long to write out in time.");
        }
    }

    private static void required(@Nullable Object... fields) {
        if (Arrays.asList(fields).contains(null)) {
            throw Connection.error(ResponseErrorCode.InvalidParams, "A parameter is missing.");
        }
    }

    private static Results results(Version version, Position position) {
        return Panel.resultsAt(version.snapshot(), version.offset(position))
                .orElseThrow(() -> Connection.error(ResponseErrorCode.RequestFailed, "The file has no ideal."));
    }

    private static Tables.Table table(String name) {
        return Arrays.stream(Tables.Table.values())
                .filter(table -> table.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> Connection.error(ResponseErrorCode.InvalidParams, "Unknown table: " + name));
    }
}
