package org.fermitrap.input.meaning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fermitrap.input.table.Leftover;
import org.fermitrap.input.table.Statement;
import org.fermitrap.model.Model;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Syntax;
import org.fermitrap.work.Refusal;

/** Works out the point of each row from options, statements and its own cells, and accounts for the statements. */
final class PointResolver {
    private static final Pattern LIST =
            Pattern.compile("\\[.*|.*(?:\\d:\\d|,.*,|, |\\.\\.|–| - | to ).*|.*[\\p{L}.].*,.*|.*,.*\\..*");

    private final Vocabulary vocabulary;
    private final List<StatedSetting> options;
    private final List<Statement> trailing;
    private final UnusedPieces unusedPieces;
    private final Map<String, Guess> guesses = new LinkedHashMap<>();
    private final Map<Statement, Optional<StatedSetting>> parsed = new HashMap<>();

    PointResolver(
            Vocabulary vocabulary, List<StatedSetting> options, List<Statement> trailing, UnusedPieces unusedPieces) {
        this.vocabulary = vocabulary;
        this.options = options;
        this.trailing = trailing.stream()
                .map(last -> last.force() == Statement.Force.FIRM ? last.with(Statement.Force.MENTION) : last)
                .toList();
        this.unusedPieces = unusedPieces;
    }

    /** A copy to try a reading with, which does not change the list of what the file left unused. */
    PointResolver forTrial() {
        return new PointResolver(vocabulary, options, trailing, new UnusedPieces(List.of(), List.of(), vocabulary));
    }

    /** The first guess of each name that was applied. */
    List<Guess> guesses() {
        return List.copyOf(guesses.values());
    }

    void guess(int line, String name, String reading) {
        guesses.putIfAbsent(name, new Guess(line, name, reading));
    }

    private void guess(Statement statement) {
        guess(statement.line(), statement.name(), statement.name() + " = " + statement.value());
    }

    /** Whether a point, with these settings from the name of a column, is the one that the options ask for. */
    boolean obeysOptions(RowPoint point, List<StatedSetting> conditions) {
        return options.stream()
                .allMatch(option -> !gives(conditions, option.setting().slot()) || point.agreesWith(option));
    }

    Setting slot(Statement statement) {
        return vocabulary.given(statement.name()).orElseThrow().setting().slot();
    }

    private static boolean gives(List<StatedSetting> settings, Setting slot) {
        return settings.stream().anyMatch(stated -> stated.setting().slot() == slot);
    }

    /** Whether anything gives this setting to a row. */
    boolean isGiven(Setting slot, List<StatedSetting> cells, List<Statement> statements) {
        return gives(cells, slot)
                || gives(options, slot)
                || Stream.concat(statements.stream(), trailing.stream()).anyMatch(statement -> slot(statement) == slot);
    }

    /**
     * The point of a row.
     *
     * @param conditions those in the name of the value's column, which outrank all else here
     * @param rowsBefore the rows before this one's block
     */
    RowPoint resolve(
            List<StatedSetting> cells, List<Statement> statements, List<StatedSetting> conditions, int rowsBefore) {
        List<StatedSetting> firm = new ArrayList<>(cells);
        List<Statement> soft = new ArrayList<>();
        for (Statement statement :
                Stream.concat(statements.stream(), trailing.stream()).toList()) {
            boolean hasColumn = gives(cells, slot(statement)) || gives(conditions, slot(statement));
            // A column wins over a comment that stood above an earlier block, or that lists the column's values.
            if (hasColumn && statement.rowsBefore() < rowsBefore) {
                continue;
            }
            if (hasColumn && (isList(statement, true) || hasRival(statement, statements))) {
                unusedPieces.add(statement.line(), Leftover.Fate.NOTED_NUMBER, "");
                continue;
            }
            if (statement.force() == Statement.Force.FIRM
                    && !gives(conditions, slot(statement))
                    && (parse(statement).isPresent()
                            || !(isList(statement, false) || hasColumn || gives(options, slot(statement))))) {
                firm.add(parse(statement).orElseGet(() -> read(statement)));
                if (vocabulary.isGuess(statement.name()) && !gives(options, slot(statement))) {
                    guess(statement);
                }
            } else {
                soft.add(statement);
            }
        }
        firm.addAll(options);
        firm.removeIf(stated -> gives(conditions, stated.setting().slot()));
        firm.addAll(conditions);
        for (Statement statement : soft) {
            if (statement.force() == Statement.Force.MENTION
                    && !gives(firm, slot(statement))
                    && parse(statement).isPresent()) {
                firm.add(parse(statement).orElseThrow());
                guess(statement);
            }
        }
        RowPoint point = RowPoint.of(firm);
        for (Statement statement : soft) {
            unusedPieces.hold(statement, () -> isBorneOut(statement, point));
        }
        firm.stream()
                .filter(stated ->
                        stated.setting() == Setting.TIME_STEP && !point.stated().contains(Setting.TIME_STEP))
                .findFirst()
                .ifPresent(step ->
                        unusedPieces.add(0, Leftover.Fate.UNKNOWN, "tau, which is not beta over a whole number"));
        return point;
    }

    private boolean isBorneOut(Statement statement, RowPoint point) {
        boolean same = holdsAt(statement, point);
        if (same != (statement.force() == Statement.Force.DENIAL)) {
            return true;
        }
        boolean settled = gives(options, slot(statement));
        if (settled) {
            unusedPieces.add(
                    statement.line(),
                    Leftover.Fate.OVERRULED,
                    Refusal.quote(statement.name() + " = " + statement.value()));
        }
        return settled;
    }

    private boolean holdsAt(Statement statement, RowPoint point) {
        Model model = point.point().model();
        return statement.value().equals(Mentions.ANISOTROPIC)
                ? model.isTrap() && !model.isRoundTrap()
                : parse(statement).filter(point::agreesWith).isPresent();
    }

    private boolean hasRival(Statement statement, List<Statement> statements) {
        return statement.force() == Statement.Force.FIRM
                && statements.stream()
                        .anyMatch(other -> other.name().equals(statement.name())
                                && other.force() == Statement.Force.FIRM
                                && !other.value().equals(statement.value()));
    }

    /** Beside a column, 2,10 lists its values; without one, 0,5 is a half. */
    private static boolean isList(Statement statement, boolean hasColumn) {
        return LIST.matcher(statement.value()).matches()
                || (hasColumn && statement.value().contains(","));
    }

    private StatedSetting read(Statement statement) {
        vocabulary.meaning(statement.name(), List.of());
        // A list of equal values is that value.
        boolean list = isList(statement, false) && slot(statement).syntax() != Syntax.Compound.VECTOR;
        Set<String> values = list
                ? Arrays.stream(statement.value().split("[\\[\\],]", -1))
                        .map(String::strip)
                        .filter(value -> !value.isEmpty())
                        .collect(Collectors.toSet())
                : Set.of(statement.value());
        try {
            if (values.size() != 1
                    || (list && LIST.matcher(values.iterator().next()).matches())) {
                throw new Refusal(Refusal.quote(statement.value()) + " is not one value");
            }
            return StatedSetting.ofText(
                    vocabulary.given(statement.name()).orElseThrow(),
                    values.iterator().next(),
                    "line " + statement.line());
        } catch (Refusal refusal) {
            throw refusal.at("the setting on line " + statement.line());
        }
    }

    private Optional<StatedSetting> parse(Statement statement) {
        return parsed.computeIfAbsent(statement, key -> {
            try {
                return Optional.of(read(key));
            } catch (Refusal unreadable) {
                return Optional.empty();
            }
        });
    }

    /** Notes whether a setting that stands apart from the rows, as in a footer, is true of any of them. */
    void holdAgainst(Statement statement, List<Claim> claims) {
        unusedPieces.hold(
                statement,
                () -> gives(options, slot(statement))
                        || claims.stream().map(Claim::setup).distinct().anyMatch(point -> holdsAt(statement, point))
                                != (statement.force() == Statement.Force.DENIAL));
    }
}
