package org.ifcgraph.ids.internal.rules;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.ifcgraph.IfcGraphException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Reads XML into elements that know their lines. It opens nothing that the XML names. */
public final class XmlFile extends DefaultHandler2 {
    private static final int MAX_MEGABYTES = 16;
    private static final int MAX_SIZE = MAX_MEGABYTES << 20;
    private static final int MAX_DEPTH = 32;
    private static final Pattern BEFORE_DECLARATION = Pattern.compile("\\A\\uFEFF*+(\\s*+)(<\\?xml\\s[^>]*+>)?");

    private record Open(Place place, Map<String, String> attributes, List<Element> children, StringBuilder text) {}

    private final String file;
    private final Deque<Open> open = new ArrayDeque<>();
    private @Nullable Locator locator;
    private @Nullable Element root;

    private XmlFile(String file) {
        this.file = file;
    }

    public static Element read(Path file) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MAX_SIZE + 1);
        } catch (IOException e) {
            throw new IfcGraphException(
                    file + (e instanceof NoSuchFileException ? ": there is no such file." : ": cannot read this file.")
                            + " Check the path of the rules.",
                    e);
        }
        requireSize(file.toString(), bytes.length);
        return parse(file.toString(), XmlText.decode(file.toString(), bytes));
    }

    public static Element parse(String file, String text) {
        requireSize(file, text.length());
        XmlFile handler = new XmlFile(file);
        if (text.startsWith("ISO-10303-21")) {
            throw handler.here(1).refusal("this is an IFC model, where IDS rules were expected. Name the .ids file.");
        }
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
            // Blank lines may not come before the declaration. Behind it they keep the lines' numbers.
            String tidy = BEFORE_DECLARATION.matcher(text).replaceFirst("$2$1");
            parser.parse(new InputSource(new StringReader(tidy)), handler);
        } catch (SAXParseException e) {
            throw handler.here(Math.max(1, e.getLineNumber()))
                    .refusal("this is not well-formed XML. " + e.getMessage());
        } catch (SAXException | IOException e) {
            throw handler.here(handler.line()).refusal("this is not well-formed XML. " + e.getMessage());
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        return requireNonNull(handler.root);
    }

    private static void requireSize(String file, int size) {
        if (size > MAX_SIZE) {
            throw new IfcGraphException(
                    file + ": a rule file may be " + MAX_MEGABYTES + " MB at most. Split it into several.");
        }
    }

    private int line() {
        return locator == null ? 1 : locator.getLineNumber();
    }

    private Place here(int line) {
        return new Place(
                file, line, open.isEmpty() ? null : open.element().place().specification());
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        this.locator = locator;
    }

    @Override
    public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) {
        throw here(line()).refusal("rules may have no DOCTYPE, since it can bring in other files. Remove it.");
    }

    @Override
    public void startElement(String namespace, String name, String qualified, Attributes given) {
        if (open.size() == MAX_DEPTH) {
            throw here(line()).refusal("elements may be nested " + MAX_DEPTH + " deep at most.");
        }
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < given.getLength(); i++) {
            // A prefix on one of the element's own attributes must not hide it.
            if (given.getURI(i).isEmpty()
                    || given.getURI(i).equals(namespace)
                    || (open.isEmpty() && given.getLocalName(i).equals("schemaLocation"))) {
                attributes.put(given.getLocalName(i), given.getValue(i));
            }
        }
        Place place = name.equals("specification") ? new Place(file, line(), attributes.get("name")) : here(line());
        open.push(new Open(place, attributes, new ArrayList<>(), new StringBuilder()));
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        open.element().text().append(characters, start, length);
    }

    @Override
    public void endElement(String namespace, String name, String qualified) {
        Open ended = open.pop();
        root = new Element(
                namespace,
                name,
                ended.attributes(),
                ended.children(),
                ended.text().toString(),
                ended.place());
        if (!open.isEmpty()) {
            open.element().children().add(root);
        }
    }
}
