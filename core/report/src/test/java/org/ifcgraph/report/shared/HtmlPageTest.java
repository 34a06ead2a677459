package org.ifcgraph.report.shared;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.List;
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
    void eachTextIsStoredOnceAndCannotEndItsScript() throws IOException {
        HtmlPage page = HtmlPage.begin(out, "A", "", "");

        page.data("rows", List.of("a", "</script>", "a"), text -> List.of(page.text(text), List.of(text)))
                .end();

        assertThat(out.toString(UTF_8))
                .contains(
                        "id=\"rows\">[[0,[\"a\"]],[1,[\"\\u003c/script>\"]],[0,[\"a\"]]]<",
                        "id=\"texts\">[\"a\",\"\\u003c/script>\"]<");
    }
}
