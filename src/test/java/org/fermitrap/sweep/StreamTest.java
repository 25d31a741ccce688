package org.fermitrap.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fermitrap.output.CsvFormat;
import org.fermitrap.output.JsonFormat;
import org.fermitrap.output.Table;
import org.fermitrap.output.TableWriter;
import org.fermitrap.request.Options;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Job;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "thermo particles 3 beta 0.1..5:2000",
                "thermo particles 3 beads 4 beta 0.1..5:5",
                "sign particles 3 beta 1..3",
                "sign particles 3 beta 1..3 terms true",
                "occupations particles 3 beta 1..3",
                "cycles particles 3 beta 1..3",
                "ground particles 1..300",
                "poly particles 2..4"
            })
    void aTableComesInSeveralPartsThatAreTheWholeOfIt(String words) throws IOException {
        String[] word = words.split(" ");
        Map<String, String> options = new HashMap<>();
        for (int i = 1; i < word.length; i += 2) {
            options.put(word[i], word[i + 1]);
        }
        Tabulation request = TableKind.named(word[0]).request(new Options(options));
        Job job = Job.unwatched(Budget.STANDARD);
        List<Table> parts = new ArrayList<>();
        Table rest = request.compute(job, Routing.CHEAPEST, RowSink.to(parts::add));
        assertThat(parts).hasSizeGreaterThan(2);
        assertThat(rest.rows()).isEmpty();
        StringWriter[] text = Stream.generate(StringWriter::new).limit(4).toArray(StringWriter[]::new);
        for (TableWriter writer : List.of(new CsvFormat(text[0]), new JsonFormat(text[1]))) {
            for (Table part : parts) {
                writer.write(part);
            }
            writer.finish(rest);
        }
        Table whole = request.compute(job, Routing.CHEAPEST);
        new CsvFormat(text[2]).finish(whole);
        new JsonFormat(text[3]).finish(whole);
        assertThat(text[0].toString() + text[1]).isEqualTo(text[2].toString() + text[3]);
    }
}
