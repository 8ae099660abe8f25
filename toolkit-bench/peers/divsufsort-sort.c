/* Sorts the suffixes of a FASTA file with libdivsufsort and writes nothing: divsufsort-sort FILE */
#include <divsufsort.h>

#include "fasta.h"

int main(int count, char **args) {
    if (count != 2) {
        return 2;
    }
    size_t length;
    char *text = load_fasta(args[1], &length);
    saidx_t *suffixes = malloc(length * sizeof *suffixes);
    return suffixes == NULL || divsufsort((sauchar_t *)text, suffixes, (saidx_t)length) != 0;
}
