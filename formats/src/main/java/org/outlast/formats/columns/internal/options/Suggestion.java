package org.outlast.formats.columns.internal.options;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.outlast.core.plugin.Options;
import org.outlast.core.plugin.Parameter;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.table.CellText;

/**
 * Options that a message may suggest.
 *
 * @param text the options as a user would type them
 * @param change what adds them to those already given
 */
public record Suggestion(String text, UnaryOperator<Options> change) {
    /** Suggests a flag. */
    public static Suggestion of(Parameter<Boolean> flag) {
        return new Suggestion(flag.toString(), options -> options.with(flag, true));
    }

    /** Suggests an option with a value. */
    public static <T> Suggestion of(Parameter<T> option, String value) {
        return of(option, List.of(value));
    }

    /** Suggests an option with values. Those of a list add to any that were given, as on the command line. */
    public static <T> Suggestion of(Parameter<T> option, List<String> values) {
        boolean list = option.form() == Parameter.Form.REPEATED;
        String typed = String.join(
                ",",
                values.stream()
                        .map(value -> list ? value.replace(",", "\\,") : value)
                        .toList());
        return new Suggestion(CellText.option(option.name(), typed), options -> {
            boolean adds = list && options.isGiven(option);
            return options.with(
                    option, option.parse(adds ? List.of(option.format(options.get(option)), typed) : List.of(typed)));
        });
    }

    /** Suggests these options together with others. */
    public Suggestion and(Suggestion more) {
        return new Suggestion(text + " " + more.text, options -> more.change.apply(change.apply(options)));
    }

    /** Suggests these options in place of those that name the columns of some roles. */
    public Suggestion replacing(Role... roles) {
        List<String> dropped = Stream.of(roles).map(Role::word).toList();
        return new Suggestion(
                text + " in place of "
                        + Phrases.list(dropped.stream().map(name -> "--" + name).toList()),
                options -> {
                    Options rest = copy(options, Options.none(), ColumnOptions.HEADER);
                    for (Parameter<?> option : ColumnOptions.ALL) {
                        rest = dropped.contains(option.name()) ? rest : copy(options, rest, option);
                    }
                    return change.apply(rest);
                });
    }

    private static <T> Options copy(Options from, Options to, Parameter<T> option) {
        return from.isGiven(option) ? to.with(option, from.get(option)) : to;
    }
}
