/* Named parts of a match. Rules that share an action share their names. */
%option extended reentrant main noinput nounput
%{
static void show(struct yy_capture part)
{
    if (part.text)
        printf("<%.*s>", part.length, part.text);
    else
        printf("<none>");
}
%}
%%
(?<key>[a-z]+)=(?<value>[0-9]+)?        |
(?<value>[0-9]+)@(?<key>[a-z]*)/;+      { show(key); show(value); }
"/*"(?<body>~"*/")                      show(body);
