package org.outlast.testkit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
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

    /** The awkward cases of intervals and late entry by name, as one sample and as two groups. */
    static Map<String, Dataset> degenerateShapes() {
        Map<String, String> cases = new LinkedHashMap<>();
        cases.put("one interval", "0,1,2");
        cases.put("all in one interval", "0,1,2 0,1,2 0,1,2");
        cases.put("all left censored", "0,0,1 0,0,2 0,0,3");
        cases.put("one inspection", "0,0,5 0,0,5 0,5, 0,5,");
        cases.put("failed when young and running when old", "0,0,1 0,0,2 0,8, 0,9,");
        cases.put("intervals that share a point", "0,1,5 0,2,6 0,3,7");
        cases.put("an interval beside a failure at zero", "0,0,0 0,1,2 0,3,3 0,4,");
        cases.put("intervals from 1e-300 to 1e300", "0,1e-300,1e-200 0,1,2 0,1e200,1e300");
        cases.put("one late unit", "1,2,2");
        cases.put("late units without failures", "1,2, 1,3, 2,4,");
        cases.put("a gap with no unit at risk", "0,1,1 0,2,2 5,6,6 5,7, 6,9,9");
        cases.put("failures just after entry", "1,1.000001,1.000001 2,2.000001,2.000001 3,3.000001,3.000001");
        cases.put("intervals that begin at entry", "1,1,2 2,2,3 2,4,");
        Map<String, Dataset> all = new LinkedHashMap<>();
        cases.forEach((name, rows) -> {
            String lines = rows.replace(" ", "\n") + "\n";
            all.put(name, Fixtures.csv("entry,left,right\n" + lines));
            all.put(
                    name + ", in the first group",
                    Fixtures.csv("entry,left,right,group\n" + lines.replace("\n", ",A\n")
                            + "0,1,1,B\n0,2,2,B\n0,4,4,B\n0,8,8,B"));
        });
        return all;
    }
}
