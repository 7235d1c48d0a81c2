%%
\b[0-9]+\b  puts("number");
"(*"        { int c; while ((c = input()) != EOF && c != ')') ; }
begin       return BEGIN;
