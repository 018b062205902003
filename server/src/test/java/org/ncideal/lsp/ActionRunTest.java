package org.ncideal.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.ncideal.model.Limits;

class ActionRunTest {
    private static final String A = "file:///a.ncideal";
    private static final String EDIT = "workspace/applyEdit";
    private static final String QUESTION = "window/showMessageRequest";
    private static final String LARGE = "variables x < y < z\ndegree 10\nideal { x^9, (x + y + z)^10 }\nclaim x^9*y\n";
    private static final String SHORT = "variables x, y\nideal { x^2 }\nclaim x^2*y\n";
    /** The proof is found at once, but there are too many ways to write it to try them all. */
    private static final String LONG_SEARCH = """
            variables x < y < z < w
            ideal { yx = xy, zx = xz, zy = yz, wx = xw, wy = yw, wz = zw }
            claim w^5*z^5*y^5*x^5 = x^5*y^5*z^5*w^5
            """;

    private final TestClient client = TestClient.started(TestClient.ALL, "{budgetSeconds: 0}");

    @AfterEach
    void close() {
        client.close();
    }

    private String commandIn(String text, int line, String title) {
        client.open(A, text);
        client.settle(A, 1);
        return client.command(A, line, title);
    }

    /** Whatever the server had sent before this call is in the inbox after it. */
    private void assertNoEditAndNoComplaint() {
        client.at("textDocument/hover", A, 0, 0, "");
        assertThat(client.inbox.toString()).doesNotContain(EDIT, "window/logMessage", "window/showMessage", "error");
    }

    @Test
    void anOfferLastsUntilTheNextEdit() {
        String shorten = commandIn(SHORT, 2, "Shorten proof");
        client.execute(shorten);
        client.await(EDIT, " using @1*y");
        client.type(A, 2, 2, 0, 0, "\n");
        assertThat(client.errorCode("workspace/executeCommand", shorten)).isEqualTo(-32803);
    }

    @Test
    void aLargeInsertionAsksAfterItsCommandIsAnswered() {
        client.unanswered.add(QUESTION);
        String insert = commandIn(LARGE, 2, "Insert reduced basis");
        for (String no : List.of("result: null", "error: {code: -32603, message: Quit}")) {
            client.execute(insert);
            client.respond(client.await(QUESTION), no);
            assertNoEditAndNoComplaint();
        }
        client.execute(insert);
        JsonObject question = client.await(QUESTION, "more than 20,000 terms", "Only ");
        client.respond(
                question,
                "result: "
                        + question.getAsJsonObject("params")
                                .getAsJsonArray("actions")
                                .get(0));
        assertThat(client.await(EDIT).toString()).contains("basis degree 9 {");
    }

    @Test
    void anInsertionThatMakesTheFileTooLongToReadIsRefused() {
        String almostFull = SHORT + "#" + "x".repeat(Limits.FILE_CHARACTERS - SHORT.length() - 2);
        client.execute(commandIn(almostFull, 2, "Shorten proof"));
        client.await("window/showMessage", "at most 32,000,000 characters, so nothing was inserted");
        assertThat(client.inbox.toString()).doesNotContain(EDIT);
    }

    @Test
    void aDeclinedEditIsNoError() {
        client.unanswered.add(EDIT);
        String shorten = commandIn(SHORT, 2, "Shorten proof");
        for (String no : List.of(
                "result: {applied: false}",
                "error: {code: -32603, message: 'User cancelled server edit'}",
                "result: null",
                "result: 'not an object'")) {
            CompletableFuture<JsonObject> response = client.request("workspace/executeCommand", shorten);
            client.respond(client.await(EDIT), no);
            assertThat(response.join().get("error")).as(no).isNull();
            assertNoEditAndNoComplaint();
        }
    }

    private JsonElement progressOfShortening() {
        return client.await("$/progress", "'kind':'begin'", "Shorten proof")
                .getAsJsonObject("params")
                .get("token");
    }

    private void awaitEnd(JsonElement progress) {
        client.await("'token':'" + progress.getAsString() + "'", "'kind':'end'");
    }

    @Test
    void cancellingTheRequestEndsTheWork() {
        CompletableFuture<JsonObject> response =
                client.request("workspace/executeCommand", commandIn(LONG_SEARCH, 2, "Shorten proof"));
        JsonElement progress = progressOfShortening();
        client.notify("$/cancelRequest", "{id: " + client.lastId() + "}");
        assertThat(response.join().toString()).contains("-32800");
        awaitEnd(progress);
        assertNoEditAndNoComplaint();
    }

    @Test
    void cancellingTheProgressInsertsNothing() {
        CompletableFuture<JsonObject> response =
                client.request("workspace/executeCommand", commandIn(LONG_SEARCH, 2, "Shorten proof"));
        client.notify("window/workDoneProgress/cancel", "{token: " + progressOfShortening() + "}");
        assertThat(response.join().get("error")).isNull();
        assertNoEditAndNoComplaint();
    }

    @Test
    void anEditEndsTheWork() {
        CompletableFuture<JsonObject> response =
                client.request("workspace/executeCommand", commandIn(LONG_SEARCH, 2, "Shorten proof"));
        progressOfShortening();
        client.type(A, 2, 3, 0, 0, "\n");
        assertThat(response.join().get("error")).isNull();
        assertThat(client.inbox.toString())
                .contains("The file changed in the meantime")
                .doesNotContain(EDIT);
    }
}
