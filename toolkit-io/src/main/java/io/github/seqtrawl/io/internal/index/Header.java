package io.github.seqtrawl.io.internal.index;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.index.IndexType;
import io.github.seqtrawl.io.BadInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32C;

/** The start of an index file: what it holds and where. docs/index-format.md gives the layout, which cannot change. */
record Header(IndexType type, Alphabet alphabet, Map<Section, Extent> extents) {
    static final int VERSION = 1;
    static final int BYTES = 320;

    /** "\x89SQX\r\n\x1A\n", which a transfer as text would change. */
    private static final long MAGIC = 0x0A1A_0A0D_5851_5389L;

    private static final int ALIGNMENT = 64;
    private static final int CHECKSUM_AT = BYTES - Integer.BYTES;

    /** Where a section lies. Its checksum covers the padding after it too. */
    record Extent(long offset, long length, int checksum) {
        long paddedEnd() {
            return aligned(offset + length);
        }
    }

    static long aligned(long offset) {
        return (offset + ALIGNMENT - 1) & -ALIGNMENT;
    }

    static boolean startsWithMagic(ByteBuffer bytes) {
        return bytes.limit() >= Long.BYTES
                && bytes.order(ByteOrder.LITTLE_ENDIAN).getLong(0) == MAGIC;
    }

    Extent extent(Section section) {
        return Objects.requireNonNull(extents.get(section));
    }

    long fileLength() {
        return extent(Section.THIRD_TABLE).paddedEnd();
    }

    ByteBuffer encode() {
        ByteBuffer bytes = ByteBuffer.allocate(BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.putLong(MAGIC).putInt(VERSION);
        bytes.putInt(type == IndexType.SUFFIX_ARRAY ? 1 : 2).putInt(alphabet == Alphabet.DNA ? 1 : 2);
        bytes.putInt(extents.size()).putLong(fileLength());
        for (Section section : Section.values()) {
            Extent extent = extent(section);
            bytes.putLong(extent.offset()).putLong(extent.length());
            bytes.putInt(extent.checksum()).putInt(0);
        }
        return bytes.putInt(CHECKSUM_AT, checksum(bytes)).clear();
    }

    /** Reads the first bytes of a file, and refuses it unless it is a whole index of this version. */
    static Header decode(ByteBuffer bytes, long fileLength, String name) throws BadInputException {
        if (!startsWithMagic(bytes)) {
            throw new BadInputException(name, "is not a seqtrawl index; 'seqtrawl index build' makes one");
        }
        if (bytes.limit() < BYTES) {
            throw new BadInputException(name, "the index is cut short: it ends within its header");
        }
        int version = bytes.position(Long.BYTES).getInt();
        if (version != VERSION) {
            throw new BadInputException(
                    name,
                    "the index has format version " + Integer.toUnsignedString(version) + ", but this release reads "
                            + VERSION + ": it is from a newer release, or damaged");
        }
        Header header = decodeFields(bytes);
        if (!header.encode().equals(bytes.clear()) || !header.hasSectionsInOrder()) {
            throw damaged(name, "header");
        }
        if (fileLength != header.fileLength()) {
            throw new BadInputException(
                    name,
                    "the index " + (fileLength < header.fileLength() ? "is cut short" : "has data after its end")
                            + ": it has " + fileLength + " bytes in place of " + header.fileLength());
        }
        return header;
    }

    /** Checks nothing: a header is sound just if encoding it again gives the same bytes, checksum included. */
    private static Header decodeFields(ByteBuffer bytes) {
        IndexType type = bytes.getInt() == 1 ? IndexType.SUFFIX_ARRAY : IndexType.AUTOMATON;
        Alphabet alphabet = bytes.getInt() == 1 ? Alphabet.DNA : Alphabet.PROTEIN;
        bytes.position(bytes.position() + Integer.BYTES + Long.BYTES);
        Map<Section, Extent> extents = new EnumMap<>(Section.class);
        for (Section section : Section.values()) {
            extents.put(section, new Extent(bytes.getLong(), bytes.getLong(), (int) bytes.getLong()));
        }
        return new Header(type, alphabet, extents);
    }

    private boolean hasSectionsInOrder() {
        long expected = BYTES;
        for (Extent extent : extents.values()) {
            if (extent.offset() != expected || extent.length() < 0 || extent.paddedEnd() < expected) {
                return false;
            }
            expected = extent.paddedEnd();
        }
        return true;
    }

    static BadInputException damaged(String name, String part) {
        return new BadInputException(name, "the index is damaged (in its " + part + "); build it again");
    }

    private static int checksum(ByteBuffer bytes) {
        CRC32C checksum = new CRC32C();
        checksum.update(bytes.slice(0, CHECKSUM_AT));
        return (int) checksum.getValue();
    }
}
