package org.outlast.formats.columns.internal.roles;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.outlast.core.InvalidInputException;
import org.outlast.core.plugin.Options;
import org.outlast.formats.columns.internal.header.TableHeader;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.table.CellText;

/** Finds the columns that the options name. */
public final class GivenRoles {
    private GivenRoles() {}

    /** Returns the roles that the options give, with all other columns ignored. */
    public static ColumnRoles of(TableHeader header, Options options) {
        Set<Role> given = EnumSet.allOf(Role.class);
        given.removeIf(role -> role.namesGiven(options).isEmpty());
        ColumnRoles roles = new ColumnRoles(header, given);
        for (Role role : given) {
            for (String name : names(header, role, role.namesGiven(options))) {
                int column = find(header, role, name);
                Role other = roles.of(column);
                if (other == Role.CAUSE
                        && role == Role.STATUS
                        && roles.columns(other).size() == 1) {
                    continue; // a cause column says the status too
                }
                if (other != Role.IGNORED) {
                    throw new InvalidInputException("Column " + header.name(column) + " is named by both --"
                            + other.word() + " and --" + role.word() + ".");
                }
                roles = roles.with(role, column);
            }
        }
        return roles;
    }

    private static List<String> names(TableHeader header, Role role, List<String> asked) {
        for (String comma : List.of(",", ", ")) { // a name with a comma in it need not be escaped
            if (asked.size() > 1 && !matching(header, String.join(comma, asked)).isEmpty()) {
                return List.of(String.join(comma, asked));
            }
        }
        boolean none = CellText.key(asked.get(0)).equals("none")
                && matching(header, "none").isEmpty();
        return none && role != Role.TIME ? List.of() : asked;
    }

    private static int find(TableHeader header, Role role, String name) {
        List<Integer> found = matching(header, name);
        if (found.isEmpty() && name.matches("[1-9]\\d{0,6}") && Integer.parseInt(name) <= header.size()) {
            return Integer.parseInt(name) - 1;
        }
        if (found.isEmpty()) {
            throw new InvalidInputException(
                    "There is no column " + CellText.quote(name) + " for --" + role.word() + ". " + header.listed());
        }
        if (found.size() > 1) {
            throw new InvalidInputException("Several columns are named " + CellText.quote(name)
                    + ". Give the number of one, as in --" + role.word() + " " + (found.get(0) + 1) + ".");
        }
        return found.get(0);
    }

    /** Returns the columns with this name; failing that, with it in any case; failing that, with it and a unit. */
    private static List<Integer> matching(TableHeader header, String name) {
        String bare = CellText.key(name).replaceAll("[ _.-]", "");
        List<IntPredicate> tests = List.of(
                column -> header.text(column).equals(name),
                column -> CellText.key(header.text(column)).equals(CellText.key(name)),
                column -> !bare.isEmpty() && header.parsed(column).joined().equals(bare));
        return tests.stream()
                .map(test ->
                        IntStream.range(0, header.size()).filter(test).boxed().toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }
}
