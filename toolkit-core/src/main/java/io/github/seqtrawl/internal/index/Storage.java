package io.github.seqtrawl.internal.index;

/**
 * Where an index lies. A mapped file may be damaged, or change while it is read; each check throws an {@link
 * java.io.UncheckedIOException} that names it. Memory needs no checks.
 */
public interface Storage {
    Storage MEMORY = new Storage() {};

    /** Comes before work that reads all letters anyway. */
    default void verifyLetters() {}

    /** Comes before work that reads all letters and tables anyway. */
    default void verifyAll() {}

    /** Returns the quickest way to read all letters once. */
    default PassReader passOver(Bytes letters) {
        return letters::copyTo;
    }

    /** Makes sure that the bytes are still those that were opened, given whether reading some of them has failed. */
    default void checkUnchanged(boolean hadFault) {}

    /** Does work on the index. If that trips over damage, or the file has changed under it, the file is blamed. */
    default void guard(Runnable work) {
        try {
            work.run();
            checkUnchanged(false);
        } catch (IndexOutOfBoundsException | NegativeArraySizeException | InternalError stray) {
            // The JVM reports a mapped page that is gone as an InternalError, some time after it was read.
            checkUnchanged(stray instanceof InternalError);
            verifyAll();
            throw stray;
        }
    }
}
