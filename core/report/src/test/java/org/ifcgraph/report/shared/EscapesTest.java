package org.ifcgraph.report.shared;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class EscapesTest {
    @Test
    void whatWouldCommandATerminalOrTurnTextIsSpelledOut() {
        String text = "a" + (char) 0x1b + (char) 0x202e + "\n\ud83d\ude00" + (char) 0xd800;
        assertThat(Escapes.visible(text)).isEqualTo("a\\u001b\\u202e\n\ud83d\ude00\\ud800");
        assertThat(Escapes.line("a\tb\n")).isEqualTo("a\\u0009b\\u000a");
    }

    @Test
    void aValueCannotLeaveItsElementOrAttribute() {
        assertThat(Escapes.fill("<a title=\"%s\">%s</a>", "\"'", "<b>&%s"))
                .isEqualTo("<a title=\"&quot;&#39;\">&lt;b&gt;&amp;%s</a>");
    }

    @Test
    void aPageHoldsEachTextOnceAndNoneCanEndItsScript() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        HtmlPage page = HtmlPage.begin(out, "<i>", "", "");
        page.data("rows", List.of("</script>x", "</script>x"), page::text).end();
        assertThat(out.toString(UTF_8))
                .contains("<title>&lt;i&gt;</title>", "[0,0]", "default-src 'none'")
                .containsOnlyOnce("\\u003c/script>x")
                .doesNotContain("</script>x");
    }
}
