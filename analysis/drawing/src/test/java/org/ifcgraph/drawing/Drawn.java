package org.ifcgraph.drawing;

import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** A plan, as an XML parser reads it. */
record Drawn(Document svg, List<String> warnings) {

    static Drawn of(Drawing drawing) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<String> warnings = drawing.write(Drawing.Format.SVG, out);
        return new Drawn(
                DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new ByteArrayInputStream(out.toByteArray())),
                warnings);
    }

    List<String> all(String path) throws XPathExpressionException {
        NodeList nodes = (NodeList) XPathFactory.newInstance().newXPath().evaluate(path, svg, XPathConstants.NODESET);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }

    List<String> objects() throws XPathExpressionException {
        return all("//@data-globalid");
    }

    List<String> texts() throws XPathExpressionException {
        return all("//text");
    }

    /** What a path gives within one object's element. */
    List<String> of(String globalId, String path) throws XPathExpressionException {
        return all("//g[@data-globalid='" + globalId + "']" + path);
    }

    /** The numbers of a path's data, x and y in turn. */
    static double[] points(String data) {
        return Pattern.compile("-?[\\d.]+")
                .matcher(data)
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group()))
                .toArray();
    }

    static Rectangle2D box(List<String> paths) {
        double[] points = points(String.join(" ", paths));
        Rectangle2D box = new Rectangle2D.Double(points[0], points[1], 0, 0);
        for (int i = 0; i < points.length; i += 2) {
            box.add(points[i], points[i + 1]);
        }
        return box;
    }
}
