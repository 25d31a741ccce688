package org.fermitrap.input.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fermitrap.input.meaning.Meaning;
import org.fermitrap.input.meaning.NameMap;
import org.fermitrap.input.meaning.RunHeading;
import org.fermitrap.work.Refusal;

/** What {@code --map} says of the columns of runs: a meaning for one, or for a sum such as a+b or -c. */
final class ColumnMaps {
    private static final Pattern FACTOR = Pattern.compile("\\s*([+-]?)\\s*(?:(\\d++\\.?\\d*+)\\s*\\*\\s*)?");

    private final NameMap maps;

    ColumnMaps(NameMap maps) {
        this.maps = maps;
        maps.meanings().forEach((name, meaning) -> {
            if (!(meaning instanceof Meaning.Given)
                    && meaning != Meaning.Other.IGNORED
                    && role(meaning, "") == Channel.Role.UNKNOWN) {
                throw new Refusal("--map " + Refusal.quote(name)
                        + ": a run gives U, K, V, r2, W2, superfluid, a bin such as density(r=0.5), the sign, U*sign, "
                        + "weight or log_weight; use one of those, a setting, or ignore");
            }
        });
    }

    /** The role of a column of a plain table, by its meaning and the words of its name. */
    static Channel.Role role(Meaning meaning, String name) {
        if (RunHeading.isBin(meaning)) {
            return Channel.Role.FROM_CATALOGUE;
        }
        if (meaning instanceof Meaning.TimesSign product) {
            return role(product.result(), name);
        }
        if (meaning == Meaning.Other.WEIGHT || meaning == Meaning.Other.LOG_WEIGHT) {
            return meaning == Meaning.Other.WEIGHT ? Channel.Role.WEIGHT : Channel.Role.LOG_WEIGHT;
        }
        return meaning instanceof Meaning.Result result
                ? Channel.Role.of(result.observable(), result.isThermodynamic(name))
                : Channel.Role.UNKNOWN;
    }

    static Channel.Scale scale(Meaning meaning, Channel.Scale own) {
        if (meaning instanceof Meaning.TimesSign product) {
            Channel.Scale plain = scale(product.result(), own);
            return new Channel.Scale(plain.unit(), plain.size(), plain.implied(), plain.perParticle(), true);
        }
        if (meaning instanceof Meaning.Result result && (result.observable().isSpatial() || RunHeading.isBin(result))) {
            // A program's habits are those of its energies.
            return new Channel.Scale(result.unit(), 1, false, result.perParticle());
        }
        return meaning instanceof Meaning.Result result
                ? new Channel.Scale(
                        result.unit().isEmpty() ? own.unit() : result.unit(),
                        result.unit().isEmpty() ? Math.abs(own.size()) : 1,
                        own.implied() && result.unit().isEmpty(),
                        result.perParticle() || own.perParticle())
                : own;
    }

    Legend applyTo(Legend legend) {
        List<Channel> channels = new ArrayList<>(legend.channels());
        List<Estimator> sums = new ArrayList<>();
        Map<Integer, Meaning.Given> settings = new TreeMap<>(legend.settings());
        maps.meanings().forEach((left, meaning) -> {
            List<Estimator.Term> terms = terms(left, legend, meaning);
            boolean scaled = !legend.names().contains(left) && left.matches("[+-]?[\\d. ]+\\*.*");
            if (terms.size() == 1 && !scaled) {
                int column = terms.get(0).column();
                Channel old = channels.get(column);
                Channel.Role role = meaning instanceof Meaning.Given
                        ? Channel.Role.SETTING
                        : meaning == Meaning.Other.IGNORED ? old.role().ignored() : role(meaning, "");
                channels.set(column, old.holding(meaning, role, terms.get(0).scale()));
                settings.compute(column, (key, earlier) -> meaning instanceof Meaning.Given given ? given : null);
            } else if (!terms.isEmpty()) {
                if (!role(meaning, "").isEstimator()) {
                    throw new Refusal("--map: the sum " + Refusal.quote(left)
                            + " can only be U, K, V, r2, W2, a bin or the sign");
                }
                sums.add(new Estimator(role(meaning, ""), left, terms, RunHeading.result(meaning), 1));
            }
            if (!terms.isEmpty()) {
                maps.markUsed(left);
            }
        });
        return new Legend(legend.provenance(), channels, sums, settings);
    }

    /** None, unless all of the text is columns. The longest name wins, since a name may hold a hyphen. */
    private static List<Estimator.Term> terms(String sum, Legend legend, Meaning meaning) {
        List<String> names = legend.names().stream()
                .map(name -> sum.contains(name) ? name : NameMap.typed(name).strip())
                .toList();
        List<Estimator.Term> terms = new ArrayList<>();
        int at = 0;
        while (at < sum.length()) {
            Matcher factor = FACTOR.matcher(sum).region(at, sum.length());
            int from = !names.contains(sum) && factor.lookingAt() ? factor.end() : at;
            Optional<String> name = names.stream()
                    .filter(one -> !one.isEmpty()
                            && sum.regionMatches(true, from, one, 0, one.length())
                            && sum.substring(from + one.length()).matches("\\s*(?:[+-].*)?"))
                    .max(Comparator.comparingInt(String::length).thenComparing(one -> sum.startsWith(one, from)));
            if (name.isEmpty()) {
                return List.of();
            }
            double size = from == at ? 1 : Double.parseDouble(factor.group(1) + Objects.toString(factor.group(2), "1"));
            int column = names.indexOf(name.get());
            terms.add(new Estimator.Term(
                    column,
                    scale(meaning, legend.channels().get(column).scale()).times(size)));
            at = from + name.get().length();
        }
        return terms;
    }
}
