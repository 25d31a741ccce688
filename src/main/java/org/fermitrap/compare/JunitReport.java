package org.fermitrap.compare;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.fermitrap.table.Content;
import org.fermitrap.table.SafeText;

/** Writes a suite for each file, with a test case for each value and one for χ². */
record JunitReport(Map<String, List<Verdict>> byFile, List<ChiSquare> biasTests) implements Content {
    @Override
    public void writeTo(OutputStream out) throws IOException {
        Content.of(writer -> {
                    try {
                        write(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(writer));
                    } catch (XMLStreamException e) {
                        throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
                    }
                })
                .writeTo(out);
    }

    private void write(XMLStreamWriter xml) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        open(
                xml,
                "testsuites",
                "fermitrap compare",
                byFile.values().stream().flatMap(List::stream).toList(),
                biasTests);
        for (Map.Entry<String, List<Verdict>> file : byFile.entrySet()) {
            List<ChiSquare> tests = biasTests.stream()
                    .filter(test -> test.file().equals(file.getKey()))
                    .toList();
            open(xml, "testsuite", file.getKey(), file.getValue(), tests);
            for (Verdict verdict : file.getValue()) {
                Claim claim = verdict.claim();
                String failure = verdict.value() + " where the exact value is " + verdict.exact() + " ("
                        + verdict.digits() + " digits agree)" + (verdict.hint().isEmpty() ? "" : "; " + verdict.hint());
                testCase(
                        xml,
                        file.getKey(),
                        "line " + claim.line() + ": " + claim.column().label() + " at "
                                + claim.point().describe(),
                        verdict.agrees(),
                        failure);
            }
            for (ChiSquare test : tests) {
                testCase(xml, file.getKey(), "chi-square", test.agrees(), test.describe());
            }
            xml.writeEndElement();
        }
        xml.writeEndElement();
        xml.writeCharacters("\n");
        xml.flush();
    }

    private static void open(
            XMLStreamWriter xml, String element, String name, List<Verdict> verdicts, List<ChiSquare> tests)
            throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        xml.writeAttribute("name", SafeText.printable(name));
        xml.writeAttribute("tests", Integer.toString(verdicts.size() + tests.size()));
        xml.writeAttribute(
                "failures",
                Long.toString(
                        verdicts.stream().filter(verdict -> !verdict.agrees()).count()
                                + tests.stream().filter(test -> !test.agrees()).count()));
        xml.writeAttribute("errors", "0");
    }

    private static void testCase(XMLStreamWriter xml, String file, String name, boolean agrees, String failure)
            throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", SafeText.printable(file));
        xml.writeAttribute("name", name);
        if (!agrees) {
            xml.writeStartElement("failure");
            xml.writeAttribute("message", failure);
            xml.writeCharacters(failure);
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }
}
