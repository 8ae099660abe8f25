package io.github.seqtrawl.spark.internal;

import io.github.seqtrawl.spark.internal.Split.Cut;
import io.github.seqtrawl.spark.internal.file.InputFile;
import io.github.seqtrawl.spark.internal.job.Division;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;

/**
 * Divides files into splits. A byte offset does not tell its record and position, so the ranges of large plain FASTA
 * files are first surveyed in parallel, and the surveys added up in order.
 */
record Splitter(Configuration hadoop, long rangeBytes, Surveyor surveyor) {
    interface Surveyor {
        /** Returns the survey of each range, in order. */
        List<Survey> survey(List<Range> ranges) throws IOException;
    }

    List<Split> split(List<InputFile> files, Division division) throws IOException {
        List<Range> ranges = new ArrayList<>();
        int[] rangesOfFile = new int[files.size()];
        for (int index = 0; index < files.size(); index++) {
            InputFile file = files.get(index);
            if (division != Division.NOWHERE && file.size() > rangeBytes && file.isPlainFasta(hadoop)) {
                for (long from = 0; from < file.size(); from += rangeBytes) {
                    ranges.add(new Range(file, from, Math.min(file.size(), from + rangeBytes)));
                    rangesOfFile[index]++;
                }
            }
        }
        List<Survey> surveys = ranges.isEmpty() ? List.of() : surveyor.survey(ranges);
        List<Split> splits = new ArrayList<>();
        int next = 0;
        for (int index = 0; index < files.size(); index++) {
            InputFile file = files.get(index);
            List<Survey> ofFile = surveys.subList(next, next + rangesOfFile[index]);
            next += ofFile.size();
            check(ofFile);
            if (ofFile.isEmpty()) {
                splits.add(Split.ofRecords(file, 0, file.size()));
            } else {
                splits.addAll(division == Division.ANYWHERE ? insideRecords(file, ofFile) : atHeaders(file, ofFile));
            }
        }
        return splits;
    }

    private void check(List<Survey> surveys) throws IOException {
        long lineEnds = 0;
        for (Survey survey : surveys) {
            if (survey.isBroken) {
                survey.throwFault(lineEnds, hadoop);
            }
            lineEnds += survey.lineEnds;
        }
    }

    private static List<Split> atHeaders(InputFile file, List<Survey> surveys) {
        long[] ends = nextHeaders(file, surveys);
        List<Split> splits = new ArrayList<>();
        for (int index = 0; index < surveys.size(); index++) {
            if (surveys.get(index).headers > 0) {
                splits.add(Split.ofRecords(file, surveys.get(index).firstHeader, ends[index]));
            }
        }
        return splits;
    }

    private static List<Split> insideRecords(InputFile file, List<Survey> surveys) {
        long[] ends = nextHeaders(file, surveys);
        List<Split> splits = new ArrayList<>();
        byte[] openId = null;
        long position = 0;
        for (int index = 0; index < surveys.size(); index++) {
            Survey survey = surveys.get(index);
            Range range = survey.range;
            if (range.from() < range.to()) {
                Cut cut = new Cut(openId, position, survey.headers + (openId == null ? 0 : 1), survey.lastLetters);
                splits.add(new Split(file, range.from(), ends[index], range.to() - range.from(), cut));
            }
            if (survey.headers > 0) {
                openId = survey.lastId;
                position = 0;
            }
            position += survey.lastLetters;
        }
        return splits;
    }

    /** Returns, for each range, the offset of the first header after it. */
    private static long[] nextHeaders(InputFile file, List<Survey> surveys) {
        long[] offsets = new long[surveys.size()];
        long next = file.size();
        for (int index = surveys.size() - 1; index >= 0; index--) {
            offsets[index] = next;
            if (surveys.get(index).headers > 0) {
                next = surveys.get(index).firstHeader;
            }
        }
        return offsets;
    }
}
