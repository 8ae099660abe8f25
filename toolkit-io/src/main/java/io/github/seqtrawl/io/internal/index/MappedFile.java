package io.github.seqtrawl.io.internal.index;

import io.github.seqtrawl.internal.index.Bytes;
import io.github.seqtrawl.internal.index.PassReader;
import io.github.seqtrawl.internal.index.Storage;
import io.github.seqtrawl.io.BadInputException;
import io.github.seqtrawl.io.internal.index.Header.Extent;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Checks an index that is mapped. Its name may stand for another file by now, and then only the mapping is read. */
final class MappedFile implements Storage {
    private static final int READ_BYTES = 1 << 16;

    private final Path path;
    private final Header header;
    private final @Nullable Object fileKey;
    /** Each section with its padding. */
    private final Map<Section, Bytes> sections = new EnumMap<>(Section.class);

    private final Set<Section> verified = EnumSet.noneOf(Section.class);
    private FileTime modified;

    MappedFile(Path path, FileChannel file, Header header, boolean isVerified) throws IOException {
        this.path = path;
        this.header = header;
        BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
        fileKey = attributes.fileKey();
        modified = attributes.lastModifiedTime();
        for (Section section : Section.values()) {
            Extent extent = header.extent(section);
            sections.put(section, FileRanges.map(file, extent.offset(), extent.paddedEnd() - extent.offset()));
            if (isVerified || section.isDirectory()) {
                verified.add(section);
            }
        }
    }

    @Override
    public void verifyLetters() {
        verify(Section.LETTERS);
    }

    @Override
    public void verifyAll() {
        for (Section section : Section.values()) {
            verify(section);
        }
    }

    private synchronized void verify(Section section) {
        if (verified.contains(section)) {
            return;
        }
        try {
            if (checksum(section) != header.extent(section).checksum()) {
                checkLength(attributes());
                throw unchecked(Header.damaged(path.toString(), section.label + ", whose checksum is wrong"));
            }
        } catch (InternalError lostPage) {
            throw unreadable();
        }
        verified.add(section);
    }

    /** The JVM survives a lost page in a copy, but not in the checksum's own loop. */
    private int checksum(Section section) {
        long size = Objects.requireNonNull(sections.get(section)).size();
        CRC32C checksum = new CRC32C();
        byte[] piece = new byte[READ_BYTES];
        try (PassReader reader = passOver(section)) {
            for (long next = 0; next < size; next += READ_BYTES) {
                int count = (int) Math.min(READ_BYTES, size - next);
                reader.copyTo(next, piece, 0, count);
                checksum.update(piece, 0, count);
            }
        }
        return (int) checksum.getValue();
    }

    @Override
    public PassReader passOver(Bytes letters) {
        return passOver(Section.LETTERS);
    }

    private PassReader passOver(Section section) {
        Bytes mapped = Objects.requireNonNull(sections.get(section));
        // Asking first keeps a pipe of the same name from being opened.
        if (attributes() == null) {
            return mapped::copyTo;
        }
        try {
            RandomAccessFile file = new RandomAccessFile(path.toFile(), "r");
            if (attributes() != null) {
                return new ReopenedSection(file, header.extent(section).offset(), mapped, this::unreadable);
            }
            file.close();
        } catch (IOException | UnsupportedOperationException cannotReopen) {
            // The mapping holds the same bytes.
        }
        return mapped::copyTo;
    }

    private UncheckedIOException unreadable() {
        checkLength(attributes());
        return fault("the index could not be read while it was in use");
    }

    @Override
    public synchronized void checkUnchanged(boolean hadFault) {
        BasicFileAttributes now = attributes();
        checkLength(now);
        if (now == null || now.lastModifiedTime().equals(modified)) {
            return;
        }
        if (hadFault) {
            throw fault("the index was overwritten while it was in use; search again");
        }
        // A new time alone, as from 'touch', is no harm.
        verified.clear();
        verifyAll();
        modified = now.lastModifiedTime();
    }

    private void checkLength(@Nullable BasicFileAttributes now) {
        if (now != null && now.size() < header.fileLength()) {
            throw fault("the index was cut short while it was in use: it has " + now.size() + " bytes in place of "
                    + header.fileLength());
        }
    }

    /** Returns null if the file was deleted or replaced, which leaves the mapping as it was. */
    private @Nullable BasicFileAttributes attributes() {
        try {
            BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
            return fileKey != null && fileKey.equals(now.fileKey()) ? now : null;
        } catch (IOException gone) {
            return null;
        }
    }

    private UncheckedIOException fault(String cause) {
        return unchecked(new BadInputException(path.toString(), cause));
    }

    private static UncheckedIOException unchecked(BadInputException failure) {
        return new UncheckedIOException(failure.getMessage(), failure);
    }
}
