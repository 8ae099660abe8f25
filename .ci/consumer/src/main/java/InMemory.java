import io.github.seqtrawl.Hit;
import io.github.seqtrawl.Searcher;

public class InMemory {
    public static void main(String[] args) {
        for (Hit hit : Searcher.dna().pattern("motif", "GATTACA").build().find("CCGATTACAGG")) {
            System.out.println(hit.start() + " " + hit.end());
        }
    }
}
