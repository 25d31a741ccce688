package org.fermitrap.check.table;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.fermitrap.check.verdict.Assessment;
import org.fermitrap.check.verdict.Judge;
import org.fermitrap.check.verdict.Tolerance;
import org.fermitrap.check.verdict.Verdict;
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.input.meaning.ClaimReader;
import org.fermitrap.work.Job;

/** The verdicts on some files under one set of options, before any hint or remedy is sought. */
record Examination(List<FileVerdict> files, Tolerance rule) {
    /** Refuses a file that is unclear. */
    static Examination of(List<ClaimReader.Reading> asRead, Tolerance givenRule, Job job) {
        List<ClaimReader.Reading> readings = asRead.stream()
                .map(reading -> reading.inBox()
                        .filter(box -> !mostlyAgrees(reading, givenRule, job))
                        .map(Supplier::get)
                        .orElse(reading))
                .toList();
        List<Claim> claims = EmptyBins.resolved(
                readings.stream().flatMap(reading -> reading.claims().stream()).toList());
        Tolerance rule = givenRule.over(claims.stream()
                .filter(claim -> claim.printed().error().isPresent())
                .count());
        Map<String, List<Verdict>> byFile = new Judge(rule, job)
                .judge(claims).stream()
                        .collect(
                                Collectors.groupingBy(verdict -> verdict.claim().file()));
        List<FileVerdict> files = FileVerdict.ofAll(readings, byFile, rule);
        for (int i = 0; i < files.size(); i++) {
            if (files.get(i).passed()) {
                NearMisses.requireNone(readings.get(i), rule, job);
            }
        }
        return new Examination(files, rule);
    }

    private static boolean mostlyAgrees(ClaimReader.Reading reading, Tolerance rule, Job job) {
        return 2
                        * new Judge(rule, job)
                                .judge(reading.claims()).stream()
                                        .filter(Verdict::agrees)
                                        .count()
                > reading.claims().size();
    }

    List<Verdict> verdicts() {
        return files.stream().flatMap(file -> file.verdicts().stream()).toList();
    }

    Assessment assessment() {
        return Assessment.joined(files.stream().map(FileVerdict::assessment).toList());
    }

    boolean passed() {
        return files.stream().allMatch(FileVerdict::passed);
    }

    /** Such as "5 of 6 values agree". */
    String count() {
        List<Verdict> verdicts = verdicts();
        long agreeing = verdicts.stream().filter(Verdict::agrees).count();
        return agreeing + " of " + verdicts.size() + " values agree"
                + assessment().reservation();
    }
}
