package io.github.seqtrawl.io.internal.convert;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The file that holds the sequences against which a CRAM file was written. */
public interface ReferenceFile {
    String name();

    /** Returns at most this many letters of the record with an id, or null if there is none. */
    byte @Nullable [] letters(String id, int most) throws IOException;
}
