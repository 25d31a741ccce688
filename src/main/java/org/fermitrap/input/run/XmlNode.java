package org.fermitrap.input.run;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.fermitrap.work.Refusal;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of an XML deck. */
record XmlNode(Element element) {
    private static final int MOST_DEPTH = 64;

    /** No document type is allowed, so no entity is expanded and nothing else is opened. */
    static XmlNode parse(String text) {
        if (text.contains("<!DOCTYPE")) {
            throw new Refusal("the deck has a DOCTYPE, which is not read; remove it");
        }
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", MOST_DEPTH);
            DocumentBuilder builder = factory.newDocumentBuilder();
            // Otherwise it prints each error as well.
            builder.setErrorHandler(new DefaultHandler());
            return new XmlNode(
                    builder.parse(new InputSource(new StringReader(text))).getDocumentElement());
        } catch (SAXParseException e) {
            throw new Refusal(
                    "line " + e.getLineNumber() + ": the XML is malformed (" + e.getMessage() + "); mend it", e);
        } catch (ParserConfigurationException | SAXException | IOException e) {
            throw new IllegalStateException("the XML parser cannot be used", e);
        }
    }

    String name() {
        return element.getTagName();
    }

    String text() {
        return element.getTextContent().strip();
    }

    String attribute(String name, String fallback) {
        return element.hasAttribute(name) ? element.getAttribute(name).strip() : fallback;
    }

    List<XmlNode> children() {
        List<XmlNode> children = new ArrayList<>();
        for (org.w3c.dom.Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.add(new XmlNode(child));
            }
        }
        return children;
    }

    /** The names of its attributes and children. */
    Stream<String> keys() {
        NamedNodeMap attributes = element.getAttributes();
        return Stream.concat(
                IntStream.range(0, attributes.getLength())
                        .mapToObj(i -> attributes.item(i).getNodeName()),
                children().stream().map(XmlNode::name));
    }

    List<XmlNode> all(String name) {
        return children().stream().filter(child -> child.name().equals(name)).toList();
    }

    /** The one element at the end of a path such as motion/dynamics. Refuses several. */
    Optional<XmlNode> find(String path) {
        String[] steps = path.split("/", 2);
        List<XmlNode> found = all(steps[0]);
        if (found.size() > 1) {
            throw new Refusal(
                    "<" + name() + "> has several <" + steps[0] + ">, which is not read; give the model as options");
        }
        return found.stream()
                .findFirst()
                .flatMap(child -> steps.length == 1 ? Optional.of(child) : child.find(steps[1]));
    }

    /** The entries of a list such as [1, 2, 3], or its one value. */
    List<String> entries() {
        return Arrays.stream(text().split("[\\[\\],\\s'\"]+", -1))
                .filter(entry -> !entry.isEmpty())
                .toList();
    }
}
