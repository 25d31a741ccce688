package org.fermitrap.check.verdict;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.fermitrap.arith.Decimal;
import org.fermitrap.output.Column;
import org.fermitrap.output.Row;
import org.fermitrap.output.SafeText;
import org.fermitrap.output.Table;
import org.fermitrap.work.Parallel;

/** The rows of a report, in each of the forms that its readers want. It is built column by column. */
public final class Listing<T> {
    private final List<T> items;
    private final List<Field<T>> fields = new ArrayList<>();
    private Predicate<T> worthReading = any -> true;
    private int keys;

    /** Who reads the rows. */
    public enum View {
        /** A person, who is spared what is plain or empty. */
        TEXT,
        /** A script that counts on the columns of CSV, to which none is ever added. */
        FIXED,
        /** A program that goes by the names, as in JSON. */
        NAMED
    }

    private record Field<T>(Column column, Set<View> views, BiFunction<T, View, String> cell) {}

    public Listing(List<T> items) {
        this.items = items;
    }

    /** A person who reads the table needs no reminder of the only file's name. */
    public Listing<T> withFile(Function<T, String> file, int files) {
        fields.add(new Field<>(
                Column.of("file"),
                files > 1 ? EnumSet.allOf(View.class) : EnumSet.of(View.FIXED, View.NAMED),
                (item, view) -> file.apply(item)));
        return this;
    }

    public Listing<T> with(String name, Function<T, String> cell) {
        return with(Column.of(name), (item, view) -> cell.apply(item));
    }

    public Listing<T> with(Column column, BiFunction<T, View, String> cell) {
        fields.add(new Field<>(column, EnumSet.allOf(View.class), cell));
        return this;
    }

    /** A column that CSV lacks, and that a person sees only if it is not empty. */
    public Listing<T> withIfAny(String name, Function<T, String> cell) {
        boolean isEmpty = items.stream().map(cell).allMatch(String::isEmpty);
        fields.add(new Field<>(
                Column.of(name),
                isEmpty ? EnumSet.of(View.NAMED) : EnumSet.of(View.TEXT, View.NAMED),
                (item, view) -> cell.apply(item)));
        return this;
    }

    /** The columns so far identify a row. */
    public Listing<T> asKey() {
        keys = fields.size();
        return this;
    }

    /** The columns of a value and its verdict. */
    public Listing<T> withVerdict(Function<T, Verdict> verdict, Tolerance rule) {
        return with("value", verdict.andThen(Verdict::value))
                .withIfAny("error", verdict.andThen(one -> one.hasBar() ? plain(one.printedBar()) : ""))
                .with("exact", verdict.andThen(one -> one.exact().toString()))
                .withIfAny("sigmas", verdict.andThen(one -> one.hasBar() ? inSigmas(one.pull(rule)) : ""))
                .with("digits", verdict.andThen(one -> Integer.toString(one.digits())))
                .with("status", verdict.andThen(one -> one.status().word()))
                .with("hint", verdict.andThen(Verdict::remark));
    }

    private static String plain(BigDecimal number) {
        return Decimal.of(number, number.precision()).toString();
    }

    private static String inSigmas(double pull) {
        return String.format(Locale.ROOT, Math.abs(pull) < 1e6 ? "%.2f" : "%.2e", pull);
    }

    public Listing<T> showingPeopleOnly(Predicate<T> shown) {
        worthReading = shown;
        return this;
    }

    Table table(View view) {
        List<T> shown = view == View.TEXT ? items.stream().filter(worthReading).toList() : items;
        List<Field<T>> columns =
                fields.stream().filter(field -> field.views.contains(view)).toList();
        return new Table(
                columns.stream().map(Field::column).toList(),
                (int) fields.stream().limit(keys).filter(columns::contains).count(),
                Parallel.map(
                        shown.size(),
                        row -> Row.of(columns.stream()
                                .map(field -> SafeText.printable(field.cell.apply(shown.get(row), view)))
                                .toList())));
    }
}
