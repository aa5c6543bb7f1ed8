package org.outlast.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.outlast.core.data.CauseSet;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;

/** The datasets that the contract tries a method on. */
final class ContractData {
    private ContractData() {}

    /** One sample, two groups and three; complete, stopped and randomly censored; with causes, some masked. */
    static List<Dataset> ordinary() {
        return List.of(
                generate(List.of(), false, false),
                generate(List.of("A", "B"), false, false),
                generate(List.of("A", "B"), true, false),
                generate(List.of("A", "B", "C"), true, true),
                generate(List.of(), true, true),
                generate(List.of(), false, true));
    }

    private static Dataset generate(List<String> groups, boolean censoring, boolean causes) {
        Random random = new Random(20);
        List<List<String>> candidates =
                List.of(List.of("seal"), List.of("seal"), List.of("shaft"), List.of("wire"), List.of("seal", "wire"));
        Dataset.Builder data = Dataset.builder();
        for (int i = 0; i < 24; i++) {
            double time = Math.ceil(-40 * Math.log(1 - random.nextDouble())) / 4;
            Outcome outcome = Outcome.failed().causedBy(causes ? candidates.get(i % candidates.size()) : List.of());
            if (censoring && time > 3 && i % 5 == 1) {
                outcome = Outcome.censored();
            }
            data.add(
                    time,
                    groups.isEmpty() ? outcome : outcome.inGroup(groups.get(i % groups.size())),
                    i % 7 == 0 ? 3 : 1);
        }
        return data.build();
    }

    /** Each awkward case by name, as one sample, two groups, and with causes. */
    static Map<String, Dataset> degenerate() {
        Map<String, String> cases = new LinkedHashMap<>();
        cases.put("one unit", "5");
        cases.put("one censored unit", "5+");
        cases.put("no failures", "1+ 2+ 3+ 4+");
        cases.put("no failures, stopped at once", "4+ 4+ 4+ 4+");
        cases.put("one failure", "1 2+ 2+ 2+");
        cases.put("all times equal", "7 7 7 7 7 7");
        cases.put("failures and censorings at one time", "20 20 20 20+ 20+ 20+ 20+");
        cases.put("all times zero", "0 0 0 0");
        cases.put("censored at zero", "0+ 0+ 0+");
        cases.put("some times zero", "0 0 1 2 3 5");
        cases.put("times near 1e-300", "1e-300 2e-300 3e-300 5e-300 8e-300 9e-300");
        cases.put("times near 1e300", "1e300 2e300 3e300 5e300 8e300 9e300");
        cases.put("censored times near 1e300", "1e300 2e300 3e300 5e300 9e300+ 9e300+");
        cases.put("times from 1e-300 to 1e300", "1e-300 1e-100 1 2 1e100 1e300");
        Map<String, Dataset> all = new LinkedHashMap<>();
        cases.forEach((name, times) -> {
            all.put(name, units(Dataset.builder(), times, "", false).build());
            all.put(
                    name + ", with causes",
                    units(Dataset.builder(), times, "", true).build());
            all.put(
                    name + ", in both groups",
                    units(units(Dataset.builder(), times, "A", false), times, "B", false)
                            .build());
            all.put(
                    name + ", in the first group",
                    units(units(Dataset.builder(), times, "A", false), "1 2 4 8", "B", false)
                            .build());
            all.put(
                    name + ", in the second group",
                    units(units(Dataset.builder(), times, "B", false), "1 2 4 8", "A", false)
                            .build());
        });
        return all;
    }

    private static Dataset.Builder units(Dataset.Builder data, String times, String group, boolean causes) {
        String[] words = times.split(" ", -1);
        for (int i = 0; i < words.length; i++) {
            Outcome failure = causes ? Outcome.failed().causedBy(i % 2 == 0 ? "seal" : "shaft") : Outcome.failed();
            Outcome outcome = words[i].endsWith("+") ? Outcome.censored() : failure;
            data.add(Double.parseDouble(words[i].replace("+", "")), group.isEmpty() ? outcome : outcome.inGroup(group));
        }
        return data;
    }

    /** Builds the same data again from rows in another order, or from one row for each unit. */
    static Dataset rebuilt(Dataset data, boolean writtenOut) {
        List<Integer> rows =
                new ArrayList<>(IntStream.range(0, data.rows()).boxed().toList());
        Collections.shuffle(rows, new Random(7));
        Dataset.Builder copy = Dataset.builder();
        data.causes().forEach(copy::declareCause);
        for (int row : rows) {
            Outcome outcome = outcome(data, row);
            long each = writtenOut ? 1 : data.count(row);
            for (long added = 0; added < data.count(row); added += each) {
                copy.add(data.time(row), outcome, each);
            }
        }
        return copy.build();
    }

    /** Returns the data with every other count doubled, which a method that reads the counts will notice. */
    static Dataset doubled(Dataset data) {
        Dataset.Builder copy = Dataset.builder();
        data.causes().forEach(copy::declareCause);
        for (int row = 0; row < data.rows(); row++) {
            copy.add(data.time(row), outcome(data, row), data.count(row) * (1 + row % 2));
        }
        return copy.build();
    }

    private static Outcome outcome(Dataset data, int row) {
        CauseSet causes = data.causes(row);
        List<String> names = IntStream.range(0, causes.isAny() ? 0 : causes.size())
                .mapToObj(i -> data.causes().get(causes.get(i)))
                .toList();
        Outcome outcome = data.failed(row) ? Outcome.failed().causedBy(names) : Outcome.censored();
        return data.hasGroups() ? outcome.inGroup(data.groups().get(data.group(row))) : outcome;
    }
}
