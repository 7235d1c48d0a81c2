%language "rust"
%define api.error.type {String}
%parse-param {names: &mut Vec<String>}
%token <u32> NUMBER "number"
%token <&'input str> NAME "name"
%token DOT_DOT ".."
%type <Vec<u32>> all list items item
%%
all: list | all ';' list { $$.extend($3); } | all ';' error { yy.errok(); $1 } ;
list: '[' items ']' { $2 } ;
items: item | items[left] ',' item[right] { let mut all = $left; all.extend($right); all } ;
item: NUMBER { vec![$1] }
    | NUMBER ".." NUMBER { if $1 > $3 { return Err(format!("{:?}", @$)); } ($1..=$3).collect() }
    | NAME { names.push($1.to_owned()); Vec::new() } ;
