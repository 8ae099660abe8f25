package io.github.seqtrawl.internal.query;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.Hit;
import io.github.seqtrawl.Searcher;
import io.github.seqtrawl.Strand;
import io.github.seqtrawl.Strands;
import io.github.seqtrawl.internal.kind.HitDetail;
import io.github.seqtrawl.internal.kind.NamedPattern;
import io.github.seqtrawl.internal.kind.PatternKind;
import io.github.seqtrawl.internal.kind.SearchOptions;
import io.github.seqtrawl.internal.scan.CompiledQuery;
import io.github.seqtrawl.internal.scan.HitColumns;
import io.github.seqtrawl.internal.scan.HitView;
import io.github.seqtrawl.internal.scan.MemorySearch;
import io.github.seqtrawl.internal.scan.ScanPlan;
import io.github.seqtrawl.internal.scan.Within;
import io.github.seqtrawl.internal.table.Column;
import io.github.seqtrawl.internal.table.Column.Shown;
import io.github.seqtrawl.internal.table.ResultType;
import io.github.seqtrawl.internal.table.Role;
import io.github.seqtrawl.internal.table.ValueType;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Searcher}, through which the other modules reach the query and its scanner. */
public final class CompiledSearcher implements Searcher, CompiledQuery<Hit> {
    private final Query query;
    private final PatternKind.Checked checked;
    private final boolean countsAlongStrands;
    private final Map<HitDetail, Column<HitView>> details = new EnumMap<>(HitDetail.class);
    private final MemorySearch memorySearch = new MemorySearch(this::plan);
    private volatile @Nullable ScanPlan plan;

    CompiledSearcher(Query query) {
        this(query, query.kind().check(query.patterns(), query.options()), false);
    }

    private CompiledSearcher(Query query, PatternKind.Checked checked, boolean countsAlongStrands) {
        this.query = query;
        this.checked = checked;
        this.countsAlongStrands = countsAlongStrands;
        for (HitDetail detail : HitDetail.values()) {
            details.put(detail, detail.among(checked.columns()));
        }
    }

    public static CompiledSearcher of(Searcher searcher) {
        if (searcher instanceof CompiledSearcher compiled) {
            return compiled;
        }
        throw new IllegalArgumentException("the searcher must come from Searcher.Builder");
    }

    @Override
    public Query query() {
        return query;
    }

    /** Returns the plan, whose tables are built on first use. */
    @Override
    public ScanPlan plan() {
        ScanPlan built = plan;
        return built != null ? built : buildPlan();
    }

    private synchronized ScanPlan buildPlan() {
        ScanPlan built = plan;
        if (built == null) {
            SearchOptions options = query.options();
            built = options.within() == null
                    ? new ScanPlan(checked.scanner().get(), options.circular(), options.skipMasked())
                    : ScanPlan.confinedTo(stretches(options, options.within()), options.skipMasked());
            plan = built;
        }
        return built;
    }

    private List<ScanPlan.Confined> stretches(SearchOptions options, Within stretch) {
        if (!countsAlongStrands || !options.searchesMinus()) {
            return List.of(new ScanPlan.Confined(checked.scanner().get(), stretch));
        }
        ScanPlan.Confined minus = onOneStrand(Strands.MINUS, stretch.mirrored());
        return options.searchesPlus() ? List.of(onOneStrand(Strands.PLUS, stretch), minus) : List.of(minus);
    }

    private ScanPlan.Confined onOneStrand(Strands strand, Within stretch) {
        PatternKind.Checked ofStrand =
                query.kind().check(query.patterns(), query.options().on(strand, stretch));
        return new ScanPlan.Confined(ofStrand.scanner().get(), stretch);
    }

    /** Returns the same search, but with its stretch counted along each strand's own reading direction. */
    public CompiledSearcher alongStrands() {
        return query.options().within() == null ? this : new CompiledSearcher(query, checked, true);
    }

    @Override
    public List<Hit> find(CharSequence sequence) {
        return find("", sequence);
    }

    @Override
    public List<Hit> find(String sequenceId, CharSequence sequence) {
        List<Hit> hits = new ArrayList<>();
        memorySearch.search(sequenceId, sequence, hit -> hits.add(toResult(hit)));
        return hits;
    }

    @Override
    public void forEach(String sequenceId, CharSequence sequence, Consumer<? super Hit> action) {
        memorySearch.search(sequenceId, sequence, hit -> action.accept(toResult(hit)));
    }

    @Override
    public Alphabet alphabet() {
        return query.options().alphabet();
    }

    @Override
    public List<String> patternNames() {
        return query.patterns().stream().map(NamedPattern::name).toList();
    }

    @Override
    public String explain() {
        return plan().scanner().explain();
    }

    @Override
    public List<String> notes() {
        return checked.notes();
    }

    @Override
    public List<String> names() {
        return patternNames();
    }

    @Override
    public int maxDistance() {
        return query.tolerance().differences();
    }

    /** The table's first seven columns are those of {@code seqkit locate}. */
    @Override
    public ResultType<HitView> resultType() {
        boolean isDna = alphabet() == Alphabet.DNA;
        List<Column<HitView>> columns = new ArrayList<>(List.of(
                HitColumns.SEQUENCE_ID,
                Column.<HitView>of("patternIndex", ValueType.INT, (hit, cell) -> cell.whole(hit.pattern))
                        .shown(Shown.IN_DATASETS),
                Column.of(
                        "patternName",
                        ValueType.TEXT,
                        Role.NAME,
                        (hit, cell) -> cell.text(pattern(hit).name())),
                Column.of(
                        "pattern",
                        ValueType.TEXT,
                        (hit, cell) -> cell.text(pattern(hit).text())),
                isDna ? HitColumns.STRAND : HitColumns.STRAND.holding((hit, cell) -> cell.text(".")),
                HitColumns.START,
                HitColumns.END,
                Column.of(
                        "matched",
                        ValueType.TEXT,
                        (hit, cell) -> cell.letters(checked.matched().apply(hit))),
                HitColumns.DISTANCE));
        Map<String, Column<HitView>> ofKind = new LinkedHashMap<>();
        for (Column<HitView> column : details.values()) {
            ofKind.put(column.heading(), column);
        }
        for (Column<HitView> column : checked.columns()) {
            ofKind.put(column.heading(), column);
        }
        columns.addAll(ofKind.values());
        columns.add(HitColumns.FILE);
        return new ResultType<>(isDna ? "nucleotide_motif" : "polypeptide_motif", columns);
    }

    private NamedPattern pattern(HitView hit) {
        return query.patterns().get(hit.pattern);
    }

    @Override
    public Hit toResult(HitView hit) {
        return new FoundHit(
                hit.source,
                hit.sequenceId(),
                hit.start,
                hit.end(),
                alphabet() == Alphabet.PROTEIN ? Strand.NONE : hit.minus ? Strand.MINUS : Strand.PLUS,
                hit.pattern,
                pattern(hit).name(),
                pattern(hit).text(),
                checked.matched().apply(hit).spell(),
                hit.distance,
                detail(HitDetail.CIGAR, hit) instanceof String cigar ? Optional.of(cigar) : Optional.empty(),
                detail(HitDetail.SCORE, hit) instanceof Double score
                        ? OptionalDouble.of(score)
                        : OptionalDouble.empty(),
                detail(HitDetail.P_VALUE, hit) instanceof Double chance
                        ? OptionalDouble.of(chance)
                        : OptionalDouble.empty(),
                detail(HitDetail.FRAME, hit) instanceof Integer frame ? OptionalInt.of(frame) : OptionalInt.empty());
    }

    private @Nullable Object detail(HitDetail detail, HitView hit) {
        return checked.columns().isEmpty()
                ? null
                : Objects.requireNonNull(details.get(detail)).valueOf(hit);
    }
}
