/* The `yywrap` of libfl and libl: no other input follows. */

int yywrap(void)
{
    return 1;
}
