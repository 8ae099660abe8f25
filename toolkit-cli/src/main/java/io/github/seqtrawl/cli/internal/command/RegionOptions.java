package io.github.seqtrawl.cli.internal.command;

import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.Option;
import io.github.seqtrawl.cli.internal.option.Options;
import io.github.seqtrawl.cli.internal.option.UsageException;
import io.github.seqtrawl.io.Region;
import io.github.seqtrawl.io.internal.region.RegionSet;
import io.github.seqtrawl.io.internal.region.RegionText;
import io.github.seqtrawl.io.internal.text.TextLines;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options that confine a search to stretches of records. */
final class RegionOptions {
    private final Options options;
    private final Option<Region> region;
    private final Option<Path> beds;

    RegionOptions(Options options) {
        this.options = options;
        region = options.repeated(
                "--region ID:START-END", "Search only this stretch, 1-based and inclusive. Repeatable.", Region::parse);
        beds = options.repeated(
                "--regions BED", "Search only the stretches in a BED file. Repeatable.", Options::toPath);
    }

    boolean isGiven() {
        return region.isGiven() || beds.isGiven();
    }

    List<Path> files() {
        return beds.values();
    }

    /** Returns the regions, or null if all is searched. */
    @Nullable
    RegionSet read(Console console) throws IOException {
        if (!isGiven()) {
            return null;
        }
        if (options.isGiven("--circular")) {
            throw new UsageException((region.isGiven() ? region : beds).name() + " and --circular exclude each other");
        }
        List<Region> regions = new ArrayList<>(region.values());
        for (Path bed : beds.values()) {
            try (TextLines lines = StandardInput.openText(bed, console)) {
                regions.addAll(RegionText.readBed(lines));
            }
        }
        if (regions.isEmpty()) {
            console.tell(beds.name() + " names no region, so nothing is searched");
        }
        return new RegionSet(regions);
    }
}
