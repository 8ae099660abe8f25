package io.github.seqtrawl.internal.scan;

/** Grows byte arrays that are reused from chunk to chunk. */
public final class Buffers {
    private static final int MAX_ARRAY = Integer.MAX_VALUE - 64;

    private Buffers() {}

    /** Returns this array or a larger one with the same first {@code used} bytes, with room for {@code more}. */
    public static byte[] withRoom(byte[] array, int used, long more) {
        return more <= array.length - used ? array : grown(array, used, used + more);
    }

    private static byte[] grown(byte[] array, int used, long needed) {
        if (needed > MAX_ARRAY) {
            throw new TooLongException();
        }
        byte[] larger = new byte[(int) Math.min(MAX_ARRAY, Math.max(needed, array.length * 3L / 2))];
        System.arraycopy(array, 0, larger, 0, used);
        return larger;
    }

    /** A stretch that has to be held whole does not fit in an array, whatever the heap. */
    public static final class TooLongException extends IllegalStateException {
        private static final long serialVersionUID = 1L;

        private TooLongException() {
            super("this search must hold more than 2 GB of one record at once, which is past the limit");
        }
    }
}
