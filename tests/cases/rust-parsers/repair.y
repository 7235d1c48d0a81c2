/* Repair with the user's own tokens, two start symbols, and an `error` rule that has a value. */
%language "rust"
%define parse.recovery repair
%define api.token.type {char}
%token <char> NAME "name" = {$$ @ 'a'..='z'}
%token <char> DIGIT "digit" = {$$ @ '0'..='9'}
%token '+' = {'+'} '*' = {'*'} '(' = {'('} ')' = {')'} ';' = {';'} '#' = {'#'} '!' = {'!'}
%missing { char::from(b'0' + @$.start as u8) } NAME
%label sum "sum"
%start list sum
%left '+'
%left '*'
%%
list <Vec<String>>: statement* ;
statement <String>
    : sum ';'
    | '#' DIGIT ';'             { $DIGIT.into() }
    | '!' '(' error[e] ')'      { format!("{:?} {}", @e, $e.found) }
    | '!' '!' refusal           { String::new() }
    | '!' '!' error ';'         { "given up".into() }
    ;
refusal: NAME { if $1 == 'x' { return Err(yy.recover("no")); } } ;
sum <String>
    : sum '+' sum               { format!("({}+{})", $1, $3) }
    | sum '*' sum               { format!("({}*{})", $1, $3) }
    | '(' sum ')'               { $2 }
    | NAME                      { $1.into() }
    ;
%%
fn tokens(text: &str) -> impl Iterator<Item = (char, std::ops::Range<usize>)> {
    text.char_indices().filter(|it| it.1 != ' ').map(|(at, it)| (it, at..at + 1))
}

fn outcome(text: &str) -> String {
    let Recovered { value, errors } = parse_list_recovering(tokens(text));
    let errors: Vec<String> = errors.iter().map(ToString::to_string).collect();
    format!("{} / {}", value.map_or("none".into(), |list| list.join(" ")), errors.join(" / "))
}

pub fn check() {
    assert_eq!(outcome("a + ; b;"), "(a+3) b / missing sum");
    // Nothing is reduced on the wrong token, or this would be `((a+b)*c)`.
    assert_eq!(outcome("a + b ) * c;"), "(a+(b*c)) / unexpected `)`");
    assert_eq!(outcome("a; % b; c;"), "a b c / unexpected invalid token");
    // A digit has no `%missing`, so it is never inserted.
    assert_eq!(outcome("a; #; 1; c;"), "a 1 c / unexpected `;`");
    assert_eq!(outcome("a; #"), "none / unexpected end of input, expected digit");
    // An `error` rule takes over where no repair is found.
    assert_eq!(outcome("!(1 2 3 4 5 6 7 8 9 1 2 3 4 5 6 7 8 9 1 2 3 4 5 6 7 8 9) a;"), "2..55 digit a / unexpected digit");
    assert_eq!(outcome("!! x 1 +; b;"), "given up b / no");

    let Recovered { value, errors } = parse_sum_recovering(tokens("(a * (b"));
    assert_eq!(value.unwrap(), "(a*b)");
    let [ParseError::Syntax(error)] = &errors[..] else { panic!() };
    assert_eq!(error.expected_names, ["`+`", "`*`", "`)`"]);
    let edits = error.repair.iter().map(|it| (it.to_string(), it.span.clone(), it.opener.clone()));
    let closing = |opener| ("missing `)`".to_owned(), 7..7, Some(opener));
    assert_eq!(edits.collect::<Vec<_>>(), [closing(5..6), closing(0..1)]);
    assert_eq!(parse_sum(tokens("a +")).unwrap_err().to_string(), "unexpected end of input, expected sum");
}
