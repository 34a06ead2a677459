package org.ifcgraph.importer.internal.step;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.ifcgraph.importer.Warning;
import org.jspecify.annotations.Nullable;

/** Decodes the bytes between a string's quotes. What is malformed stays as it was written. */
final class StringDecoder {
    private static final Charset LEGACY = Charset.forName("windows-1252");

    /** ISO 8859-1 to -9, which \PA\ to \PI\ select. */
    private static final int PAGES = 9;

    private final @Nullable Charset encoding;
    private final BiConsumer<Warning.Kind, String> faults;
    private final StringBuilder out = new StringBuilder();
    private String in = "";
    private int page;
    private boolean surrogates;

    /** With no encoding given, bytes are UTF-8 if they can be, and else windows-1252. */
    StringDecoder(@Nullable Charset encoding, BiConsumer<Warning.Kind, String> faults) {
        this.encoding = encoding;
        this.faults = faults;
    }

    String decode(byte[] bytes, int from, int to) {
        in = characters(bytes, from, to);
        out.setLength(0);
        page = 1;
        surrogates = false;
        boolean malformed = false;
        for (int at = 0; at < in.length(); ) {
            int mark = at;
            while (mark < in.length() && in.charAt(mark) != '\\' && in.charAt(mark) != '\'') {
                mark++;
            }
            out.append(in, at, mark);
            if (mark == in.length()) {
                break;
            }
            at = in.charAt(mark) == '\\' ? escape(mark) : doubledQuote(mark);
            if (at < 0) {
                malformed = true;
                out.append(in.charAt(mark));
                at = mark + 1;
            }
        }
        malformed |= surrogates && restoreLoneSurrogates();
        if (malformed) {
            faults.accept(Warning.Kind.MALFORMED_STRING, "'" + Warnings.excerpt(in) + "'");
        }
        return out.toString();
    }

    private String characters(byte[] bytes, int from, int to) {
        byte[] kept = new byte[to - from];
        int length = 0;
        boolean ascii = true;
        for (int i = from; i < to; i++) {
            if (bytes[i] != '\n' && bytes[i] != '\r') {
                kept[length++] = bytes[i];
                ascii &= bytes[i] >= 0;
            }
        }
        if (ascii) {
            return new String(kept, 0, length, ISO_8859_1);
        }
        try {
            return (encoding == null ? UTF_8 : encoding)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(kept, 0, length))
                    .toString();
        } catch (CharacterCodingException e) {
            String text = encoding == null ? legacy(kept, length) : new String(kept, 0, length, encoding);
            faults.accept(
                    encoding == null ? Warning.Kind.LEGACY_ENCODING : Warning.Kind.UNDECODABLE_TEXT,
                    "'" + Warnings.excerpt(text) + "'");
            return text;
        }
    }

    /** The five bytes that windows-1252 leaves open become the code points of the same number, so none is lost. */
    private static String legacy(byte[] bytes, int length) {
        char[] text = new String(bytes, 0, length, LEGACY).toCharArray();
        for (int i = 0; i < length; i++) {
            text[i] = text[i] == '\uFFFD' ? (char) (bytes[i] & 0xFF) : text[i];
        }
        return new String(text);
    }

    private int doubledQuote(int at) {
        if (!in.startsWith("''", at)) {
            return -1;
        }
        out.append('\'');
        return at + 2;
    }

    /** Appends what the escape at this place means and gives its end, or -1 if there is none. */
    private int escape(int at) {
        if (in.startsWith("\\\\", at)) {
            out.append('\\');
            return at + 2;
        }
        if (in.startsWith("\\S\\", at)) {
            return shifted(at + 3);
        }
        if (in.startsWith("\\P", at) && in.startsWith("\\", at + 3)) {
            int number = in.charAt(at + 2) - 'A' + 1;
            page = number >= 1 && number <= PAGES ? number : page;
            return page == number ? at + 4 : -1;
        }
        if (has("\\X\\", at) && hex(at + 3, 2) >= 0) {
            out.append((char) hex(at + 3, 2));
            return at + 5;
        }
        if (has("\\X2\\", at) || has("\\X4\\", at)) {
            return wide(at + 4, 2 * (in.charAt(at + 2) - '0'));
        }
        // The print control directives say how to lay the file out on paper, and are no part of the text.
        return in.startsWith("\\N\\", at) || in.startsWith("\\F\\", at) ? at + 3 : -1;
    }

    private int shifted(int at) {
        if (at == in.length() || in.charAt(at) < ' ' || in.charAt(at) > '~') {
            return -1;
        }
        byte[] code = {(byte) (in.charAt(at) + 128)};
        String character = new String(code, page == 1 ? ISO_8859_1 : Charset.forName("ISO-8859-" + page));
        if (character.equals("\uFFFD")) {
            return -1;
        }
        out.append(character);
        int quotes = 0;
        while (in.startsWith("'", at + quotes)) {
            quotes++;
        }
        // Some exporters double the quote after \S\, though the standard does not.
        return quotes > 0 && quotes % 2 == 0 ? at + 2 : at + 1;
    }

    private int wide(int start, int digits) {
        int before = out.length();
        int at = start;
        for (; !has("\\X0\\", at); at += digits) {
            long code = hex(at, digits);
            if (code < 0 || code > Character.MAX_CODE_POINT) {
                out.setLength(before);
                return -1;
            }
            surrogates |= Character.getType((int) code) == Character.SURROGATE;
            out.appendCodePoint((int) code);
        }
        return at + 4;
    }

    /** Neo4j stores UTF-8, which has no way to write half a surrogate pair. */
    private boolean restoreLoneSurrogates() {
        String decoded = out.toString();
        out.setLength(0);
        decoded.codePoints().forEach(c -> {
            if (Character.getType(c) == Character.SURROGATE) {
                out.append("\\X2\\")
                        .append(Integer.toHexString(c).toUpperCase(Locale.ROOT))
                        .append("\\X0\\");
            } else {
                out.appendCodePoint(c);
            }
        });
        return out.length() != decoded.length();
    }

    private boolean has(String directive, int at) {
        return in.regionMatches(true, at, directive, 0, directive.length());
    }

    private long hex(int at, int digits) {
        if (at + digits > in.length()) {
            return -1;
        }
        long value = 0;
        for (int i = at; i < at + digits; i++) {
            if (!HexFormat.isHexDigit(in.charAt(i))) {
                return -1;
            }
            value = value * 16 + HexFormat.fromHexDigit(in.charAt(i));
        }
        return value;
    }
}
