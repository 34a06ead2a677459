package org.ifcgraph.report.shared;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HtmlPageTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    @Test
    void thePolicyLetsOnlyThePagesOwnScriptRun() throws Exception {
        HtmlPage.begin(out, "A", "", "const own = 'ä';").end();
        String page = out.toString(UTF_8);
        String script =
                page.substring(page.lastIndexOf("<script>") + "<script>".length(), page.lastIndexOf("</script>"));
        assertThat(script).endsWith("const own = 'ä';");
        assertThat(page)
                .contains("script-src 'sha256-"
                        + Base64.getEncoder()
                                .encodeToString(
                                        MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8)))
                        + "'\"")
                .doesNotContain("http:", "https:");
    }

    @Test
    void dataAndTablesShareTheirTexts() throws IOException {
        HtmlPage.begin(out, "A", "")
                .data("facts", List.of(List.of("a", "b"), List.of(), List.of("b")))
                .table(List.of("x", "y"), List.of("c"), row -> List.of(row, "a"))
                .end();
        assertThat(out.toString(UTF_8)).contains("id=\"facts\">[[0,1],[],[1]]<", ">[2,0]<", "[\"a\",\n\"b\",\n\"c\"]");
    }

    @Test
    void aFiltersChoicesStayText() throws IOException {
        HtmlPage.begin(out, "A", "")
                .search("Find", Map.of("Storey", List.of("\"><b>")))
                .end();
        assertThat(out.toString(UTF_8))
                .contains("<option value=\"&quot;&gt;&lt;b&gt;\">")
                .doesNotContain("\"><b>");
    }
}
