/* Loads FASTA for the peers that are libraries and have no command of their own. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Returns the letters of a file with a line end before each record, and stores their number. */
static char *load_fasta(const char *path, size_t *length) {
    FILE *file = fopen(path, "rb");
    if (file == NULL || fseek(file, 0, SEEK_END) != 0) {
        perror(path);
        exit(1);
    }
    size_t size = (size_t)ftell(file);
    rewind(file);
    char *text = malloc(size + 1);
    if (text == NULL || fread(text, 1, size, file) != size) {
        perror(path);
        exit(1);
    }
    fclose(file);
    text[size] = '\n';
    *length = 0;
    for (char *line = text; line < text + size;) {
        char *end = memchr(line, '\n', (size_t)(text + size + 1 - line));
        if (*line == '>') {
            text[(*length)++] = '\n';
        } else {
            memmove(text + *length, line, (size_t)(end - line));
            *length += (size_t)(end - line);
        }
        line = end + 1;
    }
    text[*length] = '\0';
    return text;
}
