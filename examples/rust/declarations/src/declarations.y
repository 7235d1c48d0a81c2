%language "rust"

%token INT "int" FLOAT "float"
%token <&'input str> NAME "name"
%type <&'static str> type

%%

declarations: declaration | declarations ';' declaration ;
declaration: type names ;

type
    : "int"             { "int" }
    | "float"           { "float" }
    ;

/* parsegen proves that `type` lies below `names` wherever it is used, and lends its value. */
names
    : NAME              { println!("{}: {}", $1, $0) }
    | names ',' NAME    { println!("{}: {}", $3, $0) }
    ;
