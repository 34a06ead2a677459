package org.ifcgraph.ids.internal.rules;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes an XML file. Its first bytes count for more than its declaration, which editors leave as it was. */
final class XmlText {
    private static final Pattern DECLARED = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)");

    private XmlText() {}

    static String decode(String file, byte[] bytes) {
        Charset charset = charset(file, new String(bytes, 0, Math.min(bytes.length, 200), ISO_8859_1));
        CharBuffer text = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
        text.flip();
        if (result.isError()) {
            int line = 1 + (int) text.chars().filter(c -> c == '\n').count();
            throw new Place(file, line, null)
                    .refusal("this is not " + charset
                            + " text. Save the file as UTF-8, or name its encoding in the XML declaration.");
        }
        return text.toString();
    }

    private static Charset charset(String file, String start) {
        if (start.matches("(?s)\\xFF\\xFE\\x00\\x00.*")) {
            return Charset.forName("UTF-32LE");
        }
        if (start.matches("(?s)\\x00\\x00.*")) {
            return Charset.forName("UTF-32BE");
        }
        if (start.matches("(?s)(\\xFE\\xFF|\\x00).*")) {
            return UTF_16BE;
        }
        if (start.matches("(?s)(\\xFF\\xFE|.\\x00).*")) {
            return UTF_16LE;
        }
        Matcher declared = DECLARED.matcher(start);
        if (!declared.lookingAt() || declared.group(1).matches("(?i)utf-?(16|32).*|unicode")) {
            return UTF_8;
        }
        try {
            return Charset.forName(declared.group(1));
        } catch (IllegalArgumentException e) {
            throw new Place(file, 1, null)
                    .refusal("the encoding '" + declared.group(1) + "' is unknown. Save the file as UTF-8.");
        }
    }
}
