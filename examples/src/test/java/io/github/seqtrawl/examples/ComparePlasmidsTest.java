package io.github.seqtrawl.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class ComparePlasmidsTest {
    private static final String PLASMID = "GATTACAGGCTC";

    @Test
    void knowsThePlasmidWhereverItWasCut() {
        assertThat(compare("aggctcgattac")).containsExactly("same plasmid, same strand");
        assertThat(compare("GTAATCGAGCCT")).containsExactly("same plasmid, other strand");
    }

    @Test
    void showsALostBase() {
        assertThat(compare("GGTCGATTACA"))
                .containsExactly("different, aligned on the given strand: 9=1D2=", "GATTACAGGCTC", "GATTACAGG-TC");
    }

    private static List<String> compare(String assembled) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ComparePlasmids.run(PLASMID, assembled, new PrintStream(out, true, StandardCharsets.UTF_8));
        return out.toString(StandardCharsets.UTF_8).lines().toList();
    }
}
