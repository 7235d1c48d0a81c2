/* The files of stdio.h, in an empty folder. */
#include <errno.h>
#include <stdio.h>
#include <string.h>

#define SHOW(call) printf("%s = %ld\n", #call, (long)(call))

struct record { char name[10]; double mark; };

static void text(void) {
    FILE *file = fopen("notes.txt", "w");
    SHOW(fprintf(file, "%d apples\nsecond line\n", 12));
    SHOW(fgetc(file)), SHOW(ferror(file) != 0), SHOW(errno == EBADF), clearerr(file), SHOW(fclose(file));
    file = fopen("notes.txt", "a");
    SHOW(ftell(file)), fputs("end", file), SHOW(ftell(file));
    file = freopen("notes.txt", "r", file);
    int count;
    char line[8];
    SHOW(fscanf(file, "%d", &count)), SHOW(count), SHOW(ftell(file)), SHOW(ungetc('x', file)), SHOW(ftell(file));
    while (fgets(line, sizeof line, file)) printf("<%s>", line);
    SHOW(feof(file) != 0), SHOW(fputc('x', file)), rewind(file), SHOW(feof(file)), SHOW(ferror(file));
    SHOW(fseek(file, -3, SEEK_END)), SHOW(getc(file)), SHOW(fseek(file, -99, SEEK_CUR)), SHOW(getc(file));
    fclose(file);
    SHOW(!fopen("notes.txt", "wx")), SHOW(errno == EEXIST);
    SHOW(rename("notes.txt", "moved.txt")), SHOW(remove("notes.txt")), puts(strerror(errno)), SHOW(remove("moved.txt"));
}

static void records(void) {
    FILE *file = tmpfile();
    setvbuf(file, NULL, _IOFBF, 64);
    struct record one, all[3];
    for (int i = 0; i < 2000; i++) {
        sprintf(one.name, "n%d", i), one.mark = i / 4.0;
        fwrite(&one, sizeof one, 1, file);
    }
    fpos_t position;
    fseek(file, 1998 * sizeof one, SEEK_SET), fgetpos(file, &position);
    SHOW(fread(&one, sizeof one, 1, file));
    one.mark = -1;
    fseek(file, 0, SEEK_CUR), fwrite(&one, sizeof one, 1, file), fsetpos(file, &position);
    SHOW(fread(all, sizeof one, 3, file));
    printf("%s %g %s %g\n", all[0].name, all[0].mark, all[1].name, all[1].mark);
    fclose(file);
}

int main(void) {
    text();
    records();
}
