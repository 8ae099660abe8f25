package io.github.seqtrawl.io.internal.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HugePagesTest {
    private static final int PAGE = 1 << 21;

    @ParameterizedTest
    @ValueSource(ints = {1, PAGE - 1, PAGE, PAGE + 1})
    void zerosNeverOverwriteAPartWrittenInAnyOrder(int writtenBefore, @TempDir Path folder) throws IOException {
        Random random = new Random(writtenBefore);
        byte[] content = new byte[4 * PAGE + 77];
        random.nextBytes(content);
        List<ByteBuffer> parts = new ArrayList<>();
        for (int from = writtenBefore, length; from < content.length; from += length) {
            length = Math.min(content.length - from, 1 + random.nextInt(parts.size() == 9 ? 2 * PAGE : PAGE / 8));
            parts.add(ByteBuffer.wrap(content, from, length));
        }
        Collections.shuffle(parts, random);

        Path path = Files.write(folder.resolve("x"), Arrays.copyOf(content, writtenBefore));
        try (FileChannel file = FileChannel.open(path, StandardOpenOption.WRITE)) {
            HugePages pages = new HugePages(file, writtenBefore);
            for (ByteBuffer part : parts) {
                pages.claim(part.position(), part.remaining());
                FileRanges.write(file, part.position(), part);
            }
            assertThat(file.size()).isEqualTo(5L * PAGE);
            pages.finish(content.length);
        }
        assertThat(Arrays.mismatch(Files.readAllBytes(path), content)).isEqualTo(-1);
    }
}
