package org.ifcgraph.editor.internal.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ifcgraph.cypher.shared.value.Domain;
import org.ifcgraph.cypher.shared.value.Domains;
import org.ifcgraph.editor.internal.sheet.Cell;
import org.ifcgraph.editor.internal.sheet.Refusal;
import org.ifcgraph.editor.internal.sheet.ValueWords;
import org.ifcgraph.objects.shared.unit.Scale;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.Type;
import org.ifcgraph.schema.shared.Constraints;
import org.jspecify.annotations.Nullable;

/** Reads a cell as a value of a given type. Its methods throw a {@link Refusal} that says why a cell does not fit. */
public final class ValueParser {
    private static final Pattern WITH_UNIT = Pattern.compile("([-+.,\\d][-+.,\\d ]*+)([\\p{L}°].{0,20})");
    private static final Pattern NEW_NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,14})([.,]\\d+)?");
    private static final int LABEL_WIDTH = 255;

    private final Schema schema;
    private final Domains domains;
    private final Constraints constraints;
    private final ValueWords words;

    public ValueParser(Schema schema, ValueWords words) {
        this.schema = schema;
        this.domains = new Domains(schema);
        this.constraints = schema.isBundled() ? Constraints.bundled(schema.edition()) : Constraints.NONE;
        this.words = words;
    }

    /** The type for a new property about which only its cell tells anything. */
    public String typeOf(Cell cell) {
        String text = cell.text().strip();
        boolean untyped = cell.form() == Cell.Form.UNTYPED;
        if (cell.form() == Cell.Form.FLAG || (untyped && text.matches("(?i)true|false"))) {
            return "IfcBoolean";
        }
        if (cell.form() == Cell.Form.NUMBER
                || (untyped && NEW_NUMBER.matcher(text).matches())) {
            return text.matches("-?\\d{1,15}") ? "IfcInteger" : "IfcReal";
        }
        if (cell.form() == Cell.Form.DATE && schema.declaration("IfcDate").isPresent()) {
            return text.endsWith("T00:00:00") ? "IfcDate" : "IfcDateTime";
        }
        return text.length() > LABEL_WIDTH ? "IfcText" : "IfcLabel";
    }

    /**
     * Reads one value.
     *
     * @param unit the unit in which the model holds the value
     * @param symbol the unit that the heading names, or an empty string
     */
    public TypedValue parse(Cell cell, String type, @Nullable Scale unit, String symbol) {
        if (cell.form() == Cell.Form.ERROR) {
            throw new Refusal("The formula gives no value (" + cell.text()
                    + "). Correct it, and save the sheet from a spreadsheet program.");
        }
        Domain domain = domainOf(type);
        String text = cell.text().strip();
        if (domain instanceof Domain.Literals literals) {
            return new TypedValue(type, literal(text, literals), null);
        }
        if (!(domain instanceof Domain.Plain plain) || plain.type() == Type.Simple.BINARY) {
            throw new Refusal("A value of the type " + type + " cannot be edited.");
        }
        return switch (plain.type()) {
            case STRING -> new TypedValue(type, string(cell, type), null);
            case BOOLEAN, LOGICAL -> new TypedValue(type, flag(text, plain.type() == Type.Simple.LOGICAL), null);
            default -> new TypedValue(type, number(cell, type, plain.type(), unit, symbol), unit);
        };
    }

    private @Nullable Domain domainOf(String type) {
        return Arrays.stream(Type.Simple.values())
                .filter(simple -> simple.name().equals(type))
                .<Domain>map(Domain.Plain::new)
                .findFirst()
                .or(() -> domains.member(type).map(Domain.Member::domain))
                .orElse(null);
    }

    private static String literal(String text, Domain.Literals allowed) {
        String name = text.replaceAll("^\\.|\\.$", "").toUpperCase(Locale.ROOT);
        if (!allowed.literals().contains(name)) {
            throw new Refusal("'" + text + "' is not a value of " + allowed.enumeration() + ". Use one of "
                    + String.join(", ", new TreeSet<>(allowed.literals())) + ".");
        }
        return name;
    }

    private static Object flag(String text, boolean mayBeUnknown) {
        if (mayBeUnknown && text.equalsIgnoreCase("UNKNOWN")) {
            return "UNKNOWN";
        }
        return ValueWords.flag(text)
                .or(() -> text.matches("[01]") ? Optional.of(text.equals("1")) : Optional.empty())
                .orElseThrow(
                        () -> new Refusal("'" + text + "' is neither true nor false. Write TRUE, FALSE, yes or no."));
    }

    private String string(Cell cell, String type) {
        String text = switch (cell.form()) {
            case NUMBER ->
                new BigDecimal(cell.text())
                        .round(new MathContext(15))
                        .stripTrailingZeros()
                        .toPlainString();
            case DATE -> type.equals("IfcDateTime") ? cell.text() : cell.text().replace("T00:00:00", "");
            default -> cell.text().strip().replace("\r\n", "\n");
        };
        if (type.equals("IfcDate") || type.equals("IfcDateTime")) {
            return date(text, type.equals("IfcDate"));
        }
        int width = constraints.ofType(type).width();
        if (text.codePointCount(0, text.length()) > width) {
            throw new Refusal(
                    "The text is longer than the " + width + " characters that an " + type + " may have. Shorten it.");
        }
        return text;
    }

    private static String date(String text, boolean dayOnly) {
        String iso =
                dayOnly ? text : text.length() == "2000-01-01".length() ? text + "T00:00:00" : text.replace(' ', 'T');
        try {
            (dayOnly ? DateTimeFormatter.ISO_LOCAL_DATE : DateTimeFormatter.ISO_DATE_TIME).parse(iso);
            return iso;
        } catch (DateTimeParseException e) {
            throw new Refusal("'" + text
                    + "' is not a date with the year first, so its day and month could be mixed up. Write it as "
                    + (dayOnly ? "2026-03-31." : "2026-03-31T14:00:00."));
        }
    }

    private Object number(Cell cell, String type, Type.Simple kind, @Nullable Scale unit, String headingUnit) {
        String text = cell.text().strip();
        Optional<BigDecimal> written = words.number(cell);
        String symbol = headingUnit;
        Matcher withUnit = WITH_UNIT.matcher(text);
        if (written.isEmpty() && unit != null && withUnit.matches()) {
            written = words.number(new Cell(cell.form(), withUnit.group(1)));
            symbol = withUnit.group(2);
        }
        double value = written.map(BigDecimal::doubleValue)
                .filter(Double::isFinite)
                .orElseThrow(() -> new Refusal("'" + text + "' is not a number, which an " + type + " must be."));
        if (!symbol.isEmpty()) {
            value = converted(value, symbol, unit, type);
        }
        requireInRange(value, type);
        boolean isWhole = value == Math.rint(value) && Math.abs(value) < 0x1p53;
        if (kind == Type.Simple.INTEGER && !isWhole) {
            throw new Refusal("'" + text + "' is not a whole number, which an " + type + " must be.");
        }
        return kind == Type.Simple.INTEGER ? (Object) (long) value : (Object) value;
    }

    private static double converted(double value, String symbol, @Nullable Scale unit, String type) {
        if (unit == null) {
            throw new Refusal("The value is an " + type + ", which has no unit, so it cannot be converted from "
                    + symbol + ". Remove the unit.");
        }
        Scale from = UnitSymbols.find(symbol, unit)
                .orElseThrow(() -> new Refusal("The unit '" + symbol + "' cannot be converted to " + unit.symbol()
                        + ". Give the value in " + unit.symbol() + "."));
        return ((Number) from.convert(value, unit)).doubleValue();
    }

    /** The names of these types state their range. */
    private static void requireInRange(double value, String type) {
        String range = type.startsWith("IfcPositive") && value <= 0
                ? "greater than 0"
                : type.startsWith("IfcNonNegative") && value < 0
                        ? "at least 0"
                        : type.startsWith("IfcNormalised") && (value < 0 || value > 1) ? "between 0 and 1" : "";
        if (!range.isEmpty()) {
            throw new Refusal("An " + type + " must be " + range + ", unlike " + value + ".");
        }
    }
}
