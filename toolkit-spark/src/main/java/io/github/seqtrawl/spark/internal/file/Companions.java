package io.github.seqtrawl.spark.internal.file;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Knows the indexes and checksums that tools leave beside the sequence files of one folder. */
final class Companions {
    private static final Pattern NAME = Pattern.compile(
            "(.+?)\\.(?:"
                    + String.join(
                            "|",
                            "fai|gzi|dict|bai|csi|crai|seqkit\\.fai", // samtools, Picard and seqkit
                            "amb|ann|bwt|pac|sa|0123|bwt\\.2bit\\.64|mmi", // BWA and minimap2
                            "(?:rev\\.)?\\d\\.(?:bt2|ht2|ebwt)l?", // Bowtie and HISAT
                            "(?:\\d+\\.)?[np](?:al|db|hd|hi|hr|in|js|nd|ni|og|os|ot|sd|si|sq|tf|to)", // BLAST
                            "idx|md5|sha1|sha256")
                    + ")",
            Pattern.DOTALL);

    private final NavigableSet<String> others = new TreeSet<>();

    Companions(List<String> namesInFolder) {
        namesInFolder.stream().filter(name -> !NAME.matcher(name).matches()).forEach(others::add);
    }

    /** An index without its file is none, so that the missing genome shows. Both a.fa.fai and a.dict go with a.fa. */
    boolean include(String name) {
        Matcher companion = NAME.matcher(name);
        if (!companion.matches()) {
            return false;
        }
        String stem = companion.group(1);
        String longer = others.ceiling(stem + ".");
        return others.contains(stem) || (longer != null && longer.startsWith(stem + "."));
    }
}
