package org.fermitrap.output;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.fermitrap.work.Status;

/**
 * A report in the XML that CI systems read.
 *
 * @param seconds the time of the whole run, which the cases share equally
 */
public record JunitReport(String name, List<Suite> suites, double seconds) implements Content {
    /** How a case ended. */
    public enum Outcome {
        PASSED,
        FAILURE,
        ERROR,
        SKIPPED
    }

    /** One check; the type names the kind of a failure or an error. */
    public record Case(String name, Outcome outcome, String type, String message) {
        /** A check without a verdict is skipped, and the type is that of a failure. */
        public static Case of(String name, Status status, String type, String message) {
            return switch (status) {
                case OK -> new Case(name, Outcome.PASSED, "", "");
                case FAIL -> new Case(name, Outcome.FAILURE, type, message);
                case INCONCLUSIVE -> new Case(name, Outcome.SKIPPED, status.word(), message);
            };
        }
    }

    /** The cases of one file, which are made on demand since there may be a million. */
    public record Suite(String name, Supplier<Stream<Case>> cases, String output) {}

    /** The report of a run that gave no verdict. */
    public static JunitReport ofError(String name, String type, String message) {
        return new JunitReport(
                name,
                List.of(new Suite(name, () -> Stream.of(new Case("verdict", Outcome.ERROR, type, message)), "")),
                0);
    }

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
        List<Map<Outcome, Long>> counts = suites.stream()
                .map(suite -> suite.cases().get().collect(Collectors.groupingBy(Case::outcome, Collectors.counting())))
                .toList();
        Map<Outcome, Long> all = new EnumMap<>(Outcome.class);
        counts.forEach(count -> count.forEach((outcome, cases) -> all.merge(outcome, cases, Long::sum)));
        double each = seconds / Math.max(1, total(all));
        xml.writeStartDocument("UTF-8", "1.0");
        open(xml, "testsuites", name, all, each);
        for (int i = 0; i < suites.size(); i++) {
            Suite suite = suites.get(i);
            open(xml, "testsuite", suite.name(), counts.get(i), each);
            // A CI server shows only one of the cases that share a name. Counting by hash keeps no million names.
            Map<Integer, Integer> repeats = new HashMap<>();
            for (Iterator<Case> cases = suite.cases().get().iterator(); cases.hasNext(); ) {
                Case next = cases.next();
                int repeat = repeats.merge(next.name().hashCode(), 1, Integer::sum);
                write(xml, suite.name(), next.name() + (repeat > 1 ? " (" + repeat + ")" : ""), next, time(each));
            }
            xml.writeStartElement("system-out");
            xml.writeCharacters(SafeText.printable(suite.output()));
            xml.writeEndElement();
            xml.writeEndElement();
        }
        xml.writeEndElement();
        xml.writeCharacters("\n");
        xml.flush();
    }

    private static long total(Map<Outcome, Long> counts) {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }

    private static String time(double seconds) {
        return BigDecimal.valueOf(Math.round(seconds * 1e6), 6).toPlainString();
    }

    private static void open(XMLStreamWriter xml, String element, String name, Map<Outcome, Long> counts, double each)
            throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        xml.writeAttribute("name", SafeText.printable(name));
        xml.writeAttribute("tests", Long.toString(total(counts)));
        xml.writeAttribute("failures", counts.getOrDefault(Outcome.FAILURE, 0L).toString());
        xml.writeAttribute("errors", counts.getOrDefault(Outcome.ERROR, 0L).toString());
        xml.writeAttribute("skipped", counts.getOrDefault(Outcome.SKIPPED, 0L).toString());
        xml.writeAttribute("time", time(each * total(counts)));
    }

    private static void write(XMLStreamWriter xml, String suite, String name, Case check, String time)
            throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", SafeText.printable(suite));
        xml.writeAttribute("name", SafeText.printable(name));
        xml.writeAttribute("time", time);
        if (check.outcome() != Outcome.PASSED) {
            xml.writeStartElement(check.outcome().name().toLowerCase(Locale.ROOT));
            xml.writeAttribute("message", SafeText.printable(check.message()));
            if (!check.type().isEmpty()) {
                xml.writeAttribute("type", check.type());
            }
            xml.writeCharacters(SafeText.printable(check.message()));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }
}
