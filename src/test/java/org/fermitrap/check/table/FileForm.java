package org.fermitrap.check.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The supported ways to write a table of N, beta and two results, each with a place for a remark on the model. */
enum FileForm {
    CSV("# %s\nN,beta,U,F\n", "%s,%s,%s,%s\n", ""),
    QUOTED("\"%s\"\n\"N\",\"beta\",\"Total energy\",\"Free energy\"\n", "\"%s\",\"%s\",\"%s\",\"%s\"\n", ""),
    TABS("%s\n\nN\tbeta\tE\tF\n", "%s\t%s\t%s\t%s\n", ""),
    ALIGNED("! %s\n   N   beta   <E>   F\n", "  %s   %s   %s   %s\n", " STOP 0\n"),
    FOOTER("N beta U F\n", "%s %s %s %s\n", "# %s\n"),
    SAVETXT("# %s\n# N beta U F\n", "%s,%s,%s,%s\n", ""),
    MARKDOWN("## %s\n\n| N | β | **U** | `F` |\n|---|---|---|---|\n", "| %s | %s | **%s** | %s |\n", ""),
    FENCED("%s\n```csv\nN,beta,U,F\n", "%s,%s,%s,%s\n", "```\n"),
    LATEX(
            "\\caption{%s}\n\\begin{tabular}{cccc}\n\\hline\n$N$ & $\\beta$ & $E$ & $F$ \\\\ \\hline\n",
            "%s & %s & $%s$ & \\textbf{%s}\\\\\n", "\\end{tabular}\n"),
    LABELLED("%s\n", "N=%s beta=%s E=%s F=%s\n", ""),
    LOG("%s\n", "N: %s\nInverse temperature: %s\nTotal energy: %s\nFree energy = %s\n\n", ""),
    NAMED_ROWS("# %s\n", "# N = %s, beta = %s\nE  %s\nF  %s\n", ""),
    LONG("# %s\nN,beta,quantity,value\n", "%1$s,%2$s,U,%3$s\n%1$s,%2$s,F,%4$s\n", ""),
    WIDE("# %s\n", "beta,U(N=%1$s),F(N=%1$s)\n%2$s,%3$s,%4$s\n", ""),
    JSON_LINES("{\"title\": \"%s\"}\n", "{\"N\": %s, \"beta\": %s, \"U\": %s, \"F\": %s}\n", ""),
    JSON_NESTED(
            "{\"runs\": [\n",
            "{\"point\": {\"N\": %s, \"beta\": %s}, \"results\": {\"U\": %s, \"F\": {\"mean\": %s}}},\n",
            "], \"config\": {\"about\": {\"text\": \"%s\"}}}"),
    PYTHON("", "{'N': %s, 'beta': %s, 'U': %s, 'F': %s}\n", "# %s\n"),
    MATHEMATICA("{\"%s\", {{\"N\", \"beta\", \"U\", \"F\"}", ",\n{%s, %s, %s, %s}", "}}");

    private final String head;
    private final String row;
    private final String foot;

    FileForm(String head, String row, String foot) {
        this.head = head;
        this.row = row;
        this.foot = foot;
    }

    String write(String remark, List<List<String>> rows) {
        return head.formatted(remark)
                + rows.stream().map(cells -> row.formatted(cells.toArray())).collect(Collectors.joining())
                + foot.formatted(remark);
    }

    /** Some right rows, in lists that can be changed. U and F are from the reference files. */
    static List<List<String>> rightRows(Random random) {
        List<List<String>> rows = new ArrayList<>();
        Stream.of(
                        "10 1 41.011040 20.051598",
                        "10 2 33.146396 27.959249",
                        "10 3 31.453957 29.356712",
                        "10 0.5 64.730873 -9.495431")
                .forEach(row -> rows.add(Arrays.asList(row.split(" "))));
        Collections.shuffle(rows, random);
        return rows.subList(0, 1 + random.nextInt(4));
    }
}
