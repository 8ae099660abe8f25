package io.github.seqtrawl.io.internal.run;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.internal.assay.CompiledPanel;
import io.github.seqtrawl.internal.assay.GenomeFindings;
import io.github.seqtrawl.internal.assay.RecordFindings;
import io.github.seqtrawl.internal.assay.WindowSurvey;
import io.github.seqtrawl.internal.scan.Stitcher;
import io.github.seqtrawl.io.Per;
import io.github.seqtrawl.io.SequenceInput;
import io.github.seqtrawl.io.internal.collect.Genomes;
import io.github.seqtrawl.io.internal.collect.TailHint;
import io.github.seqtrawl.io.internal.fastx.ChunkReader;
import io.github.seqtrawl.io.internal.ordered.OrderedWork;
import io.github.seqtrawl.pcr.AssayResult;
import java.io.IOException;
import java.util.List;

/** Takes a panel of assays through the windows of some inputs. Only the genome at hand is held. */
public final class AssayRun {
    /** Takes a genome's results, one for each assay, on the thread that started the run. */
    public interface GenomeAction {
        void accept(List<AssayResult> results) throws IOException;
    }

    private AssayRun() {}

    public static void run(CompiledPanel panel, List<SequenceInput> inputs, Per per, int threads, GenomeAction action)
            throws IOException {
        CheckedInputs checked = new CheckedInputs(inputs, threads);
        checked.searchAs(Alphabet.DNA, panel.query().circular());
        TailHint hint = TailHint.of(panel);
        start(panel, checked.reader, per, threads, hint, action).deliverAll();
        hint.tell(inputs);
    }

    /** Starts on chunks as they are, with no check. The caller takes the deliveries and closes the work. */
    public static OrderedWork start(
            CompiledPanel panel, ChunkReader reader, Per per, int threads, TailHint hint, GenomeAction action) {
        GenomeFindings findings = new GenomeFindings(panel);
        Genomes<RecordFindings> genomes = new Genomes<>(per, findings::add, (name, source) -> {
            List<AssayResult> results = findings.finish(name, source);
            if (hint.hasSuspects()) {
                results.stream()
                        .filter(result -> result.products() > 0)
                        .forEach(result -> hint.clear(result.assayIndex()));
            }
            action.accept(results);
        });
        WindowTasks tasks =
                new WindowTasks(reader, new Stitcher(panel, panel.query().circular()), outbox -> {
                    WindowSurvey survey = panel.newSurvey();
                    return window -> {
                        survey.beginWindow();
                        genomes.send(window, segment -> survey.survey(window, segment), RecordFindings::bytes, outbox);
                    };
                });
        return OrderedWork.start(tasks, threads);
    }
}
