package org.fermitrap.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fermitrap.cli.Run;
import org.fermitrap.request.Options;
import org.fermitrap.table.Table;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Job;
import org.junit.jupiter.api.Test;

class StreamTest {
    @Test
    void aLongSweepComesInSeveralPartsThatAreTheWholeTable() {
        Tabulation request =
                TableKind.named("thermo").request(new Options(Map.of("particles", "3", "beta", "0.1..5:2000")));
        List<Table> parts = new ArrayList<>();
        request.stream(Job.unwatched(Budget.STANDARD), Routing.CHEAPEST, parts::add);
        assertThat(parts).hasSizeGreaterThan(2);
        assertThat(parts.stream().flatMap(part -> part.cells("U").stream()).toList())
                .isEqualTo(Run.of("thermo -n 3 --beta 0.1..5:2000 --method recurrence --format csv")
                        .exits(0)
                        .column("U"));
    }
}
