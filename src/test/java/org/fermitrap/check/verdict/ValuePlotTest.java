package org.fermitrap.check.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.fermitrap.check.table.TableCheck;
import org.fermitrap.output.plot.Panel;
import org.fermitrap.output.plot.Picture;
import org.fermitrap.request.Options;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In one dimension, N distinguishable particles have U = N coth(β/2)/2. */
class ValuePlotTest {
    private static List<Panel> plot(String table) {
        TableCheck check = new TableCheck(new Options(Map.of("dim", "1", "xi", "0")), List.of());
        check.add("table", table.getBytes(StandardCharsets.UTF_8));
        return check.run(Job.unwatched(Budget.STANDARD)).plot().get();
    }

    @Test
    void eachQuantityHasItsValuesOverTheExactCurveAndItsResidualsBelow() {
        List<Panel> panels =
                plot("N beta E dE C\n1 1 1.0920 0.0050 0.9207\n1 2 0.6565 0.0050 0.7241\n1 3 0.5524 0.0050 "
                        + "0.4963\n2 1 2.1640 0.0050 1.8413");
        assertThat(panels).hasSize(2);
        Panel.Stacked energy = (Panel.Stacked) panels.get(0);
        assertThat(energy.above().x().label()).isEqualTo("beta");
        assertThat(energy.above().curves()).hasSize(4);
        assertThat(energy.above().curves().get(0).dots())
                .hasSizeGreaterThan(50)
                .allSatisfy(dot -> assertThat(dot.y()).isCloseTo(0.5 / Math.tanh(dot.x() / 2), within(1e-5)));
        assertThat(energy.above().curves().get(1).dots().get(0)).isEqualTo(new Panel.Dot(1, 1.092, 0.005));
        assertThat(energy.below().curves().get(0).dots().get(0).y()).isCloseTo(2, within(0.03));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "N beta Z\n1 1 NaN",
                "N beta Z\n9 1000 0",
                "N T E\n1 0 0.5\n1 1 1e300",
                "N beta E\n1 1 1.08\n1 1 1.1"
            })
    void anyTableCanBeDrawn(String table) {
        assertThat(new String(Picture.SVG.draw(plot(table)), StandardCharsets.UTF_8))
                .contains("Residuals of");
    }
}
