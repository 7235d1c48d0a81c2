/* Keywords that leave the DFA, beside those that must stay in it. */
%option noyywrap main noinput nounput
%s STRICT
%%
(?i:select|from|where|order|current_timestamp)      printf("<sql %s>", yytext);
(?i:group)                                          printf("<group>");
(?i:a_keyword_that_is_too_long_for_any_table)       printf("<long>");
(?i:exactly_thirty_one_bytes_long_x)                printf("<31>");
(?i:eightchr|sixteen_letters_)                      printf("<word %d>", yyleng);
(?i:order\ +by)                                     printf("<order by>");
Exact                                               printf("<exact>");
(?i:pre)/(?i:fix)                                   printf("<pre>");
strict                                              BEGIN STRICT;
<STRICT>(?i:only)                                   printf("<only>");
[a-zA-Z_][a-zA-Z_0-9]*                              printf("(%s)", yytext);
