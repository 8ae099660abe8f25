import io.github.seqtrawl.Searcher;
import io.github.seqtrawl.io.FileSearch;
import java.io.IOException;
import java.nio.file.Path;

public class OnFile {
    public static void main(String[] args) throws IOException {
        Searcher searcher = Searcher.dna().pattern("EcoRI", "GAATTC").build();
        System.out.println(FileSearch.of(searcher).count(Path.of("lambda.fa"))[0]);
    }
}
