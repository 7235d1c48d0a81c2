/* The `main` of libfl and libl: scans until the end of the input. */

int yylex(void);

int main(void)
{
    while (yylex() != 0)
        continue;
    return 0;
}
