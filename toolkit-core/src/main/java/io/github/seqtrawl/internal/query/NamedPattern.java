package io.github.seqtrawl.internal.query;

import java.io.Serializable;
import java.util.Objects;

/** A pattern as the user gave it. */
public record NamedPattern(String name, String text) implements Serializable {
    public NamedPattern {
        Objects.requireNonNull(name);
        Objects.requireNonNull(text);
    }
}
