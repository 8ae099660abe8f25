package io.github.seqtrawl.internal.regex;

import io.github.seqtrawl.InvalidQueryException;
import io.github.seqtrawl.internal.alphabet.Letters;

/** A parser's place in a pattern, at which its errors point. */
final class Cursor {
    static final int NO_NUMBER = -1;

    private static final int EXCERPT = 12;

    private final String name;
    private final String text;
    private int position;

    Cursor(String name, String text) {
        this.name = name;
        this.text = text;
    }

    int position() {
        return position;
    }

    boolean isAtEnd() {
        return position == text.length();
    }

    /** Returns the next character, or 0 at the end. */
    char peek() {
        return isAtEnd() ? 0 : text.charAt(position);
    }

    boolean isAtOneOf(String characters) {
        return characters.indexOf(peek()) >= 0;
    }

    void advance() {
        position++;
    }

    /** Moves past this text if it comes next. */
    boolean take(String expected) {
        boolean comesNext = text.startsWith(expected, position);
        position += comesNext ? expected.length() : 0;
        return comesNext;
    }

    /** Takes digits, or returns {@link #NO_NUMBER}. A huge number stays huge but bounded, for the size check. */
    int takeNumber() {
        long number = NO_NUMBER;
        for (; isAtOneOf("0123456789"); position++) {
            number = Math.min(10 * Math.max(0, number) + (peek() - '0'), Expression.UNBOUNDED - 1);
        }
        return (int) number;
    }

    InvalidQueryException unexpected(String expected) {
        return error("expected " + expected + (isAtEnd() ? "" : ", not " + Letters.describe(peek())));
    }

    InvalidQueryException error(String fault) {
        return errorAt(position, fault);
    }

    InvalidQueryException errorAt(int place, String fault) {
        String rest = text.length() - place > EXCERPT
                ? text.substring(place, place + EXCERPT) + "..."
                : text.substring(place);
        String message = Syntax.describe(name) + ", position " + (place + 1) + " ("
                + (rest.isEmpty() ? "the end" : "at '" + rest + "'") + "): " + fault;
        return new InvalidQueryException(message.replaceAll("\\p{Cntrl}", " "));
    }
}
