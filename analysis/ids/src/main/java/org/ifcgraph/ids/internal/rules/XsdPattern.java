package org.ifcgraph.ids.internal.rules;

import com.thaiopensource.datatype.xsd.regex.RegexSyntaxException;
import com.thaiopensource.datatype.xsd.regex.java.Translator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.ifcgraph.IfcGraphException;
import org.jspecify.annotations.Nullable;

/** A pattern in XML Schema's dialect, which matches whole values. Two are equal if their text is. */
public final class XsdPattern {
    private static final int MAX_LENGTH = 100_000;
    private static final long FIRST_STEPS = 100_000_000;
    private static final long STEPS_PER_CHARACTER = 1000;
    private static final long DEEP_STACK = 256L << 20;
    private static final Pattern ESCAPE_OR_GROUP = Pattern.compile("(?s)\\\\.|\\((?!\\?)");

    private final String source;
    private final Place place;
    private final Pattern translated;

    XsdPattern(String source, Place place) {
        this.source = source;
        this.place = place;
        if (source.length() > MAX_LENGTH) {
            throw place.refusal("a pattern may have " + MAX_LENGTH + " characters at most. Use an enumeration.");
        }
        try {
            // An empty look-ahead asks the text for its length, so a group that reads nothing is counted as a step too.
            translated = Pattern.compile(ESCAPE_OR_GROUP
                    .matcher(Translator.translate(Lenience.strict(source)))
                    .replaceAll(found -> found.group().equals("(") ? "(?:(?=)" : "$0"));
        } catch (RegexSyntaxException e) {
            throw notValid(String.valueOf(e.getMessage()).replace(" ths ", " this "));
        } catch (PatternSyntaxException e) {
            throw notValid(e.getDescription());
        } catch (StackOverflowError e) {
            throw notValid("it is nested too deeply");
        }
    }

    private IfcGraphException notValid(String cause) {
        return place.refusal("the pattern '" + source + "' is not valid in XML Schema: " + cause
                + ". That dialect has no look-around, lazy repeats, flags or back-references.");
    }

    /** Whether it has a ^ or a $ where other dialects would take that for an anchor. */
    public boolean seemsAnchored() {
        List<String> tokens = Lenience.tokens(source);
        int depth = 0;
        for (int at = 0; at < tokens.size(); at++) {
            String token = tokens.get(at);
            depth += token.equals("[") ? 1 : token.equals("]") ? -1 : 0;
            boolean first = at == 0 || Set.of("(", "|").contains(tokens.get(at - 1));
            boolean last = at + 1 == tokens.size() || Set.of(")", "|").contains(tokens.get(at + 1));
            if (depth == 0 && !(first && last) && ((first && token.equals("^")) || (last && token.equals("$")))) {
                return true;
            }
        }
        return false;
    }

    /** As {@link #test()}, whatever the case of the letters. */
    public Predicate<String> testInAnyCase() {
        return new Counted(Pattern.compile(translated.pattern(), Pattern.CASE_INSENSITIVE));
    }

    /** A test for one thread and one check. It has an allowance of steps, which grows with the text that it is given. */
    public Predicate<String> test() {
        return new Counted(translated);
    }

    private final class Counted implements Predicate<String>, CharSequence {
        private long steps = FIRST_STEPS;
        private String text = "";
        private final Pattern pattern;

        Counted(Pattern pattern) {
            this.pattern = pattern;
        }

        @Override
        public boolean test(String value) {
            text = value;
            steps += STEPS_PER_CHARACTER * (value.length() + 10);
            try {
                return matches();
            } catch (StackOverflowError e) {
                return matchesOnDeepStack();
            }
        }

        private boolean matches() {
            return pattern.matcher(this).useTransparentBounds(true).matches();
        }

        /** Java recurses for each repeat of a group, so a sound pattern such as (.|\n)* needs this for a long text. */
        private boolean matchesOnDeepStack() {
            try {
                return CompletableFuture.supplyAsync(
                                this::matches, work -> new Thread(null, work, "ids-pattern", DEEP_STACK).start())
                        .join();
            } catch (CompletionException e) {
                throw endless();
            }
        }

        private void step() {
            if (--steps < 0) {
                throw endless();
            }
        }

        private IfcGraphException endless() {
            return place.refusal("the pattern '" + source + "' takes too long on the value '"
                    + (text.length() > 80 ? text.substring(0, 80) + "..." : text)
                    + "'. Write it without a repeat inside a repeat.");
        }

        @Override
        public int length() {
            step();
            return text.length();
        }

        @Override
        public char charAt(int index) {
            step();
            return text.charAt(index);
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof XsdPattern pattern && pattern.source.equals(source);
    }

    @Override
    public int hashCode() {
        return source.hashCode();
    }

    @Override
    public String toString() {
        return source;
    }
}
