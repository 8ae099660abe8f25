package io.github.seqtrawl.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.seqtrawl.pcr.Pcr;
import io.github.seqtrawl.pcr.Product;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilePcrTest {
    @TempDir
    Path folder;

    @Test
    void aFileGivesTheProductsOfItsSequenceOnAnyNumberOfThreads() throws IOException {
        Random random = new Random(4);
        StringBuilder template = new StringBuilder();
        while (template.length() < 400_000) {
            template.append("ACGT".charAt(random.nextInt(4)));
        }
        Path file = Files.writeString(folder.resolve("t.fa"), ">t\n" + template + "\n");
        Pcr pcr = Pcr.builder()
                .pair("a", "GATTACA", "CCGTAGG")
                .pair("none", "ACGTTGCAACGTTGCAACGT", "CCGTAGG")
                .mismatches(1)
                .circular()
                .build();
        List<String> expected =
                pcr.find("t", template).stream().map(Product::toString).toList();
        assertThat(expected).hasSizeGreaterThan(1000);
        for (int threads : new int[] {1, 3}) {
            try (Stream<Product> products = FilePcr.of(pcr).threads(threads).stream(file)) {
                assertThat(products.map(Product::toString).toList()).isEqualTo(expected);
            }
        }
        assertThat(FilePcr.of(pcr).count(file)).containsExactly(expected.size(), 0);
    }

    @Test
    void writesEachFormat() throws IOException {
        assertThat(written(ProductFormat.TSV))
                .endsWith("reverseMismatches\ns\ta;\"\t-\t1\t12\t12\ta;\"_F\t0\ta;\"_R\t1\n");
        assertThat(written(ProductFormat.BED)).isEqualTo("s\t0\t12\ta;\"\t1\t-\n");
        assertThat(written(ProductFormat.FASTA)).isEqualTo(">s:1-12(-) a;\"\nAACCGTTTCAGA\n");
        assertThat(written(ProductFormat.TRIMMED_FASTA)).isEqualTo(">s:5-7(-) a;\"\nTTT\n");
        assertThat(written(ProductFormat.GFF3)).contains("\tPCR_product\t1\t12\t1\t-\t.\tName=a%3B\";forwardPrimer=");
        assertThat(written(ProductFormat.JSONL))
                .startsWith("{\"seqID\":\"s\",\"pairName\":\"a;\\\"\",\"strand\":\"-\",\"start\":1,\"end\":12,")
                .endsWith("\"reverseMismatches\":1}\n");
    }

    private String written(ProductFormat format) throws IOException {
        Path file = Files.writeString(folder.resolve("s.fa"), ">s\nTCTGaaaCGGTT\n");
        Pcr pcr = Pcr.builder().pair("a;\"", "AACCG", "GCTG").mismatches(1).build();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        FilePcr.of(pcr).write(file, format, out);
        return out.toString(UTF_8);
    }

    @Test
    void aRegionHoldsOnlyItsOwnProductsAndIsNoCircle() throws IOException {
        Path file = Files.writeString(folder.resolve("s.fa"), ">s\nAACCTTCAGATTCAGA\n");
        List<SequenceInput> part = List.of(SequenceInput.of(file).within(List.of(new Region("s", 0, 15))));
        Pcr.Builder builder = Pcr.builder().pair("AACC", "TCTG");
        assertThat(FilePcr.of(builder.build()).count(part)).containsExactly(1);
        assertThatThrownBy(() -> FilePcr.of(builder.circular().build()).count(part))
                .hasMessageContaining("regions");
    }

    @Test
    void aPrimerFileHoldsPairsOrSinglePrimers() throws IOException {
        assertThat(pairNames("name,forward,reverse\nx,GATTACAGG,CCGTAGGTT\n")).containsExactly("x");
        assertThat(pairNames(">y_RIGHT\nGATTACAGG\n>y_LEFT\nCCGTAGGTT\n")).containsExactly("y");
        assertThat(pairNames("GATTACAGG\tCCGTAGGTT\nGATTACAGT\tCCGTAGGTA\n")).containsExactly("product1", "product2");
    }

    private List<String> pairNames(String sheet) throws IOException {
        Path file = Files.writeString(folder.resolve("primers"), sheet);
        return PrimerFile.read(file).addTo(Pcr.builder()).build().pairNames();
    }
}
