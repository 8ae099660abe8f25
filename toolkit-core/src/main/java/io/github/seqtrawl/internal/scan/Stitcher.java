package io.github.seqtrawl.internal.scan;

import io.github.seqtrawl.internal.alphabet.Letters;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns the chunks of a stream, taken in order, into windows that can be searched in any order.
 *
 * <p>The end of an open record, whose hits later letters may still change, is held back and put before the next
 * chunk. The scanner says how much that is: a pattern's length as a rule, but a whole match for a regular expression.
 */
public final class Stitcher {
    /** From this size on, the held letters become the window's text in place of being copied into it. */
    private static final int LARGE_HOLD = 1 << 21;

    private final ContextRule rule;
    private final boolean circular;
    private final boolean cutsEachRegion;
    private final CircularWrap wrap;
    private final List<ScanPlan.Confined> confined;
    private Surroundings surroundings = Surroundings.NONE;

    /** Kept apart from the held text, since a scanner must start where it has said that it can. */
    private byte[] earlierLetters = {};

    /** The open record's context, then from {@link #heldBegin} on its letters that no window has owned. */
    private byte[] held = {};

    private int heldLength;
    private int heldBegin;
    private long heldPosition;
    /** How much was held when a cut was last tried. Waiting for it to double keeps a long hold linear in time. */
    private int heldAtLastCut;

    /** How much was held when two cuts in a row last held the same. */
    private volatile int likelyHeld;

    private boolean recordIsOpen;
    private byte[] openHeader = {};
    private int openIdLength;
    private @Nullable RegionCluster openCluster;

    public Stitcher(ScanPlan plan) {
        this(plan.scanner(), plan.circular(), plan.scanner().looksBehind(), plan.confined());
    }

    /** Makes the stitcher of a search whose context is the same wherever overlapping regions start and end. */
    public Stitcher(ContextRule rule, boolean circular) {
        this(rule, circular, false, List.of());
    }

    private Stitcher(ContextRule rule, boolean circular, boolean cutsEachRegion, List<ScanPlan.Confined> confined) {
        this.confined = confined;
        this.cutsEachRegion = cutsEachRegion;
        this.rule = rule;
        this.circular = circular;
        wrap = new CircularWrap(rule);
    }

    /** Makes the windows show more than the scanner needs. Call it before the first. */
    public Stitcher showing(Surroundings needed) {
        surroundings = needed;
        return this;
    }

    /**
     * Readies a window that is done with for its chunk to be read again. The chunk leaves room for the letters that will
     * likely be held by then, so that its own need not be copied. This alone may be called out of turn and on any thread.
     */
    public void prepare(Window window) {
        window.chunk().lead = likelyHeld;
        if (window.text.length > window.chunk().text.length) {
            swapTexts(window);
        }
    }

    /** Fills a window from its chunk, which must be the next of the stream. */
    public void stitch(Window window) {
        Chunk chunk = window.chunk();
        window.continuesRecord = recordIsOpen;
        window.continuedHeader = openHeader;
        window.continuedIdLength = openIdLength;
        window.continuedPosition = heldPosition;
        window.continuedCluster = openCluster;
        window.earlierLetters = earlierLetters;
        if (window.begins.length < chunk.segments()) {
            window.begins = new int[2 * chunk.segments()];
            window.ends = new int[2 * chunk.segments()];
        }
        boolean onlyContinues = chunk.segments() == 1 && !chunk.endsInput;
        if (onlyContinues && (long) heldLength + chunk.textLength() < 2L * heldAtLastCut) {
            held = appended(held, heldLength, chunk);
            heldLength += chunk.textLength();
            ownNothing(window);
            return;
        }
        join(window);
        if (chunk.endsInput) {
            window.text[window.length++] = Letters.SEPARATOR;
            closeRecord();
        } else {
            holdBack(window);
        }
        if (circular) {
            wrap.apply(window);
        }
    }

    private void join(Window window) {
        Chunk chunk = window.chunk();
        int shift = heldLength - chunk.textStart(0);
        if (shift == 0) {
            chunk.reserveText(1);
            swapTexts(window);
            System.arraycopy(held, 0, window.text, 0, heldLength);
        } else if (heldLength >= LARGE_HOLD) {
            window.text = appended(held, heldLength, chunk);
            held = new byte[0];
        } else {
            byte[] reused = Buffers.withRoom(spareText(window), 0, shift + 1L + chunk.length);
            System.arraycopy(held, 0, reused, 0, heldLength);
            window.text = appended(reused, heldLength, chunk);
        }
        window.length = shift + chunk.length;
        for (int segment = 0; segment < chunk.segments(); segment++) {
            window.begins[segment] = shift + chunk.textStart(segment);
            window.ends[segment] = shift + chunk.textEnd(segment);
        }
        window.begins[0] = heldBegin;
    }

    private static void swapTexts(Window window) {
        byte[] spare = spareText(window);
        window.text = window.chunk().text;
        window.chunk().text = spare;
    }

    /** Returns a window's last text to be used again, unless a long hold has made it huge. */
    private static byte[] spareText(Window window) {
        return window.text.length > 2 * LARGE_HOLD ? new byte[0] : window.text;
    }

    /** Appends a chunk's letters, leaving room for a last separator. */
    private static byte[] appended(byte[] text, int length, Chunk chunk) {
        byte[] longer = Buffers.withRoom(text, length, chunk.textLength() + 1L);
        System.arraycopy(chunk.text, chunk.textStart(0), longer, length, chunk.textLength());
        return longer;
    }

    private void holdBack(Window window) {
        Chunk chunk = window.chunk();
        int last = chunk.segments() - 1;
        int begin = window.begins[last];
        int from = window.textFrom(last);
        openCluster = window.cluster(last);
        int cut;
        int keep;
        // The last letters may be the flank of any hit that they would settle, so the scanner is not told of them.
        int unseen = Math.min(surroundings.flank(), window.length - begin);
        window.length -= unseen;
        if (unseen > 0 && window.length == begin) {
            cut = begin;
            keep = from;
        } else if (openCluster != null && cutsEachRegion) {
            ClusterCut regions = new ClusterCut(rule, window, openCluster, last);
            cut = Math.max(begin, regions.settledEnd());
            keep = cut == begin ? from : regions.contextStart(cut);
        } else if (!confined.isEmpty()) {
            WithinCut stretches = new WithinCut(confined, window, last);
            cut = Math.max(begin, stretches.settledEnd());
            keep = cut == begin ? from : stretches.contextStart(cut);
        } else {
            boolean needsWholeRecord = circular && (rule.looksBehind() || surroundings.wholeCircles());
            cut = needsWholeRecord ? begin : Math.max(begin, rule.settledEnd(window.text, from, window.length));
            keep = cut == begin ? from : rule.contextStart(window.text, from, cut, window.length);
        }
        window.length += unseen;
        if (surroundings.flank() > 0) {
            keepEarlierLetters(window.text, begin, cut, last == 0);
        }
        if (last > 0) {
            recordIsOpen = true;
            openHeader = Arrays.copyOfRange(chunk.raw, chunk.idStart(last), chunk.headerEnd(last));
            openIdLength = chunk.idEnd(last) - chunk.idStart(last);
        }
        heldPosition = window.position(last) + (cut - begin);
        heldBegin = cut - keep;
        heldLength = window.length - keep;
        if (heldLength == heldAtLastCut && heldLength < LARGE_HOLD) {
            likelyHeld = heldLength;
        }
        heldAtLastCut = heldLength;
        window.ends[last] = cut;
        if (last == 0 && cut == begin && heldLength >= LARGE_HOLD) {
            held = window.text;
            window.text = new byte[0];
            ownNothing(window);
        } else {
            held = Buffers.withRoom(held, 0, heldLength);
            System.arraycopy(window.text, keep, held, 0, heldLength);
        }
    }

    /** Makes a new array, as other threads still read the one before. */
    private void keepEarlierLetters(byte[] text, int begin, int cut, boolean continuesRecord) {
        int fresh = Math.min(surroundings.flank(), cut - begin);
        int old = continuesRecord ? Math.min(surroundings.flank() - fresh, earlierLetters.length) : 0;
        byte[] kept = new byte[old + fresh];
        System.arraycopy(earlierLetters, earlierLetters.length - old, kept, 0, old);
        System.arraycopy(text, cut - fresh, kept, old, fresh);
        earlierLetters = kept;
    }

    private static void ownNothing(Window window) {
        window.length = 0;
        window.begins[0] = 0;
        window.ends[0] = 0;
    }

    private void closeRecord() {
        recordIsOpen = false;
        openCluster = null;
        heldLength = 0;
        heldBegin = 0;
        heldPosition = 0;
        heldAtLastCut = 0;
    }
}
