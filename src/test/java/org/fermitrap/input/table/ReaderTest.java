package org.fermitrap.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fermitrap.cli.Run;
import org.fermitrap.input.text.DecimalMark;
import org.fermitrap.input.text.ErrorBar;
import org.fermitrap.input.text.InputText;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.work.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReaderTest {
    private static final List<String> NAMES = List.of("N", "β", "T [K]", "E/N");
    private static final Glossary GLOSSARY = new Glossary() {
        @Override
        public Role roleOf(String name) {
            return name.equals("N")
                    ? Role.SETTING
                    : NAMES.contains(name) || name.equals("beta") ? Role.RESULT : Role.UNKNOWN;
        }

        @Override
        public Optional<String> settingOf(String name, String value) {
            return Optional.of(name).filter("N"::equals);
        }
    };

    /** A way to lay a table out. */
    enum Form {
        CSV,
        QUOTED,
        TSV,
        SEMICOLONS,
        ALIGNED,
        HASH_HEADER,
        PANDAS_CSV,
        PANDAS_PRINTED,
        MARKDOWN,
        JSON,
        JSON_LINES,
        JSON_COLUMNS
    }

    /** A number as some program prints it, with the value and error that it stands for. */
    private record Cell(String text, BigDecimal value, Optional<BigDecimal> error) {
        static Cell any(Random random, boolean plain) {
            BigDecimal value = BigDecimal.valueOf(random.nextInt(2_000_000) - 1_000_000, 4 + random.nextInt(3));
            String digits = value.toPlainString();
            int power = 100 + random.nextInt(200);
            return switch (random.nextInt(plain ? 2 : 7)) {
                case 0 -> new Cell(digits, value, Optional.empty());
                case 1 -> new Cell(digits + "e+01", value.scaleByPowerOfTen(1), Optional.empty());
                case 2 -> new Cell(digits + "D-02", value.scaleByPowerOfTen(-2), Optional.empty());
                case 3 -> new Cell(digits + "-" + power, value.scaleByPowerOfTen(-power), Optional.empty());
                case 4 -> new Cell(digits + "(12)", value, Optional.of(BigDecimal.valueOf(12, value.scale())));
                case 5 -> new Cell(digits + " ± 0.02", value, Optional.of(new BigDecimal("0.02")));
                default ->
                    new Cell(
                            "(" + digits + " +/- 0.5)E3",
                            value.scaleByPowerOfTen(3),
                            Optional.of(new BigDecimal("5e2")));
            };
        }
    }

    private static String line(Form form, List<String> cells, int row) {
        String index = row < 0 ? "" : Integer.toString(row);
        return switch (form) {
            case CSV -> String.join(",", cells);
            case QUOTED -> "\"" + String.join("\",\"", cells) + "\"";
            case TSV -> String.join("\t", cells);
            case SEMICOLONS -> String.join(";", cells).replace('.', ',');
            case PANDAS_CSV -> index + "," + String.join(",", cells);
            case PANDAS_PRINTED -> index + "   " + String.join("  ", cells);
            case MARKDOWN -> "| " + String.join(" | ", cells) + " |";
            default -> (row < 0 && form == Form.HASH_HEADER ? "# " : "  ") + String.join(" ", cells);
        };
    }

    private static String write(Form form, List<String> names, List<List<String>> rows, Random random) {
        Function<List<String>, String> object = row -> IntStream.range(0, names.size())
                .mapToObj(i -> "\"" + names.get(i) + "\": " + row.get(i))
                .collect(Collectors.joining(", ", "{", "}"));
        List<String> lines = new ArrayList<>();
        switch (form) {
            case JSON -> lines.add(rows.stream().map(object).collect(Collectors.joining(",\n", "[\n", "\n]")));
            case JSON_LINES -> rows.stream().map(object).forEach(lines::add);
            case JSON_COLUMNS ->
                lines.add(object.apply(IntStream.range(0, names.size())
                        .mapToObj(i ->
                                rows.stream().map(row -> row.get(i)).toList().toString())
                        .toList()));
            default -> {
                lines.addAll(List.of("Results of run 7, for 10 fermions", "", "# written on 2026-01-02")
                        .subList(0, random.nextInt(4)));
                lines.add(line(form, names, -1));
                for (int i = 0; i < rows.size(); i++) {
                    lines.addAll(List.of("", "# second run").subList(0, random.nextInt(3)));
                    lines.add(line(form, rows.get(i), i));
                }
            }
        }
        return (String.join("\n", lines) + "\n")
                .replace("\n", List.of("\n", "\r\n", "\r").get(random.nextInt(3)));
    }

    private static byte[] encode(String text, Random random) {
        Charset charset = Charset.forName(
                List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252").get(random.nextInt(4)));
        if (charset.name().startsWith("win")) {
            return text.replace("β", "beta").getBytes(charset);
        }
        return ((random.nextBoolean() ? "\uFEFF" : "") + text).getBytes(charset);
    }

    private static List<List<Cell>> table(Form form, Random random) {
        int width = 2 + random.nextInt(3);
        return Stream.generate(() -> Stream.generate(
                                () -> Cell.any(random, form.name().startsWith("JSON")))
                        .limit(width)
                        .toList())
                .limit(1 + random.nextInt(6))
                .toList();
    }

    private static byte[] bytes(Form form, List<List<Cell>> table, Random random) {
        return encode(
                write(
                        form,
                        NAMES.subList(0, table.get(0).size()),
                        table.stream()
                                .map(row -> row.stream().map(Cell::text).toList())
                                .toList(),
                        random),
                random);
    }

    @Property(seed = "1", tries = 1500)
    void everyFormReadsBackTheSame(@ForAll long seed, @ForAll Form form) {
        Random random = new Random(seed);
        List<List<Cell>> table = table(form, random);
        List<Block> blocks =
                SheetParser.read(bytes(form, table, random), GLOSSARY).blocks();
        assertThat(blocks).hasSize(1);
        Block block = blocks.get(0);
        int first = block.header().indexOf("N");
        int end = first + table.get(0).size();
        assertThat(block.header().subList(first, end).stream().map(name -> name.replace("beta", "β")))
                .isEqualTo(NAMES.subList(0, end - first));
        DecimalMark mark = DecimalMark.of(
                block.rows().stream().flatMap(row -> row.cells().stream()), block.form() == Block.Form.SEMICOLONS);
        assertThat(block.rows())
                .zipSatisfy(
                        table,
                        (row, written) -> assertThat(row.cells().subList(first, end))
                                .zipSatisfy(written, (text, cell) -> {
                                    assertThat(PrintedNumber.parse(text, mark).value())
                                            .contains(cell.value());
                                    assertThat(PrintedNumber.parse(text, mark)
                                                    .error()
                                                    .map(ErrorBar::above))
                                            .isEqualTo(cell.error());
                                }));
    }

    @Property(seed = "1", tries = 1500)
    void damagedBytesGiveAMessageAndNeverACrash(@ForAll long seed, @ForAll Form form) {
        Random random = new Random(seed);
        byte[] bytes = bytes(form, table(form, random), random);
        String marks = "\"#,;|\t\n ()[]{}=:.-+e*";
        for (int hits = 1 + random.nextInt(5); hits > 0; hits--) {
            bytes[random.nextInt(bytes.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt() : marks.charAt(random.nextInt(marks.length())));
        }
        // Random numbers are no valid points, so nothing here may pass either.
        Run run = Run.fed(
                Arrays.copyOf(bytes, random.nextInt(4) == 0 ? random.nextInt(bytes.length) : bytes.length),
                "compare -");
        if (run.status() == 1) {
            assertThat(run.out()).contains("FAIL: ");
        } else {
            run.refuses("fermitrap: -: ");
            assertThat(run.err()).containsPattern("line \\d+|nothing was checked|damaged");
        }
        assertThat(run.err()).doesNotContain("Exception");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,234.5|POINT|1234.5",
                "1.234,5|COMMA|1234.5",
                "1,000|POINT|1000",
                "41,011|COMMA|41.011",
                "1 000 000|POINT|1000000",
                "−1.5|POINT|-1.5",
                "1.|POINT|1",
                ".5q1|POINT|5"
            })
    void groupedNumbersAreRead(String cell, DecimalMark mark, BigDecimal value) {
        assertThat(PrintedNumber.parse(cell, mark).value()).contains(value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,234|UNSETTLED|could be",
                "1.000|COMMA|could be",
                "12-105|POINT|put an E",
                "1.0-2.5|POINT|not a number",
                "1e1000000001|POINT|limit",
                "1 ± -2|POINT|negative",
                "1,2,3|POINT|not a number"
            })
    void ambiguousNumbersAreRefused(String cell, DecimalMark mark, String cause) {
        assertThatThrownBy(() -> PrintedNumber.parse(cell, mark))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    @Test
    void limitsAreEnforced() {
        assertThatThrownBy(() -> PrintedNumber.parse("1".repeat(20_001), DecimalMark.POINT))
                .hasMessageContaining("20000");
        assertThatThrownBy(() -> InputText.bytes(new ByteArrayInputStream(new byte[(64 << 20) + 1])))
                .hasMessageContaining("64 MiB");
        assertThatThrownBy(() -> SheetParser.read("[".repeat(5000).getBytes(StandardCharsets.UTF_8), GLOSSARY))
                .isInstanceOf(Refusal.class);
    }
}
