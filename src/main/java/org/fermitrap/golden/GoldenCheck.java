package org.fermitrap.golden;

import org.fermitrap.output.Table;
import org.fermitrap.output.golden.Differences;
import org.fermitrap.output.golden.GoldenFile;
import org.fermitrap.request.Options;
import org.fermitrap.sweep.TableKind;
import org.fermitrap.work.Job;

/**
 * A golden file held against a fresh computation of its header.
 *
 * @param otherRoute the points that were computed by another route than the file's
 */
record GoldenCheck(Differences differences, int otherRoute) {
    static GoldenCheck of(GoldenFile file, Job job) {
        OtherRoute routing = new OtherRoute(file, job.budget());
        Table fresh = TableKind.request(file, new Options(file.options())).compute(job, routing);
        return new GoldenCheck(Differences.between(file, fresh), routing.runs());
    }
}
