package org.fermitrap.input.meaning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.request.Setting;
import org.fermitrap.work.Refusal;

/**
 * The numbers that stand under one name, each at the point of its row.
 *
 * @param conditions those in the name of the checked column whose points these are, as in U(N=2)
 * @param stated what the name says that they are, if it does
 */
public record NumberColumn(
        ColumnName name, Map<Setting, String> conditions, Optional<Meaning.Result> stated, List<Entry> entries) {
    /** One cell. It is parsed on demand, since most never are. */
    public record Entry(int line, RowPoint setup, Supplier<PrintedNumber> parser) {
        /** Nothing for an empty cell or for words. */
        public Optional<PrintedNumber> number() {
            try {
                return Optional.of(parser.get()).filter(number -> !number.text().isEmpty());
            } catch (Refusal words) {
                return Optional.empty();
            }
        }
    }
}
