/* Counts the hits of upper-case patterns on both strands with Hyperscan: hyperscan-count PATTERNS FILE */
#include <hs/hs.h>

#include "fasta.h"

static int count_hit(unsigned pattern, unsigned long long from, unsigned long long to, unsigned flags, void *hits) {
    ++*(size_t *)hits;
    return 0;
}

static char *reverse_complement(const char *pattern) {
    static const char bases[] = "ACGT";
    size_t length = strlen(pattern);
    char *reversed = calloc(length + 1, 1);
    for (size_t index = 0; index < length; index++) {
        reversed[length - 1 - index] = "TGCA"[strchr(bases, pattern[index]) - bases];
    }
    return reversed;
}

int main(int count, char **args) {
    if (count != 3) {
        return 2;
    }
    size_t letters;
    char *list = load_fasta(args[1], &letters);
    const char **patterns = calloc(letters, sizeof *patterns);
    size_t *lengths = calloc(letters, sizeof *lengths);
    unsigned *ids = calloc(letters, sizeof *ids);
    unsigned *flags = calloc(letters, sizeof *flags);
    unsigned used = 0;
    for (char *pattern = strtok(list, "\n"); pattern != NULL; pattern = strtok(NULL, "\n")) {
        for (int strand = 0; strand < 2; strand++, used++) {
            patterns[used] = strand == 0 ? pattern : reverse_complement(pattern);
            lengths[used] = strlen(pattern);
            ids[used] = used;
        }
    }
    hs_database_t *database;
    hs_compile_error_t *error;
    hs_scratch_t *scratch = NULL;
    size_t hits = 0;
    char *text = load_fasta(args[2], &letters);
    if (hs_compile_lit_multi(patterns, flags, ids, lengths, used, HS_MODE_BLOCK, NULL, &database, &error) != HS_SUCCESS
        || hs_alloc_scratch(database, &scratch) != HS_SUCCESS
        || hs_scan(database, text, (unsigned)letters, 0, scratch, count_hit, &hits) != HS_SUCCESS) {
        fputs("Hyperscan failed\n", stderr);
        return 1;
    }
    printf("%zu\n", hits);
    return 0;
}
