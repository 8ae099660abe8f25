package io.github.seqtrawl.io.internal.region;

import io.github.seqtrawl.io.BadInputException;
import io.github.seqtrawl.io.Region;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Regions in the order in which they are searched. It is immutable. */
public final class RegionSet {
    /** For each record, its regions but those inside another, so that both starts and ends rise. */
    private final Map<String, List<Region>> byRecord = new LinkedHashMap<>();
    /** For each record, the length that it needs for all its regions to start inside it. */
    private final Map<String, Long> leastLengths = new LinkedHashMap<>();

    private final List<Region> given;

    public RegionSet(List<Region> regions) {
        given = List.copyOf(regions);
        List<Region> sorted = new ArrayList<>(given);
        sorted.sort(Comparator.comparingLong(Region::start).thenComparingLong(region -> -region.end()));
        for (Region region : sorted) {
            List<Region> kept = byRecord.computeIfAbsent(region.sequenceId(), id -> new ArrayList<>());
            boolean isEmpty = region.end() == region.start();
            if (!isEmpty
                    && (kept.isEmpty()
                            || region.end() > kept.get(kept.size() - 1).end())) {
                kept.add(region);
            }
            leastLengths.merge(region.sequenceId(), isEmpty || region.start() == 0 ? 0 : region.start() + 1, Math::max);
        }
    }

    boolean names(String id) {
        return byRecord.containsKey(id);
    }

    List<Region> of(String id) {
        return byRecord.getOrDefault(id, List.of());
    }

    /** Refuses a region that lay in none of the records that were read, given the greatest length of each id. */
    public void checkFound(Map<String, Long> lengths, String inputs) throws BadInputException {
        for (Map.Entry<String, Long> needed : leastLengths.entrySet()) {
            Long length = lengths.get(needed.getKey());
            if (length == null) {
                throw new BadInputException(inputs, "no record is named '" + needed.getKey() + "', as a region asks");
            }
            if (length < needed.getValue()) {
                throw new BadInputException(
                        inputs,
                        "a region starts at position " + needed.getValue() + ", but '" + needed.getKey() + "' has only "
                                + length + " letters");
            }
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof RegionSet set && (set == this || given.equals(set.given));
    }

    @Override
    public int hashCode() {
        return given.size();
    }
}
